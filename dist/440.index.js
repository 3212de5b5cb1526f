export const id = 440;
export const ids = [440];
export const modules = {

/***/ 4440:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findEditedTables: () => (/* binding */ findEditedTables)
/* harmony export */ });
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6862);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



// src/sheets/stored-file.ts
/** Every release opens every version up to its own. */
const VERSION = 1;
/** The fields of a file that an import keeps in the repository, or else why it cannot be used, as a clause. */
async function readStoredFile(bytes) {
	const { value, fault } = await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.ct)((await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.jt)(bytes)).text);
	if (fault || !(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.st)(value) || typeof value.version !== "number") return "it is damaged";
	return value.version > VERSION ? "a newer locguard wrote it" : value;
}
// src/sheets/checksums.ts
function checksumsPath(snapshotFolder) {
	return node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(snapshotFolder, "checksums.json");
}
/** What tells a table from all others. */
function pathOfTable({ folder, name }) {
	return node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, name).normalize();
}
/**
* The checksums cover what users see, and no more. Line ends, encodings, comments, order, and the keys and states
* that Xcode adds to a catalog as it builds leave them as they are. A file with no text has none.
*/
function checksumsOf({ files }) {
	const checksums = /* @__PURE__ */ new Map();
	for (const [path, languages] of (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(files, (file) => file.path)) {
		const lines = languages.flatMap(linesOf).sort();
		if (lines.length > 0) checksums.set(path.normalize(), (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)("sha256").update(lines.join("\n")).digest("hex"));
	}
	return checksums;
}
/** Or else why the file cannot be used, as a clause. */
async function readChecksums(bytes) {
	const fields = await readStoredFile(bytes);
	if (typeof fields === "string") return fields;
	if (!(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.st)(fields.tables)) return "it is damaged";
	const checksums = /* @__PURE__ */ new Map();
	for (const [table, files] of Object.entries(fields.tables)) {
		if (!(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.st)(files)) return "it is damaged";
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
			canonical((0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.dt)(entry))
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
// src/sheets/edited-tables.ts
const REMEDY = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`Make the change in the sheet, and run ${"locguard import"}.`;
/** Where a sheet is the single source: the files of imported tables whose texts are not those of the last import. */
async function findEditedTables({ config, tree, project }) {
	const folder = config.sheets?.snapshot;
	if (!folder) return [];
	const record = checksumsPath(folder);
	const stored = await storedChecksums(tree, record);
	if (typeof stored === "string") return [{
		path: record,
		message: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`Imported tables cannot be compared with ${record}, as ${[stored]}. Run ${"locguard import"}, and commit what it writes.`
	}];
	const tables = new Map(project.tables.map((table) => [pathOfTable(table), table]));
	return [...stored].flatMap(([name, before]) => {
		const table = tables.get(name);
		const now = table ? checksumsOf(table) : /* @__PURE__ */ new Map();
		const places = new Map(table?.files.map(({ path }) => [path.normalize(), path]));
		return [.../* @__PURE__ */ new Set([...before.keys(), ...now.keys()])].flatMap((file) => {
			if (before.get(file) === now.get(file)) return [];
			const path = places.get(file);
			if (path === void 0) return [{
				path: record,
				message: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`The imported file ${file} is gone. ${REMEDY}`
			}];
			const news = before.has(file) ? (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`was edited by hand` : (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`was added by hand`;
			return [{
				path,
				message: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`This file ${news}, but its table is imported from a sheet. ${REMEDY}`
			}];
		});
	});
}
async function storedChecksums(tree, path) {
	if (!tree.paths.includes(path)) return "it is absent, excluded or ignored";
	try {
		return await readChecksums(tree.read(path));
	} catch (error) {
		return `it cannot be read (${(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Tt)(error)})`;
	}
}



/***/ })

};
