export const id = 919;
export const ids = [919];
export const modules = {

/***/ 919:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readMarkdown: () => (/* binding */ readMarkdown)
/* harmony export */ });
/* harmony import */ var micromark__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2192);
/* harmony import */ var micromark__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5387);
/* harmony import */ var micromark__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2432);

// src/formats/text/markdown.ts
/** Reads inline Markdown only, as SwiftUI and `AttributedString(localized:)` do. */
function readMarkdown(text) {
	const chunks = (0,micromark__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .v)()(text, void 0, true);
	const found = {
		links: 0,
		emphases: 0,
		plain: ""
	};
	for (const [step, { type, start, end }] of (0,micromark__WEBPACK_IMPORTED_MODULE_1__/* .postprocess */ ._)((0,micromark__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .q)().text().write(chunks))) {
		if (step !== "enter") continue;
		if (type === "link" || type === "autolink") found.links++;
		else if (type === "emphasis" || type === "strong") found.emphases++;
		else if (type === "data" || type === "lineEnding") found.plain += text.slice(start.offset, end.offset);
	}
	return found;
}



/***/ })

};
