export const id = 987;
export const ids = [987];
export const modules = {

/***/ 7877:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ readXliffDocument)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4618);
/* harmony import */ var _sheet_text_WKHN_MIz_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9000);



// build/formats/xliff/document.js
/** The document cannot be used. The message is the cause, as a clause. */
var XliffFault = class extends Error {
	line;
	constructor(line, cause) {
		super(cause);
		this.line = line;
	}
};
// build/formats/xliff/elements.js
/** The outermost elements. The parser forgives anything, so what would lose or garble a text is refused here. */
function readElements(written) {
	const xml = written.replace(/\r\n?/g, "\n");
	const top = {
		name: "",
		attributes: {},
		children: [],
		line: 1
	};
	const open = [top];
	let [line, counted, isVerbatim] = [
		1,
		0,
		false
	];
	const lineAt = (offset) => {
		for (; counted < offset; counted++) if (xml[counted] === "\n") line++;
		return line;
	};
	const unescaped = (raw) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$t)(raw, (at) => {
		const reference = /^&\w+;/.exec(raw.slice(at))?.[0];
		throw new XliffFault(lineAt(parser.startIndex + at), reference ? `XML does not know ${reference}. Type the character itself` : "a plain & must be written &amp;");
	});
	const parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_1__/* .Parser */ .iX({
		onopentag(name, raw) {
			const element = {
				name: name.slice(name.indexOf(":") + 1),
				attributes: {},
				children: [],
				line: lineAt(parser.startIndex)
			};
			for (const [key, value] of Object.entries(raw)) element.attributes[key] = unescaped(value);
			if (open.length > 200) throw new XliffFault(element.line, "the elements are nested too deep");
			open.at(-1)?.children.push(element);
			open.push(element);
		},
		ontext: (text) => open.at(-1)?.children.push(isVerbatim ? text : unescaped(text)),
		oncdatastart: () => isVerbatim = true,
		oncdataend: () => isVerbatim = false,
		onclosetag(name, isImplied) {
			const element = open.pop();
			if (isImplied && !xml.startsWith("/>", parser.endIndex - 1)) throw new XliffFault(element?.line ?? line, `<${name}> is not closed. A plain < must be written &lt;`);
		}
	}, {
		xmlMode: true,
		decodeEntities: false
	});
	parser.write(xml);
	if (open.length > 1) throw new XliffFault(lineAt(xml.length), "the file is cut off");
	parser.end();
	return childrenOf(top);
}
function childrenOf({ children }, ...names) {
	return children.filter((child) => typeof child !== "string" && (names.length === 0 || names.includes(child.name)));
}
// build/formats/xliff/reader.js
/** Tools wrap these around text, or around the codes that they hide from translators. */
const WRAPPERS = [
	"g",
	"mrk",
	"ph",
	"bpt",
	"ept",
	"it",
	"sub"
];
/** These stand for a code that they do not hold. */
const STAND_INS = [
	"x",
	"bx",
	"ex"
];
/** Throws `XliffFault`. Units that are marked as not to translate are left out. */
function readXliff(text) {
	const roots = readElements(text);
	for (const { name, attributes, line } of roots) {
		if (name !== "xliff") throw new XliffFault(line, `it holds <${name}>, where XLIFF has <xliff>`);
		const { version = "1.2" } = attributes;
		if (!version.startsWith("1.")) throw new XliffFault(line, `it is XLIFF ${version}. Ask for version 1.2`);
	}
	const files = roots.flatMap((root) => childrenOf(root, "file"));
	if (files.length === 0) throw new XliffFault(roots[0]?.line ?? 1, "it has no <file>");
	return files.map((file) => {
		const { original = "", "source-language": sourceLanguage = "" } = file.attributes;
		const units = childrenOf(file, "body").flatMap((body) => unitsIn(body, preservesSpace(file, false)));
		const [first] = units.flatMap(({ element }) => childrenOf(element, "target"));
		const written = file.attributes["target-language"]?.trim();
		return {
			original,
			sourceLanguage: sourceLanguage.trim(),
			targetLanguage: written === void 0 || written === "" ? first?.attributes["xml:lang"] : written,
			units: units.map(({ element, isPreserved }) => unitOf(element, isPreserved))
		};
	});
}
function unitsIn(parent, inherited) {
	return childrenOf(parent, "group", "trans-unit").flatMap((element) => {
		if (element.attributes.translate === "no") return [];
		const isPreserved = preservesSpace(element, inherited);
		return element.name === "group" ? unitsIn(element, isPreserved) : {
			element,
			isPreserved
		};
	});
}
function preservesSpace({ attributes }, inherited) {
	const space = attributes["xml:space"];
	return space === void 0 ? inherited : space === "preserve";
}
function unitOf(element, isPreserved) {
	const { id, resname, extradata, approved } = element.attributes;
	if (id === void 0) throw new XliffFault(element.line, "<trans-unit> has no id");
	const [[source], [target, another]] = [childrenOf(element, "source"), childrenOf(element, "target")];
	const faults = another ? ["the unit has two targets. Keep one"] : [];
	const read = (each, onFault = () => void 0) => {
		const text = each && textOf$1(each, onFault);
		return each && preservesSpace(each, isPreserved) ? text : text?.replace(/^\n[ \t]+([^]*)\n[ \t]*$/, "$1");
	};
	return {
		id,
		name: resname,
		line: (target ?? element).line,
		source: read(source),
		target: read(target, (cause) => faults.push(cause)),
		state: approved === "yes" ? "final" : target?.attributes.state,
		stateQualifier: target?.attributes["state-qualifier"],
		note: read(childrenOf(element, "note")[0]),
		extraData: extradata,
		fault: faults[0]
	};
}
function textOf$1({ children }, onFault) {
	return children.map((child) => {
		if (typeof child === "string") return child;
		const { name, attributes } = child;
		if (!WRAPPERS.includes(name) && !STAND_INS.includes(name)) onFault(`<${name}> is no part of XLIFF. If users' text has it, write &lt;${name}&gt;`);
		if (child.children.length > 0 || name === "mrk") return textOf$1(child, onFault);
		const code = attributes["equiv-text"] ?? (attributes.ctype === "lb" ? "\n" : void 0);
		if (code === void 0) onFault(`<${name}/> does not say what it stands for. Write the placeholder itself`);
		return code ?? "";
	}).join("");
}
// build/sheets/sources/xliff.js
async function readXliffDocument(bytes, name, label, options) {
	try {
		return {
			name,
			label,
			files: readXliff(await textOf(bytes, options))
		};
	} catch (error) {
		throw error instanceof XliffFault ? new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${label}, line ${error.line}: ${error.message}`) : error;
	}
}
/** Unicode shows in the bytes, whatever the declaration says. A code page has to be named. */
async function textOf(bytes, { encoding }) {
	const { text, firstLegacyOffset } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(bytes);
	if (firstLegacyOffset === void 0) return text;
	const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(text)?.[1];
	const codePage = encoding ?? declared;
	if (codePage !== void 0) return (0,_sheet_text_WKHN_MIz_js__WEBPACK_IMPORTED_MODULE_2__.t)(bytes, codePage);
	throw new XliffFault(new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gt(text).positionOf(firstLegacyOffset).line, "the file is not UTF-8. Save it as UTF-8, or name its encoding with --encoding");
}



/***/ }),

/***/ 2987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readXliffDocument: () => (/* reexport safe */ _xliff_CQcWGgF4_js__WEBPACK_IMPORTED_MODULE_0__.t)
/* harmony export */ });
/* harmony import */ var _xliff_CQcWGgF4_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7877);



/***/ })

};
