export const id = 787;
export const ids = [787];
export const modules = {

/***/ 3787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planFix: () => (/* binding */ planFix)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);
/* harmony import */ var _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5396);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5648);
/* harmony import */ var _changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8097);
/* harmony import */ var _plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7146);







// build/fix/certain-fixes.js
/** Applies the fixes that the rules offer. Returns whether any file changed. */
async function applyCertainFixes(workspace, found) {
	const isBroken = ({ rule, problem }) => rule === _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.en && !problem.isHarmless && /^(table|catalog)$/.test((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.mt)(problem.place.path) ?? "");
	const fixable = found.filter((each) => each.problem.fix?.length ?? isBroken(each));
	let hasChanged = false;
	for (const [path, own] of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(fixable, ({ problem }) => problem.place.path)) {
		const fixes = [];
		const mend = own.some(({ rule, problem }) => rule === _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.en && problem.fix) ? (text) => withSemicolons(text, fixes) : (text) => withFixes(text, own, fixes);
		const change = async (text) => {
			const mended = await mend(text);
			await (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__.t)(mended, path, text);
			return mended;
		};
		if (await workspace.edit(path, (file) => (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__.r)(file, change), () => fixes)) hasChanged = true;
	}
	return hasChanged;
}
/** Reading gives up after some faults, so it takes several rounds to see them all. */
async function withSemicolons(text, fixes) {
	for (let mended = text;;) {
		const edits = compatible((await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Bt)(mended)).faults.flatMap(({ fix }) => fix ? [{ fix: [fix] }] : []));
		const next = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pn)(mended, edits.flatMap(({ fix }) => fix));
		if (next === mended) return mended;
		fixes.push(...edits.map(() => _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.en.name));
		mended = next;
	}
}
function withFixes(text, found, fixes) {
	const chosen = compatible(found.map(({ rule, problem: { fix = [] } }) => ({
		name: rule.name,
		fix
	})));
	for (const { name } of chosen) fixes.push(name);
	return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pn)(text, chosen.flatMap(({ fix }) => fix));
}
/** Of two fixes that overlap, the later one waits for the next round, in which it is worked out anew. */
function compatible(all) {
	const edits = all.flatMap((each) => each.fix.map((edit) => ({
		each,
		...edit
	})));
	const waiting = /* @__PURE__ */ new Set();
	let last;
	for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
		if (waiting.has(edit.each)) continue;
		if (last && last.each !== edit.each && (edit.start < last.end || edit.start === last.start)) waiting.add(edit.each);
		else last = edit;
	}
	return all.filter((each) => !waiting.has(each));
}
// build/fix/missing-entries.js
/** Words with spaces between them, one capitalized word, or what no identifier has. */
const SURE_PROSE = /\S\s+\S|^\p{Lu}\p{Ll}+$|[^\w.\s-]|\.$/u;
/** The entries that the reported calls need, where the code itself gives their text. */
function missingEntries(project, found) {
	const nameOf = ({ place, key }) => JSON.stringify([
		place.path,
		place.start,
		key
	]);
	const problems = new Map(found.filter(({ rule }) => rule === _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ut || rule === _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.$).map(({ problem }) => [nameOf(problem), problem]));
	const wants = project.lookups.flatMap((lookup) => {
		const problem = (lookup.outcome.kind === "missing" || lookup.outcome.kind === "unextracted") && !lookup.isInUnusedAccessor ? problems.get(nameOf((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.on)(lookup))) : void 0;
		return problem ? [{
			lookup,
			problem
		}] : [];
	});
	const result = {
		additions: /* @__PURE__ */ new Map(),
		skipped: []
	};
	const homeOf = ({ lookup: { key, searched } }) => JSON.stringify([key?.text, ...searched.map(({ folder, name }) => [folder, name])]);
	for (const same of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(wants, homeOf).values()) {
		const addition = additionFor(same, project);
		if ("path" in addition) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(result.additions, addition.path, () => []).push(addition.edit);
		else result.skipped.push((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${same[0]?.problem.key ?? ""} was not added: ${addition}.`);
	}
	return result;
}
/** Or else why there is none, as a clause. */
function additionFor(wants, { tables }) {
	const lookups = wants.map(({ lookup }) => lookup);
	const { key, searched = [] } = lookups[0] ?? {};
	const [table] = searched;
	if (!key || key.isPattern) return ["it is built at run time"];
	if (key.symbols) return ["its accessor does not show how the key is spelled"];
	if (lookups.some((lookup) => lookup.key?.fits)) return ["its specifiers depend on types that only the compiler knows"];
	if (!table) {
		const names = lookups[0]?.tables ?? [];
		return [tables.some(({ name }) => names.includes(name)) ? "its table is not in the bundle that the call reads" : "its table does not exist"];
	}
	if (searched.length > 1) return ["more than one table could be meant"];
	const file = homeIn(table);
	if (!file) return ["its table has no .strings file or catalog in the source language"];
	if (lookups.some(({ hasDefaultText, defaultText }) => hasDefaultText && defaultText === void 0)) return ["its default text is not one plain literal, so the two could not be paired"];
	const shownKey = isSureProse(key.text, table) ? key.text : [];
	const texts = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(lookups.flatMap(({ defaultText }) => defaultText ?? shownKey));
	if (texts.length > 1) return ["its calls give different default texts"];
	const [text = key.text] = texts;
	const isOwnText = text === key.text;
	if (isOwnText && !isSureProse(key.text, table)) return ["it may be an identifier, and no call gives a plain text for it"];
	const suggestion = wants.find(({ problem }) => problem.suggestion !== void 0)?.problem.suggestion;
	if (isOwnText && suggestion !== void 0) return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`it may be a slip for ${suggestion}`;
	const isMissing = lookups.some(({ outcome }) => outcome.kind === "missing");
	const elsewhere = isOwnText && isMissing ? tables.find(({ keys }) => keys.has(key.text)) : void 0;
	if (elsewhere) return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`table ${elsewhere.name} has it`;
	const isManual = lookups.every(({ wrapper }) => wrapper);
	const extractionState = isManual ? "manual" : isOwnText ? void 0 : "extracted_with_value";
	const value = isOwnText && file.catalog && !isManual ? void 0 : text;
	const comment = lookups.find((lookup) => lookup.comment)?.comment;
	return {
		path: file.path,
		edit: {
			kind: "set",
			key: key.text,
			value,
			comment,
			extractionState
		}
	};
}
/** The file that the app reads first: one outside any language, then the language's own, then that of Base. */
function homeIn({ sourceFiles }) {
	const rank = ({ language }) => language === void 0 ? 0 : language === "Base" ? 2 : 1;
	return sourceFiles.filter(({ path }) => !path.endsWith(".stringsdict")).sort((a, b) => rank(a) - rank(b))[0];
}
/** Stricter than the check, which may take `title` for a text: adding it would hide the fault for good. */
function isSureProse(key, table) {
	if ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.bn)(key, table)) return false;
	if (SURE_PROSE.test((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Nn)(key).trim())) return true;
	const entries = [...table.sourceEntries.values()];
	return entries.filter((entry) => entry.text === entry.key).length * 2 > entries.length && !/\p{Ll}\p{Lu}|[._]/u.test(key);
}
// build/fix/sort-tables.js
const LINES_SHOWN = 5;
/** Returns a note for each file in which some entries had to stay out of order. */
async function sortTables(workspace) {
	const { tables } = (await workspace.opened()).project;
	for (const path of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(tables.flatMap(({ files }) => files.map((file) => file.path)))) await workspace.edit(path, _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__.i, () => ["sort"]);
	const notes = [];
	for (const { path, text } of (await workspace.opened()).project.files) {
		if ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.mt)(path) !== "table" || workspace.refusals.has(path)) continue;
		const comments = (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__.a)(await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Bt)(text));
		if (comments.length === 0) continue;
		const lines = new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gt(text);
		const numbers = comments.map(({ start }) => String(lines.positionOf(start).line));
		const places = `${numbers.length > 1 ? "lines" : "line"} ${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.n)(numbers, LINES_SHOWN)}`;
		notes.push((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${path} is not wholly sorted: a comment that may be a heading stays in place with its entry (${[places]}).`);
	}
	return notes;
}
// build/fix/keys-to-keep.js
/** A spelling that fewer of the used keys have is not the app's own. */
const OWN_SPELLING_SHARE = .02;
const OTHER_READER = /\b(overrid\w*|overwrit\w*|(third|3rd).party|SDK|pods?|framework|UIKit|AppKit|loc.key|dynamic\w*|at run.?time|(do not|don.t) (remove|delete))\b/i;
const OTHER_READERS_HEADING = /\b(system|library|server|backend|API)\b/i;
const NOTIFICATION_WORD = /^(notifications?|notify|push|apns?)$/;
const PUSH_RECEIVERS = ["registerForRemoteNotifications", "UNNotificationServiceExtension"];
/** For each of a table's unused keys that something unseen may read, the reason as a clause. */
async function reasonsToKeepKeys(keys, table, project) {
	const unused = new Set(project.unused().keys.flatMap((each) => each.table === table ? each.key : []));
	const used = [...table.keys].filter((key) => !unused.has(key));
	const spellings = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(used, spellingOf);
	const remarks = await remarksIn(table, unused, project);
	const modules = new Set((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.g)(project));
	const getsPushes = PUSH_RECEIVERS.some((name) => project.mentions().hasName(name));
	const calls = new Map(project.lookups.flatMap(({ key, call, isInUnusedAccessor }) => key && !isInUnusedAccessor ? [[key.text, call.path]] : []));
	const reasonToKeepKey = (key) => {
		const { comment = "", heading = "" } = remarks.get(key) ?? {};
		const caller = calls.get(key);
		if (caller !== void 0) return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${caller} looks it up, though in another table or bundle`;
		if (OTHER_READER.test(`${heading}\n${comment}`) || OTHER_READERS_HEADING.test(heading) || heading.split(/\W+/).some((word) => modules.has(word))) return ["its comment or heading suggests that other code reads it"];
		if (getsPushes && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__._)(`${key} ${heading} ${comment}`).some((word) => NOTIFICATION_WORD.test(word))) return ["a server may name it in a push notification"];
		if ((spellings.get(spellingOf(key))?.length ?? 0) <= used.length * OWN_SPELLING_SHARE) return ["it is spelled unlike the keys in use, as a library's or the system's would be"];
	};
	return new Map(keys.flatMap((key) => [reasonToKeepKey(key)].flatMap((reasonToKeep) => reasonToKeep ? [[key, reasonToKeep]] : [])));
}
function spellingOf(key) {
	const bare = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Nn)(key).trim();
	if (/^[A-Z][A-Z\d_.]{2,}$/.test(bare)) return "capitals";
	return /\s|^\p{Lu}\p{L}*\P{L}*$|\P{ASCII}/u.test(bare) ? "text" : "identifier";
}
async function remarksIn({ sourceFiles }, unused, { files }) {
	const remarks = /* @__PURE__ */ new Map();
	for (const { path, catalog } of sourceFiles) {
		for (const [key, { comment = "" }] of catalog?.details ?? []) remarks.set(key, {
			comment,
			heading: ""
		});
		const text = catalog ? "" : files.find((file) => file.path === path)?.text ?? "";
		for (const section of (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__.s)(await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Bt)(text))) {
			const heading = section.blocks.every(({ entry }) => unused.has(entry.key)) && section.heading ? text.slice(section.heading.start, section.heading.end) : "";
			for (const block of section.blocks) remarks.set(block.entry.key, {
				comment: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.yt)(text, block) ?? "",
				heading
			});
		}
	}
	return remarks;
}
// build/fix/tables-to-keep.js
/** Such a lookup may ask for any key of its tables. */
const OPEN_LOOKUPS = {
	dynamic: "looks up a key that is only known when the app runs",
	misread: "passes names that are not understood",
	unproven: "passes names that are not understood",
	"unread-table": "looks into a table that cannot be read whole",
	"legacy-table": "looks into a table whose code page is a guess"
};
const NOTIFICATION_CODE = /notification|\bNSE\b/i;
/** Why it is not sure that the table ships and that all the code which reads it is understood, as a clause. */
function reasonToKeepTable(table, project) {
	const lookups = project.lookups.filter(({ searched }) => searched.includes(table));
	return shippingReason(table, project) ?? readersReason(table, lookups, project);
}
function shippingReason(table, { tables }) {
	if ((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Gn)(`${table.folder}/`)) return ["it is in a copy of someone else's code"];
	if (table.targets.some(({ kind }) => kind !== "tests")) return void 0;
	if (table.targets.length > 0) return ["only tests have it"];
	const namesake = tables.find((other) => other !== table && other.name === table.name);
	return namesake && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`no target is known to have it, and ${namesake.folder} has a table of that name too`;
}
function readersReason(table, lookups, project) {
	const live = lookups.filter(({ isInUnusedAccessor }) => !isInUnusedAccessor);
	for (const { outcome, call } of live) {
		const clause = outcome.kind === "undetermined" ? OPEN_LOOKUPS[outcome.reason] : void 0;
		if (clause) return (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`the call at ${positionOf(call, project)} ${[clause]}`;
	}
	if (!hasAppHere(table, project) && lookups.some(isExported)) return ["its library lets apps look keys up, and no such app is here"];
	if (live.filter(({ call }) => NOTIFICATION_CODE.test(call.path)).length * 2 > live.length) return ["it holds the texts of notifications, whose keys a server may send"];
}
function hasAppHere({ targets }, { membership }) {
	return targets.length === 0 || targets.some((target) => membership.hostsOf(target).some((app) => app === target || !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Un)(app.members[0] ?? "")));
}
function isExported({ wrapper, owner, isInUnusedAccessor }) {
	const entrance = isInUnusedAccessor ? owner : wrapper;
	const modifiers = [...entrance?.modifiers ?? [], ...entrance?.parent?.modifiers ?? []];
	return modifiers.includes("public") || modifiers.includes("open") || entrance?.file.language === "objc";
}
function positionOf({ path, start }, { files }) {
	const text = files.find((file) => file.path === path)?.text ?? "";
	return `${path}:${new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.gt(text).positionOf(start).line}`;
}
// build/fix/unread-code.js
const SOURCES = "**/*.{swift,m,mm,h}";
/** A library without its source still has the table whose keys it reads. */
const DEPENDENCY_TABLES = "**/{Pods,Carthage,SourcePackages,checkouts}/**/{en,Base}.lproj/*.strings";
const PRODUCTS = ["**/.git/**", "**/*.{app,appex,build,xcarchive}/*/**"];
const QUOTED = /"((?:[^"\\\n]|\\.){1,500})"/g;
const ESCAPES = {
	n: "\n",
	r: "\r",
	t: "	"
};
const GENERATED = /generated/i;
const HEADER_LENGTH = 1e3;
/**
* For each of the keys that a file names which a check leaves out, the first such file: one of a dependency, or one
* that is excluded or ignored.
*/
async function namedByUnreadCode({ options, tree }, keys) {
	const read = new Set(tree.paths);
	const paths = await fast_glob__WEBPACK_IMPORTED_MODULE_4__([SOURCES, DEPENDENCY_TABLES], {
		cwd: options.path,
		dot: true,
		ignore: PRODUCTS,
		followSymbolicLinks: false,
		suppressErrors: true
	});
	const found = /* @__PURE__ */ new Map();
	for (const path of paths.filter((each) => !read.has(each)).sort()) {
		const text = await textOf((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(options.path, path));
		if (!path.endsWith(".strings") && GENERATED.test(text.slice(0, HEADER_LENGTH))) continue;
		for (const [, written = ""] of text.matchAll(QUOTED)) {
			const literal = written.replace(/\\(.)/g, (_, escaped) => ESCAPES[escaped] ?? escaped);
			if (keys.has(literal) && !found.has(literal)) found.set(literal, path);
		}
	}
	return found;
}
/** The compiler could not read it either. */
async function textOf(path) {
	try {
		return (await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Pt)((0,node_fs__WEBPACK_IMPORTED_MODULE_2__.readFileSync)(path))).text;
	} catch {
		return "";
	}
}
// build/fix/unused-entries.js
/**
* Parts the reported keys into those that go and those that stay. `leftAlone` has the files that cannot be edited,
* and `accessors` the keys that an unused accessor from another generator names, each with its file.
*/
async function unusedEntries(opened, found, leftAlone, { isForced, accessors }) {
	const { project } = opened;
	const reported = reportedKeys(project.tables, found);
	const result = [];
	let unreadCode;
	for (const [table, keys] of reported) {
		const tableReason = isForced ? void 0 : reasonToKeepTable(table, project);
		const isWeighed = !isForced && !tableReason;
		if (isWeighed) unreadCode ??= await namedByUnreadCode(opened, new Set([...reported.values()].flat()));
		const keyReasons = isWeighed ? await reasonsToKeepKeys(keys, table, project) : void 0;
		const verdicts = keys.map((key) => {
			const stuck = filesWith(table, key).find((path) => leftAlone.has(path));
			if (stuck !== void 0) return {
				key,
				reasonToKeep: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${stuck} cannot be changed`,
				yieldsToForce: false
			};
			const reader = unreadCode?.get(key);
			const named = reader === void 0 ? void 0 : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${reader} names it, which is not checked`;
			const generated = isWeighed ? accessors.get(key) : void 0;
			const orphaned = generated === void 0 ? void 0 : (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${generated} would have an accessor with no text until its tool is run again`;
			return {
				key,
				reasonToKeep: tableReason ?? named ?? keyReasons?.get(key) ?? orphaned,
				yieldsToForce: true
			};
		});
		for (const same of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(verdicts, ({ reasonToKeep }) => JSON.stringify(reasonToKeep)).values()) {
			const { reasonToKeep, yieldsToForce = false } = same[0] ?? {};
			result.push({
				table,
				keys: same.map(({ key }) => key),
				reasonToKeep,
				yieldsToForce
			});
		}
	}
	return result;
}
/** Why no key at all can be called unused, as a sentence. */
function whyNoneIsUnused({ project: { files }, config }) {
	const unread = files.find(_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.h);
	const cause = config.rules?.[_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Q.name] === "off" ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`the rule ${_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Q.name} is off` : unread ? (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${unread.path} cannot be read whole, and may use any of them` : files.some(({ source }) => source) ? void 0 : ["there is no code here to show which are used"];
	return cause && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`No keys were removed: ${cause}.`;
}
function filesWith({ files }, key) {
	return files.filter((file) => file.entryOf(key) ?? file.catalog?.details.has(key)).map(({ path }) => path);
}
function reportedKeys(tables, found) {
	const tablesByPath = new Map(tables.flatMap((table) => table.files.map(({ path }) => [path, table])));
	const reported = /* @__PURE__ */ new Map();
	for (const { rule, problem } of found) {
		const table = rule === _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Q ? tablesByPath.get(problem.place.path) : void 0;
		if (table && problem.key !== void 0) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(reported, table, () => []).push(problem.key);
	}
	return reported;
}
// build/fix/workspace.js
/** A project with edits that are not written yet. */
var Workspace = class {
	current;
	/** For each file that is left as it is, the reason. */
	refusals;
	drafts = /* @__PURE__ */ new Map();
	done = /* @__PURE__ */ new Map();
	/** Edited since `current` was read. */
	unread = /* @__PURE__ */ new Set();
	disk;
	constructor(current, refusals) {
		this.current = current;
		this.disk = current.tree;
		this.refusals = new Map(refusals);
	}
	/** The project as it would be, were the edits written. */
	async opened() {
		const files = new Map(Array.from(this.unread, (path) => [path, this.read(path)]));
		this.unread.clear();
		this.current = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.m)(this.current, files);
		return this.current;
	}
	/** Returns whether the file changed. `fixes` is asked afterwards, for a name for each fix that was made. */
	async edit(path, change, fixes) {
		if (this.refusals.has(path)) return false;
		try {
			const step = await change({
				path,
				bytes: this.read(path)
			});
			if (!(0,_changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_5__.t)(step)) return false;
			this.drafts.set(path, {
				...step,
				before: this.drafts.get(path)?.before ?? step.before
			});
		} catch (error) {
			if (!(error instanceof _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__.l)) throw error;
			this.refusals.set(path, error.message);
			this.done.delete(path);
			if (this.drafts.delete(path)) this.unread.add(path);
			return false;
		}
		this.done.set(path, [...this.done.get(path) ?? [], ...fixes()]);
		this.unread.add(path);
		return true;
	}
	changes() {
		return [...this.drafts.values()].filter(_changes_CW58wgxs_js__WEBPACK_IMPORTED_MODULE_5__.t).map((change) => ({
			...change,
			fixes: this.done.get(change.path) ?? []
		})).sort((a, b) => a.path < b.path ? -1 : 1);
	}
	read(path) {
		try {
			return this.drafts.get(path)?.after ?? this.disk.read(path);
		} catch (error) {
			throw new _edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__.l(`it cannot be read (${(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.At)(error)})`);
		}
	}
};
// build/run/fix.js
/** One fix can bring the next to light. In practice the third round finds nothing. */
const MAX_ROUNDS = 10;
/** Works out every change, and writes nothing. */
async function planFix(opened, request) {
	let staleBefore;
	for (let refusals = /* @__PURE__ */ new Map();;) {
		const workspace = new Workspace(opened, refusals);
		const outcome = await settle(workspace, request);
		const changed = new Set(workspace.changes().map(({ path }) => path));
		const staleFiles = changed.size > 0 ? await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.a)(await workspace.opened()) : [];
		if (staleFiles.length > 0) staleBefore ??= new Set((await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.a)(opened)).map(({ path }) => path));
		const stale = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(staleFiles.map(({ path }) => path)).filter((path) => !staleBefore?.has(path));
		const known = refusals.size;
		refusals = new Map(workspace.refusals);
		for (const path of stale.filter((each) => changed.has(each))) refusals.set(path, "its table is imported, so the change belongs in the sheet");
		if (refusals.size > known) continue;
		for (const path of stale) if (!await regenerate(workspace, path)) outcome.notes.push((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${path} is made from what changed. Run ${"locguard generate"}.`);
		return {
			changes: workspace.changes(),
			refusals,
			...outcome
		};
	}
}
async function settle(workspace, request) {
	const { removeUnused, force = false, addMissing, sort } = request;
	const outcome = {
		removed: [],
		kept: [],
		notes: []
	};
	const generated = /* @__PURE__ */ new Set();
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const opened = await workspace.opened();
		const { project } = opened;
		const found = (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.K)(opened, (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.u)(opened));
		if (await applyCertainFixes(workspace, found)) continue;
		const missing = addMissing ? missingEntries(project, found) : void 0;
		const accessors = foreignAccessors(opened);
		const unused = removeUnused ? await unusedEntries(opened, found, workspace.refusals, {
			isForced: force,
			accessors
		}) : [];
		const removals = unused.filter(({ reasonToKeep }) => !reasonToKeep);
		const obstacle = removeUnused ? whyNoneIsUnused(opened) : void 0;
		outcome.removed.push(...removals);
		outcome.kept = unused.filter(({ reasonToKeep }) => reasonToKeep);
		outcome.notes = [...obstacle ? [obstacle] : [], ...missing?.skipped ?? []];
		const removedKeys = new Set(removals.flatMap(({ keys }) => keys));
		for (const [key, path] of accessors) if (removedKeys.has(key)) generated.add(path);
		const edits = editsOf(removals);
		for (const [path, additions] of missing?.additions ?? []) edits.set(path, [...edits.get(path) ?? [], ...additions]);
		let hasChanged = false;
		for (const [path, own] of edits) {
			const fixes = () => own.map(({ kind }) => kind === "set" ? "add-missing" : "remove-unused");
			if (await workspace.edit(path, (file) => (0,_edit_table_iOI74_Xp_js__WEBPACK_IMPORTED_MODULE_1__.n)(file, own), fixes)) hasChanged = true;
		}
		if (!hasChanged) break;
	}
	if (sort) outcome.notes.push(...await sortTables(workspace));
	for (const path of generated) outcome.notes.push((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.Hn)`${path} has accessors for removed keys. Generate it again.`);
	return outcome;
}
/** Returns whether the file is a configured output that could be brought up to date. */
async function regenerate(workspace, path) {
	const opened = await workspace.opened();
	const output = (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_6__.c)(opened.config).find((each) => each.output === path);
	if (!output) return false;
	try {
		return await workspace.edit(path, ({ bytes }) => (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_6__.n)(opened, output, bytes), () => ["generate"]);
	} catch (error) {
		if (error instanceof _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.cr) return false;
		throw error;
	}
}
/** For each key that an unused accessor looks up, the file, if another tool than locguard generates it. */
function foreignAccessors({ project: { lookups }, config }) {
	const generated = new Set((0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_6__.c)(config).map(({ output }) => output));
	return new Map(lookups.flatMap(({ key, call, isInUnusedAccessor }) => key && isInUnusedAccessor && !generated.has(call.path) ? [[key.text, call.path]] : []));
}
/** Each key, from every file of its table that has it. */
function editsOf(removals) {
	const edits = /* @__PURE__ */ new Map();
	for (const { table, keys } of removals) for (const key of keys) for (const path of filesWith(table, key)) (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.rr)(edits, path, () => []).push({
		kind: "remove",
		key
	});
	return edits;
}



/***/ })

};
