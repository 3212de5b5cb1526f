export const id = 614;
export const ids = [614];
export const modules = {

/***/ 2614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   explainFailure: () => (/* binding */ explainFailure),
/* harmony export */   publishComment: () => (/* binding */ publishComment)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2413);

const REQUEST_TIMEOUT_MS = 30_000;
/** Keeps one comment up to date. Returns what it did, for the log. */
async function publishComment(comment) {
    const { token, repository, pullNumber, marker, markdown, isWorthOpening } = comment;
    const octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token);
    octokit.hook.before('request', (options) => {
        options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    });
    const [owner = '', repo = ''] = repository.split('/');
    const body = `${marker}\n${markdown}`;
    const all = await octokit.paginate(octokit.rest.issues.listComments, {
        owner,
        repo,
        issue_number: pullNumber,
        per_page: 100,
    });
    const marked = all.filter((each) => each.body?.startsWith(marker));
    // Anyone can paste the marker, so the author has to match too.
    const login = marked.length > 0 ? await ownLogin(octokit) : undefined;
    const earlier = marked.find(({ user }) => login === undefined ? user?.type === 'Bot' : user?.login === login);
    if (earlier?.body === body)
        return 'The comment is up to date.';
    if (earlier) {
        await octokit.rest.issues.updateComment({ owner, repo, comment_id: earlier.id, body });
        return 'Updated the comment.';
    }
    if (!isWorthOpening)
        return 'There is nothing to comment on.';
    await octokit.rest.issues.createComment({ owner, repo, issue_number: pullNumber, body });
    return 'Posted the comment.';
}
/** Nothing for a workflow's or an App's token, which may not ask and which writes as a bot. */
async function ownLogin(octokit) {
    try {
        return (await octokit.rest.users.getAuthenticated()).data.login;
    }
    catch (error) {
        if (statusOf(error) === 403)
            return undefined;
        throw error;
    }
}
/** Why the comment failed, and what to do about it. */
function explainFailure(error) {
    const status = statusOf(error);
    const cause = error instanceof Error ? error.message.slice(0, 300) : String(error);
    if (status === 429 || /rate limit/i.test(cause))
        return "the token has hit GitHub's rate limit";
    if (status === 403) {
        return `GitHub refused it (${cause}). The job needs "pull-requests: write", which pull requests from forks never get`;
    }
    return status === 404 ? 'GitHub knows no such pull request, or the token may not see it' : cause;
}
function statusOf(error) {
    return error instanceof Error && 'status' in error ? error.status : undefined;
}


/***/ })

};
