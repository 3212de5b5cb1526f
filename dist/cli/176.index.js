export const id = 176;
export const ids = [176];
export const modules = {

/***/ 3176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   summaryOf: () => (/* binding */ summaryOf)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9229);
/* harmony import */ var _report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5263);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2867);



const PHRASES = {
    'invalid-file': (count) => `${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(count, 'semicolon')} mended`,
    'duplicate-key': (count) => `${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(count, 'duplicate')} removed`,
    'placeholder-mismatch': (count) => `positions added to ${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(count, 'text')}`,
    'remove-unused': (count) => `${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(count, 'unused key')} removed`,
    'add-missing': (count) => `${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(count, 'key')} added`,
    sort: () => 'sorted',
};
/** A line for each file and note, and a last one with the counts. */
function summaryOf({ changes, refusals, notes }, isDryRun) {
    const changed = changes.map(({ path, fixes }) => {
        const phrases = Array.from((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(fixes, (name) => name), ([name, { length }]) => PHRASES[name]?.(length) ?? `${name} fixed`);
        return `${path}: ${phrases.join(', ')}`;
    });
    const refused = Array.from(refusals, ([path, reason]) => `${path}: left alone, as ${reason}`).sort();
    const totals = [
        changes.length > 0 && `${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(changes.length, 'file')} ${isDryRun ? 'would change' : 'changed'}`,
        refusals.size > 0 && `${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(refusals.size, 'file')} left alone`,
    ];
    return [
        ...changed,
        ...refused,
        ...notes.map(_report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .plainMessage */ .C5),
        `${totals.filter(Boolean).join(', ') || 'Nothing to fix'}.`,
    ];
}


/***/ })

};
