export const id = 51;
export const ids = [51];
export const modules = {

/***/ 7051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   xcodeGenDescriptions: () => (/* binding */ xcodeGenDescriptions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);



// src/formats/projects/placed-yaml.ts
/** A few lines of aliases can stand for billions of values. */
const MAX_VALUES = 2e5;
/** Nothing for a file that is broken, or that is no mapping. An empty one is an empty mapping. */
function readPlacedYaml(path, text) {
	const { contents, errors } = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(text.replace(/\r(?!\n)/g, "\n"), {
		schema: "failsafe",
		uniqueKeys: false
	});
	if (errors.length > 0) return void 0;
	const anchors = /* @__PURE__ */ new Map();
	let count = 0;
	function valueOf(node, depth) {
		if ((0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isAlias */ .Vj)(node)) {
			const { value = [], size = 1e400 } = anchors.get(node.source) ?? {};
			count += size;
			return value;
		}
		const before = count;
		count += depth > 200 ? 1e400 : 1;
		const value = count > MAX_VALUES ? [] : contentOf(node, depth);
		if ((0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isNode */ .Ll)(node) && node.anchor) anchors.set(node.anchor, {
			value,
			size: count - before
		});
		return value;
	}
	function contentOf(node, depth) {
		if ((0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isSeq */ .oP)(node)) return node.items.map((item) => valueOf(item, depth + 1));
		if (!(0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh)(node)) {
			const [start = 0, end = 0] = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn)(node) && node.range || [];
			return {
				value: (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn)(node) && typeof node.value === "string" ? node.value : "",
				path,
				start,
				end
			};
		}
		const map = /* @__PURE__ */ new Map();
		for (const pair of node.items) {
			const [key, value] = [valueOf(pair.key, depth + 1), valueOf(pair.value, depth + 1)];
			if (!isText(key)) continue;
			if (key.value !== "<<") map.set(key.value, isText(value) && !(0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isAlias */ .Vj)(pair.value) ? {
				...value,
				start: key.start
			} : value);
			else for (const [name, inherited] of itemsOf(value).flatMap((each) => [...mapOf(each)])) if (!map.has(name)) map.set(name, inherited);
		}
		return map;
	}
	const root = contents ? valueOf(contents, 0) : /* @__PURE__ */ new Map();
	return root instanceof Map && count <= MAX_VALUES ? root : void 0;
}
function isText(value) {
	return value !== void 0 && !Array.isArray(value) && !(value instanceof Map);
}
function textOf(value) {
	return isText(value) && value.value !== "" ? value.value : void 0;
}
/** One value stands for a list of one. */
function itemsOf(value) {
	if (Array.isArray(value)) return value;
	return value === void 0 || isText(value) && value.value === "" ? [] : [value];
}
function textsOf(value) {
	return itemsOf(value).flatMap((item) => textOf(item) ?? []);
}
function mapOf(value) {
	return value instanceof Map ? value : /* @__PURE__ */ new Map();
}
// src/formats/projects/xcodegen-spec.ts
const REPLACE = ":REPLACE";
const VARIABLE = /\$\{(\w+)\}/g;
/** `read` gives a file's text, or nothing if it is not there. */
async function readXcodeGenSpec(path, read) {
	const root = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
	const paths = [];
	const gaps = [];
	async function load(file, folder) {
		if (paths.includes(file)) return /* @__PURE__ */ new Map();
		paths.push(file);
		const text = await read(file);
		const own = text === void 0 ? void 0 : readPlacedYaml(file, text);
		if (!own) gaps.push(file);
		let spec = /* @__PURE__ */ new Map();
		for (const include of itemsOf(own?.get("include"))) {
			const options = mapOf(include);
			const name = textOf(options.get("path") ?? include) ?? "";
			if (textOf(options.get("enable"))?.includes("${")) gaps.push(name);
			if (isOff(options.get("enable"))) continue;
			const isRelative = !isOff(options.get("relativePaths"));
			const included = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, name);
			spec = merged(spec, await load(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(root, included), isRelative ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(included) : "."));
		}
		return merged(spec, withPathsFrom(folder, mapOf(own)));
	}
	const spec = await load(path, ".");
	const templates = mapOf(spec.get("targetTemplates"));
	const targets = [...mapOf(spec.get("targets"))].flatMap(([name, target]) => forEachPlatform(name, mapOf(target))).flatMap(([name, target]) => forEachPlatform(name, withTemplates(name, target, templates, gaps))).filter(([, target]) => !target.has("legacy")).map(([name, target]) => targetOf$1(name, target, spec));
	const isKnown = ({ productType, sources }) => productType !== "" && sources.every((each) => ![
		each.path,
		...each.includes,
		...each.excludes
	].join().includes("${"));
	return {
		paths,
		isWhole: gaps.length === 0 && spec.has("name") && targets.every(isKnown),
		developmentLanguage: textOf(mapOf(spec.get("options")).get("developmentLanguage")),
		targets
	};
}
function isOff(value) {
	return /^(false|no|0)$/i.test(textOf(value) ?? "");
}
/** Mappings are merged and lists are joined, unless the key ends in `:REPLACE`. */
function merged(base, over) {
	const result = new Map(base);
	for (const [key, value] of over) {
		const known = result.get(key);
		if (key.endsWith(REPLACE)) result.set(key.slice(0, -8), value);
		else if (value instanceof Map && known instanceof Map) result.set(key, merged(known, value));
		else result.set(key, Array.isArray(value) && Array.isArray(known) ? [...known, ...value] : value);
	}
	return result;
}
/** An included file's paths start at its own folder. */
function withPathsFrom(folder, spec) {
	const moved = (value) => {
		if (Array.isArray(value)) return value.map(moved);
		if (value instanceof Map) return changed(value, /^path$/, moved);
		return value.value === "" ? value : {
			...value,
			value: `${folder}/${value.value}`
		};
	};
	return changed(spec, /^(targets|targetTemplates)\b/, (targets) => changed(mapOf(targets), /^/, (target) => changed(mapOf(target), /^(sources|info)\b/, moved)));
}
function changed(map, keys, change) {
	return new Map(Array.from(map, ([key, value]) => [key, keys.test(key) ? change(value) : value]));
}
function withVariables(map, variables) {
	const filled = (value) => {
		if (Array.isArray(value)) return value.map(filled);
		if (value instanceof Map) return changed(value, /^/, filled);
		return {
			...value,
			value: value.value.replace(VARIABLE, (all, name) => variables.get(name) ?? all)
		};
	};
	return changed(map, /^/, filled);
}
function forEachPlatform(name, target) {
	const platforms = target.get("platform");
	if (!Array.isArray(platforms)) return [[name, target]];
	return platforms.filter(isText).map((platform) => {
		const own = withVariables(target, /* @__PURE__ */ new Map([["platform", platform.value]])).set("platform", platform);
		const suffix = own.has("platformSuffix") ? textOf(own.get("platformSuffix")) : `_${platform.value}`;
		return [[
			textOf(own.get("platformPrefix")),
			name,
			suffix
		].join(""), own];
	});
}
function withTemplates(name, target, templates, gaps) {
	const used = /* @__PURE__ */ new Set();
	const applied = (own) => textsOf(own.get("templates")).flatMap((each) => {
		if (used.has(each)) return [];
		used.add(each);
		if (!templates.has(each) || used.size > 200) {
			gaps.push(each);
			return [];
		}
		const template = mapOf(templates.get(each));
		return [...applied(template), template];
	});
	const whole = [...applied(target), target].reduce(merged, /* @__PURE__ */ new Map());
	const attributes = Array.from(mapOf(whole.get("templateAttributes")), ([key, value]) => [key, isText(value) ? value.value : void 0]);
	return withVariables(withVariables(whole, new Map(attributes)), /* @__PURE__ */ new Map([["target_name", name]]));
}
function targetOf$1(name, target, spec) {
	const plist = mapOf(target.get("info")).get("path");
	return {
		name: textOf(target.get("name")) ?? name,
		productType: textOf(target.get("type")) ?? "",
		sources: itemsOf(target.get("sources")).flatMap((source) => {
			const options = mapOf(source);
			const path = textOf(options.get("path") ?? source);
			if (path === void 0 || textOf(options.get("buildPhase")) === "none") return [];
			return {
				path,
				includes: textsOf(options.get("includes")),
				excludes: textsOf(options.get("excludes")),
				isCopied: textOf(options.get("type")) === "folder"
			};
		}),
		dependencies: itemsOf(target.get("dependencies")).flatMap((each) => [
			"target",
			"package",
			"product",
			"products",
			"framework"
		].map((key) => mapOf(each).get(key))).flatMap(textsOf),
		settings: new Map([
			...settingsOf(spec.get("settings"), spec),
			...isText(plist) ? [["INFOPLIST_FILE", plist]] : [],
			...settingsOf(target.get("settings"), spec)
		])
	};
}
/** `used` are the setting groups that were applied, which may name each other. */
function settingsOf(value, spec, used = /* @__PURE__ */ new Set()) {
	const settings = mapOf(value);
	if (![
		"groups",
		"base",
		"configs"
	].some((key) => settings.has(key))) return [...settings].filter((entry) => isText(entry[1]));
	const groups = textsOf(settings.get("groups")).filter((name) => !used.has(name) && used.add(name));
	const configs = mapOf(settings.get("configs"));
	const release = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.at)([...configs.keys()].filter((name) => !/debug/i.test(name)));
	return [
		...groups.map((name) => mapOf(spec.get("settingGroups")).get(name)),
		settings.get("base"),
		configs.get(release ?? "")
	].flatMap((each) => settingsOf(each, spec, used));
}
// src/project/targets/xcodegen-targets.ts
/** What each of the specs describes, but for those that another one includes. */
async function xcodeGenDescriptions(paths, read, finder) {
	const specs = await Promise.all(paths.map(async (path) => ({
		path,
		spec: await readXcodeGenSpec(path, read)
	})));
	const included = new Set(specs.flatMap(({ spec }) => spec.isWhole ? spec.paths.slice(1) : []));
	return specs.filter(({ path }) => !included.has(path)).map(({ path, spec: { isWhole, targets, developmentLanguage } }) => {
		const globs = targets.flatMap(({ sources }) => sources).flatMap((each) => [...each.includes, ...each.excludes]);
		return {
			path,
			language: developmentLanguage,
			targets: isWhole && globs.every(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.I) ? targets.map((each) => targetOf(each, path, finder)) : void 0
		};
	});
}
function targetOf(target, path, finder) {
	const { name, productType, sources, settings } = target;
	const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
	const filesOf = ({ path: top, includes, excludes, isCopied }) => finder.find(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, top), includes.length > 0 ? includes : ["."], excludes).filter((file) => !(isCopied && _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.N.test(file)));
	return {
		name,
		kind: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.A)({
			productType,
			isStatic: settings.get("MACH_O_TYPE")?.value === "staticlib"
		}),
		declaredIn: path,
		isPartial: sources.some((source) => finder.missesShelves(folder, (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.F)(source.path))),
		members: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.P)(sources.flatMap(filesOf)),
		exceptions: [],
		dependencies: target.dependencies.map(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.it),
		products: [name, ...settings.get("PRODUCT_NAME")?.value.match(/^[^$]+$/) ?? []],
		settings,
		infoPlist: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.j)(target, folder)
	};
}



/***/ })

};
