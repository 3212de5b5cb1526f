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
// EXTERNAL MODULE: ./build/check/cannot-run.js
var cannot_run = __webpack_require__(6380);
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
        throw new cannot_run/* CannotRun */.z('--output must end in .csv, .tsv or .xlsx');
    // Without a byte order mark, Excel opens the file in the system's code page.
    return Buffer.from(`\uFEFF${(0,csv_writer/* csvOf */.Q)(rows, extension === '.tsv' ? '\t' : ',')}`);
}
function writeExport(file, bytes) {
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

// EXTERNAL MODULE: ./build/check/open-project.js + 48 modules
var open_project = __webpack_require__(9131);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __webpack_require__(9229);
// EXTERNAL MODULE: ./build/formats/language.js
var language = __webpack_require__(6897);
// EXTERNAL MODULE: ./build/formats/plurals.js
var formats_plurals = __webpack_require__(7880);
// EXTERNAL MODULE: ./build/project/tables/translations.js
var translations = __webpack_require__(1004);
// EXTERNAL MODULE: ./build/report/plain-text.js
var plain_text = __webpack_require__(5263);
// EXTERNAL MODULE: ./build/sheets/notation/to-cells.js
var to_cells = __webpack_require__(1095);
// EXTERNAL MODULE: ./build/sheets/sheet-table.js
var sheet_table = __webpack_require__(9035);
// EXTERNAL MODULE: ./build/sheets/tab.js
var tab = __webpack_require__(6346);
// EXTERNAL MODULE: ./build/sheets/table-names.js
var table_names = __webpack_require__(6304);
// EXTERNAL MODULE: ./build/sheets/wording.js
var sheets_wording = __webpack_require__(8109);
;// CONCATENATED MODULE: ./build/sheets/export.js












async function exportSheet(options) {
    const { project, config: all } = await (0,open_project/* openProject */.U8)(options);
    const config = all.sheets ?? {};
    const names = new table_names/* TableNames */.t(project.tables, config);
    if (project.tables.length === 0)
        throw new cannot_run/* CannotRun */.z('there are no tables to export');
    const chosen = options.table?.flatMap((name) => names.existing(name)) ?? project.tables;
    const tables = (0,collections/* unique */.Am)(chosen).map((table) => new sheet_table/* SheetTable */.W(table));
    const languages = columnLanguages(tables, options.languages);
    const lines = [];
    let [keys, leftOut] = [0, 0];
    for (const table of tables) {
        const name = names.nameOf(table.table);
        const own = new Set([...table.languages, ...table.table.bundleLanguages]);
        // Asking for a language that a table lacks is how it gets one.
        const wanted = languages.filter((language) => options.languages !== undefined || own.has(language));
        const needsTranslation = (key) => (0,translations/* keysToTranslate */.WP)(table.table, project.lookups).has(key) ||
            (!table.held(key, table.sourceLanguage) && !table.catalog && table.table.reader !== 'code');
        leftOut += [...table.table.keys].filter((key) => !table.isExpressible(key, table.sourceLanguage)).length;
        for (const key of table.listedKeys()) {
            const cells = new to_cells/* KeyCells */.h(table, key, config);
            const wordings = languages.map((language) => cells.in(language));
            const isOpen = (language) => isUntranslated(table, key, language, cells, config);
            if (options.untranslated && !(needsTranslation(key) && wanted.some(isOpen)))
                continue;
            keys++;
            for (const [index, form] of formsFor(wordings, wanted).entries()) {
                const comment = index === 0 && (0,sheet_table/* fitsCell */.T)(cells.comment) ? cells.comment : '';
                lines.push({
                    table: name,
                    key,
                    form,
                    comment,
                    texts: wordings.map((wording) => wording.get(form) ?? ''),
                });
            }
        }
    }
    const isPlain = project.tables.length === 1 && config.tabs !== 'tables' && names.matching(names.defaultName).length === 1;
    const hasPlurals = lines.some(({ form }) => form !== sheets_wording/* TEXT */.a$);
    const rowOf = ({ table, key, form, comment, texts }) => [
        ...(isPlain ? [] : [table]),
        key,
        ...(hasPlurals ? [form] : []),
        comment,
        ...texts,
    ];
    const key = config.tabs === 'prefixes' ? 'full key' : 'key';
    const header = { table: 'table', key, form: 'plural', comment: 'comment', texts: languages };
    const broken = (0,collections/* unique */.Am)(tables.flatMap(({ table }) => table.files.flatMap((file) => (file.isComplete ? [] : file.path))));
    const warnings = broken.map((path) => `${path} could not be read in full, so texts may be missing. "locguard check" says why`);
    if (leftOut > 0)
        warnings.push(`keys that a sheet cannot express, such as those that vary by device, are left out: ${leftOut}`);
    return { rows: [header, ...lines].map(rowOf), keys, warnings };
}
/** The source languages are there whatever is asked for, and that of the largest table comes first. */
function columnLanguages(tables, asked) {
    const codes = asked?.split(/[\s,]+/).filter(Boolean);
    const bad = codes?.find((code) => !language/* LANGUAGE_CODE */.$z.test(code));
    if (bad !== undefined)
        throw new cannot_run/* CannotRun */.z(`--languages: ${(0,plain_text/* quoted */.TL)(bad)} is not a language code, such as fr`);
    const others = codes?.map(language/* normalizeLanguage */.Op) ??
        tables.flatMap(({ languages, table }) => [...languages, ...table.bundleLanguages]);
    const bySize = tables.toSorted((a, b) => b.table.keys.size - a.table.keys.size);
    const sources = bySize.map(({ sourceLanguage }) => sourceLanguage);
    return (0,collections/* unique */.Am)([...sources.slice(0, 1), ...[...sources, ...others].sort()]);
}
function isUntranslated(table, key, language, cells, config) {
    if (language === table.sourceLanguage || !table.isExpressible(key, language))
        return false;
    const isEmpty = (wording) => [...wording.values()].every((text) => (0,tab/* isBlank */.z3)(text) || text === config.filler);
    if (isEmpty(cells.in(table.sourceLanguage)) && table.held(key, table.sourceLanguage))
        return false;
    return (isEmpty(cells.in(language)) ||
        ['new', 'needs_review'].includes(table.held(key, language)?.entry.state ?? ''));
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
            ...languages.flatMap((language) => [...((0,formats_plurals/* categoriesOf */.SM)(language)?.keys() ?? [])]),
        ])
            .sort((a, b) => (0,formats_plurals/* rankOf */.IQ)(a) - (0,formats_plurals/* rankOf */.IQ)(b))
            .map((category) => (0,sheets_wording/* formName */.yw)(variable, category));
    });
    return present.includes(sheets_wording/* TEXT */.a$) || plurals.length === 0 ? [sheets_wording/* TEXT */.a$, ...plurals] : plurals;
}

// EXTERNAL MODULE: ./build/cli/command.js
var command = __webpack_require__(3192);
;// CONCATENATED MODULE: ./build/cli/export-command.js





async function runExport(path, { output, dryRun, ...flags }) {
    const { rows, keys, warnings } = await exportSheet({ path, ...flags });
    for (const warning of warnings)
        (0,command/* printError */.yJ)(`warning: ${warning}`);
    if (output === undefined) {
        process.stdout.write((0,csv_writer/* csvOf */.Q)(rows));
        return;
    }
    const bytes = await bytesOfExport(rows, output);
    if (!dryRun)
        writeExport(output, bytes);
    (0,command/* printLine */.wi)(`${dryRun ? 'Would export' : 'Exported'} ${(0,wording/* counted */.hS)(keys, 'key')} to ${output}.`);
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
/* harmony import */ var _check_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6380);
/* harmony import */ var _tree_disk_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7569);
/* harmony import */ var _tree_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2581);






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
        throw new _check_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z(`cannot write ${current}: ${(0,_tree_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error)}`);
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
