export const id = 858;
export const ids = [858];
export const modules = {

/***/ 1858:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   inspect: () => (/* binding */ inspect),
/* harmony export */   inspectKey: () => (/* binding */ inspectKey)
/* harmony export */ });
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7672);

// build/run/inspect.js
/** What was detected, and why. */
async function inspect(options) {
	const { project } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.f)(options);
	const { membership, tables } = project;
	const { strings, assets } = project.routes();
	const locator = new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.X(project.files);
	const sources = project.files.flatMap(({ source }) => source ?? []);
	const swift = sources.filter(({ language }) => language === "swift").length;
	const holders = sources.filter(({ path }) => !/\.(h|pch)$|(^|\/)Package\.swift$/.test(path)).map(({ path }) => membership.targetsOf(path));
	return {
		sources: {
			swift,
			objc: sources.length - swift,
			tests: project.testFiles.length,
			inNoTarget: holders.filter((each) => each.length === 0).length
		},
		bundles: membership.targets.filter(({ kind }) => kind !== "tests").map((target) => bundleOf(target, holders.filter((each) => each.includes(target)).length, tables, membership)),
		folders: Array.from((0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.ir)(tables, ({ folder }) => folder), ([path, own]) => ({
			path,
			tables: own.map(tableOf)
		})),
		assets: project.assets.length,
		coverage: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.o)(project),
		routes: {
			strings: [...strings.values()],
			assets: [...assets.values()]
		},
		wrappers: Array.from(project.wrappers, ([wrapper, templates]) => ({
			name: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.O)(wrapper),
			location: locator.locate({
				path: wrapper.file.path,
				start: wrapper.start
			}),
			lookups: templates.map((template) => ({
				key: templateOf(template),
				...destinationOf({
					tables: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.D)(template.tables),
					bundles: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.E)(template.bundles)
				})
			}))
		}))
	};
}
/** Where one key is defined and used. */
async function inspectKey(options, key) {
	const { project } = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.f)(options);
	const locator = new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.X(project.files);
	const resourceTables = [{
		name: "",
		keys: /* @__PURE__ */ new Set([key]),
		targets: [],
		isNested: false
	}, ...project.tables];
	const uses = project.lookups.filter((lookup) => resourceTables.some((resourceTable) => lookup.key && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.mn)(lookup.key, resourceTable).includes(key))).map((lookup) => ({
		location: locator.locate(lookup.literal?.path === lookup.call.path ? lookup.literal : lookup.call),
		...destinationOf(lookup),
		targets: lookup.targets.map(({ name }) => name),
		wrapper: lookup.wrapper && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.O)(lookup.wrapper),
		outcome: lookup.outcome.kind
	}));
	return {
		key,
		definitions: definitionsOf(key, project, locator),
		uses
	};
}
function bundleOf(target, sources, tables, membership) {
	const { name, kind, declaredIn } = target;
	const hosts = membership.hostsOf(target);
	return {
		name,
		kind,
		declaredIn,
		sources,
		tables: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(tables.filter(({ targets }) => targets.includes(target)).map((table) => table.name)),
		hosts: hosts.map((host) => host.name),
		isLinked: hosts.some((host) => membership.dependentsOf(target).includes(host))
	};
}
function tableOf({ name, keys, reader, targets, sourceLanguage, sourceLanguageReason, files }) {
	return {
		name,
		keys: keys.size,
		reader,
		bundles: targets.map((target) => target.name),
		sourceLanguage,
		sourceLanguageReason,
		languages: (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(files.flatMap(({ language }) => language ?? [])).sort()
	};
}
function destinationOf({ tables, bundles }) {
	return {
		tables,
		bundles: bundles && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_0__.sr)(bundles.map(({ kind }) => kind))
	};
}
function definitionsOf(key, { tables }, locator) {
	return tables.flatMap((table) => table.files.flatMap(({ path, language, entries, catalog, offsetOf }) => {
		const own = entries.filter((entry) => entry.key === key);
		if (own.length === 0 && catalog?.details.has(key)) own.push({
			key,
			text: key
		});
		return own.map(({ text, offset = offsetOf(key) ?? 0 }) => ({
			location: locator.locate({
				path,
				start: offset
			}),
			table: table.name,
			language,
			text
		}));
	}));
}
/** Such as `alert.{key}.title`. */
function templateOf({ key }) {
	return key.pieces.map((piece) => {
		if (piece.kind === "parameter") return `{${piece.parameter.name}${piece.readsRawValue ? ".rawValue" : ""}}`;
		return piece.kind === "text" ? piece.text : "*";
	}).join("");
}



/***/ })

};
