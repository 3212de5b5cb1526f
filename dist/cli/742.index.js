export const id = 742;
export const ids = [742];
export const modules = {

/***/ 2742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   workbookOf: () => (/* binding */ workbookOf)
/* harmony export */ });
/* harmony import */ var fflate__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1306);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4665);


// build/sheets/workbook-writer.js
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const PART_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const COLUMN_WIDTH = 40;
/** Cells of every style have the format "text", so that what translators type stays as they typed it. */
const STYLE = {
	text: 1,
	header: 2,
	likeFormula: 3
};
const textStyle = (attributes) => `<xf numFmtId="49" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyAlignment="1" ${attributes}><alignment vertical="top" wrapText="1"/></xf>`;
const STYLES = [
	`<styleSheet ${MAIN}>`,
	"<fonts count=\"2\"><font><sz val=\"11\"/><name val=\"Calibri\"/></font><font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>",
	"<fills count=\"2\"><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill></fills>",
	"<borders count=\"1\"><border><left/><right/><top/><bottom/><diagonal/></border></borders>",
	"<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>",
	"<cellXfs count=\"4\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>",
	textStyle("fontId=\"0\""),
	textStyle("fontId=\"1\" applyFont=\"1\""),
	textStyle("fontId=\"0\" quotePrefix=\"1\""),
	"</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles></styleSheet>"
].join("");
/** A workbook of one tab whose first row is its header. The same rows give the same bytes. */
function workbookOf(rows) {
	const parts = {
		"[Content_Types].xml": [
			`<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
			"<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>",
			"<Default Extension=\"xml\" ContentType=\"application/xml\"/>",
			`<Override PartName="/xl/workbook.xml" ContentType="${PART_TYPE}.sheet.main+xml"/>`,
			`<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${PART_TYPE}.worksheet+xml"/>`,
			`<Override PartName="/xl/styles.xml" ContentType="${PART_TYPE}.styles+xml"/>`,
			"</Types>"
		].join(""),
		"_rels/.rels": relations({ officeDocument: "xl/workbook.xml" }),
		"xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATION}"><sheets><sheet name="Strings" sheetId="1" r:id="rId1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": relations({
			worksheet: "worksheets/sheet1.xml",
			styles: "styles.xml"
		}),
		"xl/styles.xml": STYLES,
		"xl/worksheets/sheet1.xml": worksheet(rows)
	};
	const files = Object.entries(parts).map(([path, xml]) => [path, Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`)]);
	return Buffer.from((0,fflate__WEBPACK_IMPORTED_MODULE_1__/* .zipSync */ .L)(Object.fromEntries(files), { mtime: new Date(2e3, 0, 1) }));
}
function relations(targets) {
	const list = Object.entries(targets).map(([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATION}/${type}" Target="${target}"/>`);
	return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join("")}</Relationships>`;
}
function worksheet(rows) {
	return [
		`<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">`,
		"<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>",
		`<cols><col min="1" max="${rows[0]?.length ?? 1}" width="${COLUMN_WIDTH}" style="${STYLE.text}" customWidth="1"/></cols>`,
		"<sheetData>",
		...rows.map((cells, row) => `<row r="${row + 1}">${cells.map((text, column) => cell(text, row, column)).join("")}</row>`),
		"</sheetData></worksheet>"
	].join("");
}
function cell(text, row, column) {
	if (text === "") return "";
	const style = row === 0 ? STYLE.header : (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_0__.n)(text) === text ? STYLE.text : STYLE.likeFormula;
	const shown = text.startsWith("'") ? (0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_0__.n)(text) : text;
	return `<c r="${(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_0__.t)(row, column)}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped(shown)}</t></is></c>`;
}
function escaped(text) {
	return text.replace(/_(?=x[\dA-Fa-f]{4})|[^\t\n\x20-\uFFFD]/g, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`).replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}



/***/ })

};
