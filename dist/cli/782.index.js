export const id = 782;
export const ids = [782];
export const modules = {

/***/ 7782:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planFix: () => (/* binding */ planFix)
});

// EXTERNAL MODULE: ./build/check/problems.js
var problems = __webpack_require__(4235);
// EXTERNAL MODULE: ./build/check/rule-context.js
var rule_context = __webpack_require__(9519);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __webpack_require__(9229);
// EXTERNAL MODULE: ./build/rules/message.js
var message = __webpack_require__(8219);
// EXTERNAL MODULE: ./build/rules/unused-key.js
var unused_key = __webpack_require__(6274);
// EXTERNAL MODULE: ./build/formats/plist-table.js + 1 modules
var plist_table = __webpack_require__(1196);
// EXTERNAL MODULE: ./build/formats/text-edits.js
var text_edits = __webpack_require__(6140);
// EXTERNAL MODULE: ./build/project/file-facts.js + 29 modules
var file_facts = __webpack_require__(4371);
// EXTERNAL MODULE: ./build/rules/invalid-file.js
var invalid_file = __webpack_require__(810);
// EXTERNAL MODULE: ./build/fix/edit-table.js + 2 modules
var edit_table = __webpack_require__(1506);
;// CONCATENATED MODULE: ./build/fix/certain-fixes.js






/** Applies the fixes that the rules offer. Returns whether any file changed. */
async function applyCertainFixes(workspace, found) {
    // A broken table is tried even where nothing can be done, so that the user hears why it stays broken.
    const isBroken = ({ rule, problem }) => rule === invalid_file/* invalidFile */.A && !problem.isHarmless && /^(table|catalog)$/.test((0,file_facts/* kindOf */.I)(problem.place.path) ?? '');
    const fixable = found.filter((each) => each.problem.fix?.length ?? isBroken(each));
    let hasChanged = false;
    for (const [path, own] of (0,collections/* groupBy */.$z)(fixable, ({ problem }) => problem.place.path)) {
        const fixes = [];
        // What else is found in a broken file may be gone once it reads whole.
        const mend = own.some(({ rule, problem }) => rule === invalid_file/* invalidFile */.A && problem.fix)
            ? (text) => withSemicolons(text, fixes)
            : (text) => withFixes(text, own, fixes);
        const change = async (text) => {
            const mended = await mend(text);
            await (0,edit_table/* assertSound */.OP)(mended, path, text);
            return mended;
        };
        if (await workspace.edit(path, (file) => (0,edit_table/* rewrite */.v8)(file, change), () => fixes))
            hasChanged = true;
    }
    return hasChanged;
}
/** Reading gives up after some faults, so it takes several rounds to see them all. */
async function withSemicolons(text, fixes) {
    for (let mended = text;;) {
        const edits = compatible((await (0,plist_table/* readTextTable */.KJ)(mended)).faults.flatMap(({ fix }) => (fix ? [{ fix: [fix] }] : [])));
        const next = (0,text_edits/* applyEdits */.ct)(mended, edits.flatMap(({ fix }) => fix));
        if (next === mended)
            return mended;
        fixes.push(...edits.map(() => invalid_file/* invalidFile */.A.name));
        mended = next;
    }
}
function withFixes(text, found, fixes) {
    const chosen = compatible(found.map(({ rule, problem: { fix = [] } }) => ({ name: rule.name, fix })));
    for (const { name } of chosen)
        fixes.push(name);
    return (0,text_edits/* applyEdits */.ct)(text, chosen.flatMap(({ fix }) => fix));
}
/** Of two fixes that overlap, the later one waits for the next round, in which it is worked out anew. */
function compatible(all) {
    const edits = all.flatMap((each) => each.fix.map((edit) => ({ each, ...edit })));
    const waiting = new Set();
    let last;
    for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
        if (waiting.has(edit.each))
            continue;
        if (last && last.each !== edit.each && (edit.start < last.end || edit.start === last.start))
            waiting.add(edit.each);
        else
            last = edit;
    }
    return all.filter((each) => !waiting.has(each));
}

// EXTERNAL MODULE: ./build/formats/language.js
var formats_language = __webpack_require__(6897);
// EXTERNAL MODULE: ./build/formats/specifiers.js
var specifiers = __webpack_require__(7326);
// EXTERNAL MODULE: ./build/project/tables/identifiers.js
var identifiers = __webpack_require__(5566);
// EXTERNAL MODULE: ./build/rules/missing-key.js
var missing_key = __webpack_require__(1918);
// EXTERNAL MODULE: ./build/rules/rule.js
var rule = __webpack_require__(6616);
// EXTERNAL MODULE: ./build/rules/unextracted-key.js
var unextracted_key = __webpack_require__(7303);
;// CONCATENATED MODULE: ./build/fix/missing-entries.js








/** Words with spaces between them, one capitalized word, or what no identifier has. */
const SURE_PROSE = /\S\s+\S|^\p{Lu}\p{Ll}+$|[^\w.\s-]|\.$/u;
/** The entries that the reported calls need, where the code itself gives their text. */
function missingEntries(project, found) {
    const nameOf = ({ place, key }) => JSON.stringify([place.path, place.start, key]);
    const problems = new Map(found
        .filter(({ rule }) => rule === missing_key/* missingKey */.a || rule === unextracted_key/* unextractedKey */.t)
        .map(({ problem }) => [nameOf(problem), problem]));
    const wants = project.lookups.flatMap((lookup) => {
        const isAbsent = lookup.outcome.kind === 'missing' || lookup.outcome.kind === 'unextracted';
        // An accessor that nothing uses needs no key: the next run would remove it again.
        const problem = isAbsent && !lookup.isIdle ? problems.get(nameOf((0,rule/* aboutKey */.N)(lookup))) : undefined;
        return problem ? [{ lookup, problem }] : [];
    });
    const result = { additions: new Map(), skipped: [] };
    const homeOf = ({ lookup: { key, searched } }) => JSON.stringify([key?.text, ...searched.map(({ folder, name }) => [folder, name])]);
    for (const same of (0,collections/* groupBy */.$z)(wants, homeOf).values()) {
        const addition = additionFor(same, project);
        if ('path' in addition)
            (0,collections/* cached */.PO)(result.additions, addition.path, () => []).push(addition.edit);
        else
            result.skipped.push((0,message/* message */.iU) `${same[0]?.problem.key ?? ''} was not added: ${addition}.`);
    }
    return result;
}
/** Or else why there is none, as a clause. */
function additionFor(wants, { tables }) {
    const lookups = wants.map(({ lookup }) => lookup);
    const { key, searched = [] } = lookups[0] ?? {};
    const [table] = searched;
    if (!key || key.isPattern)
        return ['it is built at run time'];
    if (key.symbols)
        return ['its accessor does not show how the key is spelled'];
    if (lookups.some((lookup) => lookup.key?.fits))
        return ['its specifiers depend on types that only the compiler knows'];
    if (!table)
        return ['its table does not exist'];
    if (searched.length > 1)
        return ['more than one table could be meant'];
    const file = homeIn(table);
    if (!file)
        return ['its table has no .strings file or catalog in the source language'];
    const texts = (0,collections/* unique */.Am)(lookups.flatMap(({ defaultText }) => defaultText ?? []));
    if (texts.length > 1)
        return ['its calls give different default texts'];
    const [text = key.text] = texts;
    const isOwnText = text === key.text;
    if (isOwnText && !isSureProse(key.text, table))
        return ['it may be an identifier, and no call gives a plain text for it'];
    const suggestion = wants.find(({ problem }) => problem.suggestion !== undefined)?.problem.suggestion;
    if (isOwnText && suggestion !== undefined)
        return (0,message/* message */.iU) `it may be a slip for ${suggestion}`;
    const isMissing = lookups.some(({ outcome }) => outcome.kind === 'missing');
    const elsewhere = isOwnText && isMissing ? tables.find(({ keys }) => keys.has(key.text)) : undefined;
    if (elsewhere)
        return (0,message/* message */.iU) `table ${elsewhere.name} has it`;
    // Xcode cannot see through a wrapper, and would drop the key as stale.
    const isManual = lookups.every(({ wrapper }) => wrapper);
    const extractionState = isManual ? 'manual' : isOwnText ? undefined : 'extracted_with_value';
    const value = isOwnText && file.catalog && !isManual ? undefined : text;
    const comment = lookups.find((lookup) => lookup.comment)?.comment;
    return { path: file.path, edit: { kind: 'set', key: key.text, value, comment, extractionState } };
}
/** The file that the app reads first: one outside any language, then the language's own, then that of Base. */
function homeIn({ sourceFiles }) {
    const rank = ({ language }) => language === undefined ? 0 : language === formats_language/* BASE_LANGUAGE */.fY ? 2 : 1;
    return sourceFiles.filter(({ path }) => !path.endsWith('.stringsdict')).sort((a, b) => rank(a) - rank(b))[0];
}
/** Stricter than the check, which may take `title` for a text: adding it would hide the fault for good. */
function isSureProse(key, table) {
    if ((0,identifiers/* isIdentifier */._5)(key, table))
        return false;
    if (SURE_PROSE.test((0,specifiers/* withoutSpecifiers */.ez)(key).trim()))
        return true;
    const entries = [...table.sourceEntries.values()];
    return (entries.filter((entry) => entry.text === entry.key).length * 2 > entries.length &&
        !/\p{Ll}\p{Lu}|[._]/u.test(key));
}

// EXTERNAL MODULE: ./build/check/open-project.js + 48 modules
var open_project = __webpack_require__(9131);
// EXTERNAL MODULE: ./build/formats/table-edit.js
var table_edit = __webpack_require__(1112);
// EXTERNAL MODULE: ./build/tree/tree.js
var tree = __webpack_require__(2581);
// EXTERNAL MODULE: ./build/write/changes.js
var changes = __webpack_require__(521);
;// CONCATENATED MODULE: ./build/fix/workspace.js




/** A project with edits that are not written yet. */
class Workspace {
    current;
    /** For each file that is left as it is, the reason. */
    refusals;
    drafts = new Map();
    done = new Map();
    /** Edited since `current` was read. */
    unread = new Set();
    disk;
    constructor(current, refusals) {
        this.current = current;
        this.disk = current.tree;
        this.refusals = new Map(refusals);
    }
    /** The project as it would be, were the edits written. */
    async opened() {
        const files = new Map(Array.from(this.unread, (path) => [path, this.read(path)]));
        this.unread.clear();
        this.current = await (0,open_project/* openWithFiles */.yG)(this.current, files);
        return this.current;
    }
    /** Returns whether the file changed. `fixes` is asked afterwards, for a name for each fix that was made. */
    async edit(path, change, fixes) {
        if (this.refusals.has(path))
            return false;
        try {
            const step = await change({ path, bytes: this.read(path) });
            if (!(0,changes.isRealChange)(step))
                return false;
            this.drafts.set(path, { ...step, before: this.drafts.get(path)?.before ?? step.before });
        }
        catch (error) {
            if (!(error instanceof table_edit/* UnsafeEdit */.h))
                throw error;
            this.refusals.set(path, error.message);
            // Left alone means wholly so.
            this.done.delete(path);
            if (this.drafts.delete(path))
                this.unread.add(path);
            return false;
        }
        this.done.set(path, [...(this.done.get(path) ?? []), ...fixes()]);
        this.unread.add(path);
        return true;
    }
    changes() {
        return [...this.drafts.values()]
            .filter(changes.isRealChange)
            .map((change) => ({ ...change, fixes: this.done.get(change.path) ?? [] }))
            .sort((a, b) => (a.path < b.path ? -1 : 1));
    }
    read(path) {
        try {
            return this.drafts.get(path)?.after ?? this.disk.read(path);
        }
        catch (error) {
            throw new table_edit/* UnsafeEdit */.h(`it cannot be read (${(0,tree/* causeOf */.rl)(error)})`);
        }
    }
}

;// CONCATENATED MODULE: ./build/fix/plan.js









/** One fix can bring the next to light. In practice the third round finds nothing. */
const MAX_ROUNDS = 10;
/** Works out every change, and writes nothing. */
async function planFix(opened, request, findStaleFiles) {
    let staleBefore;
    for (let refusals = new Map();;) {
        const workspace = new Workspace(opened, refusals);
        const notes = await settle(workspace, request);
        const changes = workspace.changes();
        const staleFiles = changes.length > 0 ? await findStaleFiles(await workspace.opened()) : [];
        if (staleFiles.length > 0)
            staleBefore ??= new Set((await findStaleFiles(opened)).map(({ path }) => path));
        const stale = (0,collections/* unique */.Am)(staleFiles.map(({ path }) => path)).filter((path) => !staleBefore?.has(path));
        const imported = stale.filter((path) => changes.some((change) => change.path === path));
        if (imported.length === 0) {
            const reminders = stale.map((path) => (0,message/* message */.iU) `${path} is made from what changed. Run ${'locguard generate'}.`);
            return { changes, refusals: workspace.refusals, notes: [...notes, ...reminders] };
        }
        refusals = new Map([
            ...refusals,
            ...imported.map((path) => [path, 'its table is imported, so the change belongs in the sheet']),
        ]);
    }
}
async function settle(workspace, { removeUnused, addMissing, sort }) {
    let notes = [];
    const generated = new Set();
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const opened = await workspace.opened();
        const { project } = opened;
        const found = (0,problems/* findProblems */.o6)(opened, (0,rule_context/* ruleContextOf */.z)(opened));
        if (await applyCertainFixes(workspace, found))
            continue;
        const missing = addMissing ? missingEntries(project, found) : undefined;
        notes = missing?.skipped ?? [];
        const edits = removeUnused ? removalsOf(project, found) : new Map();
        for (const [path, additions] of missing?.additions ?? [])
            edits.set(path, [...(edits.get(path) ?? []), ...additions]);
        for (const path of filesNaming(edits, project))
            generated.add(path);
        let hasChanged = false;
        for (const [path, own] of edits) {
            const fixes = () => own.map(({ kind }) => (kind === 'set' ? 'add-missing' : 'remove-unused'));
            if (await workspace.edit(path, (file) => (0,edit_table/* editTable */.To)(file, own), fixes))
                hasChanged = true;
        }
        if (!hasChanged)
            break;
    }
    if (sort) {
        const { tables } = (await workspace.opened()).project;
        const paths = (0,collections/* unique */.Am)(tables.flatMap(({ files }) => files.map(({ path }) => path)));
        for (const path of paths)
            await workspace.edit(path, edit_table/* sortTable */.$I, () => ['sort']);
    }
    return [
        ...notes,
        ...Array.from(generated, (path) => (0,message/* message */.iU) `${path} has accessors for removed keys. Generate it again.`),
    ];
}
/** The generated files whose unused accessors look up a key that is to be removed. */
function filesNaming(edits, project) {
    const removed = new Set([...edits.values()].flat().flatMap(({ kind, key }) => (kind === 'remove' ? [key] : [])));
    return project.lookups
        .filter(({ key, isIdle }) => key && removed.has(key.text) && isIdle)
        .map(({ call }) => call.path);
}
/** Each reported key, from every file of its table that has it. */
function removalsOf({ tables }, found) {
    const tablesByPath = new Map(tables.flatMap((table) => table.files.map(({ path }) => [path, table])));
    const keysByPath = new Map();
    for (const { rule, problem } of found) {
        const { key, place } = problem;
        if (rule !== unused_key/* unusedKey */.C || key === undefined)
            continue;
        for (const file of tablesByPath.get(place.path)?.files ?? [])
            if (file.entryOf(key) ?? file.catalog?.details.has(key))
                (0,collections/* cached */.PO)(keysByPath, file.path, () => new Set()).add(key);
    }
    return new Map(Array.from(keysByPath, ([path, keys]) => [path, Array.from(keys, (key) => ({ kind: 'remove', key }))]));
}


/***/ })

};
