export const id = 314;
export const ids = [314];
export const modules = {

/***/ 4314:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   forkPoint: () => (/* binding */ forkPoint)
/* harmony export */ });
/* harmony import */ var _tree_commits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5975);
/* harmony import */ var _tree_repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3665);
/* harmony import */ var _open_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(636);
/* harmony import */ var _no_base_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7294);




/** Where the checked-out commit left `ref`. What happened on `ref` since is neither its fault nor its merit. */
function forkPoint(folder, ref) {
    (0,_open_project_js__WEBPACK_IMPORTED_MODULE_2__/* .assertFolder */ .Zp)(folder);
    const commit = (0,_tree_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .commitNamed */ .vj)(folder, ref);
    if (commit !== undefined)
        return (0,_tree_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeBase */ .wu)(folder, commit, 'HEAD') ?? commit;
    if ((0,_tree_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .prefixInRepository */ .q)(folder) === undefined)
        throw new _no_base_js__WEBPACK_IMPORTED_MODULE_3__/* .NoBase */ .v(`cannot compare with ${ref}: ${folder} is in no git repository`);
    const hint = (0,_tree_commits_js__WEBPACK_IMPORTED_MODULE_0__/* .isShallow */ .fE)(folder) ? '. The clone is shallow, so fetch it first' : '';
    throw new _no_base_js__WEBPACK_IMPORTED_MODULE_3__/* .NoBase */ .v(`cannot compare with ${ref}: the repository has no such commit${hint}`);
}


/***/ }),

/***/ 7294:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ NoBase)
/* harmony export */ });
/* harmony import */ var _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6777);

/** There is nothing to compare with. The folder can still be judged as a whole. */
class NoBase extends _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_0__/* .CannotRun */ .z {
}


/***/ }),

/***/ 5975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fE: () => (/* binding */ isShallow),
/* harmony export */   q$: () => (/* binding */ ensureCommit),
/* harmony export */   vj: () => (/* binding */ commitNamed),
/* harmony export */   wu: () => (/* binding */ mergeBase),
/* harmony export */   y0: () => (/* binding */ QUIET_FETCH)
/* harmony export */ });
/* unused harmony exports COMMIT_ID, parentsOf */
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(683);

const COMMIT_ID = /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/;
/** Adds objects, and changes no ref. */
const QUIET_FETCH = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--no-auto-gc',
    '--recurse-submodules=no',
];
/** The commit that a name stands for, if the repository has it. */
function commitNamed(folder, name) {
    if (name.startsWith('-'))
        return undefined;
    // With rev-parse, a partial clone would fetch an absent commit, and all of its history.
    const id = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(folder, [
        'rev-list',
        '--no-walk',
        '--missing=allow-any',
        `${name}^{commit}`,
        '--',
    ])?.trim();
    return id !== undefined && !name.includes('..') && COMMIT_ID.test(id) ? id : undefined;
}
/** Reads the commit itself, because at the edge of a shallow clone git's history shows no parents. */
function parentsOf(folder, commit) {
    const [header = ''] = git(folder, ['cat-file', 'commit', commit]).toString().split('\n\n');
    return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, id = '']) => id);
}
function isShallow(folder) {
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(folder, ['rev-parse', '--is-shallow-repository'])?.trim() === 'true';
}
/** Gets a commit from `origin`, unless it is here. */
function ensureCommit(folder, commit) {
    if (commitNamed(folder, commit) !== undefined)
        return;
    // A depth would cut the history of a full clone.
    (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(folder, [...QUIET_FETCH, ...(isShallow(folder) ? ['--depth=1'] : []), '--', 'origin', commit]);
}
/** The last commit that two share, as far as the history here shows. */
function mergeBase(folder, one, other) {
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(folder, ['merge-base', one, other])?.trim();
}


/***/ })

};
