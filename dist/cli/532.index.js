export const id = 532;
export const ids = [532];
export const modules = {

/***/ 994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hS: () => (/* binding */ BUNDLE_OF_CODE),
  bv: () => (/* binding */ accessorsFile),
  YD: () => (/* binding */ keysOf)
});

// EXTERNAL MODULE: ./build/formats/text/specifiers.js
var specifiers = __webpack_require__(6502);
// EXTERNAL MODULE: ./build/project/tables/table.js
var tables_table = __webpack_require__(2794);
// EXTERNAL MODULE: ./build/generate/edition.js
var edition = __webpack_require__(5036);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __webpack_require__(9229);
;// CONCATENATED MODULE: ./build/generate/leftover-keys.js
// Which keys get an accessor decides the bytes of committed files, so these tests of a key's shape never change.


const SPECIFIERS = new RegExp(` ?${specifiers/* KEY_SPECIFIER */.$k.source}`, 'g');
const MIN_WITNESSES = 3;
const MIN_AGREEMENT = 0.9;
/** The first that fits decides. Between `identifier` and `prose` lie shapes that either may have. */
const SHAPES = [
    ['prose', /[^\w\p{Ll}\p{Lu}.-]|[.-]$|^[.-]|^.{200}/u],
    [
        'address',
        /\.(com|org|net|io|app|dev|edu|gov|co|me|tv|fm|social|de|fr|uk|jp|js|txt|pdf|zip|png|jpg|json|xml|md|html|plist)$/i,
    ],
    ['identifier', /\p{L}{2}.*_|_.*\p{L}{2}|\p{L}\d*\..*\p{L}{2}|\p{L}{3}\.\d+$/u],
    ['camel', /^[a-z]{2,}\d*[A-Z][a-z]\w*$/],
    ['pascal', /^[A-Z][a-z]+\d*[A-Z][a-z]\w*$/],
    ['capitals', /^[A-Z]{5,}$/],
    ['kebab', /^[a-z]+(-[a-z\d]+)+$/],
];
const verdicts = new WeakMap();
/** Whether a key that only translations have is an identifier, and so no text of the source language. */
function isLeftover(key, table) {
    const shape = shapeOf(key);
    if (shape === 'prose' || shape === 'identifier')
        return shape === 'identifier';
    // A name such as `YouTube` has an identifier's shape, but translators keep it.
    if (table.files.some(({ entries }) => entries.some((entry) => entry.key === key && entry.text === key)))
        return false;
    const prefix = key.slice(0, key.indexOf('.') + 1);
    const isWitness = shape === 'address'
        ? (other) => other.startsWith(prefix)
        : (other) => shapeOf(other) === shape;
    const known = (0,collections/* cached */.PO)(verdicts, table, () => new Map());
    return (0,collections/* cached */.PO)(known, shape + prefix, () => {
        const witnesses = [...table.sourceEntries.values()].filter((entry) => isWitness(entry.key));
        const identifiers = witnesses.filter((entry) => entry.text !== entry.key);
        return (witnesses.length >= (shape === 'address' || shape === 'camel' ? 1 : MIN_WITNESSES) &&
            identifiers.length >= witnesses.length * MIN_AGREEMENT);
    });
}
function shapeOf(key) {
    const bare = key.replace(SPECIFIERS, '');
    return SHAPES.find(([, pattern]) => pattern.test(bare))?.[0] ?? 'prose';
}

// EXTERNAL MODULE: ./build/generate/outputs.js
var outputs = __webpack_require__(3856);
// EXTERNAL MODULE: ./build/generate/source-text.js
var source_text = __webpack_require__(7937);
// EXTERNAL MODULE: ./build/generate/swift-file.js
var swift_file = __webpack_require__(2112);
// EXTERNAL MODULE: ./build/generate/swift-text.js
var swift_text = __webpack_require__(6609);
// EXTERNAL MODULE: ./build/generate/words.js
var generate_words = __webpack_require__(5559);
;// CONCATENATED MODULE: ./build/generate/accessors.js









const TYPES_BY_CLASS = {
    object: 'String',
    integer: 'Int',
    float: 'Double',
    pointer: 'OpaquePointer',
    'text-pointer': 'UnsafePointer<CChar>',
};
const TYPES_BY_CONVERSION = {
    c: 'CChar',
    C: 'UInt16',
    S: 'UnsafePointer<UInt16>',
};
const ANY_TYPE = 'CVarArg';
/** These tell the usual twins apart: a label from a title, and a menu item from its dialog. */
const ENDINGS = [
    [/(…|\.\.\.)\s*$/, 'Ellipsis'],
    [/[:：]\s*$/, 'Colon'],
    [/[?？]\s*$/, 'Question'],
];
const MAX_WORDS_OF_PROSE = 12;
const BUNDLE_OF_CODE = 'Bundle(for: _BundleToken.self)';
/** Swift accessors for the tables. `bundle` is the expression for the bundle that holds them. */
function accessorsFile(output, { tables, bundle, isArgument }, earlier) {
    const templateOf = ({ name }) => {
        // A lookup that is told no table is only known to read the default one, or those that are listed for it.
        const isRead = output.lookup?.includes('{table}') || output.tables || name === tables_table/* DEFAULT_TABLE */.x || tables.length === 1;
        return isRead ? output.lookup?.trim() : undefined;
    };
    // Two folders of one bundle may hold a table of one name.
    const members = new Map();
    for (const table of tables) {
        for (const key of keysOf(table)) {
            const source = (0,source_text/* sourceTextOf */.I)(table, key, isArgument);
            const member = accessorOf(table, key, source, output.separator ?? '.', templateOf(table));
            if (!members.has(member.identity))
                members.set(member.identity, member);
        }
    }
    const types = [...Object.values(TYPES_BY_CLASS), ...Object.values(TYPES_BY_CONVERSION), ANY_TYPE];
    return (0,swift_file/* swiftFile */.S)({
        root: (0,outputs/* rootOf */.I)(output),
        access: output.access,
        nonisolated: output.nonisolated,
        imports: ['Foundation', ...(output.imports ?? [])],
        members: [...members.values()],
        reserved: [...types, output.lookup ?? ''].flatMap(freeNamesIn),
        helpers: [
            ...(tables.every(templateOf) ? [] : lookupHelpers(bundle)),
            ...([...members.values()].some(({ keyword }) => keyword === 'func') ? [formatHelper(output)] : []),
        ],
    }, earlier);
}
/**
 * A key that only translations have is a leftover, and must not compile. But an app whose keys are its
 * text may list few of them, or none, in the source language.
 */
function keysOf(table) {
    const { keys, sourceEntries, sourceFiles } = table;
    const own = new Set([...sourceEntries.keys(), ...sourceFiles.flatMap(({ catalog }) => catalog?.keys ?? [])]);
    const isSparse = own.size * 2 < keys.size;
    return [...keys].filter((key) => own.has(key) || (isSparse && !isLeftover(key, table)));
}
function accessorOf(table, key, source, separator, template) {
    const segments = segmentsOf(key, separator);
    const lookup = lookupOf(table.name, key, source.fallback, template);
    return {
        scope: [...(table.name === tables_table/* DEFAULT_TABLE */.x ? [] : [table.name]), ...segments.slice(0, -1)],
        name: segments.at(-1) ?? '',
        identity: JSON.stringify([table.name, key]),
        literal: (0,swift_text/* swiftLiteral */.ND)(key),
        doc: source.forms,
        keyword: source.arguments.length > 0 ? 'func' : 'var',
        definition: definitionOf(source, lookup),
    };
}
function segmentsOf(key, separator) {
    // Calls spell the name, so it is made as it always was.
    const bare = (0,specifiers/* readSpecifiers */.uG)(key)
        .filter((specifier) => (0,edition/* wasFirstAnArgument */.eO)(specifier, key))
        .map((each) => ({ start: each.start, end: each.end + ((0,edition/* isFalseArg */.c$)(each, key) ? 'rg'.length : 0) }))
        .reduceRight((text, { start, end }) => `${text.slice(0, start)} ${text.slice(end)}`, key)
        .trim();
    const segments = separator === '' ? [bare] : bare.split(separator);
    const words = (0,generate_words/* wordsOf */.Z9)(bare);
    const isProse = /\s/.test(bare);
    if (segments.length > 1 && !isProse && segments.every((segment) => (0,generate_words/* wordsOf */.Z9)(segment).length > 0))
        return segments;
    const ending = ENDINGS.find(([pattern]) => pattern.test(key))?.[1] ?? '';
    return [[...(isProse ? words.slice(0, MAX_WORDS_OF_PROSE) : words), ending].join(' ')];
}
function lookupOf(table, key, fallback, template) {
    if (template === undefined) {
        const texts = fallback === key || fallback === '' ? [key, table] : [key, table, fallback];
        return `_text(${texts.map(swift_text/* swiftLiteral */.ND).join(', ')})`;
    }
    const fields = { key, table, text: fallback };
    return template.replace(/\{(key|table|text)\}/g, (_, field) => (0,swift_text/* escaped */.Mk)(fields[field] ?? ''));
}
function definitionOf({ arguments: passed, fallback }, lookup) {
    if (passed.length === 0) {
        // Formatting without arguments would crash on a translation with a stray percent sign.
        const text = fallback.includes('%%') ? `(${lookup}).replacingOccurrences(of: "%%", with: "%")` : lookup;
        return `: String { ${text} }`;
    }
    const parameters = passed.map(({ class: kind, conversion, name }, index) => {
        const type = TYPES_BY_CONVERSION[conversion] ?? (kind ? TYPES_BY_CLASS[kind] : ANY_TYPE);
        return `${(0,swift_file/* argumentLabel */.s)(name ?? '') ?? '_'} p${index + 1}: ${type}`;
    });
    const values = passed.map((_, index) => `p${index + 1}`);
    return `(${parameters.join(', ')}) -> String { _format(${[lookup, ...values].join(', ')}) }`;
}
/** The names in some Swift that a member of an enum around it would hide. */
function freeNamesIn(code) {
    return code.replace(/"(?:[^"\\]|\\.)*"/g, '').match(/(?<![.\w])[A-Za-z]\w*(?![\w:])/g) ?? [];
}
function lookupHelpers(bundle) {
    return [
        ...(bundle.includes(BUNDLE_OF_CODE) ? ['private final class _BundleToken {}'] : []),
        `private var _bundle: Bundle { ${bundle} }`,
        `private func _text(_ key: String, _ table: String, _ fallback: String = "") -> String {
  _bundle.localizedString(forKey: key, value: fallback, table: table)
}`,
    ];
}
function formatHelper({ locale = 'Locale.current' }) {
    return `private func _format(_ format: String, _ arguments: CVarArg...) -> String {
  String(format: format, locale: ${locale.trim()}, arguments: arguments)
}`;
}


/***/ }),

/***/ 3892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ chooseBundle),
/* harmony export */   Y: () => (/* binding */ homesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6777);
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9229);
/* harmony import */ var _project_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1446);




/** What lies under the output's `input`, or else what the code of the output's own target reads. */
function chooseBundle(project, { output, input }, resources, pathsOf) {
    const { membership } = project;
    const all = resources.flatMap((resource) => {
        const paths = pathsOf(resource).filter((path) => (0,_project_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, input ?? '.'));
        const targets = paths.flatMap((path) => membership.targetsOf(path));
        const nested = /([^/]*)\.bundle\//.exec(paths[0] ?? '')?.[1];
        return paths.length > 0 ? [{ resource, targets, nested }] : [];
    });
    if (input !== undefined && all.length === 0)
        throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_2__/* .CannotRun */ .z(`found nothing in ${input} for ${output}`);
    const nested = all.every((each) => each.nested !== undefined) ? all[0]?.nested : undefined;
    const pool = all.filter((each) => each.nested === nested);
    const homes = homesOf(output, project);
    const hosts = homes.length > 0 ? homes.flatMap((home) => membership.hostsOf(home)) : membership.targets.filter(isApp);
    const heldBy = (holders) => pool.filter(({ targets }) => targets.some((target) => holders.includes(target)));
    const chosen = (placed, holder, stranger) => ({
        resources: (input === undefined ? placed : pool).map(({ resource }) => resource),
        holder,
        nested,
        stranger,
    });
    for (const targets of [homes, hosts]) {
        const holders = targets.filter((target) => heldBy([target]).length > 0);
        // The way to a framework's bundle also leads to an app's, if the file is compiled into both.
        if (holders.length > 0)
            return chosen(heldBy(holders), holders.find((each) => !isApp(each)) ?? holders[0]);
    }
    const unplaced = pool.filter(({ targets }) => targets.length === 0);
    const [largest] = mostCommon(pool.flatMap(({ targets }) => targets));
    return unplaced.length > 0 || !largest ? chosen(unplaced) : chosen(heldBy([largest]), largest, homes[0]);
}
/** A new file is in no target of a classic Xcode project yet, so its nearest neighbours tell. */
function homesOf(output, { files, membership }) {
    const own = membership.targetsOf(output);
    if (own.length > 0)
        return own;
    for (let folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(output); folder !== node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder)) {
        const neighbours = files.filter(({ path, source }) => source && (0,_project_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(path, folder));
        const homes = mostCommon(neighbours.flatMap(({ path }) => membership.targetsOf(path)));
        if (homes.length > 0)
            return homes;
    }
    return [];
}
/** Tests are left out. More than one in a tie. */
function mostCommon(targets) {
    const groups = [
        ...(0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(targets.filter(({ kind }) => kind !== 'tests'), (target) => target),
    ];
    const most = Math.max(...groups.map(([, same]) => same.length));
    return groups.filter(([, same]) => same.length === most).map(([target]) => target);
}
function isApp({ kind }) {
    return kind === 'app';
}


/***/ }),

/***/ 2809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ withDistinctNames)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9229);


const SUFFIX_LETTERS = 'bcdfghjkmnpqrstvwxz';
const SUFFIX_LENGTH = 4;
const DECLARATION = /^( *)(?:[\w*]+ )*?(?:enum|var|let|func|NSInteger|\* const) `?([^\s`:(]+)(.*)/;
const LITERAL = /"(?:[^"\\]|\\.)*"|(?<== )-?\d+/g;
/**
 * Gives each claim a name of its own, in sorted order. Rivals for one name get a suffix each, so that none
 * takes over the calls of another. But a name that `earlier`, the file being replaced, has given out is kept.
 */
function withDistinctNames(claims, earlier) {
    const known = literalsByName(earlier);
    return [...(0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(claims, ({ scope, name }) => [...scope, name].join('.'))]
        .flatMap(([path, rivals]) => {
        const suffixes = suffixesOf(rivals);
        const holder = known
            .get(path)
            ?.map((literal) => rivals.filter((rival) => rival.literal === literal))
            .find((matches) => matches.length > 0);
        return rivals.map((claim, index) => {
            const suffix = suffixes[index] ?? '';
            const isPlain = rivals.length === 1 || (holder?.length === 1 && holder[0] === claim);
            return isPlain && !known.has(path + suffix) ? claim : { ...claim, name: claim.name + suffix };
        });
    })
        .sort((a, b) => (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .byCodeUnit */ .X)(a.name, b.name));
}
function suffixesOf(rivals) {
    const digests = rivals.map(({ identity }) => Array.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(identity).digest(), (byte) => SUFFIX_LETTERS.charAt(byte % SUFFIX_LETTERS.length)).join(''));
    const shortened = (digest) => digest.slice(0, SUFFIX_LENGTH);
    const sharing = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(digests, shortened);
    return digests.map((digest) => `_${sharing.get(shortened(digest))?.length === 1 ? shortened(digest) : digest}`);
}
/** Reads a generated file back. Each declaration is one line, and two spaces deeper than its enum. */
function literalsByName(code) {
    const literals = new Map();
    const path = [];
    for (const line of code.split('\n')) {
        const [, indent, name, rest = ''] = DECLARATION.exec(line) ?? [];
        if (indent === undefined || name === undefined)
            continue;
        path.splice(indent.length / 2, Infinity, name);
        // The root enum is left out, so that renaming it changes nothing else.
        literals.set(path.slice(indent === '' ? 0 : 1).join('.'), rest.match(LITERAL) ?? []);
    }
    return literals;
}


/***/ }),

/***/ 5036:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c$: () => (/* binding */ isFalseArg),
/* harmony export */   eO: () => (/* binding */ wasFirstAnArgument),
/* harmony export */   hi: () => (/* binding */ firstEdition),
/* harmony export */   ug: () => (/* binding */ currentEdition)
/* harmony export */ });
/* harmony import */ var _check_locator_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1317);
/* harmony import */ var _check_open_project_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(636);
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9229);
/* harmony import */ var _formats_text_specifiers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6502);
/* harmony import */ var _project_targets_descriptions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1872);
/* harmony import */ var _project_targets_membership_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8303);






/** Where a target's tables are only partly known, they are taken as in a project without targets. */
async function currentEdition(opened) {
    const isPartial = opened.project.membership.targets.some((target) => target.isPartial);
    return {
        project: isPartial ? await withoutLaterManifests(opened) : opened.project,
        isArgument: _formats_text_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeliberate */ ._j,
    };
}
/**
 * The first release read targets and languages from `project.pbxproj` and `Package.swift` alone, found no files in a
 * flat package target, took `%C` for text and `% arg` for an argument. What it generated stays until an input changes.
 */
async function firstEdition(opened) {
    const project = await withoutLaterManifests(opened);
    const targets = project.membership.targets.map((each) => (each.isFlat ? { ...each, members: [] } : each));
    return { project: { ...project, membership: new _project_targets_membership_js__WEBPACK_IMPORTED_MODULE_3__/* .Membership */ .D(targets) }, isArgument: wasFirstAnArgument };
}
function wasFirstAnArgument(specifier, format) {
    if (specifier.conversion === 'C' && !specifier.isNumbered)
        return false;
    return (0,_formats_text_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeliberate */ ._j)(specifier, format) || isFalseArg(specifier, format);
}
/** As in `50% argent`. */
function isFalseArg({ conversion, end }, format) {
    return conversion === 'a' && format.startsWith('rg', end);
}
const withoutLaterManifests = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(async (opened) => {
    const { tree, project } = opened;
    const isJsonProject = (path) => path.endsWith('.xcproj');
    if (!tree.paths.some(isJsonProject) &&
        !project.membership.targets.some(({ declaredIn }) => (0,_project_targets_descriptions_js__WEBPACK_IMPORTED_MODULE_2__/* .isDescription */ .Z)(declaredIn)))
        return project;
    const paths = tree.paths.filter((path) => !isJsonProject(path) && !(0,_project_targets_descriptions_js__WEBPACK_IMPORTED_MODULE_2__/* .isDescription */ .Z)(path));
    const known = new _check_locator_js__WEBPACK_IMPORTED_MODULE_5__/* .Locator */ .h(project.files);
    const reduced = { paths, closedFolders: tree.closedFolders, read: tree.read.bind(tree) };
    return (await (0,_check_open_project_js__WEBPACK_IMPORTED_MODULE_0__/* .openTree */ .rB)({ ...opened, tree: reduced }, (path) => known.factsOf(path))).project;
});


/***/ }),

/***/ 6358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ HEADER),
/* harmony export */   U: () => (/* binding */ isGenerated)
/* harmony export */ });
const MARKER = '// Generated by locguard.';
/** The first line of every generated file. It holds no version, so that an upgrade makes nothing stale. */
const HEADER = `${MARKER} Do not edit: run "locguard generate".`;
function isGenerated(text) {
    return text.startsWith(MARKER);
}


/***/ }),

/***/ 3856:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ rootOf),
/* harmony export */   Y: () => (/* binding */ outputsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6777);


const DEFAULT_ROOTS = { strings: 'L10n', assets: 'Asset', identifiers: 'Identifier' };
/** The outermost enum, or the prefix in a header. */
function rootOf({ name, kind = 'strings' }) {
    return name ?? DEFAULT_ROOTS[kind];
}
/** The configured outputs, with their paths spelled as a tree spells them. */
function outputsOf({ generate }) {
    const seen = new Set();
    return (generate ?? []).map((each) => {
        const output = pathInside(each.output);
        // Macs do not tell names apart by case.
        if (seen.has(output.toLowerCase()))
            throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .z(`generate: two outputs write ${output}`);
        seen.add(output.toLowerCase());
        return { ...each, output, ...(each.input !== undefined && { input: pathInside(each.input) }) };
    });
}
function pathInside(written) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(written.replaceAll('\\', '/'), '.');
    if (node_path__WEBPACK_IMPORTED_MODULE_0__.win32.isAbsolute(path) || path.split('/')[0] === '..')
        throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .z(`generate: ${written} must be inside the checked folder, and relative to it`);
    return path;
}


/***/ }),

/***/ 8532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nA: () => (/* binding */ planGenerated),
  pp: () => (/* binding */ planOutput),
  lz: () => (/* binding */ readEarlier)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/common/cannot-run.js
var cannot_run = __webpack_require__(6777);
// EXTERNAL MODULE: ./build/tree/decode.js + 1 modules
var decode = __webpack_require__(6006);
// EXTERNAL MODULE: ./build/tree/disk-tree.js
var disk_tree = __webpack_require__(7569);
// EXTERNAL MODULE: ./build/tree/tree.js
var tree = __webpack_require__(2581);
// EXTERNAL MODULE: ./build/project/file-facts.js + 28 modules
var file_facts = __webpack_require__(7826);
// EXTERNAL MODULE: ./build/tree/lines.js
var lines = __webpack_require__(6238);
// EXTERNAL MODULE: ./build/generate/accessors.js + 1 modules
var accessors = __webpack_require__(994);
// EXTERNAL MODULE: ./build/generate/bundle.js
var generate_bundle = __webpack_require__(3892);
// EXTERNAL MODULE: ./build/generate/distinct-names.js
var distinct_names = __webpack_require__(2809);
// EXTERNAL MODULE: ./build/generate/marker.js
var marker = __webpack_require__(6358);
// EXTERNAL MODULE: ./build/generate/outputs.js
var outputs = __webpack_require__(3856);
// EXTERNAL MODULE: ./build/generate/swift-file.js
var swift_file = __webpack_require__(2112);
// EXTERNAL MODULE: ./build/generate/swift-text.js
var swift_text = __webpack_require__(6609);
// EXTERNAL MODULE: ./build/generate/words.js
var words = __webpack_require__(5559);
;// CONCATENATED MODULE: ./build/generate/constants.js






/** An Objective-C header for an output that ends in `.h`, and else Swift. */
function constantsFile(output, constants, earlier) {
    const root = (0,outputs/* rootOf */.I)(output);
    const distinct = new Map(constants.map((each) => [JSON.stringify([each.scope, each.name, each.value]), each]));
    const claims = [...distinct].map(([identity, constant]) => ({ ...constant, identity }));
    if (output.output.endsWith('.h'))
        return objectiveCHeader(root, claims, earlier);
    const members = claims.map(({ value, ...claim }) => {
        const literal = typeof value === 'string' ? (0,swift_text/* swiftLiteral */.ND)(value) : String(value);
        return { ...claim, literal, doc: [], keyword: 'let', definition: ` = ${literal}` };
    });
    const { access, nonisolated } = output;
    return (0,swift_file/* swiftFile */.S)({ root, access, nonisolated, imports: [], members, reserved: [], helpers: [] }, earlier);
}
function objectiveCHeader(prefix, constants, earlier) {
    const claims = constants.map(({ scope, name, value, identity }) => ({
        scope: [],
        name: prefix +
            (0,words/* upperCamel */.Jl)([...scope, name].flatMap((text) => ((0,words/* wordsOf */.Z9)(text).length > 0 ? (0,words/* wordsOf */.Z9)(text) : 'Unnamed'))),
        identity,
        value,
        literal: typeof value === 'string' ? cLiteral(value) : String(value),
    }));
    const lines = (0,distinct_names/* withDistinctNames */.L)(claims, earlier).map(({ name, value, literal }) => typeof value === 'string'
        ? `static NSString * const ${name} = @${literal};`
        : `static const NSInteger ${name} = ${literal};`);
    return `${[marker/* HEADER */.E, '', '#import <Foundation/Foundation.h>', '', ...lines].join('\n').trimEnd()}\n`;
}
/** Two question marks may start a trigraph. An octal escape, unlike a hexadecimal one, has a fixed length. */
function cLiteral(text) {
    const octal = (character) => Array.from(Buffer.from(character), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
    return `"${text.replace(/["\\]|(?<=\?)\?/g, '\\$&').replace(swift_text/* UNSAFE */.Pk, octal)}"`;
}

;// CONCATENATED MODULE: ./build/generate/isolation.js

const NONISOLATED = /^ *(\w+ )?nonisolated (static|private) /m;
/**
 * Whether the members are `nonisolated`, so that an actor can read them where the main actor is the default.
 * `saved` is the file that is there, and `bundle` the expression for the bundle of the tables.
 */
function isNonisolated(project, output, saved, bundle = '') {
    if (output.nonisolated !== undefined)
        return output.nonisolated;
    if (saved.trim() !== '')
        return NONISOLATED.test(saved);
    // The app's own code is isolated there, and so is `Bundle.module`. Nonisolated code could not call either.
    const callsIsolated = bundle.includes('Bundle.module') || ['bundle', 'lookup', 'locale'].some((key) => key in output);
    return (!callsIsolated &&
        (0,generate_bundle/* homesOf */.Y)(output.output, project).some(({ settings }) => settings.get('SWIFT_DEFAULT_ACTOR_ISOLATION')?.value === 'MainActor'));
}

// EXTERNAL MODULE: ./build/formats/interface/reader.js
var reader = __webpack_require__(9056);
;// CONCATENATED MODULE: ./build/generate/resource-names.js


const ASSET_GROUPS = {
    image: 'Image',
    symbol: 'Image',
    file: 'Image',
    color: 'Color',
    data: 'Data',
    icon: 'Icon',
};
const NAMING_ATTRIBUTE = /\s(?:storyboardIdentifier|reuseIdentifier|identifier|tag)="/g;
/** The elements whose `identifier` code asks for. AppKit reuses views by theirs. */
const IDENTIFIED_GROUPS = new Map([
    ['segue', 'Segue'],
    ['tableCellView', 'Reuse'],
    ['tableRowView', 'Reuse'],
]);
function constantOfAsset({ name, kind, path }) {
    const parts = name.split('/');
    // Only a PNG file is found without its extension.
    const extension = kind === 'file' ? external_node_path_.posix.extname(path).replace(/^\.png$/, '') : '';
    return {
        scope: [ASSET_GROUPS[kind], ...parts.slice(0, -1)],
        name: parts.at(-1) ?? '',
        value: name + extension,
    };
}
/** Scenes and tags mean something only in their own file. Segues and cells keep their names when they move. */
function constantsOfInterface({ path, text }) {
    const { name: file, ext } = external_node_path_.posix.parse(path.normalize().replace(/~i(pad|phone)(?=\.\w+$)/, ''));
    const named = (scope, value) => value ? [{ scope, name: value, value }] : [];
    const outlets = new Map((0,reader/* tagsMatching */.$S)(text, /<outlet /g)
        .reverse()
        .map((outlet) => [valueIn(outlet, 'destination'), valueIn(outlet, 'property')]));
    return [
        ...named([ext === '.xib' ? 'Nib' : 'Storyboard'], file),
        ...(0,reader/* tagsMatching */.$S)(text, NAMING_ATTRIBUTE).flatMap((element) => {
            const group = IDENTIFIED_GROUPS.get(element.name);
            const tag = valueIn(element, 'tag') ?? '';
            const label = valueIn(element, 'userLabel') ??
                outlets.get(valueIn(element, 'id') ?? '') ??
                valueIn(element, 'title') ??
                `${element.name} ${tag}`;
            return [
                ...named(['Scene', file], valueIn(element, 'storyboardIdentifier')),
                ...named(['Reuse'], valueIn(element, 'reuseIdentifier')),
                ...(group ? named([group], valueIn(element, 'identifier')) : []),
                ...(/^-?\d{1,15}$/.test(tag) ? [{ scope: ['Tag', file], name: label, value: Number(tag) }] : []),
            ];
        }),
    ];
}
function valueIn(element, attribute) {
    return element.attribute(attribute)?.value || undefined;
}

// EXTERNAL MODULE: ./build/generate/tables.js
var generate_tables = __webpack_require__(2353);
;// CONCATENATED MODULE: ./build/generate/code.js









/** The text of one output. It keeps the names that the text `named` gives out, and the form of the text `saved`. */
function codeOf({ project, isArgument }, output, { named, saved }) {
    const constants = (settings, all) => constantsFile({ ...settings, nonisolated: isNonisolated(project, output, saved) }, all, named);
    const filesOfKind = (kind) => project.files.filter(({ path }) => (0,file_facts/* kindOf */.I)(path) === kind);
    switch (output.kind) {
        case 'assets': {
            const { resources } = (0,generate_bundle/* chooseBundle */.W)(project, output, project.assets, ({ path }) => [path]);
            const isUsed = (group) => resources.some(({ path }) => path.startsWith(group.path.replace(/[^/]*$/, '')));
            assertReadable(filesOfKind('asset-group').filter((group) => group.faults.length > 0 && isUsed(group)));
            return constants(output, resources.map(constantOfAsset));
        }
        case 'identifiers': {
            const { resources } = (0,generate_bundle/* chooseBundle */.W)(project, output, filesOfKind('interface'), ({ path }) => [path]);
            assertReadable(resources);
            return constants(output, resources.flatMap(constantsOfInterface));
        }
        default: {
            const { tables, bundle } = (0,generate_tables/* tablesFor */.r)(project, output);
            const paths = new Set(tables.flatMap(({ sourceFiles }) => sourceFiles.map(({ path }) => path)));
            assertReadable(project.files.filter(({ path }) => paths.has(path)));
            const nonisolated = isNonisolated(project, output, saved, bundle);
            return (0,accessors/* accessorsFile */.bv)({ ...output, nonisolated }, { tables, bundle, isArgument }, named);
        }
    }
}
/** Code made from half a file would drop names without a word. */
function assertReadable(files) {
    for (const { path, text, faults } of files) {
        const fault = faults.find(({ isHarmless }) => !isHarmless);
        if (fault)
            throw new cannot_run/* CannotRun */.z(`${path}:${new lines/* Lines */.q(text).positionOf(fault.offset).line}: ${fault.cause.replace(/\.$/, '')}`);
    }
}

// EXTERNAL MODULE: ./build/generate/edition.js
var edition = __webpack_require__(5036);
;// CONCATENATED MODULE: ./build/generate/plan.js
// Plans one generated file: typed accessors or constants, written anew only when their inputs have changed.










/**
 * What `locguard generate` would write for the configuration, relative to the checked folder. A file that is up
 * to date has the same bytes before and after. Throws `CannotRun` when one of them cannot be generated.
 */
async function planGenerated(opened) {
    const changes = [];
    for (const output of (0,outputs/* outputsOf */.Y)(opened.config))
        changes.push(await planOutput(opened, output, readEarlier(opened.options.path, output.output)));
    return changes;
}
/** `before` is the file that is there now. */
async function planOutput(opened, output, before) {
    const path = output.output;
    const saved = before ? (await (0,decode/* decode */.D)(before)).text : '';
    if (saved.trim() !== '' && !(0,marker/* isGenerated */.U)(saved))
        throw new cannot_run/* CannotRun */.z(`${path} was not generated by locguard, so it is left alone. Move it, or choose another output`);
    // Git and editors change line ends and the space before them, which makes no code stale.
    const earlier = `${saved
        .trimEnd()
        .split(/\r\n?|\n/)
        .map((line) => line.trimEnd())
        .join('\n')}\n`;
    // Every machine has its own copy of a file that git ignores, and they must all agree on the names.
    const named = opened.tree.paths.includes(path) ? earlier : '';
    const current = await (0,edition/* currentEdition */.ug)(opened);
    const code = attempt(() => codeOf(current, output, { named, saved }));
    if (before && code === earlier)
        return { path, before, after: before, edition: current };
    if (before) {
        const first = await (0,edition/* firstEdition */.hi)(opened);
        if (attempt(() => codeOf(first, output, { named, saved })) === earlier)
            return { path, before, after: before, edition: first };
    }
    if (code instanceof cannot_run/* CannotRun */.z)
        throw code;
    const after = Buffer.from(saved.includes('\r\n') ? code.replaceAll('\n', '\r\n') : code);
    return { path, before, after, edition: current };
}
function attempt(generate) {
    try {
        return generate();
    }
    catch (error) {
        if (error instanceof cannot_run/* CannotRun */.z)
            return error;
        throw error;
    }
}
function readEarlier(folder, path) {
    try {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(folder, path)) ? (0,disk_tree/* readInside */.xO)(folder, path) : undefined;
    }
    catch (error) {
        throw new cannot_run/* CannotRun */.z(`cannot read ${path}: ${(0,tree/* causeOf */.rl)(error)}`);
    }
}


/***/ }),

/***/ 7937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ sourceTextOf)
/* harmony export */ });
/* harmony import */ var _formats_table_content_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3509);
/* harmony import */ var _formats_text_argument_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(961);
/* harmony import */ var _formats_text_forms_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7432);
/* harmony import */ var _formats_text_specifiers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6502);
/* harmony import */ var _edition_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5036);





/** It reads as a specifier by accident, and no text has it. */
const MASK = ' -+ @';
const ONE_VARIABLE = /^%(\d+\$)?#@[^@]*@$/;
function sourceTextOf(table, key, isArgument) {
    const entry = table.sourceEntries.get(key);
    const value = withWideVariablesMasked((entry && (0,_formats_table_content_js__WEBPACK_IMPORTED_MODULE_3__/* .valueOf */ .RP)(entry)) ?? key);
    // Translations follow a key such as `replies %lld`, even where the source text leaves the number out.
    const found = [...(0,_formats_text_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsWhere */ .kK)(value, isArgument), ...(0,_formats_text_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsWhere */ .kK)(key, isArgument)].filter(({ position }) => position <= _formats_text_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_POSITION */ .j9);
    const count = Math.max(0, ...found.map(({ position }) => position));
    const names = count === 0 ? [] : table.sourceFiles.flatMap((file) => (0,_formats_text_argument_names_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentNamesIn */ .Tp)(file.commentOf(key)));
    const forms = (0,_formats_text_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .formsOf */ .XP)(value);
    // Taken for `%arg`, it has no type, and leaves no text to fall back on.
    const hasFalseArg = forms.some(({ text, specifiers }) => specifiers.some((each) => (0,_edition_js__WEBPACK_IMPORTED_MODULE_2__/* .isFalseArg */ .c$)(each, text) && isArgument(each, text)));
    return {
        arguments: Array.from({ length: count }, (_, index) => {
            const readers = found.filter(({ position }) => position === index + 1);
            const typed = readers.find((each) => each.class && !(hasFalseArg && each.conversion === 'a'));
            return {
                class: typed?.class,
                conversion: typed?.conversion ?? '',
                name: names[index] || readers.find((each) => each.name)?.name,
            };
        }),
        forms: forms
            .filter(({ text }) => !ONE_VARIABLE.test(text))
            .map(({ path, text }) => path.length === 0 ? text : `${path.map(({ name }) => name).join(', ')}: ${text}`)
            .map((text) => text.replaceAll(MASK, '#@')),
        // Git may check a text of several lines out with CRLF, and the code must be the same there.
        fallback: hasFalseArg ? '' : fallbackOf(value, forms, isArgument).replaceAll('\r\n', '\n'),
    };
}
/** `%1#@count@` gives an accessor no argument: committed files have it so, and their callers format the text. */
function withWideVariablesMasked(value) {
    if (typeof value === 'string' || value.kind !== 'template')
        return value;
    return { ...value, format: value.format.replace(/(?<=%(?:\d+\$)?[-+\d.hlqLztj]+)#@/g, MASK) };
}
function fallbackOf(value, forms, isArgument) {
    if (typeof value === 'string' &&
        forms[0]?.specifiers.every(({ name, conversion }) => !name && conversion !== 'arg'))
        return value;
    const flat = flattened(forms, isArgument, undefined);
    // A format that skips a position reads the wrong arguments after it.
    return flat !== undefined && (0,_formats_text_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsOf */ .aX)(flat).every(({ position }, index) => position === index + 1)
        ? flat
        : '';
}
/** The most general form, with its variables filled in and every specifier numbered. */
function flattened(forms, isArgument, parent, variable) {
    const options = forms.filter((form) => form.parent === parent && (!parent || form.path[parent.path.length]?.name === variable));
    const generality = ({ path }) => path.filter(({ name }) => name === 'other').length;
    const form = options.sort((a, b) => generality(a) - generality(b)).at(-1);
    if (!form)
        return undefined;
    let [text, end] = ['', 0];
    for (const specifier of form.specifiers) {
        const { position, length, conversion, start, name } = specifier;
        if (!isArgument(specifier, form.text) || conversion === '*' || !specifier.class)
            return undefined;
        const flags = /^%(?:\d+\$)?(?:\(.*\))?([-+#\d.]*)/.exec(specifier.text)?.[1] ?? '';
        const filling = (0,_formats_text_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(specifier)
            ? flattened(forms, isArgument, form, name)
            : `%${position}$${flags}${length}${conversion}`;
        if (filling === undefined)
            return undefined;
        text += form.text.slice(end, start) + filling;
        end = specifier.end;
    }
    return text + form.text.slice(end);
}


/***/ }),

/***/ 2112:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ swiftFile),
/* harmony export */   s: () => (/* binding */ argumentLabel)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9229);
/* harmony import */ var _distinct_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2809);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6358);
/* harmony import */ var _swift_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6609);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5559);





const KEYWORDS = new Set(('any as associatedtype async await borrowing break case catch class consuming continue default defer do each ' +
    'else enum extension fallthrough false fileprivate for func guard if import in inout internal is let nil ' +
    'nonisolated open operator package precedencegroup private protocol public repeat rethrows return some ' +
    'static struct super switch throw throws true try typealias var where while').split(' '));
/** After a dot, these keep their own meaning even in backticks. */
const UNUSABLE = ['self', 'init', 'deinit', 'subscript', 'Self', 'Type', 'Protocol', 'Any'];
const TOOL_DIRECTIVES = [
    '// swiftlint:disable all',
    '// swiftformat:disable all',
    '// swift-format-ignore-file',
];
const INDENT = '  ';
/** `earlier` is the text of the file that it replaces. */
function swiftFile({ root, access, nonisolated, imports, members, reserved, helpers }, earlier) {
    const taken = new Set([...UNUSABLE, ...reserved]);
    const typeNames = new Map();
    const claims = members.map((member) => ({
        ...member,
        scope: member.scope.map((text) => (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(typeNames, text, () => typeName(text, taken))),
        name: memberName(member.name, taken),
    }));
    const modifier = access === undefined || access === 'internal' ? '' : `${access} `;
    const isolation = nonisolated ? 'nonisolated ' : '';
    const sections = [
        [_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER */ .E, ...TOOL_DIRECTIVES],
        (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(imports).map((module) => `import ${module}`),
        enumLines(root, (0,_distinct_names_js__WEBPACK_IMPORTED_MODULE_0__/* .withDistinctNames */ .L)(claims, earlier), 0, { type: modifier, member: modifier + isolation }),
        ...helpers.map((helper) => [helper.replace(/^(?=private (var|func) )/, isolation)]),
    ];
    return sections
        .filter((lines) => lines.length > 0)
        .map((lines) => `${lines.join('\n')}\n`)
        .join('\n');
}
/** Nothing when the text has no letter or digit. */
function argumentLabel(text) {
    const label = (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .lowerCamel */ .qu)((0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(text));
    return ['inout', 'var', 'let', ...UNUSABLE].includes(label) ? `${label}_` : label || undefined;
}
/** A type's name starts with a capital or ends in an underscore, so it is never a member's. */
function typeName(text, taken) {
    const name = (0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .upperCamel */ .Jl)((0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(text)) || 'Unnamed';
    return untaken(/^\p{Changes_When_Lowercased}/u.test(name) ? name : `${name}_`, taken);
}
function memberName(text, taken) {
    return untaken((0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .lowerCamel */ .qu)((0,_words_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(text)) || 'unnamed', taken);
}
function untaken(name, taken) {
    return taken.has(name) ? untaken(`${name}_`, taken) : name;
}
function enumLines(name, members, depth, modifiers) {
    const indent = INDENT.repeat(depth);
    const byScope = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(members, ({ scope }) => scope[depth] ?? '');
    const blocks = [...byScope.keys()].sort().map((inner) => {
        const group = byScope.get(inner) ?? [];
        if (inner !== '')
            return enumLines(inner, group, depth + 1, modifiers);
        return group
            .flatMap((member) => memberLines(member, modifiers.member))
            .map((line) => indent + INDENT + line);
    });
    const body = blocks.flatMap((block, index) => (index === 0 ? block : ['', ...block]));
    return [`${indent}${modifiers.type}enum ${name} {`, ...body, `${indent}}`];
}
function memberLines({ doc, keyword, name, definition }, modifier) {
    const spelled = KEYWORDS.has(name) ? `\`${name}\`` : name;
    return [...(0,_swift_text_js__WEBPACK_IMPORTED_MODULE_1__/* .docComment */ .sm)(doc), `${modifier}static ${keyword} ${spelled}${definition}`];
}


/***/ }),

/***/ 6609:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ escaped),
/* harmony export */   ND: () => (/* binding */ swiftLiteral),
/* harmony export */   Pk: () => (/* binding */ UNSAFE),
/* harmony export */   sm: () => (/* binding */ docComment)
/* harmony export */ });
/** What a compiler refuses, takes for a line's end, or lets reorder the code on screen. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF\uFFFE\uFFFF]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const MARKUP = /[\\`*[<]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+#>=~|]|(?<=^\d+)[.)](?= |$)/gu;
/** The text as it is written between the quotes of a Swift literal. */
function escaped(text) {
    return spelledOut(text.replace(/["\\]/g, '\\$&'));
}
function swiftLiteral(text) {
    return `"${escaped(text)}"`;
}
/** Doc comments are Markdown, in which the text must not become a list, a link or a `- Parameter`. */
function docComment(paragraphs) {
    return paragraphs
        .map((paragraph) => paragraph.trim())
        .filter(Boolean)
        .join('\n\n')
        .split(/\r\n?|\n/)
        .map((line) => `/// ${spelledOut(line.trim().replace(MARKUP, '\\$&'))}`.trimEnd())
        .filter((line, index) => index > 0 || line !== '///');
}
function spelledOut(text) {
    return text.replace(UNSAFE, (character) => {
        // Half of a surrogate pair has no spelling in Swift.
        const code = /\p{Cs}/u.test(character) ? 0xfffd : character.charCodeAt(0);
        return SHORT_ESCAPES[character] ?? `\\u{${code.toString(16).toUpperCase()}}`;
    });
}


/***/ }),

/***/ 2353:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ tablesFor)
/* harmony export */ });
/* harmony import */ var _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6777);
/* harmony import */ var _common_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2910);
/* harmony import */ var _project_targets_descriptions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1872);
/* harmony import */ var _accessors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(994);
/* harmony import */ var _bundle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3892);
/* harmony import */ var _swift_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6609);






/** The tables of one output, and the Swift expression for their bundle. */
function tablesFor(project, output) {
    const { output: path, tables: names } = output;
    const unknown = names?.find((name) => project.tables.every((table) => table.name !== name));
    if (unknown !== undefined) {
        const nearest = (0,_common_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearestTo */ .kD)(unknown, project.tables.map(({ name }) => name), Infinity);
        throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z(`found no table "${unknown}" for ${path}${nearest ? `. The nearest is "${nearest}"` : ''}`);
    }
    const wanted = project.tables.filter(({ name, reader }) => names?.includes(name) ?? reader === 'code');
    const chosen = (0,_bundle_js__WEBPACK_IMPORTED_MODULE_3__/* .chooseBundle */ .W)(project, output, wanted, ({ files }) => files.map((file) => file.path));
    const { resources: tables, holder, stranger } = chosen;
    if (tables.length === 0)
        throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z(`found no tables for ${path}${names ? '' : leftToTheSystem(project)}`);
    const elsewhere = names?.find((name) => tables.every((table) => table.name !== name));
    if (elsewhere !== undefined)
        throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z(`the table "${elsewhere}" is in another bundle or folder than ${path} reads. Give it an output of its own, or set "input"`);
    if (holder && stranger && !output.bundle && !output.lookup)
        throw new _common_cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z(`${path} is in ${stranger.name}, but the tables are in ${holder.name}. Move it there, or set "bundle"`);
    return { tables, bundle: output.bundle?.trim() ?? expressionFor(chosen) };
}
/** Names a table that code may read too, though it is taken for the system's. */
function leftToTheSystem({ tables }) {
    const table = tables.find(({ reader }) => reader === 'interface') ?? tables.find(({ reader }) => reader !== 'code');
    if (!table)
        return '';
    const reason = table.reader === 'interface' ? 'the table of a storyboard or xib' : 'a table that the system reads';
    return `. "${table.name}" was left out as ${reason}. To include it, set "tables: [${table.name}]" on the output in .locguard.yml`;
}
function expressionFor({ holder, nested: folder, resources }) {
    const outer = outerBundleOf(holder);
    const nested = folder ?? holder?.pod?.bundleOf.get(resources[0]?.files[0]?.path ?? '');
    if (nested === undefined)
        return outer;
    return `${outer}.url(forResource: ${(0,_swift_text_js__WEBPACK_IMPORTED_MODULE_4__/* .swiftLiteral */ .ND)(nested)}, withExtension: "bundle").flatMap(Bundle.init(url:)) ?? ${outer}`;
}
function outerBundleOf(holder) {
    if (!holder)
        return 'Bundle.main';
    const { kind, declaredIn, pod } = holder;
    // Tuist makes a `Bundle.module` for its static targets.
    if (kind === 'package' || (declaredIn.endsWith('.swift') && !(0,_project_targets_descriptions_js__WEBPACK_IMPORTED_MODULE_1__/* .isDescription */ .Z)(declaredIn)))
        return 'Bundle.module';
    return kind === 'framework' || kind === 'tests' || pod ? _accessors_js__WEBPACK_IMPORTED_MODULE_2__/* .BUNDLE_OF_CODE */ .hS : 'Bundle.main';
}


/***/ }),

/***/ 5559:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jl: () => (/* binding */ upperCamel),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   qu: () => (/* binding */ lowerCamel)
/* harmony export */ });
// Users' code depends on these names. A change here renames accessors, and so breaks their builds.
const INVISIBLE = /['’\p{Default_Ignorable_Code_Point}]/gu;
const WORD = /(?:(?=\p{XID_Start})\p{L}|\p{Nd})(?:(?=\p{XID_Continue})[\p{L}\p{M}\p{Nd}])*/gu;
/** The runs of letters and digits, in any script. A text in capitals alone has no case worth keeping. */
function wordsOf(text) {
    const plain = text.normalize('NFKC').replace(INVISIBLE, '');
    return (/\p{Ll}/u.test(plain) ? plain : plain.toLowerCase()).match(WORD) ?? [];
}
/** `URLSession` gives `urlSession`, and `2 fa` gives `_2Fa`. */
function lowerCamel([first = '', ...rest]) {
    const lowered = first.replace(/^\p{Lu}+(?=s?(?!\p{Ll}))|^[\p{Lu}\p{Lt}]/u, (capitals) => capitals.toLowerCase());
    return joined([lowered, ...rest.map(capitalized)]);
}
function upperCamel(words) {
    return joined(words.map(capitalized));
}
function capitalized(word) {
    return word.replace(/^./u, (first) => first.toUpperCase());
}
/** An underscore stands where no capital can show that a word starts. */
function joined(words) {
    return words
        .reduce((name, word) => {
        const isApart = /^\p{Nd}/u.test(word) ? /^$|\p{Nd}$/u.test(name) : name !== '' && !/^\p{Lu}/u.test(word);
        return isApart ? `${name}_${word}` : name + word;
    }, '')
        .normalize('NFC');
}


/***/ })

};
