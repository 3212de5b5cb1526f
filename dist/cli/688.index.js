export const id = 688;
export const ids = [688];
export const modules = {

/***/ 5688:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planCommand: () => (/* binding */ planCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/check/open-project.js + 64 modules
var open_project = __webpack_require__(636);
// EXTERNAL MODULE: ./build/common/cannot-run.js
var cannot_run = __webpack_require__(6777);
// EXTERNAL MODULE: ./build/generate/outputs.js
var generate_outputs = __webpack_require__(3856);
// EXTERNAL MODULE: ./build/generate/plan.js + 4 modules
var generate_plan = __webpack_require__(8532);
// EXTERNAL MODULE: ./build/generate/tables.js
var generate_tables = __webpack_require__(2353);
// EXTERNAL MODULE: ./build/check/locator.js
var check_locator = __webpack_require__(1317);
// EXTERNAL MODULE: ./build/formats/table/content.js
var content = __webpack_require__(3509);
// EXTERNAL MODULE: ./build/formats/text/forms.js
var text_forms = __webpack_require__(7432);
// EXTERNAL MODULE: ./build/generate/accessors.js + 1 modules
var accessors = __webpack_require__(994);
// EXTERNAL MODULE: ./build/generate/bundle.js
var generate_bundle = __webpack_require__(3892);
// EXTERNAL MODULE: ./build/generate/source-text.js
var source_text = __webpack_require__(7937);
;// CONCATENATED MODULE: ./build/generate/warnings.js








const MAIN_ACTOR_BY_DEFAULT = /\.defaultIsolation\(\s*MainActor\b/;
/** Why the file may not compile, or may crash. `others` are the configured outputs. */
function warningsOn(edition, output, others) {
    if (!output.output.endsWith('.swift'))
        return [];
    const isForStrings = output.kind === undefined || output.kind === 'strings';
    return [
        ...namesakesOf(edition.project, output, others),
        ...(isForStrings ? accessorWarnings(edition, output) : []),
    ];
}
function namesakesOf(project, output, others) {
    const { files, testFiles, membership } = project;
    const root = (0,generate_outputs/* rootOf */.I)(output);
    const homes = (0,generate_bundle/* homesOf */.Y)(output.output, project);
    const isHome = (targets) => homes.length > 0 ? targets.some((target) => homes.includes(target)) : targets.length === 0;
    const outputs = others.filter((other) => other.output !== output.output && other.output.endsWith('.swift'));
    const locator = new check_locator/* Locator */.h(files);
    const declared = files.flatMap(({ path, source }) => {
        if (source?.language !== 'swift' || !source.text.includes(root) || testFiles.includes(source))
            return [];
        if ([output, ...outputs].some((each) => each.output === path) || !isHome(membership.targetsOf(path)))
            return [];
        return source
            .declarations()
            .filter(({ kind, name, parent }) => (kind === 'type' || kind === 'alias') && name === root && !parent)
            .map(({ start }) => `${path}:${locator.locate({ path, start }).line}`);
    });
    const generated = outputs.filter((other) => (0,generate_outputs/* rootOf */.I)(other) === root && isHome((0,generate_bundle/* homesOf */.Y)(other.output, project)));
    return [...declared, ...generated.map((other) => other.output)].map((place) => `${output.output} declares ${root}, and so does ${place}. One module cannot have both. Remove one, or give the output another "name" in .locguard.yml.`);
}
function accessorWarnings(edition, output) {
    const { project } = edition;
    const { tables, bundle } = (0,generate_tables/* tablesFor */.r)(project, output);
    const locator = new check_locator/* Locator */.h(project.files);
    const crashes = tables.flatMap((table) => (0,accessors/* keysOf */.YD)(table).flatMap((key) => {
        const fault = formatFaultOf(table, key, edition);
        if (fault === undefined)
            return [];
        const file = table.sourceFiles.find((each) => each.entryOf(key)) ?? table.files[0];
        const { path = table.folder } = file ?? {};
        const line = locator.locate({ path, start: file?.entryOf(key)?.offset ?? 0 }).line;
        return `${path}:${line}: the accessor for "${key}" would crash or show garbage. ${fault}`;
    }));
    const isModuleIsolated = bundle.includes('Bundle.module') &&
        (0,generate_bundle/* homesOf */.Y)(output.output, project).some(({ declaredIn }) => MAIN_ACTOR_BY_DEFAULT.test(locator.factsOf(declaredIn)?.text ?? ''));
    if (!output.nonisolated || !isModuleIsolated)
        return crashes;
    return [
        `${output.output} is nonisolated, but in this package Bundle.module belongs to the main actor, so Swift 6.3 rejects the file. Remove "nonisolated", or set "bundle".`,
        ...crashes,
    ];
}
/** A text without arguments is never formatted, so nothing in it can go wrong. */
function formatFaultOf(table, key, { isArgument }) {
    const entry = table.sourceEntries.get(key);
    const passed = (0,source_text/* sourceTextOf */.I)(table, key, isArgument).arguments;
    if (passed.length === 0)
        return undefined;
    for (const { text, specifiers } of (0,text_forms/* formsOf */.XP)((entry && (0,content/* valueOf */.RP)(entry)) ?? key)) {
        const stray = specifiers.find((each) => !isArgument(each, text));
        if (stray)
            return `"${stray.text}" reads an argument. Write "%%" for a percent sign.`;
        const misread = specifiers.find((each) => !(0,text_forms/* isVariable */.DZ)(each) && each.class && each.class !== passed[each.position - 1]?.class);
        if (misread)
            return `"${misread.text}" reads argument ${misread.position} as another type than it has. Number the placeholders.`;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/generate/plan-command.js







/** `file` is the one that `--output` names, relative to the working folder. */
async function planCommand(options, file) {
    const opened = await (0,open_project/* openProject */.U8)(options);
    const outputs = (0,generate_outputs/* outputsOf */.Y)(opened.config);
    if (file === undefined) {
        if (outputs.length === 0)
            throw new cannot_run/* CannotRun */.z('nothing to generate: pass --output FILE, or list outputs under "generate" in .locguard.yml');
        const plan = { folder: options.path, changes: [], leftOut: [], warnings: [] };
        for (const output of outputs) {
            const { edition, ...change } = await (0,generate_plan/* planOutput */.pp)(opened, output, (0,generate_plan/* readEarlier */.lz)(options.path, output.output));
            plan.changes.push(change);
            plan.warnings.push(...warningsOn(edition, output, outputs));
        }
        return plan;
    }
    const absolute = (0,external_node_path_.resolve)(file);
    const path = (0,external_node_path_.relative)(options.path, absolute).replaceAll(external_node_path_.sep, '/');
    const configured = outputs.find(({ output }) => output === path);
    if (!configured && !path.endsWith('.swift'))
        throw new cannot_run/* CannotRun */.z(`--output ${file} is neither a .swift file nor an output of the configuration`);
    // A path that is typed, unlike one that comes with a repository, may lead anywhere.
    const { root } = (0,external_node_path_.parse)(absolute);
    const output = configured ?? { output: path };
    const { edition, ...change } = await (0,generate_plan/* planOutput */.pp)(opened, output, (0,generate_plan/* readEarlier */.lz)(root, absolute));
    const { project } = edition;
    const included = configured ? project.tables : (0,generate_tables/* tablesFor */.r)(project, { output: path }).tables;
    const leftOut = project.tables.filter((table) => table.reader === 'code' && !included.includes(table));
    return {
        folder: root,
        changes: [{ ...change, path: absolute }],
        leftOut,
        warnings: warningsOn(edition, output, outputs),
    };
}


/***/ })

};
