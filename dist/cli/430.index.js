export const id = 430;
export const ids = [430];
export const modules = {

/***/ 9430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planInit: () => (/* binding */ planInit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7672);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8815);




// build/init/settings.js
const LANGUAGE_COMMENT = "# The language that the app is written in.";
function neededSettings({ options, project }) {
	return [options.sourceLanguage === void 0 ? guessedLanguage(project) : givenLanguage(options.sourceLanguage), unknownLookups(project)].filter((setting) => setting !== void 0);
}
function configText(settings) {
	return ["# Settings for locguard. Whatever is not set here is detected.\n", ...settings.map(({ text }) => text)].join("\n");
}
function givenLanguage(language) {
	return {
		reason: `The source language is ${language}.`,
		text: `${LANGUAGE_COMMENT}\n${languageLine(language)}`
	};
}
/** A guess by size would change as soon as a translation outgrows the source. */
function guessedLanguage({ tables }) {
	const guessed = tables.find(({ sourceLanguageReason, files }) => sourceLanguageReason === "it has the most keys" && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.sr)(files.map(({ language }) => language)).length > 1);
	if (!guessed) return void 0;
	const { sourceLanguage } = guessed;
	const fitsAll = tables.every((table) => table.reader !== "code" || table.sourceLanguage === sourceLanguage);
	return {
		reason: `The source language was guessed to be ${sourceLanguage}, which has the most keys. Check that it is right.`,
		text: fitsAll ? `${LANGUAGE_COMMENT} This one has the most keys: correct it if it is wrong.\n${languageLine(sourceLanguage)}` : `${LANGUAGE_COMMENT} The tables seem to differ. Set it if they all share one.\n# ${languageLine(sourceLanguage)}`
	};
}
function languageLine(language) {
	return (0,yaml__WEBPACK_IMPORTED_MODULE_3__/* .stringify */ .As)({ "source-language": language });
}
function unknownLookups({ tables, lookups, files }) {
	const hasKeys = tables.some(({ reader, keys }) => reader === "code" && keys.size > 0);
	const hasCode = files.some(({ source }) => source && !/(^|\/)Package\.swift$/.test(source.path));
	if (!hasKeys || !hasCode || lookups.length > 0) return void 0;
	return {
		reason: "No call that looks a key up was recognized. Name your function under \"functions\".",
		text: `# No call that looks a key up was recognized. If that function comes from a dependency, name it here.
# "key" is the position of the key among its arguments, from 0, or the key's label.
# functions:
#   - { name: translate, key: 0 }
`
	};
}
// build/init/workflow.js
const WORKFLOWS = ".github/workflows";
/** Each app of a repository needs a job of its own name, because a required check is known by that name. */
function jobName(appPath) {
	return ["locguard", ...appPath.toLowerCase().match(/[a-z0-9]+/g) ?? []].join("-");
}
/** `appPath` is the app's folder in the repository, or '.'. */
function workflowText(action, appPath) {
	if (appPath.includes("${{")) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.cr(`GitHub would read the folder name ${appPath} as an expression. Rename the folder`);
	const inputs = appPath === "." ? "" : `        with:\n          path: ${JSON.stringify(appPath)}\n`;
	return `name: Localization
on: [pull_request, merge_group]
permissions:
  contents: read
  pull-requests: write
jobs:
  ${jobName(appPath)}:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${action}
${inputs}`;
}
/** The workflow that already runs the Action on this folder, or on folders that an expression names. */
async function workflowChecking(root, appPath, action) {
	const [repository = ""] = action.toLowerCase().split("@");
	const checksApp = ({ uses, with: inputs }) => {
		const [used = ""] = typeof uses === "string" ? uses.toLowerCase().split("@") : [];
		if (used !== repository && !used.endsWith("/locguard")) return false;
		const path = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt)(inputs) && typeof inputs.path === "string" ? inputs.path : ".";
		return path.includes("${{") || node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(path, ".").replace(/\/$/, "") === appPath;
	};
	for (const name of workflowNames(root)) if ((await stepsOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".github/workflows", name))).some(checksApp)) return `${WORKFLOWS}/${name}`;
}
function workflowNames(root) {
	try {
		return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, WORKFLOWS)).filter((name) => /\.ya?ml$/.test(name)).sort();
	} catch {
		return [];
	}
}
async function stepsOf(file) {
	try {
		const { text } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Pt)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file));
		const workflow = (0,yaml__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qg)(text.replace(/\r(?!\n)/g, "\n"), { logLevel: "error" });
		return ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt)(workflow) && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt)(workflow.jobs) ? Object.values(workflow.jobs) : []).flatMap((job) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt)(job) && Array.isArray(job.steps) ? job.steps.filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt) : []);
	} catch {
		return [];
	}
}
// build/init/plan.js
const UNKNOWN_ACTION = "OWNER/locguard@main";
async function planInit(options, action) {
	const opened = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.f)(options);
	assertWholeApp(opened);
	const top = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.V)(options.path, ["rev-parse", "--show-toplevel"])?.replace(/\n$/, "");
	const place = {
		root: top ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(options.path),
		prefix: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.R)(options.path) ?? ""
	};
	const steps = [await planWorkflow(place, action), planConfig(place, opened)];
	const lines = steps.flatMap((step) => step.lines);
	if (top === void 0) lines.push("This folder is in no git repository. GitHub looks for .github at the root of one.");
	return {
		root: place.root,
		changes: steps.flatMap(({ changes }) => changes),
		lines
	};
}
/** A required check on a part of an app would see no key, or miss every one. */
function assertWholeApp({ options, project }) {
	if (project.tables.length > 0 && project.lookups.length > 0) return;
	const app = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.s)(options.path);
	if (app !== void 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.cr(`${options.path} is only a part of an app. Run init on the folder ${app} instead`);
}
async function planWorkflow({ root, prefix }, action = UNKNOWN_ACTION) {
	const appPath = prefix.slice(0, -1) || ".";
	const present = await workflowChecking(root, appPath, action);
	if (present !== void 0) return {
		changes: [],
		lines: [`${present} already runs locguard, so no workflow was written.`]
	};
	const job = jobName(appPath);
	const candidates = ["localization", job].map((name) => `${WORKFLOWS}/${name}.yml`);
	const path = candidates.find((each) => !isTaken(root, each));
	if (path === void 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.cr(`${candidates.join(" and ")} both exist, and neither runs locguard here. Rename one`);
	return {
		changes: [newFile(path, workflowText(action, appPath))],
		lines: [
			`Wrote ${path}.`,
			...action === UNKNOWN_ACTION ? ["  Replace OWNER in it with the account that hosts locguard."] : [],
			`  Commit it. To block a merge on errors, make "${job}" a required check of your branch.`
		]
	};
}
function planConfig({ root, prefix }, opened) {
	const settings = neededSettings(opened);
	const reasons = settings.map(({ reason }) => `  ${reason}`);
	const present = _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.j.map((name) => prefix + name).find((path) => isTaken(root, path));
	if (present !== void 0) return {
		changes: [],
		lines: [`${present} was left as it is.${reasons.length > 0 ? " Edit it yourself for this:" : ""}`, ...reasons]
	};
	if (settings.length === 0) return {
		changes: [],
		lines: ["The app needs no configuration."]
	};
	const path = `${prefix}.locguard.yml`;
	return {
		changes: [newFile(path, configText(settings))],
		lines: [`Wrote ${path}.`, ...reasons]
	};
}
/** A link that leads nowhere counts too. */
function isTaken(root, path) {
	try {
		(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path));
		return true;
	} catch {
		return false;
	}
}
function newFile(path, text) {
	return {
		path,
		before: void 0,
		after: Buffer.from(text)
	};
}



/***/ })

};
