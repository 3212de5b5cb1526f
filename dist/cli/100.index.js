export const id = 100;
export const ids = [100];
export const modules = {

/***/ 100:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatRule: () => (/* binding */ formatRule),
/* harmony export */   formatRuleList: () => (/* binding */ formatRuleList)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7336);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);


// build/report/rule-pages.js
/** Under this many columns, a summary goes below its rule's name. */
const MIN_SUMMARY_WIDTH = 30;
function formatRuleList(rules, { hasColor, width }) {
	const { bold } = picocolors__WEBPACK_IMPORTED_MODULE_1__.createColors(hasColor);
	const nameWidth = Math.max(...rules.map(({ name }) => name.length));
	return page([rules.flatMap(({ name, severity, summary, setting }) => {
		const head = `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Kn)(bold(name), nameWidth)}  ${(setting ? "off" : severity).padEnd(7)}  `;
		if (width - (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.qn)(head) < MIN_SUMMARY_WIDTH) return [head.trimEnd(), ...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Jn)(summary, width, "  ")];
		const [first = "", ...rest] = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Jn)(summary, width, " ".repeat((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.qn)(head)));
		return [head + first.trimStart(), ...rest];
	}), (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Jn)("\"locguard rules NAME\" explains one rule, with an example.", width)]);
}
function formatRule(rule, { hasColor, width }) {
	const { bold, dim } = picocolors__WEBPACK_IMPORTED_MODULE_1__.createColors(hasColor);
	const { name, severity, summary, description, examples, setting } = rule;
	const listing = (title, files) => files ? [bold(title), ...Object.entries(files).flatMap(([path, text]) => [`  ${dim(path)}`, ...text.split("\n").map((line) => `    ${line}`.trimEnd())])] : [];
	const state = setting ? `${severity}, once ${setting} is set` : `${severity} by default`;
	return page([
		[...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Jn)(`${bold(name)} (${state})`, width), ...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Jn)(summary, width)],
		...description.split(/\n{2,}/).map((paragraph) => paragraphLines(paragraph, width)),
		listing("Before the change:", examples.base),
		listing("Reported:", examples.wrong),
		listing("Mended:", examples.right),
		(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Jn)(`To turn it off, put this in .locguard.yml:`, width).concat(`  rules: { ${name}: off }`)
	]);
}
/** Reflows a paragraph or a list of Markdown. A table or a block of code keeps its lines. */
function paragraphLines(markdown, width) {
	if (/^(\||```)/.test(markdown)) return markdown.split("\n");
	return markdown.replace(/\[([^\]]+)\]\(([\w-]+\.md)?#?[\w-]*\)/g, (_, label, file) => file ? `${label} (docs/${file})` : label).split(/\n(?=- )/).map((item) => item.replace(/\n\s*/g, " ")).flatMap((item) => item.startsWith("- ") ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Jn)(item.slice(2), width, "  ").map((line, index) => index > 0 ? line : `-${line.slice(1)}`) : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Jn)(item, width));
}
function page(blocks) {
	return `${blocks.flatMap((lines) => lines.join("\n") || []).join("\n\n")}\n`;
}



/***/ })

};
