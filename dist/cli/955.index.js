export const id = 955;
export const ids = [955];
export const modules = {

/***/ 8955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planCommand: () => (/* binding */ planCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _check_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6380);
/* harmony import */ var _check_open_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9131);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3856);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1148);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2353);






/** `file` is the one that `--output` names, relative to the working folder. */
async function planCommand(options, file) {
    const opened = await (0,_check_open_project_js__WEBPACK_IMPORTED_MODULE_1__/* .openProject */ .U8)(options);
    const outputs = (0,_outputs_js__WEBPACK_IMPORTED_MODULE_2__/* .outputsOf */ .Y)(opened.config);
    if (file === undefined) {
        if (outputs.length === 0)
            throw new _check_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z('nothing to generate: pass --output FILE, or list outputs under "generate" in .locguard.yml');
        return { folder: options.path, changes: await (0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .planGenerated */ .nA)(opened), leftOut: [] };
    }
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(file);
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(options.path, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
    const configured = outputs.find(({ output }) => output === path);
    if (!configured && !path.endsWith('.swift'))
        throw new _check_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z(`--output ${file} is neither a .swift file nor an output of the configuration`);
    // A path that is typed, unlike one that comes with a repository, may lead anywhere.
    const { root } = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.parse)(absolute);
    const change = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .planOutput */ .pp)(opened, configured ?? { output: path }, (0,_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .readEarlier */ .lz)(root, absolute));
    const { project } = opened;
    const included = configured ? project.tables : (0,_tables_js__WEBPACK_IMPORTED_MODULE_4__/* .tablesFor */ .r)(project, { output: path }).tables;
    const leftOut = project.tables.filter((table) => table.reader === 'code' && !included.includes(table));
    return { folder: root, changes: [{ ...change, path: absolute }], leftOut };
}


/***/ })

};
