export const id = 703;
export const ids = [703];
export const modules = {

/***/ 6427:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ readSheet),
/* harmony export */   c: () => (/* binding */ keepLanguages),
/* harmony export */   i: () => (/* binding */ addCell),
/* harmony export */   l: () => (/* binding */ unknownKey),
/* harmony export */   n: () => (/* binding */ isDamaged),
/* harmony export */   o: () => (/* binding */ isAskedFor),
/* harmony export */   r: () => (/* binding */ wantedKey),
/* harmony export */   s: () => (/* binding */ keepKnownKeys),
/* harmony export */   t: () => (/* binding */ hasLostText)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4665);
/* harmony import */ var _language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8790);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2827);
/* harmony import */ var _header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8092);





// build/sheets/merge/selection.js
/** Takes the other languages out of a delivery. Comments belong to the source language. */
function keepLanguages(delivery, languages) {
	const absent = languages.find((language) => !delivery.languages.has(language));
	if (absent !== void 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`--languages: the ${delivery.kind} has no ${absent}, only ${[...delivery.languages].join(", ")}`);
	for (const [table, keys] of delivery.wanted) for (const wanted of keys.values()) {
		for (const each of [wanted.cells, wanted.states]) for (const language of each.keys()) if (!languages.includes(language)) each.delete(language);
		if (!languages.includes(table.sourceLanguage)) wanted.comment = void 0;
	}
}
/** An import of translations alone adds no key that the app has no use for. */
function keepKnownKeys(table, { wanted }, project, remarks) {
	const keys = wanted.get(table);
	for (const { key, cells, keyCell } of keys?.values() ?? []) {
		if (table.table.keys.has(key) || isAskedFor(table, key, project)) continue;
		if (cells.size > 0) remarks.warn(keyCell, unknownKey(key));
		keys?.delete(key);
	}
}
function unknownKey(key) {
	return `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} is in neither the table nor the code, so it is left out`;
}
const lookupsByKey = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.or)(({ lookups }) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(lookups, ({ key }) => key?.text));
/** Whether the code or the system looks up a key that the table lacks. */
function isAskedFor({ table }, key, project) {
	if (table.reader !== "code") return table.isShown?.(key) !== false;
	return (lookupsByKey(project).get(key) ?? []).some(({ searched, tables, outcome }) => searched.includes(table) || table.files.length === 0 && outcome.kind !== "defined" && tables?.includes(table.name));
}
// build/sheets/layout/sheet.js
const PENDING = /^(needs[ _-]review|new)$/i;
const CONFIRMED = /^(ok|translated|reviewed|done)$/i;
function readSheet(tabs, config, vocabulary, remarks) {
	const sheet = {
		tabs: [],
		unread: [],
		rows: [],
		languages: /* @__PURE__ */ new Set(),
		variables: /* @__PURE__ */ new Map()
	};
	for (const tab of tabs) {
		if (tabs.length > 1 && tab.name.trim().startsWith("-")) continue;
		const header = (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__.n)(tab.rows, vocabulary);
		if (!header) {
			if (tab.rows.some((cells) => !cells.every(_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.r))) sheet.unread.push(tab);
			continue;
		}
		const reading = {
			sheet,
			tab,
			header,
			config,
			vocabulary,
			remarks
		};
		checkColumns(reading);
		if (header.kind === "texts") readTexts(reading);
		else readVariables(reading);
		sheet.tabs.push(withoutUnread(tab, header));
	}
	if (sheet.languages.size === 0) throw noHeader(tabs);
	return sheet;
}
/** Keeps `cell` under `name`, unless another text is there already. */
function addCell(cells, name, cell, what, remarks) {
	const earlier = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(cells, name, () => cell);
	if (earlier.text !== cell.text) remarks.fault(cell, `${what()} has another text in ${(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.i)(earlier)}. Keep one of the two`);
}
function noHeader(tabs) {
	const first = tabs.flatMap(({ rows }) => rows.find((cells) => cells.filter((cell) => !(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.r)(cell)).length > 1) ?? []);
	const found = first.length > 0 ? ` It starts with ${first.slice(0, 6).map(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n).join(", ")}.` : "";
	return new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`the sheet has no header with "key" and a language, such as "key, en, fr".${found} sheets.columns can name other headers`);
}
function checkColumns({ tab, header, vocabulary, remarks }) {
	const body = tab.rows.slice(header.row + 1);
	const width = body.reduce((most, cells) => Math.max(most, cells.length), 0);
	for (let column = 0; column < width; column++) {
		const meaning = header.columns[column] ?? { role: "unknown" };
		const title = tab.rows[header.row]?.[column] ?? "";
		const place = {
			tab,
			row: header.row,
			column
		};
		const texts = () => body.map((cells) => cells[column] ?? "").filter((text) => !(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.r)(text));
		if (meaning.role === "unknown") {
			const cause = (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.r)(title) ? "the column has no header" : `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(title)} is no language or known header`;
			if (texts().length > 0) remarks.warn(place, `${cause}, so it is left out. To say so, start its header with -`);
		} else if (meaning.role === "language") {
			if ([
				"id",
				"no",
				"nr"
			].includes(meaning.language) && !vocabulary.languages.has(meaning.language) && texts().length > 0 && texts().every((text) => /^\s*\d+\.?\s*$/.test(text))) remarks.fault(place, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(title)} is a language code, but the column holds numbers. Start its header with -`);
		} else if (![
			"ignored",
			"comment",
			"form",
			"state",
			"mark"
		].includes(meaning.role) && (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__.t)(header, meaning.role) < column) remarks.fault(place, `it is the second ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(meaning.role)} column. Start one header with -`);
	}
}
/** Nothing for a blank cell, or an absent column. */
function cellAt({ tab, remarks }, row, column) {
	const cause = tab.unreadable?.size && column >= 0 ? tab.unreadable.get((0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.t)(row, column)) : void 0;
	if (cause !== void 0) remarks.fault({
		tab,
		row,
		column
	}, cause);
	const text = tab.rows[row]?.[column] ?? "";
	return (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.r)(text) ? void 0 : {
		tab,
		row,
		column,
		text: (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.o)((0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.a)(text))
	};
}
function readTexts(reading) {
	const { sheet, tab, header, config, remarks } = reading;
	const languages = header.columns.flatMap((each, column) => each.role === "language" ? {
		...each,
		column
	} : []);
	for (const { language } of languages) sheet.languages.add(language);
	const keyColumn = (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__.t)(header, "key", "full key");
	const hasPrefix = config.tabs === "prefixes" && header.columns[keyColumn]?.role === "key";
	const prefix = tab.name.trim() + (config.separator ?? "_");
	const ownTable = config.tabs === "tables" ? {
		tab,
		row: header.row,
		column: keyColumn,
		text: tab.name
	} : void 0;
	const titles = tab.rows[header.row] ?? [];
	let above;
	for (let row = header.row + 1; row < tab.rows.length; row++) {
		const isHeader = (column) => tab.rows[row]?.[column] === titles[column];
		if (isHeader(keyColumn) && languages.every(({ column }) => isHeader(column))) continue;
		const at = (role) => cellAt(reading, row, (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__.t)(header, role));
		const texts = languages.flatMap(({ language, column }) => {
			const cell = cellAt(reading, row, column);
			return cell ? [[language, cell]] : [];
		});
		const form = formIn(at("plural"), remarks);
		if (form === void 0) continue;
		const written = cellAt(reading, row, keyColumn);
		const owner = !written && form !== "" ? above : void 0;
		const key = written && hasPrefix ? {
			...written,
			text: prefix + written.text.trim()
		} : written ?? owner?.key;
		if (key) {
			const table = at("table") ?? owner?.table ?? ownTable;
			const confirmed = confirmedIn(reading, row);
			above = {
				key,
				table,
				form,
				comment: at("comment"),
				texts,
				confirmed,
				mark: at("mark")?.text
			};
			sheet.rows.push(above);
		} else if (texts.length > 0) remarks.warn({
			tab,
			row,
			column: keyColumn
		}, "the row has no key, and is left out");
	}
}
function confirmedIn(reading, row) {
	return reading.header.columns.flatMap((each, column) => {
		if (each.role !== "state") return [];
		const cell = cellAt(reading, row, column);
		if (!cell || PENDING.test(cell.text.trim())) return [];
		if (CONFIRMED.test(cell.text.trim())) return each.language;
		reading.remarks.warn(cell, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(cell.text)} is no state, and confirms nothing. Write "ok" to confirm the text`);
		return [];
	});
}
function formIn(cell, remarks) {
	if (!cell) return "";
	const [, variable, written = ""] = /^(?:(\w+)\s*[:.]\s*)?(\w+)$/.exec(cell.text.trim()) ?? [];
	const category = written.toLowerCase();
	if ((0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.i)(category)) return (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.r)(variable, category);
	remarks.fault(cell, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(cell.text)} is none of the plural categories ${_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rt.join(", ")}`);
}
function readVariables(reading) {
	const { sheet, tab, header, vocabulary, remarks } = reading;
	let name;
	for (let row = header.row + 1; row < tab.rows.length; row++) {
		const [variable, written] = ["variable", "lang"].map((role) => cellAt(reading, row, (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__.t)(header, role)));
		name = variable?.text.trim().replace(/^\$\{(.*)\}$/, "$1") ?? name;
		const forms = header.columns.flatMap((each, column) => {
			if (each.role !== "form") return [];
			const cell = cellAt(reading, row, column);
			return cell ? {
				category: each.category,
				cell
			} : [];
		});
		if (forms.length === 0) continue;
		const language = written && (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__.r)(written.text, vocabulary);
		if (name === void 0 || !_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.t.test(name)) {
			const place = {
				tab,
				row,
				column: (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__.t)(header, "variable")
			};
			remarks.fault(place, "a variable needs a name of letters from A to Z, digits and _");
		} else if (language === void 0) remarks.fault({
			tab,
			row,
			column: (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_4__.t)(header, "lang")
		}, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(written?.text ?? "")} is not a language`);
		else {
			const byLanguage = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(sheet.variables, name, () => /* @__PURE__ */ new Map());
			const cells = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(byLanguage, language, () => /* @__PURE__ */ new Map());
			const what = `the variable ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(name)}`;
			for (const { category, cell } of forms) addCell(cells, category, cell, () => what, remarks);
		}
	}
}
function withoutUnread(tab, header) {
	const rows = tab.rows.map((cells, row) => header.columns.map(({ role }, column) => {
		return row === header.row || row > header.row && ![
			"ignored",
			"unknown",
			"mark"
		].includes(role) ? (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.a)(cells[column] ?? "") : "";
	}));
	return {
		name: tab.name,
		rows
	};
}
// build/sheets/merge/delivery.js
function wantedKey({ table }, key, keyCell) {
	const baseline = new _language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_2__.i(table.name, key);
	return {
		key,
		keyCell,
		comment: void 0,
		cells: /* @__PURE__ */ new Map(),
		states: /* @__PURE__ */ new Map(),
		baseline,
		outdated: /* @__PURE__ */ new Set()
	};
}
// build/sheets/merge/damage.js
const FORMULA_ERROR = /^(#(REF!|NAME\?|VALUE!|DIV\/0!|N\/A|NUM!|NULL!|ERROR!|SPILL!)|Err:5\d\d)$/;
/** What Windows-1252 makes of the two bytes of a common letter in UTF-8. */
const MISREAD_UTF8 = /[ÃÐÑ](?![®»])[\u00A1-\u00BF]|â€/;
const CONTROL = /(?![\t\n])\p{Cc}/u;
/**
* Whether a changed cell shows what a spreadsheet did to it, and not what a translator meant.
* `before` is the cell as it was exported.
*/
function isDamaged(cell, before, config, remarks) {
	const { text } = cell;
	if (hasLostText(cell, before, remarks)) return true;
	if (isReformatted(text, before)) {
		remarks.warn(cell, `the spreadsheet seems to have turned ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(before)} into ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(text)}, so it is left as it was`);
		return true;
	}
	if (!config.escapes && text.includes("\\n") && !before.includes("\\n")) remarks.warn(cell, "users will see \\n as it is typed. Break the line in the cell, or set sheets.escapes");
	if (CONTROL.test(text) && !CONTROL.test(before)) remarks.warn(cell, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(text)} has a control character`);
	return false;
}
/** Whether the text was garbled on its way, which is a fault. */
function hasLostText(cell, before, remarks) {
	const cause = causeOfLoss(cell, before);
	if (cause !== void 0) remarks.fault(cell, cause);
	return cause !== void 0;
}
function causeOfLoss({ text, tab }, before) {
	if (FORMULA_ERROR.test(text.trim())) return `it shows the formula error ${text.trim()}`;
	const isNew = (pattern) => pattern.test(text) && !pattern.test(before);
	const remedy = tab.isText ? "Ask for the file in UTF-8" : void 0;
	if (isNew(MISREAD_UTF8)) return `its letters are garbled, as when UTF-8 is opened in another encoding. ${remedy ?? "Export as xlsx"}`;
	const isAllLost = /\?{2}/.test(text) && !/\p{L}/u.test(text.replace(/%\S+|<\S+>/g, "")) && /\?{3}|\?\s+\?/.test(text);
	return isNew(/\uFFFD/) || hasLostLetters(text, before) || isAllLost && !before.includes("??") && text.trim() !== "???" ? `it has lost letters, as when a file is saved in an encoding that lacks them. ${remedy ?? "Save it as xlsx or \"CSV UTF-8\""}` : void 0;
}
function hasLostLetters(text, before) {
	const masked = (pattern) => before.replace(pattern, "?");
	if (!text.includes("?") || masked(/[?\P{ASCII}]/gu) === before) return false;
	const [now, earlier] = [Array.from(text), Array.from(before)];
	const isLost = (character, index) => now[index] === "?" && /[\p{L}\p{M}\p{So}]/u.test(character) && character > "";
	const isKept = (character, index) => now[index] === character || now[index] === "?" && character > "";
	return now.length === earlier.length && earlier.every(isKept) && earlier.some(isLost);
}
/** Opening a CSV file drops a leading apostrophe and the zeros of a number, and capitalizes `true`. */
function isReformatted(text, before) {
	if (before === `'${text}` && text.includes("'")) return true;
	if (/^(TRUE|FALSE)$/.test(text)) return before.toUpperCase() === text;
	return /^\s*\+?\d+(\.\d+)?\s*$/.test(before) && text === String(Number(before));
}



/***/ }),

/***/ 2703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runImport: () => (/* binding */ runImport)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7146);
/* harmony import */ var _changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8097);
/* harmony import */ var _checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6183);
/* harmony import */ var _table_names_qnx8Gj3p_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4665);
/* harmony import */ var _damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6427);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2827);
/* harmony import */ var _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5396);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7975);
/* harmony import */ var _header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8092);
/* harmony import */ var _to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7765);
/* harmony import */ var _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5067);
/* harmony import */ var _signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(2390);
/* harmony import */ var _value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(6815);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(5648);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(7598);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(8500);
/* harmony import */ var _sheet_text_WKHN_MIz_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(9000);





















// build/sheets/remarks.js
const MAX_LISTED = 10;
/** What an import has to say. One fault keeps it from writing anything. */
var Remarks = class {
	faults = /* @__PURE__ */ new Set();
	warnings = /* @__PURE__ */ new Set();
	/** Warnings that account for keys one by one, so that none may be cut from the list. */
	named = /* @__PURE__ */ new Set();
	fault(place, cause) {
		this.faults.add(sentence(place, cause));
	}
	warn(place, cause) {
		this.warnings.add(sentence(place, cause));
	}
	name(place, cause) {
		this.named.add(sentence(place, cause));
	}
};
function listOf(keys) {
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.n)(keys.map(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n), MAX_LISTED);
}
function sentence(place, cause) {
	return place ? `${(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.i)(place)}: ${cause}` : cause;
}
// build/sheets/merge/cautions.js
/** Tells of the changes that are valid, but may not be meant. */
function warnOfChanges(changes, delivery, project, remarks) {
	for (const change of changes) {
		const wanted = delivery.wanted.get(change.table) ?? /* @__PURE__ */ new Map();
		warnOfTexts(change, wanted, delivery, remarks);
		warnOfNewKeys(change, wanted, project, remarks);
	}
	warnOfTwins(changes, project, remarks);
}
function warnOfTexts({ table, keys }, wanted, delivery, remarks) {
	for (const { key, values } of keys) {
		const { baseline, outdated } = wanted.get(key) ?? {};
		for (const [language, { cells }] of values) {
			const [first] = cells.values();
			if (language !== table.sourceLanguage) {
				const cause = `the source text of ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} was reworded after the export, so review this translation`;
				if (first && outdated?.has(language)) remarks.warn(first, cause);
			} else if (!baseline?.exists) {
				const present = delivery.shown(table, key).in(language);
				for (const [form, cell] of cells) {
					const before = present.get(form) ?? present.get("other") ?? [...present.values()][0];
					if (before !== void 0 && before !== cell.text) remarks.name(cell, `it changes the source text of ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} from ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(before)} to ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(cell.text)}`);
				}
			}
		}
	}
}
function warnOfNewKeys({ table, keys }, wanted, project, remarks) {
	const { name, keys: known } = table.table;
	const added = keys.map(({ key }) => key).filter((key) => !known.has(key) && !(0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__.o)(table, key, project));
	const names = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ar)(() => new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.dt(known));
	const withoutDigits = (key) => key.replace(/\d+/g, "");
	for (const key of added) {
		const near = names().nearestTo(key, Math.min(1, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.pt)(key.length)))?.name;
		if (near !== void 0 && withoutDigits(near) !== withoutDigits(key)) remarks.warn(wanted.get(key)?.keyCell, `the key ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} is new. Is it a slip for ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(near)}?`);
	}
	if (added.length > 0 && project.lookups.some(({ searched }) => searched.includes(table.table))) remarks.name(void 0, `these keys are new to ${name}, and no code names them yet: ${listOf(added)}`);
}
function warnOfTwins(changes, project, remarks) {
	const known = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(project.tables.flatMap(({ files }) => files.flatMap(({ language }) => language ?? [])));
	for (const { values } of changes.flatMap(({ keys }) => keys)) for (const [language, { cells }] of values) {
		if (known.includes(language)) continue;
		const twin = known.find((other) => likeliestLocale(other) === likeliestLocale(language));
		known.push(language);
		if (twin !== void 0) remarks.warn([...cells.values()][0], `${language} becomes a new language beside ${twin}. If they are one, set sheets.columns to { ${language}: ${twin} }`);
	}
}
/** The same for `fr` and `fr-FR`, `zh-CN` and `zh-Hans`, or `iw` and `he`, but not for `fr-CA`. */
function likeliestLocale(language) {
	try {
		return new Intl.Locale(language.replace(/^no\b/, "nb")).maximize().baseName;
	} catch {
		return language;
	}
}
// build/sheets/merge/new-faults.js
const JUDGES = [
	_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sn,
	_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.lt,
	_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.et
];
/**
* Tells what the check would newly say of the imported texts, at the cells that cause it. What the tables already
* had wrong is not the sheet's fault.
*/
function reportNewFaults(changes, { before, after }, remarks) {
	const changed = changes.flatMap(({ table, keys }) => keys.map((change) => ({
		table,
		...change
	})));
	const byKey = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(changed, ({ key }) => key);
	const found = problemsIn(after).filter(({ problem }) => byKey.has(problem.key ?? ""));
	if (found.length === 0) return;
	const known = new Set(problemsIn(before).map(identityOf));
	const owners = new Map(after.project.tables.flatMap((table) => table.files.map(({ path }) => [path, (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.i)(table)])));
	for (const each of found.filter((problem) => !known.has(identityOf(problem)))) {
		const { problem, rule, ruleSeverity } = each;
		const owner = owners.get(problem.place.path);
		const change = byKey.get(problem.key ?? "")?.find(({ table }) => owner === void 0 ? table.table.name === problem.table : (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.i)(table.table) === owner);
		if (!change) continue;
		const { table, key, values } = change;
		const [own, source] = [values.get(problem.languages?.[0] ?? ""), values.get(table.sourceLanguage)];
		const cell = cellOf(problem, (own ?? source)?.cells);
		if (!cell) continue;
		const cause = (own ? "" : `it no longer fits ${problem.place.path}: `) + (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Qn)(problem.message);
		const isStray = rule === _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sn && hasArguments(own?.value) && !hasArguments(key) && !hasArguments(source?.value ?? table.valueOf(key, table.sourceLanguage));
		if ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Y)(each) === "error" || isStray && ruleSeverity === "error") remarks.fault(cell, cause);
		else remarks.warn(cell, cause);
	}
}
function problemsIn(opened) {
	const others = _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Z.filter((rule) => !JUDGES.includes(rule)).map(({ name }) => [name, "off"]);
	const config = {
		...opened.config,
		rules: {
			...opened.config.rules,
			...Object.fromEntries(others)
		}
	};
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.K)({
		...opened,
		config
	}, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.u)(opened));
}
function identityOf({ rule, problem: { place, key, languages, message } }) {
	return JSON.stringify([
		rule.name,
		place.path,
		key,
		languages,
		message
	]);
}
/** The cell of the plural form that the message names. */
function cellOf({ message }, cells) {
	const named = message.flatMap((part) => typeof part === "string" ? [] : part.quoted);
	const forms = [...cells ?? []];
	const isNamed = (form) => [(0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.n)(form), (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.s)(form)].every((name) => name === void 0 || named.includes(name));
	return (forms.find(([form]) => isNamed(form)) ?? forms[0])?.[1];
}
function hasArguments(value) {
	return value !== void 0 && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Sn)(value).length > 0;
}
// build/sheets/merge/prune.js
/** Of the keys that the sheet lacks, those that the app can do without. The others are named. */
function spareKeys(table, absent, project, remarks) {
	if (absent.length === 0) return [];
	const unused = new Set(project.unused().keys.flatMap((each) => each.table === table ? each.key : []));
	return absent.filter((key) => {
		const use = unused.has(key) ? void 0 : useOf(table, key, project);
		if (use !== void 0) remarks.name(void 0, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} is not in the sheet, but ${use}, so it stays in ${table.name}. --force removes it`);
		return use === void 0;
	});
}
function useOf(table, key, project) {
	const [reader] = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.dn)(table, project.lookups).get(key) ?? [];
	if (reader) return `${(reader.literal ?? reader.call).path} looks it up`;
	if (table.reader !== "code") return table.isShown?.(key) === false ? void 0 : "the system looks it up";
	return project.lookups.length > 0 && (table.sourceEntries.has(key) || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ln)(table)?.details.has(key)) || project.mentions().has(key, false) ? "the code may look it up" : void 0;
}
// build/sheets/merge/broken-table.js
/**
* A `.strings` file with a syntax error takes no new entries, as the app might never see them. Rewording one that
* is whole makes nothing worse, so that need not wait for the cure. Nothing for any other edit.
*/
async function rewordBroken(file, edits) {
	const rewordings = edits.filter((edit) => edit.kind === "set");
	if (!file.path.endsWith(".strings") || rewordings.length < edits.length) return void 0;
	const change = await (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_10__.r)(file, async (text) => {
		const content = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Bt)(text);
		const entries = new Map(content.entries.map((entry) => [entry.key, entry]));
		if (!rewordings.every(({ key }) => entries.get(key)?.end !== void 0)) return text;
		const reworded = (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_10__.o)(content, rewordings);
		const expected = new Map([...textsOf(content), ...rewordings.map(({ key, value }) => [key, value])]);
		const found = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Bt)(reworded);
		return found.faults.length === content.faults.length && (0,node_util__WEBPACK_IMPORTED_MODULE_11__.isDeepStrictEqual)(textsOf(found), expected) ? reworded : text;
	});
	return change.after === change.before ? void 0 : change;
}
function textsOf({ entries }) {
	return new Map(entries.map(({ key, text }) => [key, text]));
}
// build/sheets/merge/review.js
/** The states that a catalog's translations of one key take, where those change. */
function newStates(table, wanted, { key, values }, confirmsAll) {
	const { sourceLanguage } = table;
	const isReworded = values.has(sourceLanguage) && table.valueOf(key, sourceLanguage) !== void 0;
	const states = /* @__PURE__ */ new Map();
	for (const language of /* @__PURE__ */ new Set([...table.languages, ...values.keys()])) {
		if (language === sourceLanguage) continue;
		const said = wanted.states.get(language) ?? (confirmsAll ? "translated" : void 0);
		const isOutdated = wanted.outdated.has(language);
		const isConfirmed = said === "translated" && wanted.cells.has(language) && !isOutdated;
		const held = table.held(key, language);
		const present = held?.entry.state ?? "translated";
		if (values.has(language)) {
			if (isOutdated || said === "needs_review") states.set(language, "needs_review");
			else if (isConfirmed && present !== "translated") states.set(language, "translated");
		} else if (!held) continue;
		else if (isConfirmed) {
			if (present !== "translated") states.set(language, "translated");
		} else if (isReworded && !["new", "needs_review"].includes(present)) states.set(language, "needs_review");
	}
	return states;
}
// build/sheets/merge/table-changes.js
function changeOf(table, delivery, { confirmsAll, pruned }) {
	const isCatalog = table.table.files.length === 0 ? delivery.wantsCatalog(table) : table.catalog !== void 0;
	return {
		table,
		isCatalog,
		keys: Array.from(delivery.wanted.get(table)?.values() ?? [], (wanted) => {
			const change = delivery.merge(table, isCatalog, wanted);
			const states = isCatalog ? newStates(table, wanted, change, confirmsAll) : /* @__PURE__ */ new Map();
			return {
				...change,
				states
			};
		}).filter(({ values, comment, states }) => values.size + states.size > 0 || comment !== void 0),
		pruned
	};
}
/** The new bytes of every file of the tables that changes. */
async function fileChangesOf(changes, opened, remarks) {
	const paths = new Set(opened.tree.paths);
	const files = [];
	for (const change of changes) for (const [path, edits] of editsOf(change, opened)) try {
		const bytes = paths.has(path) ? opened.tree.read(path) : void 0;
		if (!bytes) assertFree(path, opened);
		files.push(await edited({
			path,
			bytes,
			sourceLanguage: change.table.sourceLanguage
		}, edits, remarks));
	} catch (error) {
		throw error instanceof _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_10__.l || error instanceof Error && "code" in error ? new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot change ${path}: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.At)(error)}. Nothing was written`) : error;
	}
	const real = files.filter(_changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_4__.t);
	assertDistinct(real, opened.options.path);
	return real;
}
async function edited(file, edits, remarks) {
	try {
		return await (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_10__.n)(file, edits);
	} catch (error) {
		const change = error instanceof _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_10__.l ? await rewordBroken(file, edits) : void 0;
		if (!change) throw error;
		remarks.warn(void 0, `the app may not see the new texts of ${file.path}: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.At)(error)}`);
		return change;
	}
}
/** A new file must be one that the next run reads, or that run would write over it. */
function assertSeen(path, { config }) {
	if ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.U)((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.H)(config.exclude ?? []))(path, false)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot write ${path}: it is excluded from the check`);
}
function assertFree(path, opened) {
	assertSeen(path, opened);
	if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(opened.options.path, path))) throw new _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_10__.l("git ignores it, so it was not read");
}
/** One language's folder may be a link to another's. */
function assertDistinct(changes, root) {
	const existing = changes.filter(({ before }) => before);
	for (const [first, ...others] of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(existing, ({ path }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(root, path))).values()) {
		const other = others.find(({ after }) => !first?.after.equals(after));
		if (first && other) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${first.path} and ${other.path} are one file, but the sheet changes them differently`);
	}
}
function editsOf(change, opened) {
	const { table, isCatalog, keys, pruned } = change;
	const edits = /* @__PURE__ */ new Map();
	const add = (path, edit) => void (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(edits, path, () => []).push(edit);
	const folders = /* @__PURE__ */ new Map();
	const pathFor = (key, language, value) => {
		const held = table.held(key, language)?.file.path;
		if (held?.endsWith(".xcstrings")) return held;
		if (isCatalog && held === void 0) return table.catalog?.path ?? `${(0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.i)(table.table)}.xcstrings`;
		const extension = typeof value === "string" ? ".strings" : ".stringsdict";
		if (held?.endsWith(extension) || held?.endsWith(".stringsdict")) return held;
		const folder = held === void 0 ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(folders, language, () => folderFor(table, language, opened)) : node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(held);
		return node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, table.table.name + extension);
	};
	for (const { key, values, comment, states } of keys) {
		const { sourceLanguage } = table;
		for (const [language, { value }] of values) {
			const path = pathFor(key, language, value);
			const kept = path === table.held(key, language)?.file.path ? void 0 : table.commentOf(key);
			add(path, {
				kind: "set",
				key,
				language,
				value,
				comment: language === sourceLanguage ? comment ?? kept : void 0,
				extractionState: "manual"
			});
		}
		for (const [language, state] of states) {
			const path = pathFor(key, language, "");
			if (path.endsWith(".xcstrings")) add(path, {
				kind: "set",
				key,
				language,
				value: void 0,
				state
			});
		}
		const source = table.valueOf(key, sourceLanguage);
		if (comment === void 0 || values.has(sourceLanguage) || source === void 0) continue;
		add(pathFor(key, sourceLanguage, source), {
			kind: "set",
			key,
			value: isCatalog ? void 0 : source,
			comment
		});
	}
	for (const key of pruned) {
		const holders = table.table.files.filter((file) => file.offsetOf(key) !== void 0 || file.entryOf(key));
		for (const path of new Set(holders.map((file) => file.path))) add(path, {
			kind: "remove",
			key
		});
	}
	return edits;
}
/** The language's folder as the project spells it, such as `pt_BR.lproj` or `Base.lproj`. */
function folderFor(table, language, { project }) {
	const { folder } = table.table;
	const neighbours = project.tables.flatMap((each) => each.folder === folder ? each.files : []);
	const model = table.filesOf(language)[0] ?? neighbours.find(({ path }) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ht)(path) === language);
	return model ? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(model.path) : node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, `${language}.lproj`);
}
// build/sheets/merge/three-way.js
/** Takes out of a delivery all that the translators did not change, so that it undoes no work done since the export. */
function keepEditsOnly(delivery, prefer, remarks) {
	const merging = {
		prefer,
		remarks,
		overtaken: /* @__PURE__ */ new Set()
	};
	for (const [table, keys] of delivery.wanted) for (const wanted of keys.values()) {
		const { key, keyCell, baseline } = wanted;
		if (!baseline.exists) {
			if (wanted.outdated.size > 0) keepNewerTranslations(wanted, delivery.shown(table, key), merging);
		} else if (table.table.keys.has(key) || delivery.kind === "XLIFF") mergeKey(table, wanted, delivery.shown(table, key), merging);
		else {
			remarks.warn(keyCell, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} was removed from the app after the export, so it is left out`);
			keys.delete(key);
		}
	}
	if (merging.overtaken.size > 0) remarks.warn(void 0, `the app changed these keys after the export, and its texts are kept: ${listOf([...merging.overtaken])}`);
}
function mergeKey(table, wanted, shown, merging) {
	const { key, baseline } = wanted;
	const { prefer, remarks, overtaken } = merging;
	const isTaken = (cell, present, factOf, what) => {
		if (cell.text === present) return true;
		if (baseline.has(factOf(cell.text))) {
			overtaken.add(key);
			return false;
		}
		if ((0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.r)(present) || baseline.has(factOf(present)) || prefer === "import") return true;
		const cause = `conflict: ${what} was changed to ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(cell.text)} here, and to ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(present)} in the app`;
		if (prefer === "app") remarks.warn(cell, `${cause}, which is kept`);
		else remarks.fault(cell, `${cause}. Make them agree, or choose with --prefer import or --prefer app`);
		return false;
	};
	for (const [language, cells] of wanted.cells) {
		const present = shown.in(language);
		for (const [form, cell] of cells) {
			const factOf = (text) => [
				"text",
				language,
				form,
				text
			];
			if (isTaken(cell, present.get(form) ?? "", factOf, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} (${language})`)) continue;
			cells.delete(form);
			if (language !== table.sourceLanguage) wanted.states.delete(language);
		}
		if (cells.size === 0) wanted.cells.delete(language);
	}
	const { comment } = wanted;
	const factOf = (text) => ["comment", text.trim()];
	if (comment && !isTaken(comment, shown.comment, factOf, `the comment of ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)}`)) wanted.comment = void 0;
}
/** Without a mark, nothing tells who changed a translation. That of an earlier source text is likely the older one. */
function keepNewerTranslations(wanted, shown, { prefer, remarks }) {
	if (prefer === "import") return;
	for (const [language, cells] of wanted.cells) {
		const present = shown.in(language);
		const [, cell] = [...cells].find(([form, { text }]) => text !== present.get(form)) ?? [];
		if (!cell || !wanted.outdated.has(language) || [...present.values()].every(_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.r)) continue;
		remarks.warn(cell, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(wanted.key)} (${language}) translates another source text than the app has now, so the app's translation is kept. --prefer import replaces it`);
		wanted.cells.delete(language);
	}
}
// build/sheets/notation/from-cells.js
const ESCAPES = {
	n: "\n",
	t: "	",
	"\"": "\"",
	"\\": "\\"
};
/** The text for the table. `variable` is the one that the cell is a form of. */
function textOfCell(cell, variable, notation) {
	const { config, signature, variables } = notation;
	const plain = (text) => config.escapes ? text.replace(/\\([nt"\\])/g, (_, letter) => ESCAPES[letter] ?? "") : text;
	if (!config["readable-placeholders"]) return withVariables(plain(cell.text), notation);
	const text = (0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_15__.c)(cell.text, signature.length > 0 ? variables : /* @__PURE__ */ new Set()).map((part) => {
		if (typeof part !== "string") return specifierFor(part, cell, variable, notation);
		return signature.length > 0 ? literal(plain(part), cell, variable, notation) : plain(part);
	}).join("");
	return signature.length > 0 ? text : withVariables(text, notation);
}
/** Text between placeholders. It is formatted, so its percent signs are doubled. */
function literal(text, cell, variable, { remarks }) {
	if ((0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_15__.n)(text)) {
		if (variable === void 0) remarks.fault(cell, "it has a format specifier, where the source text has named placeholders. Use the name");
		return text;
	}
	return text.replace(/%%?/g, "%%");
}
function specifierFor(token, cell, variable, notation) {
	const { signature, positions, remarks, isCatalog } = notation;
	const { name } = token;
	const index = signature.findIndex((each) => each.name === name);
	const position = index >= 0 ? index + 1 : positions.get(token.isVariable ? name : "");
	const type = token.type === void 0 ? void 0 : (0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_15__.l)(token.type);
	if (token.type !== void 0 && type === void 0) remarks.fault(cell, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(token.type)} is not a type. Use text, int, float, or a specifier such as .2f`);
	if (variable !== void 0 && !token.isVariable && (index < 0 || name === variable)) {
		const own = signature.find((each) => each.name === variable)?.type ?? "lld";
		return isCatalog && (type ?? own) === own ? "%arg" : `%${type ?? own}`;
	}
	if (position !== void 0) {
		if (token.isVariable) return signature.length === 1 ? `%#@${name}@` : `%${position}$#@${name}@`;
		return `%${position}$${type ?? signature[position - 1]?.type ?? ""}`;
	}
	const known = signature.map((each) => `<${each.name}>`).join(", ");
	remarks.fault(cell, `the source text has no placeholder ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(name)}${known && `, only ${known}`}. Names are not translated; write \\< for a plain bracket`);
	return "";
}
/** Turns `${files}` into `%#@files@`, and numbers the specifiers if it does not stand where its argument does. */
function withVariables(text, { variables, positions }) {
	const format = text.replace(_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_15__.o, (token, name) => variables.has(name) ? `%#@${name}@` : token);
	if (format === text) return text;
	const specifiers = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.jn)(format).filter((specifier) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.On)(specifier, format));
	const given = /* @__PURE__ */ new Map();
	const fixed = specifiers.map((specifier) => {
		if (specifier.isNumbered) return specifier.position;
		const position = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn)(specifier) ? positions.get(specifier.name ?? "") : void 0;
		return position !== void 0 && position <= Math.max(specifiers.length, positions.size) ? position : void 0;
	});
	let next = 0;
	const wanted = specifiers.map((specifier, index) => {
		const name = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn)(specifier) ? specifier.name : void 0;
		let position = fixed[index] ?? given.get(name ?? "");
		while (position === void 0) position = fixed.includes(++next) ? void 0 : next;
		if (name !== void 0) given.set(name, position);
		return position;
	});
	if (specifiers.every(({ isNumbered }, index) => !isNumbered && wanted[index] === index + 1)) return format;
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pn)(format, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.An)(specifiers, (specifier) => wanted[specifiers.indexOf(specifier)] ?? 1));
}
// build/sheets/merge/key-merge.js
/** Compares the cells of one key with its table, and works out the new values. */
var KeyMerge = class {
	table;
	isCatalog;
	wanted;
	context;
	shown;
	values = /* @__PURE__ */ new Map();
	signature;
	constructor(table, isCatalog, wanted, context) {
		this.table = table;
		this.isCatalog = isCatalog;
		this.wanted = wanted;
		this.context = context;
		this.shown = new _to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_13__.t(table, wanted.key, context.config);
		this.signature = this.shown.signature;
	}
	run() {
		const { sourceLanguage } = this.table;
		if (!this.hasFault(() => this.merge(sourceLanguage))) {
			for (const language of this.wanted.cells.keys()) if (language !== sourceLanguage) this.merge(language);
		}
		this.fill();
		return {
			key: this.wanted.key,
			values: this.values,
			comment: this.newComment()
		};
	}
	get source() {
		const { table, wanted } = this;
		return this.values.get(table.sourceLanguage)?.value ?? table.valueOf(wanted.key, table.sourceLanguage);
	}
	get hasNewSignature() {
		return !(0,node_util__WEBPACK_IMPORTED_MODULE_11__.isDeepStrictEqual)(this.signature, this.shown.signature);
	}
	hasFault(step) {
		const { faults } = this.context.remarks;
		const before = faults.size;
		step();
		return faults.size > before;
	}
	merge(language) {
		const { table, isCatalog } = this;
		const { key } = this.wanted;
		const { config, remarks } = this.context;
		const shown = this.shown.in(language);
		const cells = this.cellsIn(language, shown);
		if (this.hasFault(() => this.addVariables(cells, language, shown))) return;
		const isEdited = ([form, { text }]) => text !== shown.get(form);
		const edited = [...cells].filter(isEdited);
		const [, first] = (this.hasNewSignature ? [...cells] : edited)[0] ?? [];
		if (!first) return;
		const obstacle = table.whyNoCells(key, language);
		if (obstacle !== void 0) {
			remarks.warn(first, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} is left as it is: ${obstacle}`);
			return;
		}
		if (edited.some(([form, cell]) => (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__.n)(cell, shown.get(form) ?? "", config, remarks))) return;
		const isSource = language === table.sourceLanguage;
		const earlier = table.valueOf(key, language);
		const positions = new Map([...(0,_value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_16__.r)(earlier), ...(0,_value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_16__.r)(this.source)]);
		const variables = /* @__PURE__ */ new Set([...[...cells.keys()].flatMap((form) => (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.s)(form) ?? []), ...positions.keys()]);
		if (isSource && config["readable-placeholders"]) {
			const isPlural = [...cells.keys()].some(_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.i);
			const whole = new Map([...shown].filter(([form]) => (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.i)(form) === isPlural));
			for (const [form, { text }] of cells) whole.set(form, text);
			this.signature = (0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_15__.r)(whole, variables, {
				source: earlier,
				signature: this.shown.signature
			});
		}
		const { signature } = this;
		const changed = new Map(this.hasNewSignature ? cells : edited);
		const notation = {
			config,
			remarks,
			signature,
			variables,
			positions,
			isCatalog
		};
		const texts = new Map([...changed].map(([form, cell]) => [form, textOfCell(cell, (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.s)(form), notation)]));
		const position = (0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_15__.t)(signature, this.source);
		const count = position === void 0 ? void 0 : {
			position,
			type: signature[position - 1]?.type ?? ""
		};
		const built = signature.length > 0 && !count && [...texts.keys()].some(_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.i) ? new _value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_16__.t("it is not clear which placeholder picks the plural form. Call it <count>") : (0,_value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_16__.n)(texts, {
			earlier,
			source: isSource ? void 0 : this.source,
			count,
			isCatalog
		});
		const value = isCatalog || built instanceof _value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_16__.t ? built : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cn)(built, table.valueOf(key, table.sourceLanguage));
		if (value instanceof _value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_16__.t) remarks.fault(first, value.cause);
		else if (!this.context.prune && losesForms(earlier, value)) {
			remarks.warn(first, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} has plural forms that the sheet lacks, so it is left as it is. --prune replaces it`);
			if (isSource) this.signature = this.shown.signature;
		} else if (!(0,node_util__WEBPACK_IMPORTED_MODULE_11__.isDeepStrictEqual)(value, earlier)) this.values.set(language, {
			value,
			cells: changed
		});
	}
	cellsIn(language, shown) {
		const { remarks } = this.context;
		const cells = new Map(this.wanted.cells.get(language));
		if ([...cells.keys()].some(_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.i)) for (const [form, cell] of cells) {
			if ((0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.i)(form)) continue;
			if (cell.text !== shown.get(form)) remarks.warn(cell, "the key has plural forms in this language, so this text is left out");
			cells.delete(form);
		}
		return cells;
	}
	/** Adds the forms of the variables that the language's text names. */
	addVariables(cells, language, shown) {
		const { sheet, remarks } = this.context;
		for (const [form, cell] of [...cells]) for (const [token, name = ""] of cell.text.includes("${") ? cell.text.matchAll(_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_15__.o) : []) {
			const forms = sheet.variables.get(name);
			if (!forms) this.checkPlainToken(token, name, cell, shown.get(form), cells);
			else if (form !== "") remarks.fault(cell, `${token} cannot stand inside a plural form`);
			else if (!forms.has(language) && !shown.has((0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.r)(name, "other")) && !cells.has((0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.r)(name, "other"))) remarks.fault(cell, `the variable ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(name)} has no row for ${language}`);
			else for (const [category, text] of forms.get(language) ?? []) (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__.i)(cells, (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.r)(name, category), text, () => `the variable ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(name)}`, remarks);
		}
	}
	/** Siri's phrases have such tokens of their own, and so may an app. Any other is a slip, or its tab is missing. */
	checkPlainToken(token, name, cell, before, cells) {
		const { table, source, wanted } = this;
		const { sheet, remarks } = this.context;
		const known = [
			wanted.key,
			before ?? "",
			...source === void 0 ? [] : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(source).map(({ text }) => text)
		];
		if ((0,_value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_16__.r)(source).has(name) || [...cells.keys()].some((form) => (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_9__.s)(form) === name) || ["shortcuts", "intents"].includes(table.table.reader) || known.some((text) => text.includes(token))) return;
		if (sheet.variables.size > 0) remarks.fault(cell, `no plural tab has the variable ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(name)}`);
		else remarks.warn(cell, `no plural tab was read, so users will see ${token} as it is typed`);
	}
	fill() {
		const { table, wanted, values } = this;
		const { sheet, config, languages } = this.context;
		if (!config.filler || typeof this.source !== "string") return;
		for (const language of languages ?? sheet.languages) if (language !== table.sourceLanguage && !wanted.cells.has(language) && !table.held(wanted.key, language)) values.set(language, {
			value: config.filler,
			cells: /* @__PURE__ */ new Map()
		});
	}
	newComment() {
		const written = this.wanted.comment?.text.trim();
		const note = written === void 0 || (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.r)(written) ? this.shown.comment : written;
		return (loosely(note) !== loosely(this.shown.comment) || this.hasNewSignature) && this.source !== void 0 ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Et)(note, this.signature.map(({ name }) => name)) : void 0;
	}
};
/** Whether a plural category that had a text would have none. */
function losesForms(earlier, value) {
	const categoriesOf = (each) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(each).map(({ path }) => path.at(-1)?.name);
	if (typeof earlier !== "object") return false;
	const kept = categoriesOf(value);
	return categoriesOf(earlier).some((category) => category !== void 0 && !kept.includes(category));
}
/** A comment comes back from its file without its indentation, and with a space in what would have ended it. */
function loosely(comment) {
	return comment.replace(/\s+/g, "");
}
// build/sheets/merge/wanted.js
function sheetDelivery(names, sourceLanguage, context) {
	const { sheet, config } = context;
	return {
		kind: "sheet",
		wanted: wantedBy(names, sourceLanguage, context),
		languages: sheet.languages,
		tabs: sheet.tabs,
		wantsCatalog: ({ table }) => names.wantsCatalog(table),
		shown: (table, key) => new _to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_13__.t(table, key, config),
		merge: (table, isCatalog, wanted) => new KeyMerge(table, isCatalog, wanted, context).run()
	};
}
/** Gives each row to its table and key. Rows may repeat, as long as they agree. */
function wantedBy(names, sourceLanguage, context) {
	const { sheet, config, remarks } = context;
	const wanted = /* @__PURE__ */ new Map();
	const tables = /* @__PURE__ */ new Map();
	const named = new Set(sheet.rows.map(({ key }) => key.text));
	const readsMarks = !config.snapshot && names.hasTables;
	for (const row of sheet.rows) {
		const name = row.table?.text ?? names.defaultName;
		const table = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(tables, name, () => tableOf(row, name, names, sourceLanguage, context));
		if (!table) continue;
		const key = table.keyFor(row.key.text, named);
		const keys = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(wanted, table, () => /* @__PURE__ */ new Map());
		const entry = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(keys, key, () => (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__.r)(table, key, row.key));
		entry.comment ??= row.comment;
		if (readsMarks && row.mark !== void 0) entry.baseline.addMark(row.mark);
		for (const language of row.confirmed) entry.states.set(language, "translated");
		for (const [language, cell] of row.texts) {
			if (cell.text.trim() === config.filler) continue;
			const forms = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(entry.cells, language, () => /* @__PURE__ */ new Map());
			(0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__.i)(forms, row.form, cell, () => `the key ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} (${language})`, remarks);
		}
	}
	for (const [table, keys] of wanted) for (const entry of keys.values()) if (isOutdated(table, entry, context)) entry.outdated = new Set(entry.cells.keys());
	return wanted;
}
function tableOf(row, name, names, sourceLanguage, { config, remarks }) {
	const whole = config.tabs === "tables" && name === row.key.tab.name ? names.ofTab(name) : name;
	const found = typeof whole === "string" ? names.resolve(whole, sourceLanguage) : whole;
	if (found instanceof _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_14__.t) return found;
	remarks.fault(row.table ?? row.key, row.table ? found.cause : `${found.cause}. --table names the table of rows that have none`);
}
function isOutdated(table, { key, cells, baseline }, { config }) {
	if (!baseline.exists) return false;
	const language = table.sourceLanguage;
	return [...new _to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_13__.t(table, key, config).in(language)].some(([form, text]) => !(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.r)(text) && !baseline.has([
		"text",
		language,
		form,
		text
	]) && cells.get(language)?.get(form)?.text !== text);
}
// build/sheets/snapshot.js
/** A file's name cannot hold every tab's, nor the order of the tabs, so an index does. */
const INDEX = "snapshot.json";
const TAB_FILE = /^[\w-]+\.csv$/;
/** The tabs of a folder that is a snapshot. Nothing for any other folder. */
async function readSnapshotIndex(folder) {
	const tabs = await tabsIn((0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_3__.r)(folder, INDEX));
	if (typeof tabs === "string") throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, INDEX)}: ${tabs}`);
	return tabs;
}
/** A copy of the sheet, and the checksums of the tables as the import leaves them. */
async function planSnapshot(root, folder, { tabs, tables }, remarks) {
	const change = (path, after) => {
		const before = (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_3__.r)(root, path);
		return {
			path,
			before,
			after: before && (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.o)(before.toString()) === after.toString() ? before : after
		};
	};
	const stored = storedTabs(tabs);
	const copies = stored.map(({ file }, index) => change(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, file), Buffer.from((0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.o)((0,_to_cells_C6SXjvMi_js__WEBPACK_IMPORTED_MODULE_13__.n)(tabs[index]?.rows ?? [])))));
	const index = change(node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, INDEX), (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.s)({ tabs: stored }));
	const checksums = change((0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.r)(folder), (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.t)(tables));
	const earlier = await tabsIn(index.before);
	const covered = checksums.before && await (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.a)(checksums.before);
	if (typeof earlier === "string") throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot replace ${index.path}: ${earlier}`);
	if (typeof covered === "string" && !earlier) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot replace ${checksums.path}: ${covered}`);
	const own = earlier?.map(({ file }) => node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, file)) ?? [];
	const foreign = copies.find(({ path, before }) => before && !own.includes(path));
	if (foreign) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${foreign.path} is not part of a snapshot, so it is left alone. Give sheets.snapshot a folder of its own`);
	const imported = tables.map(_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.i);
	for (const table of covered instanceof Map ? covered.keys() : []) if (!imported.includes(table)) remarks.warn(void 0, `the sheet no longer has the table ${table}, so edits to it are not reported any more`);
	return {
		changes: [
			...copies,
			index,
			checksums
		],
		obsolete: own.filter((path) => !copies.some((copy) => copy.path === path))
	};
}
async function tabsIn(bytes) {
	if (!bytes) return void 0;
	const fields = await (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.o)(bytes);
	if (typeof fields === "string") return fields;
	const isTab = (tab) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt)(tab) && typeof tab.name === "string" && typeof tab.file === "string" && TAB_FILE.test(tab.file);
	return Array.isArray(fields.tabs) && fields.tabs.every(isTab) ? fields.tabs : "it is damaged";
}
/** File names that every system takes, and that differ where case does not count. */
function storedTabs(tabs) {
	const taken = /* @__PURE__ */ new Set();
	return tabs.map(({ name }) => {
		const stem = (name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().match(/\w+/g) ?? ["tab"]).join("-").slice(0, 60).replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, "$1-tab");
		let file = `${stem}.csv`;
		for (let number = 2; taken.has(file); number++) file = `${stem}-${number}.csv`;
		taken.add(file);
		return {
			name,
			file
		};
	});
}
// build/sheets/sources/http.js
const MAX_REDIRECTS = 10;
const MAX_RETRIES = 4;
const MAX_WAIT_SECONDS = 65;
const MAX_BYTES = 2e8;
const REDIRECTS = [
	301,
	302,
	303,
	307,
	308
];
const PASSING_FAULTS = [
	429,
	500,
	502,
	503,
	504
];
/** Follows redirects, and tries again when the server is busy. The caller judges every other status. */
async function request(wanted) {
	for (let retries = 0;; retries++) {
		const answer = await follow(wanted);
		if (!PASSING_FAULTS.includes(answer.status)) return answer;
		const wait = waitAskedBy(answer.headers) ?? 2 ** (retries + (answer.status === 429 ? 2 : 0));
		if (retries === MAX_RETRIES || wait > MAX_WAIT_SECONDS) {
			const cause = answer.status === 429 ? "there were too many requests" : "the server has a fault";
			throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${wanted.label}: ${cause} (HTTP ${answer.status}). Try again later`);
		}
		await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_19__.setTimeout)(wait * 1e3);
	}
}
function isWebPage({ headers, body }) {
	const start = body.subarray(0, 200).toString();
	return /^\s*<(!doctype html|html)/i.test(start) || /html/i.test(headers.get("content-type") ?? "") && /^\s*</.test(start);
}
async function follow(wanted) {
	const { label, token, form, isSignIn } = wanted;
	const refused = (cause) => new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${label}: ${cause}`);
	let { url } = wanted;
	for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
		if (url.username || url.password) throw refused("a link with a user name or a password is not supported");
		const answer = await send({
			...wanted,
			url
		});
		const location = answer.headers.get("location");
		if (!REDIRECTS.includes(answer.status) || location === null) return answer;
		if (!URL.canParse(location, url.href)) throw refused("it redirects to something that is no link");
		const next = new URL(location, url);
		if (isSignIn?.(next)) return {
			...answer,
			status: 401
		};
		if (next.protocol !== "https:" && next.protocol !== url.protocol) throw refused(`it redirects from ${url.protocol} to ${next.protocol}`);
		if ((token ?? form) !== void 0 && next.origin !== url.origin) throw refused(`it redirects to ${next.host}, and credentials go to no other host`);
		url = next;
	}
	throw refused("it redirects in a loop");
}
async function send({ url, label, timeout, token, form }) {
	const signal = AbortSignal.timeout(Math.ceil(timeout * 1e3));
	try {
		const { status, headers, body } = await fetch(url, {
			redirect: "manual",
			signal,
			headers: token === void 0 ? {} : { authorization: `Bearer ${token}` },
			...form && {
				method: "POST",
				body: form
			}
		});
		const chunks = [];
		let size = 0;
		for await (const chunk of body ?? []) {
			chunks.push(chunk);
			size += chunk.length;
			if (size > MAX_BYTES) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${label}: it is larger than ${MAX_BYTES / 1e6} MB`);
		}
		return {
			status,
			headers,
			body: Buffer.concat(chunks)
		};
	} catch (error) {
		if (error instanceof _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr) throw error;
		const code = error.cause?.code ?? "no reason given";
		const cause = signal.aborted ? `${url.host} did not answer within ${timeout} s. --timeout allows more` : `the connection to ${url.host} failed (${code})`;
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${label}: ${cause}`);
	}
}
/** In seconds. */
function waitAskedBy(headers) {
	const asked = headers.get("retry-after") ?? "";
	const seconds = /^\d+$/.test(asked) ? Number(asked) : (Date.parse(asked) - Date.now()) / 1e3;
	return Number.isNaN(seconds) ? void 0 : Math.max(0, seconds);
}
// build/sheets/sources/google-access.js
const TOKEN_URL = "https://oauth2.googleapis.com/token";
const SCOPE = "https://www.googleapis.com/auth/spreadsheets.readonly";
const TOKEN_SHAPE = /^[\x21-\x7E]+$/;
/** One of Google's addresses, or its place under `LOCGUARD_GOOGLE_URL`, which stands in for all their hosts. */
function googleUrl(address, { env }) {
	const url = new URL(address);
	const standIn = env.LOCGUARD_GOOGLE_URL;
	if (!standIn) return url;
	if (!/^(https:\/\/[^/]|http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(\/|$))/.test(standIn) || !URL.canParse(standIn)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("LOCGUARD_GOOGLE_URL must be an https address, or an http one on this machine");
	return new URL(standIn.replace(/\/$/, "") + url.pathname + url.search);
}
/** Only what was handed to locguard by name counts. Nothing is searched for. */
async function accessOf(options) {
	const { credentials, env } = options;
	if (credentials !== void 0) return signIn(await keyFile(credentials), "--credentials", options);
	const [key, token] = [env.LOCGUARD_GOOGLE_CREDENTIALS?.trim(), env.LOCGUARD_GOOGLE_TOKEN?.trim()];
	if (key && token) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("set only one of LOCGUARD_GOOGLE_CREDENTIALS and LOCGUARD_GOOGLE_TOKEN");
	if (key) return signIn(key, "LOCGUARD_GOOGLE_CREDENTIALS", options);
	if (!token) return void 0;
	if (!TOKEN_SHAPE.test(token)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("LOCGUARD_GOOGLE_TOKEN does not hold an access token");
	return {
		token,
		account: "the token's account"
	};
}
async function keyFile(path) {
	try {
		return (await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pt)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path))).text;
	} catch (error) {
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read the file given as --credentials: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.At)(error)}`);
	}
}
/** The key's own `token_uri` is not used: a file does not get to say where its signature goes. */
async function signIn(keyText, origin, options) {
	const { value: key } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.qt)(keyText);
	if (!(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt)(key) || typeof key.client_email !== "string" || typeof key.private_key !== "string") throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${origin}: expected a service account's JSON key, with client_email and private_key`);
	const account = key.client_email;
	const assertion = assertionOf(account, key.private_key, origin);
	const { status, body } = await request({
		url: googleUrl(TOKEN_URL, options),
		label: "Google's sign-in",
		timeout: options.timeout,
		form: new URLSearchParams({
			grant_type: "urn:ietf:params:oauth:grant-type:jwt-bearer",
			assertion
		})
	});
	const { value } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.qt)(body.toString());
	const { access_token: token, error } = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt)(value) ? value : {};
	if (status === 200 && typeof token === "string" && TOKEN_SHAPE.test(token)) return {
		token,
		account
	};
	const cause = typeof error === "string" && /^[a-z_]{1,40}$/.test(error) ? error : `HTTP ${status}`;
	throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`Google refused the key of ${account} (${cause}). Check that the key still exists, and that this machine's clock is right`);
}
function assertionOf(account, privateKey, origin) {
	const now = Math.floor(Date.now() / 1e3);
	const signed = [{
		alg: "RS256",
		typ: "JWT"
	}, {
		iss: account,
		scope: SCOPE,
		aud: TOKEN_URL,
		iat: now,
		exp: now + 3600
	}].map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
	try {
		return `${signed}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_18__.sign)("sha256", Buffer.from(signed), privateKey).toString("base64url")}`;
	} catch {
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${origin}: its private_key is damaged`);
	}
}
// build/sheets/sources/json-rows.js
/** An array of objects whose fields are the headers, or of arrays that start with the header. */
async function readJsonRows(text, name, label) {
	const { value, fault } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.qt)(text);
	if (fault) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${label}, line ${new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gt(text).positionOf(fault.offset).line}: not valid JSON`);
	const list = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt)(value) ? value.values : value;
	if (!Array.isArray(list)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${label}: expected a JSON array of rows`);
	const rows = list;
	if (rows.every(Array.isArray)) return tabOfValues(name, rows);
	if (!rows.every(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt)) {
		const odd = rows.findIndex((row) => !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt)(row));
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${label}, row ${odd + 1}: expected an object, with a field for each column`);
	}
	const header = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(rows.flatMap((row) => Object.keys(row)));
	return {
		...tabOfValues(name, [header, ...rows.map((row) => header.map((field) => Object.hasOwn(row, field) ? row[field] : ""))]),
		firstRowNumber: 0
	};
}
function tabOfValues(name, values) {
	const unreadable = /* @__PURE__ */ new Map();
	return {
		name,
		rows: values.map((cells, row) => cells.map((value, column) => {
			if (typeof value === "string") return value;
			if (typeof value === "number" || typeof value === "boolean") return String(value);
			if (value !== null) unreadable.set((0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.t)(row, column), "it holds a list or an object, and not a text");
			return "";
		})),
		unreadable
	};
}
// build/sheets/sources/saved.js
const ZIP = "504b0304";
/** Excel's format before 2007, which it also wraps around a workbook with a password. */
const COMPOUND_FILE = "d0cf11e0";
const XLIFF_START = /^\s*(<[?!][^]*>\s*)?<(\w+:)?xliff\b/;
const START_BYTES = 16384;
/** The tabs or XLIFF in a file or a download. Its content tells the format, as names and content types often lie. */
async function readSaved(bytes, name, label, options) {
	const signature = bytes.toString("hex", 0, 4);
	if (signature === ZIP) {
		const { readZippedXliff } = await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(896)]).then(__webpack_require__.bind(__webpack_require__, 5896));
		const documents = await readZippedXliff(bytes, label, options);
		if (documents.length > 0) return documents;
		const { readWorkbook } = await Promise.all(/* import() */[__webpack_require__.e(306), __webpack_require__.e(755)]).then(__webpack_require__.bind(__webpack_require__, 755));
		return readWorkbook(bytes, label);
	}
	if (signature === COMPOUND_FILE) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${label} is an xls workbook, or has a password. Save it as xlsx without one`);
	if (/\.(xliff|xlf)$/i.test(label) || XLIFF_START.test((await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(bytes.subarray(0, START_BYTES))).text)) {
		const { readXliffDocument } = await __webpack_require__.e(/* import() */ 987).then(__webpack_require__.bind(__webpack_require__, 2987));
		return [await readXliffDocument(bytes, name, label, options)];
	}
	const text = await (0,_sheet_text_WKHN_MIz_js__WEBPACK_IMPORTED_MODULE_20__.n)(bytes, label, options);
	if (/^\s*(\/\/.*\s+)?(\[\s*[[{\]]|\{\s*["}])/.test(text)) return [await readJsonRows(text, name, label)];
	return [{
		name,
		rows: (0,_sheet_text_WKHN_MIz_js__WEBPACK_IMPORTED_MODULE_20__.r)(text, label, options.vocabulary)
	}];
}
// build/sheets/sources/google.js
const LABEL = "the Google sheet";
const SHEET_PATH = /^(?:\/a\/[^/]+)?\/spreadsheets(?:\/u\/\d+)?\/d\/(e\/)?([\w-]+)/;
/** Keeps the address of a request short enough. */
const TABS_PER_REQUEST = 20;
function isGoogleLink({ hostname }) {
	return hostname === "docs.google.com";
}
async function readGoogleSheet(url, options) {
	const [, published, id] = SHEET_PATH.exec(url.pathname) ?? [];
	if (id === void 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("that Google link is not a sheet's. Copy it from the browser's address bar");
	const gid = /[#&]gid=(\d+)/.exec(url.hash)?.[1] ?? /[?&]gid=(\d+)/.exec(url.search)?.[1];
	const link = {
		id,
		isPublished: published !== void 0,
		gid: options.wantsAllTabs ? void 0 : gid
	};
	const access = link.isPublished ? void 0 : await accessOf(options);
	return access ? readThroughApi(link, access, options) : download(link, options);
}
async function download({ id, isPublished, gid }, options) {
	const format = gid === void 0 ? "xlsx" : `csv&gid=${gid}`;
	const answer = await request({
		url: googleUrl(`https://docs.google.com/spreadsheets/d/${isPublished ? `e/${id}/pub?output=${format}${gid === void 0 ? "" : "&single=true"}` : `${id}/export?format=${format}`}`, options),
		label: LABEL,
		timeout: options.timeout,
		isSignIn: ({ hostname, pathname }) => hostname === "accounts.google.com" || /^\/(ServiceLogin|v3\/signin)/.test(pathname)
	});
	const { status, body } = answer;
	if (status === 200 && !isWebPage(answer)) return readSaved(body, gid === void 0 ? "sheet" : `gid=${gid}`, LABEL, options);
	if (status === 400 && gid !== void 0) throw noSuchTab(gid);
	const advice = isPublished ? "Check that it is still published to the web" : "Share it with anyone who has the link, or give credentials";
	const cause = [
		200,
		401,
		403
	].includes(status) ? "Google asks to sign in" : `Google answers HTTP ${status}. The link may be wrong`;
	throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${LABEL}: ${cause}. ${advice}`);
}
async function readThroughApi({ id, gid }, access, options) {
	const get = (path) => callApi(`https://sheets.googleapis.com/v4/spreadsheets/${id}${path}`, access, options);
	const { sheets } = await get("?fields=sheets.properties(sheetId,title,sheetType)");
	const names = recordsIn(recordsIn(sheets).map(({ properties }) => properties)).flatMap(({ sheetId = 0, title, sheetType = "GRID" }) => typeof title === "string" && sheetType === "GRID" && (gid === void 0 || sheetId === Number(gid)) ? title : []);
	if (names.length === 0 && gid !== void 0) throw noSuchTab(gid);
	const tabs = [];
	for (let start = 0; start < names.length; start += TABS_PER_REQUEST) {
		const batch = names.slice(start, start + TABS_PER_REQUEST);
		const answers = recordsIn((await get(`/values:batchGet?${batch.map((name) => `ranges=${encodeURIComponent(`'${name.replaceAll("'", "''")}'`)}`).join("&")}`)).valueRanges);
		for (const [index, name] of batch.entries()) {
			const { values = [] } = answers[index] ?? { values: null };
			if (!Array.isArray(values) || !values.every(Array.isArray)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${LABEL}: the Sheets API left out a tab`);
			tabs.push(tabOfValues(name, values));
		}
	}
	return tabs;
}
async function callApi(address, { token, account }, options) {
	const { status, body } = await request({
		url: googleUrl(address, options),
		label: LABEL,
		timeout: options.timeout,
		token
	});
	const { value, fault } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.qt)(body.toString());
	const answer = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt)(value) && !fault ? value : void 0;
	if (status === 200 && answer) return answer;
	const said = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt)(answer?.error) && typeof answer.error.message === "string" ? answer.error.message : "";
	const advice = {
		200: "The answer is not JSON",
		400: "An uploaded xlsx file must first be saved as a Google sheet",
		401: "The token is wrong or has expired",
		403: `Share the sheet with ${account}, and enable the Sheets API`,
		404: "The link may be wrong"
	};
	const details = [
		`the Sheets API answers HTTP ${status}`,
		(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.er)(said.replaceAll(token, "…")).replace(/\.$/, ""),
		advice[status]
	];
	throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${LABEL}: ${details.filter(Boolean).join(". ")}`);
}
function recordsIn(list) {
	return Array.isArray(list) ? list.filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kt) : [];
}
function noSuchTab(gid) {
	return new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${LABEL}: it has no tab with gid=${gid}`);
}
// build/sheets/sources/source.js
/** Dots and tildes start the lock files that office programs leave beside an open file. */
const TAB_FILES = "[^~]*.{csv,tsv}";
const XLIFF_FILES = "{,Localized Contents/,*.xcloc/Localized Contents/}[^~]*.{xliff,xlf}";
/** The tabs or XLIFF of a file, a folder or a link. */
async function readSource(source, options) {
	const link = source.trim().replace(/^docs\.google\.com\//, "https://$&");
	if (/^https?:\/\//i.test(link)) return readLink(link, options);
	return reading(source, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(source).isDirectory()) ? readFolder(source, options) : readFile(source, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.parse)(source).name, options);
}
async function readLink(link, options) {
	if (!URL.canParse(link)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("the source starts like a link, but is none");
	const url = new URL(link);
	if (isGoogleLink(url)) return readGoogleSheet(url, options);
	const label = `the file at ${url.host}`;
	const answer = await request({
		url,
		label,
		timeout: options.timeout
	});
	if (answer.status !== 200) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${label}: the server answers HTTP ${answer.status}`);
	if (isWebPage(answer)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${label}: it is a web page, perhaps one to sign in. Link to the file itself`);
	const { name, ext } = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.parse(url.pathname);
	return readSaved(answer.body, ext === "" ? "sheet" : unescapedName(name), label, options);
}
function unescapedName(name) {
	try {
		return decodeURIComponent(name);
	} catch {
		return name;
	}
}
async function readFolder(folder, options) {
	const matching = (pattern) => reading(folder, () => fast_glob__WEBPACK_IMPORTED_MODULE_17__.sync(pattern, {
		cwd: folder,
		caseSensitiveMatch: false
	})).sort().map((file) => ({
		file,
		name: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.parse)(file).name.normalize()
	}));
	const tabs = await readSnapshotIndex(folder) ?? matching(TAB_FILES);
	const documents = matching(XLIFF_FILES);
	if (tabs.length > 0 && documents.length > 0) options.remarks.warn(void 0, `${folder} holds CSV or TSV files, so its XLIFF files are left out. Import them by name`);
	const files = tabs.length > 0 ? tabs : documents;
	if (files.length === 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${folder} holds no CSV, TSV or XLIFF file`);
	const parts = [];
	for (const { file, name } of files) parts.push(...await readFile((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, file), name, options));
	return parts;
}
function readFile(path, name, options) {
	return readSaved(reading(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path)), name, path, options);
}
function reading(path, read) {
	try {
		return read();
	} catch (error) {
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`cannot read ${path}: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.At)(error)}`);
	}
}
// build/sheets/read-delivery.js
/** What the source says, whether it is a sheet or XLIFF. */
async function readDelivery(options, reading) {
	const { opened, config, names, languages, remarks } = reading;
	const { source, table, prune = false, encoding, credentials, timeout, env } = options;
	const known = opened.project.tables.flatMap(({ files }) => files.flatMap(({ language }) => language ?? []));
	const vocabulary = (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_12__.a)(known.filter((language) => language !== _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gn), config.columns ?? {});
	const parts = await readSource(source, {
		vocabulary,
		remarks,
		wantsAllTabs: Boolean(config.tabs),
		encoding,
		credentials,
		timeout,
		env
	});
	const documents = parts.filter((part) => "files" in part);
	if (documents.length > 0) {
		if (prune) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("--prune needs a sheet. XLIFF holds translations, and removes no key");
		if (config.snapshot) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("sheets.snapshot makes the sheet the single source, so put these translations there");
		const { xliffDelivery } = await __webpack_require__.e(/* import() */ 807).then(__webpack_require__.bind(__webpack_require__, 9807));
		return xliffDelivery(documents, {
			opened,
			names,
			vocabulary,
			remarks,
			table,
			languages
		});
	}
	const sheet = (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__.a)(parts.filter((part) => "rows" in part), config, vocabulary, remarks);
	for (const { name } of sheet.unread) {
		const cause = `tab ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(name)} has no header`;
		if (prune) remarks.fault(void 0, `${cause}, so --prune would remove its keys. To leave it out, start its name with -`);
		else remarks.warn(void 0, `${cause}, and is left out. To say so, start its name with -`);
	}
	return sheetDelivery(names, sourceLanguageOf(opened, sheet), {
		sheet,
		config,
		remarks,
		prune,
		languages
	});
}
/** That of a table that has no neighbour yet. */
function sourceLanguageOf({ options, config, project }, { languages }) {
	const [first = "en"] = languages;
	const likeliest = [...project.files.flatMap(({ xcodeProject }) => xcodeProject?.developmentRegion ?? []).map(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn), "en"].find((language) => languages.has(language)) ?? first;
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn)(options.sourceLanguage ?? config["source-language"] ?? project.tables[0]?.sourceLanguage ?? likeliest);
}
// build/sheets/import.js
/** Reads and validates everything, and writes nothing. Throws `CannotRun` when the sheet or a file cannot be used. */
async function planImport(options) {
	const opened = await openFolder(options);
	const config = {
		...opened.config.sheets,
		table: options.table ?? opened.config.sheets?.table
	};
	const languages = (0,_table_names_qnx8Gj3p_js__WEBPACK_IMPORTED_MODULE_6__.n)(options.languages);
	if (options.force && !options.prune) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("--force only applies to --prune");
	if (languages && options.prune) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("--prune removes keys in every language, so it cannot go with --languages");
	if (languages && config.snapshot) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr("sheets.snapshot needs the whole sheet, so it cannot go with --languages");
	const remarks = new Remarks();
	const delivery = await readDelivery(options, {
		opened,
		config,
		names: new _table_names_qnx8Gj3p_js__WEBPACK_IMPORTED_MODULE_6__.t(opened.project.tables, config),
		languages,
		remarks
	});
	const { kind, wanted } = delivery;
	if (languages) (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__.c)(delivery, languages);
	for (const table of wanted.keys()) if (languages?.includes(table.sourceLanguage) === false) (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_8__.s)(table, delivery, opened.project, remarks);
	keepEditsOnly(delivery, options.prefer, remarks);
	const merged = Array.from(wanted, ([table, keys]) => {
		const absent = options.prune ? table.listedKeys().filter((key) => !keys.has(key)) : [];
		const pruned = options.force ? absent : spareKeys(table.table, absent, opened.project, remarks);
		return changeOf(table, delivery, {
			confirmsAll: options.confirm ?? false,
			pruned
		});
	});
	warnOfChanges(merged, delivery, opened.project, remarks);
	const changes = await fileChangesOf(merged, opened, remarks);
	const after = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.m)(opened, new Map(changes.map(({ path, after }) => [path, after])));
	const tablesAfter = new Map(after.project.tables.map((table) => [(0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.i)(table), table]));
	const imported = merged.flatMap((change) => {
		const table = tablesAfter.get((0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.i)(change.table.table));
		const keys = wanted.get(change.table) ?? /* @__PURE__ */ new Map();
		return table ? {
			...change,
			before: change.table,
			after: new _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_14__.t(table),
			wanted: keys
		} : [];
	});
	if (changes.length > 0) reportNewFaults(merged, {
		before: opened,
		after
	}, remarks);
	if (config.android) {
		const { planAndroid } = await __webpack_require__.e(/* import() */ 808).then(__webpack_require__.bind(__webpack_require__, 9808));
		changes.push(...await planAndroid(options.path, config.android, {
			tables: imported,
			names: new _table_names_qnx8Gj3p_js__WEBPACK_IMPORTED_MODULE_6__.t(after.project.tables, config),
			languages: new Set(languages ?? delivery.languages)
		}, remarks));
	}
	if (remarks.faults.size > 0) return {
		kind,
		remarks,
		changes: [],
		obsolete: [],
		tally: tallyOf([])
	};
	changes.push(...await (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_3__.t)(after));
	let obsolete = [];
	if (config.snapshot) {
		assertSeen((0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_5__.r)(config.snapshot), opened);
		const contents = {
			tabs: delivery.tabs,
			tables: imported.map((each) => each.after.table)
		};
		const snapshot = await planSnapshot(options.path, config.snapshot, contents, remarks);
		changes.push(...snapshot.changes);
		obsolete = snapshot.obsolete;
	}
	return {
		kind,
		remarks,
		changes: changes.filter(_changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_4__.t),
		obsolete,
		tally: tallyOf(merged)
	};
}
function applyImport(folder, { changes, obsolete }) {
	(0,_changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_4__.n)(folder, changes);
	for (const path of obsolete) (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path), { force: true });
}
/** A first import may come before any table or source file. */
async function openFolder(options) {
	try {
		return await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.f)(options);
	} catch (error) {
		if (!(error instanceof _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.lr)) throw error;
		const config = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.M)(options);
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.p)({
			options,
			config,
			tree: await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.F)(options.path, config.exclude ?? [])
		}, void 0);
	}
}
function tallyOf(changes) {
	const tally = {
		added: 0,
		changed: 0,
		confirmed: 0,
		toReview: 0,
		pruned: changes.flatMap(({ table, pruned }) => pruned.map((key) => ({
			table: table.table.name,
			key
		})))
	};
	for (const { table, keys } of changes) for (const { key, values, states } of keys) {
		for (const language of values.keys()) tally[table.held(key, language) ? "changed" : "added"]++;
		for (const [language, state] of states) if (state === "needs_review") tally.toReview++;
		else if (!values.has(language)) tally.confirmed++;
	}
	return tally;
}
// build/cli/import-command.js
const MAX_REMARKS = 100;
/** Returns whether the sheet had no fault. */
async function runImport(source, path, { dryRun, ...flags }) {
	const plan = await planImport({
		source,
		path,
		env: process.env,
		...flags
	});
	const { remarks, changes, obsolete, tally } = plan;
	printRemarks("warning", remarks.warnings);
	for (const remark of remarks.named) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.r)(`warning: ${remark}`);
	printRemarks("error", remarks.faults);
	if (remarks.faults.size > 0) {
		(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.r)(`the ${plan.kind} has ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(remarks.faults.size, "fault")}, so nothing was written`);
		return false;
	}
	const summary = summaryOf(tally, flags.prune ?? false);
	const removals = tally.pruned.map(({ table, key }) => `the key ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} from ${table}`);
	if (dryRun) {
		const { diffOf } = await Promise.all(/* import() */[__webpack_require__.e(500), __webpack_require__.e(134)]).then(__webpack_require__.bind(__webpack_require__, 3134));
		process.stdout.write(await diffOf(changes));
		for (const removal of removals) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.r)(`would remove ${removal}`);
		(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.r)(`dry run: ${summary}, in ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(changes.length, "file")}. Nothing was written`);
		return true;
	}
	applyImport(path, plan);
	for (const removal of removals) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.i)(`removed ${removal}`);
	for (const change of changes) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.i)(`${change.before ? "changed" : "created"} ${change.path}`);
	for (const file of obsolete) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.i)(`removed ${file}`);
	(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.i)(changes.length > 0 ? `Imported: ${summary}.` : "Imported: everything was up to date.");
	return true;
}
function summaryOf({ added, changed, confirmed, toReview, pruned }, prunes) {
	return [
		`${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(added, "text")} added`,
		`${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Xn)(changed)} changed`,
		...confirmed > 0 ? [`${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Xn)(confirmed)} confirmed`] : [],
		...toReview > 0 ? [`${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Xn)(toReview)} marked for review`] : [],
		...prunes ? [`${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(pruned.length, "key")} removed`] : []
	].join(", ");
}
function printRemarks(severity, remarks) {
	for (const remark of [...remarks].slice(0, MAX_REMARKS)) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.r)(`${severity}: ${remark}`);
	if (remarks.size > MAX_REMARKS) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.r)(`and ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(remarks.size - MAX_REMARKS, `more ${severity}`)}`);
}



/***/ }),

/***/ 9000:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ textOfSheet),
/* harmony export */   r: () => (/* binding */ readDelimited),
/* harmony export */   t: () => (/* binding */ decodeAs)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5175);
/* harmony import */ var _header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8092);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4665);




// build/sheets/sources/delimited.js
const DELIMITERS = [
	",",
	";",
	"	",
	"|"
];
/** Excel's way to name the delimiter. It does not show the line as a row. */
const DELIMITER_LINE = /^"?sep=(.)"?[,;\t]*\n/i;
/** The rows of CSV or TSV text. The delimiter is the one that yields a header. */
function readDelimited(saved, label, vocabulary) {
	const { text, delimiter, header } = dialectOf(saved, vocabulary);
	const rows = rowsOf(text, delimiter, label);
	const width = header ? rows[header.row]?.length ?? 0 : 1e400;
	const overlong = rows.findIndex((cells, row) => row > (header?.row ?? 0) && !cells.slice(width).every(_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__.r));
	if (overlong >= 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${label}, row ${overlong + 1}: it has more cells than the header. Put a text that holds ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(delimiter)} in quotes`);
	return rows;
}
function dialectOf(saved, vocabulary) {
	const whole = (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__.o)(saved);
	const declared = DELIMITER_LINE.exec(whole);
	const text = whole.slice(declared?.[0].length);
	const candidates = (declared?.slice(1) ?? DELIMITERS).map((delimiter) => {
		const options = {
			relax_quotes: true,
			skip_records_with_error: true,
			to: 50
		};
		const start = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text, {
			...optionsFor(delimiter),
			...options
		});
		const header = (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_2__.n)(start.map((cells) => cells.map((cell) => cell.replace(/^ +"(.*)"$/, "$1"))), vocabulary);
		return {
			text,
			delimiter,
			header
		};
	});
	const understood = ({ header }) => header?.columns.filter(({ role }) => role !== "unknown").length ?? 0;
	return candidates.reduce((best, other) => understood(other) > understood(best) ? other : best);
}
function rowsOf(text, delimiter, label) {
	const options = {
		...optionsFor(delimiter),
		ltrim: hasSpaceAfterEach(delimiter, text)
	};
	try {
		return (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text, options);
	} catch (strictError) {
		let rows;
		try {
			rows = (0,csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(text, {
				...options,
				relax_quotes: true
			});
		} catch (error) {
			throw unclosedQuote(label, rowOf(error));
		}
		const row = rows.findIndex((cells) => cells.some((cell) => cell.startsWith("\"") && cell.includes("\n")));
		if (row >= 0 && strictError instanceof csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__/* .CsvError */ .J$) throw unclosedQuote(label, row);
		return rows;
	}
}
function optionsFor(delimiter) {
	return {
		delimiter,
		record_delimiter: "\n",
		relax_column_count: true
	};
}
/** `key, en, fr` as it is typed by hand. Elsewhere a leading space is part of the text. */
function hasSpaceAfterEach(delimiter, text) {
	const outsideQuotes = text.replace(/"[^"]*"/g, "\"").split(delimiter);
	return delimiter !== "	" && outsideQuotes.slice(1).every((rest) => /^([ "\n]|$)/.test(rest));
}
function rowOf(error) {
	if (error instanceof csv_parse_sync__WEBPACK_IMPORTED_MODULE_1__/* .CsvError */ .J$) return Number(error.records);
	throw error;
}
function unclosedQuote(label, row) {
	return new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${label}, row ${row + 1}: a cell opens a quote and does not close it. Put the cell in quotes, and double those inside it`);
}
// build/sheets/sources/sheet-text.js
const WESTERN = /^(windows-1252|macintosh)$/;
const NO_WESTERN_WORD = /\P{ASCII}{5}/u;
const REMEDY = "Save it as \"CSV UTF-8\", or name its encoding with --encoding";
/** The text of a saved sheet. A code page is not marked, so the sheet's languages have to agree on one. */
async function textOfSheet(bytes, label, options) {
	const first = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(bytes);
	if (first.firstLegacyOffset === void 0 && (options.encoding === void 0 || isUnicode(bytes, first.text))) return first.text;
	if (options.encoding !== void 0) return decodeAs(bytes, options.encoding);
	const where = `${label}, line ${new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gt(first.text).positionOf(first.firstLegacyOffset ?? 0).line}`;
	if (first.encoding === "utf-8") throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${where}: a byte is not valid UTF-8, although the rest of the file is. Type the text again`);
	const telling = (dialectOf(first.text, options.vocabulary).header?.columns ?? []).flatMap((column) => column.role === "language" ? column.language : []).filter((language) => !/^en\b/.test(language));
	const readings = await Promise.all(telling.map((language) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(bytes, language)));
	const [reading = first] = readings;
	if (readings.some(({ text }) => text !== reading.text)) {
		const names = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(readings.map(({ encoding }) => encoding));
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${where}: the file is not UTF-8, and could be ${names.join(" or ")}. ${REMEDY}`);
	}
	if (WESTERN.test(reading.encoding) && NO_WESTERN_WORD.test(reading.text)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${where}: the file is not UTF-8, nor in the code page of its languages. ${REMEDY}`);
	options.remarks.warn(void 0, `${label} is not UTF-8, and was read as ${reading.encoding}. If that is wrong, name its encoding with --encoding`);
	return reading.text;
}
/** Bytes that are valid Unicode beyond ASCII are so by design, whatever the option says of other files. */
function isUnicode(bytes, text) {
	return text.length !== bytes.length;
}
async function decodeAs(bytes, encoding) {
	const { default: iconv } = await __webpack_require__.e(/* import() */ 748).then(__webpack_require__.t.bind(__webpack_require__, 1748, 19));
	if (!iconv.encodingExists(encoding)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`"${encoding}" is not an encoding. Name one with --encoding, such as windows-1252`);
	return iconv.decode(bytes, encoding);
}



/***/ }),

/***/ 6815:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ valueWith),
/* harmony export */   r: () => (/* binding */ variablePositions),
/* harmony export */   t: () => (/* binding */ Incomplete)
/* harmony export */ });
/* harmony import */ var _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5396);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7672);
/* harmony import */ var _signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2390);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2827);




// build/sheets/merge/value.js
/** The texts make no whole value. */
var Incomplete = class {
	cause;
	constructor(cause) {
		this.cause = cause;
	}
};
const COUNT_VARIABLE = "count";
/** The earlier value with some of its texts replaced or added. It keeps its variables' names, and their types. */
function valueWith(texts, basis) {
	return [...texts.keys()].some(_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.i) ? pluralValue(texts, basis) : sentenceValue(texts, basis);
}
/** The position of each variable's argument. */
function variablePositions(value) {
	const specifiers = typeof value === "object" ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.wn)(value).flatMap((form) => form.specifiers) : [];
	return new Map(specifiers.filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Tn).map(({ name = "", position }) => [name, position]));
}
function pluralValue(texts, { earlier, source, count, isCatalog }) {
	const own = (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.a)(earlier);
	const before = own?.variable.value ?? earlier;
	const plural = (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.o)(before, texts);
	if (lacksOther(plural, before)) return new Incomplete("the plural has no form \"other\", which every language needs");
	if (typeof earlier === "object" && earlier.kind === "plural") return plural;
	const model = own ? earlier : source;
	const lone = (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.a)(model);
	const known = lone && variablePositions(model).get(lone.name);
	if (lone && (count?.position ?? known) === known) {
		const value = known === 1 ? plural : (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.o)(before, [...texts].map(([form, text]) => [form, numbered(text)]));
		return {
			...lone.template,
			variables: /* @__PURE__ */ new Map([[lone.name, {
				...lone.variable,
				value
			}]])
		};
	}
	const numbers = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Sn)(plural).filter((each) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.kn)(each.class));
	const followsSource = isCatalog && typeof source === "object" && source.kind === "plural";
	if (!lone && (numbers.length === 1 || followsSource)) return plural;
	if (!count) return (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_0__.c)(plural);
	const { name = COUNT_VARIABLE } = lone ?? {};
	const variable = {
		type: count.type.replace(/^[^a-z]*/i, ""),
		position: isCatalog ? count.position : void 0,
		value: plural
	};
	return {
		kind: "template",
		format: `%${count.position}$#@${name}@`,
		variables: /* @__PURE__ */ new Map([[name, variable]])
	};
}
function sentenceValue(texts, { earlier, source, isCatalog }) {
	const [before, model] = [earlier, source].map((each) => typeof each === "object" && each.kind === "template" ? each : void 0);
	const format = texts.get("") ?? before?.format;
	if (format === void 0) return new Incomplete("the key's row without a plural category is empty, so nothing shows this form");
	const variables = /* @__PURE__ */ new Map();
	const named = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.jn)(format).filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Tn);
	for (const { name = "", position, isNumbered } of named) {
		if (variables.has(name)) continue;
		const own = before?.variables.get(name);
		const forms = [...texts].flatMap(([form, text]) => (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.s)(form) === name ? [[(0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.n)(form), text]] : []);
		const value = (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_3__.o)(own?.value, forms);
		if (lacksOther(value, own?.value)) return new Incomplete(`the variable ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.$n)(name)} has no form "other" in this language`);
		const like = own ?? model?.variables.get(name);
		const number = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Sn)(value).find((each) => each.position === 1 && each.class && each.class !== "object");
		const type = like?.type ?? (number ? number.length + number.conversion : "lld");
		const isPlaced = isCatalog && (!own || own.position !== void 0);
		variables.set(name, {
			type,
			position: isPlaced ? isNumbered ? position : like?.position ?? position : void 0,
			value
		});
		named.push(...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.wn)(value).flatMap((form) => form.specifiers.filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Tn)));
	}
	if (variables.size === 0) return format;
	for (const [name, variable] of format === before?.format ? before.variables : []) if (!variables.has(name)) variables.set(name, variable);
	return {
		kind: "template",
		format,
		variables
	};
}
/** A plural that had no `other` before is not the sheet's fault. */
function lacksOther(plural, before) {
	return !plural.cases.has("other") && (typeof before !== "object" || before.kind !== "plural");
}
/** Inside a variable, specifiers without a position count on from its own. A whole sentence counts from 1. */
function numbered(text) {
	const specifiers = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.jn)(text);
	return specifiers[0]?.class !== void 0 && !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.kn)(specifiers[0].class) ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Mn)(text) : text;
}



/***/ })

};
