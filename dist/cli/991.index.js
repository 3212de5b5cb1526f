export const id = 991;
export const ids = [991];
export const modules = {

/***/ 6183:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ readChecksums),
/* harmony export */   i: () => (/* binding */ pathOfTable),
/* harmony export */   n: () => (/* binding */ checksumsOf),
/* harmony export */   o: () => (/* binding */ readStoredFile),
/* harmony export */   r: () => (/* binding */ checksumsPath),
/* harmony export */   s: () => (/* binding */ storedFile),
/* harmony export */   t: () => (/* binding */ checksumsFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7672);



// build/sheets/stored-file.js
/** Every release opens every version up to its own. */
const VERSION = 1;
function storedFile(fields) {
	return Buffer.from(`${JSON.stringify({
		version: VERSION,
		...fields
	}, null, 2)}\n`);
}
/** The fields of a file that an import keeps in the repository, or else why it cannot be used, as a clause. */
async function readStoredFile(bytes) {
	const { value, fault } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.qt)((await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Pt)(bytes)).text);
	if (fault || !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt)(value) || typeof value.version !== "number") return "it is damaged";
	return value.version > VERSION ? "a newer locguard wrote it" : value;
}
// build/sheets/checksums.js
function checksumsPath(snapshotFolder) {
	return node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(snapshotFolder, "checksums.json");
}
/** What tells a table from all others. */
function pathOfTable({ folder, name }) {
	return node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, name).normalize();
}
/**
* The checksums cover what users see, and no more. Line ends, encodings, comments, order, and the keys and states
* that Xcode adds to a catalog as it builds leave them as they are. A file with no text has none.
*/
function checksumsOf({ files }) {
	const checksums = /* @__PURE__ */ new Map();
	for (const [path, languages] of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.ir)(files, (file) => file.path)) {
		const lines = languages.flatMap(linesOf).sort();
		if (lines.length > 0) checksums.set(path.normalize(), (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(lines.join("\n")).digest("hex"));
	}
	return checksums;
}
function checksumsFile(tables) {
	const entries = tables.map((table) => [pathOfTable(table), Object.fromEntries(byName(checksumsOf(table)))]);
	return storedFile({ tables: Object.fromEntries(byName(entries)) });
}
/** Or else why the file cannot be used, as a clause. */
async function readChecksums(bytes) {
	const fields = await readStoredFile(bytes);
	if (typeof fields === "string") return fields;
	if (!(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt)(fields.tables)) return "it is damaged";
	const checksums = /* @__PURE__ */ new Map();
	for (const [table, files] of Object.entries(fields.tables)) {
		if (!(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Kt)(files)) return "it is damaged";
		checksums.set(table, new Map(Object.entries(files).map(([path, checksum]) => [path, String(checksum)])));
	}
	return checksums;
}
function linesOf({ path, language, entries, entryOf, catalog }) {
	const shownLanguage = path.endsWith(".xcstrings") ? language : "";
	return entries.flatMap((entry) => {
		if (catalog !== void 0 && entry.state === "new" || entryOf(entry.key) !== entry) return [];
		return JSON.stringify([
			shownLanguage,
			plain(entry.key),
			canonical((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Bn)(entry))
		]);
	});
}
function canonical(value) {
	if (value === void 0) return null;
	if (typeof value === "string") return plain(value);
	if (value.kind !== "template") return [value.kind, byName(value.cases).map(([name, inner]) => [name, canonical(inner)])];
	const variables = byName(value.variables).map(([name, each]) => [
		name,
		each.type ?? null,
		each.position ?? null,
		canonical(each.value)
	]);
	return [
		value.kind,
		plain(value.format),
		variables
	];
}
/** A checkout may change the line ends inside a text too. */
function plain(text) {
	return text.replace(/\r\n?/g, "\n");
}
function byName(entries) {
	return [...entries].sort(([a], [b]) => a < b ? -1 : 1);
}



/***/ }),

/***/ 8092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ vocabularyOf),
/* harmony export */   i: () => (/* binding */ stateHeader),
/* harmony export */   n: () => (/* binding */ findHeader),
/* harmony export */   r: () => (/* binding */ languageIn),
/* harmony export */   t: () => (/* binding */ columnWith)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8790);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4665);



const TEXT_ROLES = [
	["key", /^((string|translation|localization|ios)[ _-]?)?(keys?|identifier)$|^string[ _-]?id$/],
	["full key", /^full[ _-]?key$/],
	["comment", /^(comments?|description|context)$/],
	["table", /^table$/],
	["plural", /^plurals?$/]
];
const VARIABLE_ROLES = [
	["variable", /^variables?$/],
	["lang", /^(lang|language)$/],
	["ignored", /^examples?$/]
];
function vocabularyOf(languages, columns) {
	return {
		languages: new Set(languages),
		columns: new Map(Object.entries(columns).map(([header, means]) => [fold(header), configured(means)]))
	};
}
function configured(means) {
	if (means === "-") return { role: "ignored" };
	const role = TEXT_ROLES.find(([name]) => name === means)?.[0];
	if (role) return { role };
	if (_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__._n.test(means) && /^[a-z]{2,3}(?![a-z])/i.test(means)) return {
		role: "language",
		language: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn)(means)
	};
	throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`sheets.columns: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(means)} is none of key, comment, table, plural, a language code and -`);
}
/** The first row that names a key and a language, or a variable and its language. Titles may stand above it. */
function findHeader(rows, vocabulary) {
	for (const [row, cells] of rows.slice(0, 50).entries()) {
		const titles = cells.map(fold);
		const variables = titles.map((title) => {
			const [category = ""] = partsOf(title);
			return roleOf(title, VARIABLE_ROLES) ?? (_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rt.includes(category) ? {
				role: "form",
				category
			} : { role: "unknown" });
		});
		if (has(variables, "variable") && has(variables, "lang")) return {
			kind: "variables",
			row,
			columns: variables
		};
		const roles = titles.map((title) => vocabulary.columns.get(title) ?? roleOf(title, TEXT_ROLES));
		if (!has(roles, "key") && !has(roles, "full key")) continue;
		const columns = titles.map((title, index) => {
			const known = roles[index] ?? stateColumn(title, vocabulary);
			const language = known ? void 0 : languageIn(title, vocabulary);
			return known ?? (language === void 0 ? { role: "unknown" } : {
				role: "language",
				language
			});
		});
		if (has(columns, "language")) return {
			kind: "texts",
			row,
			columns
		};
	}
}
/** `en`, `en - English`, `English (en)`, `English`, `Portuguese (Brazil)`. */
function languageIn(text, { languages }) {
	const title = fold(text);
	const [name = "", note = ""] = partsOf(title);
	const coded = (0,_language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_1__.t)(name, languages);
	const language = coded !== void 0 && !/^[a-z]{4,}$/.test(name) ? void 0 : (0,_language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_1__.n)(name);
	if (language === void 0) return coded;
	const noted = (0,_language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_1__.t)(note, languages);
	if (noted?.startsWith(language) || noted === "no") return noted;
	const region = /^[^(]*\(/.test(title) && !language.includes("-") ? (0,_language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_1__.r)(note) : void 0;
	return (0,_language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_1__.n)(`${name} ${note}`) ?? (region === void 0 ? language : `${language}-${region}`);
}
function stateHeader(language) {
	return `state: ${language}`;
}
function stateColumn(title, vocabulary) {
	const [name, note = ""] = partsOf(title);
	const language = name === "state" ? languageIn(note, vocabulary) : void 0;
	return language === void 0 ? void 0 : {
		role: "state",
		language
	};
}
function columnWith({ columns }, ...roles) {
	return columns.findIndex(({ role }) => roles.includes(role));
}
function roleOf(title, roles) {
	if (title === "-exported (do not edit)") return { role: "mark" };
	if (title.startsWith("-")) return { role: "ignored" };
	const [name = ""] = partsOf(title);
	const role = roles.find(([, pattern]) => pattern.test(name))?.[0];
	return role && { role };
}
function has(columns, role) {
	return columns.some((column) => column?.role === role);
}
/** A header's name and its notes. */
function partsOf(title) {
	return title.split(/ [-–—] | ?[([:*]|[)\]]/).map((part) => part.trim());
}
function fold(header) {
	return (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_2__.a)(header.trim()).normalize("NFKC").replace(/[\u200B-\u200F\uFEFF]/g, "").trim().replace(/\s*[\r\n]\s*/g, " - ").replace(/\s+/g, " ").toLowerCase();
}



/***/ }),

/***/ 8790:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ MARK_HEADER),
/* harmony export */   i: () => (/* binding */ Baseline),
/* harmony export */   n: () => (/* binding */ languageOfName),
/* harmony export */   r: () => (/* binding */ regionOf),
/* harmony export */   t: () => (/* binding */ languageOfCode)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4665);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7598);



// build/sheets/baseline.js
/** The header of the column that holds the marks. Its dash makes earlier releases ignore it. */
const MARK_HEADER = "-exported (do not edit)";
const PREFIX = "lg1:";
const DIGEST_LENGTH = 6;
/**
* What one key was like when it was exported, as a digest of each fact. A row or a unit carries its part as a mark,
* so rows may be sorted, filtered and split between translators.
*/
var Baseline = class {
	digests = /* @__PURE__ */ new Set();
	owner;
	constructor(table, key) {
		this.owner = [table.normalize().toLowerCase(), (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.o)(key).normalize().trim()];
	}
	/** Whether anything is known. */
	get exists() {
		return this.digests.size > 0;
	}
	markOf(facts) {
		return PREFIX + [[], ...facts].map((fact) => this.digestOf(fact)).join("");
	}
	/** A mark that came along when another key's row was copied says nothing. */
	addMark(mark) {
		const text = mark.trim();
		if (!text.startsWith(this.markOf([]))) return;
		for (let start = 4; start < text.length; start += DIGEST_LENGTH) this.digests.add(text.slice(start, start + DIGEST_LENGTH));
	}
	add(fact) {
		this.digests.add(this.digestOf(fact));
	}
	has(fact) {
		return this.digests.has(this.digestOf(fact));
	}
	digestOf(fact) {
		return (0,node_crypto__WEBPACK_IMPORTED_MODULE_2__.createHash)("sha256").update(JSON.stringify([...this.owner, ...fact])).digest("base64url").slice(0, DIGEST_LENGTH);
	}
};
// build/sheets/layout/language-names.js
/** Languages that have no code of two letters, or other names than the standard ones. */
const VARIANTS = {
	"zh-Hans": [],
	"zh-Hant": [],
	"zh-HK": ["Chinese (Hong Kong)"],
	"en-US": [],
	"en-GB": ["English (UK)"],
	"es-419": [],
	"es-MX": [],
	"fr-CA": [],
	"pt-BR": [],
	"pt-PT": [],
	"sr-Latn": [],
	nb: ["Norwegian"],
	fa: ["Farsi"],
	fil: []
};
const LETTERS = Array.from("abcdefghijklmnopqrstuvwxyz");
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const english = new Intl.DisplayNames("en", {
	type: "language",
	fallback: "none"
});
let codesByName;
/**
* The language that a code such as `pt_br` stands for. Many short words are rare languages (`new`, `tag`, `day`),
* so a longer code only counts when the project has it or its plural rules are known.
*/
function languageOfCode(text, known) {
	if (!_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__._n.test(text)) return void 0;
	const code = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn)(text.replace(/-r(?=[a-z]{2}$)/i, "-"));
	if (known.has(code)) return code;
	if (!/^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/.test(code)) return void 0;
	const primary = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.yn)(code);
	const exists = code.length === 2 && english.of(code) !== void 0 || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.it)(primary) !== void 0 && english.of(primary) !== void 0;
	const script = /-([A-Z][a-z]{3})/.exec(code)?.[1];
	return exists && (!script || new Intl.DisplayNames("en", {
		type: "script",
		fallback: "none"
	}).of(script)) ? code : void 0;
}
/** The language that is called so in English or in itself: `German`, `Deutsch`, `Portuguese (Brazil)`. */
function languageOfName(text) {
	codesByName ??= namedLanguages();
	return codesByName.get(fold(text));
}
/** `CL` for `Chile` or `cl`. */
function regionOf(text) {
	const regions = new Intl.DisplayNames("en", {
		type: "region",
		fallback: "none"
	});
	return PAIRS.map((pair) => pair.toUpperCase()).find((code) => {
		const name = Intl.getCanonicalLocales(`und-${code}`)[0]?.endsWith(code) ? regions.of(code) : void 0;
		return name !== void 0 && [fold(code), fold(name)].includes(fold(text));
	});
}
function namedLanguages() {
	const standard = new Intl.DisplayNames("en", {
		type: "language",
		languageDisplay: "standard"
	});
	const current = PAIRS.filter((code) => english.of(code) && Intl.getCanonicalLocales(code)[0] === code);
	return new Map([...current, ...Object.keys(VARIANTS)].flatMap((code) => {
		return [
			new Intl.DisplayNames([code, "en"], { type: "language" }).of(code),
			english.of(code),
			standard.of(code),
			...VARIANTS[code] ?? []
		].flatMap((name) => name === void 0 ? [] : [[fold(name), code]]);
	}));
}
function fold(name) {
	return name.normalize("NFD").toLowerCase().replace(/[^\p{L}\d]/gu, "");
}



/***/ }),

/***/ 5067:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ fitsCell),
/* harmony export */   t: () => (/* binding */ SheetTable)
/* harmony export */ });
/* unused harmony export n */
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4665);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2827);



// build/sheets/sheet-table.js
/** The longest text that a spreadsheet's cell holds. */
const MAX_CELL_LENGTH = 32767;
const UNREADABLE = "its entry cannot be read. \"locguard check\" says why";
/** A table as a sheet sees it: one value for each key and language, whichever file holds it. */
var SheetTable = class {
	table;
	/** The column of the source texts. */
	sourceLanguage;
	filesByLanguage;
	keysByCell;
	constructor(table) {
		this.table = table;
		const rank = (file) => Number(isShared(file)) * 2 + Number(!file.path.endsWith(".stringsdict"));
		const files = [...table.files].sort((a, b) => rank(a) - rank(b));
		this.filesByLanguage = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(files, (file) => isShared(file) ? table.sourceLanguage : file.language ?? "");
		this.sourceLanguage = this.filesByLanguage.has(table.sourceLanguage) ? table.sourceLanguage : table.sourceFiles[0]?.language ?? table.sourceLanguage;
	}
	get languages() {
		return [...this.filesByLanguage.keys()];
	}
	get catalog() {
		return this.table.files.find(({ catalog }) => catalog);
	}
	/** The one whose entries count comes first. */
	filesOf(language) {
		return this.filesByLanguage.get(language) ?? [];
	}
	held(key, language) {
		for (const file of this.filesOf(language)) {
			const entry = file.entryOf(key);
			if (entry) return {
				file,
				entry
			};
		}
	}
	valueOf(key, language) {
		const held = this.held(key, language);
		if (held) return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Bn)(held.entry);
		return language === this.sourceLanguage && this.isOwnText(key) ? key : void 0;
	}
	commentOf(key) {
		return (this.held(key, this.sourceLanguage)?.file ?? this.catalog)?.commentOf(key);
	}
	isInCatalog(key, language) {
		return this.held(key, language)?.file.path.endsWith(".xcstrings") ?? false;
	}
	awaitsReview(key, language) {
		return ["new", "needs_review"].includes(this.held(key, language)?.entry.state ?? "");
	}
	/** Why a sheet cannot show the value in this language, as a clause. Nothing when it can, or there is none. */
	whyNoCells(key, language) {
		const held = this.held(key, language);
		if (!held) return void 0;
		const value = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Bn)(held.entry);
		if (value === void 0) return UNREADABLE;
		const wording = (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_2__.c)(value);
		if (!wording) return `a sheet cannot express ${shapeOf(value)}`;
		return [...wording.values()].every(fitsCell) ? void 0 : "its text is too long for a cell, or is not valid Unicode";
	}
	/** Why no row can stand for the key, as a clause. */
	whyNoRow(key) {
		if (!fitsCell(key)) return "the key is too long for a cell, or is not valid Unicode";
		if (this.keyFor((0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.o)(key)) !== key) return "in a cell, the key cannot be told from one with other line ends";
		return this.whyNoCells(key, this.sourceLanguage);
	}
	/** The source's come first. */
	translatableKeys() {
		const sourceKeys = [...this.filesOf(this.sourceLanguage)].reverse().flatMap(({ entries }) => entries.map(({ key }) => key));
		return [.../* @__PURE__ */ new Set([
			...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ln)(this.table)?.keys ?? [],
			...sourceKeys,
			...this.table.keys
		])].filter((key) => !(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.r)(key) && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.fn)(this.table, key));
	}
	/** The keys that an export lists, and so the only ones that an import may prune. */
	listedKeys() {
		return this.translatableKeys().filter((key) => this.whyNoRow(key) === void 0);
	}
	/**
	* The key that a cell names. Spaces around it only count where the table has them, or it is a sentence.
	* `named` are the keys that other cells spell exactly.
	*/
	keyFor(cell, named) {
		const { keys } = this.table;
		if (keys.has(cell)) return cell;
		this.keysByCell ??= (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(keys, loosely);
		const [similar, another] = this.keysByCell.get(loosely(cell)) ?? [];
		if (similar !== void 0 && another === void 0 && !named?.has(similar)) return similar;
		return /^\s*[\w.-]+\s*$/.test(cell) ? cell.trim() : cell.normalize();
	}
	/** Where the source language has no entry, a key that is prose is its own text. */
	isOwnText(key) {
		const { table } = this;
		return table.keys.has(key) && ["code", "shortcuts"].includes(table.reader) && !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.bn)(key, table);
	}
};
function fitsCell(text) {
	return text.length <= MAX_CELL_LENGTH && !/\p{Cs}/u.test(text);
}
function shapeOf(value) {
	const kinds = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(value).flatMap(({ path }) => path.map(({ kind }) => kind));
	const varied = kinds.find((kind) => kind === "device" || kind === "width");
	if (varied) return `forms by ${varied}, but XLIFF can`;
	return kinds.includes("set") ? "a set of phrases" : "plurals within plurals, or the name of its variable";
}
function isShared({ language = _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gn }) {
	return language === _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gn;
}
function loosely(key) {
	return (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.o)(key).normalize().trim();
}



/***/ }),

/***/ 2390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ typeOfSpecifier),
/* harmony export */   c: () => (/* binding */ tokenize),
/* harmony export */   i: () => (/* binding */ storedSignature),
/* harmony export */   l: () => (/* binding */ typeOf),
/* harmony export */   n: () => (/* binding */ hasSpecifier),
/* harmony export */   o: () => (/* binding */ VARIABLE_TOKEN),
/* harmony export */   r: () => (/* binding */ signatureOf),
/* harmony export */   s: () => (/* binding */ nameOfType),
/* harmony export */   t: () => (/* binding */ countPosition),
/* harmony export */   u: () => (/* binding */ withoutTokens)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2827);


// build/sheets/notation/tokens.js
const VARIABLE_TOKEN = /\$\{(\w+)\}/g;
const ARGUMENT_NAME = /[\p{L}_][\p{L}\p{M}\p{N}_]*/u;
const PLACEHOLDER = new RegExp(String.raw`(\\?)<(${ARGUMENT_NAME.source})(?::([-+#.\w@]+))?>`, "gu");
const TOKEN = new RegExp(`${PLACEHOLDER.source}|${VARIABLE_TOKEN.source}`, "gu");
const TYPE_NAMES = /* @__PURE__ */ new Map([
	["text", "@"],
	["int", "lld"],
	["float", "f"]
]);
/** A cell as text and tokens, in order. `variables` are the names that `${…}` may stand for. */
function tokenize(cell, variables) {
	const parts = [];
	let end = 0;
	for (const match of cell.matchAll(TOKEN)) {
		const [written, backslash, name = "", type, variable] = match;
		if (variable === void 0 ? isTag(name, cell) : !variables.has(variable)) continue;
		parts.push(cell.slice(end, match.index));
		parts.push(backslash ? written.slice(1) : {
			name: variable ?? name,
			isVariable: variable !== void 0,
			type
		});
		end = match.index + written.length;
	}
	return [...parts, cell.slice(end)];
}
function tokensIn(cell, variables) {
	return tokenize(cell, variables).filter((part) => typeof part !== "string");
}
/** Marks what only looks like a placeholder in one part of a text. */
function withoutTokens(part, whole) {
	return part.replace(PLACEHOLDER, (written, backslash, name) => isTag(name, whole) ? written : `${backslash}\\${written.slice(backslash.length)}`);
}
/** A specifier without its percent sign and position, or nothing if `written` is no type. */
function typeOf(written) {
	const isSpecifier = _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.En.exec(`%${written}`)?.[0] === `%${written}`;
	return TYPE_NAMES.get(written.toLowerCase()) ?? (isSpecifier ? written : void 0);
}
function nameOfType(type) {
	return [...TYPE_NAMES].find(([, each]) => each === type)?.[0] ?? type;
}
function isWholeNumber(type) {
	return /[diu]$/i.test(type ?? "");
}
/** Markup, as in `<b>bold</b>`. */
function isTag(name, text) {
	return /^[bh]r$/i.test(name) || text.includes(`</${name}>`);
}
// build/sheets/notation/signature.js
const COUNT_NAME = /^(count|n|num|number)$/i;
/** What an earlier import left in the table. */
function storedSignature(source, comment) {
	const names = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tt)(comment).filter((name) => ARGUMENT_NAME.exec(name)?.[0] === name);
	const types = typesOf(source);
	if (types.size !== names.length || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(names).length !== names.length) return [];
	const signature = names.map((name, index) => ({
		name,
		type: types.get(index + 1) ?? ""
	}));
	return signature.every(({ type }) => type !== "") ? signature : [];
}
/**
* The arguments that the source's cells name. The code passes them by position, so each keeps the position and the
* type that it has in the table, wherever it now stands in the sentence.
*/
function signatureOf(cells, variables, earlier) {
	const texts = [...cells].filter(([form]) => (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_1__.s)(form) === void 0);
	texts.sort(([a], [b]) => Number(b === "other") - Number(a === "other"));
	const tokens = texts.flatMap(([, text]) => tokensIn(text, variables));
	if (tokens.every((token) => token.isVariable) && hasSpecifier(cells.get("") ?? "")) return [];
	const names = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(tokens.map(({ name }) => name));
	const types = typesOf(earlier.source);
	const positionBefore = (name) => earlier.signature.findIndex((each) => each.name === name) + 1;
	const free = [...types.keys()].filter((position) => !names.some((name) => positionBefore(name) === position));
	const slots = names.map((name, index) => {
		const position = positionBefore(name) || (free.shift() ?? Math.max(0, ...types.keys()) + index + 1);
		const own = tokens.filter((token) => token.name === name);
		const [written] = own.flatMap(({ type }) => type === void 0 ? [] : typeOf(type) ?? []);
		const known = types.get(position);
		const isCount = own.some((token) => token.isVariable);
		return {
			name,
			position,
			type: written ?? (isCount && !isWholeNumber(known) ? "lld" : known)
		};
	});
	const open = texts.some(([form]) => (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_1__.i)(form)) ? slots.filter(({ type }) => type === void 0) : [];
	const count = slots.length === 1 ? open[0] : open.find(({ name }) => COUNT_NAME.test(name));
	return slots.sort((a, b) => a.position - b.position).map((slot) => ({
		name: slot.name,
		type: slot.type ?? (slot === count ? "lld" : "@")
	}));
}
/** The position of the argument that picks a plural's form, or nothing if several could. */
function countPosition(signature, earlier) {
	const numbers = signature.flatMap(({ name, type }, index) => isWholeNumber(type) ? {
		name,
		position: index + 1
	} : []);
	const before = earlier !== void 0 && (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_1__.a)(earlier) ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(earlier)[0]?.specifiers[0]?.position : void 0;
	return (numbers.find(({ position }) => position === before) ?? numbers.find(({ name }) => COUNT_NAME.test(name)) ?? (numbers.length === 1 ? numbers[0] : void 0))?.position;
}
function hasSpecifier(text) {
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.jn)(text).some((specifier) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.On)(specifier, text));
}
/** `.1f` for `%2$.1f`. */
function typeOfSpecifier(specifier) {
	const { text, length, conversion } = specifier;
	if ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn)(specifier) || text.endsWith("arg")) return specifier.class ? length + conversion : "lld";
	return text.replace(/^%(\d+\$)?(\(.*\))?/, "");
}
/** By position, in the order in which the general form first reads them. */
function typesOf(value) {
	const types = /* @__PURE__ */ new Map();
	if (value === void 0) return types;
	const positions = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Sn)(value).map(({ position }) => position);
	const isLone = (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_1__.a)(value) !== void 0;
	const rank = (name) => name === "other" ? 1 : name === void 0 && !isLone ? 0 : 2;
	for (const { text, specifiers } of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(value).sort((a, b) => rank(a.path.at(-1)?.name) - rank(b.path.at(-1)?.name))) for (const specifier of specifiers) {
		const { position } = specifier;
		if (positions.includes(position) && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.On)(specifier, text) && !types.has(position)) types.set(position, typeOfSpecifier(specifier));
	}
	return types;
}



/***/ }),

/***/ 4665:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ unguarded),
/* harmony export */   i: () => (/* binding */ placeName),
/* harmony export */   n: () => (/* binding */ guarded),
/* harmony export */   o: () => (/* binding */ withLineFeeds),
/* harmony export */   r: () => (/* binding */ isBlank),
/* harmony export */   t: () => (/* binding */ cellName)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);

// build/sheets/tab.js
function columnName(column) {
	const letter = String.fromCharCode(65 + column % 26);
	return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}
/** `B3` for the second cell of the third row. */
function cellName(row, column) {
	return `${columnName(column)}${row + 1}`;
}
function placeName({ tab, row, column }) {
	if (tab.isText) return `${tab.name}, line ${row}`;
	return `tab ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(tab.name)}, row ${row + (tab.firstRowNumber ?? 1)}, column ${columnName(column)}`;
}
function isBlank(text) {
	return !/[^\s\u200B]/.test(text);
}
function withLineFeeds(text) {
	return text.replace(/\r\n?/g, "\n");
}
/** An apostrophe keeps a spreadsheet from running a text as a formula. Text that looks guarded gets one more. */
function guarded(text) {
	return /^'*[=+\-@\t\r]/.test(text) ? `'${text}` : text;
}
function unguarded(text) {
	return /^'+[=+\-@\t\r]/.test(text) ? text.slice(1) : text;
}



/***/ }),

/***/ 28:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ languagesIn),
/* harmony export */   t: () => (/* binding */ TableNames)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5067);
/* harmony import */ var _checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6183);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);




// build/sheets/language-list.js
/** The value of `--languages`: codes between commas or spaces. */
function languagesIn(list) {
	const codes = list?.split(/[\s,]+/).filter(Boolean);
	const bad = codes?.find((code) => !_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__._n.test(code));
	if (bad !== void 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`--languages: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(bad)} is not a language code, such as fr`);
	return codes && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(codes.map(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn));
}
// build/sheets/table-names.js
/** What no file system takes, and names that would be hidden, climb out of the folder or pass for a language. */
const BAD_NAME = /[\p{Cc}<>:"\\|?*]|(^|\/)(\.|\/|$)|[. ](\/|$)|\.lproj(\/|$)|[^/]{200}/u;
/** A workbook's tab has no longer name, so Google cuts it when it exports one. */
const MAX_TAB_NAME = 31;
/** A sheet calls a table by its name, or by `folder/name` where several have that name. */
var TableNames = class {
	tables;
	config;
	byName;
	views = /* @__PURE__ */ new Map();
	constructor(tables, config) {
		this.tables = tables;
		this.config = config;
		this.byName = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(tables, ({ name }) => fold(name));
	}
	get defaultName() {
		return this.config.table ?? "Localizable";
	}
	get hasTables() {
		return this.tables.length > 0;
	}
	nameOf(table) {
		return this.byName.get(fold(table.name))?.length === 1 ? table.name : `${table.folder}/${table.name}`;
	}
	/** Every table that the name could mean. */
	matching(written) {
		const { folder, name } = partsOf(written);
		const named = (this.byName.get(fold(name)) ?? []).filter((table) => folder === void 0 || fold(table.folder) === fold(folder));
		const exact = named.filter((table) => table.name === name && (folder ?? table.folder) === table.folder);
		return exact.length > 0 ? exact : named;
	}
	/** The name of the table that a tab stands for, or else why that is not known. */
	ofTab(tab) {
		if (tab.length !== MAX_TAB_NAME || this.matching(tab).length > 0) return tab;
		const longer = this.tables.flatMap(({ name, folder }) => [name, `${folder}/${name}`].filter((each) => fold(each).startsWith(fold(tab))));
		const [whole = tab, another] = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(longer);
		if (another === void 0) return whole;
		return { cause: `the tab's name is cut to ${MAX_TAB_NAME} characters, and may be ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(whole)} or ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(another)}. Add a "table" column` };
	}
	/** Throws `CannotRun` when the name means none. */
	existing(written) {
		const found = this.matching(written);
		if (found.length > 0) return found;
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`there is no table ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(written)}. "locguard inspect" lists them`);
	}
	/** The table that the name means, which may be a new one, or else why there is none. */
	resolve(written, sourceLanguage, reader = "code") {
		const candidates = this.matching(written);
		const [table] = candidates.length > 1 ? candidates.filter(({ folder }) => folder === this.folder) : candidates;
		if (table) return this.viewOf(table);
		if (candidates.length > 1) {
			const names = candidates.map((each) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(this.nameOf(each))).join(", ");
			return { cause: `several tables are called ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(written)}. Name one of ${names}, or set sheets.folder` };
		}
		const { name, folder = this.folderForNew() } = partsOf(written);
		if (folder === void 0) return { cause: `the table ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(name)} is new, and there are tables in several folders. Call it folder/name, or set sheets.folder` };
		if (BAD_NAME.test(folder === "." ? name : `${folder}/${name}`)) return { cause: `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(written)} cannot be the name of a table in the app's folder` };
		return this.viewOf({
			...this.newTable(folder, name, sourceLanguage),
			reader
		});
	}
	/** Whether a table that has no file yet becomes a catalog. */
	wantsCatalog({ folder }) {
		if (this.config.format) return this.config.format === "xcstrings";
		return this.tablesIn(folder).some(({ files }) => files.some(({ catalog }) => catalog));
	}
	tablesIn(folder) {
		return this.tables.filter((table) => table.folder === folder);
	}
	get folder() {
		return this.config.folder ? node_path__WEBPACK_IMPORTED_MODULE_3__.posix.join(this.config.folder, ".") : void 0;
	}
	folderForNew() {
		const folders = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(this.tables.filter(({ reader }) => reader === "code").map(({ folder }) => folder));
		return this.folder ?? (folders.length > 1 ? void 0 : folders[0] ?? this.tables[0]?.folder ?? ".");
	}
	viewOf(table) {
		const path = table.files.length > 0 ? (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_2__.i)(table) : fold((0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_2__.i)(table));
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(this.views, path, () => new _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_1__.t(table));
	}
	newTable(folder, name, sourceLanguage) {
		return {
			name,
			folder,
			reader: "code",
			bundle: "",
			bundleLanguages: [],
			sourceLanguage: this.tablesIn(folder)[0]?.sourceLanguage ?? sourceLanguage,
			sourceLanguageReason: "the sheet's",
			files: [],
			omitted: /* @__PURE__ */ new Map(),
			sourceFiles: [],
			sourceEntries: /* @__PURE__ */ new Map(),
			keys: /* @__PURE__ */ new Set(),
			targets: [],
			isNested: false
		};
	}
};
function partsOf(written) {
	const path = written.trim().replace(/\.(strings|stringsdict|xcstrings)$/, "");
	return {
		folder: path.includes("/") ? node_path__WEBPACK_IMPORTED_MODULE_3__.posix.normalize(node_path__WEBPACK_IMPORTED_MODULE_3__.posix.dirname(path)) : void 0,
		name: node_path__WEBPACK_IMPORTED_MODULE_3__.posix.basename(path)
	};
}
function fold(name) {
	return name.normalize().toLowerCase();
}



/***/ }),

/***/ 7765:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ csvOf),
/* harmony export */   t: () => (/* binding */ KeyCells)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4665);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2827);
/* harmony import */ var _signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2390);




// build/sheets/csv-writer.js
/** No cell is a formula. Whatever a spreadsheet might take for a delimiter is quoted, so that no part of one is either. */
function csvOf(rows, delimiter = ",") {
	const quote = (cell) => /[",;|\t\r\n]|^ | $/.test(cell) ? `"${cell.replaceAll("\"", "\"\"")}"` : cell;
	return rows.map((cells) => `${cells.map(_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.n).map(quote).join(delimiter)}\n`).join("");
}
// build/sheets/notation/to-cells.js
/**
* What the cells of one key hold when the sheet and the table agree. An export writes them, and an import leaves
* alone whatever still equals them, which is why a round trip changes nothing.
*/
var KeyCells = class {
	table;
	key;
	config;
	signature;
	constructor(table, key, config) {
		this.table = table;
		this.key = key;
		this.config = config;
		this.signature = config["readable-placeholders"] ? (0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_3__.i)(table.valueOf(key, table.sourceLanguage), table.commentOf(key)) : [];
	}
	get comment() {
		const comment = (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.o)(this.table.commentOf(this.key) ?? "").trim();
		return this.signature.length > 0 ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Dt)(comment) : comment;
	}
	in(language) {
		const { table, key, config } = this;
		const value = table.valueOf(key, language);
		if (value === void 0 || table.whyNoCells(key, language) !== void 0) return /* @__PURE__ */ new Map();
		const forms = this.signature.length > 0 ? formsByName(value) : void 0;
		return new Map([...(0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_2__.c)(value) ?? []].map(([name, text]) => {
			const form = forms?.get(name);
			if (form) return [name, this.readable(form, language === table.sourceLanguage)];
			const plain = this.plain(text);
			return [name, config["readable-placeholders"] ? (0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_3__.u)(plain, text) : plain];
		}));
	}
	plain(text) {
		return (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_1__.o)(this.config.escapes ? text.replaceAll("\\", "\\\\") : text);
	}
	readable({ text, specifiers, path }, isSource) {
		const literal = (part) => (0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_3__.u)(this.plain(part.replaceAll("%%", "%")), text);
		let [cell, end] = ["", 0];
		for (const specifier of specifiers) {
			const slot = this.signature[specifier.position - 1];
			if (!slot || !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.On)(specifier, text) || specifier.text.includes("*")) continue;
			const type = (0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_3__.a)(specifier);
			const isImplied = isSource ? type === "@" || path.length > 0 && slot.name === "count" && type === "lld" : type === slot.type;
			cell += literal(text.slice(end, specifier.start));
			cell += (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn)(specifier) ? `\${${specifier.name ?? ""}}` : `<${slot.name}${isImplied ? "" : `:${(0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_3__.s)(type)}`}>`;
			end = specifier.end;
		}
		return cell + literal(text.slice(end));
	}
};
function formsByName(value) {
	const isLone = (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_2__.a)(value) !== void 0;
	return new Map((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(value).map((form) => {
		const [variable, category] = [form.path.at(-2)?.name, form.path.at(-1)?.name];
		return [category === void 0 ? "" : (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_2__.r)(isLone ? void 0 : variable, category), form];
	}));
}



/***/ }),

/***/ 2827:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ loneVariableOf),
/* harmony export */   c: () => (/* binding */ wordingOf),
/* harmony export */   i: () => (/* binding */ isCategory),
/* harmony export */   n: () => (/* binding */ categoryOf),
/* harmony export */   o: () => (/* binding */ pluralWith),
/* harmony export */   r: () => (/* binding */ formName),
/* harmony export */   s: () => (/* binding */ variableOf),
/* harmony export */   t: () => (/* binding */ VARIABLE_NAME)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);

const VARIABLE_NAME = /^\w+$/;
function formName(variable, category) {
	return variable === void 0 ? category : `${variable}: ${category}`;
}
function variableOf(form) {
	return /^(.*): /.exec(form)?.[1];
}
function categoryOf(form) {
	return form.replace(/^.*: /, "");
}
function isCategory(name) {
	return _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rt.includes(name);
}
/** Nothing for what a sheet cannot express: texts by device or width, sets of phrases, plurals within plurals. */
function wordingOf(value) {
	if (typeof value === "string") return /* @__PURE__ */ new Map([["", value]]);
	if (value.kind !== "template" || loneVariableOf(value)) return formsIn(value, void 0);
	const wording = /* @__PURE__ */ new Map([["", value.format]]);
	for (const [name, variable] of value.variables) {
		const forms = VARIABLE_NAME.test(name) ? formsIn(variable.value, name) : void 0;
		if (!forms) return void 0;
		for (const [form, text] of forms) wording.set(form, text);
	}
	return wording;
}
/** A sole variable that a sheet can leave unnamed, because its forms name no other. */
function loneVariableOf(value) {
	const sole = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.st)(value);
	return sole?.template.variables.size === 1 && VARIABLE_NAME.test(sole.name) ? sole : void 0;
}
/** The forms of `earlier`, with `texts` in their place or added, in the usual order if any is added. */
function pluralWith(earlier, texts) {
	const known = typeof earlier === "object" && earlier.kind === "plural" ? earlier.cases : /* @__PURE__ */ new Map();
	const cases = [...new Map([...known, ...texts])];
	if (cases.length > known.size) cases.sort(([a], [b]) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ot)(a) - (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ot)(b));
	return {
		kind: "plural",
		cases: new Map(cases)
	};
}
function formsIn(value, variable) {
	const forms = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.at)(value);
	return forms && new Map([...forms].flatMap(([name, text]) => isCategory(name) ? [[formName(variable, name), text]] : []));
}



/***/ })

};
