export const id = 100;
export const ids = [100];
export const modules = {

/***/ 8100:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHub: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2413);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6862);



// src/action/api/github.ts
const REQUEST_TIMEOUT_MS = 3e4;
/** For all waits of one run together, since a merge is waiting too. */
const PATIENCE_MS = 9e4;
const MIN_WAIT_MS = 1e3;
const MAX_ATTEMPTS = 3;
/** GitHub's API for one repository. It waits out rate limits, and repeats what is safe to repeat. */
var GitHub = class {
	octokit;
	repo;
	patience = PATIENCE_MS;
	constructor(token, repository, apiUrl) {
		const [owner = "", repo = ""] = repository.split("/");
		this.repo = {
			owner,
			repo
		};
		this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, apiUrl ? { baseUrl: apiUrl } : {});
		this.octokit.hook.wrap("request", async (request, options) => {
			for (let attempt = 1;; attempt++) try {
				options.request = {
					...options.request,
					signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS)
				};
				return await request(options);
			} catch (error) {
				const wait = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.i)(error) ?? ((0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.r)(error) && options.method !== "POST" ? 0 : void 0);
				if (wait === void 0 || !await this.waitAfter(attempt, wait)) throw error;
			}
		});
	}
	/** Makes something once. A 502 can follow a POST that took effect, so it looks before it sends again. */
	async createOnce(create, exists) {
		for (let attempt = 1;; attempt++) try {
			await create();
			return;
		} catch (error) {
			if (!(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.r)(error)) throw error;
			const mayRepeat = await this.waitAfter(attempt, 0);
			if (await exists()) return;
			if (!mayRepeat) throw error;
		}
	}
	async pull(number) {
		return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.c)((await this.octokit.rest.pulls.get({
			...this.repo,
			pull_number: number
		})).data);
	}
	async openPullEndingAt(commit) {
		const { data } = await this.octokit.rest.repos.listPullRequestsAssociatedWithCommit({
			...this.repo,
			commit_sha: commit
		});
		return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.c)(data.find(({ state, head }) => state === "open" && head.sha === commit));
	}
	async mergeBase(one, other) {
		const { data } = await this.octokit.rest.repos.compareCommitsWithBasehead({
			...this.repo,
			basehead: `${one}...${other}`,
			per_page: 1
		});
		return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.o)(data.merge_base_commit.sha);
	}
	/** Who the token writes as. Nothing for a bot that cannot learn its name. */
	async ownLogin() {
		try {
			return (await this.octokit.rest.users.getAuthenticated()).data.login;
		} catch (error) {
			if (!(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.n)(error)) throw error;
		}
		const answer = await this.octokit.graphql("{ viewer { login } }").catch(() => void 0);
		const login = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.s)(answer, "viewer", "login");
		return typeof login === "string" ? login.replace(/(\[bot\])?$/, "[bot]") : void 0;
	}
	/** Returns whether another attempt may follow. */
	async waitAfter(attempt, least) {
		const wait = Math.max(least, MIN_WAIT_MS * attempt);
		if (attempt >= MAX_ATTEMPTS || wait > this.patience) return false;
		this.patience -= wait;
		await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait);
		return true;
	}
};



/***/ })

};
