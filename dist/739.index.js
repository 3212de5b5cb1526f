export const id = 739;
export const ids = [739];
export const modules = {

/***/ 2739:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishComment: () => (/* binding */ publishComment)
/* harmony export */ });
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6862);

// src/action/api/comment.ts
const MAX_BYTES = 65536;
const RUN_STAMP = /\n<!-- locguard run=(\d+) -->\s*$/;
/** Keeps one comment up to date. Returns what it did, for the log. */
async function publishComment(github, comment) {
	const { pullNumber, prefix, isWorthOpening } = comment;
	const { issues } = github.octokit.rest;
	const { GITHUB_RUN_ID = "0", GITHUB_RUN_ATTEMPT = "1" } = process.env;
	const marker = `<!-- locguard path=${encodeURIComponent(prefix || ".").replaceAll("-", "%2D")} -->`;
	const stamp = `\n<!-- locguard run=${GITHUB_RUN_ID} -->`;
	const text = `${marker}\n${comment.markdown(MAX_BYTES - marker.length - stamp.length - 1)}`;
	const body = text + stamp;
	const findOwn = () => ownComments(github, pullNumber, marker);
	async function update([kept, ...doubles]) {
		if (!kept) return void 0;
		for (const { id } of doubles) await issues.deleteComment({
			...github.repo,
			comment_id: id
		}).catch(unlessGone);
		const [oldText = "", run = "0"] = kept.body?.split(RUN_STAMP) ?? [];
		if (oldText === text) return "The comment is up to date.";
		if (Number(run) > Number(GITHUB_RUN_ID) && GITHUB_RUN_ATTEMPT === "1") return "A later run has written the comment, so it stays.";
		return await issues.updateComment({
			...github.repo,
			comment_id: kept.id,
			body
		}).catch(unlessGone) && "Updated the comment.";
	}
	const outcome = await update(await findOwn());
	if (outcome !== void 0) return outcome;
	if (!isWorthOpening) return "There is nothing to comment on.";
	await github.createOnce(() => issues.createComment({
		...github.repo,
		issue_number: pullNumber,
		body
	}), async () => (await findOwn()).length > 0);
	await findOwn().then(update).catch(() => void 0);
	return "Posted the comment.";
}
async function ownComments(github, pullNumber, marker) {
	const { octokit, repo } = github;
	const marked = (await octokit.paginate(octokit.rest.issues.listComments, {
		...repo,
		issue_number: pullNumber,
		per_page: 100
	})).filter((each) => each.body?.startsWith(marker));
	const login = marked.length > 0 ? await github.ownLogin() : void 0;
	return marked.filter(({ user }) => login === void 0 ? user?.type === "Bot" : user?.login === login);
}
/** Somebody has deleted it meanwhile. */
function unlessGone(error) {
	if ((0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.a)(error) === 404) return void 0;
	throw error;
}



/***/ })

};
