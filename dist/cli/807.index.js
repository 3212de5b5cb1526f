export const id = 807;
export const ids = [807];
export const modules = {

/***/ 9807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   xliffDelivery: () => (/* binding */ xliffDelivery)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5829);
/* harmony import */ var _header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8092);
/* harmony import */ var _damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6427);
/* harmony import */ var _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5067);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7975);
/* harmony import */ var _wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2827);
/* harmony import */ var _tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4665);








// build/sheets/xliff/platform-habits.js
const NUMBERED_FORM = /^(.*)\[(\d)\]$/;
/** Crowdin numbers a plural's forms, as `12[0]`, and cuts the category off Xcode's id. This puts it back. */
function withNamedForms(units, language) {
	const pluralOf = ({ id, name }) => name?.endsWith(":dict/") ? NUMBERED_FORM.exec(id)?.[1] : void 0;
	const plurals = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(units, pluralOf);
	return units.map((unit) => {
		const plural = pluralOf(unit);
		if (plural === void 0) return unit;
		const category = categoryLists(language).find(({ length }) => length === plurals.get(plural)?.length)?.[Number(NUMBERED_FORM.exec(unit.id)?.[2])];
		return {
			...unit,
			name: `${unit.name ?? ""}${category ?? "other"}:dict/:string`,
			fault: category ? unit.fault : `the plural's numbered forms do not match the categories of ${language}`
		};
	});
}
/** Without and with those that only fractions and millions reach. */
function categoryLists(language) {
	const common = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.it)(language);
	if (!common) return [];
	return [[...common.keys()], new Intl.PluralRules(language).resolvedOptions().pluralCategories].map((list) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)([...list, "other"]).sort((a, b) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ot)(a) - (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ot)(b)));
}
/** A platform that wraps Xcode's XLIFF in its own may escape each text twice. The sources show whether it did. */
function escapedOnce(units, isSource) {
	const unescaped = (unit) => ({
		...unit,
		source: unit.source && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$t)(unit.source),
		target: unit.target && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$t)(unit.target)
	});
	return units.some((unit) => unit.source?.includes("&") && !isSource(unit) && isSource(unescaped(unit))) ? units.map(unescaped) : units;
}
// build/formats/xliff/unit-value.js
/** The units make no whole value. The message is the cause, as a clause. */
var BrokenValue = class extends Error {};
/** The value that these texts make. Of `models`, the later ones count. Throws `BrokenValue`. */
function valueOfTexts(texts, models, isCatalog) {
	const variables = models.flatMap(({ path, variable }) => variable ? [[(0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(path.slice(0, path.findLastIndex(({ kind }) => kind === "variable") + 1)), variable]] : []);
	const shared = isCatalog ? texts.filter(({ path }) => path[0]?.kind === "variable") : [];
	return built(texts.filter((text) => !shared.includes(text)), [], {
		isCatalog,
		models: new Map(variables),
		shared
	});
}
function built(texts, at, building) {
	const byKind = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(texts, ({ path }) => path[at.length]?.kind);
	const [whole] = byKind.get(void 0) ?? [];
	const [kind] = [...byKind.keys()].filter((kind) => kind !== void 0 && kind !== "variable");
	if (kind) {
		if (byKind.size > 1) throw new BrokenValue("its units vary the text in different ways. Keep those of one");
		return choiceOf(kind, texts, at, building);
	}
	if (!whole) throw new BrokenValue("the sentence around its plural forms is not translated");
	const variables = variablesOf(whole.text, byKind.get("variable") ?? [], at, building);
	return variables.size > 0 ? {
		kind: "template",
		format: whole.text,
		variables
	} : whole.text;
}
function choiceOf(kind, texts, at, building) {
	const cases = [...(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(texts, ({ path }) => path[at.length]?.name ?? "")];
	if (kind === "plural") cases.sort(([a], [b]) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ot)(a) - (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ot)(b));
	return {
		kind,
		cases: new Map(cases.map(([name, own]) => [name, built(own, [...at, {
			kind,
			name
		}], building)]))
	};
}
function variablesOf(format, below, at, building) {
	const { isCatalog, models, shared } = building;
	const [texts, root] = isCatalog ? [shared, []] : [below, at];
	const named = [format, ...texts.map(({ text }) => text)].flatMap((text) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.jn)(text).filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn));
	const variables = /* @__PURE__ */ new Map();
	for (const [name, forms] of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(texts, ({ path }) => path[root.length]?.name ?? "")) {
		const path = [...root, {
			kind: "variable",
			name
		}];
		const value = built(forms, path, {
			...building,
			shared: []
		});
		const model = models.get((0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(path));
		const number = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Sn)(value).find((each) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.kn)(each.class));
		const use = named.find((each) => each.name === name);
		variables.set(name, {
			type: model ? model.type : number ? number.length + number.conversion : "lld",
			position: isCatalog ? use?.isNumbered ? use.position : model?.position ?? use?.position : void 0,
			value
		});
	}
	return variables;
}
/** A text of a catalog's entry as Xcode stores it: `%arg` for its variable's own number, and `%#@name@` bare. */
function storedText(text, own) {
	const specifiers = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.jn)(text, own?.position);
	if (!specifiers.every(({ isNumbered }) => isNumbered) && specifiers.length > 1) return text;
	return specifiers.reduceRight((result, each) => {
		const bare = each.text.replace(/^%\d+\$/, "%");
		const isOwn = own !== void 0 && each.position === own.position && bare === `%${own.type ?? ""}`;
		const stored = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn)(each) ? bare : isOwn ? "%arg" : each.text;
		return result.slice(0, each.start) + stored + result.slice(each.end);
	}, text);
}
// build/sheets/xliff/unit-merge.js
/** Compares the units of one key with its table, and works out the new values. */
function mergeUnits(table, isCatalog, wanted, remarks) {
	const { key } = wanted;
	const values = /* @__PURE__ */ new Map();
	for (const [language, cells] of wanted.cells) {
		const earlier = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.t)(table, key, language);
		const edited = new Map([...cells].filter(([form, { text }]) => text !== earlier.get(form)?.shown));
		const [first] = edited.values();
		if (!first) continue;
		const obstacle = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.n)(table, key, language) ?? (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.n)(table, key, table.sourceLanguage);
		if (obstacle !== void 0) {
			remarks.warn(first, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} is left as it is: ${obstacle}`);
			continue;
		}
		if ([...edited].some(([form, cell]) => (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_3__.t)(cell, earlier.get(form)?.shown ?? "", remarks))) continue;
		const texts = Array.from(edited, ([form, { text }]) => ({
			path: (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.u)(form) ?? [],
			text
		}));
		const lost = [...earlier.values()].find(({ path }) => texts.some((each) => displaces(each.path, path)));
		if (lost) {
			remarks.warn(first, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} has the form ${(0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(lost.path)} that this text would remove, so it is left as it is`);
			continue;
		}
		try {
			const built = valueWith(texts, earlier, (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.t)(table, key, table.sourceLanguage), isCatalog);
			if (built === void 0) continue;
			const value = isCatalog ? built : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cn)(built, table.valueOf(key, table.sourceLanguage));
			if (!(0,node_util__WEBPACK_IMPORTED_MODULE_5__.isDeepStrictEqual)(value, table.valueOf(key, language))) values.set(language, {
				value,
				cells: edited
			});
		} catch (error) {
			if (!(error instanceof BrokenValue)) throw error;
			remarks.fault(first, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} is incomplete: ${error.message}`);
		}
	}
	return {
		key,
		values,
		comment: void 0
	};
}
/** Whether a text leaves no room for an earlier form, as a plain text does for a plural's. */
function displaces(path, earlier) {
	const fork = earlier.findIndex((step, index) => !(0,node_util__WEBPACK_IMPORTED_MODULE_5__.isDeepStrictEqual)(step, path[index]));
	const [theirs, own] = [earlier[fork]?.kind, path[fork]?.kind];
	return theirs !== void 0 && theirs !== own && theirs !== "variable" && own !== "variable";
}
/** Nothing when the texts translate nothing yet. */
function valueWith(edits, earlier, source, isCatalog) {
	const texts = new Map(earlier);
	for (const { path } of edits) for (const [depth, { kind }] of path.entries()) if (kind !== "variable") texts.delete((0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(path.slice(0, depth)));
	for (const edit of edits) texts.set((0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(edit.path), edit);
	const isBare = (text) => text.includes("#@") && !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Dn)(text.replace(/#@[^@]*@/g, "@"));
	if (earlier.size === 0 && edits.every(({ text }) => isBare(text))) return void 0;
	const sentence = source.get("");
	if ([...texts.values()].every(({ path }) => path[0]?.kind === "variable") && sentence && isBare(sentence.text)) texts.set("", sentence);
	assertWhole([...texts.values()], earlier);
	const models = [...source.values(), ...earlier.values()];
	const value = valueOfTexts([...texts.values()], models, isCatalog);
	if (!isCatalog || ![...texts.values()].some(({ path }) => path[0]?.kind === "variable")) return value;
	const leaves = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.r)(value, true);
	return valueOfTexts([...texts].map(([form, each]) => edits.includes(each) ? {
		path: each.path,
		text: storedText(each.text, leaves.get(form)?.variable)
	} : each), [...leaves.values()], true);
}
/** What the entry lacked before is not the file's fault. */
function assertWhole(texts, earlier) {
	const forms = new Set(texts.map(({ path }) => (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(path)));
	const variables = new Set(texts.flatMap(({ path }) => path.flatMap(({ kind, name }) => kind === "variable" ? name : [])));
	const lackedOther = (plural) => [...earlier.values()].some(({ path }) => path.at(-1)?.kind === "plural" && (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(path.slice(0, -1)) === (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(plural));
	for (const { path, text } of texts) {
		if (earlier.get((0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(path))?.text === text) continue;
		const absent = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.jn)(text).find((each) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn)(each) && !variables.has(each.name ?? ""));
		if (absent) throw new BrokenValue(`no form of ${absent.text} is translated`);
		const [plural, last] = [path.slice(0, -1), path.at(-1)];
		if (last?.kind !== "plural") continue;
		if (!(0,_wording_AmPK5Sqi_js__WEBPACK_IMPORTED_MODULE_6__.i)(last.name)) throw new BrokenValue(`${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(last.name)} is no plural category`);
		if (!forms.has((0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)([...plural, {
			kind: "plural",
			name: "other"
		}])) && !lackedOther(plural)) throw new BrokenValue("the plural has no form \"other\", which every language needs");
	}
}
// build/sheets/xliff/wanted-units.js
const UNSTARTED = ["new", "needs-translation"];
const FINISHED = [
	"translated",
	"signed-off",
	"final"
];
/** Tools fill the target of an untranslated unit with its source, and so does Xcode for the source language. */
function isTranslated({ source, target, state = "", fault }, isSourceLanguage) {
	if (fault !== void 0) return true;
	const isCopy = target === source && (isSourceLanguage || UNSTARTED.includes(state));
	return target !== void 0 && !(0,_tab_Dh0vZbxh_js__WEBPACK_IMPORTED_MODULE_7__.r)(target) && !isCopy;
}
/** Whether the unit was made from a text that the key still has, as far as that can be told. */
function isSourceOf(table, key, { id, source }) {
	const leaves = [...(0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.t)(table, key, table.sourceLanguage).values()];
	if (source === void 0 || source === id && id !== key || !table.held(key, table.sourceLanguage)) return true;
	return leaves.length === 0 || leaves.some(({ shown }) => loosely(shown) === loosely(source));
}
/** Adds what the units of one key say in one language. */
function addUnits(keys, slot, all, remarks) {
	const { table, key, language } = slot;
	const isSource = language === table.sourceLanguage;
	const units = withoutHidden(all, slot).filter(({ path }) => path);
	const present = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.t)(table, key, language);
	for (const unit of units.filter((each) => isTranslated(each, isSource))) {
		const { tab, line, target = "", source, path = [], extraData, fault } = unit;
		const form = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.l)(path);
		const cell = {
			tab,
			row: line,
			column: 0,
			text: inOwnSpelling(target, present.get(form), slot)
		};
		if (fault !== void 0) {
			remarks.fault(cell, fault);
			continue;
		}
		const wanted = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(keys, key, () => (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_3__.r)(table, key, cell));
		(0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_3__.i)((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(wanted.cells, language, () => /* @__PURE__ */ new Map()), form, cell, () => `the key ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(key)} (${language})`, remarks);
		if (extraData !== void 0) wanted.baseline.addMark(extraData);
		if (isSource && source !== void 0 && table.held(key, language)) wanted.baseline.add([
			"text",
			language,
			form,
			inOwnSpelling(source, present.get(form), slot)
		]);
		else if (unit.hasOwnSource && !isSourceOf(table, key, unit)) wanted.outdated.add(language);
	}
	const wanted = keys.get(key);
	const state = stateOf(units);
	if (state === "needs_review" || state && !wanted?.baseline.has(["translated", language])) wanted?.states.set(language, state);
}
/** Xcode also lists a plural's key under the `.strings` file, where the `.stringsdict` hides it. */
function withoutHidden(units, { table, key, language }) {
	const plurals = units.filter(({ isInStringsdict }) => isInStringsdict);
	return plurals.some((unit) => isTranslated(unit, false)) || plurals.length > 0 && table.held(key, language)?.file.path.endsWith(".stringsdict") ? plurals : units;
}
/** A text that differs from the catalog's only in how it spells a variable's argument is the same text. */
function inOwnSpelling(text, leaf, { table, key, language }) {
	const value = table.valueOf(key, language);
	if (!leaf || leaf.shown === leaf.text || value === void 0) return text;
	const positions = (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.i)(value);
	const own = positions.get(leaf.path.findLast(({ kind }) => kind === "variable")?.name ?? "");
	return (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.a)(text, positions, own, leaf.variable?.type) === leaf.shown ? leaf.shown : text;
}
function stateOf(units) {
	const states = units.flatMap(({ target, state = "", stateQualifier }) => target === void 0 ? [] : state === "translated" && stateQualifier?.includes("mt") ? "" : state);
	if (states.some((state) => state.startsWith("needs-") && !UNSTARTED.includes(state))) return "needs_review";
	return states.length > 0 && states.every((state) => FINISHED.includes(state)) ? "translated" : void 0;
}
/** Xcode numbers the specifiers of a source, and tools fold its spaces. */
function loosely(text) {
	return text.replace(/%\d+\$/g, "%").replace(/\s+/g, " ").trim().normalize();
}
// build/sheets/xliff/delivery.js
function xliffDelivery(documents, context) {
	const { remarks } = context;
	const files = documents.flatMap((document) => {
		const tab = {
			name: document.label,
			rows: [],
			isText: true
		};
		return document.files.map((file) => {
			const language = languageOf(file, document, context);
			return {
				...file,
				tab,
				language,
				units: withNamedForms(file.units, language)
			};
		});
	});
	const chosen = files.filter(({ language }) => context.languages?.includes(language) ?? true);
	const wanted = /* @__PURE__ */ new Map();
	const tables = tablesOf(chosen, context);
	for (const [table, own] of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(chosen, ({ original }) => tables.get(original))) {
		if (!table) continue;
		const keys = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(wanted, table, () => /* @__PURE__ */ new Map());
		for (const [language, same] of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(own, (file) => file.language)) {
			const units = same.flatMap(({ units, tab, sourceLanguage }) => escapedOnce(units, (unit) => isSourceOf(table, addressIn(table, unit).key, unit)).map((unit) => {
				const hasOwnSource = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.yn)((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn)(sourceLanguage)) === (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.yn)(table.sourceLanguage);
				return {
					...unit,
					...addressIn(table, unit),
					tab,
					hasOwnSource
				};
			}));
			for (const [key, ofKey] of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(units, (unit) => unit.key)) {
				const isKnown = table.table.keys.has(key) || (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_3__.o)(table, key, context.opened.project);
				const unit = ofKey.find((each) => isTranslated(each, language === table.sourceLanguage));
				if (isKnown) addUnits(keys, {
					table,
					key,
					language
				}, ofKey, remarks);
				else if (unit) remarks.warn({
					tab: unit.tab,
					row: unit.line,
					column: 0
				}, (0,_damage_MFSkga2k_js__WEBPACK_IMPORTED_MODULE_3__.l)(key));
			}
		}
	}
	return {
		kind: "XLIFF",
		wanted,
		languages: new Set(files.map(({ language }) => language)),
		tabs: [],
		wantsCatalog: (table) => [...tables].some(([original, each]) => each === table && original.endsWith(".xcstrings")),
		shown: (table, key) => ({
			comment: "",
			in: (language) => new Map(Array.from((0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.t)(table, key, language), ([form, { shown }]) => [form, shown]))
		}),
		merge: (table, isCatalog, key) => mergeUnits(table, isCatalog, key, remarks)
	};
}
function languageOf({ targetLanguage }, document, context) {
	const { vocabulary, languages = [] } = context;
	const written = targetLanguage ?? (languages.length === 1 ? languages[0] : (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_2__.r)(document.name, vocabulary));
	if (written === void 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${document.label} has no target-language. Name it with --languages`);
	const column = vocabulary.columns.get(written.toLowerCase());
	if (column?.role === "language") return column.language;
	const language = (0,_header_CT3tth0o_js__WEBPACK_IMPORTED_MODULE_2__.r)(written, vocabulary) ?? (/^[a-z]{2,3}\b/i.test(written) && _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__._n.test(written) ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn)(written) : void 0);
	if (language === void 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`${document.label}: the target-language ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(written)} is not a language code`);
	return language;
}
/** By `original`. */
function tablesOf(files, context) {
	const { opened, names, remarks } = context;
	const originals = new _units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.o(opened, names);
	const byOriginal = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(files, ({ original }) => original);
	const tables = new Map(Array.from(byOriginal.keys(), (original) => [original, originals.tableAt(original)]));
	const taken = new Set(tables.values());
	for (const [original, own] of byOriginal) {
		const [first] = own;
		const units = own.flatMap((file) => file.units);
		const translated = own.flatMap(translatedUnits);
		if (tables.get(original) || !first || translated.length === 0) continue;
		const share = (table) => units.filter((unit) => {
			const { key } = addressIn(table, unit);
			return table.table.keys.has(key) && isSourceOf(table, key, unit);
		}).length / units.length;
		const table = namedTable(context) ?? originals.tableHolding(original, share, taken) ?? originals.newTableAt(original, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn)(first.sourceLanguage || "en"));
		tables.set(original, table);
		if (!table) remarks.warn({
			tab: first.tab,
			row: translated[0]?.line ?? 1,
			column: 0
		}, `${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(original)} is no table of the app, so its translations are left out. --table names the one that is meant`);
	}
	if (![...tables.values()].some(Boolean) && files.some((file) => translatedUnits(file).length > 0)) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`none of the XLIFF's files, such as ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$n)(files[0]?.original ?? "")}, is a table of this app. Check the folder, or name the table with --table`);
	return tables;
}
function translatedUnits({ units, language, sourceLanguage }) {
	return units.filter((unit) => isTranslated(unit, language === (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.vn)(sourceLanguage)));
}
function namedTable({ table, names }) {
	if (table === void 0) return void 0;
	const [first] = names.existing(table);
	const found = names.resolve(table, first?.sourceLanguage ?? "en");
	if (found instanceof _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_4__.t) return found;
	throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr(`--table: ${found.cause}`);
}
function addressIn(table, { id, name }) {
	const { keys } = table.table;
	const [byId, byName] = [id, name].map((written) => {
		if (written === void 0) return void 0;
		if (keys.has(written)) return {
			key: written,
			path: [],
			isInStringsdict: false
		};
		return (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.s)(written);
	});
	return (byName && (keys.has(byName.key) || !keys.has(byId?.key ?? id)) ? byName : byId) ?? (0,_units_CEpeLRmF_js__WEBPACK_IMPORTED_MODULE_1__.s)(id);
}



/***/ }),

/***/ 5829:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ spelledOut),
/* harmony export */   c: () => (/* binding */ catalogId),
/* harmony export */   d: () => (/* binding */ stringsdictId),
/* harmony export */   i: () => (/* binding */ positionsIn),
/* harmony export */   l: () => (/* binding */ formOf),
/* harmony export */   n: () => (/* binding */ whyNoUnits),
/* harmony export */   o: () => (/* binding */ Originals),
/* harmony export */   r: () => (/* binding */ leavesOf),
/* harmony export */   s: () => (/* binding */ addressOf),
/* harmony export */   t: () => (/* binding */ leavesIn),
/* harmony export */   u: () => (/* binding */ pathOf)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5067);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



// build/formats/xliff/unit-id.js
const SEPARATOR = "|==|";
const STEP = /(plural|device|width|substitutions)\.(?:@([^@]*)@|([^.]*))(?:\.|$)/gy;
const STRINGSDICT_ID = /^\/([^]*?):dict((?:\/[^/]*:dict)+)\/:string$/;
/** `substitutions.files.plural.one`, as a catalog's ids end. Empty for plain text, and for a sentence. */
function formOf(path) {
	return path.map(({ kind, name }) => `${kind === "variable" ? "substitutions" : kind}.${name.includes(".") ? `@${name}@` : name}`).join(".");
}
/** Nothing when it is no form's name. */
function pathOf(form) {
	const matches = [...form.matchAll(STEP)];
	if (matches.map(([text]) => text).join("") !== form) return void 0;
	return matches.map(([, kind, quotedName, name = ""]) => ({
		kind: kind === "substitutions" ? "variable" : kind,
		name: quotedName ?? name
	}));
}
/** For a catalog or a `.strings` file: `key`, or `key|==|plural.one`. */
function catalogId(key, path) {
	return path.length === 0 ? key : key + SEPARATOR + formOf(path);
}
/** `/key:dict/files:dict/one:dict/:string`. */
function stringsdictId(key, path, isFormat) {
	return `${[
		key,
		...path.flatMap(({ kind, name }) => kind === "device" || kind === "width" ? [_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.tn[kind], name] : name),
		...isFormat || path.length === 0 ? [_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.nn] : []
	].map((part) => `/${part}:dict`).join("")}/:string`;
}
/** An id of neither notation is a plain key. */
function addressOf(id) {
	const [, key, rest] = STRINGSDICT_ID.exec(id) ?? [];
	if (key !== void 0 && rest !== void 0) return {
		key,
		path: stringsdictPath(rest.slice(1, -5).split(":dict/")),
		isInStringsdict: true
	};
	const end = id.lastIndexOf(SEPARATOR);
	const path = end < 0 ? void 0 : pathOf(id.slice(end + 4));
	return {
		key: path?.length ? id.slice(0, end) : id,
		path: path ?? [],
		isInStringsdict: false
	};
}
function stringsdictPath([first, second, ...rest]) {
	if (first === void 0 || first === "NSStringLocalizedFormatKey") return [];
	const inner = stringsdictPath(rest);
	if (!inner || second === void 0 || ["NSStringFormatSpecTypeKey", "NSStringFormatValueTypeKey"].includes(second)) return void 0;
	const kind = ["device", "width"].find((each) => _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.tn[each] === first);
	if (kind) return [{
		kind,
		name: second
	}, ...inner];
	return [
		{
			kind: "variable",
			name: first
		},
		{
			kind: "plural",
			name: second
		},
		...inner
	];
}
// build/sheets/xliff/originals.js
const LAYOUT = /\.(storyboard|xib|intentdefinition)$/;
/** Maps tables to the paths that XLIFF calls them by, and back. Xcode counts those from its project's folder. */
var Originals = class {
	opened;
	names;
	/** The outermost Xcode project, where there is only one. */
	xcodeProject;
	root;
	layouts;
	folders = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ar)(() => new Set(this.opened.tree.paths.map((path) => placeOf(path).folder)));
	constructor(opened, names) {
		this.opened = opened;
		this.names = names;
		const projects = opened.project.files.flatMap(({ path, xcodeProject }) => xcodeProject ? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(path) : []);
		const depth = Math.min(...projects.map((path) => path.split("/").length));
		const outermost = projects.filter((path) => path.split("/").length === depth);
		const [root = ".", another] = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(outermost.map((path) => node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(path)));
		this.root = another === void 0 ? root : ".";
		this.xcodeProject = outermost.length === 1 ? outermost[0] : void 0;
		const layouts = opened.tree.paths.filter((path) => LAYOUT.test(path));
		this.layouts = new Map(layouts.map((path) => [pathOfPlace(placeOf(path)), path]));
	}
	/** The file that holds the source texts of that kind, whether or not it exists. */
	sourcePathOf(table, extension) {
		const { folder, name } = table.table;
		const layout = extension === ".strings" ? this.layouts.get(pathOfPlace(table.table)) : void 0;
		const files = extension === ".xcstrings" ? table.table.files : table.filesOf(table.sourceLanguage);
		return layout ?? files.find(({ path }) => path.endsWith(extension))?.path ?? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, `${table.sourceLanguage}.lproj`, name + extension);
	}
	originalOf(path) {
		return node_path__WEBPACK_IMPORTED_MODULE_2__.posix.relative(`/app/${this.root}`, `/app/${path}`);
	}
	/** The table at that path, or the only one whose path ends like it. */
	tableAt(original) {
		const { folder, name } = placeOf(original);
		const named = this.names.matching(name);
		const endsLike = (table) => `/${table.folder}`.endsWith(`/${folder}`) || folder.endsWith(`/${table.folder}`);
		const exact = this.foldersFor(folder).flatMap((each) => named.filter((table) => table.folder === each));
		const similar = this.existingFolder(folder) === void 0 ? named.filter(endsLike) : [];
		const table = exact[0] ?? (similar.length === 1 ? similar[0] : void 0);
		return table && this.names.viewOf(table);
	}
	/** For a table that has moved, or a tool that drops the folders: the only one that has most of the texts. */
	tableHolding(original, share, taken) {
		const named = this.names.matching(placeOf(original).name);
		const candidates = (named.length > 0 ? named : this.opened.project.tables).map((table) => this.names.viewOf(table)).filter((table) => !taken.has(table) && share(table) > .5);
		return candidates.length === 1 ? candidates[0] : void 0;
	}
	/** Xcode also exports the texts of code, storyboards and Info.plist files that have no table yet. */
	newTableAt(original, sourceLanguage) {
		const { name, folder: written } = placeOf(original);
		const folder = this.existingFolder(written) ?? this.foldersFor(written).find((each) => this.names.tablesIn(each).length > 0);
		if (folder === void 0) return void 0;
		const hasLayout = this.layouts.has(pathOfPlace({
			folder,
			name
		}));
		if (LAYOUT.test(original) && !hasLayout) return void 0;
		const reader = hasLayout ? "interface" : name === "InfoPlist" ? "info-plist" : "code";
		const found = this.names.resolve(`${folder}/${name}`, sourceLanguage, reader);
		return found instanceof _sheet_table_BGSafr08_js__WEBPACK_IMPORTED_MODULE_1__.t ? found : void 0;
	}
	foldersFor(written) {
		return [node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(this.root, written), written];
	}
	existingFolder(written) {
		return this.foldersFor(written).find((each) => each !== "." && this.folders().has(each));
	}
};
function placeOf(original) {
	const { dir, name, ext } = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.parse(original.replaceAll("\\", "/").normalize());
	return {
		folder: node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(dir.endsWith(".lproj") ? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.dirname(dir) : dir, ".").replace(/^\//, "") || ".",
		name: ext === ".plist" && name.endsWith("Info") ? "InfoPlist" : name
	};
}
function pathOfPlace({ folder, name }) {
	return node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(folder, name);
}
// build/formats/xliff/unit-texts.js
/** By form. A catalog lists a language's variables once, however many of its forms name them. */
function leavesOf(value, isCatalog) {
	const leaves = /* @__PURE__ */ new Map();
	const positions = isCatalog && typeof value === "object" ? positionsIn(value) : /* @__PURE__ */ new Map();
	function add(text, path, variable, isFormat) {
		const position = positions.get(path.findLast(({ kind }) => kind === "variable")?.name ?? "");
		const shown = positions.size > 0 ? spelledOut(text, positions, position, variable?.type) : text;
		leaves.set(formOf(path), {
			path,
			text,
			shown,
			isFormat,
			variable
		});
	}
	function visit(each, path, variable) {
		if (typeof each === "string") add(each, path, variable, false);
		else if (each.kind === "template") {
			add(each.format, path, variable, true);
			for (const [name, inner] of each.variables) visit(inner.value, [...isCatalog ? [] : path, {
				kind: "variable",
				name
			}], inner);
		} else for (const [name, inner] of each.cases) visit(inner, [...path, {
			kind: each.kind,
			name
		}], variable);
	}
	if (value !== void 0) visit(value, [], void 0);
	return leaves;
}
/** The argument that each variable counts. */
function positionsIn(value) {
	const specifiers = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(value).flatMap((form) => form.specifiers.filter(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn));
	return new Map(specifiers.map(({ name = "", position }) => [name, position]));
}
/** A text of a catalog's entry that has variables, with every position written out. `own` is its variable's. */
function spelledOut(text, positions, own, type = "lld") {
	const typed = own === void 0 ? text : text.replace(/%%|%arg/g, (found) => found === "%%" ? found : `%${own}$${type}`);
	const specifiers = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.jn)(typed, own).filter((each) => (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.On)(each, typed) && each.conversion !== "*");
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pn)(typed, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.An)(specifiers, (each) => ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Tn)(each) ? positions.get(each.name ?? "") : void 0) ?? each.position));
}
// build/sheets/xliff/units.js
/** The texts of one key in one language, by form. */
function leavesIn(table, key, language) {
	return leavesOf(table.valueOf(key, language), table.isInCatalog(key, language));
}
/** Why XLIFF has no units for the value, as a clause. Nothing when it has, or there is no value. */
function whyNoUnits(table, key, language) {
	const value = table.valueOf(key, language);
	if (value === void 0) return table.held(key, language) && "its entry cannot be read. \"locguard check\" says why";
	return typeof value === "object" && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.wn)(value).some(({ path }) => path.some(({ kind }) => kind === "set")) ? "it is a set of phrases, or varies by another rule than count, device or width" : void 0;
}



/***/ })

};
