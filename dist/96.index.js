export const id = 96;
export const ids = [96];
export const modules = {

/***/ 1096:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compareWithBase: () => (/* binding */ compareWithBase)
/* harmony export */ });
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6862);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _line_map_8illgilx_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8149);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7975);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3024);
/* harmony import */ var _git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5147);






// src/check/base/change.ts
/** A line that more files than this share, such as a closing brace, says nothing about a rename. */
const MAX_FILES_PER_LINE = 50;
/** How the files of a project relate to those of its base. It works out only what it is asked. */
var Change = class {
	head;
	base;
	now;
	before;
	origins = /* @__PURE__ */ new Map();
	keptLines = /* @__PURE__ */ new Map();
	deleted;
	constructor(head, base) {
		this.head = head;
		this.base = base;
		this.now = new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.k(head.files);
		this.before = new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.k(base.files);
	}
	/** The base shares the facts of a file that is the same. */
	isUntouched(path) {
		return this.now.factsOf(path) === this.before.factsOf(path);
	}
	/** The path that a file had in the base. Nothing for a new file. */
	originOf(path) {
		const facts = this.now.factsOf(path);
		if (!facts || this.before.factsOf(path)) return path;
		return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(this.origins, path, () => this.likestDeletedFile(facts));
	}
	/** The file's text in the base, under whatever name. */
	earlierTextOf(path) {
		return this.before.factsOf(this.originOf(path) ?? path)?.text ?? "";
	}
	isOnChangedLine(place) {
		const { path } = place;
		if (this.isUntouched(path)) return false;
		const text = this.now.factsOf(path)?.text ?? "";
		return !(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(this.keptLines, path, () => (0,_line_map_8illgilx_js__WEBPACK_IMPORTED_MODULE_5__.t)(text, this.earlierTextOf(path))).has(this.now.locate(place).line);
	}
	/** As git does, it takes a file for renamed when half of it is the same. Failing that, its name may tell. */
	likestDeletedFile({ path, text }) {
		const { byLine, byName } = this.deleted ??= this.indexDeletedFiles();
		const shared = /* @__PURE__ */ new Map();
		let weight = 0;
		for (const line of new Set((0,_line_map_8illgilx_js__WEBPACK_IMPORTED_MODULE_5__.n)(text))) {
			const paths = byLine.get(line) ?? [];
			if (paths.length > MAX_FILES_PER_LINE) continue;
			weight += line.length;
			for (const each of paths) shared.set(each, (shared.get(each) ?? 0) + line.length);
		}
		const scoreOf = (each) => shared.get(each) ?? 0;
		const alike = [...shared.keys()].filter((each) => scoreOf(each) > 0 && scoreOf(each) * 2 >= weight);
		return (alike.length > 0 ? alike : byName.get(nameOf$1(path)) ?? []).toSorted((a, b) => scoreOf(b) - scoreOf(a) || sharedEnd(b, path) - sharedEnd(a, path))[0];
	}
	indexDeletedFiles() {
		const deleted = this.base.files.filter(({ path }) => !this.now.factsOf(path));
		const byLine = /* @__PURE__ */ new Map();
		for (const { path, text } of deleted) for (const line of new Set((0,_line_map_8illgilx_js__WEBPACK_IMPORTED_MODULE_5__.n)(text))) (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(byLine, line, () => []).push(path);
		return {
			byLine,
			byName: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(deleted.map(({ path }) => path), nameOf$1)
		};
	}
};
/** A table's name is only one with its language. */
function nameOf$1(path) {
	return /[^/]*\.lproj\/[^/]*$/.exec(path)?.[0] ?? node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path);
}
function sharedEnd(one, other) {
	let length = 0;
	while (length < one.length && one.at(-1 - length) === other.at(-1 - length)) length++;
	return length;
}
// src/check/base/earlier-config.ts
/** The configuration as it was in the base: empty if there was none, and nothing if it was broken. */
async function earlierConfig({ options, config }, base, commit) {
	const path = options.config;
	let bytes;
	if (path === void 0) for (const name of _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.gt) bytes ??= (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ot)(base, name);
	else {
		const [folder, name] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), `./${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)}`];
		if (!(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ct)(folder, [
			"ls-files",
			"--stage",
			"--",
			`:(literal)${name}`
		])?.startsWith("100")) return config;
		const text = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ct)(folder, [
			"cat-file",
			"--filters",
			`${commit}:${name}`
		]);
		bytes = text === void 0 ? void 0 : Buffer.from(text);
	}
	const found = bytes;
	try {
		return found ? await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__._t)("", () => found) : {};
	} catch (error) {
		if (error instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt) return void 0;
		throw error;
	}
}
/**
* Both sides are held to today's standard, so that a stricter one blames the change for nothing old, and a
* looser one fixes nothing. What describes the base's own files has to come from the base.
*/
function configForBase(now, own = {}) {
	const parity = now["model-parity"];
	return {
		...now,
		functions: [...now.functions ?? [], ...notIn(now.functions, own.functions)],
		patterns: [...now.patterns ?? [], ...notIn(now.patterns, own.patterns)],
		"model-parity": parity && {
			...parity,
			path: own["model-parity"]?.path ?? parity.path
		},
		generate: own.generate,
		sheets: own.sheets
	};
}
function changedSettings(now, before) {
	return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.It)([...Object.keys(now), ...Object.keys(before)]).filter((name) => !(0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(now[name] ?? null, before[name] ?? null)).sort();
}
function notIn(known, items) {
	return (items ?? []).filter((item) => !known?.some((each) => (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(each, item)));
}
// src/check/base/matching.ts
const NO_LANGUAGE = [""];
/** Enough of a line to know it by, however long it is. */
const LINE_REACH = 120;
/**
* Pairs each problem with one of the base's, language by language. The surest likenesses go first, so that
* where a count has grown, the problems that are left over are the ones that the change wrote.
*/
function match(now, before, change) {
	const unmatched = (violation) => ({
		violation,
		languages: languagesOf(violation)
	});
	const differing = withoutEqualFiles(now, before);
	let added = differing.now.map(unmatched);
	let gone = differing.before.map(unmatched);
	for (const likeness of likenessesIn(change)) {
		if (added.length === 0 || gone.length === 0) break;
		const earlier = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(gone, ({ violation }) => likeness.markOf(violation, "before"));
		for (const [mark, group] of (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(added, ({ violation }) => likeness.markOf(violation, "now"))) {
			const candidates = mark === void 0 ? void 0 : earlier.get(mark);
			if (candidates) pair(group, candidates, likeness, change);
		}
		added = added.filter(isLeft);
		gone = gone.filter(isLeft);
	}
	return {
		added,
		fixed: gone.filter(({ violation, languages }) => languages === languagesOf(violation)).length
	};
}
/** Nearly every file has just the problems that it had, and seeing that costs far less than pairing them. */
function withoutEqualFiles(now, before) {
	const byFile = (all) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Pt)(all, ({ problem }) => problem.place.path);
	const [own, earlier] = [byFile(now), byFile(before)];
	for (const [path, list] of own) {
		const others = earlier.get(path);
		if (others?.length === list.length && list.every((violation, index) => isEqual(violation, others[index]))) for (const files of [own, earlier]) files.delete(path);
	}
	return {
		now: [...own.values()].flat(),
		before: [...earlier.values()].flat()
	};
}
function isEqual(one, other) {
	if (one.rule !== other?.rule || (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.v)(one) !== (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.v)(other)) return false;
	const [own, theirs] = [languagesOf(one), languagesOf(other)];
	return one.problem.key === other.problem.key && one.problem.table === other.problem.table && own.length === theirs.length && own.every((language, index) => language === theirs[index]);
}
function languagesOf({ problem: { languages } }) {
	return languages?.length ? languages : NO_LANGUAGE;
}
function isLeft({ languages }) {
	return languages.length > 0;
}
function pair(group, candidates, likeness, change) {
	const isChanged = ({ violation }) => Number(change.isOnChangedLine(violation.problem.place));
	const rankOf = ({ violation }) => _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.g[(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.v)(violation)];
	if (group.length > candidates.length) group.sort((a, b) => isChanged(a) - isChanged(b));
	group.sort((a, b) => rankOf(b) - rankOf(a));
	let first = 0;
	for (const each of group) for (let index = first; index < candidates.length && isLeft(each); index++) {
		const other = candidates[index];
		if (other && rankOf(other) >= rankOf(each) && likeness.allows?.(each.violation, other.violation) !== false) cancelShared(each, other);
		if (index === first && other && !isLeft(other)) first++;
	}
}
function cancelShared(one, other) {
	const shared = new Set(one.languages.filter((language) => other.languages.includes(language)));
	if (shared.size === 0) return;
	for (const each of [one, other]) each.languages = each.languages.filter((language) => !shared.has(language));
}
function likenessesIn(change) {
	const { head, base } = change;
	const [bundlesNow, bundlesBefore] = [namesIn(head, "bundle"), namesIn(base, "bundle")];
	const [tablesNow, tablesBefore] = [namesIn(head, "name"), namesIn(base, "name")];
	const subjects = /* @__PURE__ */ new Map();
	const tableOf = (name = "") => tablesNow.has(name) && tablesBefore.has(name) ? name : "";
	const subjectOf = (violation) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(subjects, violation, () => [
		violation.rule.name,
		tableOf(violation.problem.table),
		violation.problem.key
	].join("\0"));
	const mark = (violation, ...parts) => parts.includes(void 0) ? void 0 : [subjectOf(violation), ...parts].join("\0");
	const fileOf = ({ problem: { place } }, side) => side === "now" ? change.originOf(place.path) : place.path;
	const lineOf = (violation, side) => textAround(violation, change[side]);
	const anywhere = (violation) => violation.problem.key !== void 0 || languagesOf(violation) !== NO_LANGUAGE ? mark(violation) : void 0;
	return [
		{ markOf: (violation) => {
			const { path, start } = violation.problem.place;
			return change.isUntouched(path) ? mark(violation, path, start) : void 0;
		} },
		{ markOf: (violation, side) => mark(violation, fileOf(violation, side), lineOf(violation, side)) },
		{ markOf: (violation, side) => mark(violation, lineOf(violation, side)) },
		{ markOf: (violation, side) => mark(violation, fileOf(violation, side)) },
		{
			markOf: anywhere,
			allows: (now, before) => now.problem.bundle === before.problem.bundle
		},
		{
			markOf: anywhere,
			allows: (now, before) => !bundlesBefore.has(now.problem.bundle ?? "") || !bundlesNow.has(before.problem.bundle ?? "")
		}
	];
}
function namesIn({ tables }, field) {
	return new Set(tables.map((table) => table[field]));
}
/** The text of a problem's line, or nothing where it has too little to be known by. */
function textAround({ problem: { place } }, locator) {
	const text = locator.factsOf(place.path)?.text ?? "";
	const before = text.slice(Math.max(0, place.start - LINE_REACH), place.start).split(/[\r\n]/);
	const after = text.slice(place.start, place.start + LINE_REACH).split(/[\r\n]/, 1);
	const line = `${before.at(-1) ?? ""}${after.join("")}`.trim();
	return /[\p{L}\p{N}]/u.test(line) ? line : void 0;
}
// src/tree/commit-tree.ts
/** What the folder of `disk` held in a commit, with the submodules that are checked out now. */
function openCommitTree(snapshot, disk, excludedGlobs) {
	const isExcluded = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.kt)(excludedGlobs);
	const own = (0,_git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_4__.n)(snapshot);
	const entries = own.length > 0 ? own : entriesBeforeMove(snapshot);
	return new _git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_4__.t(new Map(withSubmodules(entries, "", disk, (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.At)(isExcluded))), isExcluded);
}
function withSubmodules(entries, parent, disk, isLeftOut) {
	return entries.flatMap((entry) => {
		const path = parent + entry.path;
		if (entry.kind !== "submodule") return [[path, entry]];
		if (isLeftOut(path, true) || !disk.paths.some((each) => each.startsWith(`${path}/`))) return [];
		const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(entry.snapshot.folder, entry.path);
		if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_3__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git"))) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.xt(`${path} was a submodule, whose files are gone`);
		(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.u)(folder, entry.id);
		return withSubmodules((0,_git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_4__.n)({
			folder,
			commit: entry.id,
			prefix: ""
		}), `${path}/`, disk, isLeftOut);
	});
}
/** The folder is new. It may be an old one under another name: the one that most of its files came from. */
function entriesBeforeMove(snapshot) {
	const { folder, commit, prefix } = snapshot;
	const args = [
		"diff-index",
		"--cached",
		"-z",
		"--name-status",
		"-M100%",
		"--diff-filter=R",
		commit,
		"--"
	];
	const votes = /* @__PURE__ */ new Map();
	for (const [, from = "", to = ""] of ((0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ct)(folder, args) ?? "").matchAll(/R100\0([^\0]+)\0([^\0]+)\0/g)) {
		const inner = to.slice(prefix.length);
		if (!to.startsWith(prefix) || !`/${from}`.endsWith(`/${inner}`)) continue;
		const origin = from.slice(0, -inner.length);
		votes.set(origin, (votes.get(origin) ?? 0) + 1);
	}
	const [winner] = [...votes].sort(([, a], [, b]) => b - a);
	return winner ? (0,_git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_4__.n)({
		...snapshot,
		prefix: winner[0]
	}) : [];
}
// src/check/base/open-base.ts
/** Reads a commit from git's objects. The files that are the same on disk are not read again. */
async function openBase(head, commit) {
	const { options, config } = head;
	try {
		const tree = openCommitTree({
			folder: options.path,
			commit,
			prefix: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.yt)(options.path) ?? ""
		}, head.tree, config.exclude ?? []);
		const changed = changedFiles(head, tree);
		const ownConfig = await earlierConfig(head, tree, commit);
		const opened = {
			options,
			tree,
			config: configForBase(config, ownConfig)
		};
		if (changed.size === 0 && head.tree.closedFolders.length + tree.closedFolders.length === 0 && (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)([ownConfig, tree.paths], [config, head.tree.paths])) return {
			...opened,
			project: head.project,
			ownConfig
		};
		const known = new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.k(head.project.files);
		return {
			...await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.O)(opened, (path) => changed.has(path) ? void 0 : known.factsOf(path)),
			ownConfig
		};
	} catch (error) {
		if (!(error instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.xt || error instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt)) throw error;
		throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Lt(`the base ${commit.slice(0, 7)} cannot be read: ${error.message}`);
	}
}
/**
* The base's files that the project would read, and that the disk lacks or has otherwise. It compares the bytes:
* git's index would be quicker, but can be told to overlook a file.
*/
function changedFiles(head, tree) {
	const present = new Set(head.tree.paths);
	const read = new Set(head.project.files.map(({ path }) => path));
	const scratch = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Dt)();
	const bytesNow = (path) => present.has(path) ? (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ot)(head.tree, path, scratch) : void 0;
	const doubtful = tree.paths.filter((path) => {
		if (!(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.X)(path) || present.has(path) && !read.has(path)) return false;
		const bytes = bytesNow(path);
		return !bytes || !tree.stores(path, bytes);
	});
	const failure = tree.load(doubtful);
	if (failure) throw failure;
	return new Set(doubtful.filter((path) => {
		const before = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ot)(tree, path);
		return !before || !bytesNow(path)?.equals(before);
	}));
}
// src/run/compare.ts
const MAX_NAMED = 5;
/** Sorts a project's problems into those that `commit` had, and the rest. */
async function compareWithBase(head, commit) {
	const { ownConfig, ...compared } = await compare(head, commit);
	const settings = ownConfig ? changedSettings(head.config, ownConfig) : [];
	if (!ownConfig || settings.length === 0) return compared;
	const shown = new Set(compared.introduced.map(nameOf));
	const hidden = (await introducedUnder(ownConfig, head, commit)).filter((violation) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.b)(violation) !== "notice" && !shown.has(nameOf(violation))).map(({ rule, problem }) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`${[rule.name]} for ${problem.key ?? problem.place.path}`);
	const edit = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`This change edits the configuration: ${listed(settings.map((name) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`${name}`))}.`;
	const effect = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)` That hides or softens ${hidden.length} of its own findings: ${listed(hidden)}.`;
	const note = {
		message: hidden.length > 0 ? [...edit, ...effect] : edit,
		isWarning: hidden.length > 0
	};
	return {
		...compared,
		notes: [...compared.notes, note]
	};
}
async function compare(opened, commit) {
	const earlier = await openBase(opened, commit);
	const head = {
		...opened,
		project: opened.project.weighedWith(earlier.project)
	};
	const base = {
		...earlier,
		project: earlier.project.weighedWith(opened.project)
	};
	const context = {
		...(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.m)(head, await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.d)(head)),
		base: base.project
	};
	const all = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__._)(head, context);
	const before = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__._)(base, (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.m)(base, await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.d)(base).catch(noneIfCannotRun)));
	const change = new Change(head.project, base.project);
	const { added, fixed } = match(all, before, change);
	const blindSpots = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.f)(change, head, commit);
	const lackedWholly = languagesWithoutTable(before, change);
	const gains = new Map(added.map((each) => [each.violation, each]));
	const introduced = all.flatMap((violation) => {
		const gain = gains.get(violation);
		if (gain) return newPartOf(gain, lackedWholly(violation)) ?? [];
		return violation.rule === _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.S && blindSpots.has(violation.problem.place.path) ? extended(violation, [" It was so before, but the change cannot be checked without this file."]) : [];
	});
	return {
		head,
		base: commit,
		all,
		introduced,
		preexisting: all.length - introduced.length,
		fixed,
		notes: introduced.length > 0 ? notesOnUnreadBase(change) : [],
		ownConfig: base.ownConfig
	};
}
async function introducedUnder(config, head, commit) {
	const known = new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.k(head.project.files);
	try {
		return (await compare(await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.D)(head.options, {
			config,
			knownFacts: (path) => known.factsOf(path)
		}), commit)).introduced;
	} catch (error) {
		return noneIfCannotRun(error);
	}
}
/** What stops a check of the past must not stop the change that mends it. */
function noneIfCannotRun(error) {
	if (error instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Rt) return [];
	throw error;
}
/** A problem with several languages is new for those that it gained. */
function newPartOf({ violation, languages }, excused) {
	const gained = languages.filter((language) => !excused.includes(language));
	return gained.length > 0 ? (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.y)(violation, gained) : void 0;
}
/** Who starts a table in a language that had none is not to blame for the old keys that it still lacks. */
function languagesWithoutTable(before, { base }) {
	const byTable = /* @__PURE__ */ new Map();
	for (const violation of before) if (violation.rule.name === "missing-table") (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(byTable, violation.problem.table, () => []).push(violation);
	return ({ rule, problem: { table, key = "", bundle } }) => rule.name === "missing-translation" && base.tables.some((each) => each.name === table && each.keys.has(key)) ? (byTable.get(table) ?? []).flatMap(({ problem }) => problem.bundle === bundle && problem.languages || []) : [];
}
function notesOnUnreadBase(change) {
	const mended = change.base.files.filter((file) => {
		const now = change.now.factsOf(file.path);
		return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.p)(file) && now && !(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.p)(now);
	});
	if (mended.length === 0) return [];
	const paths = listed(mended.map(({ path }) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`${path}`));
	return [{
		message: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.w)`In the base, ${paths} could not be read, so an old fault there may count as new.`,
		isWarning: false
	}];
}
function extended(violation, more) {
	return {
		...violation,
		problem: {
			...violation.problem,
			message: [...violation.problem.message, ...more]
		}
	};
}
function nameOf(violation) {
	const { place, key } = violation.problem;
	return JSON.stringify([
		violation.rule.name,
		(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.b)(violation),
		place.path,
		place.start,
		key
	]);
}
function listed(items) {
	return (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.C)(items, MAX_NAMED);
}



/***/ }),

/***/ 5147:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ entriesOf),
/* harmony export */   r: () => (/* binding */ kindOfMode),
/* harmony export */   t: () => (/* binding */ GitTree)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6862);



// src/tree/git-objects.ts
function kindOfMode(mode) {
	if (mode === "160000") return "submodule";
	return mode === "120000" ? "link" : "file";
}
function entriesOf(snapshot) {
	const { folder, commit, prefix } = snapshot;
	const part = prefix === "" ? [] : ["--", `:(literal)${prefix}`];
	const listing = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.St)(folder, [
		"ls-tree",
		"-r",
		"-z",
		"--full-tree",
		commit,
		...part
	]).toString();
	return Array.from(listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g), ([, mode = "", id = "", path = ""]) => ({
		snapshot,
		path: path.slice(prefix.length),
		id,
		kind: kindOfMode(mode)
	}));
}
/**
* The entries' bytes as a checkout would write them: with the line ends, the encoding and the filters that the
* attributes ask for. A link gives its target.
*/
function readEntries(snapshot, entries) {
	fetchAbsentBlobs(snapshot, entries);
	const mark = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
	const requests = entries.map(({ id, path, kind }) => {
		return `${id} ${kind === "link" ? "link" : (snapshot.prefix + path).replace(/[\r\n]/g, "?")}\n`;
	});
	const output = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.St)(snapshot.folder, [
		"cat-file",
		`--batch=${mark} %(rest)`,
		"--filters"
	], requests.join(""));
	const starts = [];
	for (let at = output.indexOf(mark); at >= 0; at = output.indexOf(mark, at + 1)) starts.push(at);
	if (starts.length < entries.length) throw new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.xt("the repository lacks some of its files");
	return starts.map((start, index) => output.subarray(output.indexOf("\n", start) + 1, (starts[index + 1] ?? output.length) - 1));
}
/** A partial clone would fetch them by itself, but with one connection for each. */
function fetchAbsentBlobs({ folder, commit }, entries) {
	const promisors = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.Ct)(folder, [
		"config",
		"--get-regexp",
		"^remote\\..*\\.promisor$"
	]) ?? "";
	const [, remote] = /^remote\.(.*)\.promisor true$/m.exec(promisors) ?? [];
	if (remote === void 0) return;
	const objects = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.St)(folder, [
		"rev-list",
		"--objects",
		"--no-walk",
		"--missing=print",
		commit,
		"--"
	]);
	const absent = new Set(objects.toString().match(/(?<=^\?)\w+/gm));
	const wanted = entries.filter(({ id }) => absent.has(id)).map(({ id }) => `${id}\n`);
	if (wanted.length === 0) return;
	const fetch = [
		..._core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.l,
		"--filter=blob:none",
		"--stdin",
		"--",
		remote
	];
	(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.St)(folder, [
		"-c",
		"fetch.negotiationAlgorithm=noop",
		...fetch
	], wanted.join(""));
}
// src/tree/git-tree.ts
const MAX_LINK_HOPS = 40;
/** Files that are read from git's objects. It lists them, and follows links, as the tree on disk does. */
var GitTree = class {
	entries;
	paths = [];
	closedFolders = [];
	contents = /* @__PURE__ */ new Map();
	constructor(entries, isExcluded) {
		this.entries = entries;
		const isLeftOut = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.At)(isExcluded);
		this.loadEntries([...entries.values()].filter(({ kind }) => kind === "link"));
		for (const [path, { kind }] of entries) {
			if (kind === "submodule" || isLeftOut(path, false)) continue;
			this.paths.push(...kind === "link" && path.endsWith(".lproj") ? this.filesBehind(path) : [path]);
		}
		this.paths.sort();
	}
	read(path) {
		const entry = this.entryAt(path);
		if (!entry) throw (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.Et)(this.namesIn(this.follow(path)).length > 0 ? "EISDIR" : "ENOENT");
		return this.contentOf(entry);
	}
	/** Reads many files with one run of git, for later calls of `read`. Returns what went wrong, if anything. */
	load(paths) {
		const entries = paths.flatMap((path) => this.tryEntryAt(path) ?? []);
		this.loadEntries(entries);
		return entries.map((entry) => this.contents.get(entry)).find((each) => each instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.xt);
	}
	/** Whether git stores exactly these bytes for the path. It reads nothing. */
	stores(path, bytes) {
		const id = this.tryEntryAt(path)?.id;
		if (id === void 0) return false;
		return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(id.length === 40 ? "sha1" : "sha256").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id;
	}
	entryAt(path) {
		const direct = this.entries.get(path);
		const entry = direct?.kind === "file" ? direct : this.entries.get(this.follow(path));
		return entry?.kind === "file" ? entry : void 0;
	}
	tryEntryAt(path) {
		try {
			return this.entryAt(path);
		} catch {
			return;
		}
	}
	/** Where a path really leads. */
	follow(path) {
		const rest = path.split("/");
		let reached = ".";
		let hops = 0;
		for (let name = rest.shift(); name !== void 0; name = rest.shift()) {
			const next = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(reached, name);
			if (next === "..") throw new Error(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.wt);
			const entry = this.entries.get(next);
			if (entry?.kind !== "link") {
				reached = next;
				continue;
			}
			const target = this.contentOf(entry).toString();
			if (node_path__WEBPACK_IMPORTED_MODULE_1__.posix.isAbsolute(target)) throw new Error(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.wt);
			if (++hops > MAX_LINK_HOPS) throw (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.Et)("ELOOP");
			rest.unshift(...target.split("/"));
		}
		return reached;
	}
	filesBehind(link) {
		try {
			const names = this.namesIn(this.follow(link));
			if (names.length === 0) throw (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.Et)("ENOENT");
			return names.map((name) => `${link}/${name}`);
		} catch (error) {
			this.closedFolders.push({
				path: link,
				cause: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.Tt)(error)
			});
			return [];
		}
	}
	namesIn(folder) {
		const inside = [...this.entries.keys()].filter((path) => path.startsWith(`${folder}/`));
		return [...new Set(inside.map((path) => path.slice(folder.length + 1).replace(/\/[^]*/, "")))];
	}
	contentOf(entry) {
		this.loadEntries([entry]);
		const content = this.contents.get(entry);
		if (Buffer.isBuffer(content)) return content;
		if (content) throw content;
		throw (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.Et)("ENOENT");
	}
	loadEntries(entries) {
		const unread = entries.filter((entry) => !this.contents.has(entry));
		for (const snapshot of new Set(unread.map((entry) => entry.snapshot))) {
			const own = unread.filter((entry) => entry.snapshot === snapshot);
			try {
				const contents = readEntries(snapshot, own);
				own.forEach((entry, index) => this.contents.set(entry, contents[index] ?? Buffer.alloc(0)));
			} catch (error) {
				if (!(error instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.xt)) throw error;
				for (const entry of own) this.contents.set(entry, error);
			}
		}
	}
};



/***/ }),

/***/ 8149:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n: () => (/* binding */ linesOf),
  t: () => (/* binding */ lineMap)
});

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./build/line-map-8illgilx.js

// src/check/line-map.ts
/** A diff's time grows with the square of this. */
const MAX_EDITS = 1500;
/** For each line of `text` that `other` has too, its number there. Indentation and line ends do not count. */
function lineMap(text, other) {
	const [own, theirs] = [linesOf(text), linesOf(other)];
	const [left, right] = [sharedLines(own, theirs), sharedLines(theirs, own)];
	const parts = diffArrays(left, right, {
		comparator: (a, b) => a.text === b.text,
		maxEditLength: MAX_EDITS
	});
	const map = /* @__PURE__ */ new Map();
	let [from, to] = [0, 0];
	for (const { added, removed, count } of parts ?? []) {
		for (let step = 0; step < count && !added && !removed; step++) map.set(left[from + step]?.line ?? 0, right[to + step]?.line ?? 0);
		if (!added) from += count;
		if (!removed) to += count;
	}
	return map;
}
function linesOf(text) {
	return text.split(/\r\n?|\n/).map((line) => line.trim());
}
function sharedLines(lines, others) {
	const known = new Set(others);
	return lines.flatMap((text, index) => known.has(text) ? {
		text,
		line: index + 1
	} : []);
}



/***/ })

};
