export const id = 613;
export const ids = [613];
export const modules = {

/***/ 9613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compareWithBase: () => (/* binding */ compareWithBase)
});

// EXTERNAL MODULE: ./build/check/base/blind-spots.js
var blind_spots = __webpack_require__(9566);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __webpack_require__(9229);
// EXTERNAL MODULE: ./build/check/line-map.js + 2 modules
var line_map = __webpack_require__(947);
// EXTERNAL MODULE: ./build/check/locator.js
var locator = __webpack_require__(1317);
;// CONCATENATED MODULE: ./build/check/base/change.js
// What differs between a project and its base, so that `matching.ts` can tell old violations from new ones.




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
// EXTERNAL MODULE: ./build/common/cannot-run.js
var cannot_run = __webpack_require__(6777);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(5235);
// EXTERNAL MODULE: ./build/tree/git.js + 2 modules
var git = __webpack_require__(9492);
// EXTERNAL MODULE: ./build/tree/tree.js
var tree_tree = __webpack_require__(2581);
;// CONCATENATED MODULE: ./build/check/base/earlier-config.js







/** The configuration as it was in the base: empty if there was none, and nothing if it was broken. */
async function earlierConfig({ options, config }, base, commit) {
    const path = options.config;
    let bytes;
    if (path === undefined) {
        for (const name of load/* CONFIG_NAMES */.We)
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
        return found ? await (0,load/* readConfig */.Xg)('', () => found) : {};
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

// EXTERNAL MODULE: ./build/check/violations.js
var violations = __webpack_require__(7687);
;// CONCATENATED MODULE: ./build/check/base/matching.js


const NO_LANGUAGE = [''];
/** Enough of a line to know it by, however long it is. */
const LINE_REACH = 120;
/**
 * Pairs each problem with one of the base's, language by language. The surest likenesses go first, so that
 * where a count has grown, the problems that are left over are the ones that the change wrote.
 */
function match(now, before, change) {
    const unmatched = (violation) => ({ violation, languages: languagesOf(violation) });
    const differing = withoutEqualFiles(now, before);
    let added = differing.now.map(unmatched);
    let gone = differing.before.map(unmatched);
    for (const likeness of likenessesIn(change)) {
        if (added.length === 0 || gone.length === 0)
            break;
        const earlier = (0,collections/* groupBy */.$z)(gone, ({ violation }) => likeness.markOf(violation, 'before'));
        for (const [mark, group] of (0,collections/* groupBy */.$z)(added, ({ violation }) => likeness.markOf(violation, 'now'))) {
            const candidates = mark === undefined ? undefined : earlier.get(mark);
            if (candidates)
                pair(group, candidates, likeness, change);
        }
        added = added.filter(isLeft);
        gone = gone.filter(isLeft);
    }
    return {
        added,
        fixed: gone.filter(({ violation, languages }) => languages === languagesOf(violation)).length,
    };
}
/** Nearly every file has just the problems that it had, and seeing that costs far less than pairing them. */
function withoutEqualFiles(now, before) {
    const byFile = (all) => (0,collections/* groupBy */.$z)(all, ({ problem }) => problem.place.path);
    const [own, earlier] = [byFile(now), byFile(before)];
    for (const [path, list] of own) {
        const others = earlier.get(path);
        if (others?.length === list.length && list.every((violation, index) => isEqual(violation, others[index])))
            for (const files of [own, earlier])
                files.delete(path);
    }
    return { now: [...own.values()].flat(), before: [...earlier.values()].flat() };
}
function isEqual(one, other) {
    if (one.rule !== other?.rule || (0,violations/* harmOf */.sY)(one) !== (0,violations/* harmOf */.sY)(other))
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
    const isChanged = ({ violation }) => Number(change.isOnChangedLine(violation.problem.place));
    const rankOf = ({ violation }) => violations/* RANKS */.G2[(0,violations/* harmOf */.sY)(violation)];
    if (group.length > candidates.length)
        group.sort((a, b) => isChanged(a) - isChanged(b));
    // The gravest choose first, since a fault that has grown graver is a new one.
    group.sort((a, b) => rankOf(b) - rankOf(a));
    let first = 0;
    for (const each of group) {
        for (let index = first; index < candidates.length && isLeft(each); index++) {
            const other = candidates[index];
            if (other &&
                rankOf(other) >= rankOf(each) &&
                likeness.allows?.(each.violation, other.violation) !== false)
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
    const subjectOf = (violation) => (0,collections/* cached */.PO)(subjects, violation, () => [violation.rule.name, tableOf(violation.problem.table), violation.problem.key].join('\0'));
    const mark = (violation, ...parts) => parts.includes(undefined) ? undefined : [subjectOf(violation), ...parts].join('\0');
    const fileOf = ({ problem: { place } }, side) => side === 'now' ? change.originOf(place.path) : place.path;
    const lineOf = (violation, side) => textAround(violation, change[side]);
    // With neither a key nor a language, only its file tells one problem from another.
    const anywhere = (violation) => violation.problem.key !== undefined || languagesOf(violation) !== NO_LANGUAGE
        ? mark(violation)
        : undefined;
    return [
        {
            markOf: (violation) => {
                const { path, start } = violation.problem.place;
                return change.isUntouched(path) ? mark(violation, path, start) : undefined;
            },
        },
        { markOf: (violation, side) => mark(violation, fileOf(violation, side), lineOf(violation, side)) },
        { markOf: (violation, side) => mark(violation, lineOf(violation, side)) },
        { markOf: (violation, side) => mark(violation, fileOf(violation, side)) },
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

// EXTERNAL MODULE: ./build/project/file-facts.js + 28 modules
var file_facts = __webpack_require__(7826);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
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

// EXTERNAL MODULE: ./build/tree/repository.js
var repository = __webpack_require__(3665);
// EXTERNAL MODULE: ./build/check/open-project.js + 91 modules
var open_project = __webpack_require__(8015);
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

// EXTERNAL MODULE: ./build/check/rule-context.js
var rule_context = __webpack_require__(9519);
// EXTERNAL MODULE: ./build/rules/invalid-file.js
var invalid_file = __webpack_require__(810);
// EXTERNAL MODULE: ./build/rules/message.js
var message = __webpack_require__(8219);
// EXTERNAL MODULE: ./build/run/stale-files.js
var stale_files = __webpack_require__(8777);
;// CONCATENATED MODULE: ./build/run/compare.js














const MAX_NAMED = 5;
/** Sorts a project's problems into those that `commit` had, and the rest. */
async function compareWithBase(head, commit) {
    const { ownConfig, ...compared } = await compare(head, commit);
    const settings = ownConfig ? changedSettings(head.config, ownConfig) : [];
    if (!ownConfig || settings.length === 0)
        return compared;
    // A change may loosen the configuration, as that is how a false finding is silenced, but never unseen.
    const shown = new Set(compared.introduced.map(compare_nameOf));
    const hidden = (await introducedUnder(ownConfig, head, commit))
        .filter((violation) => (0,violations/* severityOf */.xJ)(violation) !== 'notice' && !shown.has(compare_nameOf(violation)))
        .map(({ rule, problem }) => (0,message/* message */.iU) `${[rule.name]} for ${problem.key ?? problem.place.path}`);
    const edit = (0,message/* message */.iU) `This change edits the configuration: ${listed(settings.map((name) => (0,message/* message */.iU) `${name}`))}.`;
    const effect = (0,message/* message */.iU) ` That hides or softens ${hidden.length} of its own findings: ${listed(hidden)}.`;
    const note = { message: hidden.length > 0 ? [...edit, ...effect] : edit, isWarning: hidden.length > 0 };
    return { ...compared, notes: [...compared.notes, note] };
}
async function compare(opened, commit) {
    const earlier = await openBase(opened, commit);
    // Both sides get the better record, so that a change neither hides behind a worse one nor is blamed for a better.
    const head = { ...opened, project: opened.project.weighedWith(earlier.project) };
    const base = { ...earlier, project: earlier.project.weighedWith(opened.project) };
    const context = { ...(0,rule_context/* ruleContextOf */.z)(head, await (0,stale_files/* findStaleFiles */.w)(head)), base: base.project };
    const all = (0,violations/* findViolations */.Mg)(head, context);
    const before = (0,violations/* findViolations */.Mg)(base, (0,rule_context/* ruleContextOf */.z)(base, await (0,stale_files/* findStaleFiles */.w)(base).catch(noneIfCannotRun)));
    const change = new Change(head.project, base.project);
    const { added, fixed } = match(all, before, change);
    const blindSpots = (0,blind_spots/* blindSpotsOf */.M)(change, head, commit);
    const lackedWholly = languagesWithoutTable(before, change);
    const gains = new Map(added.map((each) => [each.violation, each]));
    const introduced = all.flatMap((violation) => {
        const gain = gains.get(violation);
        if (gain)
            return newPartOf(gain, lackedWholly(violation)) ?? [];
        return violation.rule === invalid_file/* invalidFile */.A && blindSpots.has(violation.problem.place.path)
            ? extended(violation, [' It was so before, but the change cannot be checked without this file.'])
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
async function introducedUnder(config, head, commit) {
    const known = new locator/* Locator */.h(head.project.files);
    try {
        const opened = await (0,open_project/* openProject */.U8)(head.options, { config, knownFacts: (path) => known.factsOf(path) });
        return (await compare(opened, commit)).introduced;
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
function newPartOf({ violation, languages }, excused) {
    const gained = languages.filter((language) => !excused.includes(language));
    return gained.length > 0 ? (0,violations/* narrowed */.fQ)(violation, gained) : undefined;
}
/** Who starts a table in a language that had none is not to blame for the old keys that it still lacks. */
function languagesWithoutTable(before, { base }) {
    const byTable = new Map();
    for (const violation of before)
        if (violation.rule.name === 'missing-table')
            (0,collections/* cached */.PO)(byTable, violation.problem.table, () => []).push(violation);
    return ({ rule, problem: { table, key = '', bundle } }) => rule.name === 'missing-translation' &&
        base.tables.some((each) => each.name === table && each.keys.has(key))
        ? (byTable.get(table) ?? []).flatMap(({ problem }) => (problem.bundle === bundle && problem.languages) || [])
        : [];
}
function notesOnUnreadBase(change) {
    const mended = change.base.files.filter((file) => {
        const now = change.now.factsOf(file.path);
        return (0,blind_spots/* isUnread */.K)(file) && now && !(0,blind_spots/* isUnread */.K)(now);
    });
    if (mended.length === 0)
        return [];
    const paths = listed(mended.map(({ path }) => (0,message/* message */.iU) `${path}`));
    const text = (0,message/* message */.iU) `In the base, ${paths} could not be read, so an old fault there may count as new.`;
    return [{ message: text, isWarning: false }];
}
function extended(violation, more) {
    return { ...violation, problem: { ...violation.problem, message: [...violation.problem.message, ...more] } };
}
function compare_nameOf(violation) {
    const { place, key } = violation.problem;
    return JSON.stringify([violation.rule.name, (0,violations/* severityOf */.xJ)(violation), place.path, place.start, key]);
}
function listed(items) {
    return (0,message/* firstFew */.Dt)(items, MAX_NAMED);
}


/***/ })

};
