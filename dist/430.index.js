export const id = 430;
export const ids = [430];
export const modules = {

/***/ 9430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishReview: () => (/* binding */ publishReview)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);


// src/action/api/review.ts
/** For a whole pull request, so that a push never brings the next batch of a flood. */
const MAX_SUGGESTIONS = 25;
const MAX_BODY_LENGTH = 65536;
const MARK = /^<!-- locguard suggestion=([\w,]+) -->/;
/** Posts one review with the mends that lie in the diff and were not offered before. */
async function publishReview(github, review) {
	const { octokit, repo } = github;
	const { pullNumber, head, prefix, rulesUrl } = review;
	const pull = {
		...repo,
		pull_number: pullNumber
	};
	const files = await octokit.paginate(octokit.rest.pulls.listFiles, {
		...pull,
		per_page: 100
	});
	const hunksByPath = new Map(files.map(({ filename, patch = "" }) => [filename, hunksOf(patch)]));
	const inDiff = review.lineFixes.filter((lineFix) => hunksByPath.get(prefix + lineFix.file)?.some((hunk) => holds(hunk, lineFix)));
	if (inDiff.length === 0) return "No fix lies in the diff.";
	const findOffered = async () => (await octokit.paginate(octokit.rest.pulls.listReviewComments, {
		...pull,
		per_page: 100
	})).flatMap(({ body, line }) => {
		const marks = MARK.exec(body)?.[1]?.split(",");
		return marks ? {
			marks,
			isOutdated: typeof line !== "number"
		} : [];
	});
	const offered = await findOffered();
	const known = new Set(offered.flatMap(({ marks }) => marks));
	const marksOf = ({ findings }) => findings.map((finding) => markOf(finding, prefix));
	const isError = ({ findings }) => Number(findings.some(({ severity }) => severity === "error"));
	const fresh = inDiff.filter((lineFix) => marksOf(lineFix).some((mark) => !known.has(mark)));
	const room = Math.max(0, MAX_SUGGESTIONS - offered.filter(({ isOutdated }) => !isOutdated).length);
	const comments = fresh.sort((a, b) => isError(b) - isError(a)).map((lineFix) => ({
		path: prefix + lineFix.file,
		body: `<!-- locguard suggestion=${marksOf(lineFix).join(",")} -->\n${(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.T)(lineFix, rulesUrl)}`,
		...lineFix.before.length > 1 && {
			start_line: lineFix.line,
			start_side: "RIGHT"
		},
		line: lineFix.line + lineFix.before.length - 1,
		side: "RIGHT"
	})).filter(({ body }) => body.length <= MAX_BODY_LENGTH).slice(0, room);
	if (comments.length === 0) return "There is nothing more to suggest.";
	const more = fresh.length - comments.length;
	const body = `locguard has ${(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.E)(comments.length, "suggestion")}.${more > 0 ? ` ${more} more did not fit.` : ""}`;
	await github.createOnce(() => octokit.rest.pulls.createReview({
		...pull,
		commit_id: head,
		event: "COMMENT",
		body,
		comments
	}), async () => (await findOffered()).length > offered.length);
	return `Posted ${(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.E)(comments.length, "suggestion")}.`;
}
/** The head's side of each hunk: its lines by their numbers. */
function hunksOf(patch) {
	return patch.split(/^@@ -[\d,]+ \+/m).slice(1).map((hunk) => {
		const [header = "", ...lines] = hunk.split("\n");
		const first = parseInt(header);
		const kept = lines.filter((line) => /^[ +]/.test(line));
		return new Map(kept.map((line, index) => [first + index, line.slice(1).replace(/\r$/, "")]));
	});
}
/** Comparing the text too keeps a suggestion from ever replacing another line than it was made for. */
function holds(hunk, { line, before }) {
	return before.length > 0 && before.every((text, index) => hunk.get(line + index) === text);
}
/** It holds no line number, so a later push does not bring it back. */
function markOf({ rule, file, table, key, languages, sourceLine }, prefix) {
	const subject = JSON.stringify([
		rule,
		prefix + file,
		table,
		key ?? sourceLine.trim(),
		languages
	]);
	return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(subject).digest("hex").slice(0, 16);
}



/***/ })

};
