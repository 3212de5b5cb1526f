export const id = 274;
export const ids = [274];
export const modules = {

/***/ 274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findStaleOutputs: () => (/* binding */ findStaleOutputs)
/* harmony export */ });
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6862);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7598);



// src/write/changes.ts
function isRealChange({ before, after }) {
	return !before?.equals(after);
}
// src/generate/outputs.ts
const DEFAULT_ROOTS = {
	strings: "L10n",
	assets: "Asset",
	identifiers: "Identifier"
};
/** The outermost enum, or the prefix in a header. */
function rootOf({ name, kind = "strings" }) {
	return name ?? DEFAULT_ROOTS[kind];
}
/** The configured outputs, with their paths spelled as a tree spells them. */
function outputsOf({ generate }) {
	const seen = /* @__PURE__ */ new Set();
	return (generate ?? []).map((each) => {
		const output = pathInside(each.output);
		if (seen.has(output.toLowerCase())) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`generate: two outputs write ${output}`);
		seen.add(output.toLowerCase());
		return {
			...each,
			output,
			...each.input !== void 0 && { input: pathInside(each.input) }
		};
	});
}
function pathInside(written) {
	const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(written.replaceAll("\\", "/"), ".");
	if (node_path__WEBPACK_IMPORTED_MODULE_1__.win32.isAbsolute(path) || path.split("/")[0] === "..") throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`generate: ${written} must be inside the checked folder, and relative to it`);
	return path;
}
// src/generate/edition.ts
/** Where a target's tables are only partly known, they are taken as in a project without targets. */
async function currentEdition(opened) {
	return {
		project: opened.project.membership.targets.some((target) => target.isPartial) ? await withoutLaterManifests(opened) : opened.project,
		isArgument: _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.G
	};
}
/**
* The first release read targets and languages from `project.pbxproj` and `Package.swift` alone, found no files in a
* flat package target, took `%C` for text and `% arg` for an argument. What it generated stays until an input changes.
*/
async function firstEdition(opened) {
	const project = await withoutLaterManifests(opened);
	const targets = project.membership.targets.map((each) => each.isFlat ? {
		...each,
		members: []
	} : each);
	return {
		project: {
			...project,
			membership: new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.V(targets)
		},
		isArgument: wasFirstAnArgument
	};
}
function wasFirstAnArgument(specifier, format) {
	if (specifier.conversion === "C" && !specifier.isNumbered) return false;
	return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.G)(specifier, format) || isFalseArg(specifier, format);
}
/** As in `50% argent`. */
function isFalseArg({ conversion, end }, format) {
	return conversion === "a" && format.startsWith("rg", end);
}
const withoutLaterManifests = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ft)(async (opened) => {
	const { tree, project } = opened;
	const isJsonProject = (path) => path.endsWith(".xcproj");
	if (!tree.paths.some(isJsonProject) && !project.membership.targets.some(({ declaredIn }) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.M)(declaredIn))) return project;
	const paths = tree.paths.filter((path) => !isJsonProject(path) && !(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.M)(path));
	const known = new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.k(project.files);
	const reduced = {
		paths,
		closedFolders: tree.closedFolders,
		read: tree.read.bind(tree)
	};
	return (await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.O)({
		...opened,
		tree: reduced
	}, (path) => known.factsOf(path))).project;
});
// src/generate/leftover-keys.ts
const SPECIFIERS = new RegExp(` ?${_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.W.source}`, "g");
const MIN_WITNESSES = 3;
const MIN_AGREEMENT = .9;
/** The first that fits decides. Between `identifier` and `prose` lie shapes that either may have. */
const SHAPES = [
	["prose", /[^\w\p{Ll}\p{Lu}.-]|[.-]$|^[.-]|^.{200}/u],
	["address", /\.(com|org|net|io|app|dev|edu|gov|co|me|tv|fm|social|de|fr|uk|jp|js|txt|pdf|zip|png|jpg|json|xml|md|html|plist)$/i],
	["identifier", /\p{L}{2}.*_|_.*\p{L}{2}|\p{L}\d*\..*\p{L}{2}|\p{L}{3}\.\d+$/u],
	["camel", /^[a-z]{2,}\d*[A-Z][a-z]\w*$/],
	["pascal", /^[A-Z][a-z]+\d*[A-Z][a-z]\w*$/],
	["capitals", /^[A-Z]{5,}$/],
	["kebab", /^[a-z]+(-[a-z\d]+)+$/]
];
const verdicts = /* @__PURE__ */ new WeakMap();
/** Whether a key that only translations have is an identifier, and so no text of the source language. */
function isLeftover(key, table) {
	const shape = shapeOf(key);
	if (shape === "prose" || shape === "identifier") return shape === "identifier";
	if (table.files.some(({ entries }) => entries.some((entry) => entry.key === key && entry.text === key))) return false;
	const prefix = key.slice(0, key.indexOf(".") + 1);
	const isWitness = shape === "address" ? (other) => other.startsWith(prefix) : (other) => shapeOf(other) === shape;
	const known = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(verdicts, table, () => /* @__PURE__ */ new Map());
	return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(known, shape + prefix, () => {
		const witnesses = [...table.sourceEntries.values()].filter((entry) => isWitness(entry.key));
		const identifiers = witnesses.filter((entry) => entry.text !== entry.key);
		return witnesses.length >= (shape === "address" || shape === "camel" ? 1 : MIN_WITNESSES) && identifiers.length >= witnesses.length * MIN_AGREEMENT;
	});
}
function shapeOf(key) {
	const bare = key.replace(SPECIFIERS, "");
	return SHAPES.find(([, pattern]) => pattern.test(bare))?.[0] ?? "prose";
}
// src/generate/source-text.ts
/** It reads as a specifier by accident, and no text has it. */
const MASK = " -+ @";
const ONE_VARIABLE = /^%(\d+\$)?#@[^@]*@$/;
function sourceTextOf(table, key, isArgument) {
	const entry = table.sourceEntries.get(key);
	const value = withWideVariablesMasked((entry && (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.dt)(entry)) ?? key);
	const found = [...(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.R)(value, isArgument), ...(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.R)(key, isArgument)].filter(({ position }) => position <= 127);
	const count = Math.max(0, ...found.map(({ position }) => position));
	const names = count === 0 ? [] : table.sourceFiles.flatMap((file) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Q)(file.commentOf(key)));
	const forms = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.z)(value);
	const hasFalseArg = forms.some(({ text, specifiers }) => specifiers.some((each) => isFalseArg(each, text) && isArgument(each, text)));
	return {
		arguments: Array.from({ length: count }, (_, index) => {
			const readers = found.filter(({ position }) => position === index + 1);
			const typed = readers.find((each) => each.class && !(hasFalseArg && each.conversion === "a"));
			return {
				class: typed?.class,
				conversion: typed?.conversion ?? "",
				name: names[index] || readers.find((each) => each.name)?.name
			};
		}),
		forms: forms.filter(({ text }) => !ONE_VARIABLE.test(text)).map(({ path, text }) => path.length === 0 ? text : `${path.map(({ name }) => name).join(", ")}: ${text}`).map((text) => text.replaceAll(MASK, "#@")),
		fallback: hasFalseArg ? "" : fallbackOf(value, forms, isArgument).replaceAll("\r\n", "\n")
	};
}
/** `%1#@count@` gives an accessor no argument: committed files have it so, and their callers format the text. */
function withWideVariablesMasked(value) {
	if (typeof value === "string" || value.kind !== "template") return value;
	return {
		...value,
		format: value.format.replace(/(?<=%(?:\d+\$)?[-+\d.hlqLztj]+)#@/g, MASK)
	};
}
function fallbackOf(value, forms, isArgument) {
	if (typeof value === "string" && forms[0]?.specifiers.every(({ name, conversion }) => !name && conversion !== "arg")) return value;
	const flat = flattened(forms, isArgument, void 0);
	return flat !== void 0 && (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.L)(flat).every(({ position }, index) => position === index + 1) ? flat : "";
}
/** The most general form, with its variables filled in and every specifier numbered. */
function flattened(forms, isArgument, parent, variable) {
	const options = forms.filter((form) => form.parent === parent && (!parent || form.path[parent.path.length]?.name === variable));
	const generality = ({ path }) => path.filter(({ name }) => name === "other").length;
	const form = options.sort((a, b) => generality(a) - generality(b)).at(-1);
	if (!form) return void 0;
	let [text, end] = ["", 0];
	for (const specifier of form.specifiers) {
		const { position, length, conversion, start, name } = specifier;
		if (!isArgument(specifier, form.text) || conversion === "*" || !specifier.class) return void 0;
		const flags = /^%(?:\d+\$)?(?:\(.*\))?([-+#\d.]*)/.exec(specifier.text)?.[1] ?? "";
		const filling = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.B)(specifier) ? flattened(forms, isArgument, form, name) : `%${position}$${flags}${length}${conversion}`;
		if (filling === void 0) return void 0;
		text += form.text.slice(end, start) + filling;
		end = specifier.end;
	}
	return text + form.text.slice(end);
}
// src/generate/distinct-names.ts
const SUFFIX_LETTERS = "bcdfghjkmnpqrstvwxz";
const SUFFIX_LENGTH = 4;
const DECLARATION = /^( *)(?:[\w*]+ )*?(?:enum|var|let|func|NSInteger|\* const) `?([^\s`:(]+)(.*)/;
const LITERAL = /"(?:[^"\\]|\\.)*"|(?<== )-?\d+/g;
/**
* Gives each claim a name of its own, in sorted order. Rivals for one name get a suffix each, so that none
* takes over the calls of another. But a name that `earlier`, the file being replaced, has given out is kept.
*/
function withDistinctNames(claims, earlier) {
	const known = literalsByName(earlier);
	return [...(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(claims, ({ scope, name }) => [...scope, name].join("."))].flatMap(([path, rivals]) => {
		const suffixes = suffixesOf(rivals);
		const holder = known.get(path)?.map((literal) => rivals.filter((rival) => rival.literal === literal)).find((matches) => matches.length > 0);
		return rivals.map((claim, index) => {
			const suffix = suffixes[index] ?? "";
			return (rivals.length === 1 || holder?.length === 1 && holder[0] === claim) && !known.has(path + suffix) ? claim : {
				...claim,
				name: claim.name + suffix
			};
		});
	}).sort((a, b) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Mt)(a.name, b.name));
}
function suffixesOf(rivals) {
	const digests = rivals.map(({ identity }) => Array.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_2__.createHash)("sha256").update(identity).digest(), (byte) => SUFFIX_LETTERS.charAt(byte % 19)).join(""));
	const shortened = (digest) => digest.slice(0, SUFFIX_LENGTH);
	const sharing = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(digests, shortened);
	return digests.map((digest) => `_${sharing.get(shortened(digest))?.length === 1 ? shortened(digest) : digest}`);
}
/** Reads a generated file back. Each declaration is one line, and two spaces deeper than its enum. */
function literalsByName(code) {
	const literals = /* @__PURE__ */ new Map();
	const path = [];
	for (const line of code.split("\n")) {
		const [, indent, name, rest = ""] = DECLARATION.exec(line) ?? [];
		if (indent === void 0 || name === void 0) continue;
		path.splice(indent.length / 2, 1e400, name);
		literals.set(path.slice(indent === "" ? 0 : 1).join("."), rest.match(LITERAL) ?? []);
	}
	return literals;
}
// src/generate/marker.ts
const MARKER = "// Generated by locguard.";
/** The first line of every generated file. It holds no version, so that an upgrade makes nothing stale. */
const HEADER = `${MARKER} Do not edit: run "locguard generate".`;
function isGenerated(text) {
	return text.startsWith(MARKER);
}
// src/generate/swift-text.ts
/** What a compiler refuses, takes for a line's end, or lets reorder the code on screen. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF\uFFFE\uFFFF]/gu;
const SHORT_ESCAPES = {
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
const MARKUP = /[\\`*[<]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+#>=~|]|(?<=^\d+)[.)](?= |$)/gu;
/** The text as it is written between the quotes of a Swift literal. */
function escaped(text) {
	return spelledOut(text.replace(/["\\]/g, "\\$&"));
}
function swiftLiteral(text) {
	return `"${escaped(text)}"`;
}
/** Doc comments are Markdown, in which the text must not become a list, a link or a `- Parameter`. */
function docComment(paragraphs) {
	return paragraphs.map((paragraph) => paragraph.trim()).filter(Boolean).join("\n\n").split(/\r\n?|\n/).map((line) => `/// ${spelledOut(line.trim().replace(MARKUP, "\\$&"))}`.trimEnd()).filter((line, index) => index > 0 || line !== "///");
}
function spelledOut(text) {
	return text.replace(UNSAFE, (character) => {
		const code = /\p{Cs}/u.test(character) ? 65533 : character.charCodeAt(0);
		return SHORT_ESCAPES[character] ?? `\\u{${code.toString(16).toUpperCase()}}`;
	});
}
// src/generate/words.ts
const INVISIBLE = /['’\p{Default_Ignorable_Code_Point}]/gu;
const WORD = /(?:(?=\p{XID_Start})\p{L}|\p{Nd})(?:(?=\p{XID_Continue})[\p{L}\p{M}\p{Nd}])*/gu;
/** The runs of letters and digits, in any script. A text in capitals alone has no case worth keeping. */
function wordsOf(text) {
	const plain = text.normalize("NFKC").replace(INVISIBLE, "");
	return (/\p{Ll}/u.test(plain) ? plain : plain.toLowerCase()).match(WORD) ?? [];
}
/** `URLSession` gives `urlSession`, and `2 fa` gives `_2Fa`. */
function lowerCamel([first = "", ...rest]) {
	return joined([first.replace(/^\p{Lu}+(?=s?(?!\p{Ll}))|^[\p{Lu}\p{Lt}]/u, (capitals) => capitals.toLowerCase()), ...rest.map(capitalized)]);
}
function upperCamel(words) {
	return joined(words.map(capitalized));
}
function capitalized(word) {
	return word.replace(/^./u, (first) => first.toUpperCase());
}
/** An underscore stands where no capital can show that a word starts. */
function joined(words) {
	return words.reduce((name, word) => {
		return (/^\p{Nd}/u.test(word) ? /^$|\p{Nd}$/u.test(name) : name !== "" && !/^\p{Lu}/u.test(word)) ? `${name}_${word}` : name + word;
	}, "").normalize("NFC");
}
// src/generate/swift-file.ts
const KEYWORDS = new Set("any as associatedtype async await borrowing break case catch class consuming continue default defer do each else enum extension fallthrough false fileprivate for func guard if import in inout internal is let nil nonisolated open operator package precedencegroup private protocol public repeat rethrows return some static struct super switch throw throws true try typealias var where while".split(" "));
/** After a dot, these keep their own meaning even in backticks. */
const UNUSABLE = [
	"self",
	"init",
	"deinit",
	"subscript",
	"Self",
	"Type",
	"Protocol",
	"Any"
];
const TOOL_DIRECTIVES = [
	"// swiftlint:disable all",
	"// swiftformat:disable all",
	"// swift-format-ignore-file"
];
const INDENT = "  ";
/** `earlier` is the text of the file that it replaces. */
function swiftFile({ root, access, nonisolated, imports, members, reserved, helpers }, earlier) {
	const taken = /* @__PURE__ */ new Set([...UNUSABLE, ...reserved]);
	const typeNames = /* @__PURE__ */ new Map();
	const claims = members.map((member) => ({
		...member,
		scope: member.scope.map((text) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(typeNames, text, () => typeName(text, taken))),
		name: memberName(member.name, taken)
	}));
	const modifier = access === void 0 || access === "internal" ? "" : `${access} `;
	const isolation = nonisolated ? "nonisolated " : "";
	return [
		[HEADER, ...TOOL_DIRECTIVES],
		(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.It)(imports).map((module) => `import ${module}`),
		enumLines(root, withDistinctNames(claims, earlier), 0, {
			type: modifier,
			member: modifier + isolation
		}),
		...helpers.map((helper) => [helper.replace(/^(?=private (var|func) )/, isolation)])
	].filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}\n`).join("\n");
}
/** Nothing when the text has no letter or digit. */
function argumentLabel(text) {
	const label = lowerCamel(wordsOf(text));
	return [
		"inout",
		"var",
		"let",
		...UNUSABLE
	].includes(label) ? `${label}_` : label || void 0;
}
/** A type's name starts with a capital or ends in an underscore, so it is never a member's. */
function typeName(text, taken) {
	const name = upperCamel(wordsOf(text)) || "Unnamed";
	return untaken(/^\p{Changes_When_Lowercased}/u.test(name) ? name : `${name}_`, taken);
}
function memberName(text, taken) {
	return untaken(lowerCamel(wordsOf(text)) || "unnamed", taken);
}
function untaken(name, taken) {
	return taken.has(name) ? untaken(`${name}_`, taken) : name;
}
function enumLines(name, members, depth, modifiers) {
	const indent = INDENT.repeat(depth);
	const byScope = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(members, ({ scope }) => scope[depth] ?? "");
	const body = [...byScope.keys()].sort().map((inner) => {
		const group = byScope.get(inner) ?? [];
		if (inner !== "") return enumLines(inner, group, depth + 1, modifiers);
		return group.flatMap((member) => memberLines(member, modifiers.member)).map((line) => indent + INDENT + line);
	}).flatMap((block, index) => index === 0 ? block : ["", ...block]);
	return [
		`${indent}${modifiers.type}enum ${name} {`,
		...body,
		`${indent}}`
	];
}
function memberLines({ doc, keyword, name, definition }, modifier) {
	const spelled = KEYWORDS.has(name) ? `\`${name}\`` : name;
	return [...docComment(doc), `${modifier}static ${keyword} ${spelled}${definition}`];
}
// src/generate/accessors.ts
const TYPES_BY_CLASS = {
	object: "String",
	integer: "Int",
	float: "Double",
	pointer: "OpaquePointer",
	"text-pointer": "UnsafePointer<CChar>"
};
const TYPES_BY_CONVERSION = {
	c: "CChar",
	C: "UInt16",
	S: "UnsafePointer<UInt16>"
};
const ANY_TYPE = "CVarArg";
/** These tell the usual twins apart: a label from a title, and a menu item from its dialog. */
const ENDINGS = [
	[/(…|\.\.\.)\s*$/, "Ellipsis"],
	[/[:：]\s*$/, "Colon"],
	[/[?？]\s*$/, "Question"]
];
const MAX_WORDS_OF_PROSE = 12;
const BUNDLE_OF_CODE = "Bundle(for: _BundleToken.self)";
/** Swift accessors for the tables. `bundle` is the expression for the bundle that holds them. */
function accessorsFile(output, { tables, bundle, isArgument }, earlier) {
	const templateOf = ({ name }) => {
		return output.lookup?.includes("{table}") || output.tables || name === "Localizable" || tables.length === 1 ? output.lookup?.trim() : void 0;
	};
	const members = /* @__PURE__ */ new Map();
	for (const table of tables) for (const key of keysOf(table)) {
		const member = accessorOf(table, key, sourceTextOf(table, key, isArgument), output.separator ?? ".", templateOf(table));
		if (!members.has(member.identity)) members.set(member.identity, member);
	}
	const types = [
		...Object.values(TYPES_BY_CLASS),
		...Object.values(TYPES_BY_CONVERSION),
		ANY_TYPE
	];
	return swiftFile({
		root: rootOf(output),
		access: output.access,
		nonisolated: output.nonisolated,
		imports: ["Foundation", ...output.imports ?? []],
		members: [...members.values()],
		reserved: [...types, output.lookup ?? ""].flatMap(freeNamesIn),
		helpers: [...tables.every(templateOf) ? [] : lookupHelpers(bundle), ...[...members.values()].some(({ keyword }) => keyword === "func") ? [formatHelper(output)] : []]
	}, earlier);
}
/**
* A key that only translations have is a leftover, and must not compile. But an app whose keys are its
* text may list few of them, or none, in the source language.
*/
function keysOf(table) {
	const { keys, sourceEntries, sourceFiles } = table;
	const own = /* @__PURE__ */ new Set([...sourceEntries.keys(), ...sourceFiles.flatMap(({ catalog }) => catalog?.keys ?? [])]);
	const isSparse = own.size * 2 < keys.size;
	return [...keys].filter((key) => own.has(key) || isSparse && !isLeftover(key, table));
}
function accessorOf(table, key, source, separator, template) {
	const segments = segmentsOf(key, separator);
	const lookup = lookupOf(table.name, key, source.fallback, template);
	return {
		scope: [...table.name === "Localizable" ? [] : [table.name], ...segments.slice(0, -1)],
		name: segments.at(-1) ?? "",
		identity: JSON.stringify([table.name, key]),
		literal: swiftLiteral(key),
		doc: source.forms,
		keyword: source.arguments.length > 0 ? "func" : "var",
		definition: definitionOf(source, lookup)
	};
}
function segmentsOf(key, separator) {
	const bare = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.K)(key).filter((specifier) => wasFirstAnArgument(specifier, key)).map((each) => ({
		start: each.start,
		end: each.end + (isFalseArg(each, key) ? 2 : 0)
	})).reduceRight((text, { start, end }) => `${text.slice(0, start)} ${text.slice(end)}`, key).trim();
	const segments = separator === "" ? [bare] : bare.split(separator);
	const words = wordsOf(bare);
	const isProse = /\s/.test(bare);
	if (segments.length > 1 && !isProse && segments.every((segment) => wordsOf(segment).length > 0)) return segments;
	const ending = ENDINGS.find(([pattern]) => pattern.test(key))?.[1] ?? "";
	return [[...isProse ? words.slice(0, MAX_WORDS_OF_PROSE) : words, ending].join(" ")];
}
function lookupOf(table, key, fallback, template) {
	if (template === void 0) return `_text(${(fallback === key || fallback === "" ? [key, table] : [
		key,
		table,
		fallback
	]).map(swiftLiteral).join(", ")})`;
	const fields = {
		key,
		table,
		text: fallback
	};
	return template.replace(/\{(key|table|text)\}/g, (_, field) => escaped(fields[field] ?? ""));
}
function definitionOf({ arguments: passed, fallback }, lookup) {
	if (passed.length === 0) return `: String { ${fallback.includes("%%") ? `(${lookup}).replacingOccurrences(of: "%%", with: "%")` : lookup} }`;
	const parameters = passed.map(({ class: kind, conversion, name }, index) => {
		const type = TYPES_BY_CONVERSION[conversion] ?? (kind ? TYPES_BY_CLASS[kind] : ANY_TYPE);
		return `${argumentLabel(name ?? "") ?? "_"} p${index + 1}: ${type}`;
	});
	const values = passed.map((_, index) => `p${index + 1}`);
	return `(${parameters.join(", ")}) -> String { _format(${[lookup, ...values].join(", ")}) }`;
}
/** The names in some Swift that a member of an enum around it would hide. */
function freeNamesIn(code) {
	return code.replace(/"(?:[^"\\]|\\.)*"/g, "").match(/(?<![.\w])[A-Za-z]\w*(?![\w:])/g) ?? [];
}
function lookupHelpers(bundle) {
	return [
		...bundle.includes("Bundle(for: _BundleToken.self)") ? ["private final class _BundleToken {}"] : [],
		`private var _bundle: Bundle { ${bundle} }`,
		`private func _text(_ key: String, _ table: String, _ fallback: String = "") -> String {
  _bundle.localizedString(forKey: key, value: fallback, table: table)
}`
	];
}
function formatHelper({ locale = "Locale.current" }) {
	return `private func _format(_ format: String, _ arguments: CVarArg...) -> String {
  String(format: format, locale: ${locale.trim()}, arguments: arguments)
}`;
}
// src/generate/bundle.ts
/** What lies under the output's `input`, or else what the code of the output's own target reads. */
function chooseBundle(project, { output, input }, resources, pathsOf) {
	const { membership } = project;
	const all = resources.flatMap((resource) => {
		const paths = pathsOf(resource).filter((path) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.H)(path, input ?? "."));
		const targets = paths.flatMap((path) => membership.targetsOf(path));
		const nested = /([^/]*)\.bundle\//.exec(paths[0] ?? "")?.[1];
		return paths.length > 0 ? [{
			resource,
			targets,
			nested
		}] : [];
	});
	if (input !== void 0 && all.length === 0) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`found nothing in ${input} for ${output}`);
	const nested = all.every((each) => each.nested !== void 0) ? all[0]?.nested : void 0;
	const pool = all.filter((each) => each.nested === nested);
	const homes = homesOf(output, project);
	const hosts = homes.length > 0 ? homes.flatMap((home) => membership.hostsOf(home)) : membership.targets.filter(isApp);
	const heldBy = (holders) => pool.filter(({ targets }) => targets.some((target) => holders.includes(target)));
	const chosen = (placed, holder, stranger) => ({
		resources: (input === void 0 ? placed : pool).map(({ resource }) => resource),
		holder,
		nested,
		stranger
	});
	for (const targets of [homes, hosts]) {
		const holders = targets.filter((target) => heldBy([target]).length > 0);
		if (holders.length > 0) return chosen(heldBy(holders), holders.find((each) => !isApp(each)) ?? holders[0]);
	}
	const unplaced = pool.filter(({ targets }) => targets.length === 0);
	const [largest] = mostCommon(pool.flatMap(({ targets }) => targets));
	return unplaced.length > 0 || !largest ? chosen(unplaced) : chosen(heldBy([largest]), largest, homes[0]);
}
/** A new file is in no target of a classic Xcode project yet, so its nearest neighbours tell. */
function homesOf(output, { files, membership }) {
	const own = membership.targetsOf(output);
	if (own.length > 0) return own;
	for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(output); folder !== node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(folder)) {
		const homes = mostCommon(files.filter(({ path, source }) => source && (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.H)(path, folder)).flatMap(({ path }) => membership.targetsOf(path)));
		if (homes.length > 0) return homes;
	}
	return [];
}
/** Tests are left out. More than one in a tie. */
function mostCommon(targets) {
	const groups = [...(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(targets.filter(({ kind }) => kind !== "tests"), (target) => target)];
	const most = Math.max(...groups.map(([, same]) => same.length));
	return groups.filter(([, same]) => same.length === most).map(([target]) => target);
}
function isApp({ kind }) {
	return kind === "app";
}
// src/generate/constants.ts
/** An Objective-C header for an output that ends in `.h`, and else Swift. */
function constantsFile(output, constants, earlier) {
	const root = rootOf(output);
	const claims = [...new Map(constants.map((each) => [JSON.stringify([
		each.scope,
		each.name,
		each.value
	]), each]))].map(([identity, constant]) => ({
		...constant,
		identity
	}));
	if (output.output.endsWith(".h")) return objectiveCHeader(root, claims, earlier);
	const members = claims.map(({ value, ...claim }) => {
		const literal = typeof value === "string" ? swiftLiteral(value) : String(value);
		return {
			...claim,
			literal,
			doc: [],
			keyword: "let",
			definition: ` = ${literal}`
		};
	});
	const { access, nonisolated } = output;
	return swiftFile({
		root,
		access,
		nonisolated,
		imports: [],
		members,
		reserved: [],
		helpers: []
	}, earlier);
}
function objectiveCHeader(prefix, constants, earlier) {
	const lines = withDistinctNames(constants.map(({ scope, name, value, identity }) => ({
		scope: [],
		name: prefix + upperCamel([...scope, name].flatMap((text) => wordsOf(text).length > 0 ? wordsOf(text) : "Unnamed")),
		identity,
		value,
		literal: typeof value === "string" ? cLiteral(value) : String(value)
	})), earlier).map(({ name, value, literal }) => typeof value === "string" ? `static NSString * const ${name} = @${literal};` : `static const NSInteger ${name} = ${literal};`);
	return `${[
		HEADER,
		"",
		"#import <Foundation/Foundation.h>",
		"",
		...lines
	].join("\n").trimEnd()}\n`;
}
/** Two question marks may start a trigraph. An octal escape, unlike a hexadecimal one, has a fixed length. */
function cLiteral(text) {
	const octal = (character) => Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
	return `"${text.replace(/["\\]|(?<=\?)\?/g, "\\$&").replace(UNSAFE, octal)}"`;
}
// src/generate/isolation.ts
const NONISOLATED = /^ *(\w+ )?nonisolated (static|private) /m;
/**
* Whether the members are `nonisolated`, so that an actor can read them where the main actor is the default.
* `saved` is the file that is there, and `bundle` the expression for the bundle of the tables.
*/
function isNonisolated(project, output, saved, bundle = "") {
	if (output.nonisolated !== void 0) return output.nonisolated;
	if (saved.trim() !== "") return NONISOLATED.test(saved);
	return !(bundle.includes("Bundle.module") || [
		"bundle",
		"lookup",
		"locale"
	].some((key) => key in output)) && homesOf(output.output, project).some(({ settings }) => settings.get("SWIFT_DEFAULT_ACTOR_ISOLATION")?.value === "MainActor");
}
// src/generate/resource-names.ts
const ASSET_GROUPS = {
	image: "Image",
	symbol: "Image",
	file: "Image",
	color: "Color",
	data: "Data",
	icon: "Icon"
};
const NAMING_ATTRIBUTE = /\s(?:storyboardIdentifier|reuseIdentifier|identifier|tag)="/g;
/** The elements whose `identifier` code asks for. AppKit reuses views by theirs. */
const IDENTIFIED_GROUPS = /* @__PURE__ */ new Map([
	["segue", "Segue"],
	["tableCellView", "Reuse"],
	["tableRowView", "Reuse"]
]);
function constantOfAsset({ name, kind, path }) {
	const parts = name.split("/");
	const extension = kind === "file" ? node_path__WEBPACK_IMPORTED_MODULE_1__.posix.extname(path).replace(/^\.png$/, "") : "";
	return {
		scope: [ASSET_GROUPS[kind], ...parts.slice(0, -1)],
		name: parts.at(-1) ?? "",
		value: name + extension
	};
}
/** Scenes and tags mean something only in their own file. Segues and cells keep their names when they move. */
function constantsOfInterface({ path, text }) {
	const { name: file, ext } = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.parse(path.normalize().replace(/~i(pad|phone)(?=\.\w+$)/, ""));
	const named = (scope, value) => value ? [{
		scope,
		name: value,
		value
	}] : [];
	const outlets = new Map((0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.ft)(text, /<outlet /g).reverse().map((outlet) => [valueIn(outlet, "destination"), valueIn(outlet, "property")]));
	return [...named([ext === ".xib" ? "Nib" : "Storyboard"], file), ...(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.ft)(text, NAMING_ATTRIBUTE).flatMap((element) => {
		const group = IDENTIFIED_GROUPS.get(element.name);
		const tag = valueIn(element, "tag") ?? "";
		const label = valueIn(element, "userLabel") ?? outlets.get(valueIn(element, "id") ?? "") ?? valueIn(element, "title") ?? `${element.name} ${tag}`;
		return [
			...named(["Scene", file], valueIn(element, "storyboardIdentifier")),
			...named(["Reuse"], valueIn(element, "reuseIdentifier")),
			...group ? named([group], valueIn(element, "identifier")) : [],
			.../^-?\d{1,15}$/.test(tag) ? [{
				scope: ["Tag", file],
				name: label,
				value: Number(tag)
			}] : []
		];
	})];
}
function valueIn(element, attribute) {
	return element.attribute(attribute)?.value || void 0;
}
// src/generate/tables.ts
/** The tables of one output, and the Swift expression for their bundle. */
function tablesFor(project, output) {
	const { output: path, tables: names } = output;
	const unknown = names?.find((name) => project.tables.every((table) => table.name !== name));
	if (unknown !== void 0) {
		const nearest = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.U)(unknown, project.tables.map(({ name }) => name), 1e400);
		throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`found no table "${unknown}" for ${path}${nearest ? `. The nearest is "${nearest}"` : ""}`);
	}
	const chosen = chooseBundle(project, output, project.tables.filter(({ name, reader }) => names?.includes(name) ?? reader === "code"), ({ files }) => files.map((file) => file.path));
	const { resources: tables, holder, stranger } = chosen;
	if (tables.length === 0) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`found no tables for ${path}${names ? "" : leftToTheSystem(project)}`);
	const elsewhere = names?.find((name) => tables.every((table) => table.name !== name));
	if (elsewhere !== void 0) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`the table "${elsewhere}" is in another bundle or folder than ${path} reads. Give it an output of its own, or set "input"`);
	if (holder && stranger && !output.bundle && !output.lookup) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`${path} is in ${stranger.name}, but the tables are in ${holder.name}. Move it there, or set "bundle"`);
	return {
		tables,
		bundle: output.bundle?.trim() ?? expressionFor(chosen)
	};
}
/** Names a table that code may read too, though it is taken for the system's. */
function leftToTheSystem({ tables }) {
	const table = tables.find(({ reader }) => reader === "interface") ?? tables.find(({ reader }) => reader !== "code");
	if (!table) return "";
	const reason = table.reader === "interface" ? "the table of a storyboard or xib" : "a table that the system reads";
	return `. "${table.name}" was left out as ${reason}. To include it, set "tables: [${table.name}]" on the output in .locguard.yml`;
}
function expressionFor({ holder, nested: folder, resources }) {
	const outer = outerBundleOf(holder);
	const nested = folder ?? holder?.pod?.bundleOf.get(resources[0]?.files[0]?.path ?? "");
	if (nested === void 0) return outer;
	return `${outer}.url(forResource: ${swiftLiteral(nested)}, withExtension: "bundle").flatMap(Bundle.init(url:)) ?? ${outer}`;
}
function outerBundleOf(holder) {
	if (!holder) return "Bundle.main";
	const { kind, declaredIn, pod } = holder;
	if (kind === "package" || declaredIn.endsWith(".swift") && !(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.M)(declaredIn)) return "Bundle.module";
	return kind === "framework" || kind === "tests" || pod ? BUNDLE_OF_CODE : "Bundle.main";
}
// src/generate/code.ts
/** The text of one output. It keeps the names that the text `named` gives out, and the form of the text `saved`. */
function codeOf({ project, isArgument }, output, { named, saved }) {
	const constants = (settings, all) => constantsFile({
		...settings,
		nonisolated: isNonisolated(project, output, saved)
	}, all, named);
	const filesOfKind = (kind) => project.files.filter(({ path }) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.X)(path) === kind);
	switch (output.kind) {
		case "assets": {
			const { resources } = chooseBundle(project, output, project.assets, ({ path }) => [path]);
			const isUsed = (group) => resources.some(({ path }) => path.startsWith(group.path.replace(/[^/]*$/, "")));
			assertReadable(filesOfKind("asset-group").filter((group) => group.faults.length > 0 && isUsed(group)));
			return constants(output, resources.map(constantOfAsset));
		}
		case "identifiers": {
			const { resources } = chooseBundle(project, output, filesOfKind("interface"), ({ path }) => [path]);
			assertReadable(resources);
			return constants(output, resources.flatMap(constantsOfInterface));
		}
		default: {
			const { tables, bundle } = tablesFor(project, output);
			const paths = new Set(tables.flatMap(({ sourceFiles }) => sourceFiles.map(({ path }) => path)));
			assertReadable(project.files.filter(({ path }) => paths.has(path)));
			const nonisolated = isNonisolated(project, output, saved, bundle);
			return accessorsFile({
				...output,
				nonisolated
			}, {
				tables,
				bundle,
				isArgument
			}, named);
		}
	}
}
/** Code made from half a file would drop names without a word. */
function assertReadable(files) {
	for (const { path, text, faults } of files) {
		const fault = faults.find(({ isHarmless }) => !isHarmless);
		if (fault) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`${path}:${new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Z(text).positionOf(fault.offset).line}: ${fault.cause.replace(/\.$/, "")}`);
	}
}
// src/generate/plan.ts
/** `before` is the file that is there now. */
async function planOutput(opened, output, before) {
	const path = output.output;
	const saved = before ? (await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.jt)(before)).text : "";
	if (saved.trim() !== "" && !isGenerated(saved)) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt(`${path} was not generated by locguard, so it is left alone. Move it, or choose another output`);
	const earlier = `${saved.trimEnd().split(/\r\n?|\n/).map((line) => line.trimEnd()).join("\n")}\n`;
	const named = opened.tree.paths.includes(path) ? earlier : "";
	const current = await currentEdition(opened);
	const code = attempt(() => codeOf(current, output, {
		named,
		saved
	}));
	if (before && code === earlier) return {
		path,
		before,
		after: before,
		edition: current
	};
	if (before) {
		const first = await firstEdition(opened);
		if (attempt(() => codeOf(first, output, {
			named,
			saved
		})) === earlier) return {
			path,
			before,
			after: before,
			edition: first
		};
	}
	if (code instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt) throw code;
	return {
		path,
		before,
		after: Buffer.from(saved.includes("\r\n") ? code.replaceAll("\n", "\r\n") : code),
		edition: current
	};
}
function attempt(generate) {
	try {
		return generate();
	} catch (error) {
		if (error instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt) return error;
		throw error;
	}
}
// src/generate/stale-outputs.ts
async function findStaleOutputs(opened) {
	const stale = [];
	for (const output of outputsOf(opened.config)) {
		const fault = await faultOf(opened, output);
		if (fault) stale.push({
			path: output.output,
			message: fault
		});
	}
	return stale;
}
async function faultOf(opened, output) {
	const path = output.output;
	if (!opened.tree.paths.includes(path)) {
		if (await isLeftOut(opened, path)) return void 0;
		return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`This file is configured but absent. Run ${"locguard generate"} and commit it.`;
	}
	let before;
	try {
		before = opened.tree.read(path);
	} catch (error) {
		return [`This generated file cannot be read: ${(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Tt)(error)}.`];
	}
	try {
		if (!isRealChange(await planOutput(opened, output, before))) return void 0;
		return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`This generated file is out of date. Run ${"locguard generate"} and commit it.`;
	} catch (error) {
		if (error instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt) return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`This file cannot be generated: ${error.message}.`;
		throw error;
	}
}
/** Whether the tree would not list the file even if it were there, as when a build phase makes it. */
async function isLeftOut({ options, config }, path) {
	const isHidden = [(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.kt)(config.exclude ?? []), await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.bt)(options.path, (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.vt)(options.path))].some((test) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.At)(test)(path, false));
	const gitIgnores = (each) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ct)(options.path, [
		"check-ignore",
		"--",
		each
	]) !== void 0;
	return isHidden || gitIgnores(`./${path}`) && !gitIgnores(".");
}



/***/ })

};
