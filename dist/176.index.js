export const id = 176;
export const ids = [176];
export const modules = {

/***/ 6176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWithBase: () => (/* binding */ compareWithBase)
});

// EXTERNAL MODULE: ./build/common/collections.js
var collections = __webpack_require__(9229);
// EXTERNAL MODULE: ./build/rules/invalid-file.js
var invalid_file = __webpack_require__(810);
// EXTERNAL MODULE: ./build/rules/message.js
var message = __webpack_require__(8219);
// EXTERNAL MODULE: ./build/check/cannot-run.js
var cannot_run = __webpack_require__(6380);
// EXTERNAL MODULE: ./build/check/locator.js
var locator = __webpack_require__(1317);
// EXTERNAL MODULE: ./build/check/open-project.js + 69 modules
var open_project = __webpack_require__(4045);
// EXTERNAL MODULE: ./build/check/problems.js
var problems = __webpack_require__(4235);
// EXTERNAL MODULE: ./build/check/rule-context.js
var rule_context = __webpack_require__(9519);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/tree/git.js + 1 modules
var git = __webpack_require__(6829);
// EXTERNAL MODULE: ./build/tree/tree.js
var tree_tree = __webpack_require__(2581);
;// CONCATENATED MODULE: ./build/check/base/blind-spots.js




/** The unreadable files behind which the change may hide a fault. That they were unreadable before is no excuse. */
function blindSpotsOf(change, head, commit) {
    const unread = head.project.files.filter(isUnread);
    if (unread.length === 0)
        return new Set();
    const asked = pathsNewlyAsked(change);
    function isTouched({ path, text }) {
        if (text !== change.earlierTextOf(path))
            return true;
        if (text !== '')
            return false;
        const bytes = (0,tree_tree/* tryRead */.o_)(head.tree, path);
        // A pointer is the checkout's fault, and would blind every later check too.
        if (bytes)
            return !change.isUntouched(path) || bytes.includes('git-lfs');
        return isLinkChanged(head.options.path, path, commit);
    }
    return new Set(unread.filter((file) => asked.has(file.path) || isTouched(file)).map(({ path }) => path));
}
/** Other faults are read past, so the rest of their file is checked. */
function isUnread({ faults, tableFiles }) {
    return (faults.some(({ isHarmless }) => !isHarmless) && (tableFiles?.some((file) => !file.isComplete) ?? true));
}
/** The tables that could not answer a lookup which the base did not make. */
function pathsNewlyAsked({ head, base }) {
    const isUnanswered = ({ outcome }) => outcome.kind === 'undetermined' && outcome.reason === 'unread-table';
    const nameOf = ({ tables, key }) => JSON.stringify([tables, key?.text]);
    const earlier = new Set(base.lookups.filter(isUnanswered).map(nameOf));
    const added = head.lookups.filter((lookup) => isUnanswered(lookup) && !earlier.has(nameOf(lookup)));
    const tables = new Set(added.flatMap(({ searched }) => searched));
    return new Set([...tables].flatMap(({ sourceFiles }) => sourceFiles.map(({ path }) => path)));
}
/** Only git can tell, for a link that leads out of the checked folder. */
function isLinkChanged(folder, path, commit) {
    const changesIn = (each) => (0,git/* tryGit */.Ii)(folder, ['diff-index', '--name-only', commit, '--', `:(literal)${each}`]);
    if (changesIn(path) !== '')
        return true;
    try {
        return Boolean(changesIn((0,external_node_fs_.realpathSync)((0,external_node_path_.join)(folder, path))));
    }
    catch {
        // It leads nowhere, as it did.
        return false;
    }
}

// EXTERNAL MODULE: ./build/check/line-map.js + 2 modules
var line_map = __webpack_require__(947);
;// CONCATENATED MODULE: ./build/check/base/change.js




/** A line that more files than this share, such as a closing brace, says nothing about a rename. */
const MAX_FILES_PER_LINE = 50;
/** How the files of a project relate to those of its base. It works out only what it is asked. */
class Change {
    head;
    base;
    now;
    before;
    origins = new Map();
    keptLines = new Map();
    deleted;
    constructor(head, base) {
        this.head = head;
        this.base = base;
        this.now = new locator/* Locator */.h(head.files);
        this.before = new locator/* Locator */.h(base.files);
    }
    /** The base shares the facts of a file that is the same. */
    isUntouched(path) {
        return this.now.factsOf(path) === this.before.factsOf(path);
    }
    /** The path that a file had in the base. Nothing for a new file. */
    originOf(path) {
        const facts = this.now.factsOf(path);
        if (!facts || this.before.factsOf(path))
            return path;
        return (0,collections/* cached */.PO)(this.origins, path, () => this.likestDeletedFile(facts));
    }
    /** The file's text in the base, under whatever name. */
    earlierTextOf(path) {
        return this.before.factsOf(this.originOf(path) ?? path)?.text ?? '';
    }
    isOnChangedLine(place) {
        const { path } = place;
        if (this.isUntouched(path))
            return false;
        const text = this.now.factsOf(path)?.text ?? '';
        const kept = (0,collections/* cached */.PO)(this.keptLines, path, () => (0,line_map/* lineMap */.d)(text, this.earlierTextOf(path)));
        return !kept.has(this.now.locate(place).line);
    }
    /** As git does, it takes a file for renamed when half of it is the same. Failing that, its name may tell. */
    likestDeletedFile({ path, text }) {
        const { byLine, byName } = (this.deleted ??= this.indexDeletedFiles());
        const shared = new Map();
        let weight = 0;
        for (const line of new Set((0,line_map/* linesOf */.D)(text))) {
            const paths = byLine.get(line) ?? [];
            if (paths.length > MAX_FILES_PER_LINE)
                continue;
            weight += line.length;
            for (const each of paths)
                shared.set(each, (shared.get(each) ?? 0) + line.length);
        }
        const scoreOf = (each) => shared.get(each) ?? 0;
        const alike = [...shared.keys()].filter((each) => scoreOf(each) > 0 && scoreOf(each) * 2 >= weight);
        const candidates = alike.length > 0 ? alike : (byName.get(nameOf(path)) ?? []);
        return candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a) || sharedEnd(b, path) - sharedEnd(a, path))[0];
    }
    indexDeletedFiles() {
        const deleted = this.base.files.filter(({ path }) => !this.now.factsOf(path));
        const byLine = new Map();
        for (const { path, text } of deleted)
            for (const line of new Set((0,line_map/* linesOf */.D)(text)))
                (0,collections/* cached */.PO)(byLine, line, () => []).push(path);
        return {
            byLine,
            byName: (0,collections/* groupBy */.$z)(deleted.map(({ path }) => path), nameOf),
        };
    }
}
/** A table's name is only one with its language. */
function nameOf(path) {
    return /[^/]*\.lproj\/[^/]*$/.exec(path)?.[0] ?? external_node_path_.posix.basename(path);
}
function sharedEnd(one, other) {
    let length = 0;
    while (length < one.length && one.at(-1 - length) === other.at(-1 - length))
        length++;
    return length;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/check/config.js
var check_config = __webpack_require__(1169);
;// CONCATENATED MODULE: ./build/check/base/earlier-config.js







/** The configuration as it was in the base: empty if there was none, and nothing if it was broken. */
async function earlierConfig({ options, config }, base, commit) {
    const path = options.config;
    let bytes;
    if (path === undefined) {
        for (const name of check_config/* CONFIG_NAMES */.We)
            bytes ??= (0,tree_tree/* tryRead */.o_)(base, name);
    }
    else {
        const [folder, name] = [(0,external_node_path_.dirname)(path), `./${(0,external_node_path_.basename)(path)}`];
        // A change cannot have edited a file that is not in the repository, or is only a link to one.
        if (!(0,git/* tryGit */.Ii)(folder, ['ls-files', '--stage', '--', `:(literal)${name}`])?.startsWith('100'))
            return config;
        const text = (0,git/* tryGit */.Ii)(folder, ['cat-file', '--filters', `${commit}:${name}`]);
        bytes = text === undefined ? undefined : Buffer.from(text);
    }
    const found = bytes;
    try {
        return found ? await (0,check_config/* readConfig */.Xg)('', () => found) : {};
    }
    catch (error) {
        if (error instanceof cannot_run/* CannotRun */.z)
            return undefined;
        throw error;
    }
}
/**
 * Both sides are held to today's standard, so that a stricter one blames the change for nothing old, and a
 * looser one fixes nothing. What describes the base's own files has to come from the base.
 */
function configForBase(now, own = {}) {
    const parity = now['model-parity'];
    return {
        ...now,
        functions: [...(now.functions ?? []), ...notIn(now.functions, own.functions)],
        patterns: [...(now.patterns ?? []), ...notIn(now.patterns, own.patterns)],
        'model-parity': parity && { ...parity, path: own['model-parity']?.path ?? parity.path },
        generate: own.generate,
        sheets: own.sheets,
    };
}
function changedSettings(now, before) {
    const names = (0,collections/* unique */.Am)([...Object.keys(now), ...Object.keys(before)]);
    return names.filter((name) => !(0,external_node_util_.isDeepStrictEqual)(now[name] ?? null, before[name] ?? null)).sort();
}
function notIn(known, items) {
    return (items ?? []).filter((item) => !known?.some((each) => (0,external_node_util_.isDeepStrictEqual)(each, item)));
}

;// CONCATENATED MODULE: ./build/check/base/matching.js


const NO_LANGUAGE = [''];
const RANKS = { notice: 0, warning: 1, error: 2 };
/** Enough of a line to know it by, however long it is. */
const LINE_REACH = 120;
/**
 * Pairs each problem with one of the base's, language by language. The surest likenesses go first, so that
 * where a count has grown, the problems that are left over are the ones that the change wrote.
 */
function match(now, before, change) {
    const unmatched = (found) => ({ found, languages: languagesOf(found) });
    const differing = withoutEqualFiles(now, before);
    let added = differing.now.map(unmatched);
    let gone = differing.before.map(unmatched);
    for (const likeness of likenessesIn(change)) {
        if (added.length === 0 || gone.length === 0)
            break;
        const earlier = (0,collections/* groupBy */.$z)(gone, ({ found }) => likeness.markOf(found, 'before'));
        for (const [mark, group] of (0,collections/* groupBy */.$z)(added, ({ found }) => likeness.markOf(found, 'now'))) {
            const candidates = mark === undefined ? undefined : earlier.get(mark);
            if (candidates)
                pair(group, candidates, likeness, change);
        }
        added = added.filter(isLeft);
        gone = gone.filter(isLeft);
    }
    return { added, fixed: gone.filter(({ found, languages }) => languages === languagesOf(found)).length };
}
/** Nearly every file has just the problems that it had, and seeing that costs far less than pairing them. */
function withoutEqualFiles(now, before) {
    const byFile = (all) => (0,collections/* groupBy */.$z)(all, ({ problem }) => problem.place.path);
    const [own, earlier] = [byFile(now), byFile(before)];
    for (const [path, list] of own) {
        const others = earlier.get(path);
        if (others?.length === list.length && list.every((found, index) => isEqual(found, others[index])))
            for (const files of [own, earlier])
                files.delete(path);
    }
    return { now: [...own.values()].flat(), before: [...earlier.values()].flat() };
}
function isEqual(one, other) {
    if (one.rule !== other?.rule || (0,problems/* harmOf */.sY)(one) !== (0,problems/* harmOf */.sY)(other))
        return false;
    const [own, theirs] = [languagesOf(one), languagesOf(other)];
    return (one.problem.key === other.problem.key &&
        one.problem.table === other.problem.table &&
        own.length === theirs.length &&
        own.every((language, index) => language === theirs[index]));
}
function languagesOf({ problem: { languages } }) {
    return languages?.length ? languages : NO_LANGUAGE;
}
function isLeft({ languages }) {
    return languages.length > 0;
}
function pair(group, candidates, likeness, change) {
    const isChanged = ({ found }) => Number(change.isOnChangedLine(found.problem.place));
    const rankOf = ({ found }) => RANKS[(0,problems/* harmOf */.sY)(found)];
    if (group.length > candidates.length)
        group.sort((a, b) => isChanged(a) - isChanged(b));
    // The gravest choose first, since a fault that has grown graver is a new one.
    group.sort((a, b) => rankOf(b) - rankOf(a));
    let first = 0;
    for (const each of group) {
        for (let index = first; index < candidates.length && isLeft(each); index++) {
            const other = candidates[index];
            if (other && rankOf(other) >= rankOf(each) && likeness.allows?.(each.found, other.found) !== false)
                cancelShared(each, other);
            if (index === first && other && !isLeft(other))
                first++;
        }
    }
}
function cancelShared(one, other) {
    const shared = new Set(one.languages.filter((language) => other.languages.includes(language)));
    if (shared.size === 0)
        return;
    for (const each of [one, other])
        each.languages = each.languages.filter((language) => !shared.has(language));
}
function likenessesIn(change) {
    const { head, base } = change;
    const [bundlesNow, bundlesBefore] = [namesIn(head, 'bundle'), namesIn(base, 'bundle')];
    const [tablesNow, tablesBefore] = [namesIn(head, 'name'), namesIn(base, 'name')];
    const subjects = new Map();
    // A table whose name only one side has may have been renamed.
    const tableOf = (name = '') => (tablesNow.has(name) && tablesBefore.has(name) ? name : '');
    const subjectOf = (found) => (0,collections/* cached */.PO)(subjects, found, () => [found.rule.name, tableOf(found.problem.table), found.problem.key].join('\0'));
    const mark = (found, ...parts) => parts.includes(undefined) ? undefined : [subjectOf(found), ...parts].join('\0');
    const fileOf = ({ problem: { place } }, side) => side === 'now' ? change.originOf(place.path) : place.path;
    const lineOf = (found, side) => textAround(found, change[side]);
    // With neither a key nor a language, only its file tells one problem from another.
    const anywhere = (found) => found.problem.key !== undefined || languagesOf(found) !== NO_LANGUAGE ? mark(found) : undefined;
    return [
        {
            markOf: (found) => {
                const { path, start } = found.problem.place;
                return change.isUntouched(path) ? mark(found, path, start) : undefined;
            },
        },
        { markOf: (found, side) => mark(found, fileOf(found, side), lineOf(found, side)) },
        { markOf: (found, side) => mark(found, lineOf(found, side)) },
        { markOf: (found, side) => mark(found, fileOf(found, side)) },
        { markOf: anywhere, allows: (now, before) => now.problem.bundle === before.problem.bundle },
        {
            // A target was renamed, made or dissolved.
            markOf: anywhere,
            allows: (now, before) => !bundlesBefore.has(now.problem.bundle ?? '') || !bundlesNow.has(before.problem.bundle ?? ''),
        },
    ];
}
function namesIn({ tables }, field) {
    return new Set(tables.map((table) => table[field]));
}
/** The text of a problem's line, or nothing where it has too little to be known by. */
function textAround({ problem: { place } }, locator) {
    const text = locator.factsOf(place.path)?.text ?? '';
    const before = text.slice(Math.max(0, place.start - LINE_REACH), place.start).split(/[\r\n]/);
    const after = text.slice(place.start, place.start + LINE_REACH).split(/[\r\n]/, 1);
    const line = `${before.at(-1) ?? ''}${after.join('')}`.trim();
    return /[\p{L}\p{N}]/u.test(line) ? line : undefined;
}

// EXTERNAL MODULE: ./build/project/file-facts.js + 35 modules
var file_facts = __webpack_require__(435);
// EXTERNAL MODULE: ./build/tree/commits.js
var commits = __webpack_require__(5975);
// EXTERNAL MODULE: ./build/tree/exclusions.js
var exclusions = __webpack_require__(6372);
// EXTERNAL MODULE: ./build/tree/git-objects.js
var git_objects = __webpack_require__(3108);
// EXTERNAL MODULE: ./build/tree/git-tree.js
var git_tree = __webpack_require__(6618);
;// CONCATENATED MODULE: ./build/tree/commit-tree.js







/** What the folder of `disk` held in a commit, with the submodules that are checked out now. */
function openCommitTree(snapshot, disk, excludedGlobs) {
    const isExcluded = (0,exclusions/* exclusionTest */.N)(excludedGlobs);
    const own = (0,git_objects/* entriesOf */.Mc)(snapshot);
    const entries = own.length > 0 ? own : entriesBeforeMove(snapshot);
    return new git_tree/* GitTree */.x(new Map(withSubmodules(entries, '', disk, (0,exclusions/* withParents */.M)(isExcluded))), isExcluded);
}
function withSubmodules(entries, parent, disk, isLeftOut) {
    return entries.flatMap((entry) => {
        const path = parent + entry.path;
        if (entry.kind !== 'submodule')
            return [[path, entry]];
        if (isLeftOut(path, true) || !disk.paths.some((each) => each.startsWith(`${path}/`)))
            return [];
        // Without its tables every key would be missing in the base, and so no missing key would be new.
        const folder = (0,external_node_path_.join)(entry.snapshot.folder, entry.path);
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
            throw new git/* GitError */.XS(`${path} was a submodule, whose files are gone`);
        (0,commits/* ensureCommit */.q$)(folder, entry.id);
        return withSubmodules((0,git_objects/* entriesOf */.Mc)({ folder, commit: entry.id, prefix: '' }), `${path}/`, disk, isLeftOut);
    });
}
/** The folder is new. It may be an old one under another name: the one that most of its files came from. */
function entriesBeforeMove(snapshot) {
    const { folder, commit, prefix } = snapshot;
    const args = ['diff-index', '--cached', '-z', '--name-status', '-M100%', '--diff-filter=R', commit, '--'];
    const votes = new Map();
    for (const [, from = '', to = ''] of ((0,git/* tryGit */.Ii)(folder, args) ?? '').matchAll(/R100\0([^\0]+)\0([^\0]+)\0/g)) {
        const inner = to.slice(prefix.length);
        if (!to.startsWith(prefix) || !`/${from}`.endsWith(`/${inner}`))
            continue;
        const origin = from.slice(0, -inner.length);
        votes.set(origin, (votes.get(origin) ?? 0) + 1);
    }
    const [winner] = [...votes].sort(([, a], [, b]) => b - a);
    return winner ? (0,git_objects/* entriesOf */.Mc)({ ...snapshot, prefix: winner[0] }) : [];
}

// EXTERNAL MODULE: ./build/check/repository.js
var repository = __webpack_require__(6467);
// EXTERNAL MODULE: ./build/check/base/no-base.js
var no_base = __webpack_require__(7294);
;// CONCATENATED MODULE: ./build/check/base/open-base.js











/** Reads a commit from git's objects. The files that are the same on disk are not read again. */
async function openBase(head, commit) {
    const { options, config } = head;
    try {
        const snapshot = { folder: options.path, commit, prefix: (0,repository/* prefixInRepository */.q)(options.path) ?? '' };
        const tree = openCommitTree(snapshot, head.tree, config.exclude ?? []);
        const changed = changedFiles(head, tree);
        const ownConfig = await earlierConfig(head, tree, commit);
        const opened = { options, tree, config: configForBase(config, ownConfig) };
        const isSame = changed.size === 0 &&
            head.tree.closedFolders.length + tree.closedFolders.length === 0 &&
            (0,external_node_util_.isDeepStrictEqual)([ownConfig, tree.paths], [config, head.tree.paths]);
        if (isSame)
            return { ...opened, project: head.project, ownConfig };
        const known = new locator/* Locator */.h(head.project.files);
        return {
            ...(await (0,open_project/* openTree */.rB)(opened, (path) => (changed.has(path) ? undefined : known.factsOf(path)))),
            ownConfig,
        };
    }
    catch (error) {
        if (!(error instanceof git/* GitError */.XS || error instanceof cannot_run/* CannotRun */.z))
            throw error;
        throw new no_base/* NoBase */.v(`the base ${commit.slice(0, 7)} cannot be read: ${error.message}`);
    }
}
/**
 * The base's files that the project would read, and that the disk lacks or has otherwise. It compares the bytes:
 * git's index would be quicker, but can be told to overlook a file.
 */
function changedFiles(head, tree) {
    const present = new Set(head.tree.paths);
    const read = new Set(head.project.files.map(({ path }) => path));
    const scratch = (0,tree_tree/* scratchBuffer */.D2)();
    const bytesNow = (path) => present.has(path) ? (0,tree_tree/* tryRead */.o_)(head.tree, path, scratch) : undefined;
    const doubtful = tree.paths.filter((path) => {
        if (!(0,file_facts/* kindOf */.I)(path) || (present.has(path) && !read.has(path)))
            return false;
        const bytes = bytesNow(path);
        return !bytes || !tree.stores(path, bytes);
    });
    const failure = tree.load(doubtful);
    if (failure)
        throw failure;
    // What git stores may differ from the disk only by its line ends, its encoding or a filter.
    return new Set(doubtful.filter((path) => {
        const before = (0,tree_tree/* tryRead */.o_)(tree, path);
        return !before || !bytesNow(path)?.equals(before);
    }));
}

;// CONCATENATED MODULE: ./build/check/base/compare.js













const MAX_NAMED = 5;
/** Sorts a project's problems into those that `commit` had, and the rest. */
async function compareWithBase(head, commit, findStaleFiles) {
    const { ownConfig, ...compared } = await compare(head, commit, findStaleFiles);
    const settings = ownConfig ? changedSettings(head.config, ownConfig) : [];
    if (!ownConfig || settings.length === 0)
        return compared;
    // A change may loosen the configuration, as that is how a false finding is silenced, but never unseen.
    const shown = new Set(compared.introduced.map(compare_nameOf));
    const hidden = (await introducedUnder(ownConfig, head, commit, findStaleFiles))
        .filter((found) => (0,problems/* severityOf */.xJ)(found) !== 'notice' && !shown.has(compare_nameOf(found)))
        .map(({ rule, problem }) => (0,message/* message */.iU) `${[rule.name]} for ${problem.key ?? problem.place.path}`);
    const edit = (0,message/* message */.iU) `This change edits the configuration: ${listed(settings.map((name) => (0,message/* message */.iU) `${name}`))}.`;
    const effect = (0,message/* message */.iU) ` That hides or softens ${hidden.length} of its own findings: ${listed(hidden)}.`;
    const note = { message: hidden.length > 0 ? [...edit, ...effect] : edit, isWarning: hidden.length > 0 };
    return { ...compared, notes: [...compared.notes, note] };
}
async function compare(opened, commit, findStaleFiles) {
    const earlier = await openBase(opened, commit);
    // Both sides get the better record, so that a change neither hides behind a worse one nor is blamed for a better.
    const head = { ...opened, project: opened.project.weighedWith(earlier.project) };
    const base = { ...earlier, project: earlier.project.weighedWith(opened.project) };
    const context = { ...(0,rule_context/* ruleContextOf */.z)(head, await findStaleFiles(head)), base: base.project };
    const all = (0,problems/* findProblems */.o6)(head, context);
    const before = (0,problems/* findProblems */.o6)(base, (0,rule_context/* ruleContextOf */.z)(base, await findStaleFiles(base).catch(noneIfCannotRun)));
    const change = new Change(head.project, base.project);
    const { added, fixed } = match(all, before, change);
    const blindSpots = blindSpotsOf(change, head, commit);
    const lackedWholly = languagesWithoutTable(before, change);
    const gains = new Map(added.map((each) => [each.found, each]));
    const introduced = all.flatMap((found) => {
        const gain = gains.get(found);
        if (gain)
            return newPartOf(gain, lackedWholly(found), context) ?? [];
        return found.rule === invalid_file/* invalidFile */.A && blindSpots.has(found.problem.place.path)
            ? extended(found, [' It was so before, but the change cannot be checked without this file.'])
            : [];
    });
    return {
        head,
        base: commit,
        all,
        introduced,
        preexisting: all.length - introduced.length,
        fixed,
        notes: introduced.length > 0 ? notesOnUnreadBase(change) : [],
        ownConfig: base.ownConfig,
    };
}
async function introducedUnder(config, head, commit, findStaleFiles) {
    const known = new locator/* Locator */.h(head.project.files);
    try {
        const opened = await (0,open_project/* openProject */.U8)(head.options, { config, knownFacts: (path) => known.factsOf(path) });
        return (await compare(opened, commit, findStaleFiles)).introduced;
    }
    catch (error) {
        return noneIfCannotRun(error);
    }
}
/** What stops a check of the past must not stop the change that mends it. */
function noneIfCannotRun(error) {
    if (error instanceof cannot_run/* CannotRun */.z)
        return [];
    throw error;
}
/** A problem with several languages is new for those that it gained. */
function newPartOf({ found, languages }, excused, { requiredLanguages }) {
    const gained = languages.filter((language) => !excused.includes(language));
    if (gained.length === 0)
        return undefined;
    if (gained.length >= (found.problem.languages?.length ?? 0))
        return found;
    const isRequired = found.problem.isRequired &&
        (requiredLanguages === 'all' || gained.some((language) => requiredLanguages.includes(language)));
    const part = { ...found, problem: { ...found.problem, languages: gained, isRequired } };
    return extended(part, (0,message/* message */.iU) ` New in this change: ${listed(gained.map((each) => (0,message/* message */.iU) `${each}`))}.`);
}
/** Who starts a table in a language that had none is not to blame for the old keys that it still lacks. */
function languagesWithoutTable(before, { base }) {
    const byTable = new Map();
    for (const found of before)
        if (found.rule.name === 'missing-table')
            (0,collections/* cached */.PO)(byTable, found.problem.table, () => []).push(found);
    return ({ rule, problem: { table, key = '', bundle } }) => rule.name === 'missing-translation' &&
        base.tables.some((each) => each.name === table && each.keys.has(key))
        ? (byTable.get(table) ?? []).flatMap(({ problem }) => (problem.bundle === bundle && problem.languages) || [])
        : [];
}
function notesOnUnreadBase(change) {
    const mended = change.base.files.filter((file) => {
        const now = change.now.factsOf(file.path);
        return isUnread(file) && now && !isUnread(now);
    });
    if (mended.length === 0)
        return [];
    const paths = listed(mended.map(({ path }) => (0,message/* message */.iU) `${path}`));
    const text = (0,message/* message */.iU) `In the base, ${paths} could not be read, so an old fault there may count as new.`;
    return [{ message: text, isWarning: false }];
}
function extended(found, more) {
    return { ...found, problem: { ...found.problem, message: [...found.problem.message, ...more] } };
}
function compare_nameOf(found) {
    const { place, key } = found.problem;
    return JSON.stringify([found.rule.name, (0,problems/* severityOf */.xJ)(found), place.path, place.start, key]);
}
function listed(items) {
    const named = (0,message/* joined */.oR)(items.slice(0, MAX_NAMED), ', ');
    return items.length > MAX_NAMED ? (0,message/* message */.iU) `${named} and ${items.length - MAX_NAMED} more` : named;
}


/***/ })

};
