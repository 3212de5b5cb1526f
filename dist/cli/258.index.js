export const id = 258;
export const ids = [258];
export const modules = {

/***/ 2258:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isRealChange: () => (/* reexport safe */ _changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_0__.t),
/* harmony export */   writeChanges: () => (/* reexport safe */ _changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_0__.n)
/* harmony export */ });
/* harmony import */ var _changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8097);



/***/ }),

/***/ 8097:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ writeChanges),
/* harmony export */   t: () => (/* binding */ isRealChange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7672);




// build/write/changes.js
function isRealChange({ before, after }) {
	return !before?.equals(after);
}
/**
* Writes every file beside its place first, and only then moves them all in, so that a full disk changes
* nothing and an interruption leaves each file whole. Nothing outside `folder` is written, links or not.
*/
function writeChanges(folder, changes) {
	const staged = [];
	let current = folder;
	try {
		for (const { path, after } of changes.filter(isRealChange)) {
			current = path;
			const target = placeInside((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(folder), path);
			const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.locguard-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex")}`);
			staged.push({
				path,
				target,
				draft
			});
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, after, {
				flag: "wx",
				flush: true
			});
			const earlier = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(target, { throwIfNoEntry: false });
			if (earlier?.isFile() === false) throw new Error("it is not a file");
			if (earlier) (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, earlier.mode);
		}
		for (const { path, target, draft } of staged) {
			current = path;
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, target);
		}
	} catch (error) {
		for (const { draft } of staged) if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(draft)) (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft);
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.cr(`cannot write ${current}: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.At)(error)}`);
	}
}
/** Where a path really leads, whether or not its last parts exist yet. */
function placeInside(root, path) {
	const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path);
	return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(absolute) ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.P)(root, absolute) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(placeInside(root, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(absolute)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(absolute));
}



/***/ })

};
