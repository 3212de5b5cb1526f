export const id = 284;
export const ids = [284];
export const modules = {

/***/ 8284:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planCommand: () => (/* binding */ planCommand)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7672);
/* harmony import */ var _plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7146);



// build/generate/warnings.js
const MAIN_ACTOR_BY_DEFAULT = /\.defaultIsolation\(\s*MainActor\b/;
/** Why the file may not compile, or may crash. `others` are the configured outputs. */
function warningsOn(edition, output, others) {
	if (!output.output.endsWith(".swift")) return [];
	const isForStrings = output.kind === void 0 || output.kind === "strings";
	return [...namesakesOf(edition.project, output, others), ...isForStrings ? accessorWarnings(edition, output) : []];
}
function namesakesOf(project, output, others) {
	const { files, testFiles, membership } = project;
	const root = (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.l)(output);
	const homes = (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.a)(output.output, project);
	const isHome = (targets) => homes.length > 0 ? targets.some((target) => homes.includes(target)) : targets.length === 0;
	const outputs = others.filter((other) => other.output !== output.output && other.output.endsWith(".swift"));
	const locator = new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.X(files);
	const declared = files.flatMap(({ path, source }) => {
		if (source?.language !== "swift" || !source.text.includes(root) || testFiles.includes(source)) return [];
		if ([output, ...outputs].some((each) => each.output === path) || !isHome(membership.targetsOf(path))) return [];
		return source.declarations().filter(({ kind, name, parent }) => (kind === "type" || kind === "alias") && name === root && !parent).map(({ start }) => `${path}:${locator.locate({
			path,
			start
		}).line}`);
	});
	const generated = outputs.filter((other) => (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.l)(other) === root && isHome((0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.a)(other.output, project)));
	return [...declared, ...generated.map((other) => other.output)].map((place) => `${output.output} declares ${root}, and so does ${place}. One module cannot have both. Remove one, or give the output another "name" in .locguard.yml.`);
}
function accessorWarnings(edition, output) {
	const { project } = edition;
	const { tables, bundle } = (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.i)(project, output);
	const locator = new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.X(project.files);
	const crashes = tables.flatMap((table) => (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.o)(table).flatMap((key) => {
		const fault = formatFaultOf(table, key, edition);
		if (fault === void 0) return [];
		const file = table.sourceFiles.find((each) => each.entryOf(key)) ?? table.files[0];
		const { path = table.folder } = file ?? {};
		return `${path}:${locator.locate({
			path,
			start: file?.entryOf(key)?.offset ?? 0
		}).line}: the accessor for "${key}" would crash or show garbage. ${fault}`;
	}));
	const isModuleIsolated = bundle.includes("Bundle.module") && (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.a)(output.output, project).some(({ declaredIn }) => MAIN_ACTOR_BY_DEFAULT.test(locator.factsOf(declaredIn)?.text ?? ""));
	if (!output.nonisolated || !isModuleIsolated) return crashes;
	return [`${output.output} is nonisolated, but in this package Bundle.module belongs to the main actor, so Swift 6.3 rejects the file. Remove "nonisolated", or set "bundle".`, ...crashes];
}
/** A text without arguments is never formatted, so nothing in it can go wrong. */
function formatFaultOf(table, key, { isArgument }) {
	const entry = table.sourceEntries.get(key);
	const passed = (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.s)(table, key, isArgument).arguments;
	if (passed.length === 0) return void 0;
	for (const { text, specifiers } of (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.wn)((entry && (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Bn)(entry)) ?? key)) {
		const stray = specifiers.find((each) => !isArgument(each, text));
		if (stray) return `"${stray.text}" reads an argument. Write "%%" for a percent sign.`;
		const misread = specifiers.find((each) => !(0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.Tn)(each) && each.class && each.class !== passed[each.position - 1]?.class);
		if (misread) return `"${misread.text}" reads argument ${misread.position} as another type than it has. Number the placeholders.`;
	}
}
// build/generate/plan-command.js
/** `file` is the one that `--output` names, relative to the working folder. */
async function planCommand(options, file) {
	const opened = await (0,_core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.f)(options);
	const outputs = (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.c)(opened.config);
	if (file === void 0) {
		if (outputs.length === 0) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.cr("nothing to generate: pass --output FILE, or list outputs under \"generate\" in .locguard.yml");
		const plan = {
			folder: options.path,
			changes: [],
			leftOut: [],
			warnings: []
		};
		for (const output of outputs) {
			const { edition, ...change } = await (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.n)(opened, output, (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.r)(options.path, output.output));
			plan.changes.push(change);
			plan.warnings.push(...warningsOn(edition, output, outputs));
		}
		return plan;
	}
	const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(file);
	const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(options.path, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, "/");
	const configured = outputs.find(({ output }) => output === path);
	if (!configured && !path.endsWith(".swift")) throw new _core_B9JU_7QB_js__WEBPACK_IMPORTED_MODULE_1__.cr(`--output ${file} is neither a .swift file nor an output of the configuration`);
	const { root } = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.parse)(absolute);
	const output = configured ?? { output: path };
	const { edition, ...change } = await (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.n)(opened, output, (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.r)(root, absolute));
	const { project } = edition;
	const included = configured ? project.tables : (0,_plan_0jBsZeuX_js__WEBPACK_IMPORTED_MODULE_2__.i)(project, { output: path }).tables;
	const leftOut = project.tables.filter((table) => table.reader === "code" && !included.includes(table));
	return {
		folder: root,
		changes: [{
			...change,
			path: absolute
		}],
		leftOut,
		warnings: warningsOn(edition, output, outputs)
	};
}



/***/ })

};
