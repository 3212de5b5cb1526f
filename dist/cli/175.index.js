export const id = 175;
export const ids = [175];
export const modules = {

/***/ 3175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planInit: () => (/* binding */ planInit)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/check/enclosing-app.js + 1 modules
var enclosing_app = __webpack_require__(4936);
// EXTERNAL MODULE: ./build/check/open-project.js + 64 modules
var open_project = __webpack_require__(636);
// EXTERNAL MODULE: ./build/common/cannot-run.js
var cannot_run = __webpack_require__(6777);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(5235);
// EXTERNAL MODULE: ./build/tree/git.js + 1 modules
var git = __webpack_require__(683);
// EXTERNAL MODULE: ./build/tree/repository.js
var repository = __webpack_require__(3665);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __webpack_require__(9229);
;// CONCATENATED MODULE: ./build/init/settings.js


const LANGUAGE_COMMENT = '# The language that the app is written in.';
function neededSettings({ options, project }) {
    return [
        options.sourceLanguage === undefined ? guessedLanguage(project) : givenLanguage(options.sourceLanguage),
        unknownLookups(project),
    ].filter((setting) => setting !== undefined);
}
function configText(settings) {
    const header = '# Settings for locguard. Whatever is not set here is detected.\n';
    return [header, ...settings.map(({ text }) => text)].join('\n');
}
function givenLanguage(language) {
    return {
        reason: `The source language is ${language}.`,
        text: `${LANGUAGE_COMMENT}\n${languageLine(language)}`,
    };
}
/** A guess by size would change as soon as a translation outgrows the source. */
function guessedLanguage({ tables }) {
    const guessed = tables.find(({ sourceLanguageReason, files }) => sourceLanguageReason === 'it has the most keys' &&
        (0,collections/* unique */.Am)(files.map(({ language }) => language)).length > 1);
    if (!guessed)
        return undefined;
    const { sourceLanguage } = guessed;
    // The setting covers every table, so it would be wrong for one that is known to have another source.
    const fitsAll = tables.every((table) => table.reader !== 'code' || table.sourceLanguage === sourceLanguage);
    return {
        reason: `The source language was guessed to be ${sourceLanguage}, which has the most keys. Check that it is right.`,
        text: fitsAll
            ? `${LANGUAGE_COMMENT} This one has the most keys: correct it if it is wrong.\n${languageLine(sourceLanguage)}`
            : `${LANGUAGE_COMMENT} The tables seem to differ. Set it if they all share one.\n# ${languageLine(sourceLanguage)}`,
    };
}
function languageLine(language) {
    return (0,dist/* stringify */.As)({ 'source-language': language });
}
function unknownLookups({ tables, lookups, files }) {
    const hasKeys = tables.some(({ reader, keys }) => reader === 'code' && keys.size > 0);
    const hasCode = files.some(({ source }) => source && !/(^|\/)Package\.swift$/.test(source.path));
    if (!hasKeys || !hasCode || lookups.length > 0)
        return undefined;
    return {
        reason: 'No call that looks a key up was recognized. Name your function under "functions".',
        text: `# No call that looks a key up was recognized. If that function comes from a dependency, name it here.
# "key" is the position of the key among its arguments, from 0, or the key's label.
# functions:
#   - { name: translate, key: 0 }
`,
    };
}

// EXTERNAL MODULE: ./build/formats/json/reader.js
var reader = __webpack_require__(5019);
// EXTERNAL MODULE: ./build/tree/decode.js + 1 modules
var decode = __webpack_require__(6006);
;// CONCATENATED MODULE: ./build/init/workflow.js






const WORKFLOWS = '.github/workflows';
/** Each app of a repository needs a job of its own name, because a required check is known by that name. */
function jobName(appPath) {
    const words = appPath.toLowerCase().match(/[a-z0-9]+/g) ?? [];
    return ['locguard', ...words].join('-');
}
/** `appPath` is the app's folder in the repository, or '.'. */
function workflowText(action, appPath) {
    if (appPath.includes('${{'))
        throw new cannot_run/* CannotRun */.z(`GitHub would read the folder name ${appPath} as an expression. Rename the folder`);
    const inputs = appPath === '.' ? '' : `        with:\n          path: ${JSON.stringify(appPath)}\n`;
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
    const [repository = ''] = action.toLowerCase().split('@');
    const checksApp = ({ uses, with: inputs }) => {
        const [used = ''] = typeof uses === 'string' ? uses.toLowerCase().split('@') : [];
        if (used !== repository && !used.endsWith('/locguard'))
            return false;
        const path = (0,reader/* isRecord */.u)(inputs) && typeof inputs.path === 'string' ? inputs.path : '.';
        return path.includes('${{') || external_node_path_.posix.join(path, '.').replace(/\/$/, '') === appPath;
    };
    for (const name of workflowNames(root))
        if ((await stepsOf((0,external_node_path_.join)(root, WORKFLOWS, name))).some(checksApp))
            return `${WORKFLOWS}/${name}`;
    return undefined;
}
function workflowNames(root) {
    try {
        return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, WORKFLOWS))
            .filter((name) => /\.ya?ml$/.test(name))
            .sort();
    }
    catch {
        return [];
    }
}
async function stepsOf(file) {
    try {
        const { text } = await (0,decode/* decode */.D)((0,external_node_fs_.readFileSync)(file));
        const workflow = (0,dist/* parse */.qg)(text.replace(/\r(?!\n)/g, '\n'), { logLevel: 'error' });
        const jobs = (0,reader/* isRecord */.u)(workflow) && (0,reader/* isRecord */.u)(workflow.jobs) ? Object.values(workflow.jobs) : [];
        return jobs.flatMap((job) => (0,reader/* isRecord */.u)(job) && Array.isArray(job.steps) ? job.steps.filter(reader/* isRecord */.u) : []);
    }
    catch {
        // GitHub cannot run such a workflow either.
        return [];
    }
}

;// CONCATENATED MODULE: ./build/init/plan.js
// Decides which files `locguard init` adds to a repository. It never plans a change to one that exists.










const UNKNOWN_ACTION = 'OWNER/locguard@main';
async function planInit(options, action) {
    const opened = await (0,open_project/* openProject */.U8)(options);
    assertWholeApp(opened);
    const top = (0,git/* tryGit */.Ii)(options.path, ['rev-parse', '--show-toplevel'])?.replace(/\n$/, '');
    const place = { root: top ?? (0,external_node_path_.resolve)(options.path), prefix: (0,repository/* prefixInRepository */.q)(options.path) ?? '' };
    const steps = [await planWorkflow(place, action), planConfig(place, opened)];
    const lines = steps.flatMap((step) => step.lines);
    if (top === undefined)
        lines.push('This folder is in no git repository. GitHub looks for .github at the root of one.');
    return { root: place.root, changes: steps.flatMap(({ changes }) => changes), lines };
}
/** A required check on a part of an app would see no key, or miss every one. */
function assertWholeApp({ options, project }) {
    if (project.tables.length > 0 && project.lookups.length > 0)
        return;
    const app = (0,enclosing_app/* enclosingApp */.S)(options.path);
    if (app !== undefined)
        throw new cannot_run/* CannotRun */.z(`${options.path} is only a part of an app. Run init on the folder ${app} instead`);
}
async function planWorkflow({ root, prefix }, action = UNKNOWN_ACTION) {
    const appPath = prefix.slice(0, -1) || '.';
    const present = await workflowChecking(root, appPath, action);
    if (present !== undefined)
        return { changes: [], lines: [`${present} already runs locguard, so no workflow was written.`] };
    const job = jobName(appPath);
    const candidates = ['localization', job].map((name) => `${WORKFLOWS}/${name}.yml`);
    const path = candidates.find((each) => !isTaken(root, each));
    if (path === undefined)
        throw new cannot_run/* CannotRun */.z(`${candidates.join(' and ')} both exist, and neither runs locguard here. Rename one`);
    return {
        changes: [newFile(path, workflowText(action, appPath))],
        lines: [
            `Wrote ${path}.`,
            ...(action === UNKNOWN_ACTION ? ['  Replace OWNER in it with the account that hosts locguard.'] : []),
            `  Commit it. To block a merge on errors, make "${job}" a required check of your branch.`,
        ],
    };
}
function planConfig({ root, prefix }, opened) {
    const settings = neededSettings(opened);
    const reasons = settings.map(({ reason }) => `  ${reason}`);
    const present = load/* CONFIG_NAMES */.We.map((name) => prefix + name).find((path) => isTaken(root, path));
    if (present !== undefined) {
        const lead = `${present} was left as it is.${reasons.length > 0 ? ' Edit it yourself for this:' : ''}`;
        return { changes: [], lines: [lead, ...reasons] };
    }
    if (settings.length === 0)
        return { changes: [], lines: ['The app needs no configuration.'] };
    const path = `${prefix}.locguard.yml`;
    return { changes: [newFile(path, configText(settings))], lines: [`Wrote ${path}.`, ...reasons] };
}
/** A link that leads nowhere counts too. */
function isTaken(root, path) {
    try {
        (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, path));
        return true;
    }
    catch {
        // If something else is wrong with the place, writing will say what.
        return false;
    }
}
function newFile(path, text) {
    return { path, before: undefined, after: Buffer.from(text) };
}


/***/ })

};
