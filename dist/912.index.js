export const id = 912;
export const ids = [912];
export const modules = {

/***/ 3912:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lineFixesOf: () => (/* binding */ lineFixesOf)
/* harmony export */ });
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6862);

// src/check/line-fixes.ts
const LINE_END = /\r\n?|\n/;
/** The fixes and near misses as whole lines. Those that share a line are one mend, so that both can be applied. */
function lineFixesOf(all, project, locator) {
	const usesOf = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(all.some(({ problem }) => problem.suggestion) ? [...project.lookups, ...project.assetLookups()] : [], ({ literal }) => literal && nameOf(literal));
	const fixes = all.flatMap((violation) => {
		const { place, fix, proposal } = violation.problem;
		const facts = locator.factsOf(place.path);
		if (!facts || facts.legacyEncoding) return [];
		const edits = fix ?? proposal ?? (facts.source ? nearMissEdits(violation, facts.text, usesOf.get(nameOf(place))) : []);
		const lines = edits.flatMap(({ start, end }) => [start, Math.max(start, end - 1)]).map((start) => locator.locate({
			path: place.path,
			start
		}).line);
		return edits.length > 0 ? [{
			violation,
			edits,
			first: Math.min(...lines),
			last: Math.max(...lines)
		}] : [];
	});
	return [...(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(fixes, ({ violation }) => violation.problem.place.path)].flatMap(([file, own]) => {
		const text = locator.factsOf(file)?.text ?? "";
		const { starts } = locator.linesOf(file);
		return clustersOf(own).map((cluster) => {
			const line = Math.min(...cluster.map(({ first }) => first));
			const start = starts[line - 1] ?? 0;
			const before = text.slice(start, starts[Math.max(...cluster.map(({ last }) => last))]);
			const after = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.nt)(before, cluster.flatMap(({ edits }) => edits.map((edit) => ({
				...edit,
				start: edit.start - start,
				end: edit.end - start
			}))));
			const findings = cluster.map(({ violation }) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.h)(violation, locator));
			return {
				file,
				line,
				before: linesIn(before),
				after: linesIn(after),
				findings
			};
		});
	});
}
/** Only where the literal is the whole key, with no part from a wrapper, and no other lookup depends on it. */
function nearMissEdits({ problem }, text, uses = []) {
	const { place, key, suggestion } = problem;
	if (key === void 0 || suggestion === void 0 || /["\\\p{Cc}]/u.test(key + suggestion)) return [];
	if (text.slice(place.start, place.end).replace(/^@/, "") !== `"${key}"`) return [];
	if (uses.some((use) => use.key?.text !== key || use.outcome.kind === "defined")) return [];
	return [{
		start: place.end - 1 - key.length,
		end: place.end - 1,
		text: suggestion
	}];
}
/** Groups the fixes whose lines overlap, and drops one that would edit what another does. */
function clustersOf(fixes) {
	const clusters = [];
	let reach = 0;
	for (const fix of fixes.sort((a, b) => a.first - b.first)) {
		if (fix.first > reach) clusters.push([]);
		const cluster = clusters.at(-1) ?? [];
		const taken = cluster.flatMap(({ edits }) => edits);
		if (fix.edits.some((edit) => taken.some(({ start, end }) => edit.start <= end && start <= edit.end))) continue;
		cluster.push(fix);
		reach = Math.max(reach, fix.last);
	}
	return clusters;
}
function linesIn(text) {
	const lines = text.split(LINE_END);
	return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}
function nameOf({ path, start }) {
	return `${start}:${path}`;
}



/***/ })

};
