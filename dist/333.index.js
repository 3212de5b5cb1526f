export const id = 333;
export const ids = [333];
export const modules = {

/***/ 9333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readXmlPlist: () => (/* binding */ readXmlPlist)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4618);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);


// src/formats/plist/xml-reader.ts
const DICTIONARY_TAG = "<dict>";
const PLAIN_MEMBER = /[ \t\r\n]*<key>([^<&]*)<\/key>[ \t\r\n]*<string>([^<]*)<\/string>/y;
/** Apple's reader skips only these four between tags. */
const NOT_SPACE = /[^ \t\r\n]/;
const TEXT_ELEMENTS = [
	"key",
	"string",
	"integer",
	"real",
	"date",
	"data",
	"true",
	"false"
];
/**
* Apple's reader allows much that XML forbids, such as `--` in a comment, so a conforming parser would
* reject files that work. This applies Apple's checks to a lenient tokenizer. Entities never expand.
*/
function readXmlPlist(text) {
	const builder = new PlistBuilder(text);
	const ignore = () => void 0;
	let opened = "";
	/** How much of the text the tokenizer was spared, which its offsets lack. */
	let skipped = 0;
	const slice = (start, end) => text.slice(start + skipped, end + skipped);
	const tokenizer = new htmlparser2__WEBPACK_IMPORTED_MODULE_0__/* .Tokenizer */ ._F({
		xmlMode: true,
		decodeEntities: false
	}, {
		onopentagname: (start, end) => builder.open(opened = slice(start, end), start + skipped - 1),
		onselfclosingtag: (end) => builder.close(opened, end + skipped),
		onclosetag: (start, end) => builder.close(slice(start, end), start + skipped - 2),
		ontext: (start, end) => builder.addText(start + skipped, end + skipped),
		oncdata: (start, end, endOffset) => builder.addCharacterData(slice(start, end - endOffset), start + skipped),
		oncomment: (start, end) => builder.addComment(start + skipped - 4, end + skipped + 1),
		ondeclaration: (start, end) => builder.addDeclaration(slice(start, end), start + skipped - 2),
		onprocessinginstruction: (start) => builder.addInstruction(start + skipped - 2),
		onattribdata: ignore,
		onattribentity: ignore,
		onattribend: ignore,
		onattribname: ignore,
		onend: ignore,
		onopentagend: ignore,
		ontextentity: ignore
	});
	const rootStart = text.indexOf(DICTIONARY_TAG);
	const headEnd = rootStart < 0 ? 0 : rootStart + 6;
	tokenizer.write(text.slice(0, headEnd));
	skipped = builder.addPlainMembers(rootStart);
	tokenizer.write(text.slice(headEnd + skipped));
	tokenizer.end();
	return builder.finish();
}
var PlistBuilder = class {
	text;
	comments = [];
	stack = [];
	dictionaries = /* @__PURE__ */ new Map();
	root;
	fault;
	/** Apple's reader returns after the first element, and never looks at what follows it. */
	isDone = false;
	/** A document type with declarations of its own, which the tokenizer does not follow. */
	hasInlineType = false;
	constructor(text) {
		this.text = text;
	}
	open(name, offset) {
		if (this.stack.length > 200 && !this.isDone) {
			this.fault ??= {
				offset,
				cause: `${_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.ut}, so the rest is unchecked.`
			};
			this.isDone = true;
		}
		if (this.isDone) return;
		const isContainer = name === "plist" || name === "dict" || name === "array";
		if (this.isInText) this.fail(offset, "A tag stands inside a text: close the text, or escape the bracket");
		else if (!isContainer && !TEXT_ELEMENTS.includes(name)) this.fail(offset, "Property lists have no such tag");
		this.stack.push({
			name,
			offset,
			value: name === "dict" ? /* @__PURE__ */ new Map() : isContainer ? [] : ""
		});
	}
	close(name, offset) {
		if (this.isDone) return;
		const element = this.stack.pop();
		if (element?.name !== name) this.fail(offset, "This closing tag does not match the open one");
		if (element?.key !== void 0) this.fail(offset, "The last key has no value");
		if (element) this.attach(element, this.text.indexOf(">", offset) + 1);
	}
	/** Most tables are one long run of keys and strings, which needs no tokenizer. Returns the run's length. */
	addPlainMembers(dictionaryStart) {
		const { text } = this;
		const element = this.stack.at(-1);
		if (this.isDone || element?.offset !== dictionaryStart || !(element.value instanceof Map)) return 0;
		const members = element.members ??= [];
		const start = dictionaryStart + 6;
		let end = PLAIN_MEMBER.lastIndex = start;
		for (let match; match = PLAIN_MEMBER.exec(text);) {
			const { 1: key = "", 2: raw = "" } = match;
			const offset = text.indexOf("<", end);
			end = PLAIN_MEMBER.lastIndex;
			const textStart = end - 9 - raw.length;
			const value = raw.includes("&") ? this.unescape(raw, textStart) : raw;
			element.value.set(key, value);
			members.push({
				key,
				value,
				offset,
				valueStart: textStart - 8,
				valueEnd: end
			});
		}
		return end - start;
	}
	addText(start, end) {
		const raw = this.text.slice(start, end);
		const element = this.stack.at(-1);
		if (typeof element?.value === "string") element.value += raw.includes("&") ? this.unescape(raw, start) : raw;
		else if (element ?? !(this.isDone || this.hasInlineType)) {
			const at = (start === 0 ? raw.replace(/^\uFEFF+/, (marks) => " ".repeat(marks.length)) : raw).search(NOT_SPACE);
			if (at < 0) return;
			const name = /[\p{Z}\p{C}]/u.test(raw.charAt(at)) ? (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.tt)(raw, at) : "Text";
			this.fail(start + at, `${name} stands outside any key or string`);
		}
	}
	addCharacterData(text, offset) {
		const element = this.stack.at(-1);
		if (typeof element?.value === "string") element.value += text;
		else if (element) this.fail(offset, "Text stands outside any key or string");
	}
	addComment(start, end) {
		this.comments.push({
			start,
			end
		});
		if (this.isInText) this.fail(start, "A comment stands inside a key or a string");
	}
	addInstruction(offset) {
		if (this.isInText) this.fail(offset, "A processing instruction stands inside a key or a string");
		else if (!this.isDone && !this.text.includes("?>", offset)) this.fail(offset, "This tag lacks the question mark before its closing bracket");
	}
	addDeclaration(declaration, offset) {
		if (this.isDone || this.hasInlineType && this.stack.length === 0) return;
		if (this.stack.length > 0) this.fail(offset, "This tag is neither a comment nor an element");
		else if (!declaration.startsWith("DOCTYPE")) this.fail(offset, "This tag must start with <!DOCTYPE");
		else this.hasInlineType = declaration.includes("[");
	}
	finish() {
		for (let element = this.stack.pop(); element; element = this.stack.pop()) {
			this.fail(element.offset, "This tag is never closed");
			this.attach(element, this.text.length);
		}
		return {
			root: this.root,
			dictionaries: this.dictionaries,
			comments: this.comments,
			fault: this.fault
		};
	}
	get isInText() {
		return typeof this.stack.at(-1)?.value === "string";
	}
	attach({ name, offset, value, members = [] }, end) {
		if (value instanceof Map) this.dictionaries.set(value, {
			start: offset,
			end,
			members
		});
		const parent = this.stack.at(-1);
		if (!parent) {
			this.root = name === "plist" && Array.isArray(value) ? value[0] : value;
			this.isDone = true;
		} else if (Array.isArray(parent.value)) parent.value.push(value);
		else if (typeof parent.value === "string") return;
		else if (parent.key !== void 0) {
			parent.value.set(parent.key.text, value);
			parent.members ??= [];
			parent.members.push({
				key: parent.key.text,
				value,
				offset: parent.key.offset,
				valueStart: offset,
				valueEnd: end
			});
			parent.key = void 0;
		} else if (typeof value === "string" && (name === "key" || name === "string")) parent.key = {
			text: value,
			offset
		};
		else this.fail(offset, "A key is expected here");
	}
	unescape(raw, start) {
		const half = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.pt)(raw);
		if (half !== void 0) this.fail(start + half, "This reference is half of a character: write the character itself");
		return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.mt)(raw, (at) => this.fail(start + at, "An ampersand is not escaped, or starts an unknown entity"));
	}
	fail(offset, cause) {
		this.fault ??= {
			offset,
			cause: `${cause}, so Apple's reader rejects the whole file.`
		};
	}
};



/***/ })

};
