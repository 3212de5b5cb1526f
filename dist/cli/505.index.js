export const id = 505;
export const ids = [505];
export const modules = {

/***/ 505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ownRepository: () => (/* binding */ ownRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7672);



// build/init/own-repository.js
/** The GitHub repository that the package in `folder` came from, as `owner/name`: by npm's record, or as a clone. */
function ownRepository(folder) {
	if (jsonField((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "package.json"), "name") !== "locguard") return void 0;
	const address = jsonField((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "../.package-lock.json"), "packages", `node_modules/${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder)}`, "resolved") ?? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.V)(folder, [
		"config",
		"--file",
		".git/config",
		"remote.origin.url"
	]);
	if (typeof address !== "string") return void 0;
	return /[/@]github\.com[:/]([\w-]+\/[\w.-]+?)(?:\.git)?\/?(?:#.*)?$/.exec(address.trim())?.[1];
}
function jsonField(file, ...path) {
	try {
		const data = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"));
		return path.reduce((value, name) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt)(value) ? value[name] : void 0, data);
	} catch {
		return;
	}
}



/***/ })

};
