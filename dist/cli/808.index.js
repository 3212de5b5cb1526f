export const id = 808;
export const ids = [808];
export const modules = {

/***/ 9808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planAndroid: () => (/* binding */ planAndroid)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7672);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4665);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2827);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7598);
/* harmony import */ var _value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6815);
/* harmony import */ var _signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2390);
/* harmony import */ var _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5396);
/* harmony import */ var _plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7146);
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4618);











// build/sheets/android/names.js
const JAVA_KEYWORDS = new Set(`abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/));
/** Android knows these languages by the codes that they had before 1989. */
const OLD_CODES = {
	he: "iw",
	id: "in",
	yi: "ji"
};
/** A key's resource name. It depends on no other key, so that it never changes. */
function resourceName(key) {
	if (/^[\w.-]+$/.test(key) && !/^[.-]|[.-]$/.test(key)) {
		const name = fieldName(key).replace(/^\d/, "_$&");
		return JAVA_KEYWORDS.has(name) ? `${name}_` : name;
	}
	return `${(key.toLowerCase().match(/(?<!%)\b[a-z][a-z\d]*/g) ?? ["text"]).slice(0, 6).join("_")}_${(0,node_crypto__WEBPACK_IMPORTED_MODULE_5__.createHash)("sha256").update(key).digest("hex").slice(0, 8)}`;
}
/** What code calls a resource. `a.b` and `a_b` are one. */
function fieldName(name) {
	return name.replace(/[.-]/g, "_");
}
/** The folders that Android takes for a language, the one to create first. */
function valuesFolders(language) {
	const [primary = "", ...rest] = language.split("-");
	const folderOf = (code) => code.length === 2 && /^([A-Z]{2})?$/.test(rest.join("-")) ? [
		"values",
		code,
		...rest.map((region) => `r${region}`)
	].join("-") : `values-b+${[code, ...rest].join("+")}`;
	const customary = {
		"zh-Hans": ["values-zh-rCN", "values-zh"],
		"zh-Hant": ["values-zh-rTW"]
	}[language] ?? [];
	return [
		folderOf(OLD_CODES[primary] ?? primary),
		folderOf(primary),
		`values-b+${language.replaceAll("-", "+")}`,
		...customary
	];
}
// build/sheets/android/resources.js
/**
* A value as Android holds it. Its plurals are whole sentences, so one variable is written into its sentence, and
* several become plurals of their own that the code passes to the sentence as text. Nothing when the value and
* the source's disagree on those.
*/
function resourcesOf(name, value, source) {
	const [own, shared] = [severalVariablesOf(value), severalVariablesOf(source)];
	if (own.size !== shared.size || [...own.keys()].some((position) => !shared.has(position))) return void 0;
	const count = Math.max(...[value, source].flatMap(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Sn).map(({ position }) => position), 0);
	const isFormatted = count > 0;
	if (typeof value === "string" && !isFormatted) return [{
		kind: "string",
		name,
		texts: /* @__PURE__ */ new Map([["", value]]),
		isFormatted
	}];
	const position = (specifier) => count > 1 || specifier.isNumbered ? `${specifier.position}$` : "";
	const write = (form, fill) => javaFormat(form, (each) => fill && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Tn)(each) ? fill(each) : `%${position(each)}${javaType(each)}`);
	const plurals = (resource, forms, textOf) => {
		const sorted = forms.map((form) => [form.path.at(-1)?.name ?? "", textOf(form)]).filter(([quantity]) => (0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_4__.i)(quantity)).sort(([a], [b]) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.ot)(a) - (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.ot)(b));
		return {
			kind: "plurals",
			name: resource,
			texts: new Map(sorted),
			isFormatted
		};
	};
	const forms = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.wn)(value);
	const sentence = forms.find(({ path }) => path.length === 0);
	if (!sentence) return [plurals(name, forms, write)];
	const variables = [...new Map(sentence.specifiers.filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Tn).map((each) => [each.name, each])).values()];
	const inner = forms.filter(({ parent }) => parent === sentence);
	if (variables.length === 1) return [plurals(name, inner, (form) => write(sentence, () => write(form)))];
	const text = write(sentence, (variable) => `%${position(variable)}s`);
	const parts = variables.map((variable) => plurals(`${name}_${shared.get(variable.position) ?? ""}`, inner.filter(({ path }) => path[0]?.name === variable.name), (form) => javaFormat(form, (each) => `%${each.position === variable.position ? "" : `${each.position}$`}${javaType(each)}`)));
	return [{
		kind: "string",
		name,
		texts: /* @__PURE__ */ new Map([["", text]]),
		isFormatted
	}, ...parts];
}
/** The names by position. Empty for one variable, or none. */
function severalVariablesOf(value) {
	const names = new Map(Array.from((0,_value_DbDjfNeq_js__WEBPACK_IMPORTED_MODULE_6__.r)(value), ([name, position]) => [position, name]));
	return names.size > 1 ? names : /* @__PURE__ */ new Map();
}
/** Java's formatter throws on a stray percent sign, so each is doubled. */
function javaFormat({ text, specifiers }, write) {
	const literal = (part) => part.replace(/%%?/g, "%%");
	let [format, end] = ["", 0];
	for (const specifier of specifiers) {
		if (!(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.On)(specifier, text) || specifier.conversion === "*") continue;
		format += literal(text.slice(end, specifier.start)) + write(specifier);
		end = specifier.end;
	}
	return format + literal(text.slice(end));
}
/** Java has no lengths, no unsigned numbers, and no precision for whole ones. */
function javaType(specifier) {
	const [, flags = "", precision = ""] = /^([-+#\d]*)(\.\d+)?/.exec((0,_signature_mfrd_6Gy_js__WEBPACK_IMPORTED_MODULE_7__.a)(specifier)) ?? [];
	const width = /[1-9]/.test(flags) ? flags : flags.replace(/[-0]/g, "");
	const { conversion } = specifier;
	if (specifier.class === "float") return width + precision + conversion.replace("F", "f");
	if (specifier.class !== "integer" && conversion !== "arg") return `${/-?[1-9]\d*/.exec(width)?.[0] ?? ""}s`;
	return width + (/^[oxX]$/.test(conversion) ? conversion : /^c$/i.test(conversion) ? "c" : "d");
}
// build/sheets/android/escapes.js
const ESCAPES = {
	"\\": "\\\\",
	"'": "\\'",
	"\"": "\\\"",
	"\n": "\\n",
	"	": "\\t",
	"@": "\\@",
	"?": "\\?",
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;"
};
/** Android trims and joins white space, and takes a leading `@` or `?` for a reference to another resource. */
function escaped(text) {
	return text.replace(/[\\'"&<>\p{Cc}\p{Cs}\uFFFE\uFFFF]|^[@? ]| $|(?<= ) |[^\S \u00A0]/gu, (character) => ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`);
}
/** What Android makes of an element's text, once its entities are read. */
function unescaped(written) {
	let isQuoted = false;
	return written.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, "").replace(/\\u([\dA-Fa-f]{4})|\\([^])|"|[ \t\r\n]+/g, (found, code, letter) => {
		if (code !== void 0) return String.fromCharCode(parseInt(code, 16));
		if (letter !== void 0) return {
			n: "\n",
			t: "	"
		}[letter] ?? letter;
		if (found !== "\"") return isQuoted ? found : " ";
		isQuoted = !isQuoted;
		return "";
	});
}
// build/sheets/android/resource-file.js
const EMPTY_RESOURCES = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<resources>\n</resources>\n";
/** One XML file of a values folder. Edits leave all other bytes as they are. */
var ResourceFile = class {
	text;
	root;
	byName;
	edits = [];
	added = [];
	removed = /* @__PURE__ */ new Set();
	/** Throws `UnsafeEdit` for a file that is broken. */
	constructor(text) {
		this.text = text;
		this.root = rootOf(text);
		this.byName = new Map(this.root.children.map((each) => [`${each.tag}/${fieldName(each.attributes.name ?? "")}`, each]));
	}
	has(resource) {
		return this.find(resource) !== void 0;
	}
	isTranslatable(resource) {
		return this.find(resource)?.attributes.translatable !== "false";
	}
	/** Returns false, and changes nothing, where that would drop markup such as `<b>` or `<xliff:g>`. */
	set(resource) {
		const element = this.find(resource);
		if (!element) {
			this.added.push(resource);
			return true;
		}
		const items = resource.kind === "string" ? [element] : element.children;
		const itemFor = (form) => items.find(({ attributes }) => (attributes.quantity ?? "") === form);
		const changed = [...resource.texts].filter(([form, text]) => !this.says(itemFor(form), text));
		if (changed.some(([form]) => itemFor(form)?.children.length)) return false;
		const [indent = "", last] = [(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Fn)(this.text, element.start), items.at(-1)];
		if (changed.length > 0 && (!last || items.some(({ inside }) => !inside))) {
			const texts = new Map([...items.map(({ attributes, text }) => [attributes.quantity ?? "", unescaped(text)]), ...changed]);
			this.edits.push({
				...element,
				text: this.written({
					...resource,
					name: element.attributes.name ?? "",
					texts
				}, indent)
			});
			return true;
		}
		for (const [form, text] of changed) {
			const inside = itemFor(form)?.inside;
			const gap = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.In)(this.text) + ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Fn)(this.text, last?.start ?? 0) ?? "");
			const [start, end] = inside ? [inside.start, inside.end] : [last?.end ?? 0, last?.end ?? 0];
			this.edits.push({
				start,
				end,
				text: inside ? escaped(text) : gap + item(form, text)
			});
			if (inside && element.attributes.formatted === void 0) this.edits.push({
				start: start - 1,
				end: start - 1,
				text: formatted(resource)
			});
		}
		return true;
	}
	remove(resource) {
		const element = this.find(resource);
		if (element) this.removed.add(element);
	}
	toString() {
		const { text, root, added } = this;
		const removals = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Rn)(text, root.children.filter((child) => this.removed.has(child)));
		if (added.length === 0) return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Pn)(text, [...this.edits, ...removals]);
		const lineBreak = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.In)(text);
		const indent = root.children[0] && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Fn)(text, root.children[0].start) || "    ";
		const lines = added.map((resource) => indent + this.written(resource, indent) + lineBreak).join("");
		if (!root.inside) return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Pn)(text, [{
			start: root.end - 2,
			end: root.end,
			text: `>${lineBreak}${lines}</resources>`
		}]);
		const closing = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Fn)(text, root.inside.end);
		const start = root.inside.end - (closing?.length ?? 0);
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Pn)(text, [
			...this.edits,
			...removals,
			{
				start,
				end: start,
				text: closing === void 0 ? lineBreak + lines : lines
			}
		]);
	}
	find({ kind, name }) {
		return this.byName.get(`${kind}/${name}`);
	}
	says(element, text) {
		if (!element) return false;
		const markup = element.children.length > 0 ? this.text.slice(element.inside?.start, element.inside?.end) : void 0;
		return unescaped(element.text) === text || markup !== void 0 && unescaped(markup) === text;
	}
	written(resource, indent) {
		const { kind, name, texts } = resource;
		if (kind === "string") return `<string name="${name}"${formatted(resource)}>${escaped(texts.get("") ?? "")}</string>`;
		const items = [...texts].map(([quantity, text]) => indent + indent + item(quantity, text));
		return [
			`<plurals name="${name}">`,
			...items,
			`${indent}</plurals>`
		].join((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.In)(this.text));
	}
};
function item(quantity, text) {
	return `<item quantity="${quantity}">${escaped(text)}</item>`;
}
/** The build rejects two percent signs in a text, unless it is told that they are no specifiers. */
function formatted({ kind, texts, isFormatted }) {
	return kind === "string" && !isFormatted && texts.get("")?.includes("%") ? " formatted=\"false\"" : "";
}
function rootOf(text) {
	const top = [];
	const open = [];
	const parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_10__/* .Parser */ .iX({
		onopentag(tag, attributes) {
			const end = parser.endIndex + 1;
			const inside = text[end - 2] === "/" ? void 0 : {
				start: end,
				end
			};
			const element = {
				tag,
				attributes,
				start: text.lastIndexOf("<", end - 1),
				end,
				inside,
				text: "",
				children: []
			};
			(open.at(-1)?.children ?? top).push(element);
			open.push(element);
		},
		ontext(part) {
			for (const element of open.slice(1)) element.text += part;
		},
		onclosetag(_, isImplied) {
			const element = open.pop();
			if (!element?.inside) return;
			if (isImplied) throw new _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_8__.l(`the tag on line ${new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.gt(text).positionOf(element.start).line} is never closed`);
			element.inside.end = text.lastIndexOf("</", parser.endIndex);
			element.end = text.indexOf(">", element.inside.end) + 1;
		}
	}, { xmlMode: true });
	parser.end(text);
	if (top[0]?.tag !== "resources") throw new _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_8__.l("it has no <resources>");
	return top[0];
}
// build/sheets/android/values-folder.js
const STRINGS = "strings.xml";
/** The files of one language. A name may be defined only once among them, so each is changed where it is. */
var ValuesFolder = class ValuesFolder {
	files;
	constructor(files) {
		this.files = files;
	}
	static async open(root, folder) {
		const open = async (name) => {
			const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, name);
			const bytes = (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_9__.r)(root, path);
			const text = bytes ? (await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Pt)(bytes)).text : "";
			return {
				path,
				bytes,
				file: await editing(path, () => new ResourceFile(text.trim() === "" ? EMPTY_RESOURCES : text))
			};
		};
		const others = ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, "/")) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder)).sort() : []).filter((name) => /^[^.].*\.xml$/.test(name) && name !== STRINGS);
		return new ValuesFolder([await open(STRINGS), ...await Promise.all(others.map(open))]);
	}
	/** The file that has the resource, or else the one for new ones. */
	fileFor(resource) {
		return this.files.find(({ file }) => file.has(resource)) ?? this.files[0];
	}
	async changes() {
		const changes = [];
		for (const { path, bytes, file } of this.files) {
			const text = file.toString();
			if (text !== "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<resources>\n</resources>\n" || bytes?.length) changes.push(await editing(path, () => (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_8__.r)({
				path,
				bytes
			}, () => text)));
		}
		return changes;
	}
};
async function editing(path, edit) {
	try {
		return await edit();
	} catch (error) {
		throw error instanceof _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_8__.l ? new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.cr(`cannot change ${path}: ${error.message}. Nothing was written`) : error;
	}
}
// build/sheets/android/android.js
/** Merges the sheet's keys into Android's resources, with the values that the tables have after the import. */
async function planAndroid(root, android, { tables, names, languages }, remarks) {
	const folders = /* @__PURE__ */ new Map();
	const folderNames = /* @__PURE__ */ new Map();
	const folderOf = (language, { sourceLanguage }) => {
		const name = language === sourceLanguage ? "values" : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.rr)(folderNames, language, () => folderName(language, languages, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, android.path)));
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.rr)(folders, name, () => ValuesFolder.open(root, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(android.path, name)));
	};
	const named = android.tables?.flatMap((name) => names.existing(name));
	const chosen = tables.filter(({ after: { table } }) => named?.includes(table) ?? table.reader === "code");
	const owners = ownersOfNames(chosen, remarks);
	for (const { before, after, wanted, pruned } of chosen) {
		const defaults = await folderOf(after.sourceLanguage, after);
		for (const { key, keyCell, cells } of wanted.values()) {
			if (owners.get(resourceName(key))?.keyCell !== keyCell) continue;
			const onMisfit = (language) => remarks.warn(keyCell, `on Android, ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.$n)(key)} is left out in ${language}: its forms differ from the source's`);
			for (const [language, resources] of resourcesByLanguage(after, key, onMisfit)) {
				const folder = await folderOf(language, after);
				for (const resource of resources) {
					const { path, file } = folder.fileFor(resource);
					if (folder !== defaults && !defaults.fileFor(resource).file.isTranslatable(resource)) continue;
					if ((cells.has(language) || !file.has(resource)) && !file.set(resource)) remarks.warn(keyCell, `${resource.name} in ${path} has markup that the new text would drop, so it is left as it is`);
				}
			}
		}
		const gone = pruned.filter((key) => !owners.has(resourceName(key))).flatMap((key) => resourcesByLanguage(before, key).get(before.sourceLanguage) ?? []);
		for (const language of /* @__PURE__ */ new Set([
			before.sourceLanguage,
			...before.languages,
			...languages
		])) {
			const folder = await folderOf(language, before);
			for (const resource of gone) folder.fileFor(resource).file.remove(resource);
		}
	}
	return (await Promise.all(Array.from(folders.values(), async (folder) => (await folder).changes()))).flat();
}
/** One that is there already, but `values-zh-rTW` only stands for zh-Hant while the sheet has no zh-TW. */
function folderName(language, languages, res) {
	const choices = valuesFolders(language);
	const taken = [...languages].flatMap((other) => other === language ? [] : valuesFolders(other)[0]);
	return choices.find((name) => !taken.includes(name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(res, name))) ?? choices[0];
}
/** Android has one set of names for all tables. Keys may share a name as long as they say the same. */
function ownersOfNames(tables, remarks) {
	const owners = /* @__PURE__ */ new Map();
	for (const entry of tables.flatMap(({ wanted }) => [...wanted.values()])) {
		if (entry.cells.size === 0 && owners.has(resourceName(entry.key))) continue;
		const name = resourceName(entry.key);
		const owner = owners.get(name);
		if (!owner?.cells.size) owners.set(name, entry);
		else if (textsOf(owner) !== textsOf(entry)) {
			const other = `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.$n)(owner.key)} in ${(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__.i)(owner.keyCell)}`;
			remarks.fault(entry.keyCell, `on Android, ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.$n)(entry.key)} and ${other} would both be ${name}. Rename one, or set sheets.android.tables`);
		}
	}
	return owners;
}
function textsOf({ cells }) {
	return JSON.stringify([...cells].flatMap(([language, forms]) => [...forms].map(([form, { text }]) => [
		language,
		form,
		text
	])).sort());
}
/** A key's resources in each language. Code asks for all languages in one way, so they share one shape. */
function resourcesByLanguage(table, key, onMisfit) {
	const byLanguage = /* @__PURE__ */ new Map();
	const source = table.valueOf(key, table.sourceLanguage);
	if (source === void 0 || table.whyNoCells(key, table.sourceLanguage) !== void 0) return byLanguage;
	for (const language of /* @__PURE__ */ new Set([table.sourceLanguage, ...table.languages])) {
		const value = table.valueOf(key, language);
		if (value === void 0) continue;
		const resources = table.whyNoCells(key, language) === void 0 ? resourcesOf(resourceName(key), value, source) : void 0;
		if (resources) byLanguage.set(language, resources);
		else onMisfit?.(language);
	}
	if (![...byLanguage.values()].some(([first]) => first?.kind === "plurals")) return byLanguage;
	const asPlurals = (resource) => resource.kind === "plurals" ? resource : {
		...resource,
		kind: "plurals",
		texts: /* @__PURE__ */ new Map([["other", resource.texts.get("") ?? ""]])
	};
	return new Map(Array.from(byLanguage, ([language, resources]) => [language, resources.map(asPlurals)]));
}



/***/ })

};
