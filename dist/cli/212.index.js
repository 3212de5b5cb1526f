export const id = 212;
export const ids = [212];
export const modules = {

/***/ 8831:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatInspection: () => (/* binding */ formatInspection),
/* harmony export */   formatKeyInspection: () => (/* binding */ formatKeyInspection)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);

// build/report/inspection.js
const KINDS = {
	app: "an app or extension",
	tool: "a tool",
	framework: "a framework",
	library: "a static library",
	package: "a package target",
	tests: "tests"
};
const READERS = {
	interface: "an interface file",
	"info-plist": "Info.plist",
	settings: "the Settings app",
	shortcuts: "App Shortcuts",
	intents: "Siri"
};
const BUNDLES = {
	main: "the main bundle",
	module: "the module's bundle",
	class: "a class's bundle",
	subclass: "the bundle of its class or of an heir's",
	foreign: "a bundle from outside"
};
const CLAIMS = {
	understood: "a lookup",
	conventional: "a lookup by its name",
	generated: "accessors by their looks",
	probable: "probably a lookup",
	unexplained: "no known lookup"
};
const VERDICTS = {
	confirmed: "real",
	undecided: "too short or too mixed to tell",
	refuted: "misread"
};
function formatInspection({ sources, bundles, folders, assets, coverage, wrappers, routes }) {
	return page({
		Sources: linesOfSources(sources, assets),
		Bundles: bundles.flatMap(linesOfBundle),
		"Tables, by folder": folders.flatMap(({ path, tables }) => [path, ...tables.flatMap(linesOfTable)]),
		Coverage: coverage.map(({ language, translated, total }) => `${language.padEnd(10)} ${translated} of ${total}`),
		Wrappers: wrappers.flatMap(({ name, location, lookups }) => [`${name}  ${placeOf(location)}`, ...new Set(lookups.map((lookup) => `  looks up ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(lookup.key)} in ${destination(lookup)}`))]),
		"Routes of keys": linesOfRoutes(routes.strings),
		"Routes of assets": linesOfRoutes(routes.assets)
	});
}
function formatKeyInspection({ key, definitions, uses }) {
	return page({
		[`Definitions of ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)}`]: definitions.map(({ location, table, language = "all languages", text }) => `${placeOf(location)}  ${table}, ${language}: ${text === void 0 ? "several forms" : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(text)}`),
		Uses: uses.map(({ location, targets, wrapper, outcome, ...use }) => `${placeOf(location)}  ${destination(use)}${targets.length > 0 ? ` (${targets.join(", ")})` : ""}${wrapper === void 0 ? "" : `, through ${wrapper}`}: ${outcome}`)
	});
}
function linesOfSources({ swift, objc, tests, inNoTarget }, assets) {
	return [
		`${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(swift, "Swift file")}, ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(objc, "Objective-C file")}, ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(assets, "asset")}`,
		tests > 0 && `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(tests, "test file")}: lookups there are not checked`,
		inNoTarget > 0 && `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(inNoTarget, "file")} in no target: every bundle is searched`
	].filter((line) => line !== false);
}
function linesOfBundle(bundle) {
	const { name, kind, declaredIn, sources, tables } = bundle;
	return [
		`${name}: ${KINDS[kind]} of ${declaredIn}, with ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(sources, "source file")}`,
		`  tables: ${tables.join(" ") || "none"}`,
		`  main bundle: ${mainBundleOf(bundle)}`
	];
}
function mainBundleOf({ kind, hosts, isLinked }) {
	if (kind === "app") return "its own";
	if (kind === "tool") return "any, since a tool may be put into any bundle";
	if (hosts.length === 0) return "the tables in no target, since no app is declared";
	return `${hosts.join(" or ")}, ${isLinked ? "which links it" : "since no app is known to link it"}`;
}
function linesOfTable({ name, keys, reader, bundles, sourceLanguage, sourceLanguageReason, languages }) {
	const use = reader === "code" ? "" : `, read by the system for ${READERS[reader]}`;
	return [
		`  ${name}: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Yn)(keys, "key")}, source language ${sourceLanguage} (${sourceLanguageReason})`,
		`    in ${bundles.join(", ") || "no target"}${use}`,
		`    ${languages.join(" ") || "in no language folder"}`
	];
}
function linesOfRoutes(routes) {
	const sizeOf = ({ defined, absent }) => defined.size + absent.size;
	return routes.toSorted((a, b) => sizeOf(b.record) - sizeOf(a.record)).flatMap(({ name, claim, verdict, record, tables }) => [`${name}: ${CLAIMS[claim]}`, `  ${record.defined.size} of ${sizeOf(record)} defined${tables.length > 0 ? `, in ${tables.join(", ")}` : ""}${claim === "unexplained" ? `, ${record.witnesses} reached by nothing else` : ""}: ${VERDICTS[verdict]}`]);
}
function destination({ tables, bundles }) {
	return `${tables?.join(" or ") ?? "any table"} of ${bundles?.map((kind) => BUNDLES[kind]).join(" or ") ?? "any bundle"}`;
}
function placeOf({ file, line }) {
	return `${file}:${line}`;
}
function page(sections) {
	return Object.entries(sections).map(([title, lines]) => [title, ...(lines.length > 0 ? lines : ["none"]).map((line) => `  ${line}`)]).map((lines) => lines.map((line) => `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Zn)((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.tr)(line))}\n`).join("")).join("\n");
}



/***/ })

};
