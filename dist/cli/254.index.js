export const id = 254;
export const ids = [254];
export const modules = {

/***/ 8097:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ writeChanges),
/* harmony export */   t: () => (/* binding */ isRealChange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7672);




// build/write/changes.js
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
			const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.locguard-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex")}`);
			staged.push({
				path,
				target,
				draft
			});
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, after, {
				flag: "wx",
				flush: true
			});
			const earlier = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(target, { throwIfNoEntry: false });
			if (earlier?.isFile() === false) throw new Error("it is not a file");
			if (earlier) (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, earlier.mode);
		}
		for (const { path, target, draft } of staged) {
			current = path;
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, target);
		}
	} catch (error) {
		for (const { draft } of staged) if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(draft)) (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft);
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.cr(`cannot write ${current}: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.At)(error)}`);
	}
}
/** Where a path really leads, whether or not its last parts exist yet. */
function placeInside(root, path) {
	const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path);
	return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(absolute) ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.P)(root, absolute) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(placeInside(root, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(absolute)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(absolute));
}



/***/ }),

/***/ 9254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runExport: () => (/* binding */ runExport)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7765);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var _changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8097);
/* harmony import */ var _language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8790);
/* harmony import */ var _export_scope_CbdF3Stp_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6873);
/* harmony import */ var _header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8092);
/* harmony import */ var _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5067);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4665);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2827);











// build/sheets/export-file.js
/** The file's name gives its format. */
async function bytesOfExport(rows, file) {
	const extension = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.extname)(file).toLowerCase();
	if (extension === ".xlsx") return (await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(742)]).then(__webpack_require__.bind(__webpack_require__, 2742))).workbookOf(rows);
	if (extension !== ".csv" && extension !== ".tsv") throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("--output must end in .csv, .tsv, .xlsx, .xliff or .xcloc");
	return Buffer.from(`\uFEFF${(0,_to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_1__.n)(rows, extension === ".tsv" ? "	" : ",")}`);
}
function writeExport({ path: file, bytes }) {
	let target;
	try {
		(0,node_fs__WEBPACK_IMPORTED_MODULE_2__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(file), { recursive: true });
		target = (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.existsSync)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.realpathSync)(file) : file;
	} catch (error) {
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot write ${file}: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.At)(error)}`);
	}
	(0,_changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_4__.n)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.dirname)(target), [{
		path: (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(target),
		before: void 0,
		after: bytes
	}]);
}
// build/sheets/export.js
async function exportSheet(options) {
	const scope = await (0,_export_scope_CbdF3Stp_js__WEBPACK_IMPORTED_MODULE_6__.t)(options);
	const { config, names, tables } = scope;
	const sources = tables.map(({ sourceLanguage }) => sourceLanguage);
	const languages = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)([scope.sourceLanguage, ...[...sources, ...scope.asked ?? scope.translated].sort()]);
	const keys = tables.flatMap((table) => {
		const wanted = languages.filter((language) => scope.asked !== void 0 || scope.hasLanguage(table, language));
		return table.translatableKeys().map((key) => linesOf(table, key, {
			languages,
			wanted
		}, scope));
	});
	const lines = keys.flat();
	const isPlain = scope.opened.project.tables.length === 1 && config.tabs !== "tables" && names.matching(names.defaultName).length === 1;
	const hasPlurals = lines.some(({ form }) => form !== "");
	const reviewed = languages.filter((language) => lines.some(({ pending }) => pending.includes(language)));
	const rowOf = ({ table, key, form, comment, texts, mark }, states) => [
		...isPlain ? [] : [table],
		key,
		...hasPlurals ? [form] : [],
		comment,
		...texts,
		...states,
		...config.snapshot ? [] : [mark]
	];
	const header = {
		table: "table",
		key: config.tabs === "prefixes" ? "full key" : "key",
		form: "plural",
		comment: "comment",
		texts: languages,
		mark: _language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_5__.a
	};
	const statesOf = ({ pending }) => reviewed.map((language) => pending.includes(language) ? "needs review" : "");
	return {
		rows: [rowOf(header, reviewed.map(_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_7__.i)), ...lines.map((line) => rowOf(line, statesOf(line)))],
		keys: keys.filter((own) => own.length > 0).length,
		warnings: [...scope.warnings]
	};
}
/** None for a key that is left out. `wanted` are the languages that its table should have. */
function linesOf(table, key, { languages, wanted }, scope) {
	if (!scope.isSelected(table, key, wanted)) return [];
	const obstacle = table.whyNoRow(key);
	if (obstacle !== void 0) {
		scope.leaveOut(table, key, obstacle);
		return [];
	}
	for (const language of languages) {
		const cause = table.whyNoCells(key, language);
		if (cause !== void 0) scope.leaveOut(table, key, cause, language);
	}
	const cells = new _to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_1__.t(table, key, scope.config);
	const wordings = languages.map((language) => cells.in(language));
	const pending = languages.filter((language) => language !== table.sourceLanguage && table.awaitsReview(key, language));
	const baseline = new _language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_5__.i(table.table.name, key);
	return formsFor(wordings, wanted).map((form, index) => {
		const comment = index === 0 && (0,_sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_8__.r)(cells.comment) ? cells.comment : "";
		const texts = wordings.map((wording) => wording.get(form) ?? "");
		const facts = texts.flatMap((text, column) => (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_9__.r)(text) ? [] : [[
			"text",
			languages[column] ?? "",
			form,
			text
		]]);
		const mark = baseline.markOf(comment === "" ? facts : [...facts, ["comment", comment]]);
		return {
			table: scope.names.nameOf(table.table),
			key,
			form,
			comment,
			texts,
			pending: index === 0 ? pending : [],
			mark
		};
	});
}
/** The rows of one key: the forms that it has, and those that its languages' grammars ask for. */
function formsFor(wordings, languages) {
	const present = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(wordings.flatMap((wording) => [...wording.keys()]));
	const plurals = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(present.filter((form) => form !== "").map(_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_10__.s)).flatMap((variable) => {
		const own = present.filter((form) => form !== "" && (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_10__.s)(form) === variable).map(_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_10__.n);
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)([
			...own,
			"other",
			...languages.flatMap((language) => [...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.it)(language)?.keys() ?? []])
		]).sort((a, b) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ot)(a) - (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ot)(b)).map((category) => (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_10__.r)(variable, category));
	});
	return present.includes("") || plurals.length === 0 ? ["", ...plurals] : plurals;
}
// build/cli/export-command.js
/** A shell completes a folder's name with a slash. */
const XLIFF_OUTPUT = /^(.*\.(?:xliff|xlf|xcloc))[/\\]?$/i;
async function runExport(path, { output, dryRun, ...flags }) {
	const finish = (files, keys, outputs) => {
		if (!dryRun) files.forEach(writeExport);
		if (outputs.length === 0) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.i)("There are no keys to export, so nothing was written.");
		else (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.i)(`${dryRun ? "Would export" : "Exported"} ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(keys, "key")} to ${outputs.join(", ")}.`);
	};
	const xliff = XLIFF_OUTPUT.exec(output ?? "")?.[1];
	if (xliff !== void 0) {
		const { exportXliff } = await __webpack_require__.e(/* import() */ 599).then(__webpack_require__.bind(__webpack_require__, 8599));
		const { files, keys, outputs, warnings } = await exportXliff({
			path,
			...flags
		}, xliff);
		printWarnings(warnings);
		finish(files, keys, outputs);
		return;
	}
	const { rows, keys, warnings } = await exportSheet({
		path,
		...flags
	});
	printWarnings(warnings);
	if (output === void 0) process.stdout.write((0,_to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_1__.n)(rows));
	else finish([{
		path: output,
		bytes: await bytesOfExport(rows, output)
	}], keys, [output]);
}
function printWarnings(warnings) {
	for (const warning of warnings) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.r)(`warning: ${warning}`);
}



/***/ }),

/***/ 6873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ openScope)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _table_names_qnx8Gj3p_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28);
/* harmony import */ var _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5067);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4665);




// build/sheets/export-scope.js
async function openScope(options) {
	return new ExportScope(await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.f)(options), options);
}
/** The tables, languages and keys that an export covers, whatever its format. */
var ExportScope = class {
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
		this.names = new _table_names_qnx8Gj3p_js__WEBPACK_IMPORTED_MODULE_1__.t(tables, this.config);
		const chosen = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(options.table?.flatMap((name) => this.names.existing(name)) ?? tables);
		const paths = new Set(chosen.flatMap((table) => table.files.map(({ path }) => path)));
		const isCovered = ({ path }) => options.table ? paths.has(path) : ["table", "catalog"].includes((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.mt)(path) ?? "");
		this.warnings = new Set(files.filter(isCovered).flatMap((file) => readingWarning(file) ?? []));
		const [largest] = chosen.toSorted((a, b) => b.keys.size - a.keys.size);
		if (!largest) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(["there are no tables to export", ...this.warnings].join(". "));
		this.tables = chosen.map((table) => new _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_2__.t(table));
		this.sourceLanguage = new _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_2__.t(largest).sourceLanguage;
		this.asked = (0,_table_names_qnx8Gj3p_js__WEBPACK_IMPORTED_MODULE_1__.n)(options.languages);
	}
	/** The languages that some table is translated into, or should be. */
	get translated() {
		const languages = this.tables.flatMap(({ languages, table, sourceLanguage }) => [...languages, ...table.bundleLanguages].filter((language) => language !== sourceLanguage));
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(languages).sort();
	}
	hasLanguage({ languages, table }, language) {
		return languages.includes(language) || table.bundleLanguages.includes(language);
	}
	/** With `--untranslated`, only a key that one of the languages lacks or has to review. */
	isSelected(table, key, languages) {
		if (!this.options.untranslated) return true;
		const { sourceLanguage } = table;
		const isEmpty = (language) => {
			const value = table.valueOf(key, language);
			return value === void 0 || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(value).every(({ text }) => (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__.r)(text) || text === this.config.filler);
		};
		return (table.held(key, sourceLanguage) ? !isEmpty(sourceLanguage) && this.isToTranslate(table, key) : this.isToTranslate(table, key) || !table.catalog && table.table.reader !== "code") && languages.some((language) => language !== sourceLanguage && (isEmpty(language) || table.awaitsReview(key, language)));
	}
	/** `cause` is a clause. */
	leaveOut(table, key, cause, language) {
		const what = `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)}${language === void 0 ? "" : ` (${language})`}`;
		this.warnings.add(`${what} of ${this.names.nameOf(table.table)} is left out: ${cause}`);
	}
	isToTranslate({ table }, key) {
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.un)(table, this.opened.project.lookups).has(key);
	}
};
function readingWarning({ path, text, faults, legacyEncoding, tableFiles }) {
	const lineAt = (offset) => new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gt(text).positionOf(offset).line;
	const fault = faults.find(({ isHarmless }) => !isHarmless);
	if (fault || !tableFiles?.every(({ isComplete }) => isComplete)) return `${path} could not be read in full, so texts may be missing${fault ? `. Line ${lineAt(fault.offset)}: ${fault.cause}` : ""}`;
	if (!legacyEncoding) return void 0;
	const effect = legacyEncoding.name === "utf-8" ? "some letters are lost" : `it was read as ${legacyEncoding.name}, which may garble letters`;
	return `${path} has a byte that is not UTF-8 on line ${lineAt(legacyEncoding.offset)}, so ${effect}`;
}



/***/ })

};
