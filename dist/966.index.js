export const id = 966;
export const ids = [966];
export const modules = {

/***/ 6966:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   podDescription: () => (/* binding */ podDescription)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);


// src/formats/projects/podspec.ts
const ATTRIBUTE = "source_files|resources?|resource_bundles?|exclude_files";
const STRING = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'`;
/** Comments and here documents, which may hold anything, and the strings that may hold a `#`. */
const PROSE = new RegExp(String.raw`^=begin\b[^]*?(?:^=end|$(?![^]))|<<[-~]?["']?([A-Z_]+)\b[^]*?(?:^[ \t]*\1\b|$(?![^]))|#.*|(${STRING})`, "gm");
const STATEMENT = new RegExp(String.raw`(?:\.(new|subspec|test_?spec|app_?spec)\b[^|\n]{0,200}\|\s*(\w+)\s*\|)|\b(\w+)(?:\.(?:ios|osx|macos|tvos|watchos|visionos))?\.(name|dependency|${ATTRIBUTE})\b[ \t]*(=\s*)?|${STRING}`, "g");
const TOKEN = new RegExp(String.raw`[ \t]*(${STRING}|%w[[(][^\])]*[\])]|=>|\w+\.name\b|:\w+|\w+:|[^]|$)`, "y");
/** Nothing when Ruby computes any of its files. Tests and sample apps are left out. */
function readPodspec(text) {
	const code = text.replace(/\r\n?/g, "\n").replace(PROSE, (_all, _end, string) => string ?? "");
	const parts = [];
	const byVariable = /* @__PURE__ */ new Map();
	let podName;
	for (const match of code.matchAll(STATEMENT)) {
		const [all, block, variable = "", receiver = "", attribute, assignment] = match;
		if (block !== void 0) {
			const part = emptyPart();
			byVariable.set(variable, part);
			if (!/^(test|app)/.test(block)) parts.push(part);
		}
		if (attribute === void 0 || attribute === "name" && !assignment) continue;
		const value = literalAt(code, match.index + all.length, podName);
		const part = byVariable.get(receiver);
		if (attribute === "name") podName ??= value?.[0]?.[1][0];
		else if (attribute === "dependency") part?.dependencies.push(...value?.[0]?.[1].slice(0, 1) ?? []);
		else if (part && assignment && value) assign(part, attribute, value);
		else return void 0;
	}
	return parts.length > 0 ? parts : void 0;
}
function readJsonPodspec(spec) {
	if (!(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.st)(spec)) return [];
	const part = emptyPart();
	const textsIn = (value) => [value].flat().filter((each) => typeof each === "string");
	const platforms = [
		"ios",
		"osx",
		"tvos",
		"watchos",
		"visionos"
	].map((name) => spec[name]);
	for (const [key, value] of [spec, ...platforms].filter(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.st).flatMap((each) => Object.entries(each))) {
		const entries = Object.entries((0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.st)(value) ? value : { "": value });
		if (key === "dependencies") part.dependencies.push(...entries.map(([name]) => name));
		else assign(part, key, entries.map(([name, patterns]) => [name, textsIn(patterns)]));
	}
	return [part, ...[spec["subspecs"]].flat().flatMap(readJsonPodspec)];
}
function emptyPart() {
	return {
		sources: [],
		resources: [],
		bundles: [],
		excluded: [],
		dependencies: []
	};
}
function assign(part, attribute, value) {
	const patterns = value.flatMap(([, each]) => each);
	if (attribute === "source_files") part.sources.push(...patterns);
	else if (attribute === "exclude_files") part.excluded.push(...patterns);
	else if (/^resources?$/.test(attribute)) part.resources.push(...patterns);
	else if (/^resource_bundles?$/.test(attribute)) part.bundles.push(...value);
}
/** The strings of a hash under their keys, or those of a list under an empty one. */
function literalAt(code, start, podName) {
	let texts = [];
	const entries = [["", texts]];
	const startEntry = (key = "") => entries.push([key, texts = []]);
	let [depth, last] = [0, ""];
	TOKEN.lastIndex = start;
	for (;;) {
		const token = TOKEN.exec(code)?.[1] ?? "";
		if (token === "" || depth === 0 && /^[\n;]/.test(token) && last !== ",") return entries.filter(([, each]) => each.length > 0);
		if (token === "\n") continue;
		last = token;
		if (/^["']./s.test(token)) {
			const text = token.slice(1, -1).replace(/#\{\w+\.name\}/g, (all) => podName ?? all);
			if (text.includes("#{")) return void 0;
			texts.push(text);
		} else if (token.startsWith("%w")) texts.push(...token.slice(3, -1).match(/\S+/g) ?? []);
		else if (token.endsWith(".name") && podName !== void 0) texts.push(podName);
		else if (/^:\w/.test(token)) texts.push(token.slice(1));
		else if (token === "=>") startEntry(texts.pop());
		else if (/^\w+:$/.test(token)) startEntry(token.slice(0, -1));
		else if ("[{(".includes(token)) depth++;
		else if ("]})".includes(token)) depth--;
		else if (token !== ",") return void 0;
	}
}
// src/project/targets/pod-targets.ts
/** Stray quotes make Ruby slow to read, so a podspec far longer than any real one is not. */
const MAX_LENGTH = 2e5;
/** A pod is one target, with all of its subspecs. Whether it is linked statically is up to the app. */
async function podDescription(path, text, finder) {
	const parts = await partsIn(path, text);
	const isPlain = parts?.every((part) => [
		...part.sources,
		...resourcesOf(part),
		...part.excluded
	].every(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.I));
	return {
		path,
		language: void 0,
		targets: parts && isPlain ? [targetOf(path, parts, finder)] : void 0
	};
}
async function partsIn(path, text) {
	if (text.length > MAX_LENGTH) return void 0;
	if (!path.endsWith(".json")) return readPodspec(text);
	const { value, fault } = await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.ct)(text);
	return fault ?? (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.lt)(text, 0).fault ? void 0 : readJsonPodspec(value);
}
function resourcesOf({ resources, bundles }) {
	return [...resources, ...bundles.flatMap(([, globs]) => globs)];
}
function targetOf(path, parts, finder) {
	const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path).replace(/\.podspec(\.json)?$/, "");
	const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
	const filesOf = (globsOf) => parts.flatMap((part) => finder.find(folder, globsOf(part), part.excluded));
	return {
		name,
		kind: "library",
		declaredIn: path,
		isPartial: parts.flatMap(resourcesOf).some((glob) => finder.missesShelves(folder, glob)),
		members: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.P)([...filesOf(({ sources }) => sources).filter((file) => _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.N.test(file)), ...filesOf(resourcesOf)]),
		exceptions: [],
		dependencies: parts.flatMap(({ dependencies }) => dependencies).map((each) => each.replace(/\/.*/, "")),
		products: [name],
		settings: /* @__PURE__ */ new Map(),
		pod: {
			hasLooseResources: parts.some(({ resources }) => resources.length > 0),
			bundleOf: new Map(parts.flatMap(({ bundles }) => bundles).flatMap(([bundle, globs]) => finder.find(folder, globs).map((file) => [file, bundle])))
		}
	};
}



/***/ })

};
