export const id = 875;
export const ids = [875];
export const modules = {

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

/***/ 1875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SparseFiles: () => (/* binding */ SparseFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6862);
/* harmony import */ var _git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5147);




// src/tree/sparse-files.ts
/** What a sparse checkout tracks in a folder, but keeps off the disk. It is still part of the app. */
var SparseFiles = class {
	entries = /* @__PURE__ */ new Map();
	absent = /* @__PURE__ */ new Set();
	constructor(folder, prefix) {
		const snapshot = {
			folder,
			commit: "HEAD",
			prefix
		};
		const listing = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.St)(folder, [
			"ls-files",
			"-z",
			"-t",
			"--stage"
		]).toString();
		for (const [, tag, mode = "", id = "", path = ""] of listing.matchAll(/(\w) (\d+) (\w+) \d\t([^\0]+)\0/g)) {
			this.entries.set(path, {
				snapshot,
				path,
				id,
				kind: (0,_git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_3__.r)(mode)
			});
			if (tag === "S" && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path), { throwIfNoEntry: false })) this.absent.add(path);
		}
	}
	has(path) {
		return this.absent.has(path);
	}
	read(path) {
		return new _git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_3__.t(this.entries, () => true).read(path);
	}
	/** The tree on disk, with the absent files beside its own. */
	addTo(disk, excludedGlobs) {
		const stored = new _git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_3__.t(this.entries, (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.kt)(excludedGlobs));
		const paths = stored.paths.filter((path) => this.has(path) || this.has(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path)));
		const listed = new Set(paths);
		const loaded = /* @__PURE__ */ new Set();
		const read = (path) => {
			if (!listed.has(path) && !this.has(path)) return disk.read(path);
			const extension = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.extname(path);
			if (!loaded.has(extension)) stored.load(paths.filter((each) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.extname(each) === extension));
			loaded.add(extension);
			try {
				return stored.read(path);
			} catch (error) {
				throw new Error(`it is outside the sparse checkout, and ${(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_2__.Tt)(error)}`, { cause: error });
			}
		};
		return {
			paths: [...disk.paths, ...paths].sort(),
			closedFolders: [...disk.closedFolders, ...stored.closedFolders.filter(({ path }) => this.has(path))],
			read
		};
	}
};



/***/ })

};
