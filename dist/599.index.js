export const id = 599;
export const ids = [599];
export const modules = {

/***/ 3599:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/project/nearest.js
var project_nearest = __webpack_require__(7916);
// EXTERNAL MODULE: ./build/tree/lines.js
var lines = __webpack_require__(6238);
// EXTERNAL MODULE: ./build/check/cannot-run.js
var cannot_run = __webpack_require__(6380);
// EXTERNAL MODULE: ./build/formats/language.js
var language = __webpack_require__(6897);
// EXTERNAL MODULE: ./build/rules/index.js + 4 modules
var rules = __webpack_require__(603);
;// CONCATENATED MODULE: ./build/check/config-schema.js



const config_schema_text = dist/* pipe */.FsL(dist/* string */.YjP('expected text'), dist/* minLength */.BpQ(1, 'expected some text'));
const wholeNumber = (least) => {
    const message = `expected a whole number from ${least}`;
    return dist/* pipe */.FsL(dist/* number */.aig(message), dist/* integer */.ndf(message), dist/* minValue */.Wwf(least, message));
};
const severity = dist/* picklist */.KIO(['error', 'warning', 'notice', 'off'], 'expected error, warning, notice or off');
const rulesSchema = dist/* strictObject */.rej(Object.fromEntries(rules/* RULES */.y.map(({ name, summary }) => [name, dist/* optional */.lqM(dist/* pipe */.FsL(severity, dist/* description */.h_(summary)))])), 'expected rule names with their severities');
const functionSchema = dist/* strictObject */.rej({
    name: dist/* pipe */.FsL(config_schema_text, dist/* description */.h_('As it is called, such as translate or Strings.get.')),
    key: dist/* optional */.lqM(dist/* pipe */.FsL(dist/* union */.KCZ([wholeNumber(0), config_schema_text], 'expected a position from 0, or a label'), dist/* description */.h_("The key's position from 0, its label, or self for the receiver. The default is 0."))),
    table: dist/* optional */.lqM(dist/* pipe */.FsL(config_schema_text, dist/* description */.h_('The table that it reads. The default is Localizable.'))),
}, 'expected a name, with a key and a table if needed');
function listOf(item, description) {
    // A list whose items are all commented out reads as null.
    return dist/* nullish */.cl6(dist/* pipe */.FsL(dist/* array */.YOg(item, 'expected a list, such as ["a", "b"]'), dist/* description */.h_(description)));
}
/** The one definition of `.locguard.yml`. The JSON Schema for editors is generated from it. */
const configSchema = dist/* strictObject */.rej({
    'source-language': dist/* nullish */.cl6(dist/* pipe */.FsL(dist/* string */.YjP('expected a language code, such as en'), dist/* regex */.yGV(language/* LANGUAGE_CODE */.$z, 'expected a language code, such as en'), dist/* description */.h_('The language that the app is written in. Detected when absent.'))),
    exclude: listOf(config_schema_text, 'Globs of files and folders to leave out, beside the defaults.'),
    rules: dist/* nullish */.cl6(dist/* pipe */.FsL(rulesSchema, dist/* description */.h_('The severity of each rule.'))),
    'ignore-keys': listOf(config_schema_text, 'Keys never to report. * stands for any text.'),
    functions: listOf(functionSchema, 'Lookups that are defined outside the checked folder.'),
    patterns: listOf(config_schema_text, 'Regular expressions whose last group is a key. A last resort.'),
    'max-key-length': dist/* optional */.lqM(dist/* pipe */.FsL(wholeNumber(1), dist/* description */.h_('Turns on the long-key rule.'))),
}, 'expected settings, such as "source-language: en"');

;// CONCATENATED MODULE: ./build/check/config-parser.js






const KNOWN_KEYS = {
    '': configSchema.entries,
    rules: rulesSchema.entries,
    functions: functionSchema.entries,
};
/** `name` is the file as the user would name it. */
function parseConfig(decoded, name) {
    const text = decoded.text.replace(/\r(?!\n)/g, '\n');
    const document = (0,yaml_dist/* parseDocument */.Tp)(text, { prettyErrors: false, logLevel: 'silent' });
    const faultAt = (offset, cause) => new cannot_run/* CannotRun */.z(`${name}:${new lines/* Lines */.q(text).positionOf(offset).line}: ${cause}`);
    // A guessed code page would change keys and paths without a word.
    if (decoded.firstLegacyOffset !== undefined)
        throw faultAt(decoded.firstLegacyOffset, 'not valid UTF-8: save the file as UTF-8');
    const [syntaxError] = document.errors;
    const oddSpace = syntaxError && /(^ *|:)\u00A0/m.exec(text);
    if (oddSpace)
        throw faultAt(oddSpace.index, 'not valid YAML: a no-break space stands where a plain one belongs');
    if (syntaxError)
        throw faultAt(syntaxError.pos[0], `not valid YAML: ${syntaxError.message}`);
    let data;
    try {
        data = document.toJS() ?? {};
    }
    catch (error) {
        const alias = /(?<=^|[\s[,])\*\S/.exec(text);
        throw faultAt(alias?.index ?? 0, `not valid YAML: ${error.message}. Put a text that starts with * in quotes`);
    }
    if (Array.isArray(data))
        throw faultAt(0, 'expected settings, not a list');
    const result = dist/* safeParse */.xLC(configSchema, data);
    if (!result.success) {
        const issue = result.issues.find(isUnknownKey) ?? result.issues[0];
        const path = (issue.path ?? []).map(({ key }) => key);
        const cause = isUnknownKey(issue)
            ? unknownKey(path)
            : [path.join('.'), issue.message].filter(Boolean).join(': ');
        throw faultAt(offsetOf(document, path), cause);
    }
    for (const [index, pattern] of (result.output.patterns ?? []).entries()) {
        const fault = faultOfPattern(pattern);
        if (fault !== undefined)
            throw faultAt(offsetOf(document, ['patterns', index]), `patterns.${index}: ${fault}`);
    }
    return result.output;
}
function isUnknownKey({ expected }) {
    return expected === 'never';
}
function unknownKey(path) {
    const key = String(path.at(-1));
    const section = path.length > 1 ? String(path[0]) : '';
    const known = Object.keys(KNOWN_KEYS[section] ?? {});
    const nearest = (0,project_nearest/* nearestTo */.k)(key, known, Infinity) ?? '';
    return `unknown ${section === 'rules' ? 'rule' : 'key'} "${key}". The nearest known one is "${nearest}"`;
}
function faultOfPattern(pattern) {
    try {
        new RegExp(pattern);
    }
    catch (error) {
        return error.message;
    }
    // The empty alternative always matches, which shows how many groups there are.
    return new RegExp(`${pattern}|`).exec('')?.length === 1
        ? 'it needs a group in parentheses, for the key'
        : undefined;
}
/** Where the path's key or item stands, or else its nearest parent. */
function offsetOf(document, path) {
    if (path.length === 0)
        return 0;
    const parent = document.getIn(path.slice(0, -1), true);
    const node = (0,yaml_dist/* isMap */.jh)(parent)
        ? parent.items.find(({ key }) => (0,yaml_dist/* isScalar */.jn)(key) && String(key.value) === path.at(-1))?.key
        : document.getIn(path, true);
    return ((0,yaml_dist/* isNode */.Ll)(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}


/***/ })

};
