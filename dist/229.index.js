export const id = 229;
export const ids = [229];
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

/***/ 5229:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   headLines: () => (/* binding */ headLines)
/* harmony export */ });
/* harmony import */ var _line_map_8illgilx_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8149);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6862);
/* harmony import */ var _git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5147);



// src/action/head-lines.ts
/**
* The checkout is a merge, but annotations and suggestions count lines in the head. The two differ where the
* base branch has edited the same file. What cannot be read keeps its numbers.
*/
async function headLines(run, head, files) {
	const texts = /* @__PURE__ */ new Map();
	try {
		const [merged, own] = [treeOf(run, "HEAD", files), treeOf(run, head, files)];
		for (const file of (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.It)(files)) {
			const [here, there] = [(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ot)(merged, file), (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Ot)(own, file)];
			if (here && there && !here.equals(there)) texts.set(file, [(await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.jt)(here)).text, (await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.jt)(there)).text]);
		}
	} catch (error) {
		if (!(error instanceof _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.xt)) throw error;
	}
	const maps = /* @__PURE__ */ new Map();
	return (file, line) => {
		const both = texts.get(file);
		return both ? (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.Nt)(maps, file, () => (0,_line_map_8illgilx_js__WEBPACK_IMPORTED_MODULE_2__.t)(...both)).get(line) : line;
	};
}
function treeOf({ folder, prefix }, commit, files) {
	(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_0__.u)(folder, commit);
	const entries = (0,_git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_1__.n)({
		folder,
		commit,
		prefix
	});
	const tree = new _git_tree_CbgBYfMq_js__WEBPACK_IMPORTED_MODULE_1__.t(new Map(entries.map((entry) => [entry.path, entry])), () => true);
	tree.load(files);
	return tree;
}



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
