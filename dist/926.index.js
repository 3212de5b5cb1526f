export const id = 926;
export const ids = [926];
export const modules = {

/***/ 1926:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   decodeLegacy: () => (/* binding */ decodeLegacy)
/* harmony export */ });
/* harmony import */ var iconv_lite__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1748);

// src/tree/legacy-encoding.ts
const WESTERN = ["windows-1252", "macintosh"];
/** The code pages that Windows and the classic Mac used for each language, likeliest first. */
const CODE_PAGES = [
	[/^(ru|uk|be|bg|mk|sr)\b(?!-Latn)/i, [
		"windows-1251",
		"maccyrillic",
		"koi8-r"
	]],
	[/^(pl|cs|sk|hu|ro|hr|sl|bs|sr)\b/i, [
		"windows-1250",
		"iso-8859-2",
		"maccenteuro"
	]],
	[/^(lt|lv|et)\b/i, ["windows-1257"]],
	[/^el\b/i, ["windows-1253", "macgreek"]],
	[/^tr\b/i, ["windows-1254", "macturkish"]],
	[/^he\b/i, ["windows-1255"]],
	[/^(ar|fa|ur)\b/i, ["windows-1256"]],
	[/^th\b/i, ["windows-874"]],
	[/^vi\b/i, ["windows-1258"]],
	[/^ja\b/i, ["shift_jis", "euc-jp"]],
	[/^ko\b/i, ["cp949"]],
	[/^zh-(Hant|TW|HK)\b/i, ["big5", "gbk"]],
	[/^zh\b/i, ["gbk", "big5"]]
];
/** Decodes bytes that are not valid UTF-8, in the declared or else the likeliest code page. */
function decodeLegacy(bytes, language = "") {
	const asUtf8 = iconv_lite__WEBPACK_IMPORTED_MODULE_0__.decode(bytes, "utf-8");
	const badBytes = count(asUtf8, /\uFFFD/g);
	if (count(asUtf8, /[\u0080-\uFFFC]/g) > badBytes * 2 || bytes.subarray(0, 3).toString() === "﻿") return {
		text: asUtf8,
		encoding: "utf-8",
		firstLegacyOffset: asUtf8.indexOf("�")
	};
	const encoding = declaredEncoding(asUtf8) ?? likeliestEncoding(bytes, language);
	return {
		text: iconv_lite__WEBPACK_IMPORTED_MODULE_0__.decode(bytes, encoding),
		encoding,
		firstLegacyOffset: bytes.findIndex((byte) => byte > 127)
	};
}
function declaredEncoding(text) {
	const name = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/.exec(text)?.[1]?.toLowerCase();
	return name !== void 0 && !name.startsWith("utf") && iconv_lite__WEBPACK_IMPORTED_MODULE_0__.encodingExists(name) ? name : void 0;
}
function likeliestEncoding(bytes, language) {
	return (CODE_PAGES.find(([languages]) => languages.test(language))?.[1] ?? WESTERN).map((encoding) => ({
		encoding,
		oddities: odditiesIn(iconv_lite__WEBPACK_IMPORTED_MODULE_0__.decode(bytes, encoding))
	})).reduce((best, other) => other.oddities < best.oddities ? other : best).encoding;
}
/** A wrong code page shows as undefined characters, and as capitals or symbols inside words. */
function odditiesIn(text) {
	return count(text, /[\uFFFD\u0080-\u009F\uFF61-\uFF9F]|\p{Ll}\p{Lu}|\p{L}(?![’…»”®™])[^\p{L}\p{ASCII}\s]/gu);
}
function count(text, pattern) {
	return text.match(pattern)?.length ?? 0;
}



/***/ })

};
