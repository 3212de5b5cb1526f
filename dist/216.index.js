export const id = 216;
export const ids = [216];
export const modules = {

/***/ 6216:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseConfig: () => (/* binding */ parseConfig)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7934);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);



// src/config/schema-parts.ts
const text = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP("expected text"), valibot__WEBPACK_IMPORTED_MODULE_2__/* .minLength */ .BpQ(1, "expected some text"));
const language = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP("expected a language code, such as en"), valibot__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yGV(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.ht, "expected a language code, such as en"));
function wholeNumber(least) {
	const message = `expected a whole number from ${least}`;
	return valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(message), valibot__WEBPACK_IMPORTED_MODULE_2__/* .integer */ .ndf(message), valibot__WEBPACK_IMPORTED_MODULE_2__/* .minValue */ .Wwf(least, message));
}
function option(schema, description) {
	return valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(schema, valibot__WEBPACK_IMPORTED_MODULE_2__/* .description */ .h_(description)));
}
/** A setting whose content is all commented out reads as null. */
function setting(schema, description) {
	return valibot__WEBPACK_IMPORTED_MODULE_2__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(schema, valibot__WEBPACK_IMPORTED_MODULE_2__/* .description */ .h_(description)));
}
function listOf(item) {
	return valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(item, "expected a list, such as [\"a\", \"b\"]");
}
// src/config/generate-schema.ts
const NAME = /^[A-Z][A-Za-z0-9_]*$/;
const RESERVED_NAME = /^(?!(Any|Self|Type|Protocol|Swift|Foundation|String|Int|Double|Bundle|Locale)$)/;
function matching(pattern, expected) {
	return valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(expected), valibot__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yGV(pattern, expected));
}
const expression = matching(/^[^\r\n]*\S\s*$/, "expected a Swift expression on one line");
const common = {
	name: option(matching(new RegExp(RESERVED_NAME.source + NAME.source), ({ input }) => NAME.test(String(input)) ? "expected a name that Swift does not need for itself" : "expected a type name in ASCII that starts with a capital, such as L10n"), "The root enum, or the prefix in a header. The defaults are L10n, Asset and Identifier."),
	access: option(valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO([
		"internal",
		"package",
		"public"
	], "expected internal, package or public"), "The access level in Swift. The default is internal."),
	nonisolated: option(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY("expected true or false"), "Whether actors can read the members where the main actor is the default. A file keeps its form when absent."),
	input: option(text, "The folder to read. The default is what the output's own bundle holds.")
};
const stringsSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
	kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz("strings")),
	output: valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(matching(/[^/\\]\.swift$/, "expected the path of a .swift file"), valibot__WEBPACK_IMPORTED_MODULE_2__/* .description */ .h_("The file to write, relative to the checked folder.")),
	...common,
	tables: option(listOf(text), "The tables to include. The default is all that code reads."),
	separator: option(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP("expected text"), "What divides a key into nested enums. The default is a dot."),
	bundle: option(expression, "A Swift expression for the bundle. Detected when absent."),
	lookup: option(matching(/^[^\r\n]*"[^"\r\n]*\{key\}[^"\r\n]*"[^\r\n]*\s*$/, "expected one line of Swift that holds \"{key}\", with its quotes"), "The Swift expression that finds a text. {key}, {table} and {text} are filled in."),
	locale: option(expression, "A Swift expression for the locale that formats arguments and picks plurals."),
	imports: option(listOf(matching(/^[A-Za-z_]\w*$/, "expected the name of a module")), "The modules that bundle, lookup and locale need.")
}, "expected the path of the file to write");
const constantsSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
	kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(["assets", "identifiers"]),
	output: valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(matching(/[^/\\]\.(swift|h)$/, "expected the path of a .swift or .h file"), valibot__WEBPACK_IMPORTED_MODULE_2__/* .description */ .h_("The file to write, relative to the checked folder. A .h file is Objective-C.")),
	...common
}, "expected the path of the file to write");
const generateSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .variant */ .Oxt("kind", [stringsSchema, constantsSchema], "expected an output of the kind strings, assets or identifiers"), "expected a list, such as [{ output: App/L10n.swift }]");
// src/config/sheets-schema.ts
const flag = valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY("expected true or false");
/** The check reads nothing whose name starts with a dot, and nothing is written outside the checked folder. */
const folder = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(text, valibot__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yGV(/^(\.\/?|(\.\/)?[^./\\:][^/\\:]*(\/[^./\\:][^/\\:]*)*\/?)$/, "expected a folder inside the checked one, with / between names that do not start with a dot"));
const androidSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
	path: valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(folder, valibot__WEBPACK_IMPORTED_MODULE_2__/* .description */ .h_("The res folder, which holds the values folders.")),
	tables: setting(listOf(text), "The tables to write. The default is all that code reads.")
}, "expected a path, such as app/src/main/res");
const sheetsSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
	table: setting(text, "The table for rows that name none. The default is Localizable."),
	folder: setting(folder, "Where new tables are created, and which of several tables of one name is meant."),
	format: setting(valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(["strings", "xcstrings"], "expected strings or xcstrings"), "The format of new tables. The default is that of their neighbours, or else strings."),
	tabs: setting(valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO([
		"merge",
		"tables",
		"prefixes"
	], "expected merge, tables or prefixes"), "What a tab's name stands for: nothing, a table, or the start of its keys."),
	separator: setting(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP("expected text"), "What stands between a tab's name and a key. The default is _."),
	columns: setting(valibot__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), text, "expected headers with their meanings, such as { ID: key }"), "What a header means: key, comment, table, plural, a language code, or - to ignore the column."),
	"readable-placeholders": setting(flag, "Whether <name> in a cell is an argument."),
	escapes: setting(flag, "Whether \\n, \\t, \\\" and \\\\ in a cell are escapes."),
	filler: setting(text, "What is written for a translation that neither the sheet nor the table has."),
	android: setting(androidSchema, "Also writes Android string resources."),
	snapshot: setting(folder, "Makes the sheet the single source: a folder for its CSV copy and the checksums of the imported tables.")
}, "expected settings, such as \"tabs: tables\"");
// src/config/schema.ts
const severity = valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO([
	"error",
	"warning",
	"notice",
	"off"
], "expected error, warning, notice or off");
const rulesSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej(Object.fromEntries(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.x.map(({ name, summary }) => [name, option(severity, summary)])), "expected rule names with their severities");
const functionSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
	name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(text, valibot__WEBPACK_IMPORTED_MODULE_2__/* .description */ .h_("As it is called, such as translate or Strings.get.")),
	key: option(valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([wholeNumber(0), text], "expected a position from 0, or a label"), "The key's position from 0, its label, or self for the receiver. The default is 0."),
	table: option(text, "The table that it reads. The default is Localizable.")
}, "expected a name, with a key and a table if needed");
const modelParitySchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
	path: valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(text, valibot__WEBPACK_IMPORTED_MODULE_2__/* .description */ .h_("The folder that holds the models.")),
	prefixes: valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(listOf(text), valibot__WEBPACK_IMPORTED_MODULE_2__/* .minLength */ .BpQ(2, "expected two prefixes or more"), valibot__WEBPACK_IMPORTED_MODULE_2__/* .description */ .h_("One for each layer, such as Net, DB and App."))
}, "expected a path and prefixes");
/** The one definition of `.locguard.yml`. The JSON Schema for editors is generated from it. */
const configSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej({
	"source-language": setting(language, "The language that the app is written in. Detected when absent."),
	"required-languages": setting(valibot__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz("all"), listOf(language)], "expected all, or a list of language codes"), "The languages in which a missing translation is an error."),
	exclude: setting(listOf(text), "Globs of files and folders to leave out, beside the defaults."),
	rules: setting(rulesSchema, "The severity of each rule."),
	"ignore-keys": setting(listOf(text), "Keys never to report. * stands for any text."),
	"ignore-assets": setting(listOf(text), "Assets never to report. * stands for any text."),
	functions: setting(listOf(functionSchema), "Lookups that are defined outside the checked folder."),
	patterns: setting(listOf(text), "Regular expressions whose last group is a key. A last resort."),
	"max-key-length": option(wholeNumber(1), "Turns on the long-key rule."),
	"model-parity": setting(modelParitySchema, "Turns on the model-parity rule."),
	generate: setting(generateSchema, "The files that locguard generate writes."),
	sheets: setting(sheetsSchema, "How locguard import and export read and write spreadsheets.")
}, "expected settings, such as \"source-language: en\"");
// src/config/parser.ts
/** `name` is the file as the user would name it. */
function parseConfig(decoded, name) {
	const text = decoded.text.replace(/\r(?!\n)/g, "\n");
	const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, {
		prettyErrors: false,
		logLevel: "silent"
	});
	const faultAt = (offset, cause) => new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.Rt(`${name}:${new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.Z(text).positionOf(offset).line}: ${cause}`);
	if (decoded.firstLegacyOffset !== void 0) throw faultAt(decoded.firstLegacyOffset, "not valid UTF-8: save the file as UTF-8");
	const [syntaxError] = document.errors;
	const oddSpace = syntaxError && /(^ *|:)\u00A0/m.exec(text);
	if (oddSpace) throw faultAt(oddSpace.index, "not valid YAML: a no-break space stands where a plain one belongs");
	if (syntaxError) throw faultAt(syntaxError.pos[0], `not valid YAML: ${syntaxError.message}`);
	let data;
	try {
		data = document.toJS() ?? {};
	} catch (error) {
		throw faultAt(/(?<=^|[\s[,])\*\S/.exec(text)?.index ?? 0, `not valid YAML: ${error.message}. Put a text that starts with * in quotes`);
	}
	if (Array.isArray(data)) throw faultAt(0, "expected settings, not a list");
	const result = valibot__WEBPACK_IMPORTED_MODULE_2__/* .safeParse */ .xLC(configSchema, data);
	if (!result.success) {
		const issue = result.issues.find(isUnknownKey) ?? result.issues[0];
		const path = (issue.path ?? []).map(({ key }) => key);
		const cause = isUnknownKey(issue) ? unknownKey(path) : [path.join("."), issue.message].filter(Boolean).join(": ");
		throw faultAt(offsetOf(document, path), cause);
	}
	for (const [index, pattern] of (result.output.patterns ?? []).entries()) {
		const fault = faultOfPattern(pattern);
		if (fault !== void 0) throw faultAt(offsetOf(document, ["patterns", index]), `patterns.${index}: ${fault}`);
	}
	return result.output;
}
function isUnknownKey({ expected }) {
	return expected === "never";
}
function unknownKey(path) {
	const key = String(path.at(-1));
	const section = path.length > 1 ? String(path[0]) : "";
	const known = keysAt(configSchema, path.slice(0, -1));
	const nearest = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.U)(key, known, 1e400) ?? "";
	return `unknown ${section === "rules" ? "rule" : "key"} "${key}". The nearest known one is "${nearest}"`;
}
function keysAt(schema, path) {
	if (!schema) return [];
	const { entries, wrapped, item, value, options } = schema;
	if (wrapped ?? options) return (options ?? [wrapped]).flatMap((each) => keysAt(each, path));
	const [first, ...rest] = path;
	return first === void 0 ? Object.keys(entries ?? {}) : keysAt(entries?.[first] ?? item ?? value, rest);
}
function faultOfPattern(pattern) {
	try {
		new RegExp(pattern);
	} catch (error) {
		return error.message;
	}
	return new RegExp(`${pattern}|`).exec("")?.length === 1 ? "it needs a group in parentheses, for the key" : void 0;
}
/** Where the path's key or item stands, or else its nearest parent. */
function offsetOf(document, path) {
	if (path.length === 0) return 0;
	const parent = document.getIn(path.slice(0, -1), true);
	const node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(parent) ? parent.items.find(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key) && String(key.value) === path.at(-1))?.key : document.getIn(path, true);
	return ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) ? node.range?.[0] : void 0) ?? offsetOf(document, path.slice(0, -1));
}



/***/ })

};
