export const id = 840;
export const ids = [840];
export const modules = {

/***/ 779:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ mergeBase),
/* harmony export */   i: () => (/* binding */ isShallow),
/* harmony export */   n: () => (/* binding */ commitNamed),
/* harmony export */   r: () => (/* binding */ ensureCommit),
/* harmony export */   t: () => (/* binding */ QUIET_FETCH)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);

// build/tree/commits.js
const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
/** Adds objects, and changes no ref. */
const QUIET_FETCH = [
	"fetch",
	"--quiet",
	"--no-tags",
	"--no-write-fetch-head",
	"--no-auto-gc",
	"--recurse-submodules=no"
];
/** The commit that a name stands for, if the repository has it. */
function commitNamed(folder, name) {
	if (name.startsWith("-")) return void 0;
	const id = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.V)(folder, [
		"rev-list",
		"--no-walk",
		"--missing=allow-any",
		`${name}^{commit}`,
		"--"
	])?.trim();
	return id !== void 0 && !name.includes("..") && COMMIT_ID.test(id) ? id : void 0;
}
function isShallow(folder) {
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.V)(folder, ["rev-parse", "--is-shallow-repository"])?.trim() === "true";
}
/** Gets a commit from `origin`, unless it is here. */
function ensureCommit(folder, commit) {
	if (commitNamed(folder, commit) !== void 0) return;
	(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.B)(folder, [
		...QUIET_FETCH,
		...isShallow(folder) ? ["--depth=1"] : [],
		"--",
		"origin",
		commit
	]);
}
/** The last commit that two share, as far as the history here shows. */
function mergeBase(folder, one, other) {
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.V)(folder, [
		"merge-base",
		one,
		other
	])?.trim();
}



/***/ }),

/***/ 7840:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   forkPoint: () => (/* binding */ forkPoint)
/* harmony export */ });
/* harmony import */ var _commits_QU5gdeNd_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(779);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7672);
/* harmony import */ var _no_base_DCV22h48_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6104);



// build/check/base/fork-point.js
/** Where the checked-out commit left `ref`. What happened on `ref` since is neither its fault nor its merit. */
function forkPoint(folder, ref) {
	(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.d)(folder);
	const commit = (0,_commits_QU5gdeNd_js__WEBPACK_IMPORTED_MODULE_0__.n)(folder, ref);
	if (commit !== void 0) return (0,_commits_QU5gdeNd_js__WEBPACK_IMPORTED_MODULE_0__.a)(folder, commit, "HEAD") ?? commit;
	if ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.R)(folder) === void 0) throw new _no_base_DCV22h48_js__WEBPACK_IMPORTED_MODULE_2__.t(`cannot compare with ${ref}: ${folder} is in no git repository`);
	const hint = (0,_commits_QU5gdeNd_js__WEBPACK_IMPORTED_MODULE_0__.i)(folder) ? ". The clone is shallow, so fetch it first" : "";
	throw new _no_base_DCV22h48_js__WEBPACK_IMPORTED_MODULE_2__.t(`cannot compare with ${ref}: the repository has no such commit${hint}`);
}



/***/ }),

/***/ 6104:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ NoBase)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);

// build/check/base/no-base.js
/** There is nothing to compare with. The folder can still be judged as a whole. */
var NoBase = class extends _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr {};



/***/ })

};
