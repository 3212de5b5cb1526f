export const id = 952;
export const ids = [952];
export const modules = {

/***/ 3952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findStaleOutputs: () => (/* binding */ findStaleOutputs)
/* harmony export */ });
/* harmony import */ var _check_cannot_run_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6380);
/* harmony import */ var _rules_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8219);
/* harmony import */ var _tree_exclusions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6372);
/* harmony import */ var _tree_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4257);
/* harmony import */ var _tree_ignored_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9685);
/* harmony import */ var _tree_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2581);
/* harmony import */ var _write_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(521);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3856);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1148);









const findStaleOutputs = async (opened) => {
    const stale = [];
    for (const output of (0,_outputs_js__WEBPACK_IMPORTED_MODULE_5__/* .outputsOf */ .Y)(opened.config)) {
        const fault = await faultOf(opened, output);
        if (fault)
            stale.push({ path: output.output, message: fault });
    }
    return stale;
};
async function faultOf(opened, output) {
    const path = output.output;
    if (!opened.tree.paths.includes(path)) {
        if (await isLeftOut(opened, path))
            return undefined;
        return (0,_rules_message_js__WEBPACK_IMPORTED_MODULE_7__/* .message */ .iU) `This file is configured but absent. Run ${'locguard generate'} and commit it.`;
    }
    let before;
    try {
        before = opened.tree.read(path);
    }
    catch (error) {
        return [`This generated file cannot be read: ${(0,_tree_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)}.`];
    }
    try {
        if (!(0,_write_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .isRealChange */ .v)(await (0,_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .planOutput */ .pp)(opened, output, before)))
            return undefined;
        return (0,_rules_message_js__WEBPACK_IMPORTED_MODULE_7__/* .message */ .iU) `This generated file is out of date. Run ${'locguard generate'} and commit it.`;
    }
    catch (error) {
        if (error instanceof _check_cannot_run_js__WEBPACK_IMPORTED_MODULE_8__/* .CannotRun */ .z)
            return (0,_rules_message_js__WEBPACK_IMPORTED_MODULE_7__/* .message */ .iU) `This file cannot be generated: ${error.message}.`;
        throw error;
    }
}
/** Whether the tree would not list the file even if it were there, as when a build phase makes it. */
async function isLeftOut({ options, config }, path) {
    const tests = [(0,_tree_exclusions_js__WEBPACK_IMPORTED_MODULE_0__/* .exclusionTest */ .N)(config.exclude ?? []), await (0,_tree_ignored_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ignoredTest */ .J)(options.path)];
    const isHidden = tests.some((test) => (0,_tree_exclusions_js__WEBPACK_IMPORTED_MODULE_0__/* .withParents */ .M)(test)(path, false));
    // Git lists only the ignored files that exist. A repository that ignores the whole folder has no say.
    const gitIgnores = (each) => (0,_tree_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .Ii)(options.path, ['check-ignore', '--', each]) !== undefined;
    return isHidden || (gitIgnores(`./${path}`) && !gitIgnores('.'));
}


/***/ })

};
