export const id = 540;
export const ids = [540];
export const modules = {

/***/ 3540:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   summaryOf: () => (/* binding */ summaryOf)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);

// build/run/fix-summary.js
const PHRASES = {
	"invalid-file": (count) => `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(count, "semicolon")} mended`,
	"duplicate-key": (count) => `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(count, "duplicate")} removed`,
	"placeholder-mismatch": (count) => `positions added to ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(count, "text")}`,
	"remove-unused": (count) => `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(count, "unused key")} removed`,
	"add-missing": (count) => `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(count, "key")} added`,
	sort: () => "sorted",
	generate: () => "generated again"
};
const FORCE_HINT = "List the kept keys that are in use in ignore-keys. Then --force removes the others.";
/** A line for each file, unused key and note, and a last one with the counts. */
function summaryOf({ changes, refusals, removed, kept, notes }, isDryRun) {
	const changed = changes.map(({ path, fixes }) => {
		return `${path}: ${Array.from((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(fixes, (name) => name), ([name, { length }]) => PHRASES[name]?.(length) ?? `${name} fixed`).join(", ")}`;
	});
	const refused = Array.from(refusals, ([path, reason]) => `${path}: left alone, as ${reason}`).sort();
	const totals = [
		changes.length > 0 && `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(changes.length, "file")} ${isDryRun ? "would change" : "changed"}`,
		refusals.size > 0 && `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(refusals.size, "file")} left alone`,
		kept.length > 0 && `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(kept.flatMap(({ keys }) => keys).length, "unused key")} kept`
	];
	return [
		...changed,
		...refused,
		...removed.flatMap((keys) => listOf(keys, isDryRun ? "Would remove from" : "Removed from")),
		...kept.flatMap((keys) => listOf(keys, "Kept in")),
		...kept.some(({ yieldsToForce }) => yieldsToForce) ? [FORCE_HINT] : [],
		...notes.map(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Qn),
		`${totals.filter(Boolean).join(", ") || (notes.length > 0 ? "Nothing changed" : "Nothing to fix")}.`
	];
}
function listOf({ table, keys, reasonToKeep }, verb) {
	const folder = table.folder === "." ? [] : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)` of ${table.folder}`;
	const reason = reasonToKeep ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`, as ${reasonToKeep}` : [];
	return [(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Qn)((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${[verb]} table ${table.name}${folder}${reason}:`), ...keys.map((key) => `  ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Qn)((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${key}`)}`)];
}



/***/ })

};
