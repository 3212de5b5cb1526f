export const id = 599;
export const ids = [599];
export const modules = {

/***/ 8599:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   exportXliff: () => (/* binding */ exportXliff)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7672);
/* harmony import */ var _units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5829);
/* harmony import */ var _language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8790);
/* harmony import */ var _export_scope_CbdF3Stp_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6873);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4665);
/* harmony import */ var _checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6183);
/* harmony import */ var _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5067);








// build/formats/xliff/writer.js
const NAMESPACE = "urn:oasis:names:tc:xliff:document:1.2";
const SCHEMA = "http://docs.oasis-open.org/xliff/v1.2/os/xliff-core-1.2-strict.xsd";
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;"
};
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const TOOL = "locguard";
/** XML cannot hold most control characters, not even as references. */
function fitsXml(text) {
	return text.search(NOT_IN_XML) < 0;
}
/** In Xcode's layout. Every id and text must fit XML. */
function xliffOf(files) {
	return [
		"<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
		`<xliff xmlns="${NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" version="1.2" xsi:schemaLocation="${NAMESPACE} ${SCHEMA}">`,
		...files.flatMap(fileLines),
		"</xliff>\n"
	].join("\n");
}
function fileLines({ original, sourceLanguage, targetLanguage, units }) {
	return [
		`  <file${attributes({
			original,
			"source-language": sourceLanguage,
			"target-language": targetLanguage,
			datatype: "plaintext"
		})}>`,
		"    <header>",
		`      <tool tool-id="${TOOL}" tool-name="${TOOL}"/>`,
		"    </header>",
		"    <body>",
		...units.flatMap(unitLines),
		"    </body>",
		"  </file>"
	];
}
function unitLines({ id, source = "", target, state, stateQualifier, note = "", extraData }) {
	const parts = [
		element("source", source),
		...target === void 0 ? [] : [element("target", target, {
			state,
			"state-qualifier": stateQualifier
		})],
		element("note", note.replace(NOT_IN_XML, " "))
	];
	return [
		`      <trans-unit${attributes({
			id,
			"xml:space": "preserve",
			extradata: extraData
		})}>`,
		...parts.map((part) => `        ${part}`),
		"      </trans-unit>"
	];
}
function element(name, text, values = {}) {
	const start = name + attributes(values);
	return text === "" ? `<${start}/>` : `<${start}>${escaped(text, /[&<>\r]/g)}</${name}>`;
}
function attributes(values) {
	return Object.entries(values).map(([name, value]) => value === void 0 ? "" : ` ${name}="${escaped(value, /[&<>"\t\n\r]/g)}"`).join("");
}
function escaped(text, special) {
	return text.replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
// build/sheets/xliff/source-texts.js
const known = /* @__PURE__ */ new WeakMap();
/** Those of the scope, and an `InfoPlist` table for each app whose permission prompts have none yet. */
function tablesFor({ tables, opened }, options) {
	const absent = options.table ? [] : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.tt)(opened.project).filter(({ files }) => files.length === 0);
	return [...tables, ...absent.map((table) => new _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_7__.t(table))];
}
/** By key. Like Xcode, it takes what the table lacks from the storyboard, the Info.plist or the call. */
function sourceTextsOf(table, project) {
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.rr)(known, table, () => {
		const whole = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.tt)(project).find((each) => (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_6__.i)(each) === (0,_checksums_C9CWpgM5_js__WEBPACK_IMPORTED_MODULE_6__.i)(table.table)) ?? table.table;
		const layout = project.files.find(({ path }) => path === whole.interfaceFile)?.text ?? "";
		const inLayout = new Map((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.nt)(layout).map(({ key, text }) => [key, text]));
		const needed = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.un)(whole, project.lookups);
		const keys = [...table.translatableKeys(), ...[...needed].filter((key) => !table.table.keys.has(key))];
		return new Map(keys.map((key) => {
			return [key, {
				value: (table.held(key, table.sourceLanguage) && table.valueOf(key, table.sourceLanguage)) ?? inLayout.get(key) ?? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.pn)(whole, key, project.lookups),
				isNeeded: needed.has(key) || table.valueOf(key, table.sourceLanguage) !== void 0
			}];
		}));
	});
}
// build/sheets/xliff/export.js
/** In the output's path, it makes one file for each language. */
const LANGUAGE_SLOT = "{language}";
/** `output` is a `.xliff` file or an `.xcloc` folder. */
async function exportXliff(options, output) {
	const scope = await (0,_export_scope_CbdF3Stp_js__WEBPACK_IMPORTED_MODULE_4__.t)(options);
	const originals = new _units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.o(scope.opened, scope.names);
	const isBundle = /\.xcloc$/i.test(output);
	const named = (0,_language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_3__.t)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(output.replaceAll("\\", "/")).name, new Set(scope.translated));
	const asked = scope.asked ?? (named === void 0 ? void 0 : [named]);
	const all = asked ?? scope.translated;
	const languages = all.length > 0 ? all : [scope.sourceLanguage];
	const isSplit = output.includes(LANGUAGE_SLOT);
	if (isBundle && !isSplit && languages.length > 1) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.cr(`an .xcloc holds one language. Choose it with --languages, or write ${LANGUAGE_SLOT}.xcloc for one each`);
	const tables = tablesFor(scope, options);
	const exported = /* @__PURE__ */ new Set();
	const filesIn = (language) => tables.filter((table) => asked !== void 0 || all.length === 0 || scope.hasLanguage(table, language)).flatMap((table) => filesOf(table, language, {
		scope,
		originals,
		exported
	}));
	const documents = (isSplit ? languages.map((language) => [language]) : [languages]).flatMap((group) => {
		const [language = ""] = group;
		const files = group.flatMap(filesIn);
		return files.length > 0 ? {
			path: output.replaceAll(LANGUAGE_SLOT, language),
			language,
			files
		} : [];
	});
	return {
		outputs: documents.map(({ path }) => path),
		files: documents.flatMap(({ path, language, files }) => isBundle ? bundleOf(path, language, files, scope, originals) : {
			path,
			bytes: Buffer.from(xliffOf(files))
		}),
		keys: exported.size,
		warnings: [...scope.warnings]
	};
}
function bundleOf(folder, language, files, scope, originals) {
	const { tree } = scope.opened;
	const contents = {
		developmentRegion: scope.sourceLanguage,
		project: originals.xcodeProject && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(originals.xcodeProject),
		targetLocale: language,
		toolInfo: {
			toolBuildNumber: "1",
			toolID: TOOL,
			toolName: TOOL,
			toolVersion: "1"
		},
		version: "1.0"
	};
	const sources = files.filter(({ original, sourcePath }) => !original.startsWith("../") && tree.paths.includes(sourcePath));
	return [
		{
			path: `${folder}/contents.json`,
			bytes: Buffer.from(`${JSON.stringify(contents, void 0, 2)}\n`)
		},
		{
			path: `${folder}/Localized Contents/${language}.xliff`,
			bytes: Buffer.from(xliffOf(files))
		},
		...sources.map(({ original, sourcePath }) => ({
			path: `${folder}/Source Contents/${original}`,
			bytes: tree.read(sourcePath)
		}))
	];
}
function filesOf(table, language, { scope, originals, exported }) {
	const { sourceLanguage } = table;
	const files = /* @__PURE__ */ new Map();
	for (const [key, { value, isNeeded }] of sourceTextsOf(table, scope.opened.project)) {
		const held = table.held(key, language);
		if (!(held ?? isNeeded) || !scope.isSelected(table, key, [language])) continue;
		const source = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.r)(value, table.isInCatalog(key, sourceLanguage));
		const holder = held?.file ?? table.held(key, sourceLanguage)?.file ?? table.catalog;
		const extension = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.extname(holder?.path ?? "table.strings");
		const units = unitsOf(table, key, language, source, extension).map((unit) => unit.target === scope.config.filler ? {
			...unit,
			target: void 0
		} : unit);
		const obstacle = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.n)(table, key, sourceLanguage) ?? (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.n)(table, key, language) ?? (units.every(({ id, source = "", target = "" }) => [
			id,
			source,
			target
		].every(fitsXml)) ? void 0 : "it has a control character that XML cannot hold");
		if (obstacle !== void 0) {
			scope.leaveOut(table, key, obstacle, language);
			continue;
		}
		(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.rr)(files, extension, () => {
			const sourcePath = originals.sourcePathOf(table, extension);
			return {
				original: originals.originalOf(sourcePath),
				sourcePath,
				sourceLanguage,
				targetLanguage: language,
				units: []
			};
		}).units.push(...units);
		exported.add(JSON.stringify([
			table.table.folder,
			table.table.name,
			key
		]));
	}
	return [...files.values()];
}
/** A translation's own forms count, and the source's where it has none. Its grammar adds to either. */
function unitsOf(table, key, language, source, extension) {
	const targets = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.t)(table, key, language);
	const held = table.held(key, language);
	const state = held?.entry.state ?? "translated";
	const baseline = new _language_names_B_10dqC_js__WEBPACK_IMPORTED_MODULE_3__.i(table.table.name, key);
	return pathsFor(targets.size > 0 ? targets : source, language, targets.size > 0).map((path) => {
		const form = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.l)(path);
		const target = targets.get(form)?.shown;
		const facts = target === void 0 || (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_5__.r)(target) ? [] : [[
			"text",
			language,
			form,
			target
		]];
		if (target !== void 0 && state === "translated") facts.push(["translated", language]);
		const isFormat = (targets.get(form) ?? source.get(form))?.isFormat ?? false;
		return {
			id: extension === ".stringsdict" ? (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.d)(key, path, isFormat) : (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.c)(key, path),
			source: nearestLeaf(source, path)?.shown,
			target,
			state: ["translated", "new"].includes(state) ? state : state === "machine_translated" ? "translated" : "needs-review-l10n",
			stateQualifier: state === "machine_translated" ? "leveraged-mt" : void 0,
			note: (table.commentOf(key) ?? held?.file.commentOf(key))?.trim(),
			extraData: baseline.markOf(facts)
		};
	});
}
function pathsFor(leaves, language, areOwn) {
	const grammar = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.it)(language);
	const paths = [...leaves.values()].flatMap(({ path }) => {
		const last = path.at(-1);
		if (last?.kind !== "plural") return [path];
		if (last.name !== "other") return areOwn || last.name === "zero" || (grammar?.has(last.name) ?? true) ? [path] : [];
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.sr)([...grammar?.keys() ?? [], "other"]).map((name) => [...path.slice(0, -1), {
			kind: "plural",
			name
		}]);
	});
	return [...new Map(paths.map((path) => [(0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.l)(path), path])).values()];
}
/** The source of a form that the source language lacks is its general one. */
function nearestLeaf(source, path) {
	const general = path.map(({ kind, name }) => ({
		kind,
		name: kind === "plural" ? "other" : name
	}));
	const leaves = [...source.values()];
	const sameCategory = leaves.find((leaf) => leaf.path.at(-1)?.name === path.at(-1)?.name && !leaf.isFormat);
	const other = leaves.findLast((leaf) => leaf.path.at(-1)?.name === "other");
	return source.get((0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.l)(path)) ?? source.get((0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_2__.l)(general)) ?? sameCategory ?? other ?? leaves[0];
}



/***/ }),

/***/ 5829:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ spelledOut),
/* harmony export */   c: () => (/* binding */ catalogId),
/* harmony export */   d: () => (/* binding */ stringsdictId),
/* harmony export */   i: () => (/* binding */ positionsIn),
/* harmony export */   l: () => (/* binding */ formOf),
/* harmony export */   n: () => (/* binding */ whyNoUnits),
/* harmony export */   o: () => (/* binding */ Originals),
/* harmony export */   r: () => (/* binding */ leavesOf),
/* harmony export */   s: () => (/* binding */ addressOf),
/* harmony export */   t: () => (/* binding */ leavesIn),
/* harmony export */   u: () => (/* binding */ pathOf)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5067);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



// build/formats/xliff/unit-id.js
const SEPARATOR = "|==|";
const STEP = /(plural|device|width|substitutions)\.(?:@([^@]*)@|([^.]*))(?:\.|$)/gy;
const STRINGSDICT_ID = /^\/([^]*?):dict((?:\/[^/]*:dict)+)\/:string$/;
/** `substitutions.files.plural.one`, as a catalog's ids end. Empty for plain text, and for a sentence. */
function formOf(path) {
	return path.map(({ kind, name }) => `${kind === "variable" ? "substitutions" : kind}.${name.includes(".") ? `@${name}@` : name}`).join(".");
}
/** Nothing when it is no form's name. */
function pathOf(form) {
	const matches = [...form.matchAll(STEP)];
	if (matches.map(([text]) => text).join("") !== form) return void 0;
	return matches.map(([, kind, quotedName, name = ""]) => ({
		kind: kind === "substitutions" ? "variable" : kind,
		name: quotedName ?? name
	}));
}
/** For a catalog or a `.strings` file: `key`, or `key|==|plural.one`. */
function catalogId(key, path) {
	return path.length === 0 ? key : key + SEPARATOR + formOf(path);
}
/** `/key:dict/files:dict/one:dict/:string`. */
function stringsdictId(key, path, isFormat) {
	return `${[
		key,
		...path.flatMap(({ kind, name }) => kind === "device" || kind === "width" ? [_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.tn[kind], name] : name),
		...isFormat || path.length === 0 ? [_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.nn] : []
	].map((part) => `/${part}:dict`).join("")}/:string`;
}
/** An id of neither notation is a plain key. */
function addressOf(id) {
	const [, key, rest] = STRINGSDICT_ID.exec(id) ?? [];
	if (key !== void 0 && rest !== void 0) return {
		key,
		path: stringsdictPath(rest.slice(1, -5).split(":dict/")),
		isInStringsdict: true
	};
	const end = id.lastIndexOf(SEPARATOR);
	const path = end < 0 ? void 0 : pathOf(id.slice(end + 4));
	return {
		key: path?.length ? id.slice(0, end) : id,
		path: path ?? [],
		isInStringsdict: false
	};
}
function stringsdictPath([first, second, ...rest]) {
	if (first === void 0 || first === "NSStringLocalizedFormatKey") return [];
	const inner = stringsdictPath(rest);
	if (!inner || second === void 0 || ["NSStringFormatSpecTypeKey", "NSStringFormatValueTypeKey"].includes(second)) return void 0;
	const kind = ["device", "width"].find((each) => _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.tn[each] === first);
	if (kind) return [{
		kind,
		name: second
	}, ...inner];
	return [
		{
			kind: "variable",
			name: first
		},
		{
			kind: "plural",
			name: second
		},
		...inner
	];
}
// build/sheets/xliff/originals.js
const LAYOUT = /\.(storyboard|xib|intentdefinition)$/;
/** Maps tables to the paths that XLIFF calls them by, and back. Xcode counts those from its project's folder. */
var Originals = class {
	opened;
	names;
	/** The outermost Xcode project, where there is only one. */
	xcodeProject;
	root;
	layouts;
	folders = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ar)(() => new Set(this.opened.tree.paths.map((path) => placeOf(path).folder)));
	constructor(opened, names) {
		this.opened = opened;
		this.names = names;
		const projects = opened.project.files.flatMap(({ path, xcodeProject }) => xcodeProject ? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(path) : []);
		const depth = Math.min(...projects.map((path) => path.split("/").length));
		const outermost = projects.filter((path) => path.split("/").length === depth);
		const [root = ".", another] = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(outermost.map((path) => node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(path)));
		this.root = another === void 0 ? root : ".";
		this.xcodeProject = outermost.length === 1 ? outermost[0] : void 0;
		const layouts = opened.tree.paths.filter((path) => LAYOUT.test(path));
		this.layouts = new Map(layouts.map((path) => [pathOfPlace(placeOf(path)), path]));
	}
	/** The file that holds the source texts of that kind, whether or not it exists. */
	sourcePathOf(table, extension) {
		const { folder, name } = table.table;
		const layout = extension === ".strings" ? this.layouts.get(pathOfPlace(table.table)) : void 0;
		const files = extension === ".xcstrings" ? table.table.files : table.filesOf(table.sourceLanguage);
		return layout ?? files.find(({ path }) => path.endsWith(extension))?.path ?? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, `${table.sourceLanguage}.lproj`, name + extension);
	}
	originalOf(path) {
		return node_path__WEBPACK_IMPORTED_MODULE_2__.posix.relative(`/app/${this.root}`, `/app/${path}`);
	}
	/** The table at that path, or the only one whose path ends like it. */
	tableAt(original) {
		const { folder, name } = placeOf(original);
		const named = this.names.matching(name);
		const endsLike = (table) => `/${table.folder}`.endsWith(`/${folder}`) || folder.endsWith(`/${table.folder}`);
		const exact = this.foldersFor(folder).flatMap((each) => named.filter((table) => table.folder === each));
		const similar = this.existingFolder(folder) === void 0 ? named.filter(endsLike) : [];
		const table = exact[0] ?? (similar.length === 1 ? similar[0] : void 0);
		return table && this.names.viewOf(table);
	}
	/** For a table that has moved, or a tool that drops the folders: the only one that has most of the texts. */
	tableHolding(original, share, taken) {
		const named = this.names.matching(placeOf(original).name);
		const candidates = (named.length > 0 ? named : this.opened.project.tables).map((table) => this.names.viewOf(table)).filter((table) => !taken.has(table) && share(table) > .5);
		return candidates.length === 1 ? candidates[0] : void 0;
	}
	/** Xcode also exports the texts of code, storyboards and Info.plist files that have no table yet. */
	newTableAt(original, sourceLanguage) {
		const { name, folder: written } = placeOf(original);
		const folder = this.existingFolder(written) ?? this.foldersFor(written).find((each) => this.names.tablesIn(each).length > 0);
		if (folder === void 0) return void 0;
		const hasLayout = this.layouts.has(pathOfPlace({
			folder,
			name
		}));
		if (LAYOUT.test(original) && !hasLayout) return void 0;
		const reader = hasLayout ? "interface" : name === "InfoPlist" ? "info-plist" : "code";
		const found = this.names.resolve(`${folder}/${name}`, sourceLanguage, reader);
		return found instanceof _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_1__.t ? found : void 0;
	}
	foldersFor(written) {
		return [node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(this.root, written), written];
	}
	existingFolder(written) {
		return this.foldersFor(written).find((each) => each !== "." && this.folders().has(each));
	}
};
function placeOf(original) {
	const { dir, name, ext } = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.parse(original.replaceAll("\\", "/").normalize());
	return {
		folder: node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(dir.endsWith(".lproj") ? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(dir) : dir, ".").replace(/^\//, "") || ".",
		name: ext === ".plist" && name.endsWith("Info") ? "InfoPlist" : name
	};
}
function pathOfPlace({ folder, name }) {
	return node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, name);
}
// build/formats/xliff/unit-texts.js
/** By form. A catalog lists a language's variables once, however many of its forms name them. */
function leavesOf(value, isCatalog) {
	const leaves = /* @__PURE__ */ new Map();
	const positions = isCatalog && typeof value === "object" ? positionsIn(value) : /* @__PURE__ */ new Map();
	function add(text, path, variable, isFormat) {
		const position = positions.get(path.findLast(({ kind }) => kind === "variable")?.name ?? "");
		const shown = positions.size > 0 ? spelledOut(text, positions, position, variable?.type) : text;
		leaves.set(formOf(path), {
			path,
			text,
			shown,
			isFormat,
			variable
		});
	}
	function visit(each, path, variable) {
		if (typeof each === "string") add(each, path, variable, false);
		else if (each.kind === "template") {
			add(each.format, path, variable, true);
			for (const [name, inner] of each.variables) visit(inner.value, [...isCatalog ? [] : path, {
				kind: "variable",
				name
			}], inner);
		} else for (const [name, inner] of each.cases) visit(inner, [...path, {
			kind: each.kind,
			name
		}], variable);
	}
	if (value !== void 0) visit(value, [], void 0);
	return leaves;
}
/** The argument that each variable counts. */
function positionsIn(value) {
	const specifiers = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(value).flatMap((form) => form.specifiers.filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn));
	return new Map(specifiers.map(({ name = "", position }) => [name, position]));
}
/** A text of a catalog's entry that has variables, with every position written out. `own` is its variable's. */
function spelledOut(text, positions, own, type = "lld") {
	const typed = own === void 0 ? text : text.replace(/%%|%arg/g, (found) => found === "%%" ? found : `%${own}$${type}`);
	const specifiers = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.jn)(typed, own).filter((each) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.On)(each, typed) && each.conversion !== "*");
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pn)(typed, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.An)(specifiers, (each) => ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn)(each) ? positions.get(each.name ?? "") : void 0) ?? each.position));
}
// build/sheets/xliff/units.js
/** The texts of one key in one language, by form. */
function leavesIn(table, key, language) {
	return leavesOf(table.valueOf(key, language), table.isInCatalog(key, language));
}
/** Why XLIFF has no units for the value, as a clause. Nothing when it has, or there is no value. */
function whyNoUnits(table, key, language) {
	const value = table.valueOf(key, language);
	if (value === void 0) return table.held(key, language) && "its entry cannot be read. \"locguard check\" says why";
	return typeof value === "object" && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(value).some(({ path }) => path.some(({ kind }) => kind === "set")) ? "it is a set of phrases, or varies by another rule than count, device or width" : void 0;
}



/***/ })

};
