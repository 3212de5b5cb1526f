export const id = 755;
export const ids = [755];
export const modules = {

/***/ 755:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readWorkbook: () => (/* binding */ readWorkbook)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1306);
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4618);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7672);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4665);





// build/sheets/sources/workbook.js
const MAX_PART_BYTES = 5e8;
const MAX_ROWS = 1048576;
/** The built-in number formats that show the same in every locale. */
const NUMBER_FORMATS = {
	0: "General",
	1: "0",
	9: "0%",
	49: "@"
};
const RETYPE = "Format the cell as text, and type it again";
/**
* The tabs of an xlsx workbook. The libraries for this hand over values, so that `50%` comes as 0.5 and `1/2` as a
* date; here such a cell is either read as it shows, or refused.
*/
async function readWorkbook(bytes, label) {
	const read = partReader(bytes, label);
	const main = (await relationsOf("", read)).find(({ type }) => type === "officeDocument")?.path;
	if (!main?.endsWith(".xml")) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.cr(`${label} is not an xlsx workbook. Save it as xlsx or CSV`);
	const relations = await relationsOf(main, read);
	const partOf = (wanted) => relations.find(({ type }) => type === wanted)?.path;
	const shared = await sharedTexts(partOf("sharedStrings"), read);
	const formats = await cellFormats(partOf("styles"), read);
	const sheets = [];
	await read(main, (name, attributes) => name === "sheet" && sheets.push(attributes));
	const tabs = [];
	for (const { name = "", id } of sheets) {
		const part = relations.find((relation) => relation.id === id && relation.type === "worksheet");
		if (part) tabs.push({
			name: unescaped(name),
			...await gridOf(part.path, shared, formats, read)
		});
	}
	return tabs;
}
function partReader(bytes, label) {
	const damaged = (cause) => new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.cr(`${label} is not a whole xlsx workbook (${cause}). Save it as xlsx or CSV`);
	return async (path, visit) => {
		let part;
		try {
			const filter = ({ name, originalSize }) => {
				if (name.replaceAll("\\", "/").toLowerCase() !== path.toLowerCase()) return false;
				if (originalSize > MAX_PART_BYTES) throw new Error(`${path} is too large`);
				return true;
			};
			part = Object.values((0,fflate__WEBPACK_IMPORTED_MODULE_4__/* .unzipSync */ .AO)(bytes, { filter }))[0];
		} catch (error) {
			throw damaged(error.message);
		}
		if (!part) throw damaged(`it lacks ${path}`);
		if (!walk((await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_2__.Pt)(Buffer.from(part))).text, visit)) throw damaged(`${path} is cut off`);
	};
}
/** Returns whether every element was closed. */
function walk(xml, visit) {
	const local = (name) => name.slice(name.indexOf(":") + 1);
	const names = [];
	const open = [];
	const parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_1__/* .Parser */ .iX({
		onopentag(name, attributes) {
			names.push(local(name));
			const id = Object.keys(attributes).find((each) => each.endsWith(":id"));
			open.push({
				attributes: id ? {
					...attributes,
					id: attributes[id]
				} : attributes,
				text: ""
			});
		},
		ontext(text) {
			const element = open.at(-1);
			if (element) element.text += text;
		},
		onclosetag() {
			const [name = "", element] = [names.pop(), open.pop()];
			if (element) visit(name, element.attributes, element.text, names);
		}
	}, { xmlMode: true });
	parser.write(xml);
	const isWhole = open.length === 0;
	parser.end();
	return isWhole;
}
async function relationsOf(part, read) {
	const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(part);
	const relations = [];
	await read(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(dir, "_rels", `${base}.rels`), (_, { Id: id = "", Type = "", Target }) => {
		if (Target === void 0) return;
		const path = Target.startsWith("/") ? Target.slice(1) : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(dir, Target);
		relations.push({
			id,
			type: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(Type),
			path
		});
	});
	return relations;
}
/** A text's runs, without the phonetic guides that Japanese Excel stores beside them. */
function isRun(name, parents) {
	return name === "t" && parents.at(-1) !== "rPh";
}
async function sharedTexts(path, read) {
	const texts = [];
	let runs = "";
	if (path === void 0) return texts;
	await read(path, (name, _, text, parents) => {
		if (isRun(name, parents)) runs += text;
		if (name !== "si") return;
		texts.push(runs);
		runs = "";
	});
	return texts;
}
/** The number format of each cell style. */
async function cellFormats(path, read) {
	const codes = { ...NUMBER_FORMATS };
	const ids = [];
	if (path === void 0) return ids;
	await read(path, (name, { numFmtId = "0", formatCode = "" }, _, parents) => {
		if (name === "numFmt" && parents.at(-1) === "numFmts") codes[numFmtId] = formatCode;
		if (name === "xf" && parents.at(-1) === "cellXfs") ids.push(numFmtId);
	});
	return ids.map((id) => codes[id] ?? "");
}
async function gridOf(path, shared, formats, read) {
	const rows = [];
	const unreadable = /* @__PURE__ */ new Map();
	let cells = [];
	let value;
	let hasFormula = false;
	await read(path, (name, { r: reference, t: type, s: style }, text, parents) => {
		if (!parents.includes("sheetData")) return;
		if (name === "v" || isRun(name, parents)) value = (value ?? "") + text;
		else if (name === "f") hasFormula = true;
		else if (name === "c") {
			const format = formats[Number(style ?? 0)] ?? "General";
			cells[columnOf(reference) ?? cells.length] = shownText({
				type,
				format,
				value,
				hasFormula
			}, shared);
			[value, hasFormula] = [void 0, false];
		} else if (name === "row") {
			const row = Number(reference) >= 1 && Number(reference) <= MAX_ROWS ? Number(reference) - 1 : rows.length;
			rows[row] = Array.from(cells, (cell, column) => {
				if (typeof cell !== "object") return cell ?? "";
				unreadable.set((0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_3__.t)(row, column), cell.cause);
				return "";
			});
			cells = [];
		}
	});
	return {
		rows: Array.from(rows, (row) => row ?? []),
		unreadable
	};
}
function columnOf(reference) {
	const letters = /^[A-Z]{1,3}/.exec(reference ?? "")?.[0];
	if (letters === void 0) return void 0;
	return Array.from(letters).reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
function shownText({ type, format, value, hasFormula }, shared) {
	if (value === void 0 || value === "" && type !== "str") return hasFormula ? { cause: "its formula was saved without a result. Open the workbook and save it again" } : "";
	if (type === "s") {
		const text = shared[Number(value)];
		return text === void 0 ? { cause: "the workbook is damaged, and has lost its text" } : unescaped(text);
	}
	if (type === "str" || type === "inlineStr") return unescaped(value);
	if (type === "e") return { cause: `it shows the formula error ${value}` };
	if (type === "b") return { cause: `the spreadsheet has turned it into TRUE or FALSE. ${RETYPE}` };
	const number = Number((Number(value) * (format === "0%" ? 100 : 1)).toPrecision(15));
	if (type !== "d" && Number.isSafeInteger(number) && /^(general|@|0+%?)$/i.test(format)) {
		const digits = /^0*/.exec(format)?.[0].length ?? 0;
		return `${number < 0 ? "-" : ""}${String(Math.abs(number)).padStart(digits, "0")}${format === "0%" ? "%" : ""}`;
	}
	return { cause: `the spreadsheet has turned it into a date or a number, which shows differently by region. ${RETYPE}` };
}
/** Workbooks write what XML cannot hold as `_x000D_`. */
function unescaped(text) {
	return text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}



/***/ })

};
