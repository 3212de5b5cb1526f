export const id = 577;
export const ids = [577];
export const modules = {

/***/ 7577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishComment: () => (/* binding */ publishComment)
/* harmony export */ });
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2451);

const MAX_BYTES = 65_536;
const RUN_STAMP = /\n<!-- locguard run=(\d+) -->\s*$/;
/** Keeps one comment up to date. Returns what it did, for the log. */
async function publishComment(github, comment) {
    const { pullNumber, prefix, isWorthOpening } = comment;
    const { issues } = github.octokit.rest;
    const { GITHUB_RUN_ID = '0', GITHUB_RUN_ATTEMPT = '1' } = process.env;
    const marker = `<!-- locguard path=${encodeURIComponent(prefix || '.').replaceAll('-', '%2D')} -->`;
    const stamp = `\n<!-- locguard run=${GITHUB_RUN_ID} -->`;
    const text = `${marker}\n${comment.markdown(MAX_BYTES - marker.length - stamp.length - 1)}`;
    const body = text + stamp;
    const findOwn = () => ownComments(github, pullNumber, marker);
    async function update([kept, ...doubles]) {
        if (!kept)
            return undefined;
        // Two runs that start together both post. Every run keeps the first comment.
        for (const { id } of doubles)
            await issues.deleteComment({ ...github.repo, comment_id: id }).catch(unlessGone);
        const [oldText = '', run = '0'] = kept.body?.split(RUN_STAMP) ?? [];
        if (oldText === text)
            return 'The comment is up to date.';
        // A run that somebody repeats keeps its old ID, but is the latest word.
        if (Number(run) > Number(GITHUB_RUN_ID) && GITHUB_RUN_ATTEMPT === '1')
            return 'A later run has written the comment, so it stays.';
        const updated = await issues
            .updateComment({ ...github.repo, comment_id: kept.id, body })
            .catch(unlessGone);
        return updated && 'Updated the comment.';
    }
    const outcome = await update(await findOwn());
    if (outcome !== undefined)
        return outcome;
    if (!isWorthOpening)
        return 'There is nothing to comment on.';
    await github.createOnce(() => issues.createComment({ ...github.repo, issue_number: pullNumber, body }), async () => (await findOwn()).length > 0);
    // The comment stands, whatever comes of this. The next run looks for doubles too.
    await findOwn()
        .then(update)
        .catch(() => undefined);
    return 'Posted the comment.';
}
async function ownComments(github, pullNumber, marker) {
    const { octokit, repo } = github;
    const all = await octokit.paginate(octokit.rest.issues.listComments, {
        ...repo,
        issue_number: pullNumber,
        per_page: 100,
    });
    const marked = all.filter((each) => each.body?.startsWith(marker));
    // Anyone can paste the marker, so the author has to match too.
    const login = marked.length > 0 ? await github.ownLogin() : undefined;
    return marked.filter(({ user }) => (login === undefined ? user?.type === 'Bot' : user?.login === login));
}
/** Somebody has deleted it meanwhile. */
function unlessGone(error) {
    if ((0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(error) === 404)
        return undefined;
    throw error;
}


/***/ })

};
