export const id = 196;
export const ids = [196];
export const modules = {

/***/ 8097:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ writeChanges),
/* harmony export */   t: () => (/* binding */ isRealChange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7672);




// build/write/changes.js
function isRealChange({ before, after }) {
	return !before?.equals(after);
}
/**
* Writes every file beside its place first, and only then moves them all in, so that a full disk changes
* nothing and an interruption leaves each file whole. Nothing outside `folder` is written, links or not.
*/
function writeChanges(folder, changes) {
	const staged = [];
	let current = folder;
	try {
		for (const { path, after } of changes.filter(isRealChange)) {
			current = path;
			const target = placeInside((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(folder), path);
			const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.locguard-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex")}`);
			staged.push({
				path,
				target,
				draft
			});
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, after, {
				flag: "wx",
				flush: true
			});
			const earlier = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(target, { throwIfNoEntry: false });
			if (earlier?.isFile() === false) throw new Error("it is not a file");
			if (earlier) (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, earlier.mode);
		}
		for (const { path, target, draft } of staged) {
			current = path;
			(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, target);
		}
	} catch (error) {
		for (const { draft } of staged) if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(draft)) (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft);
		throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.cr(`cannot write ${current}: ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.At)(error)}`);
	}
}
/** Where a path really leads, whether or not its last parts exist yet. */
function placeInside(root, path) {
	const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(root, path);
	return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(absolute) ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_3__.P)(root, absolute) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(placeInside(root, (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(absolute)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(absolute));
}



/***/ }),

/***/ 5396:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ commentsInTheWay),
/* harmony export */   c: () => (/* binding */ templateOf),
/* harmony export */   i: () => (/* binding */ sortTable),
/* harmony export */   l: () => (/* binding */ UnsafeEdit),
/* harmony export */   n: () => (/* binding */ editTable),
/* harmony export */   o: () => (/* binding */ setEntries),
/* harmony export */   r: () => (/* binding */ rewrite),
/* harmony export */   s: () => (/* binding */ sectionsOf),
/* harmony export */   t: () => (/* binding */ assertSound)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7672);
/* harmony import */ var _xml_reader_CcFeIi76_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7991);



// build/formats/table/key-order.js
let collator;
const byLowerCase = (a, b) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.nr)(a.toLowerCase(), b.toLowerCase());
/** As Finder and Xcode sort: whatever the case, and numbers by their value. */
const likeFinder = (a, b) => (collator ??= new Intl.Collator("en", { numeric: true })).compare(a, b) || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.nr)(a, b);
/** The known order that the lists keep best, if no more than the share `tolerance` of their keys breaks it. */
function orderOf(lists, tolerance = 0) {
	const pairs = lists.flatMap((keys) => keys.slice(1).map((key, index) => [keys[index] ?? "", key]));
	const best = [
		likeFinder,
		_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.nr,
		byLowerCase
	].map((order) => ({
		order,
		breaks: pairs.filter(([a, b]) => order(a, b) > 0).length
	})).reduce((least, other) => other.breaks < least.breaks ? other : least);
	return best.breaks <= pairs.length * tolerance ? best.order : void 0;
}
/** The new items, by the index of the key that they go before. Without an order they go last, as they come. */
function placesOf(keys, added, order) {
	const places = /* @__PURE__ */ new Map();
	for (const item of order ? added.toSorted((a, b) => order(a.key, b.key)) : added) {
		const place = order ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.hn)(keys, (key) => order(key, item.key) <= 0) : keys.length;
		(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.rr)(places, place, () => []).push(item);
	}
	return places;
}
/** The old items with the new ones in their places. */
function merged(old, added, order) {
	const places = placesOf(old.map(({ key }) => key), added, order);
	return [...old.flatMap((item, index) => [...places.get(index) ?? [], item]), ...places.get(old.length) ?? []];
}
// build/formats/json/editor.js
/** Writes into a JSON text in that text's own layout, which by default is Xcode's. */
var JsonWriter = class {
	text;
	lineBreak;
	unit;
	colon;
	constructor(text) {
		this.text = text;
		const [, space = "\n  ", colon = " : "] = /^\s*\{(\s*)"[^"]*"([ \t]*:[ \t]*)/.exec(text) ?? [];
		this.lineBreak = /[\r\n]/.test(space) ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.In)(space) : "";
		this.unit = this.lineBreak && space.replace(/^[^]*[\r\n]/, "");
		this.colon = colon;
	}
	/** A member that stood there, with `value` in the place of `old`. What is the same object in both stays as written. */
	patched(member, depth, old, value) {
		const { text } = this;
		const head = text.slice(member.keyStart, member.start);
		if (old === value) return head + text.slice(member.start, member.end);
		const node = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Yt)(text, 1, member.start);
		if (!node.members || !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Kt)(old) || !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Kt)(value)) return head + this.rendered(value, depth);
		const kept = node.members.flatMap((inner, index) => {
			const { key } = inner;
			return value[key] === void 0 ? [] : [{
				key,
				index,
				text: this.patched(inner, depth + 1, old[key], value[key])
			}];
		});
		const added = Object.keys(value).filter((key) => value[key] !== void 0 && !Object.hasOwn(old, key)).map((key) => this.member(key, value[key], depth + 1));
		return head + this.object(node, depth, merged(kept, added, likeFinder));
	}
	member(key, value, depth) {
		return {
			key,
			text: JSON.stringify(key) + this.colon + this.rendered(value, depth)
		};
	}
	/** An object that stood there, with other members. */
	object({ start, end, members = [] }, depth, items) {
		const { text } = this;
		const [first, second] = members;
		if (!first && items.length === 0) return text.slice(start, end);
		if (!first || items.length === 0) return this.wrapped("{}", items.map((item) => item.text), depth);
		const indent = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Fn)(text, first.keyStart);
		const separator = `,${(second ? /\s*$/.exec(text.slice(first.end, second.keyStart))?.[0] : void 0) ?? (indent === void 0 ? "" : this.lineBreak + indent)}`;
		const spans = members.map((member) => ({
			start: member.keyStart,
			end: member.end
		}));
		return `{${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Ln)(text, {
			start: start + 1,
			end: end - 1
		}, spans, items, separator)}}`;
	}
	rendered(value, depth) {
		if (Array.isArray(value)) return this.wrapped("[]", value.map((each) => this.rendered(each, depth + 1)), depth);
		if (!(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Kt)(value)) return JSON.stringify(value);
		const keys = Object.keys(value).filter((key) => value[key] !== void 0);
		return this.wrapped("{}", keys.sort(likeFinder).map((key) => this.member(key, value[key], depth + 1).text), depth);
	}
	wrapped(brackets, lines, depth) {
		const inner = this.lineBreak + this.unit.repeat(depth + 1);
		const body = lines.length === 0 ? this.lineBreak : inner + lines.join(`,${inner}`);
		return brackets.charAt(0) + body + this.lineBreak + this.unit.repeat(depth) + brackets.charAt(1);
	}
};
// build/formats/table/edit.js
/** The file is left alone. The message is the reason, as a clause. */
var UnsafeEdit = class extends Error {};
// build/formats/catalog/editor.js
const STRINGS_DEPTH = 1;
const KEY_DEPTH = 2;
/** Xcode's own order has a few pairs that no known one explains. */
const ORDER_TOLERANCE = .1;
function emptyCatalog(sourceLanguage) {
	return `{\n  "sourceLanguage" : ${JSON.stringify(sourceLanguage)},\n  "strings" : {\n\n  },\n  "version" : "1.0"\n}`;
}
/** `languages` are those of the catalog as it spells them, the source language first. */
async function editCatalog(text, languages, editsByKey) {
	const strings = stringsOf(text);
	const members = strings.members ?? [];
	const writer = new JsonWriter(text);
	const spellings = new Map(languages.map((language) => [(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.vn)(language), language]));
	const spell = (language = languages[0] ?? "en") => spellings.get((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.vn)(language)) ?? language;
	const edited = (old, edits) => edits.reduce((entry, edit) => applied(entry, edit, spell(edit.language)), old);
	const kept = [];
	for (const [index, member] of members.entries()) {
		const edits = editsByKey.get(member.key);
		const old = edits ? (await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.qt)(text.slice(member.start, member.end))).value : null;
		const entry = edited(old, edits ?? []);
		if (entry !== void 0) kept.push({
			key: member.key,
			index,
			text: writer.patched(member, KEY_DEPTH, old, entry)
		});
	}
	const keys = new Set(members.map(({ key }) => key));
	const added = [...editsByKey].flatMap(([key, edits]) => {
		const entry = keys.has(key) ? void 0 : edited(void 0, edits);
		return entry === void 0 ? [] : [writer.member(key, entry, KEY_DEPTH)];
	});
	return withMembers(text, strings, merged(kept, added, added.length > 0 ? orderOf([[...keys]], ORDER_TOLERANCE) : void 0));
}
function sortCatalog(text) {
	const strings = stringsOf(text);
	const members = strings.members ?? [];
	if (orderOf([members.map(({ key }) => key)])) return text;
	return withMembers(text, strings, members.map(({ key, keyStart, end }, index) => ({
		key,
		index,
		text: text.slice(keyStart, end)
	})).sort((a, b) => likeFinder(a.key, b.key)));
}
function stringsOf(text) {
	const strings = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Jt)((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Yt)(text, KEY_DEPTH), "strings");
	if (!strings?.members) throw new UnsafeEdit("it has no \"strings\"");
	return strings;
}
function withMembers(text, strings, members) {
	const written = new JsonWriter(text).object(strings, STRINGS_DEPTH, members);
	return text.slice(0, strings.start) + written + text.slice(strings.end);
}
function applied(old, edit, language) {
	const entry = fieldsOf(old);
	const localizations = fieldsOf(entry.localizations);
	if (edit.kind === "remove") {
		if (edit.language === void 0) return void 0;
		if (!Object.hasOwn(localizations, language)) return old;
		const isLast = Object.entries(localizations).every(([name, each]) => name === language || each === void 0);
		return {
			...entry,
			localizations: isLast ? void 0 : {
				...localizations,
				[language]: void 0
			}
		};
	}
	const { value, comment = entry.comment, extractionState, state } = edit;
	const texts = value === void 0 ? localizations[language] : localization(localizations[language], value);
	return {
		...entry,
		...old === void 0 && { extractionState },
		...comment !== (entry.comment ?? "") && comment !== entry.comment && {
			comment: comment || void 0,
			isCommentAutoGenerated: void 0
		},
		...texts !== void 0 && (value ?? state) !== void 0 && { localizations: {
			...localizations,
			[language]: state ? restated(texts, state) : texts
		} }
	};
}
/** A text that is still new has nothing to review. */
function restated(node, state) {
	if (!(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Kt)(node)) return node;
	if (typeof node.state === "string") return node.state === "new" && state === "needs_review" ? node : {
		...node,
		state
	};
	return Object.fromEntries(Object.entries(node).map(([name, inner]) => [name, restated(inner, state)]));
}
function localization(old, value) {
	const { substitutions } = fieldsOf(old);
	const variables = [...variablesIn(value)].map(([name, { type, position, value: inner }]) => [name, {
		...node(fieldsOf(substitutions)[name], inner),
		argNum: position,
		formatSpecifier: type
	}]);
	return {
		...node(old, value),
		substitutions: variables.length > 0 ? Object.fromEntries(variables) : void 0
	};
}
/** A catalog lists a language's variables once, beside all the formats that name them. */
function variablesIn(value) {
	if (typeof value === "string") return /* @__PURE__ */ new Map();
	if (value.kind === "template") return value.variables;
	return new Map([...value.cases.values()].flatMap((inner) => [...variablesIn(inner)]));
}
/** The old fields with the value in them. A text that stays the same keeps its state. */
function node(old, value) {
	const { stringUnit, stringSet, variations, ...rest } = fieldsOf(old);
	if (typeof value === "string" || value.kind === "template") {
		const text = typeof value === "string" ? value : value.format;
		const unit = fieldsOf(stringUnit);
		return {
			...rest,
			stringUnit: unit.value === text ? unit : {
				...unit,
				state: "translated",
				value: text
			}
		};
	}
	if (value.kind === "set") {
		const set = fieldsOf(stringSet);
		const values = [...value.cases.values()];
		const isSame = JSON.stringify(set.values) === JSON.stringify(values);
		return {
			...rest,
			stringSet: isSame ? set : {
				...set,
				state: "translated",
				values
			}
		};
	}
	const oldCases = fieldsOf(fieldsOf(variations)[value.kind]);
	const cases = Array.from(value.cases, ([name, inner]) => [name, node(oldCases[name], inner)]);
	return {
		...rest,
		...variations !== void 0 && { stringUnit },
		variations: { [value.kind]: Object.fromEntries(cases) }
	};
}
function fieldsOf(value) {
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Kt)(value) ? value : {};
}
// build/formats/plist/value.js
const VARIABLE = "count";
/** A value as a `.stringsdict` holds it. */
function plistNodeOf(value) {
	if (typeof value === "string") return value;
	if (value.kind === "template") {
		const variables = Array.from(value.variables, ([name, each]) => [name, ruleOf(each)]);
		return new Map([[_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.nn, value.format], ...variables]);
	}
	if (value.kind === "plural") return plistNodeOf(templateOf(value));
	if (value.kind === "set") throw new UnsafeEdit("only a string catalog can hold a set of phrases");
	return /* @__PURE__ */ new Map([[_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.tn[value.kind], casesOf(value)]]);
}
/** A `.stringsdict` has plural forms only inside a variable, where unnumbered specifiers count on from its position. */
function templateOf(plural) {
	const count = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Sn)(plural).find((each) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.kn)(each.class));
	const position = count?.position ?? 1;
	const numbered = (form) => position === 1 || typeof form !== "string" ? form : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Mn)(form);
	const cases = new Map(Array.from(plural.cases, ([category, form]) => [category, numbered(form)]));
	const type = count ? count.length + count.conversion : "lld";
	return {
		kind: "template",
		format: `%${position === 1 ? "" : `${position}$`}#@${VARIABLE}@`,
		variables: /* @__PURE__ */ new Map([[VARIABLE, {
			type,
			position: void 0,
			value: {
				kind: "plural",
				cases
			}
		}]])
	};
}
function ruleOf({ type, value }) {
	if (typeof value === "string" || value.kind !== "plural") throw new UnsafeEdit("one of its variables is not a plural");
	return new Map([
		[_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__["in"], _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.rn],
		...type === void 0 ? [] : [[_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.an, type]],
		...[...casesOf(value)].sort(([a], [b]) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.ot)(a) - (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.ot)(b))
	]);
}
function casesOf({ cases }) {
	return new Map(Array.from(cases, ([name, value]) => [name, plistNodeOf(value)]));
}
// build/formats/strings/comment-roles.js
const MAX_LABEL_WORDS = 5;
const LONG_PARAGRAPH = 6;
/** What the description of one text has, and a heading has not. */
const DESCRIPTION = /[.!?;"%@]|\b(title|label|button|text|placeholder|shown|when|the|that)\b/i;
/** The role of each item's topmost comment. */
function rolesOf(text, items) {
	const comments = items.map((item) => topCommentOf(text, item));
	const byStyle = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.ir)(comments.filter((comment) => !(comment?.isLabel && comment.leads)), (comment) => comment?.style);
	const isUsual = ({ style }) => (byStyle.get(style)?.length ?? 0) * 2 >= items.length;
	const labels = items.flatMap(({ paragraph }, index) => {
		const comment = comments[index];
		if (!comment?.leads || !comment.isLabel || isUsual(comment)) return [];
		return {
			marker: comment.marker,
			isTelling: comment.namesFamily || paragraph.length >= LONG_PARAGRAPH
		};
	});
	const headingMarkers = [...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.ir)(labels, ({ marker }) => marker)].filter(([, own]) => own.length > 1 || own.some(({ isTelling }) => isTelling)).map(([marker]) => marker);
	return items.map((item, index) => {
		const comment = comments[index];
		if (!comment) return "own";
		const { paragraph, loose } = item;
		if (index === 0 && loose.length === 0 && _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__._t.test(comment.words)) return "heading";
		const isFirst = paragraph[0] === item;
		const isLast = paragraph.at(-1) === item;
		const isLikeHeadings = comment.isLabel && headingMarkers.includes(comment.marker);
		const mayCoverNext = comment.isLabel && !isLast && comments[index + 1]?.style !== comment.style;
		if (isUsual(comment)) return mayCoverNext || comment.isLabel && comment.leads ? "ambiguous" : "own";
		if (!isFirst) return mayCoverNext || isLikeHeadings ? "ambiguous" : "own";
		if (isLikeHeadings) return "heading";
		return loose.some(({ start, end }) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.St)(text.slice(start, end))) && comment.marker !== "//" && paragraph.length <= 2 ? "own" : "ambiguous";
	});
}
/** Whether they are two remarks, and not the lines of one. */
function isStacked(text, [top, second]) {
	return !!top && !!second && ![top, second].every(({ start }) => text.startsWith("//", start));
}
/** Nothing for a directive or a list of arguments, which are always about their entry. */
function topCommentOf(text, item) {
	const { block, paragraph } = item;
	const [top] = block.above;
	if (!top || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.bt)(text, top) || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.xt)(text, top)) return void 0;
	const style = styleOf(text, block);
	const words = (isStacked(text, block.above) ? [top] : block.above).map(({ start, end }) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.wt)(text.slice(start, end))).join(" ");
	const [firstWord = "", ...otherWords] = words.split(/\s+/).map(folded);
	const others = paragraph[0] === item ? paragraph.slice(1) : [];
	const namesFamily = firstWord.length > 2 && others.length > 0 && paragraph.every((each) => folded(each.block.entry.key).includes(firstWord));
	const repeatsKey = !namesFamily && folded(words) === folded(block.entry.key);
	return {
		marker: style.slice(0, 2),
		style,
		words,
		isLabel: otherWords.length < MAX_LABEL_WORDS && !DESCRIPTION.test(words) && !repeatsKey,
		namesFamily,
		leads: others.some((other) => styleOf(text, other.block) !== style)
	};
}
function styleOf(text, { above }) {
	const [top] = above;
	return top ? text.slice(top.start, top.start + 2) + (isStacked(text, above) ? "+" : "") : "";
}
function folded(words) {
	return words.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}
// build/formats/strings/sections.js
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;
function sectionsOf(content) {
	const { text } = content;
	const items = itemsOf(content);
	const roles = rolesOf(text, items);
	const sections = [];
	items.forEach(({ block, loose }, index) => {
		const [top] = block.above;
		const heading = loose.findLast((comment) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.St)(spelled(text, comment)));
		const ambiguous = roles[index] === "ambiguous" ? top : neighbouringComment(text, items, index);
		const open = sections.at(-1);
		if (ambiguous) sections.push({
			heading,
			blocks: [block],
			ambiguous
		});
		else if (top && roles[index] === "heading") sections.push(underOwnHeading(text, block, top));
		else if (heading ?? (!open || open.ambiguous)) sections.push({
			heading,
			blocks: [block]
		});
		else open.blocks.push(block);
	});
	return sections.flatMap((section) => byParagraph(text, section));
}
function itemsOf(content) {
	const { text, comments } = content;
	const items = [];
	let next = 0;
	for (const block of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Ct)(content)) {
		const loose = [];
		for (let comment; (comment = comments[next]) && comment.start < block.end; next++) if (comment.start < block.start) loose.push(comment);
		const last = items.at(-1);
		const item = {
			block,
			loose,
			paragraph: last !== void 0 && !BLANK_LINE.test(text.slice(last.block.end, block.start)) && !loose.some((comment) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.St)(spelled(text, comment))) ? last.paragraph : []
		};
		item.paragraph.push(item);
		items.push(item);
	}
	return items;
}
/** A comment that touches an entry from below, or that entry's earlier form which is commented out above it. */
function neighbouringComment(text, items, index) {
	const { block, loose = [] } = items[index] ?? {};
	const { block: next, loose: [below, further] = [] } = items[index + 1] ?? {};
	const [above] = loose.slice(-1);
	if (!block) return void 0;
	const touches = (upper, lower) => !BLANK_LINE.test(text.slice(upper.end, lower.start));
	if (above && touches(above, block) && spelled(text, above).includes(`"${block.entry.key}"`)) return above;
	return below && next && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.St)(spelled(text, below)) && touches(block, below) && !touches(below, further ?? next) ? below : void 0;
}
function underOwnHeading(text, block, top) {
	const isOwn = (comment) => isStacked(text, block.above) || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.bt)(text, comment) || (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.xt)(text, comment);
	const firstOwn = block.above.findIndex((comment) => comment !== top && isOwn(comment));
	const above = firstOwn < 0 ? [] : block.above.slice(firstOwn);
	const end = block.above.at(-above.length - 1)?.end ?? top.end;
	const start = above[0]?.start ?? block.entry.offset ?? block.start;
	return {
		heading: {
			start: top.start,
			end
		},
		blocks: [{
			...block,
			above,
			start
		}]
	};
}
/** Where a heading's entries are listed line by line, a blank line may end what it covers. */
function byParagraph(text, section) {
	const { heading, blocks } = section;
	if (!heading || _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__._t.test(spelled(text, heading))) return [section];
	const parts = [];
	blocks.forEach((block, index) => {
		if (index > 0 && !BLANK_LINE.test(text.slice(blocks[index - 1]?.end, block.start))) parts.at(-1)?.blocks.push(block);
		else parts.push({
			heading: index === 0 ? heading : void 0,
			blocks: [block]
		});
	});
	return parts.length * 2 <= blocks.length ? parts : [section];
}
function spelled(text, { start, end }) {
	return text.slice(start, end);
}
// build/formats/strings/syntax.js
const EMPTY_XML_TABLE = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
</dict>
</plist>
`;
const ESCAPES = {
	"\"": "\\\"",
	"\\": "\\\\",
	"\n": "\\n",
	"\r": "\\r",
	"	": "\\t"
};
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;"
};
function textSyntax(text) {
	const lineBreak = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.In)(text);
	const quoted = (value) => {
		if (typeof value !== "string") throw new UnsafeEdit("only XML can hold plural and device forms");
		return `"${value.replace(/["\\\p{Cc}\p{Cs}\u2028\u2029]/gu, (each) => ESCAPES[each] ?? `\\U${each.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`)}"`;
	};
	return {
		comment: (words) => `/* ${words.replaceAll("*/", "* /").replace(/\r\n?|\n/g, `${lineBreak}   `)} */`,
		entry: (key, value) => `${quoted(key)} = ${quoted(value)};`,
		change: ({ text: old, offset, end = offset, valueStart, valueEnd }, value) => {
			if (old === value) return [];
			if (valueStart !== void 0 && valueEnd !== void 0) return [{
				start: valueStart,
				end: valueEnd,
				text: quoted(value)
			}];
			return [{
				start: end - 1,
				end: end - 1,
				text: ` = ${quoted(value)}`
			}];
		},
		fill: (write) => {
			const scanner = new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Xt(text);
			if (scanner.take("{")) return {
				start: scanner.offset,
				end: scanner.offset,
				text: lineBreak + write("") + lineBreak
			};
			const lines = text.trim() === "" ? 0 : 2 - (/\s*$/.exec(text)?.[0].split(lineBreak).length ?? 1) + 1;
			return {
				start: text.length,
				end: text.length,
				text: lineBreak.repeat(Math.max(lines, 0)) + write("") + lineBreak
			};
		}
	};
}
function xmlSyntax(text) {
	const { root, dictionaries } = (0,_xml_reader_CcFeIi76_js__WEBPACK_IMPORTED_MODULE_2__.t)(text);
	const table = root instanceof Map ? dictionaries.get(root) : void 0;
	if (!table) throw new UnsafeEdit("it holds no dictionary");
	const members = new Map(table.members.map((member) => [member.offset, member]));
	const lineBreak = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.In)(text);
	const tableIndent = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Fn)(text, table.start) ?? "";
	const entryIndent = table.members[0] && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Fn)(text, table.members[0].offset);
	const unit = entryIndent?.slice(tableIndent.length) || entryIndent || "	";
	const special = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)/i.test(text) ? /[&<>\r\P{ASCII}]/gu : /[&<>\r]/g;
	const escaped = (words) => words.replace(special, (each) => ENTITIES[each] ?? `&#${each.codePointAt(0) ?? 0};`);
	function entry(key, value, indent) {
		return `<key>${escaped(key)}</key>${lineBreak}${indent}${rendered(value, indent)}`;
	}
	function rendered(value, indent) {
		if (typeof value === "string") return `<string>${escaped(value)}</string>`;
		return [
			"<dict>",
			...Array.from(value, ([key, inner]) => indent + unit + entry(key, inner, indent + unit)),
			`${indent}</dict>`
		].join(lineBreak);
	}
	function patched({ value: old, valueStart, valueEnd }, value, indent) {
		if ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(old, value)) return text.slice(valueStart, valueEnd);
		const inner = old instanceof Map ? dictionaries.get(old)?.members : void 0;
		if (!inner?.[0] || typeof value === "string" || value.size === 0) return rendered(value, indent);
		const innerIndent = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Fn)(text, inner[0].offset) ?? indent + unit;
		const items = inner.flatMap((member, index) => {
			const { key, offset } = member;
			const kept = value.get(key);
			return kept === void 0 ? [] : [{
				key,
				index,
				text: text.slice(offset, member.valueStart) + patched(member, kept, innerIndent)
			}];
		});
		let place = 0;
		for (const [key, added] of value) {
			const found = items.findIndex((item) => item.key === key);
			if (found < 0) items.splice(place++, 0, {
				key,
				text: entry(key, added, innerIndent)
			});
			else place = found + 1;
		}
		const inside = insideOf({
			start: valueStart,
			end: valueEnd
		});
		const spans = inner.map(({ offset, valueEnd: end }) => ({
			start: offset,
			end
		}));
		return text.slice(valueStart, inside.start) + (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Ln)(text, inside, spans, items, lineBreak + innerIndent) + text.slice(inside.end, valueEnd);
	}
	function insideOf({ start, end }) {
		return {
			start: text.indexOf(">", start) + 1,
			end: text.lastIndexOf("<", end - 1)
		};
	}
	return {
		comment: (words) => `<!-- ${words.replace(/-(?=-)/g, "- ").replace(/\r\n?|\n/g, lineBreak)} -->`,
		entry,
		change: ({ offset }, value, indent) => {
			const member = members.get(offset);
			return member ? [{
				start: member.valueStart,
				end: member.valueEnd,
				text: patched(member, value, indent)
			}] : [];
		},
		fill: (write) => {
			const { start, end } = insideOf(table);
			const kept = end < start ? "" : text.slice(start, end).trimEnd();
			const body = lineBreak + tableIndent + unit + write(tableIndent + unit) + lineBreak + tableIndent;
			return {
				start: table.start,
				end: table.end,
				text: `<dict>${kept}${body}</dict>`
			};
		}
	};
}
// build/formats/strings/editor.js
/** With fewer, that the keys are in order may be chance. */
const MIN_SORTED_KEYS = 4;
function removeEntries(content, keys) {
	const isRemoved = ({ entry }) => keys.has(entry.key);
	const underHeading = new Map(sectionsOf(content).flatMap(({ heading, blocks: [first, ...rest] }) => heading && first && !rest.every(isRemoved) ? [[first.entry, first]] : []));
	const blocks = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.vt)(content).filter(isRemoved).map((block) => underHeading.get(block.entry) ?? block);
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Pn)(content.text, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Rn)(content.text, blocks));
}
/** One edit for each key. New entries go in order if the file has one, else last. */
function setEntries(content, entries) {
	const { text } = content;
	const syntax = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.zt)(text) ? xmlSyntax(text) : textSyntax(text);
	const blocks = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.vt)(content);
	const winners = new Map(blocks.map((block) => [block.entry.key, block]));
	const changes = entries.flatMap(({ key, value = key, comment }) => {
		const block = winners.get(key);
		if (!block) return [];
		const { offset = block.start } = block.entry;
		return [...commentEdits(text, block, comment, syntax), ...syntax.change({
			...block.entry,
			offset
		}, plistNodeOf(value), (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Fn)(text, offset) ?? "")];
	});
	const added = entries.filter(({ key }) => !winners.has(key));
	const insertions = added.length > 0 ? insertionsOf(text, blocks, added, syntax) : [];
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Pn)(text, [...insertions, ...changes]);
}
function insertionsOf(text, blocks, added, syntax) {
	const lineBreak = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.In)(text);
	const apart = blocks.filter(({ end }, index) => BLANK_LINE.test(text.slice(end, blocks[index + 1]?.start ?? end)));
	const isSpaced = blocks.length < 2 ? !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.zt)(text) && (blocks.some(({ above }) => above.length > 0) || added.some(({ comment }) => comment)) : apart.length * 2 >= blocks.length - 1;
	const gapOf = (indent) => lineBreak.repeat(isSpaced ? 2 : 1) + indent;
	const write = (entries, indent) => entries.map(({ key, value = key, comment }) => (comment ? syntax.comment(comment) + lineBreak + indent : "") + syntax.entry(key, plistNodeOf(value), indent)).join(gapOf(indent));
	const last = blocks.at(-1);
	if (!last) return [syntax.fill((indent) => write(added, indent))];
	const keys = blocks.map(({ entry }) => entry.key);
	const order = keys.length >= MIN_SORTED_KEYS ? orderOf([keys]) : void 0;
	return Array.from(placesOf(keys, added, order), ([index, entries]) => {
		const following = blocks[index];
		const indent = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Fn)(text, (following ?? last).start) ?? "";
		return following ? {
			start: following.start,
			end: following.start,
			text: write(entries, indent) + gapOf(indent)
		} : {
			start: last.end,
			end: last.end,
			text: gapOf(indent) + write(entries, indent)
		};
	});
}
function commentEdits(text, block, comment, syntax) {
	if (comment === void 0 || comment === ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.yt)(text, block) ?? "")) return [];
	const written = syntax.comment(comment);
	const [first, ...others] = block.above.filter((span) => !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.bt)(text, span));
	if (first && comment) return [{
		...first,
		text: written
	}, ...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Rn)(text, others)];
	if (first) return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Rn)(text, [first, ...others]);
	if (!comment || text.slice(0, block.start).trimEnd().endsWith(written)) return [];
	const { start } = block;
	return [{
		start,
		end: start,
		text: written + (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.In)(text) + ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Fn)(text, start) ?? "")
	}];
}
// build/formats/strings/sorter.js
/**
* Sorts each section by itself. Comments go with their entries; headings and blank lines stay. A heading that
* would come to look like an entry's comment gets a blank line under it; with `setsHeadingsApart`, each does.
*/
function sortEntries(content, setsHeadingsApart = false) {
	const { text } = content;
	const sections = sectionsOf(content);
	if (orderOf(sections.map(({ blocks }) => blocks.map(({ entry }) => entry.key)))) return text;
	const edits = sections.flatMap(({ heading, blocks }) => {
		const sorted = blocks.toSorted((a, b) => likeFinder(a.entry.key, b.entry.key));
		const moves = blocks.map(({ start, end }, index) => ({
			start,
			end,
			text: text.slice(sorted[index]?.start, sorted[index]?.end)
		}));
		if (!(heading !== void 0 && !BLANK_LINE.test(text.slice(heading.end, blocks[0]?.start)) && (setsHeadingsApart || sorted[0] !== blocks[0] && sorted[0]?.above.length !== 0))) return moves;
		const isSameLine = !/[\r\n]/.test(text.slice(heading.end, blocks[0]?.start));
		return [{
			start: heading.end,
			end: heading.end,
			text: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.In)(text).repeat(isSameLine ? 2 : 1)
		}, ...moves];
	});
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Pn)(text, edits);
}
/** The comments that keep their entry out of order, as it cannot be told what they are about. */
function commentsInTheWay(content) {
	const sections = sectionsOf(content);
	return sections.flatMap(({ ambiguous, heading, blocks }, index) => {
		const [previous, next] = [sections[index - 1], sections[index + 1]];
		const neighbours = [
			...heading ? [] : previous?.blocks.slice(-1) ?? [],
			...blocks,
			...next?.heading ? [] : next?.blocks.slice(0, 1) ?? []
		];
		return ambiguous && !orderOf([neighbours.map(({ entry }) => entry.key)]) ? ambiguous : [];
	});
}
// build/fix/edit-table.js
const WOULD_CHANGE_MORE = "in its layout, the edit would change more than it should";
/**
* Makes a batch of edits, and keeps every other byte. The result is read back and compared with what was
* asked for. Throws `UnsafeEdit` for a file that is broken, binary or cannot hold a value.
*/
function editTable(file, edits) {
	return rewrite(file, (text) => (isCatalog(file.path) ? editedCatalog : editedPlist)(text, edits, file.path));
}
function sortTable(file) {
	return rewrite(file, async (text) => {
		const values = await valuesIn(text, file.path);
		return verified(isCatalog(file.path) ? sortCatalog(text) : await sortedPlist(text), file.path, values);
	});
}
/** Changes a file's text, and writes it in the file's own encoding, with its byte order marks. */
async function rewrite({ path, bytes, sourceLanguage = "en" }, change) {
	if (!bytes) {
		const empty = isCatalog(path) ? emptyCatalog(sourceLanguage) : path.endsWith(".stringsdict") ? EMPTY_XML_TABLE : "";
		return {
			path,
			before: void 0,
			after: Buffer.from(await change(empty))
		};
	}
	if ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Rt)(bytes)) throw new UnsafeEdit("it is a binary property list");
	const decoded = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Pt)(bytes, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.ht)(path));
	const text = await change(decoded.text);
	if (text === decoded.text) return {
		path,
		before: bytes,
		after: bytes
	};
	const after = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Ft)(bytes, decoded, text);
	const known = decoded.firstLegacyOffset === void 0 ? void 0 : new Set(decoded.text);
	if (!after || known && text.match(/\P{ASCII}/gu)?.some((each) => !known.has(each))) throw new UnsafeEdit(`its bytes or the new text are not sure to survive in ${decoded.encoding}; save it as UTF-8`);
	if ((await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Pt)(after, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.ht)(path))).text !== text) throw new UnsafeEdit("its encoding could no longer be told from its bytes; save it as UTF-8");
	return {
		path,
		before: bytes,
		after
	};
}
function isCatalog(path) {
	return path.endsWith(".xcstrings");
}
async function editedCatalog(text, edits, path) {
	const { sourceLanguage = "en", entriesByLanguage } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Ot)(text);
	const values = await valuesIn(text, path);
	const fitted = edits.map((edit) => {
		const language = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.vn)(edit.language ?? sourceLanguage);
		if (edit.kind === "remove") {
			if (edit.language === void 0) values.delete(edit.key);
			else values.get(edit.key)?.delete(language);
			return edit;
		}
		const languages = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.rr)(values, edit.key, () => /* @__PURE__ */ new Map());
		if (edit.value === void 0) return edit;
		const value = inShapeOf(languages.get(language), edit.value);
		languages.set(language, value);
		return {
			...edit,
			value
		};
	});
	const byKey = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.ir)(fitted, ({ key }) => key);
	return verified(await editCatalog(text, [sourceLanguage, ...entriesByLanguage.keys()], byKey), path, values);
}
async function editedPlist(text, edits, path) {
	const values = await valuesIn(text, path);
	const removed = /* @__PURE__ */ new Set();
	const set = /* @__PURE__ */ new Map();
	for (const edit of edits) {
		const { key } = edit;
		if (edit.kind === "remove") {
			removed.add(key);
			set.delete(key);
			values.delete(key);
		} else {
			const value = forPlist(inShapeOf(values.get(key)?.get(""), edit.value ?? key), path);
			set.set(key, {
				...edit,
				value,
				comment: edit.comment ?? set.get(key)?.comment
			});
			values.set(key, /* @__PURE__ */ new Map([["", value]]));
		}
	}
	const rest = removed.size > 0 ? removeEntries(await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Bt)(text), removed) : text;
	return verified(set.size > 0 ? setEntries(await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Bt)(rest), [...set.values()]) : rest, path, values);
}
/** In a new order, a heading may no longer read as one, and a second sort would mix its section with the last. */
async function sortedPlist(text) {
	const content = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Bt)(text);
	for (const setsHeadingsApart of [false, true]) {
		const sorted = sortEntries(content, setsHeadingsApart);
		if (sorted === text || sortEntries(await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Bt)(sorted)) === sorted) return sorted;
	}
	throw new UnsafeEdit("in a new order its headings could not be told from its other comments; put a blank line under each heading");
}
/** Bare plural forms go into the variable that the entry has, so that its name and type stay. */
function inShapeOf(old, value) {
	const forms = typeof value === "object" && value.kind === "plural" ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.at)(value) : void 0;
	return forms ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.ct)(old, forms) : value;
}
function forPlist(value, path) {
	if (!path.endsWith(".stringsdict")) {
		if (typeof value !== "string") throw new UnsafeEdit("plural and device forms belong in a .stringsdict file");
		return value;
	}
	if (typeof value === "string") return {
		kind: "template",
		format: value,
		variables: /* @__PURE__ */ new Map()
	};
	return wrappedPlurals(value);
}
function wrappedPlurals(value) {
	if (typeof value === "string" || value.kind === "template") return value;
	if (value.kind === "plural") return templateOf(value);
	return {
		...value,
		cases: new Map(Array.from(value.cases, ([name, inner]) => [name, wrappedPlurals(inner)]))
	};
}
/** Throws when a mended text is still broken: then what was taken for its fault may not have been one. */
async function assertSound(mended, path, original) {
	if (harmfulIn((await read(mended, path)).faults).length === 0) return;
	const faults = harmfulIn((await read(original, path)).faults);
	throw brokenAt(original, faults.find(({ fix }) => !fix) ?? faults[0]);
}
/** Throws when the file is broken: what an edit would do to it cannot be known. */
async function valuesIn(text, path) {
	const { values, faults } = await read(text, path);
	const [fault] = harmfulIn(faults);
	if (fault) throw brokenAt(text, fault);
	return values;
}
async function read(text, path) {
	const values = /* @__PURE__ */ new Map();
	const add = (language, entries) => {
		for (const entry of entries) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.rr)(values, entry.key, () => /* @__PURE__ */ new Map()).set(language, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Bn)(entry));
	};
	if (!isCatalog(path)) {
		const { entries, faults } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Bt)(text);
		add("", entries);
		return {
			values,
			faults
		};
	}
	const { keys, entriesByLanguage, faults } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Ot)(text);
	for (const key of keys.keys()) values.set(key, /* @__PURE__ */ new Map());
	for (const [language, entries] of entriesByLanguage) add((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.vn)(language), entries);
	return {
		values,
		faults
	};
}
function harmfulIn(faults) {
	return faults.filter(({ isHarmless }) => !isHarmless);
}
function brokenAt(text, fault) {
	if (!fault) return new UnsafeEdit(WOULD_CHANGE_MORE);
	return new UnsafeEdit(`it has a syntax error on line ${new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.gt(text).positionOf(fault.offset).line}`);
}
async function verified(text, path, expected) {
	const found = await valuesIn(text, path).catch(() => void 0);
	if ((0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(found, expected)) return text;
	throw new UnsafeEdit(WOULD_CHANGE_MORE);
}



/***/ }),

/***/ 7991:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ readXmlPlist)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4618);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7672);


// build/formats/plist/xml-reader.js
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
				cause: `${_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.zn}, so the rest is unchecked.`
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
			const name = /[\p{Z}\p{C}]/u.test(raw.charAt(at)) ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Vt)(raw, at) : "Text";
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
		const half = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Qt)(raw);
		if (half !== void 0) this.fail(start + half, "This reference is half of a character: write the character itself");
		return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.$t)(raw, (at) => this.fail(start + at, "An ampersand is not escaped, or starts an unknown entity"));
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
