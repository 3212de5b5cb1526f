export const id = 705;
export const ids = [705,521];
export const modules = {

/***/ 9705:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExport: () => (/* binding */ runExport)
});

// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
// EXTERNAL MODULE: ./build/sheets/csv-writer.js
var csv_writer = __webpack_require__(8733);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/common/cannot-run.js
var cannot_run = __webpack_require__(6777);
// EXTERNAL MODULE: ./build/tree/tree.js
var tree = __webpack_require__(2581);
// EXTERNAL MODULE: ./build/write/changes.js
var changes = __webpack_require__(521);
;// CONCATENATED MODULE: ./build/sheets/export-file.js






/** The file's name gives its format. */
async function bytesOfExport(rows, file) {
    const extension = (0,external_node_path_.extname)(file).toLowerCase();
    if (extension === '.xlsx')
        return (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(837)]).then(__webpack_require__.bind(__webpack_require__, 7837))).workbookOf(rows);
    if (extension !== '.csv' && extension !== '.tsv')
        throw new cannot_run/* CannotRun */.z('--output must end in .csv, .tsv, .xlsx, .xliff or .xcloc');
    // Without a byte order mark, Excel opens the file in the system's code page.
    return Buffer.from(`\uFEFF${(0,csv_writer/* csvOf */.Q)(rows, extension === '.tsv' ? '\t' : ',')}`);
}
function writeExport({ path: file, bytes }) {
    let target;
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        target = (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.realpathSync)(file) : file;
    }
    catch (error) {
        throw new cannot_run/* CannotRun */.z(`cannot write ${file}: ${(0,tree/* causeOf */.rl)(error)}`);
    }
    (0,changes.writeChanges)((0,external_node_path_.dirname)(target), [{ path: (0,external_node_path_.basename)(target), before: undefined, after: bytes }]);
}

// EXTERNAL MODULE: ./build/common/collections.js
var collections = __webpack_require__(9229);
// EXTERNAL MODULE: ./build/formats/text/plurals.js
var text_plurals = __webpack_require__(2928);
// EXTERNAL MODULE: ./build/sheets/baseline.js
var sheets_baseline = __webpack_require__(2510);
// EXTERNAL MODULE: ./build/sheets/export-scope.js
var export_scope = __webpack_require__(3734);
// EXTERNAL MODULE: ./build/sheets/layout/header.js
var layout_header = __webpack_require__(5083);
// EXTERNAL MODULE: ./build/sheets/notation/to-cells.js
var to_cells = __webpack_require__(1095);
// EXTERNAL MODULE: ./build/sheets/sheet-table.js
var sheet_table = __webpack_require__(9035);
// EXTERNAL MODULE: ./build/sheets/tab.js
var tab = __webpack_require__(6346);
// EXTERNAL MODULE: ./build/sheets/wording.js
var sheets_wording = __webpack_require__(8109);
;// CONCATENATED MODULE: ./build/sheets/export.js









async function exportSheet(options) {
    const scope = await (0,export_scope/* openScope */.P)(options);
    const { config, names, tables } = scope;
    // The source languages are there whatever is asked for.
    const sources = tables.map(({ sourceLanguage }) => sourceLanguage);
    const languages = (0,collections/* unique */.Am)([
        scope.sourceLanguage,
        ...[...sources, ...(scope.asked ?? scope.translated)].sort(),
    ]);
    const keys = tables.flatMap((table) => {
        // Asking for a language that a table lacks is how it gets one.
        const wanted = languages.filter((language) => scope.asked !== undefined || scope.hasLanguage(table, language));
        return table.translatableKeys().map((key) => linesOf(table, key, { languages, wanted }, scope));
    });
    const lines = keys.flat();
    const isPlain = scope.opened.project.tables.length === 1 &&
        config.tabs !== 'tables' &&
        names.matching(names.defaultName).length === 1;
    const hasPlurals = lines.some(({ form }) => form !== sheets_wording/* TEXT */.a$);
    const reviewed = languages.filter((language) => lines.some(({ pending }) => pending.includes(language)));
    const rowOf = ({ table, key, form, comment, texts, mark }, states) => [
        ...(isPlain ? [] : [table]),
        key,
        ...(hasPlurals ? [form] : []),
        comment,
        ...texts,
        ...states,
        // The single source overrules the tables, so there is nothing to merge.
        ...(config.snapshot ? [] : [mark]),
    ];
    const key = config.tabs === 'prefixes' ? 'full key' : 'key';
    const header = {
        table: 'table',
        key,
        form: 'plural',
        comment: 'comment',
        texts: languages,
        mark: sheets_baseline/* MARK_HEADER */.Z,
    };
    const statesOf = ({ pending }) => reviewed.map((language) => (pending.includes(language) ? 'needs review' : ''));
    return {
        rows: [rowOf(header, reviewed.map(layout_header/* stateHeader */.hn)), ...lines.map((line) => rowOf(line, statesOf(line)))],
        keys: keys.filter((own) => own.length > 0).length,
        warnings: [...scope.warnings],
    };
}
/** None for a key that is left out. `wanted` are the languages that its table should have. */
function linesOf(table, key, { languages, wanted }, scope) {
    if (!scope.isSelected(table, key, wanted))
        return [];
    const obstacle = table.whyNoRow(key);
    if (obstacle !== undefined) {
        scope.leaveOut(table, key, obstacle);
        return [];
    }
    for (const language of languages) {
        const cause = table.whyNoCells(key, language);
        if (cause !== undefined)
            scope.leaveOut(table, key, cause, language);
    }
    const cells = new to_cells/* KeyCells */.h(table, key, scope.config);
    const wordings = languages.map((language) => cells.in(language));
    const pending = languages.filter((language) => language !== table.sourceLanguage && table.awaitsReview(key, language));
    const baseline = new sheets_baseline/* Baseline */.q(table.table.name, key);
    return formsFor(wordings, wanted).map((form, index) => {
        const comment = index === 0 && (0,sheet_table/* fitsCell */.TF)(cells.comment) ? cells.comment : '';
        const texts = wordings.map((wording) => wording.get(form) ?? '');
        const facts = texts.flatMap((text, column) => (0,tab/* isBlank */.z3)(text) ? [] : [['text', languages[column] ?? '', form, text]]);
        const mark = baseline.markOf(comment === '' ? facts : [...facts, ['comment', comment]]);
        return {
            table: scope.names.nameOf(table.table),
            key,
            form,
            comment,
            texts,
            pending: index === 0 ? pending : [],
            mark,
        };
    });
}
/** The rows of one key: the forms that it has, and those that its languages' grammars ask for. */
function formsFor(wordings, languages) {
    const present = (0,collections/* unique */.Am)(wordings.flatMap((wording) => [...wording.keys()]));
    const variables = (0,collections/* unique */.Am)(present.filter((form) => form !== sheets_wording/* TEXT */.a$).map(sheets_wording/* variableOf */.Qn));
    const plurals = variables.flatMap((variable) => {
        const own = present.filter((form) => form !== sheets_wording/* TEXT */.a$ && (0,sheets_wording/* variableOf */.Qn)(form) === variable).map(sheets_wording/* categoryOf */.Qd);
        return (0,collections/* unique */.Am)([
            ...own,
            'other',
            ...languages.flatMap((language) => [...((0,text_plurals/* categoriesOf */.SM)(language)?.keys() ?? [])]),
        ])
            .sort((a, b) => (0,text_plurals/* rankOf */.IQ)(a) - (0,text_plurals/* rankOf */.IQ)(b))
            .map((category) => (0,sheets_wording/* formName */.yw)(variable, category));
    });
    return present.includes(sheets_wording/* TEXT */.a$) || plurals.length === 0 ? [sheets_wording/* TEXT */.a$, ...plurals] : plurals;
}

// EXTERNAL MODULE: ./build/cli/command.js
var command = __webpack_require__(3192);
;// CONCATENATED MODULE: ./build/cli/export-command.js





/** A shell completes a folder's name with a slash. */
const XLIFF_OUTPUT = /^(.*\.(?:xliff|xlf|xcloc))[/\\]?$/i;
async function runExport(path, { output, dryRun, ...flags }) {
    const finish = (files, keys, outputs) => {
        if (!dryRun)
            files.forEach(writeExport);
        if (outputs.length === 0)
            (0,command/* printLine */.wi)('There are no keys to export, so nothing was written.');
        else
            (0,command/* printLine */.wi)(`${dryRun ? 'Would export' : 'Exported'} ${(0,wording/* counted */.hS)(keys, 'key')} to ${outputs.join(', ')}.`);
    };
    const xliff = XLIFF_OUTPUT.exec(output ?? '')?.[1];
    if (xliff !== undefined) {
        const { exportXliff } = await __webpack_require__.e(/* import() */ 295).then(__webpack_require__.bind(__webpack_require__, 295));
        const { files, keys, outputs, warnings } = await exportXliff({ path, ...flags }, xliff);
        printWarnings(warnings);
        finish(files, keys, outputs);
        return;
    }
    const { rows, keys, warnings } = await exportSheet({ path, ...flags });
    printWarnings(warnings);
    if (output === undefined)
        process.stdout.write((0,csv_writer/* csvOf */.Q)(rows));
    else
        finish([{ path: output, bytes: await bytesOfExport(rows, output) }], keys, [output]);
}
function printWarnings(warnings) {
    for (const warning of warnings)
        (0,command/* printError */.yJ)(`warning: ${warning}`);
}


/***/ }),

/***/ 3734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ openScope)
/* harmony export */ });
/* unused harmony export ExportScope */
/* harmony import */ var _check_open_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(636);
/* harmony import */ var _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6777);
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9229);
/* harmony import */ var _formats_text_forms_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7432);
/* harmony import */ var _project_file_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7826);
/* harmony import */ var _project_tables_translations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1004);
/* harmony import */ var _report_plain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5263);
/* harmony import */ var _tree_lines_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6238);
/* harmony import */ var _language_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4428);
/* harmony import */ var _sheet_table_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9035);
/* harmony import */ var _tab_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6346);
/* harmony import */ var _table_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6304);












async function openScope(options) {
    return new ExportScope(await (0,_check_open_project_js__WEBPACK_IMPORTED_MODULE_0__/* .openProject */ .U8)(options), options);
}
/** The tables, languages and keys that an export covers, whatever its format. */
class ExportScope {
    opened;
    options;
    config;
    names;
    tables;
    /** The languages of `--languages`. */
    asked;
    /** That of the largest table. */
    sourceLanguage;
    warnings;
    constructor(opened, options) {
        this.opened = opened;
        this.options = options;
        const { tables, files } = opened.project;
        this.config = opened.config.sheets ?? {};
        this.names = new _table_names_js__WEBPACK_IMPORTED_MODULE_8__/* .TableNames */ .t(tables, this.config);
        const chosen = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(options.table?.flatMap((name) => this.names.existing(name)) ?? tables);
        const paths = new Set(chosen.flatMap((table) => table.files.map(({ path }) => path)));
        const isCovered = ({ path }) => options.table ? paths.has(path) : ['table', 'catalog'].includes((0,_project_file_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(path) ?? '');
        this.warnings = new Set(files.filter(isCovered).flatMap((file) => readingWarning(file) ?? []));
        const [largest] = chosen.toSorted((a, b) => b.keys.size - a.keys.size);
        if (!largest)
            throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_10__/* .CannotRun */ .z(['there are no tables to export', ...this.warnings].join('. '));
        this.tables = chosen.map((table) => new _sheet_table_js__WEBPACK_IMPORTED_MODULE_6__/* .SheetTable */ .W2(table));
        this.sourceLanguage = new _sheet_table_js__WEBPACK_IMPORTED_MODULE_6__/* .SheetTable */ .W2(largest).sourceLanguage;
        this.asked = (0,_language_list_js__WEBPACK_IMPORTED_MODULE_5__/* .languagesIn */ .L)(options.languages);
    }
    /** The languages that some table is translated into, or should be. */
    get translated() {
        const languages = this.tables.flatMap(({ languages, table, sourceLanguage }) => [...languages, ...table.bundleLanguages].filter((language) => language !== sourceLanguage));
        return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(languages).sort();
    }
    hasLanguage({ languages, table }, language) {
        return languages.includes(language) || table.bundleLanguages.includes(language);
    }
    /** With `--untranslated`, only a key that one of the languages lacks or has to review. */
    isSelected(table, key, languages) {
        if (!this.options.untranslated)
            return true;
        const { sourceLanguage } = table;
        const isEmpty = (language) => {
            const value = table.valueOf(key, language);
            return (value === undefined ||
                (0,_formats_text_forms_js__WEBPACK_IMPORTED_MODULE_1__/* .formsOf */ .XP)(value).every(({ text }) => (0,_tab_js__WEBPACK_IMPORTED_MODULE_7__/* .isBlank */ .z3)(text) || text === this.config.filler));
        };
        const needsTranslation = table.held(key, sourceLanguage)
            ? !isEmpty(sourceLanguage) && this.isToTranslate(table, key)
            : this.isToTranslate(table, key) || (!table.catalog && table.table.reader !== 'code');
        return (needsTranslation &&
            languages.some((language) => language !== sourceLanguage && (isEmpty(language) || table.awaitsReview(key, language))));
    }
    /** `cause` is a clause. */
    leaveOut(table, key, cause, language) {
        const what = `${(0,_report_plain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(key)}${language === undefined ? '' : ` (${language})`}`;
        this.warnings.add(`${what} of ${this.names.nameOf(table.table)} is left out: ${cause}`);
    }
    isToTranslate({ table }, key) {
        return (0,_project_tables_translations_js__WEBPACK_IMPORTED_MODULE_3__/* .keysToTranslate */ .WP)(table, this.opened.project.lookups).has(key);
    }
}
function readingWarning({ path, text, faults, legacyEncoding, tableFiles }) {
    const lineAt = (offset) => new _tree_lines_js__WEBPACK_IMPORTED_MODULE_11__/* .Lines */ .q(text).positionOf(offset).line;
    const fault = faults.find(({ isHarmless }) => !isHarmless);
    if (fault || !tableFiles?.every(({ isComplete }) => isComplete)) {
        const cause = fault ? `. Line ${lineAt(fault.offset)}: ${fault.cause}` : '';
        return `${path} could not be read in full, so texts may be missing${cause}`;
    }
    if (!legacyEncoding)
        return undefined;
    const effect = legacyEncoding.name === 'utf-8'
        ? 'some letters are lost'
        : `it was read as ${legacyEncoding.name}, which may garble letters`;
    return `${path} has a byte that is not UTF-8 on line ${lineAt(legacyEncoding.offset)}, so ${effect}`;
}


/***/ }),

/***/ 521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isRealChange: () => (/* binding */ isRealChange),
/* harmony export */   writeChanges: () => (/* binding */ writeChanges)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6777);
/* harmony import */ var _tree_disk_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7569);
/* harmony import */ var _tree_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2581);
// The one way in which commands change files: all are written beside their places first, and then moved in.






function isRealChange({ before, after }) {
    return !before?.equals(after);
}
/**
 * Writes every file beside its place first, and only then moves them all in, so that a full disk changes
 * nothing and an interruption leaves each file whole. Nothing outside `folder` is written, links or not.
 */
function writeChanges(folder, changes) {
    const staged = [];
    let current = folder;
    try {
        for (const { path, after } of changes.filter(isRealChange)) {
            current = path;
            const target = placeInside((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(folder), path);
            const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.locguard-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
            staged.push({ path, target, draft });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, after, { flag: 'wx', flush: true });
            const earlier = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(target, { throwIfNoEntry: false });
            if (earlier?.isFile() === false)
                throw new Error('it is not a file');
            if (earlier)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, earlier.mode);
        }
        for (const { path, target, draft } of staged) {
            current = path;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, target);
        }
    }
    catch (error) {
        for (const { draft } of staged)
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(draft))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft);
        throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z(`cannot write ${current}: ${(0,_tree_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error)}`);
    }
}
/** Where a path really leads, whether or not its last parts exist yet. */
function placeInside(root, path) {
    const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(absolute)
        ? (0,_tree_disk_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .followInside */ .wr)(root, absolute)
        : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(placeInside(root, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(absolute)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(absolute));
}


/***/ })

};
