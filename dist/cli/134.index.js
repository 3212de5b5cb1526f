export const id = 134;
export const ids = [134];
export const modules = {

/***/ 3134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diffOf: () => (/* binding */ diffOf)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8965);
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4112);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8097);



// build/write/line-diff.js
/** The shortest diff costs the square of its length, which a sorted catalog would make hours. */
const MAX_EDIT_LENGTH = 500;
/** Splits both texts at the lines that each has once and in the same order, and compares only what lies between. */
function replacementsOf(before, after) {
	const replacements = [];
	let oldStart = 0;
	let newStart = 0;
	for (const [oldEnd, newEnd] of [...anchorsOf(before, after), [before.length, after.length]]) {
		const old = before.slice(oldStart, oldEnd);
		const now = after.slice(newStart, newEnd);
		const parts = old.length + now.length === 0 ? [] : (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .diffArrays */ .E)(old, now, { maxEditLength: MAX_EDIT_LENGTH });
		if (!parts) replacements.push({
			oldStart,
			oldEnd,
			newStart,
			newEnd
		});
		for (const { added, removed, count } of parts ?? []) {
			const part = {
				oldStart,
				oldEnd: added ? oldStart : oldStart + count,
				newStart,
				newEnd: removed ? newStart : newStart + count
			};
			if (added || removed) replacements.push(part);
			oldStart = part.oldEnd;
			newStart = part.newEnd;
		}
		oldStart = oldEnd + 1;
		newStart = newEnd + 1;
	}
	return replacements;
}
/** The longest rising run of such lines, as pairs of their places. */
function anchorsOf(before, after) {
	const places = placesOfUnique(after);
	const ends = [];
	for (const [line, oldPlace] of placesOfUnique(before)) {
		const newPlace = places.get(line);
		if (oldPlace === void 0 || newPlace === void 0) continue;
		const length = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.hn)(ends, ({ pair }) => pair[1] < newPlace);
		ends[length] = {
			pair: [oldPlace, newPlace],
			earlier: ends[length - 1]
		};
	}
	const anchors = [];
	for (let chain = ends.at(-1); chain; chain = chain.earlier) anchors.push(chain.pair);
	return anchors.reverse();
}
function placesOfUnique(lines) {
	const places = /* @__PURE__ */ new Map();
	lines.forEach((line, index) => places.set(line, places.has(line) ? void 0 : index));
	return places;
}
// build/write/diff.js
const CONTEXT = 3;
/** A unified diff of the files' text, whatever their encoding. For UTF-8 files, `git apply` takes it. */
async function diffOf(changes) {
	const patches = [];
	for (const { path, before, after } of changes.filter(_changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_1__.t)) {
		const oldLines = before ? await linesOf(before) : [];
		const newLines = await linesOf(after);
		const hunks = clustered(replacementsOf(oldLines, newLines)).map((each) => hunkOf(each, oldLines, newLines));
		const names = {
			oldFileName: before ? `a/${path}` : "/dev/null",
			newFileName: `b/${path}`
		};
		patches.push((0,diff__WEBPACK_IMPORTED_MODULE_3__/* .formatPatch */ .Gu)({
			...names,
			oldHeader: void 0,
			newHeader: void 0,
			hunks
		}, diff__WEBPACK_IMPORTED_MODULE_3__/* .FILE_HEADERS_ONLY */ .jr));
	}
	return patches.join("");
}
/** Each with its line feed. */
async function linesOf(bytes) {
	const { text, encoding } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(bytes);
	return (encoding === "utf-8" ? bytes.toString() : text).match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function clustered(replacements) {
	const clusters = [];
	for (const replacement of replacements) {
		const open = clusters.at(-1);
		if (open && replacement.oldStart - (open.at(-1)?.oldEnd ?? 0) <= 6) open.push(replacement);
		else clusters.push([replacement]);
	}
	return clusters;
}
function hunkOf(cluster, before, after) {
	const { oldStart = 0, newStart = 0 } = cluster[0] ?? {};
	const lead = Math.min(CONTEXT, oldStart);
	const lines = [];
	const add = (sign, source, start, end) => {
		for (const line of source.slice(start, end)) if (line.endsWith("\n")) lines.push(sign + line.slice(0, -1));
		else lines.push(sign + line, "\\ No newline at end of file");
	};
	let shown = oldStart - lead;
	for (const each of cluster) {
		add(" ", before, shown, each.oldStart);
		add("-", before, each.oldStart, each.oldEnd);
		add("+", after, each.newStart, each.newEnd);
		shown = each.oldEnd;
	}
	add(" ", before, shown, shown + CONTEXT);
	const countOf = (sign) => lines.filter((line) => line.startsWith(" ") || line.startsWith(sign)).length;
	return {
		oldStart: oldStart - lead + 1,
		oldLines: countOf("-"),
		newStart: newStart - lead + 1,
		newLines: countOf("+"),
		lines
	};
}



/***/ })

};
