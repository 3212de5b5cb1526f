#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 3339:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("module");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 8909:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(9154);
const { Command } = __nccwpck_require__(4348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(1135);
const { Help } = __nccwpck_require__(9754);
const { Option } = __nccwpck_require__(5240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 9154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 4348:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(9154);
const { CommanderError } = __nccwpck_require__(1135);
const { Help, stripColor } = __nccwpck_require__(9754);
const { Option, DualOptions } = __nccwpck_require__(5240);
const { suggestSimilar } = __nccwpck_require__(5030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 1135:
/***/ ((__unused_webpack_module, exports) => {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 9754:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { humanReadableArgName } = __nccwpck_require__(9154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 5240:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, exports) => {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ }),

/***/ 6380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ NothingToCheck),
/* harmony export */   z: () => (/* binding */ CannotRun)
/* harmony export */ });
/** A fault in the options, the configuration or the path, told in one line. There is no verdict. */
class CannotRun extends Error {
}
/** Neither sources nor tables were found, which must never count as a pass. */
class NothingToCheck extends CannotRun {
}


/***/ }),

/***/ 1169:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   We: () => (/* binding */ CONFIG_NAMES),
/* harmony export */   Xg: () => (/* binding */ readConfig),
/* harmony export */   Z9: () => (/* binding */ loadConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _tree_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6006);
/* harmony import */ var _tree_disk_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7569);
/* harmony import */ var _tree_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2581);
/* harmony import */ var _cannot_run_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6380);






const CONFIG_NAMES = ['.locguard.yml', '.locguard.yaml'];
async function loadConfig({ path, config }, sparse) {
    if (config !== undefined)
        return readConfig(config, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(config));
    const name = CONFIG_NAMES.find((each) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, each), { throwIfNoEntry: false }) ?? sparse?.has(each));
    if (name === undefined)
        return {};
    return readConfig((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name), () => (sparse?.has(name) ? sparse.read(name) : (0,_tree_disk_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .readInside */ .xO)(path, name)));
}
/** `name` is the file as the user would name it. */
async function readConfig(name, read) {
    let bytes;
    try {
        bytes = read();
    }
    catch (error) {
        throw new _cannot_run_js__WEBPACK_IMPORTED_MODULE_5__/* .CannotRun */ .z(`cannot read the configuration ${name}: ${(0,_tree_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error)}`);
    }
    const { parseConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(456), __nccwpck_require__.e(630)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8630));
    return parseConfig(await (0,_tree_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(bytes), name);
}


/***/ }),

/***/ 1069:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ findingOf),
/* harmony export */   h: () => (/* binding */ byPlace)
/* harmony export */ });
/* harmony import */ var _formats_key_order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8893);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4235);


function findingOf(found, locator) {
    const { place, message, key, table, suggestion, languages = [] } = found.problem;
    const lines = locator.linesOf(place.path);
    const { line, column } = lines.positionOf(place.start);
    return {
        rule: found.rule.name,
        severity: (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .severityOf */ .xJ)(found),
        file: place.path,
        line,
        column,
        message,
        key,
        table,
        languages,
        suggestion,
        sourceLine: lines.textOf(line),
        length: place.end - place.start,
    };
}
function byPlace(a, b) {
    return ((a.file === b.file ? 0 : (0,_formats_key_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byCodeUnit */ .X)(a.file, b.file)) ||
        a.line - b.line ||
        a.column - b.column ||
        (0,_formats_key_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byCodeUnit */ .X)(subjectOf(a), subjectOf(b)));
}
function subjectOf({ rule, table, key, languages }) {
    return JSON.stringify([rule, table, key, languages]);
}


/***/ }),

/***/ 1317:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ Locator)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9229);
/* harmony import */ var _tree_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6238);


/** Turns offsets into lines. Only the files that are asked about are ever split. */
class Locator {
    files;
    linesOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((path) => new _tree_lines_js__WEBPACK_IMPORTED_MODULE_1__/* .Lines */ .q(this.factsOf(path)?.text ?? ''));
    constructor(files) {
        this.files = new Map(files.map((file) => [file.path, file]));
    }
    factsOf(path) {
        return this.files.get(path);
    }
    locate({ path, start }) {
        const { line, column } = this.linesOf(path).positionOf(start);
        return { file: path, line, column };
    }
}


/***/ }),

/***/ 9131:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Zp: () => (/* binding */ assertFolder),
  U8: () => (/* binding */ openProject),
  rB: () => (/* binding */ openTree),
  yG: () => (/* binding */ openWithFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/formats/language.js
var formats_language = __nccwpck_require__(6897);
// EXTERNAL MODULE: ./build/project/file-facts.js + 29 modules
var file_facts = __nccwpck_require__(4371);
;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");
// EXTERNAL MODULE: ./build/project/lookups/request.js
var lookups_request = __nccwpck_require__(9935);
;// CONCATENATED MODULE: ./build/project/lookups/patterns.js


const TIME_LIMIT_SECONDS = 10;
const CONFIGURED = { name: 'the configured patterns', claim: 'understood' };
class SlowPatternError extends Error {
}
/** Finds keys with the user's own regular expressions, outside comments. The last group is the key. */
function requestsOfPatterns(patterns, files) {
    return patterns.flatMap((pattern) => {
        const regex = new RegExp(pattern, 'dgm');
        let path = '';
        const search = () => files.flatMap((file) => {
            path = file.path;
            return matchesIn(file, regex);
        });
        try {
            // Only a script's time limit can stop a pattern that backtracks without end.
            return (0,external_node_vm_namespaceObject.runInNewContext)('search()', { search }, { timeout: TIME_LIMIT_SECONDS * 1000 });
        }
        catch (error) {
            if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
            throw new SlowPatternError(`the pattern ${pattern} was stopped in ${path} after ${TIME_LIMIT_SECONDS} seconds: make it backtrack less`);
        }
    });
}
function matchesIn({ path, text, comments }, regex) {
    return Array.from(text.matchAll(regex)).flatMap((match) => {
        const [start = 0, end = 0] = match.indices?.at(-1) ?? [];
        if (start === end || comments.some((comment) => comment.start <= start && start < comment.end))
            return [];
        return (0,lookups_request/* plainRequest */.k1)({ path, start, end }, { text: text.slice(start, end), isPattern: false }, CONFIGURED);
    });
}

// EXTERNAL MODULE: ./build/tree/tree.js
var tree_tree = __nccwpck_require__(2581);
// EXTERNAL MODULE: ./build/project/assets/collect.js
var collect = __nccwpck_require__(4296);
;// CONCATENATED MODULE: ./build/project/assets/shelves.js


/** The kinds of lookup, which stand where a string's lookup has a table. */
const ASSET_SHELVES = ['image', 'color', 'data'];
function shelfNameOf(kind) {
    return kind === 'color' || kind === 'data' ? kind : 'image';
}
/** One shelf for the assets of one kind that belong to the same targets. */
function shelveAssets(assets, membership) {
    const placed = assets.map((asset) => ({
        asset,
        name: shelfNameOf(asset.kind),
        targets: membership.targetsOf(asset.path),
    }));
    const groups = [...(0,collections/* groupBy */.$z)(placed, ({ targets }) => targets).values()].flatMap((same) => [
        ...(0,collections/* groupBy */.$z)(same, ({ name }) => name).values(),
    ]);
    return groups.flatMap((group) => group.slice(0, 1).map(({ name, targets }) => ({
        name,
        targets,
        assets: group.map(({ asset }) => asset),
        keys: new Set(group.flatMap(({ asset }) => namesOf(asset))),
        isNested: false,
        holdsAssets: true,
    })));
}
function namesOf({ name, kind, path }) {
    return kind === 'file' ? [name, name + external_node_path_.posix.extname(path)] : [name];
}

// EXTERNAL MODULE: ./build/common/bisect.js
var bisect = __nccwpck_require__(1328);
// EXTERNAL MODULE: ./build/project/paths.js
var paths = __nccwpck_require__(1446);
;// CONCATENATED MODULE: ./build/project/bundles/build.js



/** These build what is under their folder in ways that are not read here. */
const OTHER_BUILD = /(^|\/)([^/]*\.podspec(\.json)?|project\.ya?ml|Project\.swift|project\.xcproj|BUILD(\.bazel|\.gn)?|BUCK|CMakeLists\.txt)$/;
/** A header is part of whatever imports it. */
const IMPORTED = /\.(h|pch)$/;
const COMPILED = /\.(swift|mm?)$/;
const LOCALIZABLE = /\.(strings|stringsdict|storyboard|xib)$/;
/** Which files the Xcode projects surely leave out. Where another tool may build a file, that is not sure. */
class Build {
    membership;
    projectFolders;
    paths;
    otherFolders = (0,collections/* lazily */.qy)(() => (0,collections/* flatMap */.qI)(this.paths, (path) => OTHER_BUILD.test(path) ? external_node_path_.posix.dirname(path).replace(/\/?[^/]*\.xcodeproj$/, '') || '.' : []));
    listed = (0,collections/* lazily */.qy)(() => new Set((0,collections/* flatMap */.qI)(this.membership.targets, ({ members }) => members.filter((each) => each.includes('.lproj')).map(folded))));
    listedTables = (0,collections/* lazily */.qy)(() => {
        // A synchronized folder's exceptions name all of a file's languages by a path that is not on the disk.
        const onDisk = new Set(this.paths.filter((path) => LOCALIZABLE.test(path)));
        const unlocalized = (0,collections/* flatMap */.qI)(this.membership.targets, ({ members }) => members.filter((each) => onDisk.has(each)).map(folded));
        return new Set([...this.listed(), ...unlocalized].map(withoutLanguage));
    });
    /** `projectFolders` hold an Xcode project that was read. */
    constructor(membership, projectFolders, paths) {
        this.membership = membership;
        this.projectFolders = projectFolders;
        this.paths = paths;
    }
    /** Whether no target has the file, in any language. */
    leavesOut = (0,collections/* memoized */.x)((path) => this.membership.targetsOf(path).length === 0 &&
        !IMPORTED.test(path) &&
        !this.listed().has(folded(external_node_path_.posix.dirname(path))) &&
        this.isOnlyXcodes(path));
    /** Whether the project lists the file in other languages or in none, and not in this one. */
    skipsLanguageOf(path) {
        if (!path.includes('.lproj/'))
            return false;
        const own = folded(path);
        return (this.listedTables().has(withoutLanguage(own)) &&
            !this.listed().has(own) &&
            !this.listed().has(external_node_path_.posix.dirname(own)) &&
            this.membership.targetsOf(external_node_path_.posix.dirname(external_node_path_.posix.dirname(path))).length === 0 &&
            this.isOnlyXcodes(path));
    }
    /** A project that lacks most of the sources around it is not how they are built. */
    isMostlyListed = (0,collections/* memoized */.x)((folder) => {
        const sources = this.paths.filter((path) => COMPILED.test(path) && (0,paths/* isInside */.FK)(path, folder));
        return sources.filter((path) => this.membership.targetsOf(path).length > 0).length * 2 >= sources.length;
    });
    isOnlyXcodes(path) {
        const holds = (folder) => (0,paths/* isInside */.FK)(path, folder);
        return (this.projectFolders.some((folder) => holds(folder) && this.isMostlyListed(folder)) &&
            !this.otherFolders().some(holds));
    }
}
/** A Mac's disk ignores letter case. */
function folded(path) {
    return path.normalize().toLowerCase();
}
function withoutLanguage(path) {
    return path.replace(/[^/]*\.lproj\//, '');
}

// EXTERNAL MODULE: ./build/project/bundles/membership.js
var bundles_membership = __nccwpck_require__(2890);
// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/project/symbols/arguments.js
var symbols_arguments = __nccwpck_require__(7660);
// EXTERNAL MODULE: ./build/project/symbols/name-index.js + 1 modules
var name_index = __nccwpck_require__(6826);
;// CONCATENATED MODULE: ./build/project/bundles/package-targets.js





const KINDS = { target: 'package', executableTarget: 'tool', testTarget: 'tests' };
const SOURCE_FOLDERS = ['Sources', 'Source', 'src', 'srcs'];
function isManifest({ path, text }) {
    return (/(^|\/)Package(@swift-[\d.]+)?\.swift$/.test(path) &&
        /swift-tools-version|PackageDescription|defaultLocalization/.test(text));
}
/** `foldersIn` lists the names of a folder's subfolders. */
function readManifests(files, foldersIn) {
    const index = new name_index/* NameIndex */.S(files);
    return files.map((file) => {
        const callsTo = (name) => index.referencesTo(name).filter((call) => call.file === file);
        const [language] = callsTo('Package').map((call) => textOf(call, 'defaultLocalization'));
        return {
            path: file.path,
            defaultLocalization: language,
            targets: targetsOf(file.path, callsTo, foldersIn),
        };
    });
}
function targetsOf(path, callsTo, foldersIn) {
    const root = external_node_path_.posix.dirname(path);
    // A dependency is written as `.target(name:)` too, so one name may have several calls.
    const declared = (0,collections/* groupBy */.$z)(Object.keys(KINDS).flatMap(callsTo), (call) => textOf(call, 'name'));
    // Where code computes the targets, the usual layout still shows them.
    const names = declared.has(undefined) ? foldersIn(external_node_path_.posix.join(root, 'Sources')) : [];
    for (const name of names)
        if (!declared.has(name))
            declared.set(name, []);
    // A package's only target may have its files right in `Sources`, and its only tests in `Tests`.
    const flatFolderOf = (isTests) => {
        const peers = [...declared.values()].filter((calls) => (kindOf(calls) === 'tests') === isTests);
        const present = peers.length === 1 ? foldersIn(root) : [];
        return (isTests ? ['Tests'] : SOURCE_FOLDERS).find((folder) => present.includes(folder));
    };
    return [...declared].flatMap(([name, calls]) => {
        if (name === undefined)
            return [];
        const listed = (label) => calls.flatMap((call) => namesIn((0,symbols_arguments/* argumentLabelled */.p)(call, label)));
        const kind = kindOf(calls);
        const parents = [...(kind === 'tests' ? ['Tests'] : []), ...SOURCE_FOLDERS];
        const usual = parents.find((folder) => foldersIn(external_node_path_.posix.join(root, folder)).includes(name));
        const [custom] = listed('path');
        const flat = (custom ?? usual) === undefined ? flatFolderOf(kind === 'tests') : undefined;
        const folder = external_node_path_.posix.join(root, custom ?? flat ?? `${usual ?? 'Sources'}/${name}`, '.');
        const placed = (paths) => paths.map((each) => external_node_path_.posix.join(folder, each, '.'));
        const products = callsTo('library').filter((call) => namesIn((0,symbols_arguments/* argumentLabelled */.p)(call, 'targets')).includes(name));
        return {
            name,
            kind,
            declaredIn: path,
            isFlat: flat !== undefined,
            members: [folder, ...placed(listed('resources'))],
            exceptions: placed(listed('exclude')),
            dependencies: listed('dependencies'),
            products: [name, ...products.flatMap((call) => textOf(call, 'name') ?? [])],
        };
    });
}
function kindOf(calls) {
    return KINDS[(calls.at(-1)?.name ?? 'target')];
}
function textOf(call, label) {
    return (0,syntax/* literalText */.bK)((0,symbols_arguments/* argumentLabelled */.p)(call, label));
}
/** The literals in `"a"`, `["a", .product(name: "b")]` and `[.process("c")]`. */
function namesIn(expression) {
    if (expression?.kind === 'list')
        return expression.elements.flatMap(namesIn);
    if (expression?.kind === 'operation')
        return expression.operands.flatMap(namesIn);
    const text = (0,syntax/* literalText */.bK)(expression?.kind === 'reference' ? expression.arguments?.[0]?.value : expression);
    return text === undefined ? [] : [text];
}

;// CONCATENATED MODULE: ./build/project/bundles/xcode-targets.js

/** It has nothing for `join` to resolve, which is slow for thousands of files. */
const PLAIN_PATH = /^\.(?:\/[^./][^/]*){1,99}$/;
/** `path` is that of the `project.pbxproj`. */
function xcodeTargets(path, { targets }) {
    const declaredIn = external_node_path_.posix.dirname(path);
    const folder = external_node_path_.posix.dirname(declaredIn);
    const prefix = folder === '.' ? '' : `${folder}/`;
    const placed = (paths) => paths.map((each) => (PLAIN_PATH.test(each) ? prefix + each.slice(2) : external_node_path_.posix.join(folder, each, '.')));
    return targets.map((target) => ({
        name: target.name,
        kind: xcode_targets_kindOf(target),
        declaredIn,
        members: placed(target.members),
        exceptions: placed(target.exceptions),
        dependencies: target.dependencies,
        products: target.products,
    }));
}
function xcode_targets_kindOf({ productType, isStatic }) {
    if (/^bundle\..*test/.test(productType))
        return 'tests';
    if (/application|extension|xpc-service/.test(productType))
        return 'app';
    if (productType === 'tool')
        return 'tool';
    return /^(framework|bundle)$/.test(productType) && !isStatic ? 'framework' : 'library';
}

;// CONCATENATED MODULE: ./build/project/bundles/layout.js









function readLayout(files, paths) {
    const projects = (0,collections/* flatMap */.qI)(files, ({ path, xcodeProject }) => (xcodeProject ? { path, xcodeProject } : []));
    const manifests = (0,collections/* flatMap */.qI)(files, ({ source }) => (source && isManifest(source) ? source : []));
    const packages = readManifests(manifests, (folder) => foldersIn(folder, paths));
    const declared = (path, language) => language === undefined
        ? []
        : [{ path, folder: external_node_path_.posix.dirname(path), language: (0,formats_language/* normalizeLanguage */.Op)(language) }];
    const membership = new bundles_membership/* Membership */.D([
        ...projects.flatMap(({ path, xcodeProject }) => xcodeTargets(path, xcodeProject)),
        ...packages.flatMap(({ targets }) => targets),
    ]);
    // A project that could not be read may hold any file.
    const isRead = projects.length === paths.filter((path) => (0,file_facts/* kindOf */.I)(path) === 'project').length;
    const withTargets = projects.filter(({ xcodeProject }) => isRead && xcodeProject.targets.length > 0);
    return {
        membership,
        build: new Build(membership, withTargets.map(({ path }) => external_node_path_.posix.dirname(external_node_path_.posix.dirname(path))), paths),
        languages: [
            ...projects.flatMap(({ path, xcodeProject }) => declared(external_node_path_.posix.dirname(path), xcodeProject.developmentRegion)),
            ...packages.flatMap(({ path, defaultLocalization }) => declared(path, defaultLocalization)),
        ],
        settings: projects.flatMap(({ xcodeProject }) => xcodeProject.settings),
        manifests,
    };
}
function foldersIn(folder, paths) {
    const prefix = folder === '.' ? '' : `${folder}/`;
    const inside = (0,bisect/* startingWith */.JM)(paths, prefix).filter((path) => path.includes('/', prefix.length));
    return (0,collections/* unique */.Am)(inside.map((path) => path.slice(prefix.length, path.indexOf('/', prefix.length))));
}

// EXTERNAL MODULE: ./build/project/tables/identifiers.js
var identifiers = __nccwpck_require__(5566);
// EXTERNAL MODULE: ./build/project/tables/table.js
var tables_table = __nccwpck_require__(2794);
// EXTERNAL MODULE: ./build/project/lookups/key.js
var lookups_key = __nccwpck_require__(4697);
// EXTERNAL MODULE: ./build/project/nearest.js
var nearest = __nccwpck_require__(7916);
// EXTERNAL MODULE: ./build/project/evidence/route.js
var evidence_route = __nccwpck_require__(1943);
;// CONCATENATED MODULE: ./build/project/evidence/thresholds.js
// Every number by which a record decides. They are fitted on real apps: see docs/accuracy.md before changing one.

/** "Nearly all are defined". */
const CONFIRMING = { defined: 6, share: 0.85 };
/** "Few are defined". A name that means a lookup takes more to refute. */
const REFUTING = {
    conventional: { names: 10, share: 0.2 },
    generated: { names: 1, share: 0.5 },
    probable: { names: 4, share: 0.4 },
    unexplained: { names: 1, share: 0.6 },
};
/** Where the code says nothing, this many keys, and this share of the defined ones, must have no other use. */
const WITNESSING = { keys: 2, share: 0.3 };
/** A shorter name, such as a language's code, equals other literals by chance. */
const WITNESS_LENGTH = 4;
/** In a record that decides nothing, a name's family only counts while the absent names are this few. */
const EXCEPTIONS = { names: 2, share: 0.25 };
/** Accessors under an unknown name are only sought when this share of the keys is not reached. */
const UNREACHED_FOR_ACCESSORS = 0.5;
/** A folder of assets is picked from by an unknown name when this many, and this share, are named nowhere. */
const PICKED_FROM = { assets: 8, share: 0.7 };
/** A member that nothing names is only taken to be uncalled when this many of its siblings, and this share, are named. */
const CALLED_SIBLINGS = { members: 4, share: 0.6 };
function hasFewAbsent(record) {
    return record.absent.size <= Math.max(EXCEPTIONS.names, (0,evidence_route/* sizeOf */.$d)(record) * EXCEPTIONS.share);
}
function verdictOf(claim, record) {
    if (claim === 'understood')
        return 'confirmed';
    const { defined, witnesses } = record;
    const names = (0,evidence_route/* sizeOf */.$d)(record);
    const share = defined.size / Math.max(names, 1);
    const isMirror = witnesses < Math.max(WITNESSING.keys, defined.size * WITNESSING.share);
    if (claim === 'unexplained' && isMirror)
        return 'refuted';
    if (names >= REFUTING[claim].names && share < REFUTING[claim].share)
        return 'refuted';
    return defined.size >= CONFIRMING.defined && share >= CONFIRMING.share ? 'confirmed' : 'undecided';
}

;// CONCATENATED MODULE: ./build/project/evidence/records.js






/** The routes that reach each defined name of each shelf. */
function routesByName(lookups, namesFitting) {
    const byShelf = new Map();
    for (const { key, searched, route } of lookups) {
        if (!key)
            continue;
        for (const shelf of searched) {
            const byName = (0,collections/* cached */.PO)(byShelf, shelf, () => new Map());
            for (const name of namesFitting(key, shelf))
                (0,collections/* cached */.PO)(byName, name, () => []).push(route);
        }
    }
    return byShelf;
}
function endOf({ anchor, wrapper }) {
    return wrapper ?? (anchor && (0,lookups_request/* idOf */.TH)(anchor));
}
/** Counts what the shelves say about all the lookups of a project. */
class Records {
    lookups;
    namesFitting;
    reached = (0,collections/* lazily */.qy)(() => routesByName(this.lookups, this.namesFitting));
    unreachedIn = (0,collections/* memoized */.x)((shelf) => {
        const reached = this.reached().get(shelf);
        const names = [...shelf.keys].filter((name) => !reached?.has(name));
        return {
            byKey: (0,collections/* lazily */.qy)(() => new nearest/* NearNames */.rX(names)),
            byAccessor: (0,collections/* lazily */.qy)(() => new nearest/* NearNames */.rX(names, lookups_key/* foldedName */.mw)),
        };
    });
    byEnd = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(this.lookups.filter(({ route }) => route.claim === 'probable'), endOf));
    familiesAt = (0,collections/* memoized */.x)((end) => {
        const own = end === undefined ? [] : (this.byEnd().get(end) ?? []);
        const { verdict, record } = this.weighed({ name: '', claim: 'probable' }, own);
        return new Set(verdict === 'confirmed' ? Array.from(record.defined, identifiers/* familyOf */.Ap) : []);
    });
    constructor(lookups, namesFitting) {
        this.lookups = lookups;
        this.namesFitting = namesFitting;
    }
    /** `own` are the lookups that take the route. */
    weighed(route, own) {
        const [defined, absent, witnesses] = [new Set(), new Set(), new Set()];
        const tentative = new Set();
        const tables = new Map();
        for (const { key, outcome, searched, isOnlyEvidence } of own) {
            if (key && outcome.kind === 'undetermined' && outcome.reason === 'tentative')
                tentative.add(key.text);
            if (!key || outcome.kind === 'undetermined' || defined.has(key.text))
                continue;
            const isListed = outcome.kind === 'defined' || (outcome.kind === 'missing' && outcome.hasEntry);
            if (isListed)
                defined.add(key.text);
            else if (!isOnlyEvidence)
                absent.add(key.text);
            for (const shelf of isListed ? searched : []) {
                const found = this.namesFitting(key, shelf);
                if (found.length > 0)
                    tables.set(shelf.name, (tables.get(shelf.name) ?? 0) + 1);
                if (route.claim === 'unexplained' && found.some((name) => this.isWitness(name, shelf, route)))
                    witnesses.add(key.text);
            }
        }
        for (const name of absent)
            if (defined.has(name))
                absent.delete(name);
        const record = { defined, absent, tentative, witnesses: witnesses.size };
        return {
            ...route,
            record,
            verdict: verdictOf(route.claim, record),
            tables: [...tables].sort((a, b) => b[1] - a[1]).map(([name]) => name),
        };
    }
    /**
     * Whether it is of one family with the names that end at the same lookup, by whatever route, where nearly all of
     * those are defined. Objects that are made in many places give many short routes.
     */
    hasKinAtEnd(lookup) {
        const family = (0,identifiers/* familyOf */.Ap)(lookup.key?.text ?? '');
        return family !== undefined && !lookup.route.affixes?.prefix && this.familiesAt(endOf(lookup)).has(family);
    }
    /** The name that nothing reaches, and that a slip in the written part of the key would explain. */
    unreachedNear(key, shelves, { affixes }) {
        const { prefix = '', suffix = '' } = affixes ?? {};
        const written = key.text.length - prefix.length - suffix.length;
        const nearestIn = (shelf) => {
            const { byKey, byAccessor } = this.unreachedIn(shelf);
            return (key.symbols ? byAccessor : byKey)().nearestTo(key.text, (0,nearest/* slipsIn */.D0)(written))?.name;
        };
        return (key.isPattern ? [] : shelves)
            .map(nearestIn)
            .find((name) => name?.startsWith(prefix) && name.endsWith(suffix));
    }
    isWitness(name, shelf, route) {
        const routes = this.reached().get(shelf)?.get(name) ?? [];
        return name.length >= WITNESS_LENGTH && routes.every((each) => each.name === route.name);
    }
}

;// CONCATENATED MODULE: ./build/project/evidence/weigh.js






const RANKS = { refuted: 0, undecided: 1, confirmed: 2 };
const MISSING = { kind: 'missing', hasEntry: false };
/**
 * The one stage that decides which absent names are faults. An app that ships mostly works, so its own tables show
 * which routes are real. `other` has the routes on the other side of a change: the better record of the two counts.
 */
function weigh(lookups, subject, other) {
    const records = new Records(lookups, subject.namesFitting);
    const routes = new Map();
    const weighed = (0,collections/* flatMap */.qI)([...(0,collections/* groupBy */.$z)(lookups, ({ route }) => (0,evidence_route/* idOfRoute */.cw)(route))], ([id, own]) => {
        const route = records.weighed(own[0].route, own);
        const verdicts = new Verdicts(own, route, other.get(id), records, subject);
        const isNoLookup = verdicts.isRefuted && isGuessed(route);
        if ((0,evidence_route/* sizeOf */.$d)(route.record) + route.record.tentative.size > 0 &&
            !(isNoLookup && route.record.witnesses === 0))
            routes.set(id, route);
        return isNoLookup
            ? []
            : own.filter((lookup) => verdicts.counts(lookup)).map((lookup) => verdicts.decide(lookup));
    });
    return { lookups: weighed, routes };
}
/** Whether the other side's records may turn a verdict here. */
function hasBetterRecord(other, own) {
    return [...other].some(([id, theirs]) => {
        const mine = own.get(id);
        if (theirs.verdict === 'refuted')
            return false;
        if (!mine)
            return isGuessed(theirs) || theirs.form !== undefined;
        const isLost = (name) => theirs.record.defined.has(name);
        return (RANKS[theirs.verdict] > RANKS[mine.verdict] ||
            [...mine.record.absent, ...mine.record.tentative].some(isLost));
    });
}
/** Only its record makes it a route at all. */
function isGuessed({ claim }) {
    return claim === 'unexplained' || claim === 'generated';
}
/** Decides about the absent names of one route. */
class Verdicts {
    own;
    route;
    earlier;
    records;
    subject;
    isRefuted;
    better;
    firstMisread;
    /** The names that some reading of the code may pass over, or expects to be absent. */
    tentative = (0,collections/* lazily */.qy)(() => new Set((0,collections/* flatMap */.qI)(this.own, ({ key, doubt }) => (key && doubt === 'tentative' ? key.text : []))));
    families = (0,collections/* lazily */.qy)(() => {
        const { affixes, isEnum, record } = this.route;
        const isTelling = hasFewAbsent(record) && (!affixes?.prefix || isEnum);
        return new Set(isTelling ? (0,collections/* flatMap */.qI)([...record.defined], (name) => (0,identifiers/* familyOf */.Ap)(name) ?? []) : []);
    });
    constructor(own, route, earlier, records, subject) {
        this.own = own;
        this.route = route;
        this.earlier = earlier;
        this.records = records;
        this.subject = subject;
        this.better = earlier && RANKS[earlier.verdict] > RANKS[route.verdict] ? earlier : route;
        this.isRefuted = this.better.verdict === 'refuted';
    }
    counts({ isOnlyEvidence, outcome, key }) {
        if (outcome.kind === 'unextracted' && outcome.isUntranslatedApp)
            return this.wasDefined(key);
        return !isOnlyEvidence;
    }
    decide(lookup) {
        const { key, outcome } = lookup;
        if (!key || outcome.kind === 'defined')
            return lookup;
        if (outcome.kind === 'undetermined')
            return outcome.reason === 'tentative' ? this.tentatively(lookup, key) : lookup;
        const wasDefined = this.wasDefined(key);
        if (this.isTrusted(lookup)) {
            // A change that takes a whole table away loses its prose too.
            const isLostText = wasDefined && outcome.kind === 'unextracted' && !lookup.hasDefaultText && !lookup.isImplicit;
            return isLostText ? { ...lookup, outcome: MISSING } : lookup;
        }
        if (this.isRefuted)
            return this.misread(lookup, key);
        if (this.tentative().has(key.text))
            return this.tentatively(lookup, key);
        if (!wasDefined && !this.showsFault(lookup, key))
            return lookup.hasStandIn && lookup.isInline
                ? { ...lookup, hasDefaultText: true }
                : this.undetermined(lookup, key, { reason: 'unproven' });
        if (outcome.kind !== 'missing')
            return lookup;
        const { tables } = this.better;
        return {
            ...lookup,
            tables: lookup.tables ?? (tables.length > 0 ? tables.slice(0, 1) : undefined),
            outcome: this.subject.isText?.(lookup, this.better)
                ? { kind: 'unextracted' }
                : { ...outcome, record: this.route.record },
        };
    }
    wasDefined(key) {
        return key !== undefined && this.earlier?.record.defined.has(key.text) === true;
    }
    isTrusted({ searched, tables = [] }) {
        // A table of a name that the project lacks, in a bundle that is not known, is another's.
        const isElsewhere = this.route.claim === 'conventional' && searched.length === 0 && !tables.includes(tables_table/* DEFAULT_TABLE */.x);
        return (0,evidence_route/* isEvident */.Q3)(this.route) && !this.isRefuted && !isElsewhere;
    }
    showsFault(lookup, key) {
        const { outcome, searched } = lookup;
        if (outcome.kind === 'missing' && outcome.hasEntry)
            return true;
        // Where one reading of a literal finds it, another that does not is the mistaken one.
        if (this.route.record.defined.has(key.text))
            return false;
        return (this.better.verdict === 'confirmed' ||
            this.families().has((0,identifiers/* familyOf */.Ap)(key.text) ?? '') ||
            (hasFewAbsent(this.route.record) && this.records.hasKinAtEnd(lookup)) ||
            this.records.unreachedNear(key, searched, this.route) !== undefined);
    }
    /** Only a slip in a key that is written out shows a fault. A change that removes the key is told of it. */
    tentatively(lookup, key) {
        const { literal, searched, hasDefaultText } = lookup;
        const isWrittenOut = literal !== undefined && literal.end - literal.start > key.text.length;
        const isSlip = isWrittenOut &&
            !hasDefaultText &&
            !this.isRefuted &&
            this.records.unreachedNear(key, searched, this.route) !== undefined;
        if (isSlip)
            return { ...lookup, outcome: MISSING };
        return this.wasDefined(key) && !this.isRefuted && !hasDefaultText
            ? { ...lookup, outcome: { kind: 'missing', hasEntry: false, isUnsure: true } }
            : this.undetermined(lookup, key, { reason: 'tentative' });
    }
    /** All the route's absent names share one notice. */
    misread(lookup, key) {
        const misread = this.undetermined(lookup, key, { reason: 'misread', record: this.route.record });
        this.firstMisread ??= misread;
        return { ...misread, call: this.firstMisread.call, literal: undefined, key: undefined };
    }
    undetermined(lookup, key, why) {
        const { anchor, searched } = lookup;
        const meant = this.records.unreachedNear(key, searched, this.route);
        // Objects hold all sorts of text. One notice at their lookup says more than one for each object.
        return anchor
            ? {
                ...lookup,
                call: anchor,
                literal: undefined,
                key: undefined,
                outcome: { kind: 'undetermined', reason: 'dynamic', meant },
            }
            : { ...lookup, outcome: { kind: 'undetermined', ...why, meant } };
    }
}

// EXTERNAL MODULE: ./build/formats/interface-file.js
var interface_file = __nccwpck_require__(6151);
// EXTERNAL MODULE: ./build/project/lookups/attempt.js
var lookups_attempt = __nccwpck_require__(4171);
;// CONCATENATED MODULE: ./build/project/lookups/lookup.js



const DEFINED = { kind: 'defined' };
const UNBUILT = { kind: 'undetermined', reason: 'unbuilt' };
const DYNAMIC = { kind: 'undetermined', reason: 'dynamic' };
function lookUp(requests, search, judge, { accessors, isUnbuilt, isUncalled }) {
    const lookups = (0,collections/* flatMap */.qI)(requests, (request) => {
        const reach = search.reachOf(request.call.path, request.tables, request.bundles);
        const judged = request.key ? judge(request, request.key, reach) : DYNAMIC;
        if (!judged)
            return [];
        const isFault = judged.kind !== 'defined' && judged.kind !== 'undetermined';
        const neverRuns = isFault && [request.call, request.literal].some((place) => place && isUnbuilt(place.path));
        const outcome = neverRuns ? UNBUILT : judged;
        return [
            {
                searched: reach.searched,
                overlooked: reach.overlooked,
                targets: reach.targets,
                outcome,
                isIdle: accessors.isIdle(request.call),
                isUncalled: outcome.kind !== 'defined' && request.key !== undefined && isUncalled(request.owner),
                ...request,
            },
        ];
    });
    return (0,collections/* flatMap */.qI)([...(0,collections/* groupBy */.$z)(lookups, lookups_request/* placeOfArgument */._z).values()], settled);
}
/** Settles the several keys that a wrapper makes from one argument, of which it may need only some. */
function settled(siblings) {
    if (siblings.length < 2)
        return siblings;
    const defined = siblings.filter(({ outcome }) => outcome.kind === 'defined');
    if (siblings.some(({ isProbe }) => isProbe)) {
        return defined.length > 0
            ? defined
            : siblings.toSorted((a, b) => Number(a.isProbe) - Number(b.isProbe)).slice(0, 1);
    }
    const isSure = ({ doubt, route }) => doubt !== 'tentative' && (0,evidence_route/* isEvident */.Q3)(route);
    const hasFault = siblings.some((each) => each.outcome.kind === 'missing' && isSure(each));
    return siblings
        .filter((each) => !hasFault || isSure(each) || each.outcome.kind === 'defined')
        .map((lookup) => defined.length > 0 && lookup.isConditional && lookup.outcome.kind === 'missing'
        ? { ...lookup, outcome: { kind: 'undetermined', reason: 'tentative' } }
        : lookup);
}

// EXTERNAL MODULE: ./build/project/values/conditions.js
var values_conditions = __nccwpck_require__(8339);
;// CONCATENATED MODULE: ./build/project/assets/asset-lookups.js











/** AppKit's own images, and the icons that the build makes of the app's. */
const SYSTEM_IMAGE = /^(NS[A-Z]|AppIcon)/;
const BLANK = /^((UI|NS)?(Image|Color)|init|clear)$/;
const INTERFACE_FILES = { name: 'storyboards and xibs', claim: 'understood' };
/** The nib loader tries the file's own bundle, and then the main one. */
function interfaceRequests(files) {
    return (0,collections/* flatMap */.qI)(files.filter(({ path }) => (0,file_facts/* kindOf */.I)(path) === 'interface'), requestsIn);
}
const requestsIn = (0,collections/* remembered */.HK)(({ path, text }) => (0,interface_file/* assetsIn */.Jd)(text).map(({ kind, name, start, end, hasOutlet, isVariant }) => ({
    ...(0,lookups_request/* plainRequest */.k1)({ path, start, end }, { text: name, isPattern: false }, INTERFACE_FILES),
    tables: [kind],
    bundles: [
        { kind: 'module', path },
        { kind: 'main', path },
    ],
    // The file keeps a copy of each colour, code may give an outlet another image, and a state has the plain one.
    hasDefaultText: kind === 'color' || hasOutlet || isVariant,
})));
/** Code often tries several images, so any name that a wrapper makes from one argument satisfies it. */
function withFallbacks({ attempts, wrappers }) {
    return {
        wrappers,
        attempts: attempts.map((attempt) => {
            const call = (0,lookups_attempt/* callOf */.C)(attempt);
            const hasStandIn = isStandIn(call.fallback);
            const isOneOfSeveral = attempt.claim === 'understood' && (hasStandIn || followsFailure(call));
            return { ...attempt, isProbe: true, hasStandIn, claim: isOneOfSeveral ? 'probable' : attempt.claim };
        }),
    };
}
/** `?? UIImage()` and `?? .clear` only unwrap. */
function isStandIn(fallback) {
    return fallback?.kind === 'reference' && !(BLANK.test(fallback.name) && !fallback.arguments?.length);
}
/** Whether the call is only made once another like it has given nothing. */
function followsFailure({ name, guard }) {
    return (0,values_conditions/* guardsAround */.CF)(guard).some(({ condition, isNegated }) => isNegated &&
        condition.kind === 'operation' &&
        condition.operator === '!=' &&
        condition.operands.some((each) => each.kind === 'reference' && each.name === name));
}
/** An absent name proves nothing where its literal is also given to a bundle that cannot be read. */
function withForeignTakers(lookups, foreign) {
    const taken = (0,collections/* lazily */.qy)(() => new Set(foreign().map(({ literal }) => (0,lookups_request/* idOf */.TH)(literal))));
    return lookups.map((lookup) => {
        const { outcome, literal, isInline, wrapper } = lookup;
        const isShared = literal !== undefined && (!isInline || wrapper !== undefined);
        return outcome.kind !== 'defined' && isShared && taken().has((0,lookups_request/* idOf */.TH)(literal))
            ? { ...lookup, outcome: { kind: 'undetermined', reason: 'foreign-bundle' } }
            : lookup;
    });
}
/** A property may hold an image's name for one object, and an emoji or a caption for the next. */
function isNoAssetName({ key }, { record }) {
    const name = key?.text ?? '';
    return !/\w/.test(name) || (name.includes(' ') && ![...record.defined].some((each) => each.includes(' ')));
}
/** The names on a shelf that a lookup finds. A file is found under any scale, extension or folder. */
function assetNamesFitting(key, shelf) {
    const found = (0,lookups_key/* keysFitting */.We)(key, shelf);
    if (found.length > 0 || key.symbols)
        return found;
    const spellings = [key.text.normalize(), (0,collect/* imageStem */.Pw)(key.text), (0,collect/* imageStem */.Pw)(external_node_path_.posix.basename(key.text))];
    return (0,collections/* flatMap */.qI)(spellings.filter((text) => text !== key.text || key.isPattern), (text) => (0,lookups_key/* keysFitting */.We)(key.isPattern ? (0,lookups_key/* patternKey */.Q5)(text.split('*')) : { ...key, text }, shelf));
}
function assetJudge(shelves, index) {
    const registered = index
        .callsTo('setName', undefined)
        .map((call) => (0,syntax/* literalText */.bK)(call.arguments?.[0]?.value));
    return ({ doubt, tables }, key, { searched, overlooked, targets, gap }) => {
        const has = (shelf) => assetNamesFitting(key, shelf).length > 0;
        if (searched.some(has))
            return DEFINED;
        const isRegistered = registered.includes(key.isPattern ? undefined : key.text);
        if (tables?.includes('image') && (SYSTEM_IMAGE.test(key.text) || isRegistered))
            return undefined;
        const owner = overlooked.find(has);
        if (owner && !doubt && gap !== 'absent-table')
            return { kind: 'wrong-bundle', owner: owner.targets[0] };
        // With no app and no asset here, this is a library, and its assets are another's.
        const reason = doubt ?? gap ?? (shelves.length + targets.length === 0 ? 'host-app' : undefined);
        return reason ? { kind: 'undetermined', reason } : { kind: 'missing', hasEntry: false };
    };
}

;// CONCATENATED MODULE: ./build/project/bundles/absent-shelves.js





const CATALOG = /^.*?\.xcassets(?=\/|$)/;
/** The tables and asset catalogs that a target lists but that are not there: generated, compiled, excluded, or in a submodule. */
function absentShelves(membership, paths) {
    const present = new Set((0,collections/* flatMap */.qI)(paths, (path) => CATALOG.exec(path)?.[0] ?? ((0,file_facts/* isTable */.bI)(path) ? path : [])));
    const known = new Set(Array.from(present, bundles_membership/* normalized */.A));
    // An exception for one target shows that the file is there for the owners of its folder too.
    const listed = (0,collections/* flatMap */.qI)(membership.targets, ({ members, exceptions }) => [...members, ...exceptions]);
    const shelves = (isShelf, namesIn) => listed
        .filter((member) => isShelf(member) && !known.has((0,bundles_membership/* normalized */.A)(member)))
        .flatMap((member) => namesIn(member).map((name) => ({
        name,
        keys: new Set(),
        targets: membership.targetsOf(member),
        isNested: false,
    })));
    return {
        tables: shelves(file_facts/* isTable */.bI, (member) => [external_node_path_.posix.parse(member).name]),
        assets: shelves((member) => /\.(xcassets|car)$/.test(member), () => ASSET_SHELVES),
    };
}

;// CONCATENATED MODULE: ./build/project/bundles/bundle-search.js


/** Decides which shelves a call reads. What is not known widens the search, and never narrows it. */
class BundleSearch {
    shelves;
    absent;
    membership;
    byName;
    reaches = new Map();
    /** `absent` are the shelves that a target lists, but that are not there to be read. */
    constructor(shelves, absent, membership) {
        this.shelves = shelves;
        this.absent = absent;
        this.membership = membership;
        this.byName = (0,collections/* groupBy */.$z)(shelves, ({ name }) => name);
    }
    /** With no `names`, any shelf may be meant. With no `bundles`, any bundle. */
    reachOf(path, names, bundles) {
        // Files of the same targets read the same.
        const isSample = (0,paths/* isInSample */.Ez)(path);
        const id = `${String(isSample)} ${names?.join('\0') ?? '*'} ${bundles?.map((each) => each.kind + each.path).join() ?? '*'}`;
        return (0,collections/* cached */.PO)((0,collections/* cached */.PO)(this.reaches, this.membership.targetsOf(path), () => new Map()), id, () => {
            const groups = names ? names.map((name) => this.byName.get(name) ?? []) : [...this.byName.values()];
            const searches = bundles?.map((bundle) => this.searchOf(bundle, path)) ?? [
                { targets: undefined, isMain: false },
            ];
            const searched = (0,collections/* unique */.Am)(searches.flatMap((search) => {
                const found = groups.flatMap((group) => within(group, search, this.absent));
                return search.targets || isSample ? found : withoutSamples(found);
            }));
            const own = this.modulesOf(path);
            return {
                searched,
                overlooked: groups.flat().filter((shelf) => isIn(shelf, own) && !searched.includes(shelf)),
                targets: searches.every(({ targets }) => targets)
                    ? (0,collections/* unique */.Am)(searches.flatMap(({ targets = [] }) => targets))
                    : [],
                gap: this.gapOf(searches, names),
            };
        });
    }
    searchOf(bundle, callPath) {
        const isMain = bundle.kind === 'main';
        const modules = this.modulesOf(isMain ? callPath : bundle.path);
        // A tool runs inside whatever bundle it is put in.
        if (modules.length === 0 || modules.some(({ kind }) => kind === 'tool'))
            return { targets: undefined, isMain };
        return { targets: modules.flatMap((module) => this.bundlesOf(bundle, module)), isMain };
    }
    bundlesOf({ kind }, module) {
        if (kind === 'main')
            return this.membership.hostsOf(module);
        const hasOwnBundle = kind === 'module'
            ? module.kind !== 'library'
            : kind === 'class' && (module.kind === 'framework' || module.kind === 'app');
        if (hasOwnBundle)
            return [module];
        // Static code lives in whatever links it, and so may a subclass. No code lives in a package's bundle.
        const hosts = this.membership.hostsOf(module);
        const all = [module, ...this.membership.dependentsOf(module), ...hosts];
        return hosts.length > 0 ? all.filter((each) => each.kind !== 'package') : all;
    }
    modulesOf(path) {
        return this.membership.targetsOf(path).filter(({ kind }) => kind !== 'tests');
    }
    gapOf(searches, names) {
        const absent = this.absent.filter(({ name }) => names?.includes(name) ?? true);
        if (searches.some((search) => within(absent, search, []).length > 0))
            return 'absent-table';
        const hasNoHost = searches.some(({ targets }) => targets?.length === 0) &&
            this.shelves.every(({ targets }) => targets.length > 0);
        return hasNoHost ? 'host-app' : undefined;
    }
}
function within(group, { targets, isMain }, absent) {
    if (!targets)
        return group.filter(({ isNested }) => !(isMain && isNested));
    const held = group.filter((shelf) => isIn(shelf, targets));
    // A script or a pod may copy in what no target lists, but nothing is copied into a package's bundle.
    const isClosed = !isMain && targets.every(({ kind }) => kind === 'package');
    const listsOwn = held.length > 0 || absent.some((each) => each.name === group[0]?.name && isIn(each, targets));
    const unlisted = group.filter((shelf) => shelf.targets.length === 0 && !shelf.isNested && (!listsOwn || shelf.holdsAssets));
    return isClosed ? held : [...held, ...unlisted];
}
/** A library ships without the app that shows it off. */
function withoutSamples(shelves) {
    const others = shelves.filter(({ folder = '' }) => !(0,paths/* isInSample */.Ez)(`${folder}/`));
    return others.length > 0 ? others : shelves;
}
function isIn(shelf, targets) {
    return shelf.targets.some((target) => targets.includes(target));
}

;// CONCATENATED MODULE: ./build/project/bundles/target.js
/** What users know the product as. A module of an app is often named after a plain word, such as `Account`. */
function productNamesOf(targets) {
    const apps = targets.filter(({ kind }) => kind === 'app');
    const isNamesake = ({ name, declaredIn }) => `/${declaredIn}`.includes(`/${name}.xcodeproj`);
    const products = apps.length > 0 ? [...apps, ...targets.filter(isNamesake)] : targets;
    return products.flatMap((target) => target.products);
}

;// CONCATENATED MODULE: ./build/project/bundles/unbuilt.js

/** Tells whether a file's lookups never run. One whose types the built code needs is only not added yet. */
function unbuiltTest(build, index) {
    const isBuilt = ({ path }) => !path.endsWith('.h') && !build.leavesOut(path);
    const isNeeded = (name) => [...index.filesMentioning(name)].some(isBuilt) &&
        !index.declarationsNamed(name).some(({ kind, file }) => kind === 'type' && isBuilt(file));
    return (0,collections/* memoized */.x)((path) => {
        if (!build.leavesOut(path))
            return build.skipsLanguageOf(path);
        const declarations = index.files.find((file) => file.path === path)?.declarations() ?? [];
        return !declarations.some(({ kind, parent, name }) => kind === 'type' && !parent && isNeeded(name));
    });
}

;// CONCATENATED MODULE: ./build/project/evidence/strings.js


const STRINGS = { namesFitting: lookups_key/* keysFitting */.We, isText };
/**
 * A route that is not understood may also carry finished text, such as a name. So prose is only a lost key where
 * the route's keys are prose too, and it is written in the call itself or is a sentence.
 */
function isText({ key, searched, isInline, anchor }, { record }) {
    if (!key || key.symbols || searched.some((table) => (0,identifiers/* isIdentifier */._5)(key.text.replaceAll('*', 'x'), table)))
        return false;
    const takesProse = [...record.defined].filter(identifiers/* looksLikeProse */.RH).length * 2 > record.defined.size;
    return !takesProse || !((isInline && !anchor) || /\s\p{Ll}/u.test(key.text));
}

;// CONCATENATED MODULE: ./build/project/lookups/literal-forms.js
function literal_forms_forms(names, labels = [''], framework) {
    return names.split(' ').map((name) => ({ name, labels, framework }));
}
const LITERAL_FORMS = [
    ...literal_forms_forms('Text Label Button Toggle Link NavigationLink ShareLink SharePreview TextField SecureField TextFieldLink'),
    ...literal_forms_forms('Picker DatePicker MultiDatePicker ColorPicker Stepper ProgressView Menu MenuButton PhotosPicker'),
    ...literal_forms_forms('Section GroupBox ControlGroup DisclosureGroup LabeledContent ContentUnavailableView TableColumn'),
    ...literal_forms_forms('Tab TabSection WindowGroup Window UtilityWindow MenuBarExtra CommandMenu AlertScene'),
    ...literal_forms_forms('DocumentGroupLaunchScene NewDocumentButton JournalingSuggestionsPicker'),
    ...literal_forms_forms('navigationTitle navigationSubtitle navigationBarTitle alert confirmationDialog help badge'),
    ...literal_forms_forms('dialogSuppressionToggle dismissalConfirmationDialog typeSelectEquivalent sectionIndexLabel'),
    ...literal_forms_forms('fileDialogMessage fileDialogConfirmationLabel fileExporterFilenameLabel'),
    ...literal_forms_forms('accessibilityLabel accessibilityHint accessibilityValue accessibilityRotor accessibilityInputLabels'),
    ...literal_forms_forms('accessibilityCustomContent AccessibilityRotorEntry AccessibilityCustomContentKey'),
    ...literal_forms_forms('searchable', ['prompt']),
    ...literal_forms_forms('accessibilityAction', ['named']),
    ...literal_forms_forms('accessibilityDragPoint accessibilityDropPoint', ['description']),
    ...literal_forms_forms('ManagedContentView', ['primaryLabel', 'secondaryLabel', 'tertiaryLabel', 'quaternaryLabel']),
    ...literal_forms_forms('configurationDisplayName description widgetLabel ControlWidgetButton ControlWidgetToggle', [''], 'WidgetKit'),
    ...literal_forms_forms('IntentRecommendation AppIntentRecommendation', ['description'], 'WidgetKit'),
    ...literal_forms_forms('value AxisValueLabel chartXAxisLabel chartYAxisLabel', [''], 'Charts'),
    ...literal_forms_forms('Marker Annotation', [''], 'MapKit'),
    ...literal_forms_forms('Parameter Property', ['title', 'description', 'requestValueDialog'], 'AppIntents'),
    ...literal_forms_forms('IntentDescription', ['', 'categoryName', 'searchKeywords', 'resultValueName'], 'AppIntents'),
    ...literal_forms_forms('IntentDialog', ['', 'full', 'supporting'], 'AppIntents'),
    ...literal_forms_forms('DisplayRepresentation', ['title', 'subtitle', 'synonyms'], 'AppIntents'),
    ...literal_forms_forms('TypeDisplayRepresentation', ['name', 'numericFormat', 'synonyms'], 'AppIntents'),
    ...literal_forms_forms('AppShortcut', ['shortTitle'], 'AppIntents'),
    ...literal_forms_forms('result', ['dialog'], 'AppIntents'),
];

// EXTERNAL MODULE: ./build/project/symbols/resolver.js + 1 modules
var symbols_resolver = __nccwpck_require__(2025);
;// CONCATENATED MODULE: ./build/project/evidence/unexplained.js






/** What these do with a literal is known, so one that no lookup took there is plain text. */
const KNOWN_CALLS = new Set(LITERAL_FORMS.map(({ name }) => name).filter((name) => /^[A-Z]/.test(name)));
const DEFAULT_LABELS = ['value', 'defaultValue', 'default', 'fallback'];
/** The keys that code may read, and that none of the lookups does. */
function unreachedKeys(tables, lookups) {
    const reached = new Set((0,collections/* flatMap */.qI)([...routesByName(lookups, lookups_key/* keysFitting */.We).values()], (routes) => [...routes.keys()]));
    return new Set((0,collections/* flatMap */.qI)(tables, ({ reader, keys }) => reader === 'code' ? [...keys].filter((key) => !reached.has(key)) : []));
}
/** All the strays of each site that has one of these keys, or that is a route on the other side of a change. */
function straysBeside(keys, lookups, index, other) {
    const taken = new Map();
    for (const { literal } of lookups)
        if (literal)
            (0,collections/* cached */.PO)(taken, literal.path, () => new Set()).add(literal.start);
    const straysWhere = (passes) => (0,collections/* flatMap */.qI)(index.files, (file) => {
        const starts = taken.get(file.path);
        return (0,collections/* flatMap */.qI)(file.glance.literals(), ({ start, end, segments }) => {
            const text = segments[0] ?? '';
            const site = passes(text) && !starts?.has(start) ? file.glance.siteOfLiteral(start) : undefined;
            return site && !KNOWN_CALLS.has(site.call?.name ?? '') ? { file, start, end, text, site } : [];
        });
    });
    const sites = new Set([
        ...straysWhere((text) => keys.has(text)).map(({ site }) => site.name),
        ...[...other.values()].flatMap(({ name, claim, verdict }) => claim === 'unexplained' && verdict !== 'refuted' ? name : []),
    ]);
    return sites.size === 0 ? [] : straysWhere((text) => text !== '').filter(({ site }) => sites.has(site.name));
}
/** The calls among the sites that are probably lookups by their name, or by being the project's own macros. */
function formsAmong(strays, other) {
    const calls = strays.flatMap(({ site: { call } }) => call &&
        (call.isMacro || (0,symbols_resolver/* soundsLikeLocalization */.D)(call.name)) &&
        (call.slot === 'self' || call.slot === 0 || call.slot === 'key')
        ? call
        : []);
    const forms = [...(0,collections/* groupBy */.$z)(calls, ({ name }) => name)].flatMap(([name, own]) => (0,collections/* unique */.Am)(own.map(({ slot }) => slot)).map((key) => ({
        name,
        key,
        defaultText: DEFAULT_LABELS,
        claim: 'probable',
        readsAnyTable: true,
        isConfigured: true,
    })));
    const theirs = [...other.values()].flatMap(({ form, verdict }) => form && verdict !== 'refuted' ? form : []);
    return [...forms, ...theirs.filter((form) => forms.every(({ name }) => name !== form.name))];
}
function requestOfStray({ file, start, end, text, site: { name, call, isInPreview = false }, }) {
    const request = (0,lookups_request/* plainRequest */.k1)({ path: file.path, start, end }, { text, isPattern: false }, { name, claim: 'unexplained' });
    request.tables = undefined;
    request.isInPreview = isInPreview;
    request.hasDefaultText =
        call !== undefined &&
            DEFAULT_LABELS.some((label) => label !== call.slot && file.glance.mayHaveLabel(call.token, label));
    return request;
}

// EXTERNAL MODULE: ./build/source/glance.js + 1 modules
var glance = __nccwpck_require__(5345);
// EXTERNAL MODULE: ./build/project/usage/generated.js
var generated = __nccwpck_require__(6083);
;// CONCATENATED MODULE: ./build/project/lookups/accessor-chains.js







const TUIST_ROOT = /\b[A-Z]\w+(Strings|Asset)(?=\.)/g;
const CONFIGURED_ROOT = /\benumName:\s*["']?(\w+)/g;
const R_KINDS = { strings: ['string'], assets: ASSET_SHELVES };
const ROOT_MARK = '.…';
const MESSAGE = /\[([A-Z]\w*) +(\w+)/g;
const MAX_WITNESSES = 40;
const DECLARING_WORDS = ['typealias', 'extension'].map(syntax/* hashOfName */.V9);
/** The names under which R.swift, SwiftGen and Tuist may have put their accessors. */
function accessorRoots(files) {
    const hasTuist = files.some(({ path }) => /(^|\/)Project\.swift$/.test(path));
    const named = (0,collections/* flatMap */.qI)(files, ({ path, text }) => {
        if (path.endsWith('.swift'))
            return hasTuist ? (text.match(TUIST_ROOT) ?? []) : [];
        return /swiftgen[^/]*\.ya?ml$/i.test(path)
            ? Array.from(text.matchAll(CONFIGURED_ROOT), ([, name = '']) => name)
            : [];
    });
    return (0,collections/* unique */.Am)(['R', 'L10n', 'Asset', ...named]);
}
/** The names that are written like a generator's root, and that no file declares. */
function undeclaredRoots({ index }) {
    return [...(0,glance/* staticMembersIn */.$)(index.files).keys()].filter((root) => /^_*\p{Lu}/u.test(root) && index.declarationsNamed(root).every(({ kind }) => kind === 'extension'));
}
/** The folded selectors that Objective-C sends to the roots of these lookups. Each starts with an accessor's name. */
function selectorsSentToRoots(lookups, files) {
    const roots = (0,collections/* unique */.Am)((0,collections/* flatMap */.qI)(lookups, ({ route }) => route.name.endsWith(ROOT_MARK) ? route.name.slice(0, -ROOT_MARK.length) : []));
    const messages = (roots.length > 0 ? files : []).flatMap(({ language, text }) => language === 'objc' ? [...text.matchAll(MESSAGE)] : []);
    return (0,collections/* unique */.Am)(messages.flatMap(([, receiver = '', selector = '']) => roots.includes(receiver) ? (0,lookups_key/* foldedName */.mw)(selector) : []));
}
/** The uses of accessors that a build generates, and whose code is not there to be read. */
function accessorChains(subject, roots, shelves, resolver, claim = 'generated') {
    const requestsUnder = (root) => {
        const definitions = resolver.index
            .declarationsNamed(root)
            .filter(({ kind, parent }) => kind !== 'extension' && !parent);
        if (shelves.length === 0 || definitions.some(({ file }) => !(0,generated/* isGenerated */.U)(file)))
            return [];
        const chains = chainsByRoot(resolver)(root);
        // Only where `R` is a type does its code make the lookups itself.
        const makesLookups = subject === 'strings' && definitions.some(({ kind }) => kind === 'type');
        if (root === 'R')
            return chains
                .filter((chain) => !(makesLookups && isDeclared(chain.names.slice(2, 3), root, resolver)))
                .flatMap((chain) => rSwiftRequest(chain, subject, shelves));
        const isRead = (chain) => isDeclared(chain.names.slice(0, depthOfLeaf(chain) + 1), root, resolver);
        const unread = chains
            .filter((chain) => !isRead(chain))
            .flatMap((chain) => swiftGenRequest(chain, subject));
        // Those that are read like other code still show what the root is for.
        const witnesses = (unread.length > 0 ? chains.filter(isRead).slice(0, MAX_WITNESSES) : [])
            .flatMap((chain) => swiftGenRequest(chain, subject))
            .map((request) => Object.assign(request, { isOnlyEvidence: true }));
        return [...unread, ...witnesses];
    };
    return roots.flatMap((root) => {
        const route = { name: root + ROOT_MARK, claim };
        return requestsUnder(root).map((request) => Object.assign(request, { route }));
    });
}
const chainsByRoot = (0,collections/* remembered */.HK)((resolver) => (0,collections/* memoized */.x)((root) => chainsFrom(root, resolver)));
function chainsFrom(root, { index }) {
    const aliases = index
        .occurrencesOf('typealias')
        .flatMap(({ file, token }) => index.filesMentioning(root).has(file) ? (file.declarationAt(token + 1) ?? []) : [])
        .filter(({ kind, type = '' }) => kind === 'alias' && `${type}.`.startsWith(`${root}.`));
    return (0,collections/* flatMap */.qI)([{ name: root, type: root }, ...aliases], ({ name, type = '' }) => {
        const implied = type.split('.').slice(1);
        return (0,collections/* flatMap */.qI)(index.occurrencesOf(name), ({ file, token }) => {
            const links = file.language === 'swift' && !(0,generated/* isGenerated */.U)(file) ? file.glance.chainAt(token) : [];
            if (links[0]?.name !== name || DECLARING_WORDS.includes(file.glance.nameHashes[token - 1] ?? 0))
                return [];
            const names = implied.concat(links.slice(1).map((link) => link.name));
            const isAliased = aliases.some((alias) => alias.file === file && alias.type === [root, ...names].join('.'));
            return isAliased ? [] : { root, path: file.path, names, links };
        });
    });
}
/** `R.string.table.name`, or `R.image.name`. */
function rSwiftRequest(chain, subject, shelves) {
    const [kind = '', ...rest] = chain.names;
    if (!R_KINDS[subject].includes(kind))
        return [];
    if (kind !== 'string')
        return requestAt(chain, 1, rest, [kind]);
    const [written] = rest;
    const table = shelves.find(({ name }) => (0,lookups_key/* foldedName */.mw)(name) === (0,lookups_key/* foldedName */.mw)(written ?? ''))?.name ?? written;
    return requestAt(chain, 2, rest.slice(1, 2), table === undefined ? undefined : [table]);
}
function swiftGenRequest(chain, subject) {
    const depth = depthOfLeaf(chain);
    const [leaf = '', ...members] = chain.names.slice(depth);
    // SwiftGen may name an asset's catalog and groups, which its own name lacks.
    const name = subject === 'assets' || leaf === 'self' ? leaf : chain.names.slice(0, depth + 1).join('.');
    return depth < 0 ? [] : requestAt(chain, depth, [name, ...members]);
}
/** Namespaces start with a capital, and the accessor does not. */
function depthOfLeaf({ names }) {
    return names.findIndex((name) => !/^_*\p{Lu}/u.test(name));
}
/** What is declared is read like any other code. */
function isDeclared(names, root, { index, types }) {
    if (names.at(-1) === 'self')
        return index.declarationsNamed(root).some(({ kind }) => kind === 'type');
    const isRoot = (type) => type === root ||
        index.declarationsNamed(type).some((each) => each.kind === 'alias' && each.type?.split('.')[0] === root);
    const isMember = (each) => each.kind !== 'type' &&
        each.kind !== 'extension' &&
        ((each.parent?.kind === 'extension' && (0,generated/* isGenerated */.U)(each.file)) || types.typesAround(each).some(isRoot));
    return names.some((name) => index.declarationsNamed(name).some(isMember));
}
/** `names` starts at the accessor, which is `depth` names into the chain. Later ones may be its members. */
function requestAt({ root, path, names: all, links }, depth, names, tables) {
    const leaf = links.at(Math.min(depth - all.length, -1));
    if (!leaf)
        return [];
    // A namespace that is handed around whole may be asked for any of its keys.
    const key = names.length > 0 && names[0] !== 'self' ? (0,lookups_key/* accessorKey */.R8)(names) : (0,lookups_key/* patternKey */.Q5)(['', '']);
    const place = { path, start: leaf.start, end: leaf.start + leaf.name.length };
    return [
        {
            ...(0,lookups_request/* plainRequest */.k1)(place, key, { name: root + ROOT_MARK, claim: 'generated' }),
            tables,
            formatting: leaf.hasArguments ? { arguments: undefined } : undefined,
        },
    ];
}

;// CONCATENATED MODULE: ./build/project/lookups/call-forms.js
const MODERN = {
    table: 'table',
    bundle: 'bundle',
    defaultText: 'defaultValue',
    isInitializer: true,
    takesKeyType: true,
};
const BUNDLE_METHOD = {
    key: 'forKey',
    table: 'table',
    bundle: 'self',
    defaultText: 'value',
    needs: ['table'],
};
const RESOURCE_FORM = { name: 'LocalizedStringResource', key: 0, ...MODERN };
/** The four shapes of `NSLocalizedString`, under any name. */
function macroFamily(name) {
    return [
        { name, key: 0, table: 'tableName', bundle: 'bundle', defaultText: 'value' },
        { name: `${name}FromTable`, key: 0, table: 1 },
        { name: `${name}FromTableInBundle`, key: 0, table: 1, bundle: 2 },
        { name: `${name}WithDefaultValue`, key: 0, table: 1, bundle: 2, defaultText: 3 },
    ];
}
const STRING_FORMS = [
    ...['NSLocalizedString', 'NSLocalizedAttributedString', 'CFCopyLocalizedString'].flatMap(macroFamily),
    { name: 'localizedString', ...BUNDLE_METHOD },
    { name: 'localizedAttributedString', ...BUNDLE_METHOD },
    { name: 'CFBundleCopyLocalizedString', bundle: 0, key: 1, defaultText: 2, table: 3 },
    { name: 'localizedUserNotificationString', key: 'forKey', oftenTakesText: true },
    { name: 'deferredLocalizedIntentsString', key: ['with', 'withFormat'], table: ['table', 'fromTable'] },
    { name: 'String', key: 'localized', ...MODERN },
    { name: 'AttributedString', key: 'localized', ...MODERN },
    RESOURCE_FORM,
    { name: 'LocalizedStringResource', key: 'stringLiteral', isInitializer: true, isImplicit: true },
    {
        name: 'Text',
        key: 0,
        table: 'tableName',
        bundle: 'bundle',
        needs: ['tableName', 'bundle'],
        isInitializer: true,
        takesKeyType: true,
        isImplicit: true,
    },
    {
        name: 'LocalizedStringKey',
        key: 0,
        isInitializer: true,
        takesKeyType: true,
        isImplicit: true,
        isLoose: true,
    },
    { name: 'LocalizedStringKey', key: 'stringLiteral', isInitializer: true, isImplicit: true, isLoose: true },
];
function assetForm(fixedTable, name, key, more) {
    return { name, key, fixedTable, bundle: ['in', 'inBundle', 'bundle'], isInitializer: true, ...more };
}
const IMAGE_LABELS = 'named in inBundle compatibleWith compatibleWithTraitCollection with withConfiguration variableValue configuration'.split(' ');
const IMAGE_METHOD = { bundle: 'self', isInitializer: false };
const ASSET_FORMS = [
    ...['UIImage', 'NSImage', 'INImage', 'SKTexture', 'SKSpriteNode'].flatMap((name) => assetForm('image', name, name.startsWith('SK') ? 'imageNamed' : 'named', name.endsWith('Image') ? { labels: IMAGE_LABELS } : {})),
    ...['UIImage', 'NSImage'].map((name) => assetForm('image', name, 'imageLiteralResourceName')),
    assetForm('image', 'imageLiteral', 'resourceName', { isInitializer: false }),
    assetForm('image', 'image', 'forResource', IMAGE_METHOD),
    assetForm('image', 'NSImage', 'symbolName'),
    assetForm('image', 'UIApplicationShortcutIcon', 'templateImageName'),
    assetForm('image', 'Image', 0, { needsSwiftUI: true, takesSymbol: true }),
    ...['UIImage', 'NSImage'].map((name) => assetForm('image', name, 'resource', { takesSymbol: true })),
    assetForm('image', 'Image', 'decorative'),
    ...['Label', 'Tab', 'Button', 'Toggle', 'Menu', 'MenuBarExtra', 'ContentUnavailableView'].map((name) => assetForm('image', name, 'image', { needsSwiftUI: true })),
    assetForm('image', 'ImageResource', 'name'),
    ...['UIColor', 'NSColor'].map((name) => assetForm('color', name, 'named')),
    assetForm('color', 'Color', 0, { needsSwiftUI: true }),
    ...['UIColor', 'NSColor'].map((name) => assetForm('color', name, 'resource', { takesSymbol: true })),
    assetForm('color', 'ColorResource', 'name'),
    assetForm('data', 'NSDataAsset', 'name'),
];
/** The lookups of SF Symbols, which are the system's. */
const SYMBOL_FORMS = [
    ...['UIImage', 'Image'].map((name) => assetForm('image', name, 'systemName')),
    assetForm('image', 'NSImage', 'systemSymbolName'),
    ...['Label', 'Button'].map((name) => assetForm('image', name, 'systemImage')),
    assetForm('image', 'systemImage', 'named', { isInitializer: false }),
];

// EXTERNAL MODULE: ./build/project/symbols/type-table.js + 1 modules
var type_table = __nccwpck_require__(5662);
// EXTERNAL MODULE: ./build/project/values/value.js
var values_value = __nccwpck_require__(9624);
;// CONCATENATED MODULE: ./build/project/lookups/conventions.js




const NAMES = ['localized', 'localize'];
/** Those of Localize-Swift whose unlabelled arguments fill the text's placeholders. */
const FORMATTING_NAMES = ['localizedFormat', 'localizedPlural'];
const TABLE_LABELS = ['tableName', 'table', 'using'];
const BUNDLE_LABELS = ['bundle', 'in'];
const conventions_DEFAULT_LABELS = ['value', 'defaultValue'];
const KNOWN_LABELS = [
    ...TABLE_LABELS,
    ...BUNDLE_LABELS,
    ...conventions_DEFAULT_LABELS,
    'comment',
    'withComment',
    'argument',
    'arguments',
];
/** `"key".localized` and its like, where a dependency and not the project defines them. */
function conventionalAttempts(evaluator) {
    const calls = [...NAMES, ...FORMATTING_NAMES].flatMap((name) => evaluator.resolver.index.referencesTo(name));
    return calls
        .filter((call) => isUndefinedStringMember(call, evaluator))
        .flatMap((call) => {
        const valuesOf = (labels, type) => {
            const argument = (0,symbols_arguments/* argumentLabelled */.p)(call, ...labels);
            return argument ? evaluator.valuesOf(argument, type) : [];
        };
        // An argument of unknown meaning may be the table's name.
        const hasUnknownArgument = call.arguments?.some(({ label }) => label === undefined ? !FORMATTING_NAMES.includes(call.name) : !KNOWN_LABELS.includes(label));
        return (0,lookups_attempt/* attemptsAt */.I)(call, evaluator.receiverOf(call, type_table/* STRING */.An), {
            tables: hasUnknownArgument ? (0,values_value/* hole */.fk)() : valuesOf(TABLE_LABELS, type_table/* STRING */.An),
            bundles: (0,symbols_arguments/* argumentLabelled */.p)(call, ...BUNDLE_LABELS) ? valuesOf(BUNDLE_LABELS, type_table/* BUNDLE */.dI) : (0,values_value/* hole */.fk)(),
            defaults: valuesOf(conventions_DEFAULT_LABELS, type_table/* STRING */.An),
        });
    });
}
function isUndefinedStringMember(call, { resolver }) {
    if (call.binding || call.isImplicitMember || resolver.targetsOf(call).declarations.length > 0)
        return false;
    if (!call.receiver)
        return resolver.types.typesAround(call.owner)[0] === type_table/* STRING */.An;
    const type = resolver.inference.typeOf(call.receiver);
    return !type || (type.name === type_table/* STRING */.An && !type.isMetatype);
}

// EXTERNAL MODULE: ./build/project/lookups/direct-calls.js
var direct_calls = __nccwpck_require__(4877);
// EXTERNAL MODULE: ./build/project/lookups/formatting.js
var formatting = __nccwpck_require__(9371);
// EXTERNAL MODULE: ./build/project/values/interpolation.js
var interpolation = __nccwpck_require__(2679);
// EXTERNAL MODULE: ./build/project/symbols/callers.js
var callers = __nccwpck_require__(4864);
;// CONCATENATED MODULE: ./build/project/lookups/typed-values.js






/** The labels under which the types of App Intents take further keys. */
const KEY_LABELS = [
    undefined,
    'stringLiteral',
    'name',
    'title',
    'subtitle',
    'full',
    'supporting',
    'categoryName',
];
const RESOURCE_LABELS = ['defaultValue', 'table', 'bundle', 'locale', 'comment'];
/** The literals, the resources and the names of Xcode's symbols that an expression of a key's type may be. */
function literalsIn(expression) {
    if (expression.kind === 'string')
        return [expression];
    if (expression.kind !== 'reference' || !expression.isImplicitMember)
        return armsOf(expression)?.flatMap(literalsIn) ?? [];
    if (expression.name !== 'init' || isResource(expression))
        return [expression];
    return (expression.arguments ?? []).flatMap(({ label, value }) => KEY_LABELS.includes(label) && (value.kind !== 'reference' || value.name === 'init')
        ? literalsIn(value)
        : []);
}
/** Whether it is an `.init` with the arguments of a `LocalizedStringResource`. */
function isResource(expression) {
    return (expression.kind === 'reference' &&
        expression.name === 'init' &&
        (0,symbols_arguments/* argumentLabelled */.p)(expression, ...RESOURCE_LABELS) !== undefined);
}
function armsOf(expression) {
    if (expression.kind === 'choice')
        return expression.options.map(({ value }) => value);
    if (expression.kind === 'list')
        return expression.elements;
    if (expression.kind !== 'operation')
        return undefined;
    if (expression.operator === ':')
        return expression.operands.filter((_, index) => index % 2 === 1);
    return expression.operator === '??' ? expression.operands : undefined;
}
/** What the project's own declarations give a key's type: initial values, results, arguments and assignments. */
function keyTypedValues(resolver) {
    const { index, types } = resolver;
    const typeNames = interpolation/* KEY_TYPES */.WJ.filter((type) => !types.definitionOf(type)).flatMap((type) => types.namesInheriting(type));
    const occurrences = typeNames.flatMap((name) => index.occurrencesOf(name));
    const isTyped = (type, context) => type !== undefined &&
        typeNames.some((name) => type.endsWith(name)) &&
        (0,interpolation/* isKeyType */.Cy)(types.resolve(type.replace(/^(\[:?\])+/, ''), context));
    const placed = (value, context) => (value ? literalsIn(value) : []).map((literal) => ({
        at: (0,syntax/* plainReference */.yo)('"', 'start' in literal ? literal.start : 0, context),
        value: literal,
    }));
    const declarations = occurrences.flatMap(({ file, token }) => file.declarationsAround(token));
    // A stored property is also a parameter of its struct's initializer.
    const declared = (0,collections/* unique */.Am)(declarations.flatMap((each) => (each.kind === 'property' && each.parent ? [each.parent, each] : each))).flatMap((declaration) => {
        const context = { ...(0,type_table/* contextOf */.Vm)(declaration), guard: undefined };
        const callees = declaration.keyword === 'struct' ? resolver.types.memberwiseOf(declaration) : [declaration];
        const passed = callees.flatMap((callee) => {
            const parameters = callee.parameters.filter(({ type }) => isTyped(type, context));
            return parameters.length > 0 ? passedValues(callee, parameters, resolver) : [];
        });
        if (declaration.kind === 'alias' || !isTyped(declaration.type, context))
            return passed;
        return [
            ...passed,
            ...placed(declaration.value ?? declaration.body?.().result, context),
            ...assignedValues(declaration, resolver),
        ];
    });
    const local = (0,collections/* unique */.Am)(occurrences.map(({ file, token }) => file.annotatedAround(token)))
        .flat()
        .flatMap((each) => isTyped(each.type, each) ? each.values.flatMap(({ value }) => placed(value, each)) : []);
    return [...declared, ...local];
}
function assignedValues(property, resolver) {
    if (property.keyword !== 'var' && property.value)
        return [];
    return resolver.index
        .referencesWhere(property.name, (glance, token) => glance.mayBeAssignedLiteral(token))
        .flatMap((at) => {
        const { declarations, isCertain } = resolver.targetsOf(at);
        return at.assigned && isCertain && declarations.includes(property) ? { at, value: at.assigned } : [];
    });
}
function passedValues(callee, parameters, resolver) {
    const passed = (0,callers/* callersOf */.G)(callee, resolver).flatMap(({ call, candidates, isCertain }) => {
        const given = (0,symbols_arguments/* matchArguments */.a)(callee, call);
        return parameters.flatMap((parameter) => {
            const value = given?.get(parameter);
            if (!value || value === parameter.defaultValue)
                return [];
            // Swift gives a literal to the overload that takes a `String`, unless that one asks not to have it.
            const rivals = candidates.filter((other) => {
                const type = [...((0,symbols_arguments/* matchArguments */.a)(other, call) ?? [])].find(([, each]) => each === value)?.[0].type;
                return type !== parameter.type && !other.modifiers.includes('@_disfavoredOverload');
            });
            if (rivals.length > 0 && isCertain)
                return [];
            // `.init(title:icon:)` names no type, but several labels are unlikely to fit another by chance.
            const labels = call.arguments?.filter(({ label }) => label !== undefined).length ?? 0;
            return {
                at: call,
                value,
                isSure: isCertain || (call.isImplicitMember && labels > 1 && rivals.length === 0),
            };
        });
    });
    const defaults = parameters.flatMap(({ defaultValue: value, name }) => value
        ? { at: (0,syntax/* plainReference */.yo)(name, callee.start, { ...(0,type_table/* contextOf */.Vm)(callee), guard: undefined }), value }
        : []);
    return [...passed, ...defaults];
}

;// CONCATENATED MODULE: ./build/project/lookups/key-literals.js









const passesLiteral = (glance, token) => glance.mayPassLiteral(token);
/** The literals that are keys by their type alone, wherever they stand. */
function keyLiteralAttempts(evaluator) {
    return [
        ...LITERAL_FORMS.flatMap((form) => attemptsOfForm(form, evaluator)),
        ...keyTypedValues(evaluator.resolver).flatMap(({ at, value, isSure = true }) => attemptsOfLiterals(at, literalsIn(value), true, evaluator).flatMap((attempt) => isSure ? attempt : (0,values_value/* probably */.Kj)([attempt.key]).map((key) => ({ ...attempt, key })))),
    ];
}
function attemptsOfForm({ name, labels, framework }, evaluator) {
    const { resolver } = evaluator;
    const files = framework === undefined ? undefined : resolver.index.filesMentioning(framework);
    if (files?.size === 0)
        return [];
    const isType = /^[A-Z]/.test(name);
    const calls = isType
        ? (0,direct_calls/* initializerCalls */._E)(name, undefined, resolver, passesLiteral)
        : resolver.index.callsWhere(name, passesLiteral, files);
    return (0,collections/* flatMap */.qI)(calls, (call) => {
        const given = call.arguments ?? [];
        const unlabelled = given
            .slice(0, name === 'accessibilityCustomContent' ? 2 : 1)
            .filter(({ label }) => label === undefined);
        const slots = (0,collections/* flatMap */.qI)(labels, (label) => label === '' ? unlabelled.map(({ value }) => value) : ((0,symbols_arguments/* argumentLabelled */.p)(call, label) ?? []));
        const literals = (0,collections/* flatMap */.qI)(slots, (slot) => (mayBeText(slot, resolver) ? [] : literalsIn(slot)));
        if (literals.length === 0 || !(files?.has(call.file) ?? (0,direct_calls/* usesSwiftUI */.iH)(call.file, resolver)))
            return [];
        // With a table or a bundle it is a `CallForm`, which also follows keys that are no literals.
        if (name === 'Text' && (0,symbols_arguments/* argumentLabelled */.p)(call, 'tableName', 'bundle'))
            return [];
        if (isType ? (0,direct_calls/* meaningOf */.Pr)(call, resolver) !== 'sdk' : !isSdkMember(call, resolver))
            return [];
        return attemptsOfLiterals(call, literals, false, evaluator);
    });
}
function attemptsOfLiterals(at, literals, isLoose, evaluator) {
    return (0,collections/* flatMap */.qI)(literals, (literal) => literal.kind === 'reference' && isResource(literal)
        ? (0,direct_calls/* attemptsOfCall */.Gp)(literal, RESOURCE_FORM, evaluator)
        : (0,lookups_attempt/* attemptsAt */.I)(at, (0,direct_calls/* keyValues */.K7)(literal, interpolation/* KEY_TYPE */.PN, evaluator), { isImplicit: true, isLoose }));
}
function isSdkMember(call, resolver) {
    const isOnView = resolver.types.typesAround(call.owner)[0] === 'View';
    return ((call.receiver !== undefined || call.isImplicitMember || isOnView) &&
        !call.binding &&
        resolver.targetsOf(call).declarations.length === 0);
}
/** One `String` among the arms of a choice makes plain text of the literals beside it. */
function mayBeText(expression, resolver) {
    const arms = armsOf(expression);
    if (arms)
        return arms.some((arm) => mayBeText(arm, resolver));
    return literalsIn(expression).length === 0 && !(0,interpolation/* isKeyType */.Cy)(resolver.inference.typeOf(expression)?.name);
}

// EXTERNAL MODULE: ./build/project/lookups/make-requests.js + 2 modules
var make_requests = __nccwpck_require__(3600);
// EXTERNAL MODULE: ./build/common/ascii.js
var ascii = __nccwpck_require__(1387);
// EXTERNAL MODULE: ./build/formats/specifiers.js
var specifiers = __nccwpck_require__(7326);
// EXTERNAL MODULE: ./build/formats/words.js
var words = __nccwpck_require__(1558);
;// CONCATENATED MODULE: ./build/project/lookups/absent-text.js





/** `witnesses` are the tables that show how the project names its keys. */
function readingOf(request, key, witnesses, productNames) {
    const { isImplicit, hasDefaultText, route, call } = request;
    if (key.symbols)
        return 'key';
    if (hasDefaultText)
        return 'text';
    if (key.isPattern) {
        // A sentence that is put together first is a lost key only where a table has its format.
        const hasFormat = witnesses.some(({ keys }) => [...keys].some((each) => (0,lookups_key/* isFormatOf */.ZX)(each, key.text.split('*'))));
        return (0,identifiers/* looksLikeText */.nw)(key.text) && /\s/.test(key.text) && !hasFormat ? 'text' : 'key';
    }
    const hasKeyShape = witnesses.some((table) => (0,identifiers/* isIdentifier */._5)(key.text, table));
    const isName = !isImplicit && (0,evidence_route/* isEvident */.Q3)(route)
        ? (0,words/* isProperName */.cZ)(key.text, productNames)
        : !(0,words/* isTranslatable */.un)(key.text, productNames);
    if (isName && !hasKeyShape)
        return 'name';
    if (isImplicit)
        return witnesses.some((table) => (0,identifiers/* isMeantAsKey */.t3)(key.text, table)) ? 'key' : 'text';
    // No table was ever made for it, or the code is not the app's to mend.
    const isLeftAlone = witnesses.length === 0 || (0,paths/* isVendored */.Ee)(call.path);
    return isLeftAlone && !hasKeyShape && (0,identifiers/* looksLikeText */.nw)(key.text) ? 'text' : 'key';
}

;// CONCATENATED MODULE: ./build/project/lookups/string-judge.js







const UNTRANSLATED_APP = { kind: 'unextracted', isUntranslatedApp: true };
/** Says what the app would find, if each request is what it seems to be. `tables` are all of the project's. */
function stringJudge(tables, productNames) {
    return (request, key, reach) => {
        const { hasDefaultText, isImplicit, doubt } = request;
        const { searched, overlooked, gap } = reach;
        if (!key.symbols && !key.fits && searched.some(({ sourceEntries }) => sourceEntries.has(key.text)))
            return DEFINED;
        const isKey = (text, table) => isImplicit ? (0,identifiers/* isMeantAsKey */.t3)(text, table) : (0,identifiers/* isIdentifier */._5)(text, table);
        const found = searched.flatMap((table) => (0,lookups_key/* keysFitting */.We)(key, table).map((text) => ({ table, text })));
        const showsText = ({ table, text }) => hasDefaultText || key.isPattern || table.sourceEntries.has(text) || !isKey(text, table);
        if (found.some(showsText))
            return DEFINED;
        if ((request.isInPreview && (isImplicit || !(0,evidence_route/* isEvident */.Q3)(request.route))) ||
            !(hasDefaultText || (0,specifiers/* hasWords */.kR)(key.text)))
            return undefined;
        const sourceFiles = searched.flatMap((table) => table.sourceFiles);
        if (sourceFiles.some((file) => !file.isComplete))
            return { kind: 'undetermined', reason: 'unread-table' };
        if (!(0,ascii/* isAscii */.E)(key.text) && sourceFiles.some((file) => file.hasLegacyEncoding))
            return { kind: 'undetermined', reason: 'legacy-table' };
        const owner = overlooked.find((table) => (0,lookups_key/* keysFitting */.We)(key, table).length > 0);
        if (owner && !doubt && gap !== 'absent-table') {
            const hasText = (0,lookups_key/* keysFitting */.We)(key, owner).some((text) => changesText(text, owner) || isKey(text, owner));
            return hasText ? { kind: 'wrong-bundle', owner: owner.targets[0] } : undefined;
        }
        // With no table to judge by, only a table elsewhere that has the key shows that it is one.
        const witnesses = searched.length > 0 ? searched : tables.filter((table) => (0,lookups_key/* keysFitting */.We)(key, table).length > 0);
        const reading = readingOf(request, key, witnesses, productNames);
        const reason = doubt ?? gap;
        if (request.isInPreview && !witnesses.some((table) => (0,identifiers/* isIdentifier */._5)(key.text, table)))
            return undefined;
        if (reading !== 'key' && !hasDefaultText) {
            if (isImplicit && (reading === 'name' || doubt))
                return undefined;
            // SwiftUI and App Intents take a key whether or not the app is translated.
            if (isImplicit ? !isLocalized(request, reach, tables) : request.takesKeyType && !hasTables(reach, tables))
                return request.route.claim === 'understood' && !reason ? UNTRANSLATED_APP : undefined;
            if (reading === 'name' && !doubt && (!(0,evidence_route/* isEvident */.Q3)(request.route) || productNames.includes(key.text)))
                return undefined;
        }
        if (reason)
            return { kind: 'undetermined', reason };
        return reading === 'key' && !hasDefaultText
            ? { kind: 'missing', hasEntry: found.length > 0 }
            : { kind: 'unextracted' };
    };
}
/** A note for translators shows that the text is meant for them, also in a bundle that forgot its table. */
function isLocalized({ comment }, { searched, targets }, tables) {
    // Where other targets list their tables, one that lists none has none.
    const isListed = (table) => table.targets.length > 0;
    const hasLanguage = ({ files }) => files.some(({ language }) => language !== undefined);
    const hasTable = targets.length > 0 && tables.some(isListed)
        ? searched.filter(isListed).some(hasLanguage)
        : searched.some(hasLanguage);
    return hasTable || (comment !== undefined && tables.length > 0);
}
/** Whether the project that the call belongs to has any. One repository may hold several projects. */
function hasTables({ searched, overlooked, targets }, tables) {
    if (targets.length === 0 || searched.length + overlooked.length > 0)
        return tables.length > 0;
    const isOwn = ({ declaredIn }) => targets.some((target) => target.declaredIn === declaredIn);
    return tables.some((table) => table.targets.some(isOwn));
}
/** Whether any user would see something other than the key, if the table were read. */
function changesText(key, { files }) {
    return files.some((file) => (file.entryOf(key) ?? { text: key }).text !== key);
}

// EXTERNAL MODULE: ./build/project/symbols/declarations.js
var symbols_declarations = __nccwpck_require__(5431);
// EXTERNAL MODULE: ./build/project/values/mentions.js
var mentions = __nccwpck_require__(8446);
;// CONCATENATED MODULE: ./build/project/values/substitution.js


/** Fills in the callee's parameters. A value whose conditions the call does not meet is dropped. */
function substitute(template, passed) {
    const only = template.conditions.length === 0 ? (0,values_value/* solePiece */.WF)(template) : undefined;
    if (only && only.kind !== 'parameter')
        return [template];
    // Most wrappers hand a parameter on as it is.
    if (only?.parameter.owner === passed.callee &&
        !only.readsRawValue &&
        !template.origin &&
        template.certainty === values_value/* Certainty */.e3.Sure)
        return passed.valuesOf(only.parameter);
    const conditions = [];
    for (const condition of template.conditions) {
        const remaining = condition.parameter.owner === passed.callee ? afterPassing(condition, passed) : [condition];
        if (!remaining)
            return [];
        conditions.push(...remaining);
    }
    const parts = template.pieces.map((piece) => {
        if (piece.kind !== 'parameter' || piece.parameter.owner !== passed.callee)
            return [(0,values_value/* valueOf */.RP)(piece)];
        const own = template.conditions.filter(({ parameter }) => parameter === piece.parameter);
        const given = passed
            .valuesOf(piece.parameter)
            .filter((value) => own.every((each) => (0,values_conditions/* meets */.D)(value, each) !== false));
        const values = piece.readsRawValue
            ? given.flatMap((value) => rawValueOf(value, piece.isIndirect, { type: passed.typeOf(piece.parameter), requirements: own }))
            : given;
        return template.pieces.length > 1 ? passed.asText(values) : values;
    });
    const filled = (0,values_value/* concatenate */.u1)(parts).map((value) => ({
        ...value,
        origin: value.origin ?? template.origin,
        conditions: [...value.conditions, ...conditions],
    }));
    return filled.map((value) => (0,values_value/* atMost */.Tu)(template.certainty, value));
}
function rawValueOf(value, isIndirect, known = { type: undefined, requirements: [] }) {
    const piece = (0,values_value/* solePiece */.WF)(value);
    if (piece?.kind === 'hole')
        return [{ ...value, pieces: [{ ...piece, rawValueOf: known }] }];
    if (piece?.kind === 'parameter' && !piece.readsRawValue) {
        const raw = { ...piece, readsRawValue: true, isIndirect: piece.isIndirect || isIndirect };
        return [{ ...value, pieces: [raw] }];
    }
    const enumCase = piece?.kind === 'symbol' ? piece.declaration : undefined;
    if (!enumCase?.parent?.supertypes.includes('String'))
        return piece?.kind === 'symbol' && piece.name === 'nil' ? [] : (0,values_value/* hole */.fk)();
    const { value: literal, name, file, start } = enumCase;
    const [written] = literal?.kind === 'string' ? literal.parts : [];
    const raw = literal?.kind === 'string' && typeof written === 'string'
        ? (0,values_value/* text */.Qq)(written, literal)
        : (0,values_value/* text */.Qq)(name, { file, start, end: start + name.length });
    return raw.map((each) => ({ ...value, pieces: each.pieces, origin: each.origin }));
}
/** Nothing when the condition cannot hold; else what it asks of the caller's own parameters. */
function afterPassing(condition, passed) {
    const values = passed.valuesOf(condition.parameter);
    if (values.every((value) => (0,values_conditions/* meets */.D)(value, condition) === false))
        return undefined;
    return (0,values_conditions/* conditionOn */.rU)(values, condition);
}

;// CONCATENATED MODULE: ./build/project/lookups/guards.js



const SIZE_MEMBERS = ['isEmpty', 'count', 'length'];
/** Whether the key itself decides if the call is made or counts, as with `key.hasPrefix("@")` or a cache. */
function dependsOnKey({ guard, fallback }, keyParameters) {
    const seen = new Set();
    const inspects = (condition) => {
        if (seen.size === seen.add(condition).size)
            return false;
        if (condition.kind !== 'reference' || condition.binding?.kind === 'local')
            return (0,mentions/* childrenOf */.L)(condition).some(inspects);
        const isCall = condition.receiver !== undefined || condition.arguments !== undefined;
        // A test of another lookup's result makes this one its fallback, which is understood.
        return (isCall &&
            !(0,symbols_resolver/* soundsLikeLocalization */.D)(condition.name) &&
            !SIZE_MEMBERS.includes(condition.name) &&
            (0,mentions/* mentions */.w)(condition, keyParameters));
    };
    return [...(0,values_conditions/* guardsAround */.CF)(guard).map(({ condition }) => condition), ...(fallback ? [fallback] : [])].some(inspects);
}
/** Whether the call reads a member of something that a condition has tested, so that only some of its values occur. */
function isNarrowed({ guard, receiver, arguments: given = [] }) {
    if (!guard)
        return false;
    const subjects = [receiver, ...given.map(({ value }) => value)].flatMap(ownersIn);
    const tests = (condition) => {
        if (condition.kind === 'reference')
            return (subjects.includes(condition.name) || (condition.receiver !== undefined && tests(condition.receiver)));
        if (condition.kind !== 'operation')
            return false;
        const isUnwrapping = condition.operands.some((each) => each.kind === 'atom' && each.name === 'nil');
        return !isUnwrapping && condition.operands.some(tests);
    };
    return subjects.length > 0 && (0,values_conditions/* guardsAround */.CF)(guard).some(({ condition }) => tests(condition));
}
/** `craft` in `craft.glyph`, also inside an interpolation or a sum. */
function ownersIn(expression) {
    if (expression?.kind !== 'reference')
        return expression ? (0,mentions/* childrenOf */.L)(expression).flatMap(ownersIn) : [];
    const { receiver } = expression;
    return receiver?.kind === 'reference' && /^(?!self$)[a-z$_]/.test(receiver.name) ? [receiver.name] : [];
}

;// CONCATENATED MODULE: ./build/project/lookups/wrappers.js










const MAX_TEMPLATES = 100;
const MAX_FILLINGS = 2;
const IMPLICIT_CALLS = new Set([
    'callAsFunction',
    'appendInterpolation',
    'dynamicMember',
    'stringLiteral',
    'wrappedValue',
]);
/** Follows each attempt whose key comes from a parameter out to the callers, hop after hop. */
function traceWrappers(direct, evaluator, flow) {
    const tracing = { attempts: [], wrappers: new Map() };
    const seen = new Set();
    const queue = [...direct];
    const filled = new Map();
    // Many calls may read one property or list. What it holds is checked once for each way of looking it up.
    const fill = (attempt) => {
        const { unknown, values } = fillersOf(attempt, flow);
        const way = values.length > 0 ? signatureOfWay(attempt) : '';
        for (const value of values) {
            const ways = (0,collections/* cached */.PO)(filled, value, () => new Set());
            if (ways.size < ways.add(way).size)
                queue.push(...filledWith(value, unknown, attempt));
        }
    };
    for (const found of queue) {
        const attempt = withTextKey(found, evaluator);
        if (!attempt)
            continue;
        const wrapper = wrapperOf(attempt);
        if (!wrapper) {
            const end = doubted(attempt, certaintyOfCall(attempt, evaluator));
            tracing.attempts.push(end);
            fill(end);
            continue;
        }
        const template = asTemplate(attempt, wrapper, evaluator);
        const signature = signatureOfTemplate(template);
        if (seen.has(signature) || attempt.hops.some((hop) => hop.wrapper === wrapper))
            continue;
        seen.add(signature);
        const templates = (0,collections/* cached */.PO)(tracing.wrappers, wrapper, () => []);
        if (templates.length >= MAX_TEMPLATES) {
            tracing.attempts.push(doubted(attempt, values_value/* Certainty */.e3.Possible));
            continue;
        }
        templates.push(template);
        const calls = (0,callers/* callersOf */.G)(wrapper, evaluator.resolver);
        // What comes through an object is not always traced, so its pattern is checked here as well.
        const isUntraced = template.anchor && (calls.length === 0 || template.key.pieces.length > 1);
        if (isUntraced || isCalledUnseen(wrapper))
            tracing.attempts.push(attempt);
        if (calls.length === 0)
            fill({ ...attempt, key: template.key });
        for (const caller of calls)
            queue.push(...applied(template, caller, evaluator));
    }
    return tracing;
}
function doubted(attempt, certainty) {
    return attempt.key.certainty > certainty ? { ...attempt, key: (0,values_value/* atMost */.Tu)(certainty, attempt.key) } : attempt;
}
function certaintyOfCall(attempt, evaluator) {
    if (isOwnProbe(attempt, evaluator))
        return values_value/* Certainty */.e3.Possible;
    const call = (0,lookups_attempt/* callOf */.C)(attempt);
    const { origin } = attempt.key;
    const isElsewhere = origin && (origin.file !== call.file || call.file.declarationBefore(origin.start) !== call.owner);
    if (!call.guard || !isElsewhere || !isNarrowed(call))
        return values_value/* Certainty */.e3.Sure;
    return attempt.fillings > 0 ? values_value/* Certainty */.e3.Possible : values_value/* Certainty */.e3.Probable;
}
/** What may stand in the key, where one part of it is unknown. */
function fillersOf({ key, fillings }, flow) {
    const [unknown, ...others] = key.pieces.filter(({ kind }) => kind !== 'text');
    if (others.length > 0 || fillings >= MAX_FILLINGS)
        return { unknown, values: [] };
    if (unknown?.kind === 'hole')
        return { unknown, values: flow.valuesIn(unknown) };
    const isCase = unknown?.kind === 'parameter' && unknown.readsRawValue;
    return { unknown, values: isCase ? flow.casesOf(unknown.parameter, key) : [] };
}
function filledWith(value, unknown, attempt) {
    const { key, anchor = (0,lookups_attempt/* callOf */.C)(attempt), fillings } = attempt;
    return (0,values_value/* concatenate */.u1)(key.pieces.map((piece) => [piece === unknown ? value : (0,values_value/* valueOf */.RP)(piece)])).map((whole) => ({
        ...attempt,
        key: (0,values_value/* atMost */.Tu)(key.certainty, whole),
        anchor,
        fillings: fillings + 1,
    }));
}
/** Swift calls these without their name, so their callers are not found and their lookup stays undetermined. */
function isCalledUnseen({ name, parameters }) {
    if ((0,syntax/* isOperatorName */.YC)(name))
        return parameters.length > 1;
    return [name, parameters[0]?.label].some((word) => IMPLICIT_CALLS.has(word ?? ''));
}
function applied(template, hop, evaluator) {
    const passed = evaluator.passedBy(hop.call, hop.wrapper);
    const filled = (values) => (0,collections/* flatMap */.qI)(values, (value) => substitute(value, passed));
    const tables = filled(template.tables);
    const bundles = filled(template.bundles);
    const defaults = filled(template.defaults);
    const hops = template.hops.concat(hop);
    return substitute(template.key, passed).map((key) => ({
        ...template,
        tables,
        bundles,
        defaults,
        key,
        hops,
    }));
}
/** Nothing when there is no key to look up. */
function withTextKey(attempt, evaluator) {
    const piece = (0,values_value/* solePiece */.WF)(attempt.key);
    // This leaves out `nil`, and resources, which are checked where they are made.
    const isResource = piece?.kind === 'symbol' && !piece.declaration;
    if (piece?.kind === 'text')
        return piece.text === '' ? undefined : attempt;
    const [key] = isResource ? [] : evaluator.asText([attempt.key]);
    return key && { ...attempt, key };
}
/** The innermost declaration whose parameter the key holds. */
function wrapperOf(attempt) {
    const owners = (0,values_value/* parametersIn */.Kx)(attempt.key).map(({ parameter }) => parameter.owner);
    if (owners.length === 0)
        return undefined;
    return (0,symbols_declarations/* enclosing */.fD)((0,lookups_attempt/* callOf */.C)(attempt).owner).find((each) => owners.includes(each)) ?? owners[0];
}
function asTemplate(attempt, wrapper, evaluator) {
    const { key } = attempt;
    const call = (0,lookups_attempt/* callOf */.C)(attempt);
    const pieces = (0,values_value/* parametersIn */.Kx)(key);
    const parameters = pieces.map(({ parameter }) => parameter);
    const guards = (0,values_conditions/* guardsAround */.CF)(call.guard).map(({ condition }) => condition);
    const isProbe = attempt.isProbe || call.comparedWith !== undefined;
    // An absent key gives itself or a marker, and never an empty text.
    const answersAbsence = call.comparedWith !== undefined &&
        (0,syntax/* literalText */.bK)(call.comparedWith) !== '' &&
        (wrapper.isOptional || wrapper.type === 'Bool');
    const mixesOwners = parameters.some(({ owner }) => !(0,symbols_declarations/* enclosing */.fD)(wrapper).includes(owner));
    const isConditioned = dependsOnKey(call, parameters);
    const isPicked = pieces.some(({ isIndirect }) => isIndirect) && isNarrowed(call);
    const certainty = answersAbsence || mixesOwners || isPicked
        ? values_value/* Certainty */.e3.Possible
        : isConditioned
            ? values_value/* Certainty */.e3.Probable
            : values_value/* Certainty */.e3.Sure;
    return {
        ...attempt,
        key: {
            ...key,
            origin: undefined,
            conditions: [...key.conditions, ...evaluator.conditionsOf(call.guard)],
            certainty: (0,values_value/* atMost */.Tu)(certainty, key).certainty,
        },
        defaults: attempt.defaults.filter((value) => isCallersText(value, parameters)),
        isProbe,
        isConditional: attempt.isConditional || guards.some((each) => (0,mentions/* mentions */.w)(each, wrapper.parameters)),
        anchor: attempt.anchor ?? (pieces.some(({ isIndirect }) => isIndirect) ? call : undefined),
    };
}
/** A wrapper's own marker, or a fallback that it makes from the key, is not default text. */
function isCallersText(value, keyParameters) {
    const isFromKey = value.pieces.some((piece) => {
        if (piece.kind === 'parameter')
            return keyParameters.includes(piece.parameter);
        return piece.kind === 'hole' && piece.source !== undefined && (0,mentions/* mentions */.w)(piece.source, keyParameters);
    });
    return !isFromKey && (0,values_value/* exactText */.ns)(value) === undefined;
}
/** `lookUp("a") != "a"` asks whether the key exists. */
function isOwnProbe(attempt, evaluator) {
    const { key } = attempt;
    const call = (0,lookups_attempt/* callOf */.C)(attempt);
    if (!call.comparedWith)
        return false;
    return evaluator
        .valuesOf(call.comparedWith)
        .some((other) => (0,values_value/* exactText */.ns)(other) !== undefined && (0,values_value/* exactText */.ns)(other) === (0,values_value/* exactText */.ns)(key));
}
function signatureOfWay({ key, tables, bundles, defaults, isProbe, isLoose, hops, claim }) {
    const values = [[key], tables, bundles, defaults].map((each) => (0,collections/* unique */.Am)(each.map(values_value/* signatureOf */.yK)));
    const isPlain = hops.every(({ isCertain, candidates }) => isCertain && candidates.length === 1);
    return JSON.stringify([values, isProbe, isLoose, isPlain, claim]);
}
function signatureOfTemplate(template) {
    const { anchor, fillings } = template;
    return signatureOfWay(template) + (anchor && fillings === 0 ? `${anchor.file.path}:${anchor.start}` : '');
}

;// CONCATENATED MODULE: ./build/project/usage/uncalled.js



/** Through these, the system calls no member that the project could leave unnamed. */
const PLAIN_PROTOCOLS = /^(Codable|Decodable|Encodable|Equatable|Hashable|Comparable|Sendable|CaseIterable|RawRepresentable|Int)$/;
/** Swift calls these without their name. */
const IMPLICIT = /^(callAsFunction|dynamicallyCall|wrappedValue|projectedValue|rawValue|main|encode|hash|build[A-Z]\w*|append[A-Z]\w*)$/;
/**
 * Tells whether code lies in a member that nothing calls. Its siblings are the witnesses: where most are named
 * elsewhere, calls to this type can be seen, and one that is named nowhere has none.
 */
function uncalledTest({ index, types }) {
    const isNamed = ({ name }) => index.occurrencesOf(name).length > index.declarationsNamed(name).length;
    const hasVisibleCalls = (0,collections/* memoized */.x)((scope) => {
        const supertypes = types.lineageOf(types.nameOf(scope)).slice(1);
        if (supertypes.some((type) => !types.definitionOf(type) && !PLAIN_PROTOCOLS.test(type)))
            return false;
        const siblings = scope.file.membersOf(scope).filter(runsOnlyByName);
        const called = siblings.filter(isNamed).length;
        return called >= Math.max(CALLED_SIBLINGS.members, siblings.length * CALLED_SIBLINGS.share);
    });
    return (owner) => {
        const member = (0,symbols_declarations/* memberAround */.Yu)(owner);
        if (!member?.parent || member.file.language !== 'swift')
            return false;
        return runsOnlyByName(member) && !isExported(member) && !isNamed(member) && hasVisibleCalls(member.parent);
    };
}
function runsOnlyByName(member) {
    const { kind, keyword, name } = member;
    const isLazy = kind === 'property' ? (0,symbols_declarations/* isStatic */.Nh)(member) || !(0,symbols_declarations/* isStoredProperty */.TM)(member) : keyword === 'func';
    return isLazy && /^\w+$/.test(name) && !IMPLICIT.test(name);
}
/** Another module, a superclass or the Objective-C runtime may call it. */
function isExported({ modifiers, parent }) {
    const inherited = parent?.modifiers.filter((each) => parent.kind === 'extension' || each === '@objcMembers');
    return [...modifiers, ...(inherited ?? [])].some((each) => /^(public|open|override|@objc|@IB)/.test(each));
}

;// CONCATENATED MODULE: ./build/project/values/bundle-values.js




const SYSTEM_LOCATION = /^(com\.apple\.|\/System\/)/;
/** The bundle that one of the SDK's names stands for, such as `.main` or `#bundle`. Nothing for any other. */
function namedBundle(reference, expected, evaluator) {
    const { name, file, start, owner, receiver, isImplicitMember } = reference;
    if (name === 'bundle' && file.text[start - 1] === '#') {
        // As a default argument, the macro expands where the function is called.
        const isDefault = owner?.parameters.some(({ defaultValue }) => defaultValue === reference);
        return isDefault ? undefined : (0,values_value/* bundleValue */.GL)('module', file.path);
    }
    if (!['main', 'mainBundle', 'module', 'forClass'].includes(name))
        return undefined;
    if ((isImplicitMember ? expected : evaluator.resolver.inference.typeOf(receiver)?.name) !== type_table/* BUNDLE */.dI)
        return undefined;
    if (name === 'forClass')
        return bundleOfClass(reference.arguments?.[0]?.value, evaluator);
    return name === 'module' ? (0,values_value/* bundleValue */.GL)('module', file.path) : (0,values_value/* bundleValue */.GL)('main');
}
/** The bundle that an initializer of `Bundle` opens, where that is known. */
function constructedBundle(call, evaluator) {
    const location = (0,symbols_arguments/* argumentLabelled */.p)(call, 'identifier', 'path');
    if (!location)
        return bundleOfClass((0,symbols_arguments/* argumentLabelled */.p)(call, 'for', 'forClass'), evaluator);
    const isSystem = evaluator.valuesOf(location).some((value) => SYSTEM_LOCATION.test((0,values_value/* exactText */.ns)(value) ?? ''));
    return isSystem ? (0,values_value/* bundleValue */.GL)('foreign') : undefined;
}
function bundleOfClass(expression, { resolver }) {
    if (expression?.kind !== 'reference')
        return undefined;
    const { name, receiver, file, arguments: given } = expression;
    const subject = name === 'type'
        ? given?.[0]?.value
        : ['self', 'class', 'classForCoder'].includes(name)
            ? (receiver ?? expression)
            : undefined;
    if (subject?.kind !== 'reference')
        return undefined;
    if (subject.name.toLowerCase() === 'self') {
        // An extension may stand in another module than its class.
        const [own] = resolver.types.typesAround(subject.owner);
        const home = own === undefined ? undefined : resolver.types.definitionOf(own)?.file.path;
        return (0,collections/* unique */.Am)([file.path, home ?? file.path]).flatMap((path) => (0,values_value/* bundleValue */.GL)('subclass', path));
    }
    const type = resolver.inference.typeOf(subject);
    if (!type?.isMetatype)
        return undefined;
    // Each module may have a class of this name, as with the usual `BundleToken`.
    const files = resolver.index
        .declarationsNamed((0,type_table/* lastName */.UK)(type.name))
        .flatMap((each) => (each.kind === 'type' ? each.file : []));
    if (files.includes(file) || type.name.includes('@'))
        return (0,values_value/* bundleValue */.GL)('class', file.path);
    return files.length > 0 ? files.flatMap(({ path }) => (0,values_value/* bundleValue */.GL)('class', path)) : (0,values_value/* bundleValue */.GL)('foreign');
}

;// CONCATENATED MODULE: ./build/project/values/enum-cases.js





function caseValue(declaration) {
    return (0,values_value/* valueOf */.RP)({ kind: 'symbol', name: `.${declaration.name}`, declaration });
}
/** The raw value of each case that an enum's unknown value may be. */
function rawValuesOf(source, { type, requirements }, resolver) {
    const enumOf = (name) => {
        const definition = name === undefined ? undefined : resolver.types.definitionOf(name);
        return definition?.keyword === 'enum' ? definition : undefined;
    };
    const definition = enumOf(type) ?? enumOf(typeOf(source, resolver));
    return (definition?.file.membersOf(definition) ?? [])
        .filter(({ kind }) => kind === 'case')
        .map(caseValue)
        .filter((value) => requirements.every((each) => (0,values_conditions/* meets */.D)(value, each) !== false))
        .flatMap((value) => rawValueOf(value, false));
}
/** Where a receiver is unknown, the member's name may still have only one type. */
function typeOf(source, resolver) {
    const inferred = resolver.inference.typeOf(source)?.name;
    if (inferred !== undefined || source?.kind !== 'reference')
        return inferred;
    const types = (0,collections/* unique */.Am)(resolver.targetsOf(source).declarations.map((each) => resolver.types.resolve(each.type, (0,type_table/* contextOf */.Vm)(each))));
    return types.length === 1 ? types[0] : undefined;
}

// EXTERNAL MODULE: ./build/project/values/locals.js
var locals = __nccwpck_require__(6961);
;// CONCATENATED MODULE: ./build/project/values/properties.js





/** A constant's initial value, or else what the initializers give the property. */
function storedValues(property, use, evaluator) {
    const { types } = evaluator.resolver;
    const type = types.resolve(property.type, (0,type_table/* contextOf */.Vm)(property));
    // Only its own initializer sets what a generator's type holds.
    const isConstant = property.keyword === 'let' || ((0,generated/* isGenerated */.U)(property.file) && !property.value);
    if (property.value)
        return isConstant ? evaluator.valuesOf(property.value, type) : (0,values_value/* hole */.fk)(use);
    const parent = types.parentOf(property);
    if (parent === undefined || (0,symbols_declarations/* isStatic */.Nh)(property))
        return (0,values_value/* hole */.fk)(use);
    // Not every object that is made is also shown, and only a type can say that what it holds is always a key.
    const holdsKeys = (0,generated/* isGenerated */.U)(property.file) ||
        (0,interpolation/* isKeyType */.Cy)(type) ||
        (property.parent?.modifiers.includes('@propertyWrapper') ?? false);
    if (!isConstant && !holdsKeys)
        return (0,values_value/* hole */.fk)(use);
    const assigned = types
        .initializersOf(parent)
        .filter((initializer) => initializer.parent?.kind === 'extension' || initializer.parent === property.parent)
        .flatMap((initializer) => initializer.body?.().assignments ?? [])
        .filter((assignment) => assignment.property === property.name)
        .flatMap(({ value }) => evaluator.valuesOf(value, type));
    const values = (0,values_value/* indirect */.d7)(assigned);
    const isDecoded = types.lineageOf(parent).some((name) => name === 'Codable' || name === 'Decodable');
    return [
        ...(holdsKeys ? values : (0,values_value/* probably */.Kj)(values)),
        ...(isDecoded || !isConstant || values.length === 0 ? (0,values_value/* hole */.fk)(use) : []),
    ];
}

;// CONCATENATED MODULE: ./build/project/values/sdk-values.js





const CONVERTING_LABELS = [undefined, 'stringLiteral', 'string', 'describing', 'rawValue'];
/** The value of a call to one of the SDK's initializers that matter to a lookup. Nothing for any other. */
function constructedValue(call, type, evaluator) {
    const [first, ...rest] = call.arguments ?? [];
    if (!first)
        return undefined;
    const name = (0,type_table/* lastName */.UK)(type);
    if (name === 'LocalizedStringResource')
        return (0,values_value/* symbol */.HR)(values_value/* RESOURCE */.bD);
    if (type === type_table/* BUNDLE */.dI)
        return constructedBundle(call, evaluator);
    if (type === type_table/* STRING */.An && first.label === 'format')
        return evaluator.valuesOf(first.value).flatMap((format) => formatted(format, call));
    if ((type !== type_table/* STRING */.An && !(0,interpolation/* isKeyType */.Cy)(type)) || rest.length > 0 || !CONVERTING_LABELS.includes(first.label))
        return undefined;
    const isTypedLiteral = first.label === undefined && first.value.kind === 'string';
    return evaluator.asText(evaluator.valuesOf(first.value, isTypedLiteral ? type : type_table/* STRING */.An));
}
/** A key built with `String(format:)` is a pattern, with a hole for each specifier. */
function formatted(format, call) {
    const segments = (0,values_value/* exactText */.ns)(format)?.split(specifiers/* KEY_SPECIFIER */.$k);
    if (!segments)
        return (0,values_value/* hole */.fk)(call);
    const parts = segments.flatMap((segment, index) => [
        ...(index > 0 ? [(0,values_value/* hole */.fk)(call)] : []),
        (0,values_value/* text */.Qq)(segment.replaceAll('%%', '%')),
    ]);
    return (0,values_value/* concatenate */.u1)(parts).map((value) => ({ ...format, pieces: value.pieces }));
}

;// CONCATENATED MODULE: ./build/project/values/evaluator.js














const MAX_DEPTH = 80;
const NEVER_RETURNS = new Set(['fatalError', 'preconditionFailure']);
/** Works out the strings that an expression may stand for, in terms of the parameters around it. */
class Evaluator {
    resolver;
    known = new Map();
    depth = 0;
    constructor(resolver) {
        this.resolver = resolver;
    }
    valuesOf(expression, expected) {
        if (this.depth > MAX_DEPTH)
            return (0,values_value/* hole */.fk)(expression);
        if (expression.kind === 'string' && expression.parts.length === 1)
            return (0,values_value/* text */.Qq)((0,syntax/* literalText */.bK)(expression) ?? '', expression);
        const known = (0,collections/* cached */.PO)(this.known, expected, () => new Map());
        const earlier = known.get(expression);
        if (earlier)
            return earlier;
        // An expression that leads back to itself is unknown.
        known.set(expression, (0,values_value/* hole */.fk)(expression));
        this.depth++;
        const values = (0,values_value/* bounded */.Mm)(this.evaluate(expression, expected));
        this.depth--;
        known.set(expression, values);
        return values;
    }
    /** Turns what is no string, such as a number or an enum case, into a hole. */
    asText(values) {
        return (0,values_value/* mapPieces */.w2)(values, (piece) => {
            if (piece.kind !== 'parameter')
                return piece.kind === 'symbol' ? { kind: 'hole' } : piece;
            const type = this.typeOfParameter(piece.parameter);
            return piece.readsRawValue || type === type_table/* STRING */.An || (0,interpolation/* isKeyType */.Cy)(type) ? piece : { kind: 'hole' };
        });
    }
    /** What `call` passes to `callee`, its receiver included. */
    passedBy(call, callee) {
        const given = call.arguments && (0,symbols_arguments/* matchArguments */.a)(callee, call);
        return {
            callee,
            asText: (values) => this.asText(values),
            typeOf: (parameter) => this.typeOfParameter(parameter),
            valuesOf: (parameter) => {
                if (parameter === (0,symbols_declarations/* selfOf */.KV)(callee))
                    return this.receiverOf(call, this.resolver.types.parentOf(callee));
                const argument = given?.get(parameter);
                return argument ? this.valuesOf(argument, this.typeOfParameter(parameter)) : (0,values_value/* hole */.fk)();
            },
        };
    }
    receiverOf(reference, expected) {
        return reference.receiver ? this.valuesOf(reference.receiver, expected) : selfValue(reference);
    }
    /** What the guards around some code ask of the parameters. */
    conditionsOf(guard) {
        const tests = (0,collections/* flatMap */.qI)((0,values_conditions/* guardsAround */.CF)(guard), ({ condition, isNegated }) => (0,values_conditions/* testsIn */.pu)(condition, isNegated));
        return (0,collections/* flatMap */.qI)(tests, (test) => this.asCondition(test));
    }
    asCondition(test) {
        const { subject } = test;
        if (subject.kind !== 'reference' || subject.arguments || !(0,syntax/* isOnSelf */.CZ)(subject))
            return [];
        return (0,values_conditions/* conditionOn */.rU)(this.valuesOf(subject), test);
    }
    typeOfParameter({ type, owner, isVariadic }) {
        return isVariadic ? undefined : this.resolver.types.resolve(type, (0,type_table/* contextOf */.Vm)(owner));
    }
    evaluate(expression, expected) {
        switch (expression.kind) {
            case 'string':
                return this.interpolated(expression, (0,interpolation/* isKeyType */.Cy)(expected));
            case 'atom':
                return expression.name === 'integer' || expression.name === 'float' ? (0,values_value/* hole */.fk)() : (0,values_value/* symbol */.HR)(expression.name);
            case 'cast':
                return this.valuesOf(expression.value, this.resolver.types.resolve(expression.type, expression));
            case 'choice':
                return (0,collections/* flatMap */.qI)(expression.options, (option) => this.option(option, expected));
            case 'operation':
                return this.operation(expression, expected);
            case 'element':
                return this.elementsOf(expression.sequence, expected) ?? (0,values_value/* hole */.fk)(expression);
            case 'reference':
                return this.reference(expression, expected);
            default:
                return (0,values_value/* hole */.fk)(expression);
        }
    }
    interpolated(literal, isKey) {
        const parts = literal.parts.map((part) => {
            if (typeof part === 'string')
                return (0,values_value/* text */.Qq)(isKey ? part.replaceAll('%', '%%') : part);
            if (isKey)
                return [(0,values_value/* valueOf */.RP)({ kind: 'specifier', text: (0,interpolation/* specifierOf */.i5)(part, this.resolver.inference) })];
            const [only, ...others] = part;
            return only && only.label === undefined && others.length === 0
                ? this.asText(this.valuesOf(only.value))
                : (0,values_value/* hole */.fk)(literal);
        });
        return (0,values_value/* concatenate */.u1)(parts).map((value) => ({ ...value, origin: literal }));
    }
    option({ value, guard }, expected) {
        return constrained(this.valuesOf(value, expected), this.conditionsOf(guard));
    }
    operation(operation, expected) {
        const { operator, operands } = operation;
        if (operator === '+')
            return (0,values_value/* concatenate */.u1)(operands.map((operand) => this.asText(this.valuesOf(operand, type_table/* STRING */.An))));
        if (operator !== '??')
            return (0,values_value/* hole */.fk)(operation);
        const values = [];
        const allNil = [];
        for (const subject of operands) {
            const candidates = this.valuesOf(subject, expected);
            const isLast = subject === operands.at(-1);
            const isSet = isLast ? [] : this.asCondition({ subject, names: ['nil'], isNegated: true });
            values.push(...constrained(candidates.filter((value) => isLast || !(0,values_value/* isSymbol */.Bm)(value, 'nil')), [...allNil, ...isSet]));
            if (candidates.every((value) => (0,values_conditions/* meets */.D)(value, { names: ['nil'], isNegated: true })))
                break;
            allNil.push(...isSet.map((condition) => ({ ...condition, isNegated: false })));
        }
        return values;
    }
    elementsOf(sequence, expected) {
        // `map` on an optional string hands over the string itself.
        if (this.resolver.inference.typeOf(sequence)?.name === type_table/* STRING */.An)
            return this.valuesOf(sequence, expected);
        const list = sequence.kind === 'reference' ? this.constantBehind(sequence) : sequence;
        if (list?.kind !== 'list' || list.elements.length === 0)
            return undefined;
        return list.elements.flatMap((element) => this.valuesOf(element, expected));
    }
    constantBehind(reference) {
        const { binding } = reference;
        if (binding?.kind === 'local')
            return binding.isMutated || binding.assignments.length > 1 ? undefined : binding.assignments[0]?.value;
        const { declarations, isCertain } = this.resolver.targetsOf(reference);
        return isCertain && declarations.length === 1 && declarations[0]?.keyword === 'let'
            ? declarations[0].value
            : undefined;
    }
    reference(reference, expected) {
        const { name, binding, receiver, isImplicitMember, arguments: given } = reference;
        if (binding?.kind === 'parameter')
            return given ? (0,values_value/* hole */.fk)(reference) : (0,values_value/* parameterValue */.HJ)(binding);
        if (binding?.kind === 'local')
            return given ? (0,values_value/* hole */.fk)(reference) : this.local(binding, reference, expected);
        if (name === 'self' && !receiver)
            return selfValue(reference);
        if (NEVER_RETURNS.has(name))
            return [];
        const bundle = namedBundle(reference, expected, this);
        if (bundle)
            return bundle;
        const { declarations, isCertain } = this.resolver.targetsOf(reference, expected);
        if (isCertain && declarations.length > 0) {
            const values = (0,collections/* flatMap */.qI)(declarations, (declaration) => this.use(declaration, reference, expected));
            return declarations.length > 1 ? (0,values_value/* probably */.Kj)(values) : values;
        }
        if (name === 'rawValue' && !given) {
            return this.receiverOf(reference).flatMap((value) => rawValueOf(value, (0,syntax/* isOnSelf */.CZ)(reference)));
        }
        const type = given && this.typeMadeBy(reference, expected);
        if (type !== undefined)
            return constructedValue(reference, type, this) ?? (0,values_value/* hole */.fk)(reference);
        return isImplicitMember && expected !== type_table/* STRING */.An ? (0,values_value/* symbol */.HR)(`.${name}`) : (0,values_value/* hole */.fk)(reference);
    }
    typeMadeBy(call, expected) {
        const { inference } = this.resolver;
        if (call.name !== 'init')
            return inference.typeNamedBy(call);
        return call.isImplicitMember ? expected : inference.typeOf(call.receiver)?.name;
    }
    local(local, use, expected) {
        const reaching = local.isMutated ? [] : (0,locals/* reachingAssignments */.U)(local, use);
        if (reaching.length === 0)
            return (0,values_value/* hole */.fk)(use);
        // Without a written type, a literal is a plain string, whatever it is passed as later.
        const type = this.resolver.types.resolve(local.type, use) ?? ((0,interpolation/* isKeyType */.Cy)(expected) ? undefined : expected);
        return (0,collections/* flatMap */.qI)(reaching, ({ assignment, mayBeOverwritten }) => {
            const values = reaching.length > 1 ? this.option(assignment, type) : this.valuesOf(assignment.value, type);
            return mayBeOverwritten ? (0,values_value/* possibly */.uD)(values) : values;
        });
    }
    use(declaration, reference, expected) {
        if (declaration.kind === 'case')
            return [caseValue(declaration)];
        if ((declaration.kind === 'function') !== (reference.arguments !== undefined))
            return (0,values_value/* hole */.fk)(reference);
        if ((0,symbols_declarations/* isStoredProperty */.TM)(declaration))
            return storedValues(declaration, reference, this);
        if (!declaration.body || declaration.type === undefined)
            return (0,values_value/* hole */.fk)(reference);
        const type = this.resolver.types.resolve(declaration.type, (0,type_table/* contextOf */.Vm)(declaration));
        // An overload that takes no text is the one that is called.
        if (expected === type_table/* STRING */.An && type !== undefined && type !== type_table/* STRING */.An)
            return (0,values_value/* hole */.fk)(reference);
        const results = this.valuesOf(declaration.body().result, type);
        const passed = this.passedBy(reference, declaration);
        const values = (0,collections/* flatMap */.qI)(results, (result) => substitute(result, passed));
        const isUnknown = (value) => (0,values_value/* solePiece */.WF)(value)?.kind === 'hole';
        if (!values.some(isUnknown))
            return values;
        // What returns computed text in one branch may return finished text, and no key, in another.
        return [...(0,values_value/* probably */.Kj)(values.filter((value) => !isUnknown(value))), ...(0,values_value/* hole */.fk)(reference)];
    }
}
function selfValue(reference) {
    const member = (0,symbols_declarations/* memberAround */.Yu)(reference.owner);
    return member && !(0,symbols_declarations/* isStatic */.Nh)(member) ? (0,values_value/* parameterValue */.HJ)((0,symbols_declarations/* selfOf */.KV)(member)) : (0,values_value/* hole */.fk)(reference);
}
function constrained(values, conditions) {
    return conditions.length === 0
        ? values
        : values.map((value) => ({ ...value, conditions: [...value.conditions, ...conditions] }));
}

;// CONCATENATED MODULE: ./build/project/values/containers.js

const ELEMENT = { kind: 'element' };
const SAME_ELEMENTS = /^(filter|sorted|reversed|shuffled|prefix|suffix|drop(First|Last)?|lazy|(mutableC|c)opy)$/;
const ONE_ELEMENT = /^((first|last)(Object)?|randomElement)$/;
const BY_INDEX = /^(object(AtIndex)?|value)$/;
const COPYING_TYPES = /^(Array|Set|NS(Mutable)?(Array|Dictionary))$/;
function field(position, label) {
    return { kind: 'field', position, label };
}
/** Takes the first step into a literal collection or tuple. */
function insideLiteral({ expression, steps }) {
    const [step, ...rest] = steps;
    const each = (expressions, after = rest) => expressions.map((inner) => ({ expression: inner, steps: after }));
    if (expression.kind === 'list' && step && step.kind !== 'field') {
        const index = step.kind === 'subscript' ? step.key : undefined;
        return each(typeof index === 'number' ? expression.elements.slice(index, index + 1) : expression.elements);
    }
    if (expression.kind !== 'operation' || !step)
        return [];
    const { operator, operands, labels = [] } = expression;
    if (operator === ',' && step.kind === 'field') {
        const position = step.position ?? labels.indexOf(step.label);
        // The labels may stand in the type alone.
        if (position < 0)
            return labels.some(Boolean) ? [] : each(operands);
        return each(operands.slice(position, position + 1));
    }
    if (operator !== ':')
        return [];
    if (step.kind === 'subscript')
        return each(operands.filter((_, index) => {
            const key = (0,syntax/* literalText */.bK)(operands[index - 1]);
            return index % 2 === 1 && (typeof step.key !== 'string' || key === undefined || key === step.key);
        }));
    const [part, ...after] = rest;
    if (step.kind !== 'element' || part?.kind !== 'field')
        return [];
    const side = part.position ?? ['key', 'value'].indexOf(part.label ?? '');
    return each(operands.filter((_, index) => index % 2 === side), after);
}
/** What a call of the standard library takes its result from. Nothing for any other call. */
function throughLibrary(call, steps) {
    const { name, receiver, arguments: given } = call;
    const first = given?.[0]?.value;
    if (COPYING_TYPES.test(name) && given)
        return given[0]?.label === 'objects'
            ? [{ expression: { kind: 'list', elements: given.map(({ value }) => value) }, steps }]
            : given.slice(0, 1).map(({ value }) => ({ expression: value, steps }));
    if (!receiver)
        return undefined;
    const from = (...before) => [{ expression: receiver, steps: [...before, ...steps] }];
    if (name === syntax/* SUBSCRIPT */.M0 || (BY_INDEX.test(name) && first))
        return from({
            kind: 'subscript',
            key: first?.kind === 'atom' && first.name === 'integer' ? Number(first.digits) : (0,syntax/* literalText */.bK)(first),
        });
    if (ONE_ELEMENT.test(name))
        return from(ELEMENT);
    const [step, next, ...rest] = steps;
    if (!step || step.kind === 'field')
        return undefined;
    if (SAME_ELEMENTS.test(name))
        return from();
    const inElement = steps.slice(1);
    if (/^(keys|allKeys|values|allValues)$/.test(name))
        return [{ expression: receiver, steps: [ELEMENT, field(/keys/i.test(name) ? 0 : 1), ...inElement] }];
    if (name === 'enumerated') {
        const isElement = next?.kind === 'field' && (next.position === 1 || next.label === 'element');
        return isElement ? [{ expression: receiver, steps: [ELEMENT, ...rest] }] : [];
    }
    const closure = first?.kind === 'closure' ? first : call.firstClosure;
    return closure && /^(compactM|m)ap$/.test(name)
        ? [{ expression: closure.result, steps: inElement }]
        : undefined;
}

;// CONCATENATED MODULE: ./build/project/values/flow.js









const MAX_VISITS = 1500;
const MAX_ASSIGNMENTS = 100;
const MAX_STEPS = 6;
const MAX_NAMESAKES = 40;
const ADDING_METHODS = ['append', 'insert', 'addObject', 'insertObject'].map(syntax/* hashOfName */.V9);
/**
 * Finds what may be put where the evaluator sees a hole: into collections, tuples, enum cases and variable
 * properties. It minds neither order nor conditions, so all that it finds is only probable.
 */
class Flow {
    evaluator;
    known = new Map();
    sources = new Map();
    resolver;
    loose = new Map();
    /** A literal gives the very same values from wherever it is found, so that they are checked once. */
    valuesOf = (0,collections/* memoized */.x)((expression) => this.evaluator.valuesOf(expression, type_table/* STRING */.An));
    constructor(evaluator) {
        this.evaluator = evaluator;
        this.resolver = evaluator.resolver;
    }
    valuesIn({ source, rawValueOf }) {
        if (rawValueOf)
            return (0,values_value/* probably */.Kj)(rawValuesOf(source, rawValueOf, this.resolver));
        return source ? (0,collections/* cached */.PO)(this.known, source, () => this.follow(source)) : [];
    }
    follow(start) {
        const found = new Set();
        const seen = new Map();
        const queue = [];
        const add = (access) => {
            for (const source of this.sourcesOf(access))
                queue.push(source);
        };
        add({ expression: start, steps: [] });
        for (const access of queue) {
            const { expression, steps, callee } = access;
            const ways = (0,collections/* cached */.PO)(seen, expression, () => new Set());
            if (ways.size === ways.add(wayOf(access)).size || steps.length > MAX_STEPS)
                continue;
            // What comes from everywhere, such as any `name`, says nothing about keys.
            if (queue.length > MAX_VISITS)
                return [];
            if (steps.length > 0)
                add(access);
            for (const value of steps.length > 0 ? [] : this.valuesOf(expression)) {
                const piece = (0,values_value/* solePiece */.WF)(value);
                const given = (0,values_value/* parametersIn */.Kx)(value).filter(({ parameter }) => parameter.owner === callee);
                if (piece?.kind === 'parameter' && piece.readsRawValue && given.length > 0)
                    for (const each of this.casesOf(piece.parameter, value))
                        found.add(each);
                else if (piece?.kind !== 'hole') {
                    // What a function makes of its arguments is no value of this one call.
                    if (given.length === 0 && piece?.kind !== 'symbol')
                        found.add(this.loosened(value));
                }
                else if (piece.rawValueOf)
                    for (const each of this.valuesIn(piece))
                        found.add(each);
                else if (piece.source)
                    add({ expression: piece.source, steps });
            }
        }
        return [...found];
    }
    loosened(value) {
        return (0,collections/* cached */.PO)(this.loose, value, () => ({
            ...(0,values_value/* atMost */.Tu)(values_value/* Certainty */.e3.Probable, (0,values_value/* indirect */.d7)([value])[0] ?? value),
            conditions: [],
        }));
    }
    /** The raw values that a parameter may have where the value occurs. */
    casesOf(parameter, { conditions }) {
        const requirements = conditions.filter((each) => each.parameter === parameter);
        return this.valuesIn({
            kind: 'hole',
            rawValueOf: { type: this.evaluator.typeOfParameter(parameter), requirements },
        });
    }
    sourcesOf(access) {
        const byWay = (0,collections/* cached */.PO)(this.sources, access.expression, () => new Map());
        return (0,collections/* cached */.PO)(byWay, wayOf(access), () => this.findSources(access));
    }
    findSources(access) {
        const { expression, steps } = access;
        const same = (expressions) => expressions.map((each) => ({ expression: each, steps }));
        switch (expression.kind) {
            case 'choice':
                return same(expression.options.map(({ value }) => value));
            case 'cast':
                return same([expression.value]);
            case 'element':
                return [{ expression: expression.sequence, steps: [ELEMENT, ...steps] }];
            case 'part': {
                const { whole, position, caseName } = expression;
                if (caseName === undefined)
                    return [{ expression: whole, steps: [field(position), ...steps] }];
                return same(this.associatedValues(whole, caseName, position));
            }
            case 'operation':
                return ['??', '+'].includes(expression.operator) && steps.length > 0
                    ? same(expression.operands)
                    : insideLiteral(access);
            case 'reference':
                return this.sourcesOfName(expression, steps);
            default:
                return insideLiteral(access);
        }
    }
    sourcesOfName(reference, steps) {
        const { name, binding, receiver } = reference;
        const same = (expressions) => expressions.map((expression) => ({ expression, steps }));
        if (binding?.kind === 'parameter')
            return steps.length > 0 ? same(this.argumentsFor(binding)) : [];
        // A string that is changed in place is none of the values that it was given.
        if (binding?.kind === 'local')
            return binding.isMutated && steps.length === 0
                ? []
                : [...same(binding.assignments.map(({ value }) => value)), ...this.additionsTo(reference, steps)];
        const { declarations, isCertain } = this.resolver.targetsOf(reference);
        const inLibrary = isCertain && declarations.length > 0 ? undefined : throughLibrary(reference, steps);
        if (inLibrary)
            return inLibrary;
        const targets = declarations.length > MAX_NAMESAKES ? [] : declarations;
        const stored = targets.filter(symbols_declarations/* isStoredProperty */.TM);
        // Objective-C declares its properties without a body, and so not for us.
        const isStored = stored.length > 0 || (reference.file.language === 'objc' && !reference.arguments);
        const mayBeField = receiver && !reference.arguments && !(isCertain && targets.length > 0);
        return [
            ...same(stored.flatMap((property) => this.initialValuesOf(property))),
            ...(isStored ? [...same(this.assignedTo(name, stored)), ...this.additionsTo(reference, steps)] : []),
            ...targets.flatMap((callee) => callee.body ? { expression: callee.body().result, steps, callee } : []),
            ...(mayBeField ? [{ expression: receiver, steps: [field(undefined, name), ...steps] }] : []),
        ];
    }
    initialValuesOf(property) {
        const { types } = this.resolver;
        const parent = types.parentOf(property);
        const assigned = (parent === undefined ? [] : types.initializersOf(parent))
            .flatMap((initializer) => initializer.body?.().assignments ?? [])
            .filter((assignment) => assignment.property === property.name);
        return [...(property.value ? [property.value] : []), ...assigned.map(({ value }) => value)];
    }
    assignmentsOf = (0,collections/* memoized */.x)((name) => {
        const { index } = this.resolver;
        const count = index.occurrencesOf(name).filter(({ file, token }) => file.glance.isAssigned(token)).length;
        return count > MAX_ASSIGNMENTS
            ? []
            : index.referencesWhere(name, (glance, token) => glance.isAssigned(token));
    });
    assignedTo(name, properties) {
        if (properties.length > 0 && properties.every(({ keyword }) => keyword === 'let'))
            return [];
        const bare = name.replace(/^_/, '');
        return (properties.length > 0 ? [name] : [bare, `_${bare}`])
            .flatMap(this.assignmentsOf)
            .flatMap((target) => {
            const { declarations } = this.resolver.targetsOf(target);
            const isMeant = properties.length > 0
                ? declarations.some((each) => properties.includes(each))
                : target.file.language === 'objc' && target.binding?.kind !== 'local';
            return (isMeant && target.assigned) || [];
        });
    }
    additionsOf = (0,collections/* memoized */.x)((name) => (0,collections/* flatMap */.qI)(this.resolver.index.occurrencesOf(name), ({ file, token }) => {
        const next = token + (file.language === 'objc' ? 1 : 2);
        return (ADDING_METHODS.includes(file.glance.nameHashes[next] ?? 0) && file.referenceAt(next)) || [];
    }));
    /** What the file of a collection's use appends to it. */
    additionsTo({ name, file, binding }, [step, ...steps]) {
        if (!step || step.kind === 'field')
            return [];
        return (0,collections/* flatMap */.qI)(this.additionsOf(name), ({ file: own, receiver, arguments: given }) => {
            const added = given?.[0];
            if (own !== file || !added || receiver?.kind !== 'reference' || receiver.binding !== binding)
                return [];
            return { expression: added.value, steps: added.label === 'contentsOf' ? [step, ...steps] : steps };
        });
    }
    associatedValues(subject, caseName, position) {
        const { index, inference, types } = this.resolver;
        const type = inference.typeOf(subject)?.name;
        return index
            .declarationsNamed(caseName)
            .filter((each) => each.kind === 'case' && (type === undefined || types.parentOf(each) === type))
            .flatMap(({ parameters }) => parameters.slice(position, position + 1))
            .flatMap((parameter) => this.argumentsFor(parameter));
    }
    argumentsFor(parameter) {
        const { owner } = parameter;
        if (parameter === (0,symbols_declarations/* selfOf */.KV)(owner))
            return [];
        return (0,callers/* callersOf */.G)(owner, this.resolver).flatMap(({ call }) => (0,symbols_arguments/* matchArguments */.a)(owner, call)?.get(parameter) ?? []);
    }
}
function wayOf({ steps }) {
    return steps.length === 0 ? '' : JSON.stringify(steps);
}

;// CONCATENATED MODULE: ./build/project/linker.js
























/** Connects the calls in the code to the tables and the assets, by one way for both. */
class Linker {
    resolver;
    files;
    layout;
    evaluator;
    flow;
    liveness;
    roots;
    absent;
    constructor(resolver, files, layout, accessors, paths) {
        this.resolver = resolver;
        this.files = files;
        this.layout = layout;
        this.evaluator = new Evaluator(resolver);
        this.flow = new Flow(this.evaluator);
        this.liveness = {
            accessors,
            isUnbuilt: unbuiltTest(layout.build, resolver.index),
            isUncalled: uncalledTest(resolver),
        };
        this.roots = accessorRoots(files);
        this.absent = absentShelves(layout.membership, paths);
    }
    /** `other` has the routes on the other side of a change. */
    linkStrings(tables, { functions, patterns }, other) {
        const { resolver, evaluator } = this;
        const { index } = resolver;
        const search = new BundleSearch(tables, this.absent.tables, this.layout.membership);
        const productNames = productNamesOf(this.layout.membership.targets);
        const judged = (requests) => lookUp(requests, search, stringJudge(tables, productNames), this.liveness);
        const direct = [
            ...this.attemptsOf([...STRING_FORMS, ...this.declaredMacros(), ...functions]),
            ...conventionalAttempts(evaluator),
            ...keyLiteralAttempts(evaluator),
        ];
        const untraced = judged([
            ...accessorChains('strings', this.roots, tables, resolver),
            ...requestsOfPatterns(patterns, index.files),
        ]);
        const survey = (attempts) => {
            const tracing = traceWrappers(attempts, evaluator, this.flow);
            const formatters = new formatting/* Formatters */._(resolver, (declaration) => tracing.wrappers.has(declaration));
            const known = [...judged((0,make_requests/* requestsOf */.uD)(tracing, index, formatters)), ...untraced];
            const unreached = unreachedKeys(tables, known);
            return {
                known,
                wrappers: tracing.wrappers,
                unreached,
                strays: straysBeside(unreached, known, index, other),
            };
        };
        const first = survey(direct);
        // Calls that prove to take keys are then followed like the known forms.
        const forms = formsAmong(first.strays, other);
        const learned = this.attemptsOf(forms);
        const { known, wrappers, unreached, strays } = learned.length > 0 ? survey([...direct, ...learned]) : first;
        const unexplained = judged([...strays.map(requestOfStray), ...this.unknownAccessors(tables, unreached)]);
        const { lookups, routes } = weigh([...known, ...unexplained], STRINGS, other);
        for (const form of forms) {
            const route = routes.get((0,evidence_route/* idOfRoute */.cw)({ name: form.name, claim: 'probable' }));
            if (route)
                route.form = form;
        }
        return { lookups, routes, wrappers };
    }
    linkAssets(shelves, other) {
        const { resolver, layout } = this;
        const traced = (forms) => (0,make_requests/* requestsOf */.uD)(withFallbacks(traceWrappers(this.attemptsOf(forms), this.evaluator, this.flow)), resolver.index);
        const lookups = lookUp([
            ...traced(ASSET_FORMS),
            ...accessorChains('assets', this.roots, shelves, resolver),
            ...interfaceRequests(this.files),
        ], new BundleSearch(shelves, this.absent.assets, layout.membership), assetJudge(shelves, resolver.index), this.liveness);
        return weigh(withForeignTakers(lookups, () => traced(SYMBOL_FORMS)), { namesFitting: assetNamesFitting, isText: isNoAssetName }, other);
    }
    attemptsOf(forms) {
        return forms.flatMap((form) => (0,direct_calls/* attemptsOfForm */._q)(form, this.evaluator));
    }
    /** A script's own accessors, under any name. */
    unknownAccessors(tables, unreached) {
        const keys = tables.flatMap(({ reader, sourceEntries }) => reader === 'code' ? [...sourceEntries.keys()] : []);
        if (keys.filter((key) => unreached.has(key)).length <= keys.length * UNREACHED_FOR_ACCESSORS)
            return [];
        const roots = undeclaredRoots(this.resolver).filter((root) => !this.roots.includes(root));
        return accessorChains('strings', roots, tables, this.resolver, 'unexplained').filter(({ key }) => !key?.isPattern);
    }
    /** The macros that a build setting names, and that a dependency must define. */
    declaredMacros() {
        const names = this.layout.settings.flatMap(([name, value]) => name === 'LOCALIZED_STRING_MACRO_NAMES' ? value.split(' ') : []);
        return [...new Set(names)]
            .flatMap(macroFamily)
            .map((form) => ({ ...form, claim: 'conventional' }))
            .filter(({ name }) => !STRING_FORMS.some((form) => form.name === name) &&
            this.resolver.index.declarationsNamed(name).length === 0);
    }
}

// EXTERNAL MODULE: ./build/project/tables/translations.js
var translations = __nccwpck_require__(1004);
;// CONCATENATED MODULE: ./build/project/tables/shipping.js






const COPIED_SHARE = 0.8;
const NOTES_LANGUAGE = 'qqq';
/** With any of these, a bundle may show a language that its app has no folder for. */
const OWN_LANGUAGE_CHOICE = /CFBundleAllowMixedLocalizations|CFBundleLocalizations|"\.?lproj"|\.lproj"/;
/** `isListed`: a target has some file of its table. */
function omissionOf({ path, language }, isListed, build) {
    if (language === NOTES_LANGUAGE)
        return 'notes';
    return build.skipsLanguageOf(path) || (isListed && build.leavesOut(path)) ? 'unlisted' : undefined;
}
/** A package follows its app's language, so it never shows one that the app lacks. */
function omitLanguagesThatAppsLack(tables, membership, files) {
    const choosesItself = (0,collections/* lazily */.qy)(() => files.some(({ path, text }) => !(0,file_facts/* isTable */.bI)(path) && !path.endsWith('.pbxproj') && OWN_LANGUAGE_CHOICE.test(text)) ||
        files.some(({ xcodeProject }) => xcodeProject?.settings.some(([name]) => OWN_LANGUAGE_CHOICE.test(name))));
    const languagesOf = (0,collections/* memoized */.x)((app) => tables
        .filter(({ targets }) => targets.includes(app))
        .flatMap(({ files: own, omitted }) => own.flatMap((file) => (omitted.has(file) ? [] : (file.language ?? []))))
        .map(formats_language/* primaryLanguage */.HI));
    for (const table of tables) {
        const [target] = table.targets;
        if (target?.kind !== 'package' || table.targets.length > 1)
            continue;
        const apps = membership.hostsOf(target);
        // A package at the top, or one beside a sample app, is made for apps that are not here.
        if (apps.length === 0 ||
            !target.declaredIn.includes('/') ||
            apps.some(({ declaredIn }) => (0,paths/* isInSample */.Ez)(declaredIn)))
            continue;
        const languages = new Set(apps.flatMap(languagesOf));
        const lacking = (0,translations/* translatedFilesOf */.Rj)(table).filter(({ language = '', path }) => path.includes('.lproj/') && !languages.has((0,formats_language/* primaryLanguage */.HI)(language)));
        if (lacking.length > 0 && languages.size > 0 && !choosesItself())
            table.omitted = new Map([...table.omitted, ...lacking.map((file) => [file, 'not-in-app'])]);
    }
}
/**
 * The tables in no target that no user gets as they are: master copies, a translation tool's input and leftovers.
 * One that a target lacks and looks into is taken to be copied there by a script.
 */
function spareTables(tables, lookups, build) {
    const outside = tables.filter(({ files }) => files.every(({ path }) => build.leavesOut(path)));
    const read = new Set((0,collections/* flatMap */.qI)(outside.length > 0 ? lookups : [], ({ searched, targets }) => targets.length > 0 || searched.every((table) => outside.includes(table)) ? searched : []));
    const listed = (0,collections/* groupBy */.$z)(tables.filter(({ targets }) => targets.length > 0), ({ name }) => name);
    const isCopy = ({ name, keys, targets, isNested }) => targets.length === 0 &&
        !isNested &&
        keys.size > 0 &&
        (listed.get(name) ?? []).some((other) => [...keys].filter((key) => other.keys.has(key)).length >= keys.size * COPIED_SHARE);
    // The project lists a catalog in its place, which is not there to be read.
    const isReplaced = ({ folder, name }) => !build.leavesOut(external_node_path_.posix.join(folder, `${name}.xcstrings`));
    return new Set([
        ...outside.filter((table) => !read.has(table) || isReplaced(table)),
        ...tables.filter(isCopy),
    ]);
}

;// CONCATENATED MODULE: ./build/project/tables/source-language.js



function decideSourceLanguage({ folder, reader, own, neighbours }, hints) {
    if (hints.configured !== undefined)
        return { language: (0,formats_language/* normalizeLanguage */.Op)(hints.configured), reason: 'configured' };
    const catalog = own.find((file) => file.catalog);
    if (catalog?.language !== undefined)
        return { language: catalog.language, reason: "the catalog's" };
    const declared = source_language_nearest(hints.declared, folder);
    // Many projects keep Xcode's default region and have no file for it. Then it says nothing.
    // A table that the system reads needs none: its source text is in the storyboard or the property list.
    const needsFile = reader === 'code';
    if (declared &&
        (sourceFilesOf(neighbours, declared.language).length > 0 ||
            (!needsFile && sourceFilesOf(neighbours, 'en').length === 0))) {
        return { language: declared.language, reason: `from ${declared.path}` };
    }
    if (!needsFile || sourceFilesOf(declared ? neighbours : own, 'en').length > 0)
        return { language: 'en', reason: 'assumed' };
    const largest = own.reduce((best, file) => (file.entries.length > best.entries.length ? file : best));
    return { language: largest.language ?? 'en', reason: 'it has the most keys' };
}
/** The files of the language, or else of its regional variants, and those that serve every language. */
function sourceFilesOf(files, source) {
    const hasExact = files.some(({ language }) => language === source);
    return files.filter(({ language = formats_language/* BASE_LANGUAGE */.fY }) => language === formats_language/* BASE_LANGUAGE */.fY ||
        (hasExact ? language === source : (0,formats_language/* primaryLanguage */.HI)(language) === (0,formats_language/* primaryLanguage */.HI)(source)));
}
function source_language_nearest(declared, folder) {
    const above = declared.filter((each) => (0,paths/* isInside */.FK)(folder, each.folder));
    if (above.length > 0)
        return above.reduce((best, each) => best.folder === '.' || each.folder.length > best.folder.length ? each : best);
    return (0,collections/* unique */.Am)(declared.map(({ language }) => language)).length === 1 ? declared[0] : undefined;
}

;// CONCATENATED MODULE: ./build/formats/interface-objects.js

const OBJECT_OR_BINDING = /<binding [^<>]*?name="(value|title)"|<(\w+)(?:\s+[\w:]+="[^"]*"){0,100}?\s+id="([^"]+)"/g;
const OUTLET = /<outlet(?:Collection)? property="(\w+)" destination="([^"]+)"/g;
/** A button's value is its state, and not its text. */
const TEXT_BINDINGS = { textField: 'value', button: 'title' };
function objectsById(text) {
    const outlets = (0,collections/* groupBy */.$z)(text.matchAll(OUTLET), (match) => match[2]);
    const objects = new Map();
    let control;
    for (const { 1: binding, 2: kind = '', 3: id = '', index } of text.matchAll(OBJECT_OR_BINDING)) {
        if (control && index > control.end)
            control = undefined;
        if (binding !== undefined) {
            if (control && TEXT_BINDINGS[control.kind] === binding)
                control.object.isBound = true;
            continue;
        }
        const object = control && kind === `${control.kind}Cell` ? control.object : { outlets: [], isBound: false };
        for (const [, name = ''] of outlets.get(id) ?? [])
            object.outlets.push(name);
        objects.set(id, object);
        if (Object.hasOwn(TEXT_BINDINGS, kind))
            control = { kind, object, end: text.indexOf(`</${kind}>`, index) };
    }
    return objects;
}

// EXTERNAL MODULE: ./build/project/usage/data-texts.js
var data_texts = __nccwpck_require__(6757);
;// CONCATENATED MODULE: ./build/project/tables/system-texts.js




/** What Interface Builder writes into a new object, and what people write to say "do not translate". */
const STAND_IN = /^(<.*>|Label|Button|Subtitle|Multiline Label|(Text|Table View) Cell|Box|OtherViews|Item \d|Lorem ipsum[^]*)$/;
const TEXT_PROPERTY = /^(text|attributedText|stringValue|attributedStringValue|title)$/;
const TEXT_SETTER = /^set(Text|AttributedText|StringValue|Title|AttributedTitle)$/;
/** Whether users ever read a key of a storyboard's table: its object is there, and no code replaces its text. */
function shownInInterface(layout, entries, index) {
    const objects = (0,collections/* lazily */.qy)(() => (layout.includes('<document') ? objectsById(layout) : undefined));
    return (key) => {
        if (STAND_IN.test(entries.get(key)?.text ?? ''))
            return false;
        const [id = '', property = ''] = key.split('.');
        const object = objects()?.get(id);
        if (!object)
            return objects() === undefined;
        return (!/^(text|title|normalTitle)$/.test(property) ||
            !(object.isBound || object.outlets.some((name) => getsText(name, index))));
    };
}
function getsText(outlet, index) {
    return [outlet, `_${outlet}`].flatMap(index.occurrencesOf).some(({ file: { glance }, token }) => 
    // The member follows a space, a dot or `?.`.
    [token + 1, token + 2, token + 3].some((member) => TEXT_SETTER.test(glance.spelling(member)) ||
        (TEXT_PROPERTY.test(glance.spelling(member)) && glance.isAssigned(member))));
}
/** The Settings app only asks for the texts that the bundle's property lists have. */
function shownInSettings(folder, keys, facts) {
    const named = (0,collections/* lazily */.qy)(() => {
        const lists = facts.filter(({ path }) => path.endsWith('.plist') && (0,paths/* isInside */.FK)(path, folder));
        return lists.length > 0 ? (0,data_texts/* namesInData */.G)(keys, lists) : keys;
    });
    return (key) => named().has(key) || /[\n\P{ASCII}]/u.test(key);
}

// EXTERNAL MODULE: ./build/project/tables/table-file.js
var table_file = __nccwpck_require__(4477);
;// CONCATENATED MODULE: ./build/project/tables/assemble.js







const NESTED_BUNDLE = /[^/]*\.bundle(?=\/|$)/;
const PLIST_KEY = /^(CFBundle\w+|NS\w+(UsageDescription|Copyright))$/;
const OBJECT_KEY = /^(\w{3}-\w{2}-\w{3}|\d+)\.[a-z]/;
function assembleTables(files, { hints, membership, build, facts, index, paths }) {
    const texts = (0,collections/* lazily */.qy)(() => new Map(facts.map(({ path, text }) => [path, text])));
    const partners = new Map(paths
        .filter((path) => /\.(storyboard|xib|nib|intentdefinition)$/.test(path))
        .map((path) => [`${folderOf(path)}/${external_node_path_.posix.parse(path).name}`, path]));
    const tables = [...(0,collections/* groupBy */.$z)(files, ({ path }) => folderOf(path))].flatMap(([folder, neighbours]) => [...(0,collections/* groupBy */.$z)(neighbours, ({ path }) => tableNameOf(path))].map(([name, own]) => {
        const keys = keysOf(own);
        const nestedBundle = NESTED_BUNDLE.exec(folder)?.[0];
        const targets = nestedBundle ? [] : (0,collections/* unique */.Am)(own.flatMap(({ path }) => membership.targetsOf(path)));
        const partner = partners.get(`${folder}/${name}`);
        const reader = partner === undefined
            ? readerOf(name, nestedBundle, keys)
            : partner.endsWith('.intentdefinition')
                ? 'intents'
                : 'interface';
        const layout = partner === undefined ? '' : (texts().get(partner) ?? '');
        const { language, reason } = decideSourceLanguage({ folder, own, neighbours, reader }, hints);
        const sourceFiles = sourceFilesOf(own, language);
        const sourceEntries = (0,table_file/* byKey */.d)((0,collections/* flatMap */.qI)(sourceFiles, ({ entries }) => entries));
        return {
            name,
            folder,
            reader,
            targets,
            isNested: nestedBundle !== undefined,
            bundle: nestedBundle ?? targets[0]?.name ?? '',
            bundleLanguages: [],
            sourceLanguage: language,
            sourceLanguageReason: reason,
            files: own,
            omitted: new Map(own.flatMap((file) => {
                const omission = sourceFiles.includes(file)
                    ? undefined
                    : omissionOf(file, targets.length > 0, build);
                return omission ? [[file, omission]] : [];
            })),
            isShown: reader === 'interface'
                ? shownInInterface(layout, sourceEntries, index)
                : reader === 'settings'
                    ? shownInSettings(folder, keys, facts)
                    : undefined,
            sourceFiles,
            sourceEntries,
            keys,
        };
    }));
    omitLanguagesThatAppsLack(tables, membership, facts);
    // Where no project says what belongs together, a folder does.
    for (const together of (0,collections/* groupBy */.$z)(tables, ({ targets, folder }) => targets[0] ?? folder).values()) {
        const languages = (0,collections/* unique */.Am)(together.flatMap(translationLanguagesOf));
        for (const table of together)
            table.bundleLanguages = languages.filter((each) => each !== table.sourceLanguage);
    }
    return tables;
}
/** It gives the entries of one key the very same string, which every later lookup then finds much sooner. */
function keysOf(files) {
    const keys = new Map((0,collections/* flatMap */.qI)(files, ({ catalog }) => catalog?.keys ?? []).map((key) => [key, key]));
    for (const { entries } of files)
        entries.forEach((entry) => {
            const known = keys.get(entry.key);
            if (known === undefined)
                keys.set(entry.key, entry.key);
            else
                entry.key = known;
        });
    return new Set(keys.keys());
}
function readerOf(name, nestedBundle, keys) {
    if (/^Settings(-Watch)?\.bundle$/.test(nestedBundle ?? ''))
        return 'settings';
    const areAll = (shape) => keys.size > 0 && [...keys].every((key) => shape.test(key));
    if (name.endsWith('InfoPlist') || name === 'ServicesMenu' || areAll(PLIST_KEY))
        return 'info-plist';
    if (name === 'AppShortcuts')
        return 'shortcuts';
    // Its storyboard may be in another folder, or gone.
    return areAll(OBJECT_KEY) ? 'interface' : 'code';
}
function translationLanguagesOf(table) {
    return (0,translations/* translatedFilesOf */.Rj)(table).flatMap(({ language }) => language ?? []);
}
/** The system asks for this one by name, and a Mac's disk ignores letter case. */
function tableNameOf(path) {
    return external_node_path_.posix.parse(path).name.replace(/^infoplist$/i, 'InfoPlist');
}
function folderOf(path) {
    const folder = external_node_path_.posix.dirname(path);
    return folder.endsWith('.lproj') ? external_node_path_.posix.dirname(folder) : folder;
}

;// CONCATENATED MODULE: ./build/project/test-files.js

const TEST_FRAMEWORKS = ['XCTest', 'Testing', 'Quick'];
const TEST_IMPORT = new RegExp(`import <?(?:${TEST_FRAMEWORKS.join('|')})\\b`);
/** Whether only test targets hold the file, or it imports a test framework. */
function isTest(source, membership) {
    const holders = membership.targetsOf(source.path);
    return (holders.length > 0 && holders.every(({ kind }) => kind === 'tests')) || importsTestFramework(source);
}
const importsTestFramework = (0,collections/* remembered */.HK)((source) => {
    const { text, language } = source;
    const imports = language === 'objc' ? TEST_IMPORT.test(text) : TEST_FRAMEWORKS.some((name) => source.imports(name));
    // App code that imports a test framework only where it can is still app code.
    return imports && !TEST_FRAMEWORKS.some((name) => text.includes(`canImport(${name})`));
});

;// CONCATENATED MODULE: ./build/project/usage/patterns.js


const INDEXED_LENGTH = 12;
/** Many patterns, each a list of segments with anything between them, asked about many names. */
class PatternSet {
    byStart = new Map();
    byEnd = new Map();
    others = new Map();
    add(segments) {
        const [first, last] = [segments[0]?.slice(0, INDEXED_LENGTH), segments.at(-1)?.slice(-INDEXED_LENGTH)];
        if (first)
            (0,collections/* cached */.PO)(this.byStart, first, () => []).push(segments);
        else if (last)
            (0,collections/* cached */.PO)(this.byEnd, last, () => []).push(segments);
        else
            this.others.set(segments.join('\0'), segments);
    }
    fits(name) {
        const isFit = (segments) => (0,lookups_key/* fitsSegments */.P6)(name, segments);
        for (let length = Math.min(name.length, INDEXED_LENGTH); length > 0; length--) {
            if (this.byStart.get(name.slice(0, length))?.some(isFit) ||
                this.byEnd.get(name.slice(-length))?.some(isFit))
                return true;
        }
        return [...this.others.values()].some(isFit);
    }
}

;// CONCATENATED MODULE: ./build/project/usage/mentions.js








const RESOURCE_TYPE = /(Image|Icon|Colou?r|Asset|Resource|Style)s?$/;
const SDK_RESOURCE_TYPE = /^(UI|NS)?(Image|Color)$/;
const ASSET_CONSTANT = /\bAC(?:Image|Color)Name(\w+)/g;
const QUOTED_OR_LINKED = /"([^"\n]{1,200})"|\]\(([^\s()]{1,200})/g;
const MAX_NAME_LENGTH = 200;
/** It has a specifier, a separator at either end, or what an image's name leaves out. */
const MAY_BE_PART = /[%@~]|^[._-]|[._/-]$|\.[a-z]{3,4}$|-568h$/i;
/** Enough of a pattern to tell names apart: three letters, or a part such as `_32`. */
const MIN_LETTERS = /(?:\p{L}.*?){3}|[_-][a-z\d]{2}$/u;
/** What the project says anywhere, outside the lookups that were understood. Any of it may reach one. */
class Mentions {
    index;
    testFiles;
    accessors;
    texts = new Set();
    /** Those of generated files, which only count where their accessor is used. */
    generatedTexts = new Map();
    patterns = new PatternSet();
    members = (0,collections/* lazily */.qy)(() => (0,collections/* groupBy */.$z)(this.readMembers(), ({ qualifier }) => qualifier));
    constructor(index, testFiles, lookups, accessors) {
        this.index = index;
        this.testFiles = testFiles;
        this.accessors = accessors;
        const spent = new Map();
        for (const { literal, isInline, outcome } of lookups)
            if (literal && isInline && outcome.kind === 'defined')
                (0,collections/* cached */.PO)(spent, literal.path, () => new Set()).add(literal.start);
        for (const file of [...index.files, ...testFiles]) {
            const { path } = file;
            const starts = spent.get(path);
            const mayBeIdle = (0,generated/* isGenerated */.U)(file);
            for (const { start, parts } of mentionsIn(file)) {
                if (starts?.has(start))
                    continue;
                if (typeof parts !== 'string') {
                    if (!mayBeIdle || !accessors.isIdle({ path, start }))
                        this.patterns.add(parts);
                }
                else if (mayBeIdle)
                    (0,collections/* cached */.PO)(this.generatedTexts, parts, () => []).push({ path, start });
                else
                    this.texts.add(parts);
            }
        }
    }
    /** With `mayBeBuilt`, a name that is made of mentioned parts counts too. */
    has(name, mayBeBuilt) {
        return (this.isWritten(name) ||
            this.patterns.fits(name) ||
            (mayBeBuilt && name.length < MAX_NAME_LENGTH && this.isBuilt(name)));
    }
    hasName(name) {
        return this.index.occurrencesOf(name).length > 0;
    }
    /** Whether code may open a table as a file. */
    isFile(table) {
        return this.hasText(`${table}.strings`) || (this.hasText(table) && this.hasText('strings'));
    }
    /** Whether code names a static member that folds to this, as it does with Xcode's symbols. */
    hasMember(symbol) {
        const members = this.members();
        for (let cut = 0; cut < Math.min(symbol.length, MAX_NAME_LENGTH); cut++)
            if (members.get(symbol.slice(0, cut))?.some(({ names }) => names().has(symbol.slice(cut))))
                return true;
        return false;
    }
    hasText(text) {
        return (this.texts.has(text) ||
            (this.generatedTexts.get(text)?.some((place) => !this.accessors.isIdle(place)) ?? false));
    }
    isWritten(name) {
        return this.hasText(name) || this.isCase(name);
    }
    isCase(name) {
        return !(0,syntax/* isOperatorName */.YC)(name) && this.index.declarationsNamed(name).some(({ kind }) => kind === 'case');
    }
    isBuilt(name) {
        const isPart = (part) => /^\d+$/.test(part) ||
            [part, part.toLowerCase(), part.charAt(0).toLowerCase() + part.slice(1)].some((each) => this.isWritten(each));
        const cuts = name.matchAll(/[._/-]|(?<=\D)(?=\d+$)/g);
        return (isPart(name) ||
            Array.from(cuts).some(({ index, 0: cut }) => {
                const end = name.slice(index + cut.length);
                // An ending of several words is telling enough by itself.
                return isPart(end) && (/\w[._-]\w/.test(end) || isPart(name.slice(0, index)));
            }));
    }
    /** All folded. Those that may be Xcode's symbols have no qualifier. */
    readMembers() {
        const { index, testFiles } = this;
        const constants = index.files
            .filter(({ language }) => language === 'objc')
            .flatMap(({ text }) => Array.from(text.matchAll(ASSET_CONSTANT), ([, name = '']) => name));
        const written = (0,glance/* staticMembersIn */.$)([...index.files, ...testFiles].filter(({ language }) => language === 'swift'));
        const isResourceType = (name) => SDK_RESOURCE_TYPE.test(name) ||
            (RESOURCE_TYPE.test(name) &&
                !index.declarationsNamed(name).some(({ kind, file }) => kind === 'type' && !(0,generated/* isGenerated */.U)(file)));
        return [['', constants], ...written].map(([type, names]) => ({
            qualifier: isResourceType(type) ? '' : (0,lookups_key/* foldedName */.mw)(type),
            names: (0,collections/* lazily */.qy)(() => new Set(names.map(lookups_key/* foldedName */.mw))),
        }));
    }
}
/** Each literal's text, and the name or the pattern that it may be a part of. */
const mentionsIn = (0,collections/* remembered */.HK)(({ glance }) => {
    const found = [];
    for (const { start, segments } of glance.literals()) {
        const text = segments[0] ?? '';
        if (segments.length === 1)
            found.push({ start, parts: text });
        // A literal may hold JSON or markup, whose values count as those of a data file do.
        for (const segment of segments)
            if (segment.includes('"') || segment.includes(']('))
                for (const [, quoted, linked = ''] of segment.matchAll(QUOTED_OR_LINKED))
                    found.push({ start, parts: quoted ?? (0,collect/* imageStem */.Pw)(linked.slice(linked.lastIndexOf('/') + 1)) });
        if (segments.length === 1 && !MAY_BE_PART.test(text))
            continue;
        const parts = segments.length > 1 || !text.includes('%') ? [...segments] : text.split(specifiers/* KEY_SPECIFIER */.$k);
        // A literal that starts or ends with a separator is made to be joined to another.
        if (/^[._-]/.test(text))
            parts.unshift('');
        const last = parts.pop() ?? '';
        parts.push(...(/^\S*[._/-]$/.test(last) ? [last, ''] : [(0,collect/* imageStem */.Pw)(last)]));
        const joined = parts.join('');
        if (parts.length > 1 ? MIN_LETTERS.test(joined.slice(0, 100)) : joined !== text)
            found.push({ start, parts: parts.length > 1 ? parts : joined });
    }
    return found;
});

// EXTERNAL MODULE: ./build/project/lookups/suggestion.js
var suggestion = __nccwpck_require__(5900);
;// CONCATENATED MODULE: ./build/project/usage/unused.js











/** A server names such a key in a push notification's `loc-key`. */
const PUSH_KEY = /(^|[._ -])(apns?|push|loc[._-]?key)([._ -]|$)/i;
const METHOD_EXCHANGE = /method_exchangeImplementations|class_replaceMethod|swizzl/i;
/** What nothing reaches. Each doubt counts as a use, so that the list is safe to delete from. */
function findUnused(project, assetShelves, layout) {
    const { files } = project;
    if (!files.some(({ source }) => source) || files.some(mayHideUses))
        return { keys: [], assets: [] };
    const mentions = project.mentions();
    const keys = unused_unreachedKeys(project, mentions);
    const assets = unreachedAssets(project, assetShelves, mentions);
    const inData = (0,data_texts/* namesInData */.G)(new Set([...keys.map(({ key }) => key), ...assets.map(({ name }) => name)]), [
        ...(0,data_texts/* dataAmong */.D)(files),
        { text: layout.settings.map(([, value]) => `"${value}" "${value.replaceAll(' ', '" "')}"`).join('\n') },
    ]);
    return {
        keys: keys.filter(({ key }) => !inData.has(key)),
        assets: assets.filter(({ name }) => !inData.has(name)),
    };
}
/** A closed folder has no kind. */
function mayHideUses({ path, faults }) {
    return faults.length > 0 && ['source', 'interface', undefined].includes((0,file_facts/* kindOf */.I)(path));
}
function unused_unreachedKeys(project, mentions) {
    const { tables, lookups } = project;
    const { reached, open } = reachOf(lookups, lookups_key/* keysFitting */.We);
    // A call that may read any table does not show that it reads one which no target has, such as a tool's.
    const hasListed = tables.some(({ targets }) => targets.length > 0);
    const isPlaced = ({ targets, isNested, name }) => !hasListed || targets.length > 0 || isNested || name === tables_table/* DEFAULT_TABLE */.x;
    const readTables = new Set((0,collections/* flatMap */.qI)(lookups, ({ key, searched, tables: names }) => searched.filter((table) => names !== undefined || (key && isPlaced(table) && (0,lookups_key/* keysFitting */.We)(key, table).length > 0))));
    const isNamedByOpenLookup = (table) => open.get(table)?.some((each) => each.tables?.includes(table.name)) ?? false;
    const selectors = selectorsSentToRoots(lookups, (0,collections/* flatMap */.qI)(project.files, ({ source }) => source ?? []));
    const redirected = redirectedTables(project);
    return tables.flatMap((table) => {
        if (redirected.includes(table.name) ||
            project.spareTables.has(table) ||
            table.files.every(({ path }) => project.build.leavesOut(path)))
            return [];
        const details = table.sourceFiles.find(({ catalog }) => catalog)?.catalog?.details;
        const hasSymbol = (key) => details?.get(key)?.extractionState === 'manual' &&
            (0,lookups_key/* symbolsOf */.ZR)(key, table).some((each) => mentions.hasMember(each));
        const hasSelector = (key) => (0,lookups_key/* symbolsOf */.ZR)(key, table).some((symbol) => selectors.some((selector) => selector.startsWith(symbol)));
        const keys = [...(details ?? table.sourceEntries).keys()];
        // A table that no code is seen to read is read by code that is not here, if by any.
        if (table.reader !== 'code' || !(readTables.has(table) || keys.some(hasSymbol)))
            return [];
        // A table of its own for keys that are only known at run time.
        if (table.name !== tables_table/* DEFAULT_TABLE */.x && (isNamedByOpenLookup(table) || mentions.isFile(table.name)))
            return [];
        return keys
            .filter((key) => key !== '' &&
            !reached.get(table)?.has(key) &&
            !mentions.has(key, open.has(table)) &&
            !hasSymbol(key) &&
            !hasSelector(key) &&
            !(PUSH_KEY.test(key) && mentions.hasName('registerForRemoteNotifications')))
            .map((key) => ({ table, key }));
    });
}
/** The tables that a method which takes the place of the bundle's own reads for the system's keys too. */
function redirectedTables({ wrappers }) {
    return [...wrappers]
        .filter(([{ parent, parameters, file }]) => /^(NS)?Bundle$/.test(parent?.name ?? '') &&
        parameters.length === 3 &&
        METHOD_EXCHANGE.test(file.text))
        .flatMap(([, attempts]) => attempts.flatMap(({ tables }) => (0,make_requests/* tableNames */.n$)(tables) ?? []));
}
function unreachedAssets(project, assetShelves, mentions) {
    const { reached, open } = reachOf(project.assetLookups(), assetNamesFitting);
    return assetShelves.flatMap((shelf) => {
        const sets = shelf.assets.filter(({ name, kind }) => kind !== 'file' && kind !== 'icon' && name !== 'AccentColor');
        return [...(0,collections/* groupBy */.$z)(sets, ({ path }) => external_node_path_.posix.dirname(path)).values()].flatMap((folder) => {
            const unnamed = folder.filter(({ name, path }) => !reached.get(shelf)?.has(name) &&
                !mentions.has(name, open.has(shelf)) &&
                // A generator may make a namespace of any folder.
                !(0,lookups_key/* symbolsOf */.ZR)(`${external_node_path_.posix.basename(external_node_path_.posix.dirname(path))}/${name}`, shelf)
                    .concat((0,lookups_key/* symbolsOf */.ZR)(name, shelf))
                    .some((each) => mentions.hasMember(each)));
            // A whole folder that nothing names, such as one of flags, is what the unknown names are for.
            const telling = folder.filter(({ name }) => name.length >= WITNESS_LENGTH || unnamed.some((each) => each.name === name));
            const isPickedFrom = open.has(shelf) &&
                unnamed.length >= PICKED_FROM.assets &&
                unnamed.length >= telling.length * PICKED_FROM.share;
            // So are the codes of countries and languages.
            return isPickedFrom
                ? []
                : unnamed.filter(({ name }) => !(open.has(shelf) && name.length < WITNESS_LENGTH));
        });
    });
}
/** `open` has the lookups of each shelf whose key is not known. */
function reachOf(lookups, fitting) {
    const reached = new Map();
    const open = new Map();
    for (const lookup of lookups) {
        if (lookup.isIdle)
            continue;
        // What a misspelled call was meant to use must not be deleted.
        const meant = (0,suggestion/* meantBy */.P)(lookup);
        for (const shelf of lookup.searched) {
            if (meant !== undefined)
                (0,collections/* cached */.PO)(reached, shelf, () => new Set()).add(meant);
            if (!lookup.key)
                (0,collections/* cached */.PO)(open, shelf, () => []).push(lookup);
            else
                for (const name of fitting(lookup.key, shelf))
                    (0,collections/* cached */.PO)(reached, shelf, () => new Set()).add(name);
        }
    }
    return { reached, open };
}

;// CONCATENATED MODULE: ./build/project/project.js
















async function loadProject(tree, options) {
    const { paths } = tree;
    const files = tree.closedFolders.map(({ path, cause }) => (0,file_facts/* unread */.gy)(path, `The folder cannot be read: ${cause}.`));
    const scratch = (0,tree_tree/* scratchBuffer */.D2)();
    const read = async (wanted) => {
        for (const path of wanted)
            files.push(options.knownFacts?.(path) ?? (await (0,file_facts/* readFacts */.MH)(tree, path, scratch)));
    };
    await read(paths.filter((path) => ((0,file_facts/* kindOf */.I)(path) ?? 'data') !== 'data'));
    const layout = readLayout(files, paths);
    const { membership } = layout;
    await read(paths.filter((path) => (0,file_facts/* kindOf */.I)(path) === 'data' && mayNameResources(path, membership)));
    const sources = (0,collections/* flatMap */.qI)(files, ({ source }) => (source && !layout.manifests.includes(source) ? source : []));
    const testFiles = new Set(sources.filter((source) => isTest(source, membership)));
    const resolver = new symbols_resolver/* Resolver */.x(new name_index/* NameIndex */.S(sources.filter((source) => !testFiles.has(source))));
    const tables = assembleTables((0,collections/* flatMap */.qI)(files, ({ tableFiles = [] }) => tableFiles), {
        hints: { configured: options.sourceLanguage, declared: layout.languages },
        membership,
        build: layout.build,
        facts: files,
        index: resolver.index,
        paths,
    });
    const assets = (0,collect/* collectAssets */.AB)(paths, files, membership);
    const assetShelves = (0,collections/* lazily */.qy)(() => shelveAssets(assets, membership));
    const accessors = new generated/* GeneratedAccessors */.i(resolver, [...testFiles]);
    const linker = new Linker(resolver, files, layout, accessors, paths);
    const linked = (other) => {
        const { lookups, wrappers, routes } = linker.linkStrings(tables, options, other.strings);
        const linkedAssets = (0,collections/* lazily */.qy)(() => linker.linkAssets(assetShelves(), other.assets));
        const project = {
            files,
            testFiles: [...testFiles],
            membership,
            build: layout.build,
            tables,
            spareTables: spareTables(tables, lookups, layout.build),
            assets,
            lookups,
            wrappers,
            mentions: (0,collections/* lazily */.qy)(() => new Mentions(resolver.index, project.testFiles, lookups, accessors)),
            assetLookups: () => linkedAssets().lookups,
            unused: (0,collections/* lazily */.qy)(() => findUnused(project, assetShelves(), layout)),
            routes: () => ({ strings: routes, assets: linkedAssets().routes }),
            weighedWith: (another) => {
                const [own, theirs] = [project.routes(), another.routes()];
                const isBetter = hasBetterRecord(theirs.strings, own.strings) || hasBetterRecord(theirs.assets, own.assets);
                return isBetter ? linked(theirs) : project;
            },
        };
        return project;
    };
    return linked({ strings: new Map(), assets: new Map() });
}
/** Data that ships, or that describes the app. Where no project says what ships, any may. */
function mayNameResources(path, membership) {
    const holders = membership.targetsOf(path);
    if (holders.length > 0)
        return holders.some(({ kind }) => kind !== 'tests');
    return (/\.(plist|xcconfig|xcproj|ya?ml|apns)$/.test(path) ||
        !membership.targets.some(({ kind }) => kind === 'app'));
}

// EXTERNAL MODULE: ./build/tree/disk-tree.js
var disk_tree = __nccwpck_require__(7569);
// EXTERNAL MODULE: ./build/tree/git.js
var git = __nccwpck_require__(4257);
// EXTERNAL MODULE: ./build/check/cannot-run.js
var cannot_run = __nccwpck_require__(6380);
// EXTERNAL MODULE: ./build/check/config.js
var check_config = __nccwpck_require__(1169);
// EXTERNAL MODULE: ./build/check/locator.js
var locator = __nccwpck_require__(1317);
// EXTERNAL MODULE: ./build/check/repository.js
var repository = __nccwpck_require__(6467);
;// CONCATENATED MODULE: ./build/check/open-project.js














/** `other` opens the folder under another configuration than its own, with the files that are already read. */
async function openProject(options, other) {
    const { path } = options;
    assertFolder(path);
    const sparse = await sparseFilesIn(path);
    const config = other?.config ?? (await (0,check_config/* loadConfig */.Z9)(options, sparse));
    const excluded = config.exclude ?? [];
    const disk = await (0,disk_tree/* openDiskTree */.MZ)(path, excluded);
    const tree = sparse?.addTo(disk, excluded) ?? disk;
    if (tree.closedFolders.length === 0 && !tree.paths.some(file_facts/* isSourceOrTable */.Jp))
        throw new cannot_run/* NothingToCheck */.F(`found no source files and no localization tables in ${(0,external_node_path_.resolve)(path)}`);
    return openTree({ options, config, tree }, other?.knownFacts);
}
async function openTree({ options, config, tree }, knownFacts) {
    const sourceLanguage = options.sourceLanguage ?? config['source-language'] ?? undefined;
    if (sourceLanguage !== undefined && !formats_language/* LANGUAGE_CODE */.$z.test(sourceLanguage)) {
        throw new cannot_run/* CannotRun */.z(`the source language "${sourceLanguage}" is not a language code, such as en`);
    }
    const functions = (config.functions ?? []).map(({ name, key = 0, table }) => ({
        name: name.replace(/^#|\(.*/g, ''),
        key: typeof key === 'string' ? key.replace(/:$/, '') : key,
        ...(table !== undefined && { fixedTable: table }),
        isConfigured: true,
    }));
    try {
        const patterns = config.patterns ?? [];
        const project = await loadProject(tree, { sourceLanguage, functions, patterns, knownFacts });
        return { options, config, tree, project };
    }
    catch (error) {
        throw error instanceof SlowPatternError ? new cannot_run/* CannotRun */.z(error.message) : error;
    }
}
/** The project as it would be with these files' bytes. The other files are not read again. */
async function openWithFiles(opened, files) {
    if (files.size === 0)
        return opened;
    const known = new locator/* Locator */.h(opened.project.files);
    const tree = {
        paths: (0,collections/* unique */.Am)([...opened.tree.paths, ...files.keys()]).sort(),
        closedFolders: opened.tree.closedFolders,
        read: (path) => files.get(path) ?? opened.tree.read(path),
    };
    return openTree({ ...opened, tree }, (path) => (files.has(path) ? undefined : known.factsOf(path)));
}
function assertFolder(path) {
    try {
        (0,external_node_fs_.readdirSync)(path);
    }
    catch (error) {
        throw new cannot_run/* CannotRun */.z(`cannot check ${path}: ${(0,tree_tree/* causeOf */.rl)(error)}`);
    }
}
async function sparseFilesIn(folder) {
    if ((0,git/* tryGit */.Ii)(folder, ['config', '--bool', 'core.sparseCheckout'])?.trim() !== 'true')
        return undefined;
    const prefix = (0,repository/* prefixInRepository */.q)(folder);
    const { SparseFiles } = await __nccwpck_require__.e(/* import() */ 127).then(__nccwpck_require__.bind(__nccwpck_require__, 6127));
    return prefix === undefined ? undefined : new SparseFiles(folder, prefix);
}


/***/ }),

/***/ 4235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o6: () => (/* binding */ findProblems),
/* harmony export */   sY: () => (/* binding */ harmOf),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9229);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(241);
/* harmony import */ var _rules_unshipped_file_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1837);
/* harmony import */ var _locator_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1317);
/* harmony import */ var _suppressions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3291);





function findProblems({ project, config }, context) {
    const locator = new _locator_js__WEBPACK_IMPORTED_MODULE_3__/* .Locator */ .h(project.files);
    const suppressions = new _suppressions_js__WEBPACK_IMPORTED_MODULE_2__/* .Suppressions */ .J(locator, config);
    const unshipped = new Set(project.tables
        .flatMap((table) => (project.spareTables.has(table) ? table.files : [...table.omitted.keys()]))
        .map(({ path }) => path));
    // Nothing in a file that no target has is sure to reach a user.
    const softened = (problem) => {
        const { path } = problem.place;
        const isOutside = path.includes('.lproj') || locator.factsOf(path)?.tableFiles ? project.build.leavesOut(path) : false;
        return isOutside ? Object.assign(problem, { isHarmless: true }) : problem;
    };
    return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .flatMap */ .qI)(_rules_index_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y, (rule) => {
        const ruleSeverity = config.rules?.[rule.name] ?? rule.severity;
        if (ruleSeverity === 'off')
            return [];
        const seen = new Set();
        // A constant that many calls use is one fault, at its literal. A table's entry is only ever one.
        const isFirst = ({ place, table, key, languages }) => locator.factsOf(place.path)?.tableFiles !== undefined ||
            seen.size < seen.add([place.path, place.start, table, key, languages].join('\0')).size;
        return rule
            .check(project, context)
            .filter(({ place }) => rule === _rules_unshipped_file_js__WEBPACK_IMPORTED_MODULE_1__/* .unshippedFile */ .X || !unshipped.has(place.path))
            .filter((problem) => !suppressions.covers(rule, problem) && isFirst(problem))
            .map((problem) => ({ rule, ruleSeverity, problem: softened(problem) }));
    });
}
function severityOf(found) {
    return found.problem.isRequired ? 'error' : harmOf(found);
}
/** Its severity, were no language required. */
function harmOf({ ruleSeverity, problem }) {
    return problem.isHarmless && ruleSeverity === 'error' ? 'warning' : ruleSeverity;
}


/***/ }),

/***/ 4377:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  j: () => (/* binding */ favourQuickStart)
});

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
;// CONCATENATED MODULE: ./build/check/quick-start.js

/** A run is over in seconds, before the engine's costliest optimization has paid for itself. */
function favourQuickStart() {
    (0,external_node_v8_namespaceObject.setFlagsFromString)('--no-turbo-inlining');
}


/***/ }),

/***/ 6467:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ prefixInRepository)
/* harmony export */ });
/* harmony import */ var _tree_git_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4257);

/** The folder's path in its repository, with a closing `/`, or '' at the root. Nothing if git opens none. */
function prefixInRepository(folder) {
    return (0,_tree_git_js__WEBPACK_IMPORTED_MODULE_0__/* .tryGit */ .Ii)(folder, ['rev-parse', '--show-prefix'])?.replace(/\n$/, '');
}


/***/ }),

/***/ 9519:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ ruleContextOf)
/* harmony export */ });
/* harmony import */ var _formats_language_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6897);
/* harmony import */ var _cannot_run_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6380);


function ruleContextOf({ options, config }, staleFiles = []) {
    const required = options.requiredLanguages ?? config['required-languages'] ?? [];
    return {
        maxKeyLength: config['max-key-length'],
        requiredLanguages: required === 'all' ? required : languagesIn(required),
        modelParity: config['model-parity'] ?? undefined,
        staleFiles,
    };
}
function languagesIn(list) {
    const codes = typeof list === 'string' ? list.split(/[\s,[\]]+/).filter(Boolean) : list;
    const bad = codes.find((code) => !_formats_language_js__WEBPACK_IMPORTED_MODULE_0__/* .LANGUAGE_CODE */ .$z.test(code));
    if (bad !== undefined)
        throw new _cannot_run_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .z(`the required language "${bad}" is not a language code, such as fr`);
    return codes.map(_formats_language_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeLanguage */ .Op);
}


/***/ }),

/***/ 3291:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Suppressions)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9229);
/* harmony import */ var _project_lookups_key_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4697);


const DIRECTIVE = /^\/[/*]+\s*locguard-disable-(next-)?line(?![\w-])((?:[ \t,]+\w[\w-]*)*)/;
/** What the user has asked not to hear of: ignored keys and assets, and lines under a comment. */
class Suppressions {
    locator;
    directivesOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoized */ .x)((path) => this.directivesIn(path));
    ignored;
    constructor(locator, config) {
        this.locator = locator;
        const split = (patterns) => (patterns ?? []).map((pattern) => pattern.split('*'));
        this.ignored = { keys: split(config['ignore-keys']), assets: split(config['ignore-assets']) };
    }
    covers({ name: rule, isAboutAssets }, { key, place, call }) {
        const ignored = this.ignored[isAboutAssets ? 'assets' : 'keys'];
        if (key !== undefined && ignored.some((segments) => (0,_project_lookups_key_js__WEBPACK_IMPORTED_MODULE_0__/* .fitsSegments */ .P6)(key, segments)))
            return true;
        return this.isDisabledAt(rule, place) || (call !== undefined && this.isDisabledAt(rule, call));
    }
    isDisabledAt(rule, place) {
        return this.directivesOf(place.path).some(({ line, rules }) => line === this.locator.locate(place).line && (rules.length === 0 || rules.includes(rule)));
    }
    directivesIn(path) {
        const facts = this.locator.factsOf(path);
        if (!facts?.text.includes('locguard-disable'))
            return [];
        return facts.comments.flatMap(({ start, end }) => {
            const [whole, next, names = ''] = DIRECTIVE.exec(facts.text.slice(start, end)) ?? [];
            if (whole === undefined)
                return [];
            const line = next
                ? this.locator.locate({ path, start: end - 1 }).line + 1
                : this.locator.locate({ path, start }).line;
            return { line, rules: names.split(/[\s,]+/).filter(Boolean) };
        });
    }
}


/***/ }),

/***/ 3192:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z8: () => (/* binding */ withFolder),
/* harmony export */   wi: () => (/* binding */ printLine),
/* harmony export */   yJ: () => (/* binding */ printError)
/* harmony export */ });
/* harmony import */ var _report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5263);

/** Adds the folder argument, and the options that every command takes. */
function withFolder(command) {
    return command
        .argument('[path]', "the app's folder", '.')
        .option('--config <file>', 'the configuration (default: .locguard.yml in the folder, if there)')
        .option('--source-language <code>', 'the language that the app is written in (default: detected)');
}
function printLine(text) {
    process.stdout.write(`${(0,_report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .logLine */ .BP)((0,_report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(text))}\n`);
}
function printError(text) {
    process.stderr.write(`${(0,_report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .logLine */ .BP)(`locguard: ${(0,_report_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(text)}`)}\n`);
}


/***/ }),

/***/ 9713:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _check_quick_start_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4377);
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8199);


// A reader that has seen enough, such as `head`, closes the pipe. That changes no verdict.
process.stdout.on('error', (error) => {
    if (error.code === 'EPIPE')
        return;
    process.stderr.write(`locguard: cannot write the report: ${error.message}\n`);
    process.exit(2);
});
(0,_check_quick_start_js__WEBPACK_IMPORTED_MODULE_0__/* .favourQuickStart */ .j)();
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_1__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 8199:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/index.js
var commander = __nccwpck_require__(8909);
;// CONCATENATED MODULE: ./node_modules/commander/esm.mjs


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = commander;

// EXTERNAL MODULE: ./build/check/cannot-run.js
var cannot_run = __nccwpck_require__(6380);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/project/tables/coverage.js
var coverage = __nccwpck_require__(7178);
// EXTERNAL MODULE: ./build/rules/dynamic-key.js
var dynamic_key = __nccwpck_require__(4343);
// EXTERNAL MODULE: ./build/rules/missing-key.js
var missing_key = __nccwpck_require__(1918);
// EXTERNAL MODULE: ./build/rules/rule.js
var rule = __nccwpck_require__(6616);
// EXTERNAL MODULE: ./build/check/findings.js
var check_findings = __nccwpck_require__(1069);
// EXTERNAL MODULE: ./build/check/locator.js
var check_locator = __nccwpck_require__(1317);
// EXTERNAL MODULE: ./build/check/open-project.js + 48 modules
var open_project = __nccwpck_require__(9131);
// EXTERNAL MODULE: ./build/check/problems.js
var problems = __nccwpck_require__(4235);
// EXTERNAL MODULE: ./build/check/rule-context.js
var rule_context = __nccwpck_require__(9519);
// EXTERNAL MODULE: ./build/check/suppressions.js
var check_suppressions = __nccwpck_require__(3291);
;// CONCATENATED MODULE: ./build/check/check.js











/**
 * Checks a folder, or with `base`, what has changed in it since that commit. Throws `CannotRun` when there can
 * be no verdict.
 */
async function check(options, failOn, findStaleFiles, base) {
    const alone = await (0,open_project/* openProject */.U8)(options);
    const compared = base === undefined
        ? undefined
        : await (await __nccwpck_require__.e(/* import() */ 643).then(__nccwpck_require__.bind(__nccwpck_require__, 643))).compareWithBase(alone, base, findStaleFiles);
    const opened = compared?.head ?? alone;
    const { project } = opened;
    const found = compared?.introduced ?? (0,problems/* findProblems */.o6)(opened, (0,rule_context/* ruleContextOf */.z)(opened, await findStaleFiles(opened)));
    const locator = new check_locator/* Locator */.h(project.files);
    const located = (all) => all.map((each) => (0,check_findings/* findingOf */.A)(each, locator)).sort(check_findings/* byPlace */.h);
    const findings = located(found);
    const summary = { ...summarize(findings, opened, locator), preexisting: compared?.preexisting ?? 0 };
    const failures = { error: summary.errors, warning: summary.errors + summary.warnings, never: 0 }[failOn];
    return {
        hasPassed: failures === 0,
        failOn,
        summary,
        findings,
        coverage: (0,coverage/* coverageOf */._)(project),
        notes: compared?.notes ?? [],
        comparison: compared && {
            base: compared.base,
            fixed: compared.fixed,
            allFindings: () => located(compared.all),
        },
        mends: async () => (await __nccwpck_require__.e(/* import() */ 518).then(__nccwpck_require__.bind(__nccwpck_require__, 8518))).mendsOf(found, project, locator),
    };
}
function summarize(findings, { project: { lookups }, config }, locator) {
    const suppressions = new check_suppressions/* Suppressions */.J(locator, config);
    const countOf = (severity) => findings.filter((each) => each.severity === severity).length;
    const countKeys = (items) => [...(0,collections/* groupBy */.$z)(items, ({ table }) => table).values()].reduce((sum, own) => sum + new Set(own.map(({ key }) => key)).size, 0);
    const checked = lookups.filter(({ outcome }) => outcome.kind !== 'undetermined');
    const undetermined = lookups.filter((lookup) => lookup.outcome.kind === 'undetermined' && !suppressions.covers(dynamic_key/* dynamicKey */.N, (0,rule/* aboutKey */.N)(lookup)));
    return {
        keys: countKeys(checked.map(rule/* aboutKey */.N)),
        missing: countKeys(findings.filter(({ rule }) => rule === missing_key/* missingKey */.a.name)),
        undetermined: new Set(undetermined.map(({ call, key }) => JSON.stringify([call, key?.text]))).size,
        errors: countOf('error'),
        warnings: countOf('warning'),
        notices: countOf('notice'),
    };
}

;// CONCATENATED MODULE: ./build/check/options.js
const FAIL_ON = ['error', 'warning', 'never'];

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./build/tree/tree.js
var tree = __nccwpck_require__(2581);
;// CONCATENATED MODULE: ./build/check/report-file.js




function writeReport(file, text) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, text);
    }
    catch (error) {
        throw new cannot_run/* CannotRun */.z(`cannot write ${file}: ${(0,tree/* causeOf */.rl)(error)}`);
    }
}

// EXTERNAL MODULE: ./build/check/repository.js
var repository = __nccwpck_require__(6467);
// EXTERNAL MODULE: ./build/rules/index.js + 16 modules
var rules = __nccwpck_require__(241);
// EXTERNAL MODULE: ./build/tree/disk-tree.js
var disk_tree = __nccwpck_require__(7569);
;// CONCATENATED MODULE: ./build/check/sarif-options.js





function sarifOptions(folder, prefix) {
    const root = (0,external_node_fs_.realpathSync)(folder);
    const known = new Map();
    function follow(file) {
        try {
            return (0,external_node_path_.relative)(root, (0,disk_tree/* followInside */.wr)(root, file)).replaceAll(external_node_path_.sep, '/') || file;
        }
        catch {
            // The finding is about just that.
            return file;
        }
    }
    return { rules: rules/* RULES */.y, prefix, realPathOf: (file) => (0,collections/* cached */.PO)(known, file, () => follow(file)) };
}

;// CONCATENATED MODULE: ./build/generate/stale-files.js
/** Every check calls this, so it loads only what the configuration asks for. */
const findStaleFiles = async (opened) => {
    const { generate, sheets } = opened.config;
    return [
        ...(generate ? await (await Promise.all(/* import() */[__nccwpck_require__.e(148), __nccwpck_require__.e(952)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3952))).findStaleOutputs(opened) : []),
        ...(sheets ? await (await __nccwpck_require__.e(/* import() */ 736).then(__nccwpck_require__.bind(__nccwpck_require__, 2736))).findEditedTables(opened) : []),
    ];
};

// EXTERNAL MODULE: ./build/report/plain-text.js
var plain_text = __nccwpck_require__(5263);
;// CONCATENATED MODULE: ./build/report/annotations.js

/** Workflow commands that annotate the code. `prefix` leads from the repository's root. */
function formatAnnotations(findings, prefix) {
    return findings
        .map(({ severity, file, line, column, rule, message }) => {
        const properties = `file=${escapeProperty(prefix + file)},line=${line},col=${column},title=${escapeProperty(`locguard: ${rule}`)}`;
        return `::${severity} ${properties}::${escapeData((0,plain_text/* plainMessage */.C5)(message))}\n`;
    })
        .join('');
}
function escapeData(text) {
    return text.replace(/[%\r\n]/g, encodeURIComponent);
}
function escapeProperty(text) {
    return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

;// CONCATENATED MODULE: ./build/report/json.js

function formatJson({ summary, findings, coverage, comparison, notes }) {
    const listed = findings.map(({ rule, severity, file, line, column, message, key, table, languages, suggestion }) => ({
        rule,
        severity,
        file,
        line,
        column,
        message: (0,plain_text/* plainMessage */.C5)(message),
        key,
        table,
        languages,
        suggestion,
    }));
    return (0,plain_text/* jsonText */.s$)({
        version: 1,
        base: comparison?.base,
        summary: { ...summary, fixed: comparison?.fixed },
        notes: notes.length > 0 ? notes.map(({ message }) => (0,plain_text/* plainMessage */.C5)(message)) : undefined,
        findings: listed,
        coverage,
    });
}

// EXTERNAL MODULE: ./build/common/language-name.js
var language_name = __nccwpck_require__(622);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __nccwpck_require__(2867);
;// CONCATENATED MODULE: ./build/report/coverage.js

const BAR_LENGTH = 20;
/** The languages that lack most come first. All is rounded down, so that only a complete one looks so. */
function coverageRows(coverage) {
    return coverage
        .filter(({ total }) => total > 0)
        .sort((a, b) => a.translated / a.total - b.translated / b.total)
        .map(({ language, translated, total }) => ({
        language,
        bar: '█'.repeat(Math.floor((translated * BAR_LENGTH) / total)).padEnd(BAR_LENGTH, '░'),
        percent: `${Math.floor((translated * 100) / total)}%`,
        share: `${(0,wording/* figure */.vP)(translated)} of ${(0,wording/* figure */.vP)(total)}`,
    }));
}

;// CONCATENATED MODULE: ./build/report/excerpt.js

const WIDTH = 160;
const LEAD = 60;
/** A finding's line without its indentation, cut to a window around the fault if it is long. */
function excerptOf({ sourceLine, column, length }) {
    if (sourceLine.trim() === '')
        return undefined;
    const start = column - 1;
    const indentation = Math.min(start, sourceLine.search(/[^ \t]/));
    const from = sourceLine.length - indentation > WIDTH ? Math.max(indentation, start - LEAD) : indentation;
    const to = from + WIDTH;
    const end = Math.min(start + length, to);
    const part = (first, last) => (0,plain_text/* visible */.RK)(sourceLine.slice(first, last).replaceAll('\t', ' '));
    return {
        before: (from > indentation ? '…' : '') + part(from, start),
        fault: part(start, end),
        after: part(end, to) + (sourceLine.length > to ? '…' : ''),
    };
}

;// CONCATENATED MODULE: ./build/report/markdown-text.js

/** The project's text always goes in code: only there do mentions, references, maths and emoji stay text. */
function codeSpan(text) {
    const shown = (0,plain_text/* visible */.RK)(text).replace(/^ +| +$/g, (spaces) => '␣'.repeat(spaces.length)) || '␀';
    const ticks = backticksAround(shown, 1);
    const padding = shown.startsWith('`') || shown.endsWith('`') ? ' ' : '';
    return `${ticks}${padding}${shown}${padding}${ticks}`;
}
/** No line may hold a line break. */
function markdown_text_codeBlock(lines, language) {
    const fence = backticksAround(lines.join('\n'), 3);
    return [fence + language, ...lines, fence];
}
function markdown_text_link(label, url) {
    return `[${label}](${url.replace(/[()<> ]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)})`;
}
function markdown_text_markdownMessage(message) {
    return message
        .map((part) => typeof part === 'string'
        ? (0,plain_text/* visible */.RK)(part).replace(/[\\`*_[\]<>&|~$#]/g, '\\$&')
        : codeSpan((0,plain_text/* shortened */.vI)(part.quoted)))
        .join('');
}
function backticksAround(text, least) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(least, longest + 1));
}

;// CONCATENATED MODULE: ./build/report/selection.js
const SEVERITIES = ['error', 'warning', 'notice'];
/** How many findings of one rule a reader wants to see before the rest is only counted. */
const RUN_LIMIT = 10;
function withSeverity(findings, severity) {
    return findings.filter((each) => each.severity === severity);
}
function isFailing(severity, { failOn }) {
    return severity === 'error' || (severity === 'warning' && failOn === 'warning');
}
/** For scarce room: each key comes once before any comes again, and the rules take turns. */
function byImportance(findings) {
    const counts = new Map();
    const turnOf = (...parts) => {
        const name = JSON.stringify(parts);
        counts.set(name, (counts.get(name) ?? 0) + 1);
        return counts.get(name) ?? 0;
    };
    return findings
        .map((finding) => {
        const { severity, rule, table, key, file } = finding;
        const repeat = turnOf(severity, rule, table, key ?? file);
        return { finding, rank: SEVERITIES.indexOf(severity), repeat, turn: turnOf(severity, rule, repeat) };
    })
        .sort((a, b) => a.rank - b.rank || a.repeat - b.repeat || a.turn - b.turn)
        .map(({ finding }) => finding);
}
/** Cuts each rule's findings to `limit`, unless only a few would be saved. */
function withRunsCut(findings, limit) {
    const room = new Map();
    const rests = [];
    for (const rule of new Set(findings.map((each) => each.rule))) {
        const rest = findings.filter((each) => each.rule === rule).slice(limit);
        if (rest.length <= limit / 2)
            continue;
        room.set(rule, limit);
        rests.push({ rule, count: rest.length, files: new Set(rest.map(({ file }) => file)).size });
    }
    const listed = findings.filter(({ rule }) => {
        const left = room.get(rule) ?? Infinity;
        if (left > 0)
            room.set(rule, left - 1);
        return left > 0;
    });
    return { listed, rests };
}

;// CONCATENATED MODULE: ./build/report/markdown.js







/** Room for the headings and for the line about what was left out. */
const RESERVED_BYTES = 1000;
/** Coverage gives way to the findings when it would take more of the room than this. */
const MAX_COVERAGE_SHARE = 0.4;
const CODE_LANGUAGES = { swift: 'swift', m: 'objc', mm: 'objc', h: 'objc' };
function formatMarkdown(report, options = {}) {
    const { footer, maxBytes = Infinity, runLimit = RUN_LIMIT, overflowHint = '' } = options;
    const opening = [
        `## ${verdictOf(report)}`,
        (0,wording/* tally */.N4)(report.summary).map(withBoldNumber).join(' · '),
        ...(0,wording/* sinceBase */.Ou)(report, codeSpan),
        ...report.notes.map(({ message, isWarning }) => `> ${isWarning ? '⚠️ ' : ''}${markdown_text_markdownMessage(message)}`),
    ];
    const closing = [
        ...coverageOf(report).filter((block) => Buffer.byteLength(block) < maxBytes * MAX_COVERAGE_SHARE),
        ...(footer === undefined ? [] : [`<sub>${footer}</sub>`]),
    ];
    const sections = sectionsOf(report, runLimit);
    const restsOf = ({ rests, severity }) => rests.map((rest) => `- ${(0,wording/* restPhrase */.mt)(rest, severity)} ${overflowHint}`.trimEnd());
    const fixed = [...opening, ...closing, ...sections.flatMap(restsOf), overflowHint];
    let room = maxBytes - RESERVED_BYTES - Buffer.byteLength(fixed.join('\n\n'));
    const items = new Map();
    const leftOut = [];
    for (const finding of byImportance(sections.flatMap(({ listed }) => listed))) {
        const item = room < 0 ? '' : itemOf(finding, options);
        room -= Buffer.byteLength(item) + 1;
        if (room < 0)
            leftOut.push(finding);
        else
            items.set(finding, item);
    }
    const body = sections.flatMap((section) => {
        const list = [...section.listed.flatMap((each) => items.get(each) ?? []), ...restsOf(section)].join('\n');
        if (list === '')
            return [];
        return isFailing(section.severity, report)
            ? `### ${section.title}\n\n${list}`
            : folded(`${section.title} (${(0,wording/* figure */.vP)(section.count)})`, list);
    });
    if (leftOut.length > 0)
        body.push(`**Left out for lack of room: ${bySeverity(leftOut)}.** ${overflowHint}`.trimEnd());
    return `${[...opening, ...body, ...closing].join('\n\n')}\n`;
}
/** The body of a review comment that GitHub can apply with one click. */
function formatSuggestion({ findings, after }) {
    const reasons = findings.map(({ message, rule }) => `${markdownMessage(message)} <sub>${rule}</sub>`);
    return [...reasons, codeBlock(after, 'suggestion').join('\n')].join('\n\n');
}
function verdictOf(report) {
    if (!report.hasPassed)
        return `❌ Localization check failed: ${(0,wording/* headline */.Pl)(report)}`;
    const { errors, missing } = report.summary;
    if (errors > 0)
        return `⚠️ Localization check: ${(0,wording/* headline */.Pl)(report)} (passing, as \`fail-on\` is \`never\`)`;
    const isDoubtful = missing > 0 || report.notes.some(({ isWarning }) => isWarning);
    return `${isDoubtful ? '⚠️' : '✅'} Localization check passed: ${(0,wording/* headline */.Pl)(report)}`;
}
function withBoldNumber(phrase) {
    return phrase.replace(/^\S+/, '**$&**');
}
/** What fails the check is in sight, and whole. The rest is folded away, and its long runs are cut. */
function sectionsOf(report, runLimit) {
    const section = (title, severity, findings) => ({
        title,
        severity,
        count: findings.length,
        ...withRunsCut(findings, isFailing(severity, report) ? Infinity : runLimit),
    });
    const errors = withSeverity(report.findings, 'error');
    const missing = errors.filter(({ rule }) => rule === 'missing-key');
    const others = errors.filter(({ rule }) => rule !== 'missing-key');
    return [
        section('Missing keys', 'error', missing),
        section(missing.length > 0 ? 'Other errors' : 'Errors', 'error', others),
        section('Warnings', 'warning', withSeverity(report.findings, 'warning')),
        section('Notices', 'notice', withSeverity(report.findings, 'notice')),
    ];
}
function itemOf(finding, { prefix = '', filesUrl }) {
    const { file, line, message, rule, severity } = finding;
    const label = codeSpan(`${prefix}${file}:${line}`);
    const place = filesUrl === undefined ? label : markdown_text_link(label, `${filesUrl}${(0,plain_text/* urlPath */.Lx)(prefix + file)}#L${line}`);
    const lines = [`- ${markdown_text_markdownMessage(message)}<br>${place} <sub>${rule}</sub>`];
    const excerpt = severity === 'notice' ? undefined : excerptOf(finding);
    const language = CODE_LANGUAGES[/\.(swift|mm?|h)$/.exec(file)?.[1] ?? ''] ?? '';
    if (excerpt)
        lines.push(...markdown_text_codeBlock([excerpt.before + excerpt.fault + excerpt.after], language));
    return lines.join('\n  ');
}
function coverageOf({ coverage }) {
    const rows = coverageRows(coverage);
    if (rows.length === 0)
        return [];
    const lines = rows.map(({ language, bar, percent, share }) => {
        // A pipe parts the cells even inside code.
        const name = `${(0,language_name/* englishNameOf */.L)(language) ?? ''} ${codeSpan(language).replaceAll('|', '\\|')}`.trim();
        return `| ${name} | \`${bar}\` | ${percent} | ${share} |`;
    });
    const complete = rows.filter(({ percent }) => percent === '100%').length;
    const table = ['| Language | Translated | | Keys |', '| --- | --- | --: | --: |', ...lines].join('\n');
    return [folded(`Coverage (${complete} of ${(0,wording/* counted */.hS)(rows.length, 'language')} complete)`, table)];
}
function folded(title, content) {
    return `<details><summary>${title}</summary>\n\n${content}\n\n</details>`;
}
function bySeverity(findings) {
    return SEVERITIES.map((severity) => ({ severity, count: withSeverity(findings, severity).length }))
        .flatMap(({ severity, count }) => (count > 0 ? (0,wording/* counted */.hS)(count, severity) : []))
        .join(', ');
}

;// CONCATENATED MODULE: ./build/report/sarif.js



const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
/** Code scanning refuses a run with more results, and a longer description. */
const MAX_RESULTS = 25_000;
const MAX_DESCRIPTION_LENGTH = 1024;
/** Holds the old findings too: code scanning would take one that is absent for fixed. */
function formatSarif(report, options) {
    const { rules, prefix } = options;
    const all = report.comparison?.allFindings() ?? report.findings;
    const added = new Set(report.findings.map(nameOf));
    const kept = all.length > MAX_RESULTS ? byImportance(all).slice(0, MAX_RESULTS) : all;
    const cut = `Code scanning takes 25,000 results, so this run leaves out ${(0,wording/* counted */.hS)(all.length - kept.length, 'finding')}.`;
    const run = {
        tool: { driver: { name: 'locguard', rules: rules.map(descriptorOf) } },
        // Uploads for two folders must not replace each other.
        ...(prefix !== '' && { automationDetails: { id: `locguard/${prefix}` } }),
        ...(kept !== all && {
            invocations: [{ executionSuccessful: true, toolExecutionNotifications: [{ message: { text: cut } }] }],
        }),
        columnKind: 'utf16CodeUnits',
        results: kept.map((finding) => ({
            ...resultOf(finding, options),
            ...(report.comparison && { baselineState: added.has(nameOf(finding)) ? 'new' : 'unchanged' }),
        })),
    };
    return (0,plain_text/* jsonText */.s$)({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
function descriptorOf({ name, severity, summary, description }) {
    const help = `${summary}\n\n${description}`;
    const [lead = ''] = description.split(/\n\n/);
    const full = `${summary} ${lead.endsWith(':') ? '' : lead.replaceAll('\n', ' ')}`.trim();
    return {
        id: name,
        shortDescription: { text: summary },
        fullDescription: { text: full.length > MAX_DESCRIPTION_LENGTH ? summary : full },
        help: { text: help, markdown: help },
        defaultConfiguration: { level: LEVELS[severity] },
        properties: { tags: ['localization'] },
    };
}
function resultOf(finding, { rules, prefix, realPathOf }) {
    const { rule, severity, message, file, line, column, length, sourceLine } = finding;
    const endColumn = Math.max(column + 1, Math.min(column + length, sourceLine.length + 1));
    return {
        ruleId: rule,
        ruleIndex: rules.findIndex(({ name }) => name === rule),
        level: LEVELS[severity],
        // In SARIF, braces mark arguments and brackets mark links.
        message: { text: (0,plain_text/* plainMessage */.C5)(message).replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: (0,plain_text/* urlPath */.Lx)(prefix + realPathOf(file)) },
                    region: { startLine: line, startColumn: column, endLine: line, endColumn },
                },
            },
        ],
    };
}
function nameOf({ rule, file, line, column, table, key }) {
    return JSON.stringify([rule, file, line, column, table, key]);
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(7336);
;// CONCATENATED MODULE: ./build/report/text.js






const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' };
const WIDE = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF00-\uFF60\p{Emoji_Presentation}]/gu;
/** Errors come last, where a terminal leaves them in sight. */
function formatText(report, { prefix, hasColor, isVerbose }) {
    const colors = picocolors.createColors(hasColor);
    const findings = SEVERITIES.toReversed().flatMap((severity) => {
        const limit = isVerbose || isFailing(severity, report) ? Infinity : RUN_LIMIT;
        const { listed, rests } = withRunsCut(withSeverity(report.findings, severity), limit);
        const entries = listed.map((each) => linesOf(each, prefix, colors));
        const more = rests.map((rest) => colors[TINTS[severity]](`${(0,wording/* restPhrase */.mt)(rest, severity)} --verbose lists them.`));
        return [...(severity === 'notice' ? [entries.flat()] : entries), more];
    });
    const verdict = report.hasPassed ? colors.green('Passed') : colors.red('Failed');
    const blocks = [
        isVerbose || !report.comparison ? coverageLines(report, colors) : [],
        ...findings,
        [
            ...report.notes.map(({ message, isWarning }) => (isWarning ? colors.yellow : String)((0,plain_text/* plainMessage */.C5)(message))),
            ...(0,wording/* sinceBase */.Ou)(report, String),
            `${colors.bold(`${verdict}: ${(0,wording/* headline */.Pl)(report)}.`)} ${(0,wording/* tally */.N4)(report.summary).join(', ')}.`,
        ],
    ];
    return `${blocks.flatMap((lines) => lines.map(plain_text/* logLine */.BP).join('\n') || []).join('\n\n')}\n`;
}
function coverageLines({ coverage }, colors) {
    const rows = coverageRows(coverage);
    const width = Math.max(...rows.map(({ language }) => (0,plain_text/* visible */.RK)(language).length));
    const lines = rows.map(({ language, bar, percent, share }) => `  ${(0,plain_text/* visible */.RK)(language).padEnd(width)}  ${colors.green(bar)} ${percent.padStart(4)}  ${share}`);
    return lines.length > 0 ? [colors.bold('Coverage'), ...lines] : [];
}
function linesOf(finding, prefix, colors) {
    const { file, line, column, severity, rule, message } = finding;
    const tint = colors[TINTS[severity]];
    const place = colors.bold(`${(0,plain_text/* visible */.RK)(prefix + file)}:${line}:${column}`);
    const head = `${place} ${tint(severity)} ${(0,plain_text/* plainMessage */.C5)(message)} ${colors.dim(`[${rule}]`)}`;
    const excerpt = severity === 'notice' ? undefined : excerptOf(finding);
    if (!excerpt)
        return [head];
    const { before, fault, after } = excerpt;
    const number = String(line).padStart(5);
    return [
        head,
        `${colors.dim(`${number} |`)} ${before}${fault}${after}`,
        `${colors.dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(widthOf(before))}${tint('^'.repeat(widthOf(fault) || 1))}`,
    ];
}
function widthOf(text) {
    return Array.from(text.replace(/\p{M}/gu, '').replace(WIDE, '  ')).length;
}

;// CONCATENATED MODULE: ./build/report/xcode.js

/** The lines that Xcode shows beside the code when a Run Script phase prints them. `prefix` is absolute. */
function formatXcode({ findings }, prefix) {
    return findings
        .map(({ file, line, column, severity, message, rule }) => {
        const level = severity === 'notice' ? 'note' : severity;
        return `${(0,plain_text/* logLine */.BP)(`${(0,plain_text/* visible */.RK)(prefix + file)}:${line}:${column}: ${level}: ${(0,plain_text/* plainMessage */.C5)(message)} (${rule})`)}\n`;
    })
        .join('');
}

// EXTERNAL MODULE: ./build/cli/command.js
var command = __nccwpck_require__(3192);
;// CONCATENATED MODULE: ./build/cli/check-command.js

















const FORMATTERS = {
    text: (report, path, { output, verbose = false }) => formatText(report, {
        prefix: prefixOf(path),
        hasColor: output === undefined && wantsColor(),
        isVerbose: verbose,
    }),
    json: (report) => formatJson(report),
    markdown: (report, _, { verbose }) => formatMarkdown(report, verbose ? { runLimit: Infinity } : { overflowHint: '`--verbose` lists them.' }),
    sarif: (report, path) => formatSarif(report, sarifOptions(path, (0,repository/* prefixInRepository */.q)(path) ?? '')),
    xcode: (report, path) => formatXcode(report, prefixOf((0,external_node_path_.resolve)(path))),
    github: (report, path) => formatAnnotations(byImportance(report.findings), (0,repository/* prefixInRepository */.q)(path) ?? prefixOf(path)),
};
const addCheckCommand = (program, fail) => {
    (0,command/* withFolder */.Z8)(program.command('check'))
        .description('report missing keys, broken tables and faulty translations')
        .addOption(new Option('--format <format>', 'how to write the report')
        .choices(Object.keys(FORMATTERS))
        .default('text'))
        .option('--base <ref>', 'report only what is new since this commit, or since leaving this branch')
        .addOption(new Option('--fail-on <severity>', 'what fails the check').choices(FAIL_ON).default('error'))
        .option('--output <file>', 'write the report to a file')
        .option('--required-languages <codes>', 'where a missing translation is an error: all, or such as fr,de')
        .option('--verbose', 'list every finding, with no long run summarized')
        .action(async (path, flags) => {
        if (!(await runCheck(path, flags)))
            fail();
    });
};
/** Returns whether the check passed. */
async function runCheck(path, flags) {
    const { format, failOn, output, verbose, base: ref, ...options } = flags;
    const base = ref === undefined ? ref : (await __nccwpck_require__.e(/* import() */ 314).then(__nccwpck_require__.bind(__nccwpck_require__, 4314))).forkPoint(path, ref);
    const report = await check({ path, ...options }, failOn, findStaleFiles, base);
    const text = FORMATTERS[format](report, path, { output, verbose });
    if (output === undefined)
        process.stdout.write(text);
    else
        writeReport(output, text);
    return report.hasPassed;
}
function prefixOf(folder) {
    return (0,external_node_path_.join)(folder, external_node_path_.sep)
        .replaceAll(external_node_path_.sep, '/')
        .replace(/^\.\/$/, '');
}
function wantsColor() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR)
        return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : (0,external_node_tty_namespaceObject.isatty)(process.stdout.fd) && TERM !== 'dumb';
}

;// CONCATENATED MODULE: ./build/cli/fix-command.js




const addFixCommand = (program, fail) => {
    (0,command/* withFolder */.Z8)(program.command('fix'))
        .description('mend semicolons, equal duplicates and reordered placeholders')
        .option('--remove-unused', 'also remove unused keys, in every language')
        .option('--add-missing', 'also add missing keys whose text the code gives')
        .option('--sort', 'also sort each table by key')
        .option('--dry-run', 'print a diff, and write nothing')
        .action(async (path, flags) => {
        if (!(await runFix(path, flags)))
            fail();
    });
};
/** Returns whether every file that needs a change can get it. */
async function runFix(path, { config, sourceLanguage, dryRun = false, ...request }) {
    const { planFix } = await Promise.all(/* import() */[__nccwpck_require__.e(618), __nccwpck_require__.e(304), __nccwpck_require__.e(782)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7782));
    const { summaryOf } = await __nccwpck_require__.e(/* import() */ 176).then(__nccwpck_require__.bind(__nccwpck_require__, 3176));
    const plan = await planFix(await (0,open_project/* openProject */.U8)({ path, config, sourceLanguage }), request, findStaleFiles);
    if (dryRun) {
        const { diffOf } = await Promise.all(/* import() */[__nccwpck_require__.e(500), __nccwpck_require__.e(76)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9076));
        // Only the diff goes to standard output, so that it can be piped.
        process.stdout.write(await diffOf(plan.changes));
        for (const line of summaryOf(plan, true))
            process.stderr.write(`${(0,plain_text/* logLine */.BP)((0,plain_text/* visible */.RK)(line))}\n`);
    }
    else {
        const { writeChanges } = await __nccwpck_require__.e(/* import() */ 521).then(__nccwpck_require__.bind(__nccwpck_require__, 521));
        writeChanges(path, plan.changes);
        summaryOf(plan, false).forEach(command/* printLine */.wi);
    }
    return plan.refusals.size === 0;
}

;// CONCATENATED MODULE: ./build/cli/generate-command.js

const TABLES_SHOWN = 5;
const addGenerateCommand = (program, fail) => {
    (0,command/* withFolder */.Z8)(program.command('generate'))
        .description('write typed accessors and constants, as configured')
        .option('--output <file>', 'write only this file; unless it is configured, Swift accessors for all tables')
        .option('--check', 'write nothing, and fail if a file is out of date')
        .action(async (path, { output, check, ...flags }) => {
        const { isRealChange, writeChanges } = await __nccwpck_require__.e(/* import() */ 521).then(__nccwpck_require__.bind(__nccwpck_require__, 521));
        const { planCommand } = await Promise.all(/* import() */[__nccwpck_require__.e(148), __nccwpck_require__.e(955)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8955));
        const { folder, changes, leftOut } = await planCommand({ path, ...flags }, output);
        if (!check)
            writeChanges(folder, changes);
        for (const change of changes) {
            const news = check
                ? `is ${change.before ? 'out of date' : 'absent'}. Run "locguard generate".`
                : 'was written.';
            (0,command/* printLine */.wi)(`${output ?? change.path} ${isRealChange(change) ? news : 'is up to date.'}`);
        }
        if (leftOut.length > 0) {
            const shown = leftOut.slice(0, TABLES_SHOWN).map(({ name, folder }) => `${name} in ${folder}`);
            const more = leftOut.length > TABLES_SHOWN ? ` and ${leftOut.length - TABLES_SHOWN} more` : '';
            (0,command/* printLine */.wi)(`Tables outside its bundle need outputs of their own: ${shown.join(', ')}${more}.`);
        }
        if (check && changes.some(isRealChange))
            fail();
    });
};

;// CONCATENATED MODULE: ./build/cli/inspect-command.js

const addInspectCommand = (program) => {
    (0,command/* withFolder */.Z8)(program.command('inspect'))
        .description('show the bundles, tables, languages and wrappers that were detected')
        .option('--key <key>', 'show where one key is defined and used')
        .action(async (path, { key, ...flags }) => {
        const { inspect, inspectKey } = await __nccwpck_require__.e(/* import() */ 659).then(__nccwpck_require__.bind(__nccwpck_require__, 8659));
        const { formatInspection, formatKeyInspection } = await __nccwpck_require__.e(/* import() */ 809).then(__nccwpck_require__.bind(__nccwpck_require__, 1809));
        const options = { path, ...flags };
        process.stdout.write(key === undefined
            ? formatInspection(await inspect(options))
            : formatKeyInspection(await inspectKey(options, key)));
    });
};

;// CONCATENATED MODULE: ./build/cli/sheet-commands.js


const MAX_TIMEOUT = 86_400;
const addSheetCommands = (program, fail) => {
    (0,command/* withFolder */.Z8)(program.command('import').argument('<source>', 'a CSV, TSV, xlsx or JSON file, a folder or a link'))
        .description('merge a spreadsheet into the tables')
        .option('--table <name>', 'the table for rows that name none (default: Localizable)')
        .option('--prune', "remove the keys that the sheet lacks from the sheet's tables")
        .option('--dry-run', 'print a diff, and write nothing')
        .option('--encoding <name>', 'the code page of a file that is not in Unicode (default: detected)')
        .option('--credentials <file>', "a service account's key, for a private Google sheet")
        .option('--timeout <seconds>', 'how long a request may take', seconds, 60)
        .action(async (source, path, flags) => {
        const { runImport } = await Promise.all(/* import() */[__nccwpck_require__.e(618), __nccwpck_require__.e(366), __nccwpck_require__.e(148), __nccwpck_require__.e(304), __nccwpck_require__.e(818), __nccwpck_require__.e(551)]).then(__nccwpck_require__.bind(__nccwpck_require__, 551));
        if (!(await runImport(source, path, flags)))
            fail();
    });
    (0,command/* withFolder */.Z8)(program.command('export'))
        .description('write the tables as a spreadsheet')
        .option('--output <file>', 'a .csv, .tsv or .xlsx file (default: CSV on standard output)')
        .option('--table <name>', 'only this table; may be repeated', (name, names) => [
        ...(names ?? []),
        name,
    ])
        .option('--languages <codes>', 'only these beside the source language, such as fr,de')
        .option('--untranslated', 'only the keys that some language lacks')
        .option('--dry-run', 'say what the file would hold, and write nothing')
        .action(async (path, flags) => {
        const { runExport } = await Promise.all(/* import() */[__nccwpck_require__.e(818), __nccwpck_require__.e(705)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9705));
        await runExport(path, flags);
    });
};
function seconds(text) {
    const number = Number(text);
    if (number > 0 && number <= MAX_TIMEOUT)
        return number;
    throw new InvalidArgumentError('Expected a number of seconds, up to a day.');
}

;// CONCATENATED MODULE: ./build/cli/main.js








const COMMANDS = [addCheckCommand, addInspectCommand, addFixCommand, addGenerateCommand, addSheetCommands];
const VERSION = '0.1.0';
const EXIT = { passed: 0, failed: 1, cannotRun: 2 };
const EXIT_HELP = '\nExit status: 0 passed, 1 findings at or above --fail-on, 2 could not run.';
/** Runs the command line, and returns the exit status. */
async function main(args) {
    let status = EXIT.passed;
    const program = new Command('locguard')
        .description('Stops broken localization from being merged into iOS and macOS apps.')
        .version(VERSION)
        .addHelpText('afterAll', EXIT_HELP)
        .configureOutput({
        outputError: (text) => (0,command/* printError */.yJ)(text
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' ')),
    })
        .exitOverride();
    for (const add of COMMANDS)
        add(program, () => (status = EXIT.failed));
    try {
        await program.parseAsync(args, { from: 'user' });
        return status;
    }
    catch (error) {
        if (error instanceof CommanderError)
            return error.exitCode === 0 ? EXIT.passed : EXIT.cannotRun;
        (0,command/* printError */.yJ)(error instanceof cannot_run/* CannotRun */.z ? error.message : `internal error, so nothing was checked: ${String(error)}`);
        return EXIT.cannotRun;
    }
}


/***/ }),

/***/ 1387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ isAscii)
/* harmony export */ });
function isAscii(text) {
    return !/[\x80-\uFFFF]/.test(text);
}


/***/ }),

/***/ 1328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JM: () => (/* binding */ startingWith),
/* harmony export */   MJ: () => (/* binding */ countUpTo),
/* harmony export */   PR: () => (/* binding */ countWhile)
/* harmony export */ });
/** How many items pass the test, where all that do come first. */
function countWhile(items, passes) {
    let low = 0;
    for (let high = items.length; low < high;) {
        const middle = (low + high) >> 1;
        if (passes(items[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
/** How many of the ascending numbers are at most `limit`. It spares the hottest searches a call at each step. */
function countUpTo(numbers, limit) {
    let low = 0;
    for (let high = numbers.length; low < high;) {
        const middle = (low + high) >> 1;
        if ((numbers[middle] ?? 0) <= limit)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
function startingWith(sorted, prefix) {
    return sorted.slice(countWhile(sorted, (each) => each < prefix), countWhile(sorted, (each) => each < prefix || each.startsWith(prefix)));
}


/***/ }),

/***/ 9229:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   HK: () => (/* binding */ remembered),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   qI: () => (/* binding */ flatMap),
/* harmony export */   qy: () => (/* binding */ lazily),
/* harmony export */   x: () => (/* binding */ memoized)
/* harmony export */ });
/** The value under `key`, which is made and kept on first use. */
function cached(map, key, make) {
    let value = map.get(key);
    if (value === undefined && !map.has(key))
        map.set(key, (value = make()));
    return value;
}
/** Works the result out once for each key. Unlike `cached`, it makes no closure for a key that is known. */
function memoized(make, known = new Map()) {
    return (key) => {
        let value = known.get(key);
        if (value === undefined && !known.has(key))
            known.set(key, (value = make(key)));
        return value;
    };
}
/** As `memoized`, but keeps each result only as long as its object lives. */
function remembered(make) {
    return memoized(make, new WeakMap());
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
/** As the array's own method, which takes several times as long. For the loops that run thousands of times. */
function flatMap(items, expand) {
    const results = [];
    items.forEach((item) => {
        const found = expand(item);
        if (Array.isArray(found))
            for (let index = 0; index < found.length; index++)
                results.push(found[index]);
        else
            results.push(found);
    });
    return results;
}
function unique(items) {
    return [...new Set(items)];
}
/** Makes the value when it is first asked for. */
function lazily(make) {
    let made;
    return () => (made ??= { value: make() }).value;
}


/***/ }),

/***/ 622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ englishNameOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9229);

let displayNames;
/** `Korean` for `ko`. Nothing for a code that is no known language. */
const englishNameOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((code) => {
    try {
        displayNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
        return displayNames.of(code);
    }
    catch {
        return undefined;
    }
});


/***/ }),

/***/ 8713:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tp: () => (/* binding */ argumentNamesIn),
/* harmony export */   gh: () => (/* binding */ withoutArgumentNames),
/* harmony export */   y3: () => (/* binding */ withArgumentNames)
/* harmony export */ });
/** The line of a source entry's comment that names its arguments, for accessors and for sheets. */
const LINE = /^[ \t*]*Arguments:(.*)$\n?/im;
const NAME = /^[\p{L}\p{M}\p{N}_-]*$/u;
/** By position. "Arguments: the user's name" is a note for translators, and names none. */
function argumentNamesIn(comment = '') {
    const names = LINE.exec(comment)?.[1]
        ?.split(',')
        .map((name) => name.trim()) ?? [];
    return names.every((name) => NAME.test(name)) ? names : [];
}
function withoutArgumentNames(comment) {
    return (argumentNamesIn(comment).length > 0 ? comment.replace(LINE, '') : comment).trim();
}
function withArgumentNames(note, names) {
    if (names.length === 0)
        return note;
    return [withoutArgumentNames(note), `Arguments: ${names.join(', ')}`].filter(Boolean).join('\n');
}


/***/ }),

/***/ 375:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  u: () => (/* binding */ readCatalog)
});

// EXTERNAL MODULE: ./build/formats/json.js
var json = __nccwpck_require__(4441);
// EXTERNAL MODULE: ./build/formats/table-content.js
var table_content = __nccwpck_require__(8711);
;// CONCATENATED MODULE: ./build/formats/catalog-value.js


const VARIATIONS = ['plural', 'device', 'width'];
/** The entry that one language of a catalog's key makes. Nothing when it holds no value. */
function catalogEntry(key, localization) {
    if (!(0,json/* isRecord */.u)(localization))
        return undefined;
    if (!(localization.stringUnit ?? localization.variations ?? localization.stringSet))
        return undefined;
    const entry = { key, text: undefined, offset: undefined, valueStart: undefined, valueEnd: undefined };
    const value = readValue(localization, undefined, entry, 0);
    if (typeof value === 'string')
        entry.text = value;
    else
        entry.variants = value;
    return entry;
}
function readValue(node, outer, entry, depth) {
    if (!(0,json/* isRecord */.u)(node) || depth > table_content/* MAX_NESTING */.M1)
        return undefined;
    const { stringUnit, stringSet, variations, substitutions } = node;
    const variables = (0,json/* isRecord */.u)(substitutions) ? readVariables(substitutions, entry, depth) : outer;
    const choice = (0,json/* isRecord */.u)(variations) ? readChoice(variations, variables, entry, depth) : undefined;
    const unit = stringUnit ?? stringSet;
    if (choice || !(0,json/* isRecord */.u)(unit))
        return choice;
    if (typeof unit.state === 'string' && unit.state !== 'translated')
        entry.state ??= unit.state;
    if (typeof unit.value === 'string')
        return variables?.size ? { kind: 'template', format: unit.value, variables } : unit.value;
    if (!Array.isArray(unit.values))
        return undefined;
    return {
        kind: 'set',
        cases: new Map(Object.entries(unit.values.filter((each) => typeof each === 'string'))),
    };
}
function readChoice(variations, variables, entry, depth) {
    for (const kind of VARIATIONS) {
        const written = variations[kind];
        if (!(0,json/* isRecord */.u)(written))
            continue;
        const cases = new Map();
        for (const [name, node] of Object.entries(written)) {
            const value = readValue(node, variables, entry, depth + 1);
            if (value !== undefined)
                cases.set(name, value);
        }
        return { kind, cases };
    }
    return undefined;
}
function readVariables(substitutions, entry, depth) {
    const variables = new Map();
    for (const [name, node] of Object.entries(substitutions)) {
        const value = readValue(node, undefined, entry, depth + 1);
        if (!(0,json/* isRecord */.u)(node) || value === undefined)
            continue;
        variables.set(name, {
            type: typeof node.formatSpecifier === 'string' ? node.formatSpecifier : undefined,
            position: Number.isInteger(node.argNum) && Number(node.argNum) > 0 ? Number(node.argNum) : undefined,
            value,
        });
    }
    return variables;
}

// EXTERNAL MODULE: ./build/formats/json-outline.js
var json_outline = __nccwpck_require__(7050);
// EXTERNAL MODULE: ./build/formats/language.js
var language = __nccwpck_require__(6897);
;// CONCATENATED MODULE: ./build/formats/catalog.js




/** From the root down to the languages of each key. */
const LANGUAGE_DEPTH = 4;
async function readCatalog(text) {
    const outline = (0,json_outline/* outlineJson */.h)(text, LANGUAGE_DEPTH);
    const { value, fault = outline.fault } = await (0,json/* readJson */.V)(text);
    const root = (0,json/* isRecord */.u)(value) ? value : {};
    const sourceLanguage = typeof root.sourceLanguage === 'string' && language/* LANGUAGE_CODE */.$z.test(root.sourceLanguage)
        ? root.sourceLanguage
        : undefined;
    const catalog = {
        sourceLanguage,
        keys: new Map(),
        entriesByLanguage: new Map(),
        duplicates: [],
        faults: [],
    };
    if (fault)
        catalog.faults.push(fault);
    else if (sourceLanguage === undefined || !(0,json/* isRecord */.u)(root.strings)) {
        catalog.faults.push({
            offset: 0,
            cause: 'A string catalog needs "strings", and a language code as its "sourceLanguage".',
        });
    }
    const strings = (0,json_outline/* memberOf */.C)(outline, 'strings');
    // In a broken file, the outline and the recovered value need not agree on what is written twice.
    const keys = await readMembers(text, root.strings, strings, (first, later) => {
        if (!fault)
            catalog.duplicates.push({ key: later.key, language: undefined, first, later });
    });
    for (const [key, written, member] of keys) {
        const fields = (0,json/* isRecord */.u)(written) ? written : {};
        const offset = member?.keyStart ?? 0;
        catalog.keys.set(key, catalogKey(fields, offset));
        const localizations = (0,json_outline/* memberOf */.C)(member, 'localizations');
        const languages = await readMembers(text, fields.localizations, localizations, (first, later) => {
            if (!fault)
                catalog.duplicates.push({ key, language: later.key, first, later });
        });
        for (const [language, localization, place] of languages) {
            const entry = catalogEntry(key, localization);
            if (!entry)
                continue;
            entry.offset = place && language !== sourceLanguage ? place.keyStart : offset;
            entry.valueStart = place?.start;
            entry.valueEnd = place?.end;
            const entries = catalog.entriesByLanguage.get(language);
            if (entries)
                entries.push(entry);
            else
                catalog.entriesByLanguage.set(language, [entry]);
        }
    }
    return catalog;
}
/** An object's members in the file's order. Of duplicates `JSON.parse` kept the last, so the first is read again. */
async function readMembers(text, parsed, node, onDuplicate) {
    if (!(0,json/* isRecord */.u)(parsed))
        return [];
    const found = new Map();
    for (const member of node?.members ?? []) {
        const { key } = member;
        const first = found.get(key)?.[2];
        if (first) {
            onDuplicate(first, member);
            found.set(key, [key, (await (0,json/* readJson */.V)(text.slice(first.start, first.end))).value, first]);
        }
        else if (Object.hasOwn(parsed, key))
            found.set(key, [key, parsed[key], member]);
    }
    for (const key in parsed)
        if (!found.has(key))
            found.set(key, [key, parsed[key], undefined]);
    return [...found.values()];
}
function catalogKey(fields, offset) {
    const { comment, extractionState, generatesSymbol, shouldTranslate } = fields;
    return {
        offset,
        comment: typeof comment === 'string' ? comment : undefined,
        extractionState: typeof extractionState === 'string' ? extractionState : undefined,
        generatesSymbol: typeof generatesSymbol === 'boolean' ? generatesSymbol : undefined,
        shouldTranslate: shouldTranslate !== false,
    };
}


/***/ }),

/***/ 7714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   SH: () => (/* binding */ blocksOf),
/* harmony export */   br: () => (/* binding */ commentText),
/* harmony export */   qT: () => (/* binding */ isDirective),
/* harmony export */   vU: () => (/* binding */ startsSection)
/* harmony export */ });
/* harmony import */ var _argument_names_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8713);

const SAME_LINE = /^[ \t]*$/;
const NEXT_LINE = /^[ \t]*(\r\n?|\n)?[ \t]*$/;
const HEADING = /^\W{0,80}(MARK|pragma mark)\b|^\W{0,8}(\*{4}|[-=#/]{4})/;
const DISABLED_ENTRY = /^\/[/*]+\s*"[^"\n]*"\s*=\s*"[^\n]*;/;
const FILE_HEADER = /copyright|©|licensed under|created by|auto-?generated|do not edit|\.strings\b|translated by/i;
const MIN_LISTED = 6;
const DIRECTIVE = /^(locguard-disable|ignore-same-translation-warning)/;
/**
 * Gives each comment to its entry. Those of the file's header, of a section or of a run of entries
 * belong to none, and so stay when an entry is moved or removed. The heading of a section with only one
 * entry is that entry's, unless `keepsEveryHeading`.
 */
function blocksOf({ text, entries, comments }, keepsEveryHeading = false) {
    const blocks = [];
    let next = 0;
    for (const entry of entries) {
        const { offset: start, end = entry.valueEnd ?? start } = entry;
        if (start === undefined || end === undefined)
            continue;
        const block = { entry, start, end, above: [], after: [] };
        const first = next;
        while ((comments[next]?.start ?? Infinity) < start)
            next++;
        for (const comment of comments.slice(first, next).reverse()) {
            const written = text.slice(comment.start, comment.end);
            if (!NEXT_LINE.test(text.slice(comment.end, block.start)) ||
                HEADING.test(written) ||
                DISABLED_ENTRY.test(written))
                break;
            block.above.unshift(comment);
            block.start = comment.start;
        }
        while ((comments[next]?.start ?? Infinity) < end)
            next++;
        for (let comment; (comment = comments[next]) && SAME_LINE.test(text.slice(block.end, comment.start)); next++) {
            block.after.push(comment);
            block.end = comment.end;
        }
        blocks.push(block);
    }
    releaseSharedComments(text, blocks, keepsEveryHeading);
    return blocks;
}
/** What the comments above an entry say, or else those after it, without their markers. */
function commentText(text, { above, after }) {
    const wordsOf = (spans) => spans
        .filter((span) => !isDirective(text, span))
        .map(({ start, end }) => withoutMarkers(text.slice(start, end)))
        .join('\n');
    return wordsOf(above) || wordsOf(after) || undefined;
}
function withoutMarkers(comment) {
    return comment
        .replace(/^\/\/+|^\/\*+([^]*?)\*+\/$|^<!--([^]*)-->$/, '$1$2')
        .replace(/[ \t]*(\r\n?|\n)[ \t]*/g, '\n')
        .trim();
}
function isDirective(text, { start, end }) {
    return DIRECTIVE.test(withoutMarkers(text.slice(start, end)));
}
/** Whether a comment that belongs to no entry starts a section. An entry that is commented out does not. */
function startsSection(comment) {
    return !DISABLED_ENTRY.test(comment);
}
function namesArguments(text, { start, end }) {
    return (0,_argument_names_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentNamesIn */ .Tp)(withoutMarkers(text.slice(start, end))).length > 0;
}
function releaseSharedComments(text, blocks, keepsEveryHeading) {
    const shared = new Set(headingsOf(text, blocks, keepsEveryHeading));
    const [first] = blocks;
    if (first &&
        text.slice(0, first.start).trim() === '' &&
        FILE_HEADER.test(text.slice(0, first.entry.offset)))
        shared.add(first);
    for (const block of shared) {
        block.above = block.above
            .slice(-1)
            .filter((comment) => isDirective(text, comment) || namesArguments(text, comment));
        block.start = block.above[0]?.start ?? block.entry.offset ?? block.start;
    }
}
/** The first entries of paragraphs in which few others have a comment, in a file that is written that way. */
function headingsOf(text, blocks, keepsEveryHeading) {
    const paragraphs = [];
    for (const block of blocks) {
        const open = paragraphs.at(-1);
        if (open && NEXT_LINE.test(text.slice(open.at(-1)?.end, block.start)))
            open.push(block);
        else
            paragraphs.push([block]);
    }
    const headed = paragraphs.filter(([first, ...rest]) => {
        const commented = rest.filter(({ above }) => above.length > 0).length;
        return first?.above.length !== 0 && commented * 4 < rest.length;
    });
    const singles = paragraphs.filter(([first, second]) => !second && first?.above.length !== 0);
    const listed = headed.reduce((sum, { length }) => sum + length, 0);
    if (listed < MIN_LISTED || singles.length > headed.length * 2)
        return [];
    return [...headed, ...(keepsEveryHeading && headed.length > 1 ? singles : [])].flatMap(([first]) => first ?? []);
}


/***/ }),

/***/ 5488:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DZ: () => (/* binding */ isVariable),
/* harmony export */   XP: () => (/* binding */ formsOf),
/* harmony export */   aX: () => (/* binding */ argumentsOf)
/* harmony export */ });
/* harmony import */ var _specifiers_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7326);

const TOP = { path: [], parent: undefined, variables: new Map(), filled: undefined };
/** Every text that a value can show. A variable that no format names shows none. */
function formsOf(value) {
    if (typeof value === 'string') {
        const { path, parent, variables } = TOP;
        return [{ text: value, path, specifiers: (0,_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .readSpecifiers */ .uG)(value), parent, variables }];
    }
    const forms = [];
    const visited = new Set();
    function visit(each, scope) {
        if (typeof each === 'string')
            addForm(each, scope);
        else if (each.kind === 'template')
            addForm(each.format, { ...scope, variables: each.variables });
        else {
            for (const [name, inner] of each.cases)
                visit(inner, { ...scope, path: [...scope.path, { kind: each.kind, name }] });
        }
    }
    function addForm(text, scope) {
        const { path, parent, variables, filled } = scope;
        const specifiers = (0,_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .readSpecifiers */ .uG)(text, filled?.position).map((each) => typed(each, scope));
        const form = { text, path, specifiers, parent, variables };
        forms.push(form);
        // Variables may name each other, so each is followed once from an outermost format.
        if (!parent)
            visited.clear();
        for (const specifier of specifiers) {
            const { name = '' } = specifier;
            const variable = isVariable(specifier) ? variables.get(name) : undefined;
            if (!variable || visited.has(variable))
                continue;
            visited.add(variable);
            visit(variable.value, {
                path: [...path, { kind: 'variable', name }],
                parent: form,
                variables,
                filled: specifier,
            });
        }
    }
    visit(value, TOP);
    return forms;
}
function isVariable({ text }) {
    return text.includes('#@');
}
/**
 * The arguments that a value reads in any of its forms, by position. A position that none reads is left out.
 * A percent sign that is a specifier only by accident, as in `50% off`, is not one, and shifts no other.
 */
function argumentsOf(value) {
    const found = new Map();
    const printed = new Set();
    // A plural's general form has the most to say: `one` often leaves the number out.
    const forms = formsOf(value).sort((a, b) => Number(isSpecial(a)) - Number(isSpecial(b)));
    for (const { text, specifiers } of forms) {
        let accidents = 0;
        for (const specifier of specifiers) {
            const { isNumbered, class: kind, length, conversion, name } = specifier;
            if (!(0,_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .isDeliberate */ ._j)(specifier, text)) {
                accidents++;
                continue;
            }
            const position = specifier.position - (isNumbered ? 0 : accidents);
            const known = found.get(position);
            // A variable only picks a form by its argument, which the form may then print as another class.
            const isOverruled = !printed.has(position) && !isVariable(specifier) && kind !== undefined && kind !== known?.class;
            if (known?.class && !isOverruled)
                known.name ??= name;
            else
                found.set(position, { position, class: kind, length, conversion, name: known?.name ?? name });
            if (!isVariable(specifier) && kind)
                printed.add(position);
        }
    }
    return [...found.values()].sort((a, b) => a.position - b.position);
}
function isSpecial({ path }) {
    return path.some(({ kind, name }) => kind === 'plural' && name !== 'other');
}
function typed(specifier, { variables, filled }) {
    if (specifier.conversion === 'arg' && filled) {
        const { position, class: kind, length, conversion, name } = filled;
        return { ...specifier, position, isNumbered: true, class: kind, length, conversion, name };
    }
    const variable = isVariable(specifier) ? variables.get(specifier.name ?? '') : undefined;
    if (!variable)
        return specifier;
    const [type] = (0,_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .readSpecifiers */ .uG)(`%${variable.type?.replace(/^%/, '') ?? ''}`);
    return {
        ...specifier,
        ...(type && { class: type.class, length: type.length, conversion: type.conversion }),
        ...(variable.position !== undefined &&
            !specifier.isNumbered && { position: variable.position, isNumbered: true }),
    };
}


/***/ }),

/***/ 6151:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ tagsMatching),
/* harmony export */   Jd: () => (/* binding */ assetsIn),
/* harmony export */   OE: () => (/* binding */ interfaceFault)
/* harmony export */ });
/* harmony import */ var _common_bisect_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1328);
/* harmony import */ var _xml_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5348);


const IMAGE_HOLDER = /<(imageView|button|barButtonItem|tabBarItem|toolbarItem|menuItem) /g;
const TAG_NAME = /<([\w:.-]+)/y;
const TAG_REST = /[^">]*(?:"[^"]*"[^">]*){0,200}>/y;
const IMAGE_ATTRIBUTE = /\s(image|[a-z]+Image)="/g;
const STATE_IMAGE = /^(selected|highlighted)Image$/;
const NAMES_ASSET = /(?:\si|[a-z]I)mage="|<color [^>]{0,200}name="|type="image"/g;
/**
 * The tags in which `pattern`, a global expression, matches. Xcode writes these files, and most of their
 * megabytes are geometry, so they are searched and not parsed.
 */
function tagsMatching(text, pattern) {
    const tags = [];
    let end = 0;
    for (const { index } of text.matchAll(pattern)) {
        if (index < end)
            continue;
        let start = index;
        while (start > end && text[start] !== '<')
            start--;
        TAG_NAME.lastIndex = start;
        const name = TAG_NAME.exec(text)?.[1];
        TAG_REST.lastIndex = TAG_NAME.lastIndex;
        const isTag = name !== undefined && TAG_REST.test(text) && TAG_REST.lastIndex > index;
        end = isTag ? TAG_REST.lastIndex : index;
        if (isTag)
            tags.push(tagOf(name, text.slice(start, end), start));
    }
    return tags;
}
/** Nothing when the file has its end. Xcode writes it, so only a merge or a full disk breaks it. */
function interfaceFault(text) {
    const end = text.trimEnd();
    if (/(<\/(document|archive)>|<document[^<]*\/>|-->)$/.test(end.slice(-1000)))
        return undefined;
    return { offset: end.length, cause: 'This is not a whole storyboard or xib, so the build fails.' };
}
/** Leaves out the system's own images, and those that the file embeds. */
function assetsIn(text) {
    const notAssets = new Set(tagsMatching(text, /<(image|namedColor) /g)
        .filter((tag) => isSystem(tag) || (tag.name === 'image' && !tag.isEmpty))
        .map((tag) => tag.attribute('name')?.value));
    const holders = tagsMatching(text, IMAGE_HOLDER);
    const connected = new Set(text.match(/(?<=\sdestination=")[^"]+/g));
    return tagsMatching(text, NAMES_ASSET).flatMap((tag) => {
        const kind = tag.name === 'color' ? 'color' : 'image';
        const found = isSystem(tag)
            ? []
            : attributesNamingAssets(tag, text).flatMap((name) => {
                const attribute = tag.attribute(name);
                const isVariant = STATE_IMAGE.test(name) && tag.attribute('image') !== undefined;
                return attribute ? { ...attribute, isVariant } : [];
            });
        const holder = holders[(0,_common_bisect_js__WEBPACK_IMPORTED_MODULE_1__/* .countWhile */ .PR)(holders, ({ start }) => start <= tag.start) - 1];
        const hasOutlet = connected.has(holder?.attribute('id')?.value ?? '');
        // People type `nil` into the inspector for no image.
        return found.flatMap(({ value, ...span }) => notAssets.has(value) || value === 'nil' ? [] : { kind, name: value, hasOutlet, ...span });
    });
}
function attributesNamingAssets(tag, text) {
    if (tag.name === 'color')
        return ['name'];
    if (tag.name === 'userDefinedRuntimeAttribute')
        return ['value'];
    TAG_REST.lastIndex = tag.start;
    const source = TAG_REST.exec(text)?.[0] ?? '';
    // An attribute such as `adjustsImage` is a switch.
    return Array.from(source.matchAll(IMAGE_ATTRIBUTE), ([, name = '']) => name).filter((name) => !/^(YES|NO)$/.test(tag.attribute(name)?.value ?? ''));
}
function isSystem(tag) {
    return (tag.attribute('catalog') ?? tag.attribute('symbolScale')) !== undefined;
}
function tagOf(name, source, offset) {
    return {
        name,
        start: offset,
        isEmpty: source.endsWith('/>'),
        attribute(wanted) {
            const found = new RegExp(`\\s${wanted}="([^"]*)"`).exec(source);
            if (!found)
                return undefined;
            const [whole, raw = ''] = found;
            const end = offset + found.index + whole.length - 1;
            return { value: (0,_xml_text_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeXml */ .U)(raw), start: end - raw.length, end };
        },
    };
}


/***/ }),

/***/ 7050:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ memberOf),
/* harmony export */   h: () => (/* binding */ outlineJson)
/* harmony export */ });
/* harmony import */ var _table_content_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8711);
/* harmony import */ var _text_plist_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7173);


const QUOTE = 0x22;
const FILLER = /(?:[\s:,]+|\/\/.*|\/\*[^]*?\*\/)*/y;
const WORD = /[^\s,\]}]*/y;
const STRUCTURE = /["{}[\]]/g;
/**
 * Finds the members of the value at `start`, `depth` objects deep, in one pass. It reads no values and
 * checks no syntax, which makes it many times faster than a parser that keeps positions.
 */
function outlineJson(text, depth, start = 0) {
    let offset = start;
    let fault;
    function skip(pattern) {
        pattern.lastIndex = offset;
        if (pattern.test(text))
            offset = pattern.lastIndex;
    }
    function skipString() {
        do
            offset = text.indexOf('"', offset + 1);
        while (offset > 0 && (0,_text_plist_js__WEBPACK_IMPORTED_MODULE_0__/* .isEscaped */ .un)(text, offset));
        offset = offset < 0 ? text.length : offset + 1;
    }
    function skipContainer() {
        let open = 0;
        do {
            STRUCTURE.lastIndex = offset;
            offset = STRUCTURE.test(text) ? STRUCTURE.lastIndex - 1 : text.length;
            const character = text[offset];
            if (character === undefined)
                return;
            if (character === '"')
                skipString();
            else {
                open += character === '{' || character === '[' ? 1 : -1;
                if (open > _table_content_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1)
                    fault ??= { offset, cause: `${_table_content_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_DEEP */ .gZ}, so they are unchecked.` };
                offset++;
            }
        } while (open > 0);
    }
    function readMembers(levels) {
        const members = [];
        offset++;
        skip(FILLER);
        while (offset < text.length && text[offset] !== '}') {
            const keyStart = offset;
            if (text.charCodeAt(offset) === QUOTE) {
                skipString();
                const key = unquote(text.slice(keyStart, offset));
                const { start, end, members: inner } = readNode(levels - 1);
                members.push({ key, keyStart, start, end, members: inner });
            }
            else
                offset++;
            skip(FILLER);
        }
        offset = Math.min(offset + 1, text.length);
        return members;
    }
    function readNode(levels) {
        skip(FILLER);
        const start = offset;
        const first = text[start];
        const members = first === '{' && levels > 0 ? readMembers(levels) : undefined;
        if (first === '"')
            skipString();
        else if (first !== '{' && first !== '[')
            skip(WORD);
        else if (!members)
            skipContainer();
        return { start, end: offset, members };
    }
    return { ...readNode(depth), fault };
}
/** Of duplicates, the first: that is the one Xcode reads. */
function memberOf(node, key) {
    return node?.members?.find((member) => member.key === key);
}
function unquote(literal) {
    try {
        if (literal.includes('\\'))
            return JSON.parse(literal);
    }
    catch {
        // The file is broken, which its reader reports.
    }
    return literal.slice(1, -1);
}


/***/ }),

/***/ 4441:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ readJson),
/* harmony export */   u: () => (/* binding */ isRecord)
/* harmony export */ });
/* harmony import */ var _json_outline_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7050);

function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Reads JSON as Xcode does, with trailing commas. After a fault, `value` holds what could be recovered. */
async function readJson(text) {
    try {
        return { value: JSON.parse(text) };
    }
    catch {
        const { fault } = (0,_json_outline_js__WEBPACK_IMPORTED_MODULE_0__/* .outlineJson */ .h)(text, 0);
        if (fault)
            return { value: undefined, fault };
        // The tolerant parser is many times slower, so it only runs on what the built-in one refuses.
        const { parse, printParseErrorCode } = await __nccwpck_require__.e(/* import() */ 547).then(__nccwpck_require__.t.bind(__nccwpck_require__, 9547, 19));
        const errors = [];
        const value = parse(text, errors, { allowTrailingComma: true });
        const [first] = errors;
        if (!first)
            return { value };
        const cause = text.startsWith('<<<<<<<', first.offset)
            ? 'a merge conflict is unresolved'
            : printParseErrorCode(first.error)
                .replace(/\B[A-Z]/g, ' $&')
                .toLowerCase();
        return {
            value,
            fault: { offset: first.offset, cause: `The JSON is broken (${cause}), so the build fails.` },
        };
    }
}


/***/ }),

/***/ 8893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Oj: () => (/* binding */ likeFinder),
/* harmony export */   X: () => (/* binding */ byCodeUnit),
/* harmony export */   Zu: () => (/* binding */ merged),
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   mJ: () => (/* binding */ orderOf)
/* harmony export */ });
/* harmony import */ var _common_bisect_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1328);
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9229);


let collator;
const byCodeUnit = (a, b) => Number(a > b) - Number(a < b);
const byLowerCase = (a, b) => byCodeUnit(a.toLowerCase(), b.toLowerCase());
/** As Finder and Xcode sort: whatever the case, and numbers by their value. */
const likeFinder = (a, b) => (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b) || byCodeUnit(a, b);
/** The known order that the lists keep best, if no more than the share `tolerance` of their keys breaks it. */
function orderOf(lists, tolerance = 0) {
    const pairs = lists.flatMap((keys) => keys.slice(1).map((key, index) => [keys[index] ?? '', key]));
    const best = [likeFinder, byCodeUnit, byLowerCase]
        .map((order) => ({ order, breaks: pairs.filter(([a, b]) => order(a, b) > 0).length }))
        .reduce((least, other) => (other.breaks < least.breaks ? other : least));
    return best.breaks <= pairs.length * tolerance ? best.order : undefined;
}
/** The new items, by the index of the key that they go before. Without an order they go last, as they come. */
function placesOf(keys, added, order) {
    const places = new Map();
    for (const item of order ? added.toSorted((a, b) => order(a.key, b.key)) : added) {
        const place = order ? (0,_common_bisect_js__WEBPACK_IMPORTED_MODULE_0__/* .countWhile */ .PR)(keys, (key) => order(key, item.key) <= 0) : keys.length;
        (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(places, place, () => []).push(item);
    }
    return places;
}
/** The old items with the new ones in their places. */
function merged(old, added, order) {
    const places = placesOf(old.map(({ key }) => key), added, order);
    return [
        ...old.flatMap((item, index) => [...(places.get(index) ?? []), item]),
        ...(places.get(old.length) ?? []),
    ];
}


/***/ }),

/***/ 6897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ LANGUAGE_CODE),
/* harmony export */   HI: () => (/* binding */ primaryLanguage),
/* harmony export */   Op: () => (/* binding */ normalizeLanguage),
/* harmony export */   fY: () => (/* binding */ BASE_LANGUAGE)
/* harmony export */ });
const LEGACY_NAMES = new Map([
    ['english', 'en'],
    ['french', 'fr'],
    ['german', 'de'],
    ['italian', 'it'],
    ['dutch', 'nl'],
    ['spanish', 'es'],
    ['japanese', 'ja'],
]);
const BASE_LANGUAGE = 'Base';
const LANGUAGE_CODE = /^[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8})*$/;
/** One spelling for each language: `English` is `en`, and `pt_br` is `pt-BR`. */
function normalizeLanguage(name) {
    const lower = name.toLowerCase();
    if (lower === 'base')
        return BASE_LANGUAGE;
    return (LEGACY_NAMES.get(lower) ??
        lower
            .replaceAll('_', '-')
            .replace(/-([a-z])([a-z]{3})\b/, (_, first, rest) => `-${first.toUpperCase()}${rest}`)
            .replace(/-[a-z]{2}\b/, (region) => region.toUpperCase()));
}
/** `pt` for `pt-BR`. */
function primaryLanguage(language) {
    return language.replace(/-.*/, '');
}


/***/ }),

/***/ 7238:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ FORMAT_KEY),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   es: () => (/* binding */ RULE_TYPE_KEY),
/* harmony export */   h1: () => (/* binding */ VALUE_TYPE_KEY),
/* harmony export */   q$: () => (/* binding */ PLURAL_RULE),
/* harmony export */   zG: () => (/* binding */ CHOICE_KEYS)
/* harmony export */ });
const FORMAT_KEY = 'NSStringLocalizedFormatKey';
const RULE_TYPE_KEY = 'NSStringFormatSpecTypeKey';
const VALUE_TYPE_KEY = 'NSStringFormatValueTypeKey';
const PLURAL_RULE = 'NSStringPluralRuleType';
const CHOICE_KEYS = {
    device: 'NSStringDeviceSpecificRuleType',
    width: 'NSStringVariableWidthRuleType',
};
/** The entry that one member of a table's outermost dictionary makes. */
function entryOf({ key, value, offset, valueStart, valueEnd }, end) {
    if (typeof value === 'string')
        return { key, text: value, offset, valueStart, valueEnd, end };
    return { key, text: undefined, offset, valueStart, valueEnd, end, variants: variantsOf(value) };
}
function variantsOf(dictionary) {
    if (!(dictionary instanceof Map))
        return undefined;
    const format = dictionary.get(FORMAT_KEY);
    if (typeof format === 'string')
        return { kind: 'template', format, variables: variablesOf(dictionary) };
    for (const kind of ['device', 'width']) {
        const cases = dictionary.get(CHOICE_KEYS[kind]);
        if (cases instanceof Map)
            return { kind, cases: casesOf(cases) };
    }
    return undefined;
}
function variablesOf(dictionary) {
    const variables = new Map();
    for (const [name, rule] of dictionary) {
        if (!(rule instanceof Map))
            continue;
        const type = rule.get(VALUE_TYPE_KEY);
        // The other rules, such as gender, pick one of several texts too, but not by a count.
        const kind = (rule.get(RULE_TYPE_KEY) ?? PLURAL_RULE) === PLURAL_RULE ? 'plural' : 'set';
        variables.set(name, {
            type: typeof type === 'string' ? type : undefined,
            position: undefined,
            value: { kind, cases: casesOf(rule) },
        });
    }
    return variables;
}
function casesOf(dictionary) {
    const cases = new Map();
    for (const [name, written] of dictionary) {
        const value = typeof written === 'string' ? written : variantsOf(written);
        if (value !== undefined && name !== RULE_TYPE_KEY && name !== VALUE_TYPE_KEY)
            cases.set(name, value);
    }
    return cases;
}


/***/ }),

/***/ 1196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  gT: () => (/* binding */ isBinaryPlist),
  Ai: () => (/* binding */ isXmlPlist),
  c9: () => (/* binding */ readBinaryTable),
  KJ: () => (/* binding */ readTextTable)
});

// EXTERNAL MODULE: ./build/formats/json.js
var json = __nccwpck_require__(4441);
// EXTERNAL MODULE: ./build/formats/plist-entry.js
var plist_entry = __nccwpck_require__(7238);
// EXTERNAL MODULE: ./build/formats/text-edits.js
var text_edits = __nccwpck_require__(6140);
// EXTERNAL MODULE: ./build/formats/text-plist.js
var text_plist = __nccwpck_require__(7173);
;// CONCATENATED MODULE: ./build/formats/strings.js



const MAX_FAULTS = 20;
const REJECTS = "so Apple's reader rejects the whole file.";
const DROPS = "so Apple's reader stops here and silently drops every later entry.";
const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})/;
const PLAIN_ENTRY = /"[^"\\]{1,1000}" = "[^"\\]{0,1000}";/y;
const ENTRY_START = /^"(?:[^"\\\n]|\\.)*"\s*=/;
const NEXT_ENTRY = /^(?:$|\}|(?:"(?:[^"\\]|\\.)*"|'[^']*'|[\w$/:.-]+)\s*(?:\/\*.*?\*\/\s*)?=)/;
const LOOSE_KEY = /^\s*["'“”„‘’]*(.+?)["'“”‘’]*\s*=/;
/** Reads a `.strings` file in the text syntax. It goes on after a fault, so that one fault gives one finding. */
function readStrings(text) {
    return new StringsReader(text).read();
}
class StringsReader {
    text;
    scanner;
    entries = [];
    faults = [];
    isBraced = false;
    hasConflict = false;
    /** Stray characters, each harmless until an entry is found after it. */
    strays = [];
    constructor(text) {
        this.text = text;
        this.scanner = new text_plist/* TextPlistScanner */._G(text);
    }
    read() {
        const { scanner, faults } = this;
        this.isBraced = scanner.take('{');
        const last = this.isBraced ? '}' : '';
        for (let next; faults.length < MAX_FAULTS && (next = scanner.peek()) !== '' && next !== last;)
            if (!this.readPlainEntry())
                this.readEntry();
        const isComplete = faults.length < MAX_FAULTS;
        if (!isComplete)
            this.fail(scanner.offset, `Reading gave up after ${MAX_FAULTS} faults`, 'so the rest is unchecked.');
        else if (this.isBraced)
            this.readClosingBrace();
        const lastEntryStart = this.entries.at(-1)?.offset ?? -1;
        if (scanner.unclosedComment !== undefined && lastEntryStart > scanner.unclosedComment) {
            this.fail(scanner.unclosedComment, 'This comment is never closed', DROPS);
        }
        return { text: this.text, entries: this.entries, faults, comments: scanner.comments, isComplete };
    }
    /** Nearly every entry is `"key" = "value";` with no escape, which needs no scanner. */
    readPlainEntry() {
        const { scanner, text } = this;
        const { offset } = scanner;
        PLAIN_ENTRY.lastIndex = offset;
        if (scanner.unclosedComment !== undefined || !PLAIN_ENTRY.test(text))
            return false;
        const end = (scanner.offset = PLAIN_ENTRY.lastIndex);
        const keyEnd = text.indexOf('"', offset + 1);
        const valueStart = keyEnd + '" = '.length;
        const key = text.slice(offset + 1, keyEnd);
        this.add({ key, text: text.slice(valueStart + 1, end - 2), offset, valueStart, valueEnd: end - 1, end });
        return true;
    }
    readEntry() {
        const { scanner } = this;
        const start = scanner.offset;
        if (scanner.unclosedComment !== undefined && !ENTRY_START.test(this.lineFrom(start))) {
            scanner.offset = scanner.lineEnd(start);
            return;
        }
        let key;
        try {
            key = scanner.readString();
            if (key === undefined)
                this.skipStray(start);
            else
                this.readAfterKey(key, start);
        }
        catch (error) {
            if (!(error instanceof text_plist/* PlistSyntaxError */.Ao))
                throw error;
            this.fail(error.offset, error.message, key === undefined && this.wouldStopSilently() ? DROPS : REJECTS);
            if (key === undefined)
                this.salvageLine(start);
            else {
                this.add({ key, text: undefined, offset: start });
                scanner.offset = scanner.lineEnd(error.offset);
            }
        }
    }
    readAfterKey(key, start) {
        const { scanner } = this;
        const keyEnd = scanner.offset;
        if (scanner.take(';'))
            this.add({ key, text: key, offset: start, end: scanner.offset });
        else if (scanner.take('=')) {
            scanner.peek();
            const valueStart = scanner.offset;
            const value = scanner.readValue();
            const valueEnd = scanner.offset;
            const end = scanner.take(';') ? scanner.offset : undefined;
            const entry = (0,plist_entry/* entryOf */.Ms)({ key, value, offset: start, valueStart, valueEnd }, end);
            this.add(entry);
            // What was read may be only a part of the value, which must not be judged.
            if (end === undefined && !this.recoverAfterValue(valueStart, valueEnd))
                entry.text = undefined;
        }
        else {
            const isQuoted = this.text[start] === '"' || this.text[start] === "'";
            const cause = isQuoted
                ? 'An equals sign or a quote is missing'
                : 'This text is neither an entry nor a comment';
            this.fail(isQuoted ? Math.min(keyEnd, scanner.lineEnd(start)) : start, cause, REJECTS);
            if (!this.salvageLine(start) && isQuoted)
                this.add({ key, text: undefined, offset: start });
        }
    }
    /** Returns whether the value is whole. */
    recoverAfterValue(start, end) {
        const { scanner } = this;
        const next = scanner.offset;
        const endsLine = next >= scanner.lineEnd(end);
        if (endsLine || ENTRY_START.test(this.lineFrom(next))) {
            // Before a lone string, a semicolon would make a key of what may be the rest of this value.
            const isCertain = NEXT_ENTRY.test(this.lineFrom(next));
            const fix = isCertain ? { start: end, end, text: ';' } : undefined;
            this.fail(end, 'A semicolon is missing after this value', REJECTS, fix);
            return isCertain;
        }
        if (end > scanner.lineEnd(start) && /;\s*(\/[/*].*)?$/.test(this.lineFrom(start))) {
            this.fail(start, 'A closing quote is missing', REJECTS);
            scanner.offset = scanner.lineEnd(start);
        }
        else {
            const isText = next === end && /[\p{L}\p{N}%"]/u.test(this.text.charAt(next));
            const cause = isText
                ? 'A quote inside the value lacks its backslash'
                : `${nameOf(this.text, next)} stands where a semicolon belongs`;
            this.fail(isText ? end - 1 : next, cause, REJECTS);
            scanner.offset = scanner.lineEnd(next);
        }
        return false;
    }
    skipStray(start) {
        const { scanner } = this;
        const line = this.lineFrom(start);
        const isMarker = CONFLICT_MARKER.test(line);
        const cause = isMarker
            ? 'A merge conflict is unresolved'
            : `${nameOf(this.text, start)} stands where a key should start`;
        const semicolons = /^;([ \t]*;)*/.exec(line)?.[0];
        const [fix] = semicolons ? (0,text_edits/* removalsOf */.RY)(this.text, [{ start, end: start + semicolons.length }]) : [];
        if (isMarker || !this.wouldStopSilently()) {
            if (!(isMarker && this.hasConflict))
                this.fail(start, cause, this.wouldStopSilently() ? DROPS : REJECTS, fix);
            this.hasConflict ||= isMarker;
        }
        else {
            const fault = {
                offset: start,
                cause: `${cause}. Apple's reader will drop any entry added after it.`,
                isHarmless: true,
                fix,
            };
            this.faults.push(fault);
            this.strays.push({ fault, cause });
        }
        const junk = /^[;,\s\p{Cf}\p{Cc}]+/u.exec(line);
        if (junk)
            scanner.offset += junk[0].length;
        else if (isMarker || line.startsWith('#'))
            scanner.offset += line.length;
        else
            this.salvageLine(start);
    }
    readClosingBrace() {
        const { scanner } = this;
        if (!scanner.take('}'))
            this.fail(this.text.trimEnd().length, 'The closing brace is missing', REJECTS);
        else if (scanner.peek() !== '')
            this.fail(scanner.offset, 'Text follows the closing brace', REJECTS);
    }
    /** Skips a broken line, but keeps what looks like its key, which would else be reported as missing too. */
    salvageLine(start) {
        const key = LOOSE_KEY.exec(this.lineFrom(start).slice(0, 1000))?.[1];
        if (key !== undefined)
            this.add({ key, text: undefined, offset: start });
        this.scanner.offset = this.scanner.lineEnd(start);
        return key !== undefined;
    }
    add(entry) {
        this.entries.push(entry);
        if (this.strays.length === 0)
            return;
        for (const { fault, cause } of this.strays)
            Object.assign(fault, { cause: `${cause}, ${DROPS}`, isHarmless: false });
        this.strays = [];
    }
    wouldStopSilently() {
        return this.entries.length > 0 && !this.isBraced;
    }
    lineFrom(offset) {
        return this.text.slice(offset, this.scanner.lineEnd(offset));
    }
    fail(offset, cause, effect, fix) {
        this.faults.push({ offset, cause: `${cause}, ${effect}`, fix });
    }
}
function nameOf(text, offset) {
    const code = text.codePointAt(offset) ?? 0;
    const character = String.fromCodePoint(code);
    const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    if (character === ';')
        return 'An extra semicolon';
    if (/[“”„‘’]/.test(character))
        return 'A curly quote';
    return /[\p{Z}\p{C}]/u.test(character)
        ? `An invisible character (${number})`
        : `The character ${character} (${number})`;
}

// EXTERNAL MODULE: ./build/formats/table-content.js
var table_content = __nccwpck_require__(8711);
;// CONCATENATED MODULE: ./build/formats/plist-table.js




const NOT_A_DICTIONARY = "The property list holds no dictionary, so Apple's reader finds no entries.";
function isBinaryPlist(bytes) {
    return bytes.toString('latin1', 0, 6) === 'bplist';
}
function isXmlPlist(text) {
    return /^\s*<[?!a-z]/.test(text);
}
/** Reads a `.strings` or `.stringsdict` file that is XML or in the text syntax. */
async function readTextTable(text) {
    if (!isXmlPlist(text))
        return readStrings(text);
    const { readXmlPlist } = await Promise.all(/* import() */[__nccwpck_require__.e(618), __nccwpck_require__.e(615)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8615));
    const { root, dictionaries, comments, fault } = readXmlPlist(text);
    if (!(root instanceof Map))
        return (0,table_content/* unreadableContent */.jk)(fault?.cause ?? NOT_A_DICTIONARY, fault?.offset);
    return {
        text,
        entries: (dictionaries.get(root)?.members ?? []).map((member) => (0,plist_entry/* entryOf */.Ms)(member, member.valueEnd)),
        faults: fault ? [fault] : [],
        comments,
        isComplete: !fault,
    };
}
async function readBinaryTable(bytes) {
    const { default: parser } = await __nccwpck_require__.e(/* import() */ 873).then(__nccwpck_require__.t.bind(__nccwpck_require__, 3873, 19));
    // The library's limit on objects is below what a large table holds. No file has more objects than bytes.
    let steps = bytes.length * 4;
    Object.assign(parser, { maxObjectCount: bytes.length });
    // It asks for this at each object, which is the only way to stop one that holds another many times over.
    Object.defineProperty(parser, 'maxObjectSize', {
        get: () => (steps-- > 0 ? bytes.length * 2 : -1),
        configurable: true,
    });
    let root;
    try {
        root = plistValueOf(parser.parseBuffer(bytes)[0], 0);
    }
    catch {
        return (0,table_content/* unreadableContent */.jk)("The binary property list is damaged, so Apple's reader rejects it.");
    }
    if (!(root instanceof Map))
        return (0,table_content/* unreadableContent */.jk)(NOT_A_DICTIONARY);
    const entries = Array.from(root, ([key, value]) => (0,plist_entry/* entryOf */.Ms)({ key, value }));
    return { text: '', entries, faults: [], comments: [], isComplete: true };
}
function plistValueOf(value, depth) {
    if (depth > table_content/* MAX_NESTING */.M1)
        throw new RangeError(table_content/* TOO_DEEP */.gZ);
    if (typeof value === 'string')
        return value;
    return (0,json/* isRecord */.u)(value)
        ? new Map(Object.entries(value).map(([key, each]) => [key, plistValueOf(each, depth + 1)]))
        : [];
}


/***/ }),

/***/ 7880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GN: () => (/* binding */ withPluralForms),
/* harmony export */   IQ: () => (/* binding */ rankOf),
/* harmony export */   MT: () => (/* binding */ PLURAL_CATEGORIES),
/* harmony export */   RE: () => (/* binding */ soleVariableOf),
/* harmony export */   SM: () => (/* binding */ categoriesOf),
/* harmony export */   dr: () => (/* binding */ pluralFormsOf)
/* harmony export */ });
/* harmony import */ var _forms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5488);
/* harmony import */ var _specifiers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7326);


const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];
function rankOf(category) {
    return PLURAL_CATEGORIES.indexOf(category);
}
/** The whole text for each plural category, in a value that is no more than that. */
function pluralFormsOf(value) {
    const variable = soleVariableOf(value)?.variable;
    const choice = variable?.value ?? value;
    if (typeof choice !== 'object' || choice.kind !== 'plural')
        return undefined;
    const forms = new Map();
    for (const [category, text] of choice.cases) {
        if (typeof text !== 'string')
            return undefined;
        forms.set(category, variable ? spelledOut(text, variable) : text);
    }
    return forms;
}
/**
 * A value with exactly these plural forms. Where `model` wraps its forms in a variable, so does the result:
 * pass the entry's present value, or else the source language's.
 */
function withPluralForms(model, forms) {
    const sole = soleVariableOf(model);
    if (!sole)
        return { kind: 'plural', cases: forms };
    const { template, name, variable } = sole;
    const old = typeof variable.value === 'object' && variable.value.kind === 'plural' ? variable.value.cases : undefined;
    const cases = new Map();
    for (const [category, text] of forms) {
        const written = old?.get(category);
        cases.set(category, typeof written === 'string' && spelledOut(written, variable) === text ? written : text);
    }
    const variables = new Map(template.variables).set(name, { ...variable, value: { kind: 'plural', cases } });
    return { ...template, variables };
}
/** The variable that is a value's whole format, as in most entries of a `.stringsdict`. */
function soleVariableOf(template) {
    if (typeof template !== 'object' || template.kind !== 'template')
        return undefined;
    const [specifier] = (0,_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .readSpecifiers */ .uG)(template.format);
    if (specifier?.text !== template.format || !(0,_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(specifier))
        return undefined;
    const { name = '' } = specifier;
    const variable = template.variables.get(name);
    return variable && { template, name, variable };
}
function spelledOut(text, { type = 'lld', position = 1 }) {
    const isAlone = position === 1 && (0,_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .readSpecifiers */ .uG)(text).length === 1;
    return text.replace(/%%|%arg/g, (found) => found === '%%' ? found : isAlone ? `%${type}` : `%${position}$${type}`);
}
/** No language has a category that starts later, but for whole millions, which it is near harmless to leave out. */
const SAMPLE_COUNTS = [...Array.from({ length: 200 }, (_, count) => count), 1000, 10_000, 100_000];
const categoriesByLanguage = new Map();
/** The categories that whole numbers below a million reach, each with some that do. Nothing for an unknown language. */
function categoriesOf(language) {
    if (!categoriesByLanguage.has(language))
        categoriesByLanguage.set(language, sampledCategories(language));
    return categoriesByLanguage.get(language);
}
function sampledCategories(language) {
    try {
        // Asked for a language that it does not know, the constructor takes this machine's.
        if (Intl.PluralRules.supportedLocalesOf(language).length === 0)
            return undefined;
    }
    catch {
        return undefined;
    }
    const rules = new Intl.PluralRules(language);
    const categories = new Map();
    for (const count of SAMPLE_COUNTS) {
        const category = rules.select(count);
        const counts = categories.get(category) ?? [];
        if (counts.length < 3)
            categories.set(category, [...counts, count]);
    }
    return categories;
}


/***/ }),

/***/ 7326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $k: () => (/* binding */ KEY_SPECIFIER),
/* harmony export */   Et: () => (/* binding */ isNumber),
/* harmony export */   Hg: () => (/* binding */ withPositions),
/* harmony export */   _j: () => (/* binding */ isDeliberate),
/* harmony export */   ez: () => (/* binding */ withoutSpecifiers),
/* harmony export */   fm: () => (/* binding */ positionEdits),
/* harmony export */   j9: () => (/* binding */ MAX_POSITION),
/* harmony export */   kR: () => (/* binding */ hasWords),
/* harmony export */   uG: () => (/* binding */ readSpecifiers)
/* harmony export */ });
/* harmony import */ var _text_edits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6140);

/** A format specifier as Xcode writes it into a key. `%%` is none. */
const KEY_SPECIFIER = /%(?:\d+\$)?[-+#0]*\d*(?:\.\d+)?(?:hh|ll|[hlqLztj])?[@dDiuUoOxXfFeEgGaAcCsSp]/;
const KEY_SPECIFIERS = new RegExp(KEY_SPECIFIER.source, 'g');
function withoutSpecifiers(key) {
    return key.replace(KEY_SPECIFIERS, '');
}
/** Whether there is anything in it to translate. */
function hasWords(key) {
    return /\p{L}/u.test(withoutSpecifiers(key));
}
/** CoreFoundation keeps a position in one signed byte. */
const MAX_POSITION = 127;
// `%[a,b]@` is an object in the tables of a predicate editor.
// CoreFoundation takes the parts between the percent sign and the conversion in any order.
const SPECIFIER = /%(?:(\d+\$)?\d*#@([^@%\s]*)@|(\d+\$)?(?:\(([\p{L}_][\p{L}\d_]*)\)(?=[\d.]*l{0,2}[@dufg])|\[[^\]%]*\](?=@))?((?:\d+\$|\d+(?![\d$])|[-+ #.*hlqLztj])*)(arg|[^]?))/gu;
const CLASSES = new Map(Object.entries({
    object: '@',
    integer: 'dDiuUoOxXcC',
    float: 'fFeEgGaA',
    'text-pointer': 'sSP',
    pointer: 'pn',
}).flatMap(([name, letters]) => Array.from(letters, (letter) => [letter, name])));
/**
 * Reads a format as CoreFoundation does, with the two things that Xcode's catalogs add: `%arg` and names.
 * Specifiers without a position count on from `first`, whatever the others say.
 */
function readSpecifiers(format, first = 1) {
    const specifiers = [];
    if (!format.includes('%'))
        return specifiers;
    let next = first;
    // `matchAll` would copy the expression, which takes longer than the search.
    for (let match; (match = SPECIFIER.exec(format));) {
        const { 0: text, 1: variableNumber, 2: variable, 3: leadingNumber, 4: name, index: start } = match;
        const { 5: middle = '', 6: conversion = '#@' } = match;
        const found = CLASSES.get(conversion);
        if (!found && variable === undefined && conversion !== 'arg')
            continue;
        const add = (number, read) => {
            const position = parseInt(number ?? '0');
            specifiers.push({
                start,
                end: start + text.length,
                text,
                position: position || next++,
                isNumbered: position > 0,
                class: read.class,
                length: read.length,
                conversion: read.conversion,
                name: read.name,
            });
        };
        if (middle.includes('*')) {
            for (const [, number] of middle.matchAll(/\*(\d+\$)?/g))
                add(number, { class: 'integer', length: '', conversion: '*', name: undefined });
        }
        add(variableNumber ?? leadingNumber ?? /(?<![*\d])\d+\$/.exec(middle)?.[0], {
            class: found,
            length: /hh|ll|[hlqLztj]/.exec(middle)?.[0] ?? '',
            conversion,
            name: variable ?? name,
        });
    }
    return specifiers;
}
/** Whether it looks meant. The `% o` of `50% off` and the `%20a` of an address are specifiers only by accident. */
function isDeliberate({ text, isNumbered, conversion, name, length, end }, format) {
    if (name !== undefined || conversion === 'arg' || text.includes('['))
        return true;
    if (text.includes(' ') || !WELL_FORMED.test(text))
        return false;
    if (isNumbered || conversion === '@' || conversion === '*' || (length !== '' && /[diufx]/.test(conversion)))
        return true;
    if (/^%[\dA-F]{2}/.test(format.slice(end - text.length)) && !/^%0\d[dfixX]$/.test(text))
        return false;
    // A unit may touch a number, as in `%dx` and `%.1fMB`. A word that runs on from the sign is just a word.
    const rest = format.slice(end, end + 4);
    if (/[df]/.test(conversion))
        return !/^%-?[df]$/.test(text) || !/^[a-z]{4}/.test(rest);
    if (/[iu]/.test(conversion) && /^(ms|[smhdx]|min|sec|p[xt]|[kKMGT]?B)\b/.test(rest))
        return true;
    return /[iusSxXcgep]/.test(conversion) && !text.startsWith('%-') && !/^\p{Script=Latin}/u.test(rest);
}
const WELL_FORMED = /^%(\d+\$)?[-+#0]*(\d+|\*(\d+\$)?)?(\.(\d*|\*(\d+\$)?))?(hh|ll|[hlqLztj])?.$/;
/** Where to write which position into a format, so that each specifier without one reads the given argument. */
function positionEdits(specifiers, positionOf) {
    return specifiers
        .filter(({ isNumbered }) => !isNumbered)
        .map((each) => ({ start: each.start + 1, end: each.start + 1, text: `${positionOf(each)}$` }));
}
/** The format with the position of each specifier written out. */
function withPositions(format) {
    return (0,_text_edits_js__WEBPACK_IMPORTED_MODULE_0__/* .applyEdits */ .ct)(format, positionEdits(readSpecifiers(format), ({ position }) => position));
}
function isNumber(kind) {
    return kind === 'integer' || kind === 'float';
}


/***/ }),

/***/ 8711:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   gZ: () => (/* binding */ TOO_DEEP),
/* harmony export */   jk: () => (/* binding */ unreadableContent)
/* harmony export */ });
/** Far above what real files have, and far below what the stack holds. */
const MAX_NESTING = 200;
const TOO_DEEP = `Values are nested more than ${MAX_NESTING} deep`;
function unreadableContent(cause, offset = 0) {
    return { text: '', entries: [], faults: [{ offset, cause }], comments: [], isComplete: false };
}
function valueOf({ text, variants }) {
    return text ?? variants;
}


/***/ }),

/***/ 6140:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RY: () => (/* binding */ removalsOf),
/* harmony export */   _M: () => (/* binding */ relist),
/* harmony export */   ct: () => (/* binding */ applyEdits),
/* harmony export */   n_: () => (/* binding */ lineBreakOf),
/* harmony export */   oY: () => (/* binding */ indentAt)
/* harmony export */ });
/** The edits must not overlap. Insertions at one place keep their order. */
function applyEdits(text, edits) {
    let result = '';
    let offset = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        result += text.slice(offset, edit.start) + edit.text;
        offset = edit.end;
    }
    return result + text.slice(offset);
}
function lineBreakOf(text) {
    return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}
/** The space before `offset`, if nothing else stands before it on its line. */
function indentAt(text, offset) {
    let start = offset;
    while (text[start - 1] === ' ' || text[start - 1] === '\t')
        start--;
    return start === 0 || /[\r\n]/.test(text.charAt(start - 1)) ? text.slice(start, offset) : undefined;
}
const LINE_TAIL = /[ \t]*(?:\r\n?|\n|$)/y;
const SPACES = /[ \t]*/y;
/** Removes the spans, which are in order, with the lines that they fill and the blank line that set them apart. */
function removalsOf(text, spans) {
    const merged = [];
    for (const { start, end } of spans) {
        const last = merged.at(-1);
        if (last && text.slice(last.end, start).trim() === '')
            last.end = end;
        else
            merged.push({ start, end });
    }
    return merged.map((span) => ({ ...widened(text, span), text: '' }));
}
function widened(text, { start, end }) {
    const indent = indentAt(text, start);
    const nextLine = matchEnd(LINE_TAIL, text, end);
    if (nextLine === undefined) {
        const hasSpaceBefore = indent !== undefined || /[ \t]/.test(text.charAt(start - 1));
        return { start, end: hasSpaceBefore ? (matchEnd(SPACES, text, end) ?? end) : end };
    }
    if (indent === undefined)
        return { start: text.slice(0, start).trimEnd().length, end };
    const lineStart = start - indent.length;
    const blankAbove = blankLineBefore(text, lineStart);
    if (nextLine === text.length) {
        const from = blankAbove ?? lineStart;
        // A file that did not end in a line break does not get one.
        return {
            start: /[\r\n]/.test(text.charAt(nextLine - 1)) ? from : lineEndBefore(text, from),
            end: nextLine,
        };
    }
    const isApart = lineStart === 0 || blankAbove !== undefined;
    return { start: lineStart, end: (isApart ? matchEnd(LINE_TAIL, text, nextLine) : undefined) ?? nextLine };
}
function blankLineBefore(text, lineStart) {
    if (lineStart === 0)
        return undefined;
    const lineEnd = lineEndBefore(text, lineStart);
    const space = indentAt(text, lineEnd);
    return space === undefined ? undefined : lineEnd - space.length;
}
function lineEndBefore(text, lineStart) {
    return Math.max(lineStart - (text.startsWith('\r\n', lineStart - 2) ? 2 : 1), 0);
}
function matchEnd(pattern, text, offset) {
    pattern.lastIndex = offset;
    return pattern.test(text) ? pattern.lastIndex : undefined;
}
/**
 * Writes the inside of an object or dictionary anew. Each member that stays keeps what stood before it.
 * `separator` goes before the others.
 */
function relist(text, inside, members, items, separator) {
    const gapBefore = (index) => text.slice(members[index - 1]?.end ?? inside.start, members[index]?.start ?? inside.end);
    const written = items.map(({ text: item, index }, place) => (place === 0 ? gapBefore(0) : index ? gapBefore(index) : separator) + item);
    return written.join('') + gapBefore(members.length);
}


/***/ }),

/***/ 7173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ao: () => (/* binding */ PlistSyntaxError),
/* harmony export */   _G: () => (/* binding */ TextPlistScanner),
/* harmony export */   un: () => (/* binding */ isEscaped)
/* harmony export */ });
/* harmony import */ var _table_content_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8711);

class PlistSyntaxError extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
const UNQUOTED = /[A-Za-z0-9_$/:.-]+/y;
const DATA = /<[\s0-9A-Fa-f]*>/y;
const LINE_REST = /[^\n\r\u2028\u2029]*/y;
const ESCAPE = /\\(?:U([0-9A-Fa-f]{0,4})|([0-7]{1,3})|([^]))/g;
const CONTROL_ESCAPES = {
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
};
/** Octal escapes are bytes in the NeXTSTEP encoding. This is its upper half. */
const NEXTSTEP = '\u00A0ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖÙÚÛÜÝÞµ×÷©¡¢£⁄¥ƒ§¤’“«‹›ﬁﬂ®–†‡·¦¶•‚„”»…‰¬¿' +
    '¹ˋ´ˆ˜¯˘˙¨²˚¸³˝˛ˇ—±¼½¾àáâãäåçèéêëìÆíªîïðñŁØŒºòóôõöæùúûıüýłøœßþÿ\uFFFD\uFFFD';
/** Reads the old text syntax of property lists, which `.strings` and `project.pbxproj` share. */
class TextPlistScanner {
    text;
    offset = 0;
    comments = [];
    /** Apple's reader takes the rest of the file for this comment, and reports nothing. */
    unclosedComment;
    constructor(text) {
        this.text = text;
    }
    /** Skips space and comments, and returns the next character, or '' at the end. */
    peek() {
        const { text } = this;
        for (;;) {
            const code = text.charCodeAt(this.offset);
            if (code === 0x20 || (code >= 0x09 && code <= 0x0d) || code === 0x2028 || code === 0x2029)
                this.offset++;
            else if (code !== 0x2f || !this.skipComment())
                return text.charAt(this.offset);
        }
    }
    take(character) {
        if (this.peek() !== character)
            return false;
        this.offset++;
        return true;
    }
    lineEnd(from) {
        LINE_REST.lastIndex = from;
        LINE_REST.test(this.text);
        return LINE_REST.lastIndex;
    }
    /** Returns nothing, and stays put, when no string starts here. */
    readString() {
        const quote = this.peek();
        return quote === '"' || quote === "'" ? this.readQuoted(quote) : this.match(UNQUOTED);
    }
    readValue(depth = 0) {
        if (depth > _table_content_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_NESTING */ .M1)
            throw this.error(_table_content_js__WEBPACK_IMPORTED_MODULE_0__/* .TOO_DEEP */ .gZ);
        const first = this.peek();
        if (first === '{' || first === '(') {
            this.offset++;
            return first === '{' ? this.readDictionary(depth) : this.readArray(depth);
        }
        const value = this.readString() ?? this.match(DATA);
        if (value === undefined)
            throw this.error('A value in straight quotes is expected here');
        return value;
    }
    readDictionary(depth) {
        const dictionary = new Map();
        while (!this.take('}')) {
            const key = this.readString();
            if (key === undefined)
                throw this.error('A key or a closing brace is expected here');
            dictionary.set(key, this.take('=') ? this.readValue(depth + 1) : key);
            if (!this.take(';'))
                throw this.error('A semicolon is missing');
        }
        return dictionary;
    }
    readArray(depth) {
        const array = [];
        while (!this.take(')')) {
            array.push(this.readValue(depth + 1));
            if (!this.take(',') && this.peek() !== ')')
                throw this.error('A comma is missing');
        }
        return array;
    }
    readQuoted(quote) {
        const { text } = this;
        let end = this.offset;
        do
            end = text.indexOf(quote, end + 1);
        while (end > 0 && isEscaped(text, end));
        if (end < 0)
            throw this.error('A closing quote is missing');
        const raw = text.slice(this.offset + 1, end);
        this.offset = end + 1;
        return raw.includes('\\') ? raw.replace(ESCAPE, unescape) : raw;
    }
    skipComment() {
        const start = this.offset;
        const kind = this.text[start + 1];
        if (kind === '/')
            this.offset = this.lineEnd(start);
        else if (kind === '*') {
            const close = this.unclosedComment === undefined ? this.text.indexOf('*/', start + 2) : -1;
            if (close < 0)
                this.unclosedComment ??= start;
            this.offset = close < 0 ? this.lineEnd(start) : close + 2;
        }
        else
            return false;
        this.comments.push({ start, end: this.offset });
        return true;
    }
    match(pattern) {
        pattern.lastIndex = this.offset;
        if (!pattern.test(this.text))
            return undefined;
        return this.text.slice(this.offset, (this.offset = pattern.lastIndex));
    }
    error(message) {
        return new PlistSyntaxError(message, this.offset);
    }
}
function isEscaped(text, offset) {
    let start = offset;
    while (text.charCodeAt(start - 1) === 0x5c)
        start--;
    return (offset - start) % 2 === 1;
}
function unescape(_, hex, octal, other = '') {
    if (hex !== undefined)
        return String.fromCharCode(parseInt(hex || '0', 16));
    if (octal === undefined)
        return CONTROL_ESCAPES[other] ?? other;
    const byte = parseInt(octal, 8) % 256;
    return byte < 128 ? String.fromCharCode(byte) : NEXTSTEP.charAt(byte - 128);
}


/***/ }),

/***/ 1558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   cZ: () => (/* binding */ isProperName),
/* harmony export */   un: () => (/* binding */ isTranslatable)
/* harmony export */ });
/* harmony import */ var _common_ascii_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1387);

const MAX_LENGTH = 2000;
const NOT_WORDS = /%(?:\d+\$)?(?:#@\w+@|[-+#\d.]*l{0,2}[@a-z])|\$?\{[^{}]*\}|<[^<>]*>|(?<!\S)\S*\w[./@_\\]\/*\w\S*/g;
const ADDRESS = /\b[a-z]+:\/\/\S*|\b[\w.@-]+\.(com|org|net)\b\S*/g;
const TOKEN = /[\p{L}\p{M}\d]+(?:['’-][\p{L}\p{M}\d]+)*/gu;
/** Not `iPhone`, `HDR`, `Wi-Fi` or `mp3`. */
const ORDINARY = /^\p{Lu}?[\p{Ll}\p{Lo}\p{M}'’-]{2,}$/u;
/** The same two for ASCII, which are much quicker to compile and to run. */
const ASCII_TOKEN = /[A-Za-z\d]+(?:['-][A-Za-z\d]+)*/g;
const ASCII_ORDINARY = /^[A-Z]?[a-z'-]{2,}$/;
const UNIT = /^([kmgtnµc]?(m|g|s|l|b|hz|bps|bits?|bytes?)|mins?|secs?|hrs?|p[xt]|dpi|[fr]p[sm]|[km]ph|k?cal|lbs?|oz|ft|mi|in|ok)$/i;
/** The ordinary words of a text: no names, units, addresses or placeholders. */
function wordsOf(text) {
    const [token, ordinary] = (0,_common_ascii_js__WEBPACK_IMPORTED_MODULE_0__/* .isAscii */ .E)(text) ? [ASCII_TOKEN, ASCII_ORDINARY] : [TOKEN, ORDINARY];
    const tokens = text.slice(0, MAX_LENGTH).replace(NOT_WORDS, ' ').match(token) ?? [];
    return tokens.filter((each) => ordinary.test(each) && !UNIT.test(each));
}
/** Whether a translator would find anything to do in it. `names` are the project's own, which stay as they are. */
function isTranslatable(text, names = []) {
    if (text.length > MAX_LENGTH)
        return true;
    if (/^\/\S+$/.test(text))
        return false;
    const isOrdinary = wordsOf(text.replace(/(?<=\p{Ll}{3})-(?=\p{Lu})/gu, ' ')).some((word) => !names.includes(word));
    return isOrdinary || /\p{Lu}{5}|\p{Lo}|^(OK|\p{Lu}\p{Ll})$/u.test(text.replace(NOT_WORDS, ' '));
}
/** Whether it is nothing but addresses and names such as `GitHub`. */
function isProperName(text, names) {
    if (text.length > MAX_LENGTH)
        return false;
    const words = text.replace(ADDRESS, ' ').match(/\S+/g) ?? [];
    return words.every((word) => names.includes(word) || /^(\p{Lu}\p{Ll}+|\p{Ll})\p{Lu}+\p{Ll}*$|^[A-Z]{2,}-?\d+$/u.test(word));
}


/***/ }),

/***/ 5348:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ unescapeXml)
/* harmony export */ });
const REFERENCE = /&(?:(amp|lt|gt|quot|apos);|#(\d{1,7});|#x([0-9A-Fa-f]{1,6});)?/g;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** An ampersand that starts no known reference stays, and `onStray` is told where. */
function unescapeXml(raw, onStray) {
    return raw.replace(REFERENCE, (whole, name, decimal, hex, at) => {
        if (name !== undefined)
            return ENTITIES[name] ?? whole;
        const code = decimal === undefined ? parseInt(hex ?? '', 16) : Number(decimal);
        if (code <= 0x10ffff)
            return String.fromCodePoint(code);
        onStray?.(at);
        return whole;
    });
}


/***/ }),

/***/ 4296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AB: () => (/* binding */ collectAssets),
/* harmony export */   Pw: () => (/* binding */ imageStem),
/* harmony export */   _5: () => (/* binding */ isGroupContents)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);

const SET_KINDS = {
    imageset: 'image',
    symbolset: 'symbol',
    colorset: 'color',
    dataset: 'data',
    appiconset: 'icon',
    iconset: 'icon',
    icon: 'icon',
    launchimage: 'icon',
    imagestack: 'icon',
    solidimagestack: 'icon',
    textureset: 'icon',
};
/** The system picks among the sets inside these. */
const SYSTEM_SET = /\.(brandassets|complicationset|sticker(pack|sequence)|gc\w+|arresourcegroup)\//;
const SET = new RegExp(`^(.*?\\.(${Object.keys(SET_KINDS).join('|')}))/`);
const CATALOG = '.xcassets/';
const IMAGE_EXTENSION = /\.(png|jpe?g|gif|pdf|tiff?|bmp|heic|webp|svg|icns|ico|eps)$/i;
/** The `Contents.json` of a group, which says whether the group adds to its assets' names. */
function isGroupContents(path) {
    return path.endsWith('/Contents.json') && path.includes(CATALOG) && !SET.test(path);
}
/** A loose image's name, without what the system tries by itself: `chart@2x~ipad.png` is `chart`. */
function imageStem(fileName) {
    const stem = fileName.replace(IMAGE_EXTENSION, '');
    return /[@~]|-568h$/.test(stem) ? stem.replace(/(-568h)?(@\dx)?(~i(pad|phone))?(@\dx)?$/, '') : stem;
}
function collectAssets(paths, files, membership) {
    const namespaces = new Set(files.filter(({ providesNamespace }) => providesNamespace).map(({ path }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)));
    const assets = [];
    // The paths are sorted, so those of one set follow each other.
    let last = '';
    for (const file of paths) {
        if (last !== '' && file.startsWith(last))
            continue;
        const { 1: folder, 2: extension = '' } = SET.exec(file) ?? [];
        const path = folder ?? file;
        last = folder === undefined ? '' : `${folder}/`;
        const kind = SET_KINDS[extension] ?? (!file.includes(CATALOG) && IMAGE_EXTENSION.test(file) ? 'file' : undefined);
        if (kind === undefined)
            continue;
        const name = kind === 'file' ? imageStem(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)) : qualifiedName(path, namespaces);
        assets.push({
            name: name.normalize(),
            kind: SYSTEM_SET.test(path) ? 'icon' : kind,
            path,
            bundle: membership.targetsOf(path)[0]?.name ?? '',
        });
    }
    return assets;
}
function qualifiedName(path, namespaces) {
    let { name, dir: folder } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(path);
    for (; folder.includes(CATALOG); folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder))
        if (namespaces.has(folder) || folder.endsWith('.complicationset'))
            name = `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder).replace(/\.(spriteatlas|complicationset)$/, '')}/${name}`;
    return name;
}


/***/ }),

/***/ 2890:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ normalized),
/* harmony export */   D: () => (/* binding */ Membership)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9229);

/** Which targets hold a file, and which apps run a library's code. */
class Membership {
    targets;
    /** For each path that a target names, whether it includes or excludes it. */
    claims = new Map();
    lists = new Map();
    constructor(targets) {
        this.targets = targets;
        for (const target of targets) {
            const claim = (path, isMember) => (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(this.claims, normalized(path), () => new Map()).set(target, isMember);
            for (const path of target.members)
                claim(path, true);
            for (const path of target.exceptions)
                claim(path, false);
        }
    }
    /** Files with the same targets get the same list. */
    targetsOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((path) => this.holdersOf(normalized(path)));
    /** The targets that link this one, directly or through libraries. An app only embeds its extensions. */
    dependentsOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((library) => {
        const found = new Set([library]);
        for (const each of found) {
            if (each.kind === 'app')
                continue;
            for (const other of this.targets)
                if (other.kind !== 'tests' && other.dependencies.some((name) => each.products.includes(name)))
                    found.add(other);
        }
        return [...found].slice(1);
    });
    /** The apps whose main bundle a target's code reads. All of them, when none is known to link it. */
    hostsOf(target) {
        if (target.kind === 'app')
            return [target];
        const hosts = this.dependentsOf(target).filter(({ kind }) => kind === 'app');
        return hosts.length > 0 ? hosts : this.targets.filter(({ kind }) => kind === 'app');
    }
    holdersOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((path) => {
        const folder = path.slice(0, Math.max(0, path.lastIndexOf('/'))) || '.';
        const inherited = folder === path ? [] : this.holdersOf(folder);
        const claims = this.claims.get(path);
        if (!claims)
            return inherited;
        const holders = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...inherited, ...claims.keys()]).filter((each) => claims.get(each) ?? true);
        return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(this.lists, holders.map((each) => this.targets.indexOf(each)).join(), () => holders);
    });
}
/** A Mac finds a file whatever its case and Unicode form, and a localized file's languages go together. */
function normalized(path) {
    const lower = path.normalize().toLowerCase();
    const end = lower.indexOf('.lproj/');
    const shared = end < 0 ? lower : lower.slice(0, lower.lastIndexOf('/', end) + 1) + lower.slice(end + '.lproj/'.length);
    return shared.endsWith('/') ? shared.slice(0, -1) : shared;
}


/***/ }),

/***/ 1943:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   Iy: () => (/* binding */ surer),
/* harmony export */   Q3: () => (/* binding */ isEvident),
/* harmony export */   cw: () => (/* binding */ idOfRoute)
/* harmony export */ });
/* unused harmony export CLAIMS */
/**
 * What the code alone says about a route, the surest first:
 *
 * - `understood`: it ends at Apple's own call, by steps that are all followed.
 * - `conventional`: it ends in code or a bundle that is not seen, under a name that means a lookup.
 * - `generated`: its names look like a generator's accessors.
 * - `probable`: it passes a property, a condition or a fallback, or ends in a dependency.
 * - `unexplained`: nothing says that it is a lookup.
 */
const CLAIMS = ['understood', 'conventional', 'generated', 'probable', 'unexplained'];
function sizeOf({ defined, absent }) {
    return defined.size + absent.size;
}
function idOfRoute({ name, claim }) {
    return `${claim} ${name}`;
}
/** Whether the code alone shows that it is a lookup. */
function isEvident({ claim }) {
    return claim !== 'probable' && claim !== 'unexplained';
}
function surer(first, second) {
    return CLAIMS.indexOf(second.claim) < CLAIMS.indexOf(first.claim) ? second : first;
}


/***/ }),

/***/ 4371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Jp: () => (/* binding */ isSourceOrTable),
  bI: () => (/* binding */ isTable),
  I: () => (/* binding */ kindOf),
  MH: () => (/* binding */ readFacts),
  gy: () => (/* binding */ unread)
});

// EXTERNAL MODULE: ./build/common/ascii.js
var ascii = __nccwpck_require__(1387);
// EXTERNAL MODULE: ./build/formats/interface-file.js
var interface_file = __nccwpck_require__(6151);
// EXTERNAL MODULE: ./build/formats/json.js
var json = __nccwpck_require__(4441);
// EXTERNAL MODULE: ./build/formats/plist-table.js + 1 modules
var plist_table = __nccwpck_require__(1196);
// EXTERNAL MODULE: ./build/formats/table-content.js
var table_content = __nccwpck_require__(8711);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/formats/text-plist.js
var text_plist = __nccwpck_require__(7173);
;// CONCATENATED MODULE: ./build/formats/xcode-project.js



const MEMBER_PHASES = ['PBXSourcesBuildPhase', 'PBXResourcesBuildPhase', 'PBXCopyFilesBuildPhase'];
/** Reads a `project.pbxproj`. */
function readXcodeProject(text) {
    try {
        return { project: new ProjectReader(new text_plist/* TextPlistScanner */._G(text).readValue()).read() };
    }
    catch (error) {
        if (!(error instanceof text_plist/* PlistSyntaxError */.Ao))
            throw error;
        const cause = `${error.message}, so the project's targets are unknown and every bundle is searched.`;
        return { fault: { offset: error.offset, cause, isHarmless: true } };
    }
}
class ProjectReader {
    objects;
    project;
    paths = new Map();
    constructor(root) {
        this.objects = field(root, 'objects');
        this.project = this.linked(root, 'rootObject');
    }
    read() {
        const { project } = this;
        this.placeFiles();
        const nodes = this.allLinked(project, 'targets');
        const targets = new Map(nodes.map((node) => [node, this.targetOf(node)]));
        for (const folder of this.paths.keys())
            this.applyExceptions(folder, targets);
        return {
            developmentRegion: textIn(project, 'developmentRegion'),
            targets: [...targets.values()].filter(({ productType }) => productType !== ''),
            settings: [project, ...nodes].flatMap((node) => this.settingsOf(node)),
        };
    }
    placeFiles() {
        const root = textIn(this.project, 'projectDirPath') || '.';
        const queue = [
            { node: this.linked(this.project, 'mainGroup'), parent: root },
        ];
        for (const { node, parent } of queue) {
            if (this.paths.has(node))
                continue;
            const tree = textIn(node, 'sourceTree') ?? '<group>';
            const base = tree === '<group>' ? parent : tree === 'SOURCE_ROOT' ? root : undefined;
            const own = textIn(node, 'path');
            const path = base === undefined || !own ? base : `${base}/${own}`;
            this.paths.set(node, path);
            for (const child of this.allLinked(node, 'children'))
                queue.push({ node: child, parent: path });
        }
    }
    targetOf(node) {
        const built = (phases) => (0,collections/* flatMap */.qI)(phases, (phase) => this.allLinked(phase, 'files')).map((file) => this.linked(file, 'fileRef') ?? this.linked(file, 'productRef'));
        const phases = this.allLinked(node, 'buildPhases');
        const isOneOf = (phase, kinds) => kinds.includes(textIn(phase, 'isa') ?? '');
        const members = (0,collections/* flatMap */.qI)(built(phases.filter((phase) => isOneOf(phase, MEMBER_PHASES))), (file) => textIn(file, 'isa') === 'PBXVariantGroup' ? this.allLinked(file, 'children') : [file]);
        const linked = [
            ...built(phases.filter((phase) => isOneOf(phase, ['PBXFrameworksBuildPhase', 'PBXCopyFilesBuildPhase']))),
            ...this.allLinked(node, 'packageProductDependencies'),
            ...this.allLinked(node, 'dependencies').map((each) => this.linked(each, 'target') ?? each),
        ];
        return {
            name: textIn(node, 'name') ?? '',
            productType: textIn(node, 'productType')?.replace('com.apple.product-type.', '') ?? '',
            members: (0,collections/* flatMap */.qI)([...members, ...this.allLinked(node, 'fileSystemSynchronizedGroups')], (each) => this.paths.get(each) ?? []),
            exceptions: [],
            dependencies: linked.flatMap(namesOf),
            products: [node, this.linked(node, 'productReference')].flatMap(namesOf),
            isStatic: this.settingsOf(node).some(([, value]) => value === 'staticlib'),
        };
    }
    /** An exception takes files from a target that owns the folder, and gives them to any other. */
    applyExceptions(folder, targets) {
        for (const exceptions of this.allLinked(folder, 'exceptions')) {
            const phase = this.linked(exceptions, 'buildPhase');
            const node = this.linked(exceptions, 'target') ??
                [...targets.keys()].find((each) => this.allLinked(each, 'buildPhases').includes(phase));
            const target = targets.get(node);
            const base = this.paths.get(folder);
            if (!target || base === undefined)
                continue;
            const excludes = !phase && this.allLinked(node, 'fileSystemSynchronizedGroups').includes(folder);
            for (const path of textsIn(field(exceptions, 'membershipExceptions')))
                target[excludes ? 'exceptions' : 'members'].push(`${base}/${path.replace(/^\/Localized\b:?[ /]*/, '')}`);
        }
    }
    settingsOf(node) {
        return this.allLinked(this.linked(node, 'buildConfigurationList'), 'buildConfigurations').flatMap((each) => {
            const settings = field(each, 'buildSettings');
            return [...(settings instanceof Map ? settings : [])].flatMap(([name, values]) => textsIn(values).map((value) => [name, value]));
        });
    }
    linked(node, name) {
        const id = textIn(node, name);
        return id === undefined ? undefined : field(this.objects, id);
    }
    allLinked(node, name) {
        const ids = field(node, name);
        return ids === undefined ? [] : textsIn(ids).map((id) => field(this.objects, id));
    }
}
function namesOf(node) {
    const name = textIn(node, 'path') ?? textIn(node, 'name') ?? textIn(node, 'productName');
    return name === undefined ? [] : [external_node_path_.posix.basename(name).replace(/\.(framework|a|dylib|bundle)$/, '')];
}
function field(dictionary, name) {
    return dictionary instanceof Map ? dictionary.get(name) : undefined;
}
function textIn(dictionary, name) {
    const value = field(dictionary, name);
    return typeof value === 'string' ? value : undefined;
}
function textsIn(value) {
    return (Array.isArray(value) ? value : [value]).filter((each) => typeof each === 'string');
}

// EXTERNAL MODULE: ./build/common/bisect.js
var bisect = __nccwpck_require__(1328);
// EXTERNAL MODULE: ./build/source/glance.js + 1 modules
var glance = __nccwpck_require__(5345);
// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/source/tokens.js
var source_tokens = __nccwpck_require__(6912);
;// CONCATENATED MODULE: ./build/source/cursor.js

/** A position among a file's tokens, which cannot move past the end of the brackets that it is in. */
class Cursor {
    text;
    tokens;
    position = 0;
    limit;
    /** Several rules in turn ask for the same token's text. */
    spelledToken = -1;
    spelled = '';
    constructor(text, tokens) {
        this.text = text;
        this.tokens = tokens;
        this.limit = tokens.count;
    }
    hasMore() {
        return this.position < this.limit;
    }
    kind(ahead = 0) {
        const index = this.position + ahead;
        return index < this.limit ? (this.tokens.kinds[index] ?? source_tokens/* Token */.ou.End) : source_tokens/* Token */.ou.End;
    }
    at(kind, ahead = 0) {
        const index = this.position + ahead;
        return index < this.limit && this.tokens.kinds[index] === kind;
    }
    atName(ahead = 0) {
        const kind = this.kind(ahead);
        return kind === source_tokens/* Token */.ou.Name || kind === source_tokens/* Token */.ou.QuotedName;
    }
    gap(ahead = 0) {
        return this.tokens.gaps[this.position + ahead] ?? source_tokens/* Gap */.XQ.Line;
    }
    startsLine(ahead = 0) {
        return this.gap(ahead) === source_tokens/* Gap */.XQ.Line;
    }
    /** Whether the token is of this kind and touches the one before it. */
    touches(kind, ahead = 0) {
        return this.at(kind, ahead) && this.gap(ahead) === source_tokens/* Gap */.XQ.None;
    }
    start(ahead = 0) {
        const index = this.position + ahead;
        return index < this.tokens.count ? (this.tokens.starts[index] ?? 0) : this.text.length;
    }
    end(ahead = 0) {
        return this.tokens.ends[this.position + ahead] ?? this.text.length;
    }
    spelling(ahead = 0) {
        const token = this.position + ahead;
        if (token === this.spelledToken)
            return this.spelled;
        const { starts, ends, count } = this.tokens;
        this.spelledToken = token;
        return (this.spelled = token >= 0 && token < count ? this.text.slice(starts[token], ends[token]) : '');
    }
    /** The token's text if it could be a keyword, else ''. */
    word(ahead = 0) {
        return this.at(source_tokens/* Token */.ou.Name, ahead) ? this.spelling(ahead) : '';
    }
    /** The run of operator characters that starts here, or ''. */
    operator() {
        const first = this.kind();
        const allowsDots = first === source_tokens/* Char */["do"].Dot && this.touches(source_tokens/* Char */["do"].Dot, 1);
        if (!allowsDots && !(0,source_tokens/* isOperatorCharacter */.Q1)(first))
            return '';
        let length = 1;
        while (this.gap(length) === source_tokens/* Gap */.XQ.None &&
            ((0,source_tokens/* isOperatorCharacter */.Q1)(this.kind(length)) || (allowsDots && this.at(source_tokens/* Char */["do"].Dot, length)))) {
            length++;
        }
        return this.text.slice(this.start(), this.start() + length);
    }
    take(kind) {
        if (!this.at(kind))
            return false;
        this.position++;
        return true;
    }
    takeWord(word) {
        return this.word() === word && this.take(source_tokens/* Token */.ou.Name);
    }
    /** Takes a `?` or `!` that touches what it marks, as in `try?` or `String!`. */
    takeOptionalMark() {
        return this.gap() === source_tokens/* Gap */.XQ.None && (this.take(source_tokens/* Char */["do"].Question) || this.take(source_tokens/* Char */["do"].Bang));
    }
    takeName() {
        const name = this.spelling();
        this.position++;
        return name;
    }
    /** How many tokens the one at `ahead` spans: one, or all up to its closing bracket. */
    width(ahead = 0) {
        const index = this.position + ahead;
        return Math.max(1, (this.tokens.partners[index] ?? index) + 1 - index);
    }
    skip() {
        this.position += this.width();
    }
    /** Runs `parse` on what the brackets at the cursor hold, and then moves past them. */
    inside(parse) {
        const outerLimit = this.limit;
        const after = this.position + this.width();
        this.limit = Math.min(after - 1, outerLimit);
        this.position++;
        const result = parse();
        this.limit = outerLimit;
        this.position = after;
        return result;
    }
    /** Calls `parse` until the brackets end, stepping over any token that it has no use for. */
    repeat(parse) {
        while (this.hasMore()) {
            const before = this.position;
            parse();
            if (this.position === before)
                this.position++;
        }
    }
}

;// CONCATENATED MODULE: ./build/source/parser.js


/** The state that the parsing functions share. Local names are bound while parsing, in source order. */
class Parser extends Cursor {
    parsed;
    file;
    owner;
    /** Absent among the declarations of a file or a type. */
    scope;
    guard;
    returns = [];
    assignments = [];
    /** In the head of an `if` or a loop, a brace opens the body and not a trailing closure. */
    isInCondition = false;
    /** After `let` in a pattern, a bare name declares a variable. */
    isInBindingPattern = false;
    /** Those that stand before the next declaration. */
    attributes = [];
    depth = 0;
    constructor(parsed) {
        super(parsed.file.text, parsed.tokens);
        this.parsed = parsed;
        this.file = parsed.file;
    }
    inside(parse) {
        const wasInCondition = this.isInCondition;
        this.isInCondition = false;
        const result = super.inside(parse);
        this.isInCondition = wasInCondition;
        return result;
    }
    /** Bindings and guards that `parse` adds end with it. */
    scoped(parse) {
        const { scope, guard } = this;
        this.scope = { bindings: undefined, outer: scope };
        const result = parse();
        this.scope = scope;
        this.guard = guard;
        return result;
    }
    assume(condition, isNegated) {
        this.guard = { condition, isNegated, outer: this.guard };
    }
    bind(name, binding) {
        if (this.scope)
            (this.scope.bindings ??= new Map()).set(name, binding);
    }
    declare(name, value, type) {
        const assignments = value ? [{ value, guard: this.guard, offset: this.end(-1) }] : [];
        const local = { kind: 'local', type, assignments, isMutated: false };
        this.bind(name, local);
        return local;
    }
    declareVariable(name, value, type) {
        const earlier = this.scope?.bindings?.get(name);
        const local = this.declare(name, value, type);
        // Only the branches of an `#if` can declare one name twice in one block. Either may be the value.
        if (earlier?.kind === 'local' && earlier.assignments[0] && value) {
            const options = [earlier.assignments[0], { value, guard: this.guard }];
            this.declare(name, { kind: 'choice', options }, type);
        }
        return local;
    }
    /** Declares the name that was just read, as a member of the type being read or as a local. */
    declareNamed(name, start, kind, keyword, modifiers) {
        const { owner, parsed } = this;
        const declaration = {
            kind,
            keyword,
            name,
            file: parsed.file,
            start,
            parent: owner,
            modifiers,
            type: undefined,
            isOptional: false,
            supertypes: [],
            parameters: [],
            value: undefined,
            body: undefined,
        };
        if (owner?.kind === 'type' || owner?.kind === 'extension') {
            const members = parsed.members.get(owner);
            if (members)
                members.push(declaration);
            else
                parsed.members.set(owner, [declaration]);
        }
        else
            this.bind(name, declaration);
        if (!this.scope)
            parsed.declarations.set(this.position - 1, declaration);
        return declaration;
    }
    annotate(type, values) {
        const { owner, guard, parsed } = this;
        if (type !== undefined)
            parsed.annotated.push({ type, values, file: parsed.file, owner, guard });
    }
    /** Moves past the braces at the cursor. Those of a member are only parsed when something asks for them. */
    defer(owner, parseContent) {
        const { parsed, position: first, scope, guard } = this;
        let body;
        function parse() {
            if (body)
                return body;
            const inner = new Parser(parsed);
            inner.position = first;
            inner.owner = owner;
            inner.guard = scope && { condition: syntax/* UNKNOWN */.HV, isNegated: false, outer: guard };
            inner.scope = { bindings: undefined, outer: scope };
            if (owner)
                for (const parameter of owner.parameters)
                    inner.bind(parameter.name, parameter);
            const result = inner.inside(() => inner.scoped(() => parseContent(inner)));
            return (body = { result, assignments: inner.assignments });
        }
        this.skip();
        // A local function sees the variables declared so far, so it cannot wait.
        if (scope)
            parse();
        else
            parsed.deferred.push({ first, end: this.position, parse });
        return parse;
    }
    bindingOf(name) {
        for (let scope = this.scope; scope; scope = scope.outer) {
            const binding = scope.bindings?.get(name);
            if (binding)
                return binding;
        }
        return undefined;
    }
    /** Makes a reference of the name at the cursor. */
    takeReference(receiver, isImplicitMember = false) {
        const reference = this.referenceTo(this.spelling(), this.start(), receiver);
        reference.isImplicitMember = isImplicitMember;
        if (!receiver && !isImplicitMember && reference.name !== 'self')
            reference.binding = this.bindingOf(reference.name);
        this.parsed.references.set(this.position++, reference);
        return reference;
    }
    /** Makes a call of a subscript or an operator. */
    unnamedCall(name, start, receiver, given) {
        const reference = this.referenceTo(name, start, receiver);
        reference.arguments = given;
        this.parsed.unnamedReferences.push(reference);
        return reference;
    }
    referenceTo(name, start, receiver) {
        const reference = (0,syntax/* plainReference */.yo)(name, start, this);
        reference.receiver = receiver;
        return reference;
    }
}

;// CONCATENATED MODULE: ./build/source/lazy-file.js



/** Lexes at once, and parses each declaration and each body on the first question about it. */
class LazyFile {
    path;
    text;
    dialect;
    language;
    comments;
    fault;
    glance;
    sections;
    parsed;
    sectionStarts;
    declaring;
    modules;
    constructor(path, text, dialect) {
        this.path = path;
        this.text = text;
        this.dialect = dialect;
        const { tokens, comments, fault } = dialect.lex(text);
        this.language = dialect.language;
        this.comments = comments;
        this.fault = fault;
        this.glance = new glance/* Glance */.J(text, tokens, dialect);
        this.sections = dialect.sectionsOf(tokens);
        this.parsed = {
            file: this,
            tokens,
            references: new Map(),
            unnamedReferences: [],
            annotated: [],
            declarations: new Map(),
            members: new Map(),
            deferred: [],
        };
    }
    imports(module) {
        this.modules ??= this.sections
            .filter(({ imported }) => imported !== undefined)
            .map(({ imported = 0 }) => this.glance.spelling(imported));
        return this.modules.includes(module);
    }
    declaringTokens() {
        if (this.declaring)
            return this.declaring;
        const tokens = (this.declaring = []);
        const add = (token) => {
            if (tokens.length === 0 || token > (tokens[tokens.length - 1] ?? 0))
                tokens.push(token);
        };
        this.sections.forEach((section) => {
            if (!section.names)
                this.parse(section);
            const names = section.names ?? [...this.parsed.declarations.keys()];
            names.forEach(add);
        });
        return tokens;
    }
    declarationAt(token) {
        const section = this.sectionAt(token);
        if (section)
            this.parse(section);
        return this.parsed.declarations.get(token);
    }
    declarationBefore(offset) {
        const tokens = this.declaringTokens();
        const last = (0,bisect/* countUpTo */.MJ)(this.parsed.tokens.starts, offset) - 1;
        const token = tokens[(0,bisect/* countUpTo */.MJ)(tokens, last) - 1];
        return token === undefined ? undefined : this.declarationAt(token);
    }
    declarationsAround(token) {
        const section = this.sectionAt(token);
        return section?.names?.flatMap((name) => this.declarationAt(name) ?? []) ?? this.declarations();
    }
    declarations() {
        for (const section of this.sections)
            this.parse(section);
        return inSourceOrder(this.parsed.declarations.values());
    }
    membersOf(type) {
        const { sections, parsed } = this;
        const { starts } = parsed.tokens;
        const index = (0,bisect/* countWhile */.PR)(sections, ({ first }) => (starts[first] ?? 0) <= type.start) - 1;
        const own = sections[index];
        for (let next = index + 1; isInside(sections[next], own); next++) {
            const section = sections[next];
            if (section && section.parent === own)
                this.parse(section);
        }
        return inSourceOrder(parsed.members.get(type) ?? []);
    }
    unnamedReferences() {
        return inSourceOrder(this.whole().unnamedReferences);
    }
    annotatedAround(token) {
        this.referenceAt(token);
        return this.parsed.annotated;
    }
    referenceAt(token) {
        const section = this.sectionAt(token);
        const bodies = section ? this.parse(section) : [];
        const body = bodies[(0,bisect/* countWhile */.PR)(bodies, ({ first }) => first <= token) - 1];
        if (body && token < body.end)
            body.parse();
        return this.parsed.references.get(token);
    }
    sectionAt(token) {
        this.sectionStarts ??= this.sections.map(({ first }) => first);
        return this.sections[(0,bisect/* countUpTo */.MJ)(this.sectionStarts, token) - 1];
    }
    whole() {
        for (const section of this.sections)
            for (const body of this.parse(section))
                body.parse();
        return this.parsed;
    }
    parse(section) {
        if (section.bodies)
            return section.bodies;
        const parser = new Parser(this.parsed);
        const typeName = section.parent?.names?.[0];
        if (typeName !== undefined)
            parser.owner = this.declarationAt(typeName);
        parser.position = section.first;
        parser.limit = section.end;
        this.dialect.parseSection(parser);
        return (section.bodies = this.parsed.deferred.splice(0));
    }
}
function isInside(section, outer) {
    return section?.parent !== undefined && (section.parent === outer || isInside(section.parent, outer));
}
function inSourceOrder(items) {
    return [...items].sort((a, b) => a.start - b.start);
}

;// CONCATENATED MODULE: ./build/source/operators.js


const MAX_EXPRESSION_DEPTH = 250;
const COMPARISONS = ['==', '!=', '<', '>', '<=', '>=', '===', '!==', '~='];
/** Loosest first. What is left binds tighter than all of these, and only matters when it is all `+`. */
const PRECEDENCE = [['||'], ['&&'], COMPARISONS, ['??']];
function isLocal(expression) {
    return expression?.kind === 'reference' && expression.binding?.kind === 'local';
}
function markMutated(expression) {
    if (isLocal(expression))
        expression.binding.isMutated = true;
}
function isAssignment(operator) {
    return operator.endsWith('=') && !COMPARISONS.includes(operator);
}
function parseTernary(parser, condition, parseArm) {
    const arm = (isNegated) => {
        const outer = parser.guard;
        parser.assume(condition, isNegated);
        const option = { guard: parser.guard, value: parseArm(parser) };
        parser.guard = outer;
        return option;
    };
    parser.position++;
    const first = arm(false);
    return parser.take(source_tokens/* Char */["do"].Colon) ? { kind: 'choice', options: [first, arm(true)] } : syntax/* UNKNOWN */.HV;
}
/** Records an assignment that has just been read. */
function operators_assign(parser, target, operator, value) {
    const { guard } = parser;
    if (target.kind === 'operation')
        target.operands.forEach(markMutated);
    if (target.kind !== 'reference')
        return syntax/* UNKNOWN */.HV;
    const { binding, receiver, name } = target;
    if (operator === '=')
        target.assigned = value;
    if (name === syntax/* SUBSCRIPT */.M0)
        markMutated(receiver);
    else if (operator !== '=')
        markMutated(target);
    else if (binding?.kind === 'local')
        binding.assignments.push({ value, guard, offset: parser.end(-1) });
    else if (!binding && (0,syntax/* isOnSelf */.CZ)(target))
        parser.assignments.push({ value, guard, property: name });
    return syntax/* UNKNOWN */.HV;
}
/** Groups a run of operands by the precedence of the operators between them. */
function fold(operands, operators) {
    if (operators.length === 0)
        return operands[0] ?? syntax/* UNKNOWN */.HV;
    const loosest = PRECEDENCE.find((level) => operators.some((operator) => level.includes(operator)));
    if (!loosest)
        return { kind: 'operation', operator: operators.every((each) => each === '+') ? '+' : '', operands };
    const groups = [];
    let from = 0;
    for (let index = 0; index <= operators.length; index++) {
        if (index < operators.length && !loosest.includes(operators[index] ?? ''))
            continue;
        groups.push(fold(operands.slice(from, index + 1), operators.slice(from, index)));
        from = index + 1;
    }
    const operator = operators.find((each) => loosest.includes(each)) ?? '';
    if (operator === '==' || operator === '!=') {
        markCompared(groups[0], groups[1]);
        markCompared(groups[1], groups[0]);
    }
    if (operator === '??')
        groups.forEach((operand, index) => {
            if (operand.kind === 'reference')
                operand.fallback = groups[index + 1];
        });
    return { kind: 'operation', operator, operands: groups };
}
function markCompared(operand, other) {
    if (operand?.kind !== 'reference')
        return;
    const { binding } = operand;
    for (const value of binding?.kind === 'local' ? binding.assignments.map((each) => each.value) : [operand]) {
        if (value.kind === 'reference')
            value.comparedWith = other;
    }
}

;// CONCATENATED MODULE: ./build/source/objc/names.js
const PREPOSITION = /[a-z\d](?:With|For|From|In|By|Named)(?![a-z])/;
/**
 * The first piece of a selector, split as Swift imports it: `localizedStringForKey` is `localizedString`
 * with the label `forKey`, and `initWithName` is `init` with `name`.
 */
function importedName(piece) {
    const at = importedLength(piece);
    if (at === piece.length)
        return { name: piece, label: undefined };
    const name = piece.slice(0, at);
    return {
        name,
        label: lowerFirst(name === 'init' ? piece.slice(at).replace(/^With(?=.)/, '') : piece.slice(at)),
    };
}
/** How much of the piece is the name. */
function importedLength(piece) {
    const at = piece.search(PREPOSITION);
    return at < 0 ? piece.length : at + 1;
}
/** The label of the initializer that Swift makes of an SDK's factory, such as `[UIImage imageNamed:]`. */
function factoryLabel(type, name, label) {
    const isFactory = /^(NS|UI)[A-Z]/.test(type) && type.toLowerCase().endsWith(name.toLowerCase());
    return isFactory && label !== undefined ? lowerFirst(label.replace(/^with(?=.)/, '')) : undefined;
}
function lowerFirst(text) {
    return text.charAt(0).toLowerCase() + text.slice(1);
}

;// CONCATENATED MODULE: ./build/source/objc/messages.js






/** Reads what the brackets of `[receiver name:value]` hold, as the Swift call that it stands for. */
function parseMessage(parser) {
    const receiver = parseExpression(parser);
    const message = parser.atName() ? parseSelector(parser, receiver) : syntax/* UNKNOWN */.HV;
    parser.repeat(() => parseExpression(parser));
    return message;
}
function parseSelector(parser, receiver) {
    const piece = parser.spelling();
    if (piece === 'alloc')
        return receiver;
    const call = parser.takeReference(receiver);
    if (!parser.at(source_tokens/* Char */["do"].Colon)) {
        call.arguments = [];
        return call;
    }
    const { name, label } = importedName(piece);
    const given = parseArguments(parser, label);
    const first = given[0] ?? unlabelled(syntax/* UNKNOWN */.HV);
    if (isLocal(receiver) && /^(append|insert|replace|delete)/.test(piece))
        markMutated(receiver);
    if (piece === 'isEqualToString' || piece === 'isEqual')
        return fold([receiver, first.value], ['==']);
    if (piece === 'stringByAppendingString')
        return { kind: 'operation', operator: '+', operands: [receiver, first.value] };
    const factory = isPlainName(receiver) ? factoryLabel(receiver.name, name, label) : undefined;
    if (factory !== undefined)
        return Object.assign(receiver, { arguments: [{ label: factory, value: first.value }, ...given.slice(1)] });
    call.name = name;
    call.arguments = given;
    return call;
}
function parseArguments(parser, firstLabel) {
    const given = [];
    for (let label = firstLabel; parser.take(source_tokens/* Char */["do"].Colon); label = parser.atName() ? parser.takeName() : undefined) {
        given.push({ label, value: parseExpression(parser) });
        while (parser.take(source_tokens/* Char */["do"].Comma))
            given.push(unlabelled(parseExpression(parser)));
    }
    return given;
}
function isPlainName(expression) {
    return expression.kind === 'reference' && !expression.receiver && !expression.arguments;
}

;// CONCATENATED MODULE: ./build/source/objc/types.js

const QUALIFIER = /^(const|static|extern|inline|volatile|struct|enum|signed|nullable|nonnull|_\w+|[A-Z]+_(EXPORT|EXTERN|INLINE|STATIC_INLINE))$/;
const NOT_TYPES = new Set([
    'return',
    'else',
    'case',
    'goto',
    'typedef',
    'using',
    'delete',
    'new',
    'throw',
    'do',
]);
const SWIFT_NAMES = {
    id: 'Any',
    instancetype: 'Self',
    BOOL: 'Bool',
    bool: 'Bool',
    NSInteger: 'Int',
    NSUInteger: 'UInt',
    int: 'Int32',
    long: 'Int',
    unsigned: 'UInt',
    double: 'Double',
    float: 'Float',
    CFStringRef: 'String',
    NSImageName: 'String',
    NSColorName: 'String',
};
const MAX_TYPE_TOKENS = 40;
/** Moves to the declared name in `static NSString *const name`. Stays put, and returns nothing, at anything else. */
function takeDeclaredType(cursor) {
    const { words, length } = scanType(cursor);
    if (length < 2)
        return undefined;
    const type = words.find((word) => !QUALIFIER.test(word));
    if (type === undefined || NOT_TYPES.has(type) || words.at(-1) === type || !cursor.atName(length - 1))
        return undefined;
    cursor.position += length - 1;
    return { type: swiftName(type), qualifiers: words.filter((word) => QUALIFIER.test(word)) };
}
/** The type in the parentheses at the cursor, if a type is all that they hold. */
function typeInParentheses(cursor) {
    return cursor.inside(() => {
        const { words, length } = scanType(cursor);
        const type = words.find((word) => !QUALIFIER.test(word));
        return type !== undefined && cursor.position + length === cursor.limit ? swiftName(type) : undefined;
    });
}
/** The run of names, stars and generic arguments at the cursor. */
function scanType(cursor) {
    const words = [];
    let depth = 0;
    let length = 0;
    for (let ahead = 0; ahead < MAX_TYPE_TOKENS; ahead++) {
        const kind = cursor.kind(ahead);
        if (kind === source_tokens/* Char */["do"].Less)
            depth++;
        else if (kind === source_tokens/* Char */["do"].Greater && depth > 0)
            depth--;
        else if (cursor.atName(ahead)) {
            if (depth === 0)
                words.push(cursor.spelling(ahead));
        }
        else if (!(kind === source_tokens/* Char */["do"].Star && ahead > 0) && !(kind === source_tokens/* Char */["do"].Comma && depth > 0))
            break;
        if (depth === 0)
            length = ahead + 1;
    }
    return { words, length };
}
function swiftName(type) {
    return Object.hasOwn(SWIFT_NAMES, type) ? (SWIFT_NAMES[type] ?? type) : type;
}

;// CONCATENATED MODULE: ./build/source/objc/statements.js







const LOOP_WORDS = new Set(['for', 'while', 'do', 'switch']);
const EXIT_WORDS = new Set(['return', 'break', 'continue', 'goto']);
/** Parses the statements of a function or a block, and returns what it returns. */
function parseResult(parser) {
    const outerReturns = parser.returns;
    parser.returns = [];
    parseStatements(parser);
    const options = parser.returns;
    parser.returns = outerReturns;
    return options.length > 0 ? { kind: 'choice', options } : syntax/* UNKNOWN */.HV;
}
/** Reads `^Type (parameters) { … }`. */
function parseBlockLiteral(parser) {
    return parser.scoped(() => {
        parser.position++;
        parser.assume(syntax/* UNKNOWN */.HV, false);
        while (parser.atName() || [source_tokens/* Char */["do"].Star, source_tokens/* Char */["do"].Less, source_tokens/* Char */["do"].Greater].some((kind) => parser.at(kind)))
            parser.position++;
        if (parser.at(source_tokens/* Char */["do"].OpenParen))
            parser.inside(() => parser.repeat(() => parseLocals(parser, syntax/* UNKNOWN */.HV)));
        if (!parser.at(source_tokens/* Char */["do"].OpenBrace))
            return syntax/* UNKNOWN */.HV;
        return { kind: 'closure', result: parser.inside(() => parseResult(parser)) };
    });
}
/** Returns whether the last one leaves. */
function parseStatements(parser) {
    const outer = parser.guard;
    let exits = false;
    parser.repeat(() => {
        if (parser.word() !== 'case' && parser.word() !== 'default')
            exits = parseStatement(parser);
        else {
            while (parser.hasMore() && !parser.take(source_tokens/* Char */["do"].Colon))
                parser.skip();
            parser.guard = outer;
            parser.assume(asCondition({ kind: 'list', elements: [] }), false);
        }
    });
    return exits;
}
/** Returns whether it leaves, so that the code after it runs only when it did not. */
function parseStatement(parser) {
    if (parser.depth >= MAX_EXPRESSION_DEPTH)
        return false;
    parser.depth++;
    if (parser.at(source_tokens/* Char */["do"].At) && parser.atName(1))
        parser.position++;
    const word = parser.word();
    let exits = EXIT_WORDS.has(word);
    if (parser.at(source_tokens/* Char */["do"].OpenBrace))
        exits = parser.inside(() => parser.scoped(() => parseStatements(parser)));
    else if (parser.at(source_tokens/* Token */.ou.Definition))
        parseDefinition(parser);
    else if (word === 'if')
        parseIf(parser);
    else if (LOOP_WORDS.has(word))
        parser.scoped(() => parseLoop(parser));
    else {
        if (exits)
            parser.position++;
        const value = !exits && parseLocals(parser) ? syntax/* UNKNOWN */.HV : parseExpression(parser);
        if (word === 'return')
            parser.returns.push({ value, guard: parser.guard });
        parser.take(source_tokens/* Char */["do"].Semicolon);
    }
    parser.depth--;
    return exits;
}
function parseIf(parser) {
    let afterwards = parser.guard;
    let hasAlwaysExited = true;
    do {
        const hasCondition = parser.takeWord('if') && parser.at(source_tokens/* Char */["do"].OpenParen);
        const condition = hasCondition ? asCondition(parseList(parser).elements.at(-1) ?? syntax/* UNKNOWN */.HV) : undefined;
        const exits = parser.scoped(() => {
            if (condition)
                parser.assume(condition, false);
            return parseStatement(parser);
        });
        if (!condition)
            break;
        parser.assume(condition, true);
        hasAlwaysExited &&= exits;
        if (hasAlwaysExited)
            afterwards = parser.guard;
    } while (parser.takeWord('else'));
    parser.guard = afterwards;
}
function parseLoop(parser) {
    const isSwitch = parser.takeName() === 'switch';
    if (parser.at(source_tokens/* Char */["do"].OpenParen))
        parser.inside(() => parseStatements(parser));
    if (!isSwitch)
        parser.assume(syntax/* UNKNOWN */.HV, false);
    parseStatement(parser);
}
/** Returns false, and stays put, when no declaration starts here. */
function parseLocals(parser, given) {
    const type = takeDeclaredType(parser)?.type;
    if (type === undefined)
        return false;
    do {
        while (parser.take(source_tokens/* Char */["do"].Star))
            ;
        // In `for (NSString *key in keys)`, the run of names goes on to the sequence.
        const isLoop = parser.word(-1) === 'in';
        const name = isLoop ? parser.spelling(-2) : parser.takeName();
        const isElement = isLoop || name === 'in';
        if (isElement)
            parser.declare(isLoop ? name : parser.spelling(-2), { kind: 'element', sequence: parseExpression(parser) }, type);
        else
            parser.declareVariable(name, parser.take(source_tokens/* Char */["do"].Equals) ? parseExpression(parser) : given, type);
    } while (!given && parser.take(source_tokens/* Char */["do"].Comma));
    return true;
}

;// CONCATENATED MODULE: ./build/source/objc/string-literal.js
const PLAIN = /^@"[^"\\]*"$/;
const PIECE = /\/\/.*|\/\*[^]*?\*\/|"([^"\\]*(?:\\[^][^"\\]*)*)"/g;
const ESCAPE = /((?:\\(?:x[\da-fA-F]{1,2}|[0-7]{1,3}))+)|\\u([\da-fA-F]{4})|\\U([\da-fA-F]{8})|\\[ \t]*(?:\r\n?|\n)|\\([^])/g;
const CONTROLS = {
    a: '\x07',
    b: '\b',
    e: '\x1b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
};
/** The text of one literal, or of several neighbours. */
function textAt(text, { starts, ends }, token) {
    const written = text.slice(starts[token], ends[token]);
    if (PLAIN.test(written))
        return written.slice(2, -1);
    return Array.from(written.matchAll(PIECE), ([, raw = '']) => raw.includes('\\') ? raw.replace(ESCAPE, string_literal_unescape) : raw).join('');
}
function string_literal_unescape(whole, bytes, short, long, other = '') {
    if (bytes !== undefined) {
        const codes = bytes.split('\\').slice(1);
        return Buffer.from(codes.map((code) => (code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8)))).toString();
    }
    const hex = short ?? long;
    if (hex === undefined)
        return CONTROLS[other] ?? other;
    return parseInt(hex, 16) <= 0x10ffff ? String.fromCodePoint(parseInt(hex, 16)) : whole;
}

;// CONCATENATED MODULE: ./build/source/objc/operands.js







const ATOMS = new Map([
    ['YES', 'true'],
    ['true', 'true'],
    ['NO', 'false'],
    ['false', 'false'],
    ['nil', 'nil'],
    ['NULL', 'nil'],
]);
const AFTER_CAST = [
    source_tokens/* Token */.ou.Name,
    source_tokens/* Token */.ou.Number,
    source_tokens/* Token */.ou.String,
    source_tokens/* Char */["do"].OpenParen,
    source_tokens/* Char */["do"].OpenBracket,
    source_tokens/* Char */["do"].At,
];
/** `isBoxed`: an at sign stands before it. */
function parseOperand(parser, isBoxed) {
    while (!isBoxed && atCast(parser))
        parser.skip();
    const start = parser.position;
    let operand = isBoxed && parser.at(source_tokens/* Char */["do"].OpenBracket) ? parseList(parser) : parsePrimary(parser);
    if (parser.position === start)
        return operand;
    for (let next; (next = parseSuffix(parser, operand));)
        operand = next;
    return operand;
}
function parseList(parser) {
    const elements = [];
    parser.inside(() => parser.repeat(() => {
        elements.push(parseExpression(parser));
        if (!parser.take(source_tokens/* Char */["do"].Comma))
            parser.take(source_tokens/* Char */["do"].Colon);
    }));
    return { kind: 'list', elements };
}
function unlabelled(value) {
    return { label: undefined, value };
}
function atCast(parser) {
    if (!parser.at(source_tokens/* Char */["do"].OpenParen) || !AFTER_CAST.includes(parser.kind(parser.width())))
        return false;
    const { position } = parser;
    // In `[(value) length]` and `(value)[0]`, the parentheses hold a variable.
    const isType = typeInParentheses(parser) !== undefined;
    parser.position = position;
    return isType && !parser.bindingOf(parser.spelling(1));
}
function parsePrimary(parser) {
    switch (parser.kind()) {
        case source_tokens/* Token */.ou.Name:
            return parser.at(source_tokens/* Token */.ou.String, 1) ? parseJoined(parser) : parseName(parser);
        case source_tokens/* Token */.ou.String:
            return parseJoined(parser);
        case source_tokens/* Token */.ou.Number: {
            const digits = parser.takeName();
            return { kind: 'atom', name: /^(?!0x|').*[.e]/i.test(digits) ? 'float' : 'integer', digits };
        }
        case source_tokens/* Char */["do"].OpenParen:
            return parseList(parser).elements.at(-1) ?? syntax/* UNKNOWN */.HV;
        case source_tokens/* Char */["do"].OpenBracket:
            return parser.inside(() => parseMessage(parser));
        case source_tokens/* Char */["do"].OpenBrace:
            return { kind: 'operation', operator: ':', operands: parseList(parser).elements };
        case source_tokens/* Char */["do"].Caret:
            return parseBlockLiteral(parser);
        default:
            return syntax/* UNKNOWN */.HV;
    }
}
function parseName(parser) {
    const name = ATOMS.get(parser.word());
    if (name === undefined)
        return parser.takeReference(undefined);
    parser.position++;
    return { kind: 'atom', name };
}
/** A literal, with the macros beside it that the preprocessor joins to it: `@"menu." KEY`. */
function parseJoined(parser) {
    const operands = [];
    const isMacro = () => parser.atName() &&
        (/^[A-Z][A-Z\d_]+$/.test(parser.word()) || parser.owner?.keyword === 'macro') &&
        (operands.length === 0 || (!parser.at(source_tokens/* Char */["do"].Colon, 1) && !parser.at(source_tokens/* Char */["do"].CloseBracket, 1)));
    for (;;) {
        if (parser.at(source_tokens/* Token */.ou.String)) {
            const { text, tokens, file } = parser;
            operands.push({
                kind: 'string',
                file,
                start: parser.start(),
                end: parser.end(),
                parts: [textAt(text, tokens, parser.position++)],
            });
        }
        else if (isMacro() || operands.length === 0)
            operands.push(parseName(parser));
        else
            break;
    }
    return operands.length === 1 && operands[0] ? operands[0] : { kind: 'operation', operator: '+', operands };
}
function parseSuffix(parser, operand) {
    const isArrow = parser.at(source_tokens/* Char */["do"].Minus) && parser.touches(source_tokens/* Char */["do"].Greater, 1);
    if ((parser.at(source_tokens/* Char */["do"].Dot) && parser.atName(1)) || (isArrow && parser.atName(2))) {
        parser.position += isArrow ? 2 : 1;
        return parser.takeReference(operand);
    }
    if (parser.at(source_tokens/* Char */["do"].OpenBracket))
        return parser.unnamedCall(syntax/* SUBSCRIPT */.M0, parser.start(), operand, parseList(parser).elements.map(unlabelled));
    if (!parser.at(source_tokens/* Char */["do"].OpenParen))
        return undefined;
    const { elements } = parseList(parser);
    if (operand.kind !== 'reference' || operand.arguments)
        return syntax/* UNKNOWN */.HV;
    if (operand.name === 'CFSTR')
        return elements[0] ?? syntax/* UNKNOWN */.HV;
    operand.arguments = elements.map(unlabelled);
    return operand;
}

;// CONCATENATED MODULE: ./build/source/objc/expressions.js




const BINARY = /^(\|\||&&|<<=?|>>=?|[-+*/%&|^<>=!]=|[-+*/%&|^<>=])/;
const PREFIXES = Array.from('!~-+*&@#', (character) => character.charCodeAt(0));
function parseExpression(parser) {
    if (parser.depth >= MAX_EXPRESSION_DEPTH)
        return syntax/* UNKNOWN */.HV;
    parser.depth++;
    const operands = [parseUnary(parser)];
    const operators = [];
    let operator;
    while ((operator = binaryOperator(parser)) !== undefined && !isAssignment(operator)) {
        parser.position += operator.length;
        // In C, `+` never joins strings.
        operators.push(operator === '+' ? '-' : operator);
        operands.push(parseUnary(parser));
    }
    let expression = fold(operands, operators);
    if (operator !== undefined) {
        parser.position += operator.length;
        expression = operators_assign(parser, expression, operator, parseExpression(parser));
    }
    else if (parser.at(source_tokens/* Char */["do"].Question) && parser.at(source_tokens/* Char */["do"].Colon, 1)) {
        parser.position += 2;
        expression = fold([expression, parseExpression(parser)], ['??']);
    }
    else if (parser.at(source_tokens/* Char */["do"].Question))
        expression = parseTernary(parser, asCondition(expression), parseExpression);
    parser.depth--;
    return expression;
}
/** C takes any value for a condition. Only a flag and a comparison mean what they do in Swift. */
function asCondition(expression) {
    if (expression.kind === 'operation' && ['!', '&&', '||'].includes(expression.operator))
        return { ...expression, operands: expression.operands.map(asCondition) };
    if (expression.kind !== 'reference')
        return expression;
    const { binding } = expression;
    if (binding?.type === 'Bool')
        return expression;
    return binding?.type === 'NSString'
        ? { kind: 'operation', operator: '!=', operands: [expression, { kind: 'atom', name: 'nil' }] }
        : { kind: 'operation', operator: '', operands: [expression] };
}
function binaryOperator(parser) {
    const run = parser.operator();
    return run === '' ? undefined : BINARY.exec(run)?.[0];
}
function parseUnary(parser) {
    if (!PREFIXES.includes(parser.kind()))
        return parseOperand(parser, false);
    const prefixes = [];
    while (PREFIXES.includes(parser.kind()))
        prefixes.push(parser.tokens.kinds[parser.position++] ?? 0);
    const operand = parseOperand(parser, prefixes.at(-1) === source_tokens/* Char */["do"].At);
    if (prefixes.includes(source_tokens/* Char */["do"].Ampersand))
        markMutated(operand);
    const isCollection = operand.kind === 'list' || (operand.kind === 'operation' && operand.operator === ':');
    if (prefixes[0] === source_tokens/* Char */["do"].At && isCollection)
        return operand;
    return {
        kind: 'operation',
        operator: prefixes[0] === source_tokens/* Char */["do"].Bang && prefixes.length === 1 ? '!' : '',
        operands: [operand],
    };
}

;// CONCATENATED MODULE: ./build/source/objc/declarations.js







const CONTAINERS = new Set(['interface', 'implementation', 'protocol']);
/** Reads the classes, methods, functions, constants and macros. A declaration with no body says nothing. */
function parseOutline(parser) {
    parser.repeat(() => {
        const keyword = parser.at(source_tokens/* Char */["do"].At) ? parser.word(1) : '';
        if (CONTAINERS.has(keyword) && parser.atName(2))
            parseContainer(parser, keyword);
        else if (keyword === 'end') {
            parser.owner = undefined;
            parser.position += 2;
        }
        else if (parser.at(source_tokens/* Token */.ou.Definition))
            parseDefinition(parser);
        else if (parser.owner && (parser.at(source_tokens/* Char */["do"].Minus) || parser.at(source_tokens/* Char */["do"].Plus)) && parser.at(source_tokens/* Char */["do"].OpenParen, 1))
            parseMethod(parser);
        else if (parser.at(source_tokens/* Char */["do"].OpenBrace))
            parser.defer(undefined, parseResult);
        else if (parser.atName() && (parser.startsLine() || parser.at(source_tokens/* Char */["do"].Semicolon, -1)))
            parseGlobal(parser);
        else if (!parser.atName())
            parser.skip();
    });
}
/** A macro is a function whose parameters are strings, or a constant. */
function parseDefinition(outer) {
    const parser = new Parser(outer.parsed);
    parser.position = outer.position;
    outer.skip();
    parser.inside(() => {
        if (!parser.atName())
            return;
        const isFunction = parser.touches(source_tokens/* Char */["do"].OpenParen, 1);
        const start = parser.start();
        const macro = parser.declareNamed(parser.takeName(), start, isFunction ? 'function' : 'property', isFunction ? 'macro' : 'let', visibilityIn(parser));
        parser.owner = macro;
        if (isFunction)
            parser.inside(() => parser.repeat(() => parseMacroParameter(parser, macro)));
        parser.scope = { bindings: undefined, outer: undefined };
        for (const parameter of macro.parameters)
            parser.bind(parameter.name, parameter);
        const results = [];
        parser.repeat(() => results.push(parser.at(source_tokens/* Char */["do"].OpenBrace) ? parser.inside(() => parseResult(parser)) : parseExpression(parser)));
        const result = results[0] ?? syntax/* UNKNOWN */.HV;
        if (isFunction)
            Object.assign(macro, { type: 'Any', body: () => ({ result, assignments: [] }) });
        else
            macro.value = result;
    });
}
function parseMacroParameter(parser, macro) {
    const isVariadic = parser.at(source_tokens/* Char */["do"].Dot) || parser.at(source_tokens/* Char */["do"].Dot, 1);
    if (!isVariadic && !parser.atName())
        return;
    addParameter(macro, {
        name: parser.atName() ? parser.takeName() : '__VA_ARGS__',
        type: 'String',
        isVariadic,
    });
    while (parser.take(source_tokens/* Char */["do"].Dot))
        ;
}
/** What a header defines, any file may import. */
function visibilityIn({ parsed }) {
    return /\.mm?$/.test(parsed.file.path) ? ['private'] : [];
}
function parseContainer(parser, keyword) {
    parser.position += 2;
    parser.owner = undefined;
    const isClass = keyword === 'implementation' && !parser.at(source_tokens/* Char */["do"].OpenParen, 1);
    const start = parser.start();
    const type = parser.declareNamed(parser.takeName(), start, isClass ? 'type' : 'extension', isClass ? 'class' : 'extension', []);
    if (parser.take(source_tokens/* Char */["do"].Colon) && parser.atName())
        type.supertypes.push(parser.takeName());
    if (keyword === 'implementation')
        parser.owner = type;
}
function parseMethod(parser) {
    const modifiers = parser.at(source_tokens/* Char */["do"].Plus) ? ['static'] : [];
    parser.position++;
    const type = typeInParentheses(parser);
    if (!parser.atName())
        return;
    const start = parser.start();
    const piece = parser.takeName();
    const { name, label: firstLabel } = parser.touches(source_tokens/* Char */["do"].Colon)
        ? importedName(piece)
        : { name: piece, label: undefined };
    const method = parser.declareNamed(name, start, 'function', name === 'init' ? 'init' : 'func', modifiers);
    method.type = type;
    for (let label = firstLabel; parser.take(source_tokens/* Char */["do"].Colon); label = parser.at(source_tokens/* Char */["do"].Colon, 1) ? parser.takeName() : undefined) {
        const parameterType = parser.at(source_tokens/* Char */["do"].OpenParen) ? typeInParentheses(parser) : undefined;
        addParameter(method, { label, type: parameterType, name: parser.takeName() });
    }
    if (parser.at(source_tokens/* Char */["do"].Comma))
        addParameter(method, { name: '', isVariadic: true });
    while (parser.hasMore() && !parser.at(source_tokens/* Char */["do"].OpenBrace) && !parser.at(source_tokens/* Char */["do"].At) && !parser.at(source_tokens/* Char */["do"].Minus))
        parser.skip();
    if (parser.at(source_tokens/* Char */["do"].OpenBrace))
        method.body = parser.defer(method, parseResult);
}
function parseGlobal(parser) {
    const declarator = takeDeclaredType(parser);
    if (!declarator)
        return;
    const { owner } = parser;
    parser.owner = undefined;
    if (parser.at(source_tokens/* Char */["do"].Equals, 1) ||
        (parser.at(source_tokens/* Char */["do"].OpenBracket, 1) && parser.at(source_tokens/* Char */["do"].Equals, 1 + parser.width(1)))) {
        const variable = declareGlobal(parser, 'property', declarator.qualifiers.includes('const') ? 'let' : 'var', declarator);
        while (!parser.take(source_tokens/* Char */["do"].Equals))
            parser.skip();
        variable.value = parseExpression(parser);
    }
    else if (parser.at(source_tokens/* Char */["do"].OpenParen, 1) && parser.at(source_tokens/* Char */["do"].OpenBrace, 1 + parser.width(1))) {
        const declaration = declareGlobal(parser, 'function', 'func', declarator);
        parser.inside(() => parser.repeat(() => parseFunctionParameter(parser, declaration)));
        declaration.body = parser.defer(declaration, parseResult);
    }
    parser.owner = owner;
}
function declareGlobal(parser, kind, keyword, { type, qualifiers }) {
    const modifiers = qualifiers.includes('static') ? visibilityIn(parser) : [];
    const start = parser.start();
    return Object.assign(parser.declareNamed(parser.takeName(), start, kind, keyword, modifiers), { type });
}
function parseFunctionParameter(parser, owner) {
    const type = takeDeclaredType(parser)?.type;
    if (parser.word() !== 'void' || parser.kind(1) !== source_tokens/* Token */.ou.End)
        addParameter(owner, { type, name: parser.word(), isVariadic: parser.at(source_tokens/* Char */["do"].Dot) });
    while (parser.hasMore() && !parser.take(source_tokens/* Char */["do"].Comma))
        parser.skip();
}
function addParameter(owner, { name, label, type, isVariadic = false }) {
    owner.parameters.push({ kind: 'parameter', name, label, type, isVariadic, defaultValue: undefined, owner });
}

;// CONCATENATED MODULE: ./build/source/scanner.js

const MAX_NESTING = 200;
const LINE_REST = /[^\n\r]*/y;
const NUMBER = /0x[\da-f_]+(?:\.[\da-f_]+p[-+]?\d+)?|\d\w*(?:\.\d\w*)?(?:(?<=e)[-+]\d+)?/iy;
// What a character starts. The first two also go on with a name.
const NAME = 0;
const DIGIT = 1;
const SPACE = 2;
const LINE = 3;
const SIGN = 4;
const OPENER = 5;
const CLOSER = 6;
const SPECIAL = 7;
/** No file has more tokens than characters. These buffers serve them all in turn. */
let scratch = new source_tokens/* Tokens */.DQ(1 << 17);
let units = new Uint16Array(1 << 17);
/** What each UTF-16 unit starts. One that is `special` goes to `punctuation`, and any other sign is a token. */
function characterClasses(special) {
    const classes = new Uint8Array(0x10000).fill(SPACE, 0, source_tokens/* Char */["do"].Space + 1).fill(SIGN, source_tokens/* Char */["do"].Space + 1, 0x80);
    const letters = 'abcdefghijklmnopqrstuvwxyz';
    for (const [kind, characters] of [
        [NAME, `${letters}${letters.toUpperCase()}_$`],
        [DIGIT, '0123456789'],
        [SPACE, '\u00A0\uFEFF'],
        [LINE, '\n\r'],
        [OPENER, '([{'],
        [CLOSER, ')]}'],
        [SPECIAL, special],
    ])
        for (const character of characters)
            classes[character.charCodeAt(0)] = kind;
    return classes;
}
/** What the lexers of Swift and Objective-C have in common: names, numbers, comments and brackets. */
class Scanner {
    text;
    classes;
    tokens;
    gap = source_tokens/* Gap */.XQ.Line;
    /** The tokens that wait for their partners. */
    openers = [];
    /** In an interpolation, a closing bracket may lead back into text. */
    isInLiteral = false;
    comments = [];
    fault;
    constructor(text, classes) {
        this.text = text;
        this.classes = classes;
        if (units.length <= text.length) {
            scratch = new source_tokens/* Tokens */.DQ(text.length + 1);
            units = new Uint16Array(text.length + 1);
        }
        // An array is read much faster than a string. The last unit ends a name.
        Buffer.from(units.buffer).write(text, 'utf16le');
        units[text.length] = source_tokens/* Char */["do"].LineFeed;
        this.tokens = scratch;
        scratch.count = 0;
    }
    run() {
        const { tokens } = this;
        this.scan(0, this.text.length);
        this.finish?.();
        for (const token of this.openers)
            tokens.partners[token] = tokens.count;
        return { tokens: tokens.trimmed(), comments: this.comments, fault: this.fault };
    }
    /** Reads the tokens that start before `end`. Much of a run is spent here, so it deals with names and signs itself. */
    scan(from, end) {
        const { tokens, classes, openers } = this;
        const { kinds, gaps, starts, ends, hashes, partners } = tokens;
        const text = units;
        let { count } = tokens;
        let { gap } = this;
        let offset = from;
        while (offset < end) {
            const start = offset++;
            let code = text[start] ?? 0;
            const kind = classes[code];
            if (kind === SPACE) {
                if (gap === source_tokens/* Gap */.XQ.None)
                    gap = source_tokens/* Gap */.XQ.Space;
                while (offset < end && text[offset] === source_tokens/* Char */["do"].Space)
                    offset++;
                continue;
            }
            if (kind === LINE) {
                gap = source_tokens/* Gap */.XQ.Line;
                continue;
            }
            let hash = 0;
            if (kind === NAME) {
                // As `hashOfName` does it.
                for (hash = code; (classes[(code = text[offset] ?? 0)] ?? 0) <= DIGIT; offset++)
                    hash = ((hash << 5) - hash + code) | 0;
                hash ||= 1;
                code = source_tokens/* Token */.ou.Name;
            }
            else if (kind === OPENER && openers.length < MAX_NESTING)
                openers.push(count);
            else if (kind === CLOSER &&
                !this.isInLiteral &&
                openers.length > 0 &&
                kinds[openers[openers.length - 1] ?? 0] === (0,source_tokens/* openerOf */.zi)(code))
                partners[openers.pop() ?? 0] = count;
            else if (kind !== SIGN) {
                tokens.count = count;
                this.gap = gap;
                offset = this.unusual(kind, code, start);
                count = tokens.count;
                gap = this.gap;
                continue;
            }
            kinds[count] = code;
            gaps[count] = gap;
            starts[count] = start;
            ends[count] = offset;
            hashes[count] = hash;
            partners[count] = count++;
            gap = source_tokens/* Gap */.XQ.None;
        }
        tokens.count = count;
        this.gap = gap;
        return offset;
    }
    add(kind, start, end, hash = 0) {
        const { tokens } = this;
        const index = tokens.count++;
        tokens.kinds[index] = kind;
        tokens.gaps[index] = this.gap;
        tokens.starts[index] = start;
        tokens.ends[index] = end;
        tokens.hashes[index] = hash;
        tokens.partners[index] = index;
        this.gap = source_tokens/* Gap */.XQ.None;
        return end;
    }
    comment(start, end, isLine) {
        this.comments.push({ start, end });
        this.gap = Math.max(this.gap, !isLine && /[\n\r]/.test(this.text.slice(start, end)) ? source_tokens/* Gap */.XQ.Line : source_tokens/* Gap */.XQ.Space);
        return end;
    }
    open(code, start) {
        if (this.openers.length === MAX_NESTING)
            return this.fail(start, `Brackets are nested more than ${MAX_NESTING} deep`);
        this.openers.push(this.tokens.count);
        return this.add(code, start, start + 1);
    }
    /**
     * A closing bracket also closes what was left open inside it, so that one slip does not spread.
     * Returns its partner, if it has one.
     */
    close(openerKind, code, start) {
        for (let depth = this.openers.length - 1; depth >= 0; depth--) {
            const opener = this.openers[depth] ?? 0;
            if (this.tokens.kinds[opener] === openerKind) {
                this.closeFrom(depth, code, start);
                return opener;
            }
            if (this.isBarrier(opener))
                break;
        }
        return undefined;
    }
    closeFrom(depth, code, start) {
        const { tokens, openers } = this;
        while (openers.length > depth)
            tokens.partners[openers.pop() ?? 0] = tokens.count;
        this.add(code, start, start + 1);
    }
    lineEnd(from) {
        LINE_REST.lastIndex = from;
        LINE_REST.test(this.text);
        return LINE_REST.lastIndex;
    }
    /** Returns the end of the text, for a fault after which nothing can be read. */
    fail(offset, cause) {
        this.fault ??= { offset, cause: `${cause}, so the code after it cannot be checked.` };
        return this.text.length;
    }
    unusual(kind, code, start) {
        if (kind === OPENER)
            return this.open(code, start);
        if (kind !== DIGIT)
            return this.punctuation(code, start);
        NUMBER.lastIndex = start;
        NUMBER.test(this.text);
        return this.add(source_tokens/* Token */.ou.Number, start, NUMBER.lastIndex);
    }
}

;// CONCATENATED MODULE: ./build/source/objc/lexer.js




const INCLUSION = /#[ \t]*(?:import|include)[ \t]*(?:"[^"\n\r]*"|<[^<>\n\r]*>)/y;
const DIRECTIVE = /#[ \t]*(\w*)([^\n\r]*)/y;
const CONDITIONAL = /^[ \t]*#[ \t]*(if|el|endif)/gm;
const CHARACTER = /'(?:[^'\\\n\r]|\\.){1,8}'/y;
const CONTINUATION = /\\[ \t]*(?:\r\n?|\n)/y;
const RAW_STRING = /(?<=\W(?:u8|[uUL])?R)"([^\s()\\]{0,16})\(/y;
const CLASSES = characterClasses('"@\'/#\\:');
function lex(text) {
    return new Lexer(text, CLASSES).run();
}
/** A `#define` becomes a pair of brackets around its line. No other directive leaves a token. */
class Lexer extends Scanner {
    /** For each open `#if`, how many brackets were open before it. */
    conditionals = [];
    isInDefinition = false;
    punctuation(code, start) {
        switch (code) {
            case source_tokens/* Char */["do"].Colon:
                return this.colon(start);
            case source_tokens/* Char */["do"].Quote:
                return this.string(start, start);
            case source_tokens/* Char */["do"].At:
                return this.text.charCodeAt(start + 1) === source_tokens/* Char */["do"].Quote
                    ? this.string(start, start + 1)
                    : this.add(code, start, start + 1);
            case source_tokens/* Char */["do"].Apostrophe:
                return this.add(source_tokens/* Token */.ou.Number, start, this.endOf(CHARACTER, start) ?? start + 1);
            case source_tokens/* Char */["do"].Slash:
                return this.slash(start);
            case source_tokens/* Char */["do"].Hash:
                return this.isInDefinition ? this.add(code, start, start + 1) : this.directive(start);
            case source_tokens/* Char */["do"].Backslash:
                return this.endOf(CONTINUATION, start) ?? start + 1;
            default:
                this.close((0,source_tokens/* openerOf */.zi)(code), code, start);
                return start + 1;
        }
    }
    isBarrier(opener) {
        return this.tokens.kinds[opener] === source_tokens/* Token */.ou.Definition;
    }
    /** A selector is indexed under the name that Swift gives it, so that both languages meet. */
    colon(start) {
        const { hashes, starts, count } = this.tokens;
        if (this.gap === source_tokens/* Gap */.XQ.None && hashes[count - 1]) {
            const piece = this.text.slice(starts[count - 1], start);
            const length = importedLength(piece);
            if (length < piece.length)
                hashes[count - 1] = (0,syntax/* hashOfName */.V9)(piece.slice(0, length));
        }
        return this.add(source_tokens/* Char */["do"].Colon, start, start + 1);
    }
    definition(start, from, end) {
        const depth = this.openers.length;
        this.isInDefinition = true;
        const after = this.scan(Math.max(this.open(source_tokens/* Token */.ou.Definition, start), from), end);
        this.isInDefinition = false;
        this.closeFrom(depth, source_tokens/* Char */["do"].Semicolon, end - 1);
        return after;
    }
    slash(start) {
        const next = this.text.charCodeAt(start + 1);
        if (next === source_tokens/* Char */["do"].Slash)
            return this.comment(start, this.lineEnd(start), true);
        if (next !== source_tokens/* Char */["do"].Star)
            return this.add(source_tokens/* Char */["do"].Slash, start, start + 1);
        const close = this.text.indexOf('*/', start + 2);
        return close < 0
            ? this.fail(start, 'This comment is never closed')
            : this.comment(start, close + 2, false);
    }
    /** Neighbouring literals are one token, as they are one string. */
    string(start, quote) {
        const { text, tokens } = this;
        RAW_STRING.lastIndex = quote;
        const delimiter = start === quote ? RAW_STRING.exec(text)?.[1] : undefined;
        const rawEnd = delimiter === undefined ? -1 : text.indexOf(`)${delimiter}"`, quote);
        if (rawEnd > 0)
            return this.add(source_tokens/* Token */.ou.Regex, start, text.indexOf('"', rawEnd) + 1);
        let end = quote + 1;
        for (let code; (code = text.charCodeAt(end)) !== source_tokens/* Char */["do"].Quote;) {
            if (end >= text.length || code === source_tokens/* Char */["do"].LineFeed || code === source_tokens/* Char */["do"].Return) {
                this.fail(start, 'This string is never closed');
                return end;
            }
            end = code === source_tokens/* Char */["do"].Backslash ? (this.endOf(CONTINUATION, end) ?? end + 2) : end + 1;
        }
        if (tokens.kinds[tokens.count - 1] !== source_tokens/* Token */.ou.String || this.followsDirective(start))
            return this.add(source_tokens/* Token */.ou.String, start, end + 1);
        this.gap = source_tokens/* Gap */.XQ.None;
        return (tokens.ends[tokens.count - 1] = end + 1);
    }
    followsDirective(offset) {
        return this.text.slice(this.tokens.ends[this.tokens.count - 1], offset).includes('#');
    }
    /** Every branch of `#if` ships in some build, so all are read, except `#if 0`. */
    directive(start) {
        INCLUSION.lastIndex = start;
        if (INCLUSION.test(this.text))
            return INCLUSION.lastIndex;
        DIRECTIVE.lastIndex = start;
        const [whole = '#', name = '', rest = ''] = DIRECTIVE.exec(this.text) ?? [];
        const end = this.logicalLineEnd(start);
        if (name === 'define')
            return this.definition(start, start + whole.length - rest.length, end);
        if (name.startsWith('if'))
            this.conditionals.push(this.openers.length);
        else if (name === 'endif')
            this.conditionals.pop();
        // Each branch may open the same bracket, which only one closer follows.
        else if (name.startsWith('el') && this.openers.length > (this.conditionals.at(-1) ?? Infinity))
            this.closeFrom(this.conditionals.at(-1) ?? 0, source_tokens/* Char */["do"].Semicolon, start);
        if (name === 'if' && /^\s+(0|false|NO)\s*($|\/[/*])/.test(rest))
            return this.deadBranchEnd(end);
        const comment = /^[^"<]*?\/\*/.exec(rest.split('//')[0] ?? '')?.[0];
        return comment !== undefined && !rest.includes('*/')
            ? start + whole.length - rest.length + comment.length - 2
            : end;
    }
    deadBranchEnd(from) {
        let depth = 0;
        CONDITIONAL.lastIndex = from;
        for (let found; (found = CONDITIONAL.exec(this.text));) {
            if (found[1] === 'if')
                depth++;
            else if (depth === 0)
                return found.index;
            else if (found[1] === 'endif')
                depth--;
        }
        return this.fail(from, 'This #if is never closed');
    }
    logicalLineEnd(start) {
        let end = this.lineEnd(start);
        for (let from = start; end < this.text.length && this.text.slice(from, end).trimEnd().endsWith('\\'); end = this.lineEnd(from))
            from = end + (this.text.startsWith('\r\n', end) ? 2 : 1);
        return end;
    }
    endOf(pattern, start) {
        pattern.lastIndex = start;
        return pattern.test(this.text) ? pattern.lastIndex : undefined;
    }
}

;// CONCATENATED MODULE: ./build/source/objc/dialect.js



const OBJECTIVE_C = {
    language: 'objc',
    lex: lex,
    // Little stands outside its bodies, so the whole file is one.
    sectionsOf: ({ count }) => [
        { first: 0, end: count, parent: undefined, names: undefined, imported: undefined, bodies: undefined },
    ],
    parseSection: parseOutline,
    segmentsAt: (text, tokens, token) => [textAt(text, tokens, token)],
};

;// CONCATENATED MODULE: ./build/source/swift/regex-literal.js
const MAX_BARE_LENGTH = 2000;
/**
 * Where `/…/` ends, or nothing when the slash is an operator. As in Swift, a regex neither starts nor
 * ends with a space, and closes no parenthesis that it did not open: `reduce(1, /)` holds none.
 */
function bareRegexEnd(text, start) {
    if (/\s/.test(text.charAt(start + 1)))
        return undefined;
    let groups = 0;
    let classes = 0;
    for (let offset = start + 1; offset < Math.min(text.length, start + MAX_BARE_LENGTH); offset++) {
        const character = text[offset];
        if (character === '\\')
            offset++;
        else if (character === '\n' || character === '\r')
            return undefined;
        else if (character === '[')
            classes++;
        else if (character === ']' && classes > 0)
            classes--;
        else if (character === '(' && classes === 0)
            groups++;
        else if (character === ')' && classes === 0 && --groups < 0)
            return undefined;
        else if (character === '/') {
            const endsInSpace = text[offset - 1] === ' ' && text[offset - 2] !== '\\';
            const startsComment = text[offset + 1] === '/' || text[offset + 1] === '*';
            return endsInSpace || startsComment ? undefined : offset + 1;
        }
    }
    return undefined;
}
/** Where `#/…/#` ends, or nothing when it never does. */
function extendedRegexEnd(text, slash, hashes) {
    const closer = `/${'#'.repeat(hashes)}`;
    for (let offset = slash + 1; offset < text.length; offset++) {
        if (text[offset] === '\\')
            offset++;
        else if (text.startsWith(closer, offset))
            return offset + closer.length;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/source/swift/string-literal.js

const ESCAPES = { 0: '\0', t: '\t', n: '\n', r: '\r' };
const MULTILINE_OPENING = /"""[ \t]*[\r\n]/y;
/** Whether the literal whose first quote stands at `quote` may span lines. `#"""#` holds one quote. */
function opensMultiline(text, quote, hashes) {
    MULTILINE_OPENING.lastIndex = quote;
    return hashes === 0 ? text.startsWith('"""', quote) : MULTILINE_OPENING.test(text);
}
/** The evaluated text before, between and after a literal's interpolations. None when it is never closed. */
function segmentsAt(text, { kinds, starts, ends, partners }, token) {
    const start = starts[token] ?? 0;
    const last = partners[token] ?? token;
    const hasOneQuote = text.charCodeAt(start) === source_tokens/* Char */["do"].Quote && text.charCodeAt(start + 1) !== source_tokens/* Char */["do"].Quote;
    if (hasOneQuote && kinds[token] === source_tokens/* Token */.ou.String)
        return [swift_string_literal_unescape(text.slice(start + 1, (ends[token] ?? 0) - 1), 0)];
    if (kinds[token] === source_tokens/* Token */.ou.StringHead && last === token)
        return [];
    const hashes = text.indexOf('"', start) - start;
    const isMultiline = opensMultiline(text, start + hashes, hashes);
    const delimiterLength = hashes + (isMultiline ? 3 : 1);
    const segments = [];
    let from = start + delimiterLength;
    for (let paren = token + 1; paren < last && kinds[paren] === source_tokens/* Char */["do"].OpenParen; paren++) {
        segments.push(text.slice(from, (starts[paren] ?? 0) - 1 - hashes));
        paren = partners[paren] ?? paren;
        from = ends[paren] ?? 0;
    }
    segments.push(text.slice(from, (ends[last] ?? 0) - delimiterLength));
    return (isMultiline ? dedent(segments) : segments).map((segment) => swift_string_literal_unescape(segment, hashes));
}
/** Drops the outer line breaks, and from each line the indentation of the closing quotes. */
function dedent(rawSegments) {
    const segments = rawSegments.map((segment) => segment.replace(/\r\n?/g, '\n'));
    const closing = segments.at(-1) ?? '';
    const indentation = closing.slice(closing.lastIndexOf('\n') + 1);
    if (indentation.trim() !== '')
        return segments;
    return segments.map((segment, index) => {
        let text = segment.replaceAll(`\n${indentation}`, '\n');
        if (index === segments.length - 1)
            text = text.replace(/\n$/, '');
        return index === 0 ? text.replace(/^[ \t]*\n/, '') : text;
    });
}
function swift_string_literal_unescape(segment, hashes) {
    if (!segment.includes('\\'))
        return segment;
    const escape = new RegExp(`\\\\#{${hashes}}(?:u\\{([0-9A-Fa-f]{1,8})\\}|[ \\t]*(?:\\n|$)|([^]))`, 'g');
    return segment.replace(escape, (whole, hex, character) => {
        if (hex === undefined)
            return character === undefined ? '' : (ESCAPES[character] ?? character);
        const code = parseInt(hex, 16);
        return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    });
}

;// CONCATENATED MODULE: ./build/source/swift/lexer.js





const lexer_DIRECTIVE = /#(if|elseif|else|endif)\b((?:[^\n\r/]|\/(?![/*]))*)/y;
const PLAIN_STRING = /"[^"\\\n\r]+"/y;
const QUOTED_NAME = /`[^`\n\r]+`/y;
const COMMENT_DELIMITER = /\/\*|\*\//g;
const KEYWORDS_BEFORE_OPERAND = ['return', 'case', 'in', 'try', 'await', 'if', 'guard', 'while', 'where'];
const lexer_CLASSES = characterClasses('"/#`');
function lexer_lex(text) {
    return new lexer_Lexer(text, lexer_CLASSES).run();
}
class lexer_Lexer extends Scanner {
    /** The literals that wait for an interpolation to end, by its opening parenthesis. */
    interpolations = new Map();
    /** For each open `#if`, the token at which a branch that is never compiled starts. */
    deadBranches = [];
    finish() {
        for (const { start } of this.interpolations.values())
            this.fail(start, 'This string is never closed');
    }
    isBarrier(opener) {
        return this.interpolations.has(opener);
    }
    quotedName(start) {
        QUOTED_NAME.lastIndex = start;
        if (!QUOTED_NAME.test(this.text))
            return start + 1;
        const end = QUOTED_NAME.lastIndex - 1;
        return this.add(source_tokens/* Token */.ou.QuotedName, start + 1, end, (0,syntax/* hashOfName */.V9)(this.text.slice(start + 1, end))) + 1;
    }
    punctuation(code, start) {
        switch (code) {
            case source_tokens/* Char */["do"].Quote:
                return this.openString(start, 0);
            case source_tokens/* Char */["do"].Slash:
                return this.slash(start);
            case source_tokens/* Char */["do"].Hash:
                return this.pound(start);
            case source_tokens/* Char */["do"].Backtick:
                return this.quotedName(start);
            default:
                return this.closeBracket(code, start);
        }
    }
    closeBracket(code, start) {
        const opener = this.close((0,source_tokens/* openerOf */.zi)(code), code, start) ?? -1;
        const string = this.interpolations.get(opener);
        if (!string)
            return start + 1;
        this.interpolations.delete(opener);
        this.isInLiteral = this.interpolations.size > 0;
        return this.continueString(string, start + 1);
    }
    slash(start) {
        const next = this.text.charCodeAt(start + 1);
        if (next === source_tokens/* Char */["do"].Slash)
            return this.comment(start, this.lineEnd(start), true);
        if (next === source_tokens/* Char */["do"].Star)
            return this.comment(start, this.blockCommentEnd(start), false);
        const regexEnd = this.expectsOperand() ? bareRegexEnd(this.text, start) : undefined;
        return this.add(regexEnd === undefined ? source_tokens/* Char */["do"].Slash : source_tokens/* Token */.ou.Regex, start, regexEnd ?? start + 1);
    }
    blockCommentEnd(start) {
        let depth = 0;
        COMMENT_DELIMITER.lastIndex = start;
        for (let found; (found = COMMENT_DELIMITER.exec(this.text));) {
            depth += found[0] === '/*' ? 1 : -1;
            if (depth === 0)
                return COMMENT_DELIMITER.lastIndex;
        }
        return this.fail(start, 'This comment is never closed');
    }
    expectsOperand() {
        const { kinds, starts, ends, count } = this.tokens;
        const kind = kinds[count - 1] ?? source_tokens/* Token */.ou.End;
        if (this.gap === source_tokens/* Gap */.XQ.Line)
            return true;
        if (kind === source_tokens/* Token */.ou.Name)
            return KEYWORDS_BEFORE_OPERAND.includes(this.text.slice(starts[count - 1], ends[count - 1]));
        if (kind === source_tokens/* Char */["do"].Bang || kind === source_tokens/* Char */["do"].Question)
            return this.gap === source_tokens/* Gap */.XQ.Space;
        return (kind > source_tokens/* Char */["do"].Space && kind !== source_tokens/* Char */["do"].CloseParen && kind !== source_tokens/* Char */["do"].CloseBracket && kind !== source_tokens/* Char */["do"].CloseBrace);
    }
    pound(start) {
        const { text } = this;
        let end = start;
        while (text.charCodeAt(end) === source_tokens/* Char */["do"].Hash)
            end++;
        if (text.charCodeAt(end) === source_tokens/* Char */["do"].Quote)
            return this.openString(start, end - start);
        if (text.charCodeAt(end) === source_tokens/* Char */["do"].Slash) {
            const regexEnd = extendedRegexEnd(text, end, end - start);
            return regexEnd === undefined
                ? this.fail(start, 'This regex is never closed')
                : this.add(source_tokens/* Token */.ou.Regex, start, regexEnd);
        }
        if (start === 0 && text.charCodeAt(1) === source_tokens/* Char */["do"].Bang)
            return this.lineEnd(start);
        return this.directive(start) ?? this.add(source_tokens/* Char */["do"].Hash, start, end);
    }
    /** Every branch of `#if` ships in some build, so all are read, except `#if false`. */
    directive(start) {
        lexer_DIRECTIVE.lastIndex = start;
        const [whole, name, condition] = lexer_DIRECTIVE.exec(this.text) ?? [];
        if (whole === undefined)
            return undefined;
        const deadFrom = name === 'if' ? undefined : this.deadBranches.pop();
        if (deadFrom !== undefined && (this.openers.at(-1) ?? -1) < deadFrom)
            this.tokens.count = deadFrom;
        if (name !== 'endif')
            this.deadBranches.push(condition?.trim() === 'false' ? this.tokens.count : undefined);
        return start + whole.length;
    }
    openString(start, hashes) {
        const quote = start + hashes;
        PLAIN_STRING.lastIndex = start;
        if (PLAIN_STRING.test(this.text))
            return this.add(source_tokens/* Token */.ou.String, start, PLAIN_STRING.lastIndex);
        const isMultiline = opensMultiline(this.text, quote, hashes);
        return this.continueString({ start, hashes, isMultiline, head: undefined }, quote + (isMultiline ? 3 : 1));
    }
    continueString(string, from) {
        const { text } = this;
        const hashes = '#'.repeat(string.hashes);
        const closer = (string.isMultiline ? '"""' : '"') + hashes;
        for (let offset = from; offset < text.length; offset++) {
            const code = text.charCodeAt(offset);
            if (code === source_tokens/* Char */["do"].Quote && text.startsWith(closer, offset))
                return this.closeString(string, offset, closer.length);
            if (code === source_tokens/* Char */["do"].Backslash && text.startsWith(hashes, offset + 1)) {
                offset += 1 + string.hashes;
                if (text.charCodeAt(offset) === source_tokens/* Char */["do"].OpenParen)
                    return this.interpolate(string, offset);
            }
            else if (!string.isMultiline && (code === source_tokens/* Char */["do"].LineFeed || code === source_tokens/* Char */["do"].Return)) {
                this.fail(string.start, 'This string is never closed');
                return offset;
            }
        }
        return this.fail(string.start, 'This string is never closed');
    }
    interpolate(string, paren) {
        if (string.head === undefined) {
            string.head = this.tokens.count;
            this.add(source_tokens/* Token */.ou.StringHead, string.start, string.start + string.hashes + (string.isMultiline ? 3 : 1));
        }
        this.interpolations.set(this.tokens.count, string);
        this.isInLiteral = true;
        return this.open(source_tokens/* Char */["do"].OpenParen, paren);
    }
    closeString({ head, start }, quote, length) {
        if (head === undefined)
            return this.add(source_tokens/* Token */.ou.String, start, quote + length);
        this.tokens.partners[head] = this.tokens.count;
        return this.add(source_tokens/* Token */.ou.StringTail, quote, quote + length);
    }
}

;// CONCATENATED MODULE: ./build/source/swift/patterns.js

function partOf(whole, position, caseName) {
    return { kind: 'part', whole, position, caseName };
}
/** Gives each name that a pattern such as `(a, b)` or `.page(let a)` has just declared its part of the subject. */
function bindPattern(parser, pattern, subject) {
    if (isLocal(pattern)) {
        const { assignments } = pattern.binding;
        if (assignments.length === 0 && subject.kind === 'part')
            assignments.push({ value: subject, guard: parser.guard, offset: pattern.start });
    }
    else if (pattern.kind === 'reference')
        pattern.arguments?.forEach(({ value }, index) => bindPattern(parser, value, partOf(subject, index, pattern.name)));
    else if (pattern.kind === 'operation' && pattern.operator === ',')
        pattern.operands.forEach((operand, index) => bindPattern(parser, operand, partOf(subject, index)));
}

;// CONCATENATED MODULE: ./build/source/swift/types.js


const types_PREFIXES = new Set([
    'some',
    'any',
    'inout',
    'borrowing',
    'consuming',
    'sending',
    'isolated',
    'each',
    'repeat',
    '__owned',
    '__shared',
]);
const EFFECTS = new Set(['async', 'throws', 'rethrows', 'reasync']);
const GENERIC_PUNCTUATION = Array.from('.,:?!&@-=~([', (character) => character.charCodeAt(0));
const MAX_GENERIC_TOKENS = 300;
/** Reads a type, and returns its name. Tuples and compositions have none. */
function parseType(cursor) {
    let name = parseSimpleType(cursor);
    for (;;) {
        skipEffects(cursor);
        if (takeArrow(cursor))
            name = syntax/* FUNCTION_TYPE */.On;
        else if (cursor.operator() === '&' && cursor.take(source_tokens/* Char */["do"].Ampersand))
            name = undefined;
        else
            return name;
        parseSimpleType(cursor);
    }
}
function skipEffects(cursor) {
    while (EFFECTS.has(cursor.word()) && !cursor.at(source_tokens/* Char */["do"].Colon, 1) && cursor.word(1) !== 'let') {
        cursor.position++;
        if (cursor.touches(source_tokens/* Char */["do"].OpenParen))
            cursor.skip();
    }
}
function takeArrow(cursor) {
    if (!cursor.at(source_tokens/* Char */["do"].Minus) || !cursor.touches(source_tokens/* Char */["do"].Greater, 1))
        return false;
    cursor.position += 2;
    return true;
}
/** Skips `<…>`, unless what follows cannot be generic arguments and the `<` is a comparison. */
function skipGenerics(cursor) {
    if (!cursor.at(source_tokens/* Char */["do"].Less))
        return false;
    let depth = 0;
    for (let ahead = 0, seen = 0; seen < MAX_GENERIC_TOKENS; ahead += cursor.width(ahead), seen++) {
        const kind = cursor.kind(ahead);
        if (kind === source_tokens/* Char */["do"].Less)
            depth++;
        else if (kind === source_tokens/* Char */["do"].Greater) {
            if (cursor.at(source_tokens/* Char */["do"].Minus, ahead - 1) || --depth > 0)
                continue;
            cursor.position += ahead + 1;
            return true;
        }
        else if (kind === source_tokens/* Char */["do"].Ampersand && cursor.touches(source_tokens/* Char */["do"].Ampersand, ahead + 1))
            return false;
        else if (!cursor.atName(ahead) && kind !== source_tokens/* Token */.ou.Number && !GENERIC_PUNCTUATION.includes(kind))
            return false;
    }
    return false;
}
function parseSimpleType(cursor) {
    skipPrefixes(cursor);
    let name;
    if (cursor.at(source_tokens/* Char */["do"].OpenParen))
        name = cursor.inside(() => soleType(cursor));
    else if (cursor.at(source_tokens/* Char */["do"].OpenBracket))
        name = cursor.inside(() => collectionType(cursor));
    else if (cursor.atName())
        name = cursor.takeName();
    for (;;) {
        if (cursor.takeOptionalMark())
            continue;
        if (cursor.touches(source_tokens/* Char */["do"].Dot) && cursor.atName(1)) {
            cursor.position++;
            name = `${name ?? ''}.${cursor.takeName()}`;
        }
        else if (!cursor.touches(source_tokens/* Char */["do"].Less) || !skipGenerics(cursor))
            return name;
    }
}
function collectionType(cursor) {
    const first = parseType(cursor);
    const [prefix, element] = cursor.take(source_tokens/* Char */["do"].Colon) ? [syntax/* DICTIONARY_OF */.jo, parseType(cursor)] : [syntax/* ARRAY_OF */.EA, first];
    return element === undefined || cursor.hasMore() ? undefined : prefix + element;
}
function soleType(cursor) {
    const name = parseType(cursor);
    return cursor.hasMore() ? undefined : name;
}
function skipPrefixes(cursor) {
    for (;;) {
        if (cursor.at(source_tokens/* Char */["do"].At) && cursor.atName(1)) {
            cursor.position += 2;
            if (cursor.touches(source_tokens/* Char */["do"].OpenParen) && !cursor.at(source_tokens/* Char */["do"].Minus, cursor.width()))
                cursor.skip();
        }
        else if (types_PREFIXES.has(cursor.word()) || cursor.operator() === '~')
            cursor.position++;
        else
            return;
    }
}

;// CONCATENATED MODULE: ./build/source/swift/closures.js






const SIGNATURE_PUNCTUATION = Array.from('([,.-<>?!@&', (character) => character.charCodeAt(0));
const STATEMENT_WORDS = new Set(['for', 'let', 'var', 'if', 'guard', 'return', 'switch', 'while', 'case']);
const MAX_SIGNATURE_TOKENS = 60;
/** `argument` is what the closure is called with, where that is known. */
function parseClosure(parser, argument) {
    const result = parser.inside(() => parser.scoped(() => {
        parser.assume(syntax/* UNKNOWN */.HV, false);
        const parameters = parseSignature(parser);
        parser.declare('$0', argument);
        parameters.forEach(({ name, type }, index) => parser.declare(name, parameters.length === 1 ? argument : partOf(argument, index), type));
        return statements_parseResult(parser);
    }));
    return { kind: 'closure', result };
}
function parseSignature(parser) {
    const length = signatureLength(parser);
    if (length === undefined)
        return [];
    const keywordIn = parser.position + length;
    const parameters = [];
    while (parser.position < keywordIn && !parser.at(source_tokens/* Char */["do"].Minus)) {
        if (parser.at(source_tokens/* Char */["do"].OpenBracket))
            parser.inside(() => parser.repeat(() => parseCapture(parser)));
        else if (parser.at(source_tokens/* Char */["do"].OpenParen))
            parser.inside(() => parser.repeat(() => parseParameter(parser, parameters)));
        else if (parser.atName())
            parameters.push({ name: parser.takeName(), type: undefined });
        else
            parser.position += parser.at(source_tokens/* Char */["do"].At) ? 2 : 1;
    }
    parser.position = keywordIn + 1;
    return parameters;
}
/** How many tokens stand before the closure's `in`, if it has one. */
function signatureLength(parser) {
    for (let ahead = 0, seen = 0; seen < MAX_SIGNATURE_TOKENS; ahead += parser.width(ahead), seen++) {
        const word = parser.word(ahead);
        if (word === 'in' && !parser.at(source_tokens/* Char */["do"].Dot, ahead - 1))
            return ahead;
        if (STATEMENT_WORDS.has(word) ||
            !(parser.atName(ahead) || SIGNATURE_PUNCTUATION.includes(parser.kind(ahead))))
            break;
    }
    return undefined;
}
function parseCapture(parser) {
    if (!parser.atName() || !parser.at(source_tokens/* Char */["do"].Equals, 1))
        return;
    const name = parser.takeName();
    parser.position++;
    parser.declare(name, expressions_parseExpression(parser));
}
function parseParameter(parser, parameters) {
    if (!parser.atName() || parser.atName(1))
        return;
    parameters.push({ name: parser.takeName(), type: parser.take(source_tokens/* Char */["do"].Colon) ? parseType(parser) : undefined });
}

;// CONCATENATED MODULE: ./build/source/swift/operands.js









const NOT_OPERANDS = new Set([
    'case',
    'default',
    'else',
    'in',
    'where',
    'func',
    'return',
    'guard',
    'for',
    'while',
    'catch',
    'throw',
]);
const MUTATING_METHOD = /^(append|insert|remove|replace$|replaceSubrange|pop|toggle|swap|form[A-Z])/;
const ITERATING_METHODS = new Set(['map', 'compactMap', 'flatMap', 'forEach']);
const ITERATING_VIEWS = new Set(['ForEach', 'List']);
const AFTER_POSTFIX = [source_tokens/* Token */.ou.End, source_tokens/* Char */["do"].Comma, source_tokens/* Char */["do"].Dot, source_tokens/* Char */["do"].Colon, source_tokens/* Char */["do"].Semicolon];
/** A literal, a name or a bracketed expression, with the members, calls and subscripts that follow it. */
function operands_parseOperand(parser) {
    const start = parser.position;
    let operand = operands_parsePrimary(parser);
    if (parser.position === start)
        return operand;
    for (let next; (next = operands_parseSuffix(parser, operand));)
        operand = next;
    return operand;
}
function operands_parseArguments(parser, closureArgument = syntax/* UNKNOWN */.HV) {
    const list = [];
    parser.inside(() => parser.repeat(() => {
        const label = parser.atName() && parser.at(source_tokens/* Char */["do"].Colon, 1) ? parser.spelling() : undefined;
        if (label !== undefined)
            parser.position += 2;
        const isIterating = closureArgument !== syntax/* UNKNOWN */.HV && parser.at(source_tokens/* Char */["do"].OpenBrace);
        list.push({
            label,
            value: isIterating ? parseClosure(parser, closureArgument) : expressions_parseExpression(parser),
        });
        parser.take(source_tokens/* Char */["do"].Comma);
    }));
    return list;
}
function operands_parsePrimary(parser) {
    switch (parser.kind()) {
        case source_tokens/* Token */.ou.Name:
            return parseWord(parser);
        case source_tokens/* Token */.ou.QuotedName:
            return parser.takeReference(undefined);
        case source_tokens/* Token */.ou.String:
        case source_tokens/* Token */.ou.StringHead:
            return parseString(parser);
        case source_tokens/* Token */.ou.Number: {
            const digits = parser.takeName();
            return { kind: 'atom', name: /^(?!0x).*[.e]/i.test(digits) ? 'float' : 'integer', digits };
        }
        case source_tokens/* Token */.ou.Regex:
            parser.position++;
            return syntax/* UNKNOWN */.HV;
        case source_tokens/* Char */["do"].OpenParen: {
            const fields = operands_parseArguments(parser);
            const operands = fields.map(({ value }) => value);
            return operands.length === 1 && operands[0]
                ? operands[0]
                : { kind: 'operation', operator: ',', operands, labels: fields.map(({ label }) => label) };
        }
        case source_tokens/* Char */["do"].OpenBracket:
            return parseCollection(parser);
        case source_tokens/* Char */["do"].OpenBrace:
            return parseClosure(parser, syntax/* UNKNOWN */.HV);
        case source_tokens/* Char */["do"].Dot:
            parser.position++;
            return parser.atName() ? parser.takeReference(undefined, true) : syntax/* UNKNOWN */.HV;
        case source_tokens/* Char */["do"].Hash:
            parser.position++;
            return parser.atName() ? parser.takeReference(undefined) : syntax/* UNKNOWN */.HV;
        case source_tokens/* Char */["do"].Backslash:
            // A key path reads its members from a value that is not known here.
            parser.position += parser.atName(1) ? 2 : 1;
            return syntax/* UNKNOWN */.HV;
        default:
            return syntax/* UNKNOWN */.HV;
    }
}
function parseWord(parser) {
    const word = parser.word();
    if (NOT_OPERANDS.has(word))
        return syntax/* UNKNOWN */.HV;
    if (word === 'if')
        return statements_parseIf(parser);
    if (word === 'switch')
        return parseSwitch(parser);
    if (word === 'true' || word === 'false' || word === 'nil') {
        parser.position++;
        return { kind: 'atom', name: word };
    }
    if (word === 'let' || word === 'var')
        return parseBindingPattern(parser);
    if (parser.isInBindingPattern && !parser.at(source_tokens/* Char */["do"].Dot, 1) && !parser.touches(source_tokens/* Char */["do"].OpenParen, 1)) {
        const declared = (0,syntax/* plainReference */.yo)(word, parser.start(), parser);
        declared.binding = parser.declare(parser.takeName());
        return declared;
    }
    return parser.takeReference(undefined);
}
function parseBindingPattern(parser) {
    if (parser.isInBindingPattern)
        return syntax/* UNKNOWN */.HV;
    parser.position++;
    return parseDeclaredNames(parser);
}
/** Reads a pattern such as `(a, b)` or `.some(a)`, and declares its names with no values yet. */
function parseDeclaredNames(parser) {
    const wasInPattern = parser.isInBindingPattern;
    parser.isInBindingPattern = true;
    const pattern = operands_parseOperand(parser);
    parser.isInBindingPattern = wasInPattern;
    return pattern;
}
function parseCollection(parser) {
    const elements = [];
    let colons = 0;
    parser.inside(() => parser.repeat(() => {
        elements.push(expressions_parseExpression(parser));
        if (parser.take(source_tokens/* Char */["do"].Colon))
            colons++;
        else
            parser.take(source_tokens/* Char */["do"].Comma);
    }));
    return colons > 0 ? { kind: 'operation', operator: ':', operands: elements } : { kind: 'list', elements };
}
function parseString(parser) {
    const start = parser.start();
    const end = parser.end(parser.width() - 1);
    const segments = segmentsAt(parser.text, parser.tokens, parser.position);
    const parts = [segments[0] ?? ''];
    if (segments.length < 2)
        parser.skip();
    else
        parser.inside(() => {
            for (const segment of segments.slice(1))
                parts.push(operands_parseArguments(parser), segment);
        });
    return segments.length === 0 ? syntax/* UNKNOWN */.HV : { kind: 'string', file: parser.file, start, end, parts };
}
function operands_parseSuffix(parser, operand) {
    const kind = parser.kind();
    if (kind === source_tokens/* Char */["do"].Dot && !parser.touches(source_tokens/* Char */["do"].Dot, 1))
        return parseMember(parser, operand);
    if (kind === source_tokens/* Token */.ou.End || kind === source_tokens/* Char */["do"].Comma || parser.startsLine())
        return undefined;
    if (kind === source_tokens/* Char */["do"].OpenParen)
        return parseCall(parser, operand);
    if (kind === source_tokens/* Char */["do"].OpenBrace)
        return isTrailingClosure(parser) ? parseTrailingClosures(parser, operand) : undefined;
    if (kind === source_tokens/* Char */["do"].OpenBracket)
        return parser.unnamedCall(syntax/* SUBSCRIPT */.M0, parser.start(), operand, operands_parseArguments(parser));
    if (parser.gap() !== source_tokens/* Gap */.XQ.None)
        return undefined;
    if ((kind === source_tokens/* Char */["do"].Question || kind === source_tokens/* Char */["do"].Bang) && !parser.touches(source_tokens/* Char */["do"].Equals, 1)) {
        parser.position++;
        return operand;
    }
    if (operand.kind === 'reference' && skipGenerics(parser))
        return operand;
    const operator = parser.operator();
    const isPostfix = parser.gap(operator.length) !== source_tokens/* Gap */.XQ.None || AFTER_POSTFIX.includes(parser.kind(operator.length));
    if (operator === '' || operator.endsWith('=') || !isPostfix)
        return undefined;
    const start = parser.start();
    parser.position += operator.length;
    return parser.unnamedCall(operator, start, undefined, [{ label: undefined, value: operand }]);
}
function parseMember(parser, receiver) {
    parser.position++;
    if (parser.at(source_tokens/* Token */.ou.Number))
        return parser
            .takeName()
            .split('.')
            .map(Number)
            .reduce((whole, position) => partOf(whole, position), receiver);
    if (!parser.atName())
        return syntax/* UNKNOWN */.HV;
    const member = parser.takeReference(receiver);
    if (isLocal(receiver) && MUTATING_METHOD.test(member.name) && !member.name.includes('ing'))
        markMutated(receiver);
    return member;
}
function parseCall(parser, callee) {
    const list = operands_parseArguments(parser, closureArgumentOf(callee));
    if (callee.kind === 'closure' && list.length === 0)
        return callee.result;
    if (callee.kind !== 'reference' || callee.arguments)
        return syntax/* UNKNOWN */.HV;
    callee.arguments = list;
    // `keys.map(text(for:))` calls the named function with each element.
    const named = list.length === 1 && list[0]?.value.kind === 'reference' ? list[0].value.arguments : undefined;
    if (named?.length === 1 && named[0]?.value === syntax/* UNKNOWN */.HV)
        named[0].value = closureArgumentOf(callee);
    return callee;
}
/** What a method such as `map` hands to its closure. */
function closureArgumentOf(call) {
    if (call.kind !== 'reference')
        return syntax/* UNKNOWN */.HV;
    const listed = ITERATING_VIEWS.has(call.name) ? call.arguments?.[0]?.value : undefined;
    const sequence = ITERATING_METHODS.has(call.name) ? call.receiver : listed;
    return sequence ? { kind: 'element', sequence } : syntax/* UNKNOWN */.HV;
}
function isTrailingClosure(parser) {
    if (parser.word(1) === 'willSet' || parser.word(1) === 'didSet')
        return false;
    if (!parser.isInCondition)
        return true;
    const after = parser.width();
    if (parser.at(source_tokens/* Char */["do"].Comma, after))
        return true;
    return !parser.startsLine(after) && (parser.at(source_tokens/* Char */["do"].OpenBrace, after) || parser.at(source_tokens/* Char */["do"].Dot, after));
}
function parseTrailingClosures(parser, callee) {
    const call = callee.kind === 'reference' ? callee : undefined;
    const { guard } = parser;
    if (call?.name === 'Preview' && parser.text[call.start - 1] === '#')
        parser.assume(syntax/* PREVIEW */.$y, false);
    const closure = parseClosure(parser, closureArgumentOf(callee));
    parser.guard = guard;
    let count = 1;
    for (; parser.atName() &&
        parser.word() !== 'default' &&
        parser.at(source_tokens/* Char */["do"].Colon, 1) &&
        parser.at(source_tokens/* Char */["do"].OpenBrace, 2); count++) {
        parser.position += 2;
        parseClosure(parser, syntax/* UNKNOWN */.HV);
    }
    if (!call)
        return syntax/* UNKNOWN */.HV;
    call.arguments ??= [];
    call.trailingClosures += count;
    call.firstClosure ??= closure;
    return call;
}

;// CONCATENATED MODULE: ./build/source/swift/expressions.js





function expressions_parseExpression(parser) {
    // Past the limit, the caller steps on and starts anew: structure is lost, but no call is.
    if (parser.depth >= MAX_EXPRESSION_DEPTH)
        return syntax/* UNKNOWN */.HV;
    parser.depth++;
    let expression = expressions_parseUnary(parser);
    let operator = parser.operator();
    if (operator !== '') {
        expression = parseSequence(parser, expression);
        operator = parser.operator();
    }
    if (operator === '?')
        expression = parseTernary(parser, expression, expressions_parseExpression);
    else if (isAssignment(operator) && !parser.isInCondition) {
        parser.position += operator.length;
        expression = operators_assign(parser, expression, operator, expressions_parseExpression(parser));
    }
    parser.depth--;
    return expression;
}
function parseSequence(parser, first) {
    const operands = [first];
    const operators = [];
    for (let operator; (operator = expressions_binaryOperator(parser));) {
        parser.position += operator.length;
        operators.push(operator);
        operands.push(expressions_parseUnary(parser));
    }
    return fold(operands, operators);
}
function expressions_binaryOperator(parser) {
    const operator = parser.operator();
    if (operator === '' || operator === '?' || isAssignment(operator))
        return undefined;
    const isPrefixOfNext = parser.gap() !== source_tokens/* Gap */.XQ.None && parser.gap(operator.length) === source_tokens/* Gap */.XQ.None;
    return isPrefixOfNext ? undefined : operator;
}
function expressions_parseUnary(parser) {
    while (isPrefixWord(parser)) {
        parser.position++;
        parser.takeOptionalMark();
    }
    const operator = parser.operator();
    const start = parser.start();
    parser.position += operator.length;
    let operand = operands_parseOperand(parser);
    if (operator === '&')
        markMutated(operand);
    else if (operator === '!')
        operand = { kind: 'operation', operator, operands: [operand] };
    else if (operator !== '')
        operand = parser.unnamedCall(operator, start, undefined, [{ label: undefined, value: operand }]);
    for (let word; (word = parser.word()) === 'as' || word === 'is';) {
        parser.position++;
        parser.takeOptionalMark();
        const type = parseType(parser);
        if (word === 'as')
            parser.annotate(type, [{ value: operand }]);
        operand =
            word === 'as' && type !== undefined
                ? { kind: 'cast', value: operand, type, file: parser.file, owner: parser.owner }
                : syntax/* UNKNOWN */.HV;
    }
    return operand;
}
function isPrefixWord(parser) {
    const word = parser.word();
    if (word === 'try' || word === 'await')
        return true;
    if (word !== 'consume' && word !== 'copy' && word !== 'unsafe')
        return false;
    return parser.atName(1) && !parser.startsLine(1) && !['as', 'is', 'else', 'in'].includes(parser.word(1));
}

;// CONCATENATED MODULE: ./build/source/swift/statements.js







/** The value of a block that ends by leaving, so that the code after it runs only when the block did not. */
const EXIT = { kind: 'choice', options: [] };
const NIL = { kind: 'atom', name: 'nil' };
/** Parses the statements of a function or closure, and returns what it returns. */
function statements_parseResult(parser) {
    const outerReturns = parser.returns;
    parser.returns = [];
    const value = statements_parseStatements(parser);
    const options = parser.returns;
    parser.returns = outerReturns;
    return options.length > 0 ? { kind: 'choice', options } : value;
}
/** Parses up to the end of the brackets, or to the next case of a `switch`. Returns its only statement's value. */
function statements_parseStatements(parser, isCase = false) {
    let last = syntax/* UNKNOWN */.HV;
    let count = 0;
    while (parser.hasMore() && !(isCase && atCaseLabel(parser))) {
        const before = parser.position;
        const value = statements_parseStatement(parser);
        if (parser.position === before)
            parser.position++;
        else {
            last = value;
            count++;
        }
    }
    return count === 1 || last === EXIT ? last : syntax/* UNKNOWN */.HV;
}
function statements_parseIf(parser) {
    const outer = parser.guard;
    const options = [];
    let afterwards = outer;
    let hasAlwaysExited = true;
    do {
        const hasCondition = parser.takeWord('if');
        const { condition, block } = parser.scoped(() => {
            const tested = hasCondition ? parseConditions(parser) : syntax/* UNKNOWN */.HV;
            if (hasCondition)
                parser.assume(tested, false);
            const body = parseBlock(parser);
            options.push({ value: body, guard: parser.guard });
            return { condition: tested, block: body };
        });
        if (!hasCondition)
            break;
        parser.assume(condition, true);
        hasAlwaysExited &&= block === EXIT;
        if (hasAlwaysExited)
            afterwards = parser.guard;
    } while (parser.takeWord('else'));
    parser.guard = afterwards;
    return { kind: 'choice', options };
}
function parseSwitch(parser) {
    parser.position++;
    const subject = parseHead(parser);
    const options = [];
    const covered = [];
    const parseCase = () => {
        if (parser.take(source_tokens/* Char */["do"].At))
            parser.position++;
        if (parser.takeWord('default'))
            parser.assume(matching(subject, [...covered]), true);
        else if (parser.takeWord('case')) {
            const { patterns, isFiltered } = parseCasePatterns(parser);
            parser.assume(matching(subject, patterns), false);
            for (const pattern of patterns)
                bindPattern(parser, pattern, subject);
            if (!isFiltered)
                covered.push(...patterns);
        }
        parser.take(source_tokens/* Char */["do"].Colon);
        options.push({ guard: parser.guard, value: statements_parseStatements(parser, true) });
    };
    if (parser.at(source_tokens/* Char */["do"].OpenBrace))
        parser.inside(() => parser.repeat(() => parser.scoped(parseCase)));
    return { kind: 'choice', options };
}
function statements_parseStatement(parser) {
    if (parseDeclaration(parser))
        return syntax/* UNKNOWN */.HV;
    const word = parser.word();
    switch (word) {
        case 'if':
            return statements_parseIf(parser);
        case 'switch':
            return parseSwitch(parser);
        case 'return':
        case 'throw':
        case 'break':
        case 'continue':
            return parseExit(parser, word);
        case 'guard':
            parseGuard(parser);
            return syntax/* UNKNOWN */.HV;
        case 'for':
        case 'while':
        case 'repeat':
        case 'catch':
        case 'do':
        case 'defer':
            parser.scoped(() => parseHeadedBlock(parser, word));
            return syntax/* UNKNOWN */.HV;
        default:
            return expressions_parseExpression(parser);
    }
}
function parseExit(parser, word) {
    parser.position++;
    if (word !== 'return' && word !== 'throw')
        return EXIT;
    const value = expressions_parseExpression(parser);
    if (word === 'return')
        parser.returns.push({ value, guard: parser.guard });
    return EXIT;
}
function parseGuard(parser) {
    parser.position++;
    const outerScope = parser.scope;
    const continuing = { bindings: undefined, outer: outerScope };
    parser.scope = continuing;
    const condition = parseConditions(parser);
    // Only here does a closure that ends the conditions not look like a body.
    while (parser.at(source_tokens/* Char */["do"].OpenBrace))
        parseBlock(parser);
    parser.scope = outerScope;
    parser.scoped(() => {
        parser.assume(condition, true);
        if (parser.takeWord('else'))
            parseBlock(parser);
    });
    if (outerScope)
        parser.scope = continuing;
    parser.assume(condition, false);
}
function parseHeadedBlock(parser, word) {
    parser.position++;
    if (word === 'for')
        parseLoopHead(parser);
    else if (word === 'catch')
        parser.declare('error');
    if (word === 'while' || (word === 'catch' && !parser.at(source_tokens/* Char */["do"].OpenBrace)))
        parseConditions(parser);
    parser.assume(syntax/* UNKNOWN */.HV, false);
    parseBlock(parser);
}
function parseLoopHead(parser) {
    while (['try', 'await', 'var'].includes(parser.word()))
        parser.position++;
    const name = parser.atName() && parser.word(1) === 'in' ? parser.takeName() : undefined;
    let pattern = syntax/* UNKNOWN */.HV;
    if (parser.takeWord('case'))
        pattern = parseHead(parser);
    else if (name === undefined)
        pattern = parseDeclaredNames(parser);
    if (parser.take(source_tokens/* Char */["do"].Colon))
        parseType(parser);
    parser.takeWord('in');
    const sequence = parseHead(parser);
    const isFiltered = parser.takeWord('where');
    if (name !== undefined)
        parser.declare(name, isFiltered ? syntax/* UNKNOWN */.HV : { kind: 'element', sequence });
    bindPattern(parser, pattern, { kind: 'element', sequence });
    if (isFiltered)
        parseHead(parser);
}
function parseBlock(parser) {
    if (!parser.at(source_tokens/* Char */["do"].OpenBrace))
        return syntax/* UNKNOWN */.HV;
    return parser.inside(() => parser.scoped(() => statements_parseStatements(parser)));
}
/** An expression that a body follows. */
function parseHead(parser) {
    const wasInCondition = parser.isInCondition;
    parser.isInCondition = true;
    const expression = parser.at(source_tokens/* Char */["do"].OpenBrace) && !parser.at(source_tokens/* Char */["do"].OpenParen, parser.width())
        ? syntax/* UNKNOWN */.HV
        : expressions_parseExpression(parser);
    parser.isInCondition = wasInCondition;
    return expression;
}
function parseConditions(parser) {
    const operands = [];
    do
        operands.push(parseCondition(parser));
    while (parser.take(source_tokens/* Char */["do"].Comma) || parser.takeWord('where'));
    return operands.length === 1 && operands[0] ? operands[0] : { kind: 'operation', operator: '&&', operands };
}
function parseCondition(parser) {
    const isCase = parser.takeWord('case');
    if (!isCase && (parser.word() === 'let' || parser.word() === 'var') && parser.atName(1))
        return parseUnwrapping(parser);
    const pattern = parseHead(parser);
    if (!parser.take(source_tokens/* Char */["do"].Equals))
        return pattern;
    const subject = parseHead(parser);
    bindPattern(parser, pattern, subject);
    return isCase ? matching(subject, [pattern]) : syntax/* UNKNOWN */.HV;
}
function parseUnwrapping(parser) {
    parser.position++;
    const hasValue = parser.at(source_tokens/* Char */["do"].Equals, 1) || parser.at(source_tokens/* Char */["do"].Colon, 1);
    const name = parser.spelling();
    let value = hasValue ? syntax/* UNKNOWN */.HV : parser.takeReference(undefined);
    if (hasValue)
        parser.position++;
    const type = parser.take(source_tokens/* Char */["do"].Colon) ? parseType(parser) : undefined;
    if (parser.take(source_tokens/* Char */["do"].Equals))
        value = parseHead(parser);
    parser.declare(name, value, type);
    return { kind: 'operation', operator: '!=', operands: [value, NIL] };
}
function parseCasePatterns(parser) {
    const patterns = [];
    let isFiltered = false;
    do {
        patterns.push(parseHead(parser));
        if (parser.takeWord('where')) {
            isFiltered = true;
            expressions_parseExpression(parser);
        }
    } while (parser.take(source_tokens/* Char */["do"].Comma));
    return { patterns, isFiltered };
}
function atCaseLabel(parser) {
    if (parser.at(source_tokens/* Char */["do"].At))
        return parser.word(1) === 'unknown';
    return parser.at(source_tokens/* Token */.ou.Name) && (parser.word() === 'case' || parser.word() === 'default');
}
function matching(subject, patterns) {
    return { kind: 'operation', operator: '~=', operands: [subject, ...patterns] };
}

;// CONCATENATED MODULE: ./build/source/swift/bodies.js



const ACCESSOR_WORDS = new Set([
    'get',
    'set',
    'willSet',
    'didSet',
    '_read',
    '_modify',
    'mutating',
    'nonmutating',
]);
function takeBody(parser, declaration) {
    const mayHaveAccessors = declaration.kind === 'property' || declaration.keyword === 'subscript';
    return parser.defer(declaration, (inner) => mayHaveAccessors && atAccessor(inner) ? parseAccessors(inner) : statements_parseResult(inner));
}
function atAccessor(parser) {
    const ahead = parser.at(source_tokens/* Char */["do"].At) ? 2 : 0;
    if (!ACCESSOR_WORDS.has(parser.word(ahead)))
        return false;
    return (!parser.at(source_tokens/* Char */["do"].OpenParen, ahead + 1) || parser.at(source_tokens/* Char */["do"].OpenBrace, ahead + 1 + parser.width(ahead + 1)));
}
/** Returns the getter's result. */
function parseAccessors(parser) {
    let result = syntax/* UNKNOWN */.HV;
    let names = [];
    parser.repeat(() => {
        if (parser.atName())
            names.push(parser.takeName());
        if (!parser.at(source_tokens/* Char */["do"].OpenBrace))
            return;
        const value = parser.scoped(() => {
            if (!names.includes('get'))
                for (const name of [...names, 'newValue', 'oldValue'])
                    parser.declare(name);
            return parser.inside(() => statements_parseResult(parser));
        });
        if (names.includes('get'))
            result = value;
        names = [];
    });
    return result;
}

;// CONCATENATED MODULE: ./build/source/swift/declarations.js








const TYPE_KEYWORDS = new Set(['struct', 'class', 'enum', 'protocol', 'actor', 'extension']);
const FUNCTION_KEYWORDS = new Set(['func', 'init', 'deinit', 'subscript']);
const MODIFIERS = new Set(('public private fileprivate internal open package static class final override required convenience lazy weak ' +
    'unowned mutating nonmutating dynamic optional indirect nonisolated distributed prefix postfix infix async ' +
    'consuming borrowing').split(' '));
const FIRST_WORDS = new Set([
    ...MODIFIERS,
    ...TYPE_KEYWORDS,
    ...FUNCTION_KEYWORDS,
    ...['let', 'var', 'typealias', 'associatedtype', 'case', 'import', 'macro'],
]);
/** Parses a declaration with its attributes and modifiers. Returns false, and stays put, at anything else. */
function parseDeclaration(parser) {
    if (parser.at(source_tokens/* Char */["do"].At))
        return parseAttribute(parser);
    if (!FIRST_WORDS.has(parser.word()))
        return false;
    const start = parser.position;
    const modifiers = parseModifiers(parser);
    const keyword = parser.word();
    const isMember = !parser.scope || parser.owner?.kind === 'type';
    if (keyword === 'let' || keyword === 'var')
        parseVariables(parser, modifiers, isMember);
    else if (FUNCTION_KEYWORDS.has(keyword) && (isMember || keyword === 'func'))
        parseFunction(parser, modifiers);
    else if (TYPE_KEYWORDS.has(keyword) && parser.atName(1) && !parser.startsLine(1))
        parseTypeDeclaration(parser, modifiers);
    else if (keyword === 'typealias' || keyword === 'associatedtype')
        parseAlias(parser, modifiers);
    else if (keyword === 'case' && parser.owner?.keyword === 'enum')
        parseCases(parser);
    else if (keyword === 'import')
        skipImport(parser);
    else if (keyword === 'macro' && parser.atName(1) && parser.at(source_tokens/* Char */["do"].OpenParen, 2) && !parser.startsLine(1))
        skipLine(parser);
    else if (keyword === 'operator' && modifiers.length > 0)
        skipLine(parser);
    else
        parser.position = start;
    return parser.position > start;
}
/** An attribute with arguments may be a property wrapper's initializer. */
function parseAttribute(parser) {
    parser.position++;
    if (!parser.atName())
        return true;
    const attribute = parser.takeReference(undefined);
    if (!parser.scope)
        parser.attributes.push(`@${attribute.name}`);
    if (parser.touches(source_tokens/* Char */["do"].Less))
        skipGenerics(parser);
    if (parser.touches(source_tokens/* Char */["do"].OpenParen))
        attribute.arguments = operands_parseArguments(parser);
    return true;
}
function parseModifiers(parser) {
    const modifiers = [];
    for (let word; MODIFIERS.has((word = parser.word()));) {
        if (word === 'class' && !startsMember(parser.word(1)))
            break;
        parser.position++;
        // `private(set)` does not hide the value.
        if (parser.touches(source_tokens/* Char */["do"].OpenParen))
            parser.skip();
        else
            modifiers.push(word === 'class' ? 'static' : word === 'fileprivate' ? 'private' : word);
    }
    return modifiers;
}
function startsMember(word) {
    return MODIFIERS.has(word) || FUNCTION_KEYWORDS.has(word) || word === 'var' || word === 'let';
}
/** Declares the name at the cursor, as a member of the type being read or as a local. */
function declare(parser, kind, keyword, modifiers) {
    const start = parser.start();
    let name = parser.operator();
    if (name !== '')
        parser.position += name.length;
    else
        name = parser.takeName();
    while (kind === 'extension' && parser.at(source_tokens/* Char */["do"].Dot) && parser.atName(1)) {
        parser.position++;
        name += `.${parser.takeName()}`;
    }
    return parser.declareNamed(name, start, kind, keyword, parser.attributes.splice(0).concat(modifiers));
}
function ownedBy(parser, declaration, parse) {
    const { owner } = parser;
    parser.owner = declaration;
    parse();
    parser.owner = owner;
}
function parseTypeDeclaration(parser, modifiers) {
    const keyword = parser.takeName();
    const declaration = declare(parser, keyword === 'extension' ? 'extension' : 'type', keyword, modifiers);
    skipGenerics(parser);
    while (parser.take(source_tokens/* Char */["do"].Colon) || parser.take(source_tokens/* Char */["do"].Comma)) {
        const supertype = parseType(parser);
        if (supertype !== undefined)
            declaration.supertypes.push(supertype);
    }
    skipWhereClause(parser);
    if (parser.at(source_tokens/* Char */["do"].OpenBrace))
        ownedBy(parser, declaration, () => parser.inside(() => statements_parseStatements(parser)));
}
function skipWhereClause(parser) {
    if (!parser.takeWord('where'))
        return;
    do {
        parseType(parser);
        while (parser.take(source_tokens/* Char */["do"].Colon) || parser.take(source_tokens/* Char */["do"].Equals))
            ;
        parseType(parser);
    } while (parser.take(source_tokens/* Char */["do"].Comma));
}
function parseFunction(parser, modifiers) {
    const keyword = parser.word();
    if (keyword === 'func')
        parser.position++;
    const declaration = declare(parser, 'function', keyword, modifiers);
    parser.takeOptionalMark();
    skipGenerics(parser);
    if (parser.at(source_tokens/* Char */["do"].OpenParen)) {
        ownedBy(parser, declaration, () => parser.inside(() => parser.repeat(() => declarations_parseParameter(parser, declaration))));
    }
    skipEffects(parser);
    if (takeArrow(parser))
        parseDeclaredType(parser, declaration);
    skipWhereClause(parser);
    if (parser.at(source_tokens/* Char */["do"].OpenBrace))
        declaration.body = takeBody(parser, declaration);
}
function declarations_parseParameter(parser, owner) {
    if (parser.at(source_tokens/* Char */["do"].At))
        parseAttribute(parser);
    // A case's value may be a type alone.
    const isBare = owner.kind === 'case' && !parser.at(source_tokens/* Char */["do"].Colon, 1) && !parser.at(source_tokens/* Char */["do"].Colon, 2);
    if (!isBare && !parser.atName())
        return;
    const first = isBare ? '_' : parser.takeName();
    const second = !isBare && parser.atName() ? parser.takeName() : undefined;
    const name = second ?? first;
    const hasLabel = first !== '_' && (owner.name === syntax/* SUBSCRIPT */.M0 ? second !== undefined : !(0,syntax/* isOperatorName */.YC)(owner.name));
    const type = isBare || parser.take(source_tokens/* Char */["do"].Colon) ? parseType(parser) : undefined;
    const isVariadic = parser.operator().startsWith('...');
    if (isVariadic)
        parser.position += 3;
    const defaultValue = parser.take(source_tokens/* Char */["do"].Equals) ? expressions_parseExpression(parser) : undefined;
    const parameter = {
        kind: 'parameter',
        name,
        label: hasLabel ? first : undefined,
        type,
        isVariadic,
        defaultValue,
        owner,
    };
    owner.parameters.push(parameter);
    while (parser.hasMore() && !parser.take(source_tokens/* Char */["do"].Comma))
        parser.skip();
}
function parseDeclaredType(parser, declaration) {
    declaration.type = parseType(parser);
    declaration.isOptional = parser.at(source_tokens/* Char */["do"].Question, -1) || parser.at(source_tokens/* Char */["do"].Bang, -1);
}
function parseVariables(parser, modifiers, isMember) {
    const keyword = parser.takeName();
    do {
        if (!parser.atName()) {
            const pattern = parseDeclaredNames(parser);
            if (parser.take(source_tokens/* Char */["do"].Colon))
                parseType(parser);
            if (parser.take(source_tokens/* Char */["do"].Equals))
                bindPattern(parser, pattern, expressions_parseExpression(parser));
        }
        else if (isMember)
            parseProperty(parser, declare(parser, 'property', keyword, modifiers));
        else
            parseLocal(parser);
    } while (parser.take(source_tokens/* Char */["do"].Comma));
}
function parseProperty(parser, declaration) {
    if (parser.take(source_tokens/* Char */["do"].Colon))
        parseDeclaredType(parser, declaration);
    if (parser.take(source_tokens/* Char */["do"].Equals))
        ownedBy(parser, declaration, () => (declaration.value = expressions_parseExpression(parser)));
    if (!parser.at(source_tokens/* Char */["do"].OpenBrace))
        return;
    const isStored = declaration.value !== undefined || /^(willSet|didSet)$/.test(parser.word(1));
    const body = takeBody(parser, declaration);
    if (!isStored && declaration.parent?.keyword !== 'protocol')
        declaration.body = body;
}
function parseLocal(parser) {
    const name = parser.takeName();
    const type = parser.take(source_tokens/* Char */["do"].Colon) ? parseType(parser) : undefined;
    const value = parser.take(source_tokens/* Char */["do"].Equals) ? expressions_parseExpression(parser) : undefined;
    const local = parser.declareVariable(name, value, type);
    parser.annotate(type, local.assignments);
    if (!value && parser.at(source_tokens/* Char */["do"].OpenBrace) && !parser.startsLine())
        local.assignments.push({ value: syntax/* UNKNOWN */.HV, guard: parser.guard, offset: parser.start() });
}
function parseAlias(parser, modifiers) {
    const declaration = declare(parser, 'alias', parser.takeName(), modifiers);
    skipGenerics(parser);
    if (parser.take(source_tokens/* Char */["do"].Colon) || parser.take(source_tokens/* Char */["do"].Equals))
        declaration.type = parseType(parser);
}
function parseCases(parser) {
    parser.position++;
    do {
        const declaration = declare(parser, 'case', 'case', ['static']);
        if (parser.at(source_tokens/* Char */["do"].OpenParen))
            parser.inside(() => parser.repeat(() => declarations_parseParameter(parser, declaration)));
        if (parser.take(source_tokens/* Char */["do"].Equals))
            declaration.value = expressions_parseExpression(parser);
    } while (parser.take(source_tokens/* Char */["do"].Comma));
}
function skipLine(parser) {
    do
        parser.skip();
    while (parser.hasMore() && !parser.startsLine());
}
function skipImport(parser) {
    parser.position++;
    if (parser.at(source_tokens/* Token */.ou.Name, 1) && !parser.startsLine(1))
        parser.position++;
    if (parser.atName())
        parser.position++;
    while (parser.touches(source_tokens/* Char */["do"].Dot))
        parser.position += 2;
}

;// CONCATENATED MODULE: ./build/source/swift/outline.js



const ROLES = new Map();
for (const [role, words] of [
    ['modifier', MODIFIERS],
    ['type', TYPE_KEYWORDS],
    ['own-name', FUNCTION_KEYWORDS],
    ['name', ['func', 'typealias', 'associatedtype']],
    ['names', ['let', 'var', 'case']],
    ['import', ['import']],
]) {
    for (const word of words)
        ROLES.set((0,syntax/* hashOfName */.V9)(word), role);
}
/** Cuts a file before each declaration outside function bodies, by its tokens alone. */
function sectionsOf(tokens) {
    const sections = [];
    skim(tokens, 0, tokens.count, undefined, sections);
    return sections;
}
function skim(tokens, from, limit, parent, sections) {
    const { kinds, gaps, partners } = tokens;
    let section;
    let role;
    /** Where the attributes and modifiers before the token start, if nothing else stands there. */
    let prefix;
    for (let token = from; token < limit; token = (partners[token] ?? token) + 1) {
        const kind = kinds[token];
        const before = token > 0 ? kinds[token - 1] : source_tokens/* Token */.ou.End;
        if (token === from || gaps[token] === source_tokens/* Gap */.XQ.Line || before === source_tokens/* Char */["do"].Semicolon || before === source_tokens/* Char */["do"].CloseBrace)
            prefix ??= token;
        const mayDeclare = prefix !== undefined && kind === source_tokens/* Token */.ou.Name && before !== source_tokens/* Char */["do"].At && before !== source_tokens/* Char */["do"].Dot;
        const found = mayDeclare ? roleAt(tokens, token) : undefined;
        const declares = found !== undefined && found !== 'modifier';
        if (declares || !section) {
            const first = declares ? (prefix ?? token) : token;
            const imported = found === 'import' ? moduleAfter(tokens, token) : undefined;
            const names = declares && found !== 'import'
                ? [found === 'own-name' ? token : lastOfDottedName(tokens, token + 1)]
                : [];
            if (section)
                section.end = first;
            section = { first, end: limit, parent, names, imported, bodies: undefined };
            sections.push(section);
            role = declares ? found : undefined;
        }
        else if (role === 'names' && kind === source_tokens/* Char */["do"].Comma)
            section.names?.push(token + 1);
        else if (role === 'type' && kind === source_tokens/* Char */["do"].OpenBrace) {
            section.end = token;
            skim(tokens, token + 1, Math.min(partners[token] ?? limit, limit), section, sections);
            section = role = undefined;
        }
        if (prefix !== undefined && found !== 'modifier' && !isPartOfAttribute(tokens, token, prefix))
            prefix = undefined;
    }
}
function roleAt({ kinds, hashes }, token) {
    const role = ROLES.get(hashes[token] ?? 0);
    if (role !== 'type')
        return role;
    // As in `class func`.
    return hashes[token + 1]
        ? ROLES.has(hashes[token + 1] ?? 0) && kinds[token + 1] === source_tokens/* Token */.ou.Name
            ? 'modifier'
            : role
        : undefined;
}
/** An at sign, and all that touches it or a modifier. */
function isPartOfAttribute({ kinds, gaps }, token, prefix) {
    return kinds[token] === source_tokens/* Char */["do"].At || (prefix < token && gaps[token] === source_tokens/* Gap */.XQ.None);
}
/** As in `import UIKit` and `import struct UIKit.UIEdgeInsets`. */
function moduleAfter({ kinds, gaps }, keyword) {
    return keyword + (kinds[keyword + 2] === source_tokens/* Token */.ou.Name && gaps[keyword + 2] !== source_tokens/* Gap */.XQ.Line ? 2 : 1);
}
function lastOfDottedName({ kinds, hashes }, first) {
    let token = first;
    while (kinds[token + 1] === source_tokens/* Char */["do"].Dot && hashes[token + 2])
        token += 2;
    return token;
}

;// CONCATENATED MODULE: ./build/source/swift/dialect.js




const SWIFT = {
    language: 'swift',
    lex: lexer_lex,
    sectionsOf: sectionsOf,
    parseSection: statements_parseStatements,
    segmentsAt: segmentsAt,
};

// EXTERNAL MODULE: ./build/tree/decode.js + 1 modules
var decode = __nccwpck_require__(6006);
// EXTERNAL MODULE: ./build/tree/tree.js
var tree_tree = __nccwpck_require__(2581);
// EXTERNAL MODULE: ./build/project/assets/collect.js
var collect = __nccwpck_require__(4296);
// EXTERNAL MODULE: ./build/project/tables/table-facts.js
var table_facts = __nccwpck_require__(1936);
;// CONCATENATED MODULE: ./build/project/file-facts.js













const EXTENSIONS = {
    source: 'swift m mm h pch',
    table: 'strings stringsdict',
    catalog: 'xcstrings',
    project: 'pbxproj',
    interface: 'storyboard xib',
    data: 'plist xcconfig xcproj intentdefinition json yml yaml xml csv html css js sks apns applescript c cc cpp',
};
const KINDS = new Map(Object.entries(EXTENSIONS).flatMap(([kind, list]) => list.split(' ').map((each) => [each, kind])));
const MAX_SOURCE_MEGABYTES = 16;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
const GIT_CRYPT = '\0GITCRYPT\0';
const NOTHING = { comments: [], faults: [] };
function kindOf(path) {
    if (path.includes('.xcassets/'))
        return (0,collect/* isGroupContents */._5)(path) ? 'asset-group' : undefined;
    if (path.endsWith('.pbxproj') && !path.includes('.xcodeproj/'))
        return undefined;
    return KINDS.get(path.slice(path.lastIndexOf('.') + 1));
}
function isTable(path) {
    const kind = kindOf(path);
    return kind === 'table' || kind === 'catalog';
}
function isSourceOrTable(path) {
    return kindOf(path) === 'source' || isTable(path);
}
async function readFacts(tree, path, scratch) {
    const kind = kindOf(path);
    let bytes;
    try {
        bytes = tree.read(path, scratch);
        (0,tree_tree/* assertReadableSize */.S7)(bytes.length, kind === 'source' ? MAX_SOURCE_MEGABYTES : undefined);
    }
    catch (error) {
        return unread(path, `The file cannot be read: ${(0,tree_tree/* causeOf */.rl)(error)}.`);
    }
    if (kind === 'table' && (0,plist_table/* isBinaryPlist */.gT)(bytes))
        return { path, text: '', ...(0,table_facts/* tableContent */.YX)(path, await (0,plist_table/* readBinaryTable */.c9)(bytes), false) };
    if (bytes.toString('latin1', 0, GIT_CRYPT.length) === GIT_CRYPT)
        return unread(path, 'The file is encrypted with git-crypt, so it is not checked. Unlock it, or list it in exclude.');
    // Clang's compiled headers have the extension of their source.
    if (path.endsWith('.pch') && bytes.toString('latin1', 0, 4) === 'CPCH')
        return { path, text: '', ...NOTHING };
    if (kind === 'data' && (0,plist_table/* isBinaryPlist */.gT)(bytes))
        return { path, text: bytes.toString('latin1'), ...NOTHING };
    const { text, encoding, firstLegacyOffset } = await (0,decode/* decode */.D)(bytes, (0,table_facts/* languageOf */.eX)(path));
    if (text.startsWith(LFS_POINTER))
        return unread(path, 'This is a Git LFS pointer and not the file. Check out with LFS turned on.');
    const facts = { path, text, ...(await contentOf(path, text, firstLegacyOffset !== undefined)) };
    // Old headers have a legacy © in their first comment, which no user sees.
    return firstLegacyOffset === undefined ||
        kind === 'data' ||
        (facts.source?.language === 'objc' && !hasLegacyLiteral(facts.source))
        ? facts
        : { ...facts, legacyEncoding: { name: encoding, offset: firstLegacyOffset } };
}
/** The facts of a file or folder that could not be read. A table that it would have held stays in doubt. */
function unread(path, cause) {
    const content = (0,table_content/* unreadableContent */.jk)(cause);
    if (isTable(path))
        return { path, text: '', ...(0,table_facts/* tableContent */.YX)(path, content, false) };
    // Nothing in a data file is checked, so no fault can hide in it.
    return { path, text: '', comments: [], faults: [{ offset: 0, cause, isHarmless: kindOf(path) === 'data' }] };
}
function hasLegacyLiteral(source) {
    return source.glance.literals().some(({ segments }) => !segments.every(ascii/* isAscii */.E));
}
function conflictIn(text, isLive) {
    const markers = text.includes('<<<<<<< ') ? Array.from(text.matchAll(/^<{7} /gm), ({ index }) => index) : [];
    const offset = markers.find(isLive);
    return offset === undefined
        ? undefined
        : { offset, cause: 'A merge conflict is unresolved, so the build fails.' };
}
async function contentOf(path, text, hasLegacyEncoding) {
    switch (kindOf(path)) {
        case 'source': {
            const source = new LazyFile(path, text, path.endsWith('.swift') ? SWIFT : OBJECTIVE_C);
            const fault = conflictIn(text, (offset) => source.glance.isCode(offset)) ?? source.fault;
            return { source, comments: source.comments, faults: fault ? [fault] : [] };
        }
        case 'interface': {
            const fault = conflictIn(text, () => true) ?? (0,interface_file/* interfaceFault */.OE)(text);
            return { comments: [], faults: fault ? [fault] : [] };
        }
        case 'project': {
            const { project, fault } = readXcodeProject(text);
            return { xcodeProject: project, comments: [], faults: fault ? [fault] : [] };
        }
        case 'asset-group': {
            const { fault } = await (0,json/* readJson */.V)(text);
            // Read from the text, so that a broken file renames no asset.
            const providesNamespace = /"provides-namespace"\s*:\s*true/.test(text);
            return { providesNamespace, comments: [], faults: fault ? [fault] : [] };
        }
        case 'catalog':
            return (0,table_facts/* catalogContent */.JE)(path, text, hasLegacyEncoding);
        case 'table':
            return (0,table_facts/* tableContent */.YX)(path, await (0,plist_table/* readTextTable */.KJ)(text), hasLegacyEncoding);
        default:
            return NOTHING;
    }
}


/***/ }),

/***/ 4171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ callOf),
/* harmony export */   I: () => (/* binding */ attemptsAt)
/* harmony export */ });
/** The outermost call, which the key is given to. */
function callOf({ hops, lookupCall }) {
    return hops.at(-1)?.call ?? lookupCall;
}
function attemptsAt(call, keys, given) {
    return keys.map((key) => ({
        lookupCall: call,
        claim: given.claim ?? 'understood',
        hops: [],
        key,
        tables: given.tables ?? [],
        bundles: given.bundles ?? [],
        defaults: given.defaults ?? [],
        isProbe: given.isProbe ?? false,
        isConditional: false,
        isImplicit: given.isImplicit ?? false,
        isLoose: given.isLoose ?? false,
        takesKeyType: given.takesKeyType ?? false,
        anchor: undefined,
        fillings: 0,
    }));
}


/***/ }),

/***/ 4877:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gp: () => (/* binding */ attemptsOfCall),
/* harmony export */   K7: () => (/* binding */ keyValues),
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   _E: () => (/* binding */ initializerCalls),
/* harmony export */   _q: () => (/* binding */ attemptsOfForm),
/* harmony export */   iH: () => (/* binding */ usesSwiftUI)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9229);
/* harmony import */ var _symbols_arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7660);
/* harmony import */ var _symbols_declarations_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5431);
/* harmony import */ var _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5662);
/* harmony import */ var _values_interpolation_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2679);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9624);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4171);







const SDK_MEMBERS = ['init', 'now', 'distantPast', 'distantFuture', 'zero', 'max', 'min', 'none', 'some'];
/** The attempts that the project makes by calling one form. */
function attemptsOfForm(form, evaluator) {
    return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .flatMap */ .qI)(callsOf(form, evaluator.resolver), (call) => attemptsOfCall(call, form, evaluator));
}
function attemptsOfCall(call, form, evaluator) {
    const { resolver } = evaluator;
    const textType = form.takesKeyType ? _values_interpolation_js__WEBPACK_IMPORTED_MODULE_3__/* .KEY_TYPE */ .PN : _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An;
    const key = argumentIn(call, form.key);
    if (!key || (form.needs && !(0,_symbols_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentLabelled */ .p)(call, ...form.needs)))
        return [];
    if (!form.isConfigured && typeof form.key === 'number' && call.arguments?.[form.key]?.label !== undefined)
        return [];
    if (form.labels && call.arguments?.some(({ label = '' }) => !form.labels?.includes(label)))
        return [];
    if (form.needsSwiftUI && !usesSwiftUI(call.file, resolver))
        return [];
    const meaning = form.isConfigured ? 'sdk' : meaningOf(call, resolver);
    if (meaning === 'own')
        return [];
    const valuesIn = (slot, type, otherwise = []) => {
        const argument = slot === undefined ? undefined : argumentIn(call, slot);
        return argument ? evaluator.valuesOf(argument, type) : otherwise;
    };
    const keys = (form.takesKeyType ?? form.takesSymbol)
        ? keyValues(key, textType, evaluator)
        : evaluator.valuesOf(key, _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An);
    return (0,_attempt_js__WEBPACK_IMPORTED_MODULE_6__/* .attemptsAt */ .I)(call, form.oftenTakesText && key.kind !== 'string' ? (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .probably */ .Kj)(keys) : keys, {
        claim: form.claim ?? 'understood',
        tables: form.fixedTable === undefined
            ? valuesIn(form.table, _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, form.readsAnyTable ? (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .hole */ .fk)() : [])
            : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .text */ .Qq)(form.fixedTable),
        bundles: valuesIn(form.bundle, _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__/* .BUNDLE */ .dI, form.claim ? (0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .hole */ .fk)() : []),
        defaults: valuesIn(form.defaultText, textType),
        isProbe: meaning === 'either',
        isImplicit: form.isImplicit === true,
        isLoose: form.isLoose === true,
        takesKeyType: form.takesKeyType === true,
    });
}
/** As `valuesOf`, where `.name` is one of Xcode's symbols unless the project's own extension declares it. */
function keyValues(key, type, evaluator) {
    if (key.kind === 'choice' &&
        type === _values_interpolation_js__WEBPACK_IMPORTED_MODULE_3__/* .KEY_TYPE */ .PN &&
        key.options.some(({ value }) => value.kind === 'reference' && value.isImplicitMember))
        return key.options.flatMap(({ value }) => keyValues(value, type, evaluator));
    if (key.kind !== 'reference' || !key.isImplicitMember || SDK_MEMBERS.includes(key.name))
        return evaluator.valuesOf(key, type);
    const { name, file, start } = key;
    const isDeclared = evaluator.resolver.index
        .declarationsNamed(name)
        .some(({ parent }) => parent?.kind === 'extension');
    return isDeclared
        ? evaluator.valuesOf(key, type)
        : [(0,_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .valueOf */ .RP)({ kind: 'accessor', name }, { file, start, end: start + name.length })];
}
/** An import may be hidden in another, but views are not. */
function usesSwiftUI(file, { index }) {
    return ['SwiftUI', 'WidgetKit', 'TipKit', 'View'].some((word) => index.filesMentioning(word).has(file));
}
/**
 * Whether a call means the SDK's function or one that the project declares under the same name.
 * A global one may belong to another module than the call, so then both stay possible.
 */
function meaningOf(call, resolver) {
    if (call.binding)
        return 'own';
    if (call.isImplicitMember)
        return 'sdk';
    const { declarations, isCertain } = resolver.targetsOf(call);
    const others = declarations.filter((each) => !(0,_symbols_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .enclosing */ .fD)(call.owner).includes(each) && !each.modifiers.includes('override'));
    if (others.length === 0 || !isCertain)
        return 'sdk';
    return others.some(({ parent, file }) => parent ?? file === call.file) ? 'own' : 'either';
}
/** The calls of a type's initializers that have this label, or of all of them. */
function initializerCalls(type, label, { index, inference }, test) {
    const callsNamed = (name) => test ? index.callsWhere(name, test) : index.callsTo(name, label);
    const named = callsNamed(type).filter(({ receiver, isImplicitMember }) => receiver ? inference.isModule(receiver) : !isImplicitMember);
    const spelledOut = (label === undefined ? index.qualifiedReferences(type, 'init') : callsNamed('init')).filter((call) => call.isImplicitMember ? type === _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An : (0,_symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__/* .lastName */ .UK)(inference.typeOf(call.receiver)?.name ?? '') === type);
    return [...named, ...spelledOut].filter((call) => call.arguments);
}
function callsOf({ name, key, isInitializer, needs }, resolver) {
    // Short names are everywhere. Only the code that also has the telling label is worth parsing.
    const labels = needs ?? [typeof key === 'string' && key !== 'self' ? key : undefined];
    if (isInitializer)
        return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .flatMap */ .qI)(labels, (label) => initializerCalls(name, label, resolver)));
    const [own = '', qualifier] = name.split('.').reverse();
    if (qualifier !== undefined)
        return resolver.index.qualifiedReferences(qualifier, own);
    return key === 'self'
        ? resolver.index.referencesTo(own)
        : (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .flatMap */ .qI)(labels, (label) => resolver.index.callsTo(own, label)));
}
function argumentIn(call, slot) {
    if (typeof slot === 'object')
        return slot.map((each) => argumentIn(call, each)).find(Boolean);
    if (slot === 'self')
        return call.receiver;
    return typeof slot === 'string' ? (0,_symbols_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentLabelled */ .p)(call, slot) : call.arguments?.[slot]?.value;
}


/***/ }),

/***/ 9371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ Formatters),
/* harmony export */   b: () => (/* binding */ agreed)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(9229);
/* harmony import */ var _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5901);
/* harmony import */ var _symbols_arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7660);
/* harmony import */ var _symbols_declarations_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5431);
/* harmony import */ var _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5662);
/* harmony import */ var _values_conditions_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8339);
/* harmony import */ var _values_interpolation_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2679);
/* harmony import */ var _values_locals_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6961);
/* harmony import */ var _values_mentions_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(8446);
/* harmony import */ var _symbols_callers_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(4864);
/* harmony import */ var _direct_calls_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(4877);











const FORMAT_METHODS = ['localizedStringWithFormat', 'appendingFormat', 'appendFormat'];
const FORMAT_SELECTORS = ['localizedString', 'string'];
const MAX_USES = 8;
/** Follows the first argument of each formatter back to the calls that it comes from. */
class Formatters {
    resolver;
    isWrapper;
    uses = new Map();
    constructor(resolver, isWrapper) {
        this.resolver = resolver;
        this.isWrapper = isWrapper;
        const { index } = resolver;
        const passesCode = (label) => (glance, token) => glance.mayPassCode(token, label);
        const queue = [
            ...[_symbols_type_table_js__WEBPACK_IMPORTED_MODULE_3__/* .STRING */ .An, 'NSString', 'NSMutableString'].flatMap((type) => (0,_direct_calls_js__WEBPACK_IMPORTED_MODULE_9__/* .initializerCalls */ ._E)(type, 'format', resolver, passesCode('format'))),
            ...FORMAT_METHODS.flatMap((name) => index.callsTo(name, undefined)),
            ...FORMAT_SELECTORS.flatMap((name) => index.callsWhere(name, passesCode(name === 'string' ? 'byAppendingFormat' : 'withFormat'))),
        ].map(useOf);
        for (const [text, use] of queue) {
            const known = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .cached */ .PO)(this.uses, text, () => []);
            if (known.length >= MAX_USES || known.some(({ values }) => values === use.values))
                continue;
            known.push(use);
            queue.push(...this.sourcesOf(text, use));
        }
    }
    /** Nothing when the text is not seen to be formatted. */
    formattingOf({ lookupCall, hops, key, defaults }) {
        const interpolated = hasSpecifier(key) ? key : defaults.find(hasSpecifier);
        if (interpolated)
            return {
                arguments: (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .flatMap */ .qI)(interpolated.pieces, (piece) => piece.kind === 'specifier' ? [kindOfSpecifier(piece.text)] : []),
            };
        const all = [];
        for (let depth = 0; depth <= hops.length; depth++) {
            this.uses.get(hops[depth - 1]?.call ?? lookupCall)?.forEach(({ values, isOptional }) => {
                all.push({ kinds: this.kindsOf(hops.slice(depth).reduce(passedFor, values)), isOptional });
            });
        }
        if (all.every(({ kinds, isOptional }) => isOptional && !kinds?.length))
            return undefined;
        // Where one branch formats with arguments that cannot be counted, the other's count proves nothing.
        const found = all.map(({ kinds }) => ({ arguments: kinds }));
        // A wrapper that is given no arguments leaves the formatting to its caller.
        const telling = found.filter((each) => each.arguments?.length !== 0);
        return telling.length > 0 ? telling.reduce(agreed) : found[0];
    }
    sourcesOf(text, use) {
        const same = (sources) => sources.map((source = _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV) => [source, use]);
        if (text.kind === 'choice')
            return same(text.options.map(({ value }) => value));
        if (text.kind === 'cast')
            return same([text.value]);
        if (text.kind === 'operation')
            return text.operator === '??' ? same(text.operands) : [];
        if (text.kind !== 'reference')
            return [];
        const { binding } = text;
        if (binding?.kind === 'parameter')
            return this.passedAs(binding, use);
        if (binding?.kind === 'local')
            return binding.isMutated
                ? []
                : same((0,_values_locals_js__WEBPACK_IMPORTED_MODULE_6__/* .reachingAssignments */ .U)(binding, text).map(({ assignment }) => assignment.value));
        const member = (0,_symbols_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .memberAround */ .Yu)(text.owner);
        if (text.name === 'self' && (0,_source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .isOnSelf */ .CZ)(text))
            return member ? this.passedAs((0,_symbols_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .selfOf */ .KV)(member), use) : [];
        const { declarations, isCertain } = this.resolver.targetsOf(text);
        const constants = isCertain
            ? declarations.filter((each) => !this.isWrapper(each) && each.parameters.length === 0)
            : [];
        return same(constants.map(({ value, body }) => value ?? body?.().result));
    }
    passedAs(parameter, use) {
        const { owner } = parameter;
        if (use.through.includes(owner))
            return [];
        return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .flatMap */ .qI)((0,_symbols_callers_js__WEBPACK_IMPORTED_MODULE_8__/* .callersOf */ .G)(owner, this.resolver), (hop) => {
            const text = parameter === (0,_symbols_declarations_js__WEBPACK_IMPORTED_MODULE_2__/* .selfOf */ .KV)(owner) ? hop.call.receiver : (0,_symbols_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .matchArguments */ .a)(owner, hop.call)?.get(parameter);
            // Of several overloads, any may be the one that is called.
            const values = hop.candidates.length > 1 ? _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV : passedFor(use.values, hop);
            return text ? [[text, { ...use, values, through: [...use.through, owner] }]] : [];
        });
    }
    kindsOf(values) {
        if (values.kind !== 'list' || values.elements.some((each) => this.mayBeSeveral(each)))
            return undefined;
        return values.elements.map((value) => this.kindOf(value));
    }
    kindOf(value) {
        // A formatter takes any type, so the sides of a choice need not have the same.
        const isChoice = value.kind === 'choice' || (value.kind === 'operation' && value.operator === '??');
        if (isChoice) {
            const [first, ...others] = (0,_values_mentions_js__WEBPACK_IMPORTED_MODULE_7__/* .childrenOf */ .L)(value).map((side) => this.kindOf(side));
            return others.every((other) => other === first) ? first : undefined;
        }
        return this.isCString(value)
            ? undefined
            : kindOfSpecifier((0,_values_interpolation_js__WEBPACK_IMPORTED_MODULE_5__/* .specifierOf */ .i5)([{ label: undefined, value }], this.resolver.inference));
    }
    /** A literal of Objective-C without its at sign, or a macro for one. */
    isCString(value) {
        const [literal] = value.kind === 'reference'
            ? this.resolver.targetsOf(value).declarations.map((each) => each.value)
            : [value];
        return (literal?.kind === 'string' &&
            literal.file.language === 'objc' &&
            literal.file.text[literal.start] !== '@');
    }
    mayBeSeveral(value) {
        if (value.kind !== 'reference')
            return false;
        if (this.resolver.inference.typeOf(value)?.name.startsWith(_source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ARRAY_OF */ .EA))
            return true;
        return value.name === '__VA_ARGS__' || (value.binding?.kind === 'parameter' && value.binding.isVariadic);
    }
}
/** What two ways of formatting one text have in common. */
function agreed(first, second) {
    const kinds = first.arguments?.length === second.arguments?.length ? first.arguments : undefined;
    return { arguments: kinds?.map((kind, index) => (kind === second.arguments?.[index] ? kind : undefined)) };
}
function hasSpecifier({ pieces }) {
    return pieces.some(({ kind }) => kind === 'specifier');
}
function useOf(call) {
    const [first, ...rest] = call.arguments ?? [];
    const hasLocale = rest[0]?.label === 'locale';
    const values = (0,_symbols_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .argumentLabelled */ .p)(call, 'arguments') ?? {
        kind: 'list',
        elements: rest.slice(hasLocale ? 1 : 0).map(({ value }) => value),
    };
    const parameters = call.owner?.parameters ?? [];
    const isOptional = (0,_values_conditions_js__WEBPACK_IMPORTED_MODULE_4__/* .guardsAround */ .CF)(call.guard).some(({ condition }) => (0,_values_mentions_js__WEBPACK_IMPORTED_MODULE_7__/* .mentions */ .w)(condition, parameters)) &&
        values.kind !== 'list';
    return [first?.value ?? _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV, { values, isOptional, through: [] }];
}
/** What the call passes, where `values` is a parameter of its callee. */
function passedFor(values, { call, wrapper }) {
    const parameter = values.kind === 'reference' ? values.binding : undefined;
    if (parameter?.kind !== 'parameter' || parameter.owner !== wrapper)
        return values;
    return (0,_symbols_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .matchArguments */ .a)(wrapper, call)?.get(parameter) ?? _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV;
}
function kindOfSpecifier(specifier) {
    const conversion = specifier?.at(-1) ?? '';
    if (conversion === '@')
        return 'object';
    return /[diu]/.test(conversion) ? 'integer' : /[efg]/.test(conversion) ? 'float' : undefined;
}


/***/ }),

/***/ 4697:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P6: () => (/* binding */ fitsSegments),
/* harmony export */   Pl: () => (/* binding */ PLURAL_SUFFIX),
/* harmony export */   Q5: () => (/* binding */ patternKey),
/* harmony export */   R8: () => (/* binding */ accessorKey),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   We: () => (/* binding */ keysFitting),
/* harmony export */   ZR: () => (/* binding */ symbolsOf),
/* harmony export */   ZX: () => (/* binding */ isFormatOf),
/* harmony export */   mw: () => (/* binding */ foldedName)
/* harmony export */ });
/* harmony import */ var _common_ascii_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1387);
/* harmony import */ var _common_bisect_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1328);
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7326);




/** Nothing when too little of the key is known to check it. */
function keyOf(pieces) {
    const first = pieces[0];
    if (first?.kind === 'text' && pieces.length === 1)
        return { text: first.text, isPattern: false };
    if (first?.kind === 'accessor')
        return accessorKey([first.name]);
    const isPattern = pieces.some(({ kind }) => kind !== 'text' && kind !== 'specifier');
    if (isPattern)
        return patternOf(pieces);
    const parts = pieces.map((piece) => ('text' in piece ? piece.text : undefined));
    const text = parts.map((part) => part ?? '%@').join('');
    if (!parts.includes(undefined))
        return { text, isPattern };
    const source = parts.map((part) => part?.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') ?? _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SPECIFIER */ .$k.source);
    const regex = new RegExp(`^${source.join('')}$`);
    return { text, isPattern, fits: (candidate) => regex.test(candidate) };
}
function patternOf(pieces) {
    const segments = [''];
    for (const piece of pieces) {
        if (piece.kind === 'text')
            segments.push((segments.pop() ?? '') + piece.text);
        else if (segments.length === 1 || segments.at(-1) !== '')
            segments.push('');
    }
    return /\p{L}/u.test(segments.join('')) ? patternKey(segments) : undefined;
}
function patternKey(segments) {
    return {
        text: segments.join('*'),
        isPattern: true,
        fits: (candidate) => fitsSegments(candidate, segments) && !isFormatOf(candidate, segments),
    };
}
/** A key that the app builds holds values, and never the specifiers that would stand for them. */
function isFormatOf(candidate, segments) {
    return candidate.includes('%') && candidate.split(_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SPECIFIER */ .$k).join('*') === segments.join('*');
}
/** Whether the text is the segments in order, with anything between them. It never backtracks. */
function fitsSegments(candidate, segments) {
    const first = segments[0] ?? '';
    if (segments.length < 2)
        return candidate === first;
    const last = segments[segments.length - 1] ?? '';
    if (!candidate.startsWith(first) || !candidate.endsWith(last))
        return false;
    let offset = first.length;
    for (const segment of segments.slice(1, -1)) {
        offset = candidate.indexOf(segment, offset);
        if (offset < 0)
            return false;
        offset += segment.length;
    }
    return offset <= candidate.length - last.length;
}
const SPECIFIERS = new RegExp(`%(?:\\d+\\$)?(?:\\(\\w+\\)|#@\\w+@)\\w*|${_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SPECIFIER */ .$k.source}`, 'g');
/** The key behind a generated accessor. Its name is the first of `names`, or the first few together. */
function accessorKey(names) {
    const symbols = names.map((_, index) => foldedName(names.slice(0, index + 1).join('')));
    return { text: names[0] ?? '', isPattern: false, symbols };
}
/** Generators differ in case and separators, and all keep the letters and digits. */
function foldedName(name) {
    // An expression that knows all of Unicode is slow to compile and to run.
    return name.toLowerCase().replace((0,_common_ascii_js__WEBPACK_IMPORTED_MODULE_1__/* .isAscii */ .E)(name) ? /[^a-z\d]+/g : /[^\p{L}\p{N}]+/gu, '');
}
/** Smartling writes each plural form as a key of its own. */
const PLURAL_SUFFIX = /##\{\w+\}$/;
/** Each folded name that a generator may give to a key. */
function symbolsOf(key, shelf) {
    if (shelf.holdsAssets) {
        const names = (key.includes('/') ? [0, -2, -1] : [0]).map((from) => foldedName(key.split('/').slice(from).join('')));
        return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...names, ...names.map((name) => name.replace(/(?<=.)(image|color)$/, ''))]);
    }
    if (PLURAL_SUFFIX.test(key))
        return symbolsOf(key.replace(PLURAL_SUFFIX, ''), shelf);
    const names = (key.includes('%') ? (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([key, key.replace(SPECIFIERS, '')]) : [key]).map(foldedName);
    return [...names, ...names.map((name) => foldedName(shelf.name) + name)];
}
function keysFitting({ text, fits, symbols }, shelf) {
    if (symbols)
        return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .flatMap */ .qI)(symbols, (symbol) => keysBySymbol(shelf).get(symbol) ?? []));
    if (!fits)
        return shelf.keys.has(text) ? [text] : [];
    return candidatesFor(text, shelf).filter(fits);
}
const keysBySymbol = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)((shelf) => {
    const keys = new Map();
    for (const key of shelf.keys)
        for (const symbol of symbolsOf(key, shelf))
            (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(keys, symbol, () => []).push(key);
    return keys;
});
const sortedKeys = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)((shelf) => [...shelf.keys].sort());
/** The keys that start as the text does, up to its first wildcard or specifier. */
function candidatesFor(text, shelf) {
    return (0,_common_bisect_js__WEBPACK_IMPORTED_MODULE_3__/* .startingWith */ .JM)(sortedKeys(shelf), text.split(/[*%]/, 1)[0] ?? '');
}


/***/ }),

/***/ 3600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  nA: () => (/* binding */ bundlesOf),
  uD: () => (/* binding */ requestsOf),
  n$: () => (/* binding */ tableNames)
});

// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/project/evidence/route.js
var evidence_route = __nccwpck_require__(1943);
// EXTERNAL MODULE: ./build/project/symbols/arguments.js
var symbols_arguments = __nccwpck_require__(7660);
// EXTERNAL MODULE: ./build/project/symbols/resolver.js + 1 modules
var resolver = __nccwpck_require__(2025);
// EXTERNAL MODULE: ./build/project/tables/table.js
var table = __nccwpck_require__(2794);
// EXTERNAL MODULE: ./build/project/usage/generated.js
var generated = __nccwpck_require__(6083);
// EXTERNAL MODULE: ./build/project/values/value.js
var values_value = __nccwpck_require__(9624);
// EXTERNAL MODULE: ./build/project/lookups/attempt.js
var lookups_attempt = __nccwpck_require__(4171);
// EXTERNAL MODULE: ./build/project/lookups/formatting.js
var formatting = __nccwpck_require__(9371);
// EXTERNAL MODULE: ./build/project/lookups/key.js
var lookups_key = __nccwpck_require__(4697);
// EXTERNAL MODULE: ./build/project/symbols/declarations.js
var declarations = __nccwpck_require__(5431);
// EXTERNAL MODULE: ./build/project/values/conditions.js
var conditions = __nccwpck_require__(8339);
;// CONCATENATED MODULE: ./build/project/lookups/previews.js




const FILLER_VIEW = /Placeholder|Skeleton|Shimmer/;
/** Whether no user reads what the call shows: it is in a preview, or only sizes the grey bar of a redacted view. */
function isFiller(call, index) {
    for (let each = call.owner; each; each = each.parent)
        if (each.kind === 'type' && fillerTestOf(index)(each))
            return true;
    return isInPreview(call);
}
function isInPreview({ guard, owner }) {
    return ((0,conditions/* guardsAround */.CF)(guard).some(({ condition }) => condition === syntax/* PREVIEW */.$y) ||
        (0,declarations/* enclosing */.fD)(owner).some(({ supertypes }) => supertypes.includes('PreviewProvider')));
}
const fillerTestOf = (0,collections/* remembered */.HK)((index) => (0,collections/* remembered */.HK)(({ name, file, modifiers }) => {
    if (FILLER_VIEW.test(name) && file.text.includes('.redacted('))
        return true;
    const mayBeForPreviews = name.includes('Preview') || (modifiers.includes('private') && file.text.includes('Preview'));
    const uses = mayBeForPreviews ? index.referencesTo(name) : [];
    return uses.length > 0 && uses.every(isInPreview);
}));

// EXTERNAL MODULE: ./build/project/lookups/request.js
var lookups_request = __nccwpck_require__(9935);
;// CONCATENATED MODULE: ./build/project/lookups/routes.js




const RAW_VALUE = '.rawValue';
const TYPED_LITERALS = "literals of a key's type";
const SYMBOLS = { name: "Xcode's symbols", claim: 'generated' };
/** The route of an attempt is the least sure step that its key takes. */
function routeOf(attempt, isCalleeSure, index) {
    const { key, hops, lookupCall, claim, bundles } = attempt;
    if (key.pieces[0]?.kind === 'accessor')
        return SYMBOLS;
    if (key.certainty < values_value/* Certainty */.e3.Sure || !isCalleeSure)
        return routeOfSite(attempt);
    if (claim !== 'understood')
        return { name: lookupCall.name, claim };
    const unknown = bundles.find((value) => !isKnownBundle(value));
    const ownName = attempt.isLoose && /^("|init)$/.test(lookupCall.name) ? TYPED_LITERALS : lookupCall.name;
    const name = hops[0] ? (0,declarations/* displayName */.QC)(hops[0].wrapper) : ownName;
    if (!unknown)
        return { name, claim };
    const piece = (0,values_value/* solePiece */.WF)(unknown);
    const written = piece?.kind === 'hole' ? namesIn(piece.source) : piece?.kind === 'symbol' ? [piece.name] : [];
    const [root = ''] = written;
    const isDependency = !(0,generated/* isGenerated */.U)(lookupCall.file) &&
        /^(?!(NS)?Bundle$|Self$)[A-Z.]/.test(root) &&
        index.declarationsNamed(root).length === 0;
    return {
        name: `${name} in ${written.join('.') || 'an unknown bundle'}`,
        claim: isDependency ? 'probable' : 'conventional',
    };
}
function isKnownBundle(value) {
    const piece = (0,values_value/* solePiece */.WF)(value);
    // A conventional lookup is known to search every bundle.
    if (piece?.kind === 'hole' && !piece.source)
        return true;
    return piece?.kind === 'symbol' && (piece.bundle !== undefined || piece.name === 'nil');
}
function namesIn(expression) {
    return expression?.kind === 'reference' ? [...namesIn(expression.receiver), expression.name] : [];
}
/** Where the key is written, with what is added to it: `Row(id:) as row.….title`. */
function routeOfSite(attempt) {
    const { origin } = attempt.key;
    const name = (origin && nameOfSite(origin)) ?? (0,lookups_attempt/* callOf */.C)(attempt).name;
    const written = origin?.file.text.slice(origin.start, origin.end).replace(/^@?"|"$/g, '') ?? '';
    const key = (0,values_value/* exactText */.ns)(attempt.key) ?? '';
    const at = written === '' || key === written ? -1 : key.lastIndexOf(written);
    if (at < 0)
        return { name, claim: 'probable' };
    const affixes = { prefix: key.slice(0, at), suffix: key.slice(at + written.length) };
    return {
        name: `${name} as ${affixes.prefix}…${affixes.suffix}`,
        claim: 'probable',
        affixes,
        isEnum: name.endsWith(RAW_VALUE),
    };
}
function nameOfSite({ file, start }) {
    const declaration = file.declarationBefore(start);
    if (declaration?.kind === 'case')
        return `${declaration.parent?.name ?? ''}${RAW_VALUE}`;
    return file.glance.siteOfLiteral(start)?.name ?? (declaration && (0,declarations/* displayName */.QC)(declaration));
}

;// CONCATENATED MODULE: ./build/project/lookups/make-requests.js














const MAIN = { kind: 'main', path: '' };
function requestsOf({ attempts, wrappers }, index, formatters) {
    const isResolved = ({ wrapper, isCertain }) => isCertain || (0,resolver/* soundsLikeLocalization */.D)(wrapper.name);
    // Of a macro's definitions under `#if`, the one that looks its key up is the one that ships it.
    const isSure = (hop) => isResolved(hop) &&
        hop.candidates.every((each) => wrappers.has(each) || (each.keyword === 'macro' && each.file === hop.wrapper.file));
    const requests = (0,collections/* flatMap */.qI)(attempts, (attempt) => {
        const request = requestOf(attempt, routeOf(attempt, attempt.hops.every(isSure), index), index, formatters?.formattingOf(attempt));
        // With neither a known key nor a known callee, there is no sign of a lookup at all.
        const isNoise = !request.key && !attempt.anchor && !attempt.hops.every(isResolved);
        return isNoise ? [] : [request];
    });
    const same = (0,collections/* groupBy */.$z)(withLooseKeysPlaced(requests), (request) => `${(0,lookups_request/* placeOfArgument */._z)(request)} ${request.key?.text ?? ''}`);
    return [...same.values()].map((group) => group.reduce(merged));
}
function placeOf({ file, start, name }) {
    return { path: file.path, start, end: start + name.length };
}
function tableNames(tables) {
    if (tables.length === 0)
        return [table/* DEFAULT_TABLE */.x];
    const names = tables.map((value) => (isBlank(value) ? table/* DEFAULT_TABLE */.x : (0,values_value/* exactText */.ns)(value)));
    if (!names.every((name) => name !== undefined))
        return undefined;
    return names.length > 1 ? (0,collections/* unique */.Am)(names) : names;
}
function bundlesOf(values) {
    const bundles = values.map(bundleOf);
    if (!bundles.every((bundle) => bundle !== undefined))
        return undefined;
    return bundles.length === 0 ? [MAIN] : bundles;
}
function bundleOf(value) {
    const piece = (0,values_value/* solePiece */.WF)(value);
    if (piece?.kind !== 'symbol')
        return undefined;
    return piece.name === 'nil' ? MAIN : piece.bundle;
}
function requestOf(attempt, route, index, formatting) {
    const call = (0,lookups_attempt/* callOf */.C)(attempt);
    const key = (0,lookups_key/* keyOf */.TN)(attempt.key.pieces);
    const anchor = attempt.anchor && placeOf(attempt.anchor);
    const isAnchored = anchor !== undefined && (!key || key.isPattern);
    const origin = key && !isAnchored ? attempt.key.origin : undefined;
    // A generator copies the source text into the call, where it hides that the key is gone.
    const defaults = (0,generated/* isGenerated */.U)(call.file) ? [] : attempt.defaults;
    return {
        route,
        call: isAnchored ? anchor : placeOf(call),
        owner: isAnchored ? undefined : call.owner,
        anchor,
        literal: origin && { path: origin.file.path, start: origin.start, end: origin.end },
        isInline: origin !== undefined &&
            (call.receiver === origin || (call.arguments?.some(({ value }) => value === origin) ?? false)),
        key,
        tables: tableNames(attempt.tables),
        // A symbol knows its own bundle.
        bundles: key?.symbols ? undefined : bundlesOf(attempt.bundles),
        hasDefaultText: defaults.some((value) => !isBlank(value)),
        defaultText: defaults.length === 1 ? defaults.map(values_value/* exactText */.ns)[0] || undefined : undefined,
        comment: commentIn(call),
        doubt: doubtOf(attempt),
        isProbe: attempt.isProbe,
        hasStandIn: attempt.hasStandIn,
        isConditional: attempt.isConditional,
        isImplicit: attempt.isImplicit && !key?.symbols,
        isLoose: attempt.isLoose,
        takesKeyType: attempt.takesKeyType,
        isInPreview: isFiller(call, index) ||
            (anchor !== undefined && origin?.file.glance.siteOfLiteral(origin.start)?.isInPreview === true),
        wrapper: attempt.hops.at(-1)?.wrapper,
        formatting,
    };
}
function commentIn(call) {
    const isMacro = call.file.language === 'objc' && call.name.startsWith('NSLocalized');
    return ((0,syntax/* literalText */.bK)(isMacro ? call.arguments?.slice(1).at(-1)?.value : (0,symbols_arguments/* argumentLabelled */.p)(call, 'comment')) ||
        undefined);
}
function doubtOf({ bundles, key }) {
    if (bundles.some((each) => bundleOf(each)?.kind === 'foreign'))
        return 'foreign-bundle';
    return key.certainty === values_value/* Certainty */.e3.Possible ? 'tentative' : undefined;
}
function isBlank(value) {
    return (0,values_value/* isSymbol */.Bm)(value, 'nil') || (0,values_value/* exactText */.ns)(value) === '';
}
/**
 * A key that was followed to what shows it needs no second request. Any other may be shown by each call
 * that takes keys which were not followed.
 */
function withLooseKeysPlaced(requests) {
    const shown = requests.filter(({ isLoose }) => !isLoose);
    const looseLiterals = new Set((0,collections/* flatMap */.qI)(requests, ({ isLoose, literal }) => (isLoose && literal ? (0,lookups_request/* idOf */.TH)(literal) : [])));
    const followed = (0,collections/* groupBy */.$z)(looseLiterals.size > 0 ? shown.filter(({ literal }) => looseLiterals.has((0,lookups_request/* idOf */.TH)(literal))) : [], ({ literal }) => (0,lookups_request/* idOf */.TH)(literal));
    const open = (0,collections/* groupBy */.$z)(shown.filter((each) => !each.key && each.takesKeyType), ({ tables, bundles }) => JSON.stringify([tables, bundles]));
    const openEnds = [...open.values()].flatMap((same) => same.slice(0, 1));
    return (0,collections/* flatMap */.qI)(requests, (request) => {
        if (!request.isLoose) {
            const isLooseToo = !(0,evidence_route/* isEvident */.Q3)(request.route) && looseLiterals.has((0,lookups_request/* idOf */.TH)(request.literal));
            return isLooseToo || (request.isImplicit && !request.key) ? [] : request;
        }
        const ends = request.literal ? (followed.get((0,lookups_request/* idOf */.TH)(request.literal)) ?? []) : [];
        if (ends.some(({ doubt, route }) => doubt === undefined && (0,evidence_route/* isEvident */.Q3)(route)))
            return [];
        return [...ends, ...openEnds].reduce((all, end) => ({ ...all, ...widened(all, end) }), request);
    });
}
function widened(first, second) {
    return {
        tables: first.tables && second.tables && (0,collections/* unique */.Am)([...first.tables, ...second.tables]),
        bundles: first.bundles && second.bundles && (0,collections/* unique */.Am)([...first.bundles, ...second.bundles]),
    };
}
/** A wrapper that tries one key in several tables is satisfied by any of them. */
function merged(first, second) {
    const isForeign = first.doubt === 'foreign-bundle' || second.doubt === 'foreign-bundle';
    // Where one reader of an object picks among such objects, the others' may well be picked too.
    const isOneReader = (0,lookups_request/* idOf */.TH)(first.anchor) === (0,lookups_request/* idOf */.TH)(second.anchor);
    // A key that is looked up on the spot is so, whatever object it is also stored in.
    const isDirect = [first, second].some(({ anchor, doubt }) => !anchor && !doubt);
    const formattings = [first, second].flatMap(({ formatting }) => formatting ?? []);
    const isSurelyFormatted = formattings.length === 2 || formattings.some((each) => each.arguments?.length !== 0);
    return {
        ...first,
        ...widened(first, second),
        route: (0,evidence_route/* surer */.Iy)(first.route, second.route),
        hasDefaultText: first.hasDefaultText || second.hasDefaultText,
        doubt: isForeign
            ? 'foreign-bundle'
            : isOneReader || isDirect
                ? second.doubt && first.doubt
                : (first.doubt ?? second.doubt),
        isProbe: first.isProbe || second.isProbe,
        isConditional: first.isConditional && second.isConditional,
        isImplicit: first.isImplicit && second.isImplicit,
        wrapper: first.wrapper ?? second.wrapper,
        formatting: isSurelyFormatted ? formattings.reduce(formatting/* agreed */.b) : undefined,
    };
}


/***/ }),

/***/ 9935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   _z: () => (/* binding */ placeOfArgument),
/* harmony export */   k1: () => (/* binding */ plainRequest)
/* harmony export */ });
/* harmony import */ var _tables_table_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2794);

/** A request for a key that stands at `place`, in the default table of any bundle. */
function plainRequest(place, key, route) {
    return {
        route,
        call: place,
        literal: place,
        isInline: false,
        anchor: undefined,
        key,
        tables: [_tables_table_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_TABLE */ .x],
        bundles: undefined,
        hasDefaultText: false,
        defaultText: undefined,
        comment: undefined,
        doubt: undefined,
        isProbe: false,
        isConditional: false,
        isImplicit: false,
        isLoose: false,
        takesKeyType: false,
        isInPreview: false,
        wrapper: undefined,
        formatting: undefined,
    };
}
/** Equal for the keys that one call makes from one argument. */
function placeOfArgument({ call, literal }) {
    return `${idOf(call)} ${literal?.path === call.path ? literal.start : idOf(literal)}`;
}
function idOf(place) {
    return place ? `${place.path}:${place.start}` : '';
}


/***/ }),

/***/ 5900:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ meantBy),
/* harmony export */   o: () => (/* binding */ suggestionFor)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9229);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4697);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7916);



const byKey = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(({ keys }) => new _nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .NearNames */ .rX(keys));
const byAccessor = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(({ keys }) => new _nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .NearNames */ .rX(keys, _key_js__WEBPACK_IMPORTED_MODULE_0__/* .foldedName */ .mw));
/** The name that a slip of the fingers would turn into the missing one. */
function suggestionFor(lookup) {
    return lookup.outcome.kind === 'missing' ? nearestName(lookup) : undefined;
}
/** The same, also for a name whose absence does not show. That one must not be taken for unused. */
function meantBy(lookup) {
    const { outcome, hasDefaultText } = lookup;
    if (outcome.kind === 'undetermined')
        return outcome.meant;
    return outcome.kind === 'unextracted' && hasDefaultText ? nearestName(lookup) : suggestionFor(lookup);
}
const nearestName = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(({ key, searched }) => {
    if (!key || key.isPattern)
        return undefined;
    const found = searched.flatMap((shelf) => (key.symbols ? byAccessor : byKey)(shelf).nearestTo(key.text) ?? []);
    return found.sort((a, b) => a.edits - b.edits)[0]?.name;
});


/***/ }),

/***/ 7916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D0: () => (/* binding */ slipsIn),
/* harmony export */   kD: () => (/* binding */ nearestTo),
/* harmony export */   rX: () => (/* binding */ NearNames)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var _common_bisect_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1328);
/* harmony import */ var _formats_key_order_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8893);



const MAX_EDITS = 3;
const MAX_LENGTH = 2000;
const NEIGHBOURS = 100;
/**
 * Finds the name that a slip of the fingers would turn into another. A slip leaves the start or the end as it
 * was, so only the neighbours in those two orders are compared, however many names there are.
 */
class NearNames {
    fold;
    forwards;
    backwards;
    constructor(names, fold = foldLooks) {
        this.fold = fold;
        const all = Array.from(names, (name) => ({ name, folded: fold(name) }));
        const sorted = (orderOf) => all
            .map(({ name, folded }) => ({ name, folded, order: orderOf(folded) }))
            .sort((a, b) => (0,_formats_key_order_js__WEBPACK_IMPORTED_MODULE_1__/* .byCodeUnit */ .X)(a.order, b.order));
        this.forwards = sorted((folded) => folded);
        this.backwards = sorted(reversed);
    }
    nearestTo(wanted, maxEdits = slipsIn(wanted.length)) {
        if (wanted.length > MAX_LENGTH)
            return undefined;
        const folded = this.fold(wanted);
        const backwards = reversed(folded);
        const ahead = (0,_common_bisect_js__WEBPACK_IMPORTED_MODULE_2__/* .countWhile */ .PR)(this.forwards, ({ order }) => order < folded);
        const behind = (0,_common_bisect_js__WEBPACK_IMPORTED_MODULE_2__/* .countWhile */ .PR)(this.backwards, ({ order }) => order < backwards);
        let best;
        for (let step = 0; step < NEIGHBOURS && (best?.edits ?? Infinity) > 1; step++) {
            for (const candidate of [
                this.forwards[ahead + step],
                this.forwards[ahead - step - 1],
                this.backwards[behind + step],
                this.backwards[behind - step - 1],
            ]) {
                const allowed = best ? best.edits - 1 : maxEdits;
                if (!candidate ||
                    candidate.name === wanted ||
                    Math.abs(candidate.folded.length - folded.length) > allowed)
                    continue;
                const edits = editsBetween(folded, candidate.folded);
                if (edits <= allowed)
                    best = { name: candidate.name, edits };
            }
        }
        return best;
    }
}
function reversed(text) {
    return text.split('').reverse().join('');
}
function slipsIn(length) {
    return length < 4 ? 0 : Math.min(MAX_EDITS, Math.max(1, Math.floor(length / 5)));
}
/** Two swapped letters are one slip. */
function editsBetween(a, b) {
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b);
    const sorted = (text) => Array.from(text).sort().join('');
    return edits === 2 && a.length === b.length && sorted(a) === sorted(b) ? 1 : edits;
}
/** Case, outer spaces and the Unicode form are what the eye misses first. */
function foldLooks(text) {
    return text.normalize().trim().toLowerCase();
}
function nearestTo(wanted, candidates, maxEdits) {
    return new NearNames(candidates).nearestTo(wanted, maxEdits)?.name;
}


/***/ }),

/***/ 1446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   Ez: () => (/* binding */ isInSample),
/* harmony export */   FK: () => (/* binding */ isInside)
/* harmony export */ });
function isInside(path, folder) {
    return folder === '.' || `${path}/`.startsWith(`${folder}/`);
}
const VENDOR_FOLDER = /(^|\/)(vendor(s|ed)?|(third|3rd)[-_ ]?part(y|ies)|externals?)\//i;
const SAMPLE_FOLDER = /(^|\/)[^/]*(Example|Demo|Sample)s?(App)?\//;
/** Whether it is in a copy of someone else's code. */
function isVendored(path) {
    return VENDOR_FOLDER.test(path);
}
/** Whether it is in an app that shows a library off. */
function isInSample(path) {
    return SAMPLE_FOLDER.test(path);
}


/***/ }),

/***/ 7660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ matchArguments),
/* harmony export */   p: () => (/* binding */ argumentLabelled)
/* harmony export */ });
/* harmony import */ var _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5901);

const NOT_TEXT = /^(U?Int\d*|Double|Float|CGFloat|Bool|Error|Date|URL|Data)$/;
/** What a call passes for each parameter, defaults included, or nothing when the call does not fit. */
function matchArguments(callee, call) {
    const given = call.arguments ?? [];
    const passed = new Map();
    let next = 0;
    let closures = call.trailingClosures;
    for (const parameter of callee.parameters) {
        const argument = given[next];
        if (argument && argument.label === parameter.label && canTake(parameter, argument.value)) {
            const first = next;
            do
                next++;
            while (parameter.isVariadic && next < given.length && given[next]?.label === undefined);
            passed.set(parameter, parameter.isVariadic ? listOf(given.slice(first, next)) : argument.value);
        }
        else if (parameter.defaultValue)
            passed.set(parameter, parameter.defaultValue);
        else if (parameter.isVariadic)
            passed.set(parameter, listOf([]));
        else if (!argument && closures-- > 0)
            passed.set(parameter, _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV);
        else
            return undefined;
    }
    return next === given.length ? passed : undefined;
}
function argumentLabelled(call, ...labels) {
    return call.arguments?.find(({ label }) => label !== undefined && labels.includes(label))?.value;
}
function listOf(given) {
    return { kind: 'list', elements: given.map(({ value }) => value) };
}
/** Rules out an overload by the kind of a literal. */
function canTake({ type = '' }, value) {
    if (value.kind === 'string')
        return !NOT_TEXT.test(type) && !type.startsWith(_source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ARRAY_OF */ .EA);
    const isOtherLiteral = value.kind === 'list' || value.kind === 'closure' || (value.kind === 'atom' && value.name !== 'nil');
    return !(isOtherLiteral && type === 'String');
}


/***/ }),

/***/ 4864:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ callersOf)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9229);

const callsByCallee = new WeakMap();
const callersIn = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remembered */ .HK)((resolver) => (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((wrapper) => findCallers(wrapper, resolver)));
function callersOf(wrapper, resolver) {
    return callersIn(resolver)(wrapper);
}
function findCallers(wrapper, resolver) {
    // Namesakes share their lists of calls, which are sorted once.
    const calls = possibleCalls(wrapper, resolver).flatMap((list) => {
        const sorted = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(callsByCallee, list, () => {
            const byCallee = new Map();
            for (const call of list)
                for (const callee of resolver.targetsOf(call).declarations)
                    (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(byCallee, callee, () => []).push(call);
            return byCallee;
        });
        return sorted.get(wrapper) ?? [];
    });
    const isNamed = (call) => wrapper.keyword !== 'init' || !call.isImplicitMember || tellingLabelOf(wrapper) !== undefined;
    return calls.filter(isNamed).map((call) => {
        const { declarations: candidates, isCertain } = resolver.targetsOf(call);
        // No type is inferred through a chain of modifiers, but only views have the members of `View`.
        return {
            call,
            wrapper,
            candidates,
            isCertain: isCertain || candidates.every((each) => resolver.types.parentOf(each) === 'View'),
        };
    });
}
function possibleCalls(wrapper, { index, types }) {
    const parent = wrapper.keyword === 'init' ? types.parentOf(wrapper) : undefined;
    if (parent === undefined)
        return [index.referencesTo(wrapper.name)];
    const label = tellingLabelOf(wrapper);
    return ['init', 'Self', ...types.namesInheriting(parent)].map((name) => index.callsTo(name, label));
}
/** One that every call has. */
function tellingLabelOf({ parameters }) {
    return parameters.find((each) => each.label !== undefined && !each.defaultValue && !each.isVariadic)?.label;
}


/***/ }),

/***/ 5431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KV: () => (/* binding */ selfOf),
/* harmony export */   Nh: () => (/* binding */ isStatic),
/* harmony export */   QC: () => (/* binding */ displayName),
/* harmony export */   TM: () => (/* binding */ isStoredProperty),
/* harmony export */   WH: () => (/* binding */ isVisibleIn),
/* harmony export */   Yu: () => (/* binding */ memberAround),
/* harmony export */   fD: () => (/* binding */ enclosing),
/* harmony export */   z4: () => (/* binding */ isTypeScope)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9229);

function isTypeScope(declaration) {
    return declaration?.kind === 'type' || declaration?.kind === 'extension';
}
/** The declaration and those around it, innermost first. */
function enclosing(declaration) {
    const chain = [];
    for (let each = declaration; each; each = each.parent)
        chain.push(each);
    return chain;
}
/** The member of a type whose code holds `declaration`, which may be a nested function. */
function memberAround(declaration) {
    return enclosing(declaration).find((each) => !isTypeScope(each) && isTypeScope(each.parent));
}
function isStatic(declaration) {
    return declaration.modifiers.includes('static');
}
function isVisibleIn(declaration, file) {
    // Macros and global functions stay in their own language.
    if (declaration.file.language !== file.language &&
        (declaration.keyword === 'macro' ||
            (file.language === 'objc' && !declaration.parent && declaration.kind !== 'type')))
        return false;
    return declaration.file === file || !isPrivate(declaration);
}
function isPrivate(declaration) {
    return (declaration !== undefined && (declaration.modifiers.includes('private') || isPrivate(declaration.parent)));
}
function isStoredProperty(declaration) {
    return declaration.kind === 'property' && !declaration.body && declaration.parent?.keyword !== 'protocol';
}
/** A member's `self`, as the parameter that its receiver fills. */
const selfOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remembered */ .HK)((member) => ({
    kind: 'parameter',
    name: 'self',
    label: undefined,
    type: 'Self',
    isVariadic: false,
    defaultValue: undefined,
    owner: member,
}));
/** As a reader would name it: `String.localized`, `Alert.show(_:style:)`. */
function displayName(declaration) {
    const path = enclosing(declaration)
        .map(({ name }) => name)
        .reverse()
        .join('.');
    if (declaration.kind !== 'function')
        return path;
    return `${path}(${declaration.parameters.map(({ label }) => `${label ?? '_'}:`).join('')})`;
}


/***/ }),

/***/ 6826:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  S: () => (/* binding */ NameIndex)
});

// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/common/bisect.js
var bisect = __nccwpck_require__(1328);
;// CONCATENATED MODULE: ./build/project/symbols/token-chains.js

/** Some tokens of many files, in chains by the hash of their names. Each chain runs in source order. */
class TokenChains {
    files;
    chosen;
    heads;
    /** By entry, which count from 1: the next one in its chain. */
    next;
    firstEntries;
    /** `chosen` has the tokens of each file, ascending. Without it, all are. */
    constructor(files, chosen) {
        this.files = files;
        this.chosen = chosen;
        this.firstEntries = new Int32Array(files.length + 1);
        let size = 1;
        files.forEach(({ glance }, index) => {
            this.firstEntries[index] = size;
            size += (chosen?.[index] ?? glance.nameHashes).length;
        });
        this.firstEntries[files.length] = size;
        this.heads = new Int32Array(2 ** Math.ceil(Math.log2(16 + (chosen ? size * 2 : size / 8))));
        this.next = new Int32Array(size);
        for (let index = files.length - 1; index >= 0; index--)
            this.add(index);
    }
    forEach(hash, visit) {
        const { files, chosen, heads, next, firstEntries } = this;
        let index = 0;
        for (let entry = heads[hash & (heads.length - 1)] ?? 0; entry; entry = next[entry] ?? 0) {
            if (entry >= (firstEntries[index + 1] ?? 0))
                index = (0,bisect/* countUpTo */.MJ)(firstEntries, entry) - 1;
            const file = files[index];
            const place = entry - (firstEntries[index] ?? 0);
            const token = chosen ? (chosen[index]?.[place] ?? 0) : place;
            if (file?.glance.nameHashes[token] === hash)
                visit(file, token);
        }
    }
    add(index) {
        const { heads, next } = this;
        const hashes = this.files[index]?.glance.nameHashes;
        const tokens = this.chosen?.[index];
        if (!hashes)
            return;
        const first = this.firstEntries[index] ?? 0;
        const mask = heads.length - 1;
        for (let place = (tokens ?? hashes).length - 1; place >= 0; place--) {
            const hash = hashes[tokens ? (tokens[place] ?? 0) : place];
            if (!hash)
                continue;
            next[first + place] = heads[hash & mask] ?? 0;
            heads[hash & mask] = first + place;
        }
    }
}

;// CONCATENATED MODULE: ./build/project/symbols/name-index.js



/** Finds where a name stands, so that only the code around the names of interest is ever parsed. */
class NameIndex {
    files;
    names;
    declaring;
    labelled = new Map();
    constructor(files) {
        this.files = files;
        this.names = new TokenChains(files);
        this.declaring = new TokenChains(files, files.map((file) => file.declaringTokens()));
    }
    referencesTo = (0,collections/* memoized */.x)((name) => {
        if (name !== syntax/* SUBSCRIPT */.M0 && !(0,syntax/* isOperatorName */.YC)(name))
            return this.referencesWhere(name, () => true);
        return this.filesSpelling(name === syntax/* SUBSCRIPT */.M0 ? '[' : name).flatMap((file) => file.unnamedReferences().filter((each) => each.name === name));
    });
    referencesWhere(name, test) {
        return referencesAmong(this.occurrencesOf(name), name, test);
    }
    callsWhere(name, test, files) {
        const calls = this.possibleCalls(name);
        return referencesAmong(files ? calls.filter(({ file }) => files.has(file)) : calls, name, test).filter((each) => each.arguments);
    }
    /** The calls that may have this label. */
    callsTo(name, label, files) {
        const test = (glance, token) => glance.mayHaveLabel(token, label);
        if (files)
            return this.callsWhere(name, test, files);
        return (0,collections/* cached */.PO)(this.labelled, `${name} ${label ?? ''}`, () => this.callsWhere(name, test));
    }
    /** Those that are written as `qualifier.name`. */
    qualifiedReferences(qualifier, name) {
        const hash = (0,syntax/* hashOfName */.V9)(name);
        return (0,collections/* flatMap */.qI)(this.occurrencesOf(qualifier), ({ file, token }) => {
            const next = token + (file.language === 'objc' && file.glance.nameHashes[token + 1] ? 1 : 2);
            const reference = file.glance.nameHashes[next] === hash ? file.referenceAt(next) : undefined;
            const { receiver } = reference ?? {};
            return reference?.name === name && receiver?.kind === 'reference' && receiver.name === qualifier
                ? reference
                : [];
        });
    }
    /** An extension of `A.B` is found under `B`. */
    declarationsNamed = (0,collections/* memoized */.x)((name) => {
        const candidates = (0,syntax/* isOperatorName */.YC)(name)
            ? this.filesSpelling(`func ${name}`).flatMap((file) => file.declarations())
            : (0,collections/* flatMap */.qI)(found(this.declaring, name), ({ file, token }) => file.declarationAt(token) ?? []);
        return candidates.filter((each) => each.name === name || each.name.endsWith(`.${name}`));
    });
    filesMentioning = (0,collections/* memoized */.x)((name) => new Set(this.occurrencesOf(name).map(({ file }) => file)));
    /** Each token that may spell the name. */
    occurrencesOf = (0,collections/* memoized */.x)((name) => found(this.names, name));
    possibleCalls = (0,collections/* memoized */.x)((name) => found(this.names, name, (glance, token) => glance.mayBeCalled(token)));
    filesSpelling(text) {
        return this.files.filter((file) => file.text.includes(text));
    }
}
function found(chains, name, test) {
    const occurrences = [];
    chains.forEach((0,syntax/* hashOfName */.V9)(name), (file, token) => {
        if (!test || test(file.glance, token))
            occurrences.push({ file, token });
    });
    return occurrences;
}
function referencesAmong(occurrences, name, test) {
    const references = [];
    for (const { file, token } of occurrences) {
        const reference = test(file.glance, token) ? file.referenceAt(token) : undefined;
        if (reference?.name === name)
            references.push(reference);
    }
    return references;
}


/***/ }),

/***/ 2025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  x: () => (/* binding */ Resolver),
  D: () => (/* binding */ soundsLikeLocalization)
});

// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/project/symbols/arguments.js
var symbols_arguments = __nccwpck_require__(7660);
// EXTERNAL MODULE: ./build/project/symbols/declarations.js
var declarations = __nccwpck_require__(5431);
// EXTERNAL MODULE: ./build/project/symbols/type-table.js + 1 modules
var type_table = __nccwpck_require__(5662);
;// CONCATENATED MODULE: ./build/project/symbols/type-inference.js



const MAX_DEPTH = 60;
const ATOM_TYPES = { true: 'Bool', false: 'Bool', nil: undefined, integer: 'Int', float: 'Double' };
const SHARED_INSTANCES = new Set(['shared', 'main', 'standard', 'default', 'current', 'module']);
/** Infers the types that declarations and literals make plain, and gives up on the rest. */
class TypeInference {
    types;
    targetsOf;
    known = new Map();
    depth = 0;
    constructor(types, targetsOf) {
        this.types = types;
        this.targetsOf = targetsOf;
    }
    typeOf(expression) {
        if (!expression || this.depth > MAX_DEPTH)
            return undefined;
        if (this.known.has(expression))
            return this.known.get(expression);
        // An expression that leads back to itself has no type here.
        this.known.set(expression, undefined);
        this.depth++;
        const type = this.infer(expression);
        this.depth--;
        this.known.set(expression, type);
        return type;
    }
    /** The type that a reference names, as `Alert` does in `Alert(title:)`. */
    typeNamedBy(reference) {
        const { name, binding, receiver, file } = reference;
        if (binding)
            return binding.kind === 'type' || binding.kind === 'alias' ? this.types.meaningOf(binding) : undefined;
        if (reference.isImplicitMember)
            return undefined;
        let type;
        if (!receiver || this.isModule(receiver))
            type = this.types.resolve(name, reference);
        else {
            const outer = this.typeOf(receiver);
            type = outer?.isMetatype ? this.types.nested(outer.name, name, file) : undefined;
        }
        return type !== undefined && (/^[A-Z]/.test(name) || this.types.definitionOf(type)) ? type : undefined;
    }
    isModule(expression) {
        if (expression.kind !== 'reference' || expression.receiver || expression.arguments || expression.binding)
            return false;
        const { name, file } = expression;
        return type_table/* SYSTEM_MODULES */.gY.includes(name) || (file.imports(name) && !this.types.definitionOf(name));
    }
    isSystemModule(expression) {
        return expression.kind === 'reference' && type_table/* SYSTEM_MODULES */.gY.includes(expression.name);
    }
    infer(expression) {
        switch (expression.kind) {
            case 'string':
                return type_inference_valueOf(type_table/* STRING */.An);
            case 'atom':
                return type_inference_valueOf(ATOM_TYPES[expression.name]);
            case 'cast':
                return type_inference_valueOf(this.types.resolve(expression.type, expression));
            case 'reference':
                return this.inferReference(expression);
            case 'choice':
                return this.firstKnown(expression.options.map(({ value }) => value));
            case 'operation': {
                const type = ['+', '??'].includes(expression.operator)
                    ? this.firstKnown(expression.operands)
                    : undefined;
                return expression.operator === '??' || type?.name === type_table/* STRING */.An ? type : undefined;
            }
            case 'list': {
                const element = this.firstKnown(expression.elements);
                return element && type_inference_valueOf(syntax/* ARRAY_OF */.EA + element.name);
            }
            case 'element': {
                const sequence = this.typeOf(expression.sequence)?.name;
                if (sequence === type_table/* STRING */.An)
                    return type_inference_valueOf(type_table/* STRING */.An);
                return sequence?.startsWith(syntax/* ARRAY_OF */.EA) ? type_inference_valueOf(sequence.slice(syntax/* ARRAY_OF */.EA.length)) : undefined;
            }
            default:
                return undefined;
        }
    }
    /** A number literal takes the type of what stands beside it, so it proves nothing here. */
    firstKnown(expressions) {
        for (const expression of expressions) {
            const type = expression.kind === 'atom' ? undefined : this.typeOf(expression);
            if (type)
                return type;
        }
        return undefined;
    }
    inferReference(reference) {
        const { name, binding, receiver } = reference;
        if (binding?.kind === 'parameter' || binding?.kind === 'local') {
            if (reference.arguments)
                return undefined;
            if (binding.kind === 'local' && binding.type === undefined)
                return this.typeOf(binding.assignments[0]?.value);
            const isVariadic = binding.kind === 'parameter' && binding.isVariadic;
            return isVariadic ? undefined : type_inference_valueOf(this.types.resolve(binding.type, reference));
        }
        if (!receiver && (name === 'self' || name === 'super'))
            return this.inferSelf(reference);
        if (name === 'init')
            return type_inference_valueOf(this.typeOf(receiver)?.name);
        const { declarations, isCertain } = this.targetsOf(reference);
        const target = declarations[0];
        if (target && target.keyword !== 'init' && isCertain) {
            const [type, ...others] = declarations.map((each) => this.typeOfUse(each, reference));
            return others.every((other) => other?.name === type?.name) ? type : undefined;
        }
        if (name === 'NSLocalizedString')
            return type_inference_valueOf(type_table/* STRING */.An);
        const named = this.typeNamedBy(reference);
        if (named !== undefined)
            return { name: named, isMetatype: !reference.arguments };
        const outer = this.typeOf(receiver);
        if (name === 'rawValue' && !reference.arguments) {
            const type = receiver ? outer?.name : this.types.typesAround(reference.owner)[0];
            if (type !== undefined && this.types.definitionOf(type)?.supertypes[0] === type_table/* STRING */.An)
                return type_inference_valueOf(type_table/* STRING */.An);
        }
        if (outer?.isMetatype && name === 'allCases')
            return type_inference_valueOf(syntax/* ARRAY_OF */.EA + outer.name);
        return outer?.isMetatype && SHARED_INSTANCES.has(name) ? type_inference_valueOf(outer.name) : undefined;
    }
    inferSelf({ name, owner }) {
        const type = this.types.typesAround(owner)[0];
        const member = (0,declarations/* memberAround */.Yu)(owner);
        const meant = name === 'super' && type !== undefined ? this.types.lineageOf(type)[1] : type;
        return meant === undefined
            ? undefined
            : { name: meant, isMetatype: member !== undefined && (0,declarations/* isStatic */.Nh)(member) };
    }
    typeOfUse(declaration, reference) {
        if (declaration.kind === 'case')
            return type_inference_valueOf(this.types.parentOf(declaration));
        if ((declaration.kind === 'function') !== (reference.arguments !== undefined))
            return undefined;
        if (declaration.type === undefined)
            return this.typeOf(declaration.value);
        return type_inference_valueOf(this.types.resolve(declaration.type, (0,type_table/* contextOf */.Vm)(declaration)));
    }
}
function type_inference_valueOf(name) {
    return name === undefined ? undefined : { name, isMetatype: false };
}

;// CONCATENATED MODULE: ./build/project/symbols/resolver.js






const NONE = { declarations: [], isCertain: true };
const MAX_NAMESAKES = 500;
const SDK_CLASS = /^(UI|NS|WK|AV|MK|SF)[A-Z]/;
/** The SDK's own members with such names are few and known, so they are rarely namesakes. */
function soundsLikeLocalization(name) {
    return /locali[sz]|l10n|i18n/i.test(name);
}
/** Finds what a name refers to, by scope, receiver and argument labels. */
class Resolver {
    index;
    types;
    inference;
    shapes = new Map();
    resolved = (0,collections/* memoized */.x)((reference) => this.resolve(reference));
    constructor(index) {
        this.index = index;
        this.types = new type_table/* TypeTable */.RV(index);
        this.inference = new TypeInference(this.types, (reference) => this.targetsOf(reference));
    }
    /** `expected` is the type that the context asks for, which gives `.name` its receiver. */
    targetsOf(reference, expected) {
        if (!reference.isImplicitMember)
            return this.resolved(reference);
        if (expected !== undefined)
            return this.inType({ name: expected, isMetatype: true }, reference);
        const candidates = this.anyMembers(reference).filter((each) => (0,declarations/* isStatic */.Nh)(each) || each.keyword === 'init');
        return { declarations: candidates, isCertain: false };
    }
    resolve(reference) {
        const { binding, receiver, arguments: given } = reference;
        if (binding?.kind === 'parameter' || binding?.kind === 'local')
            return NONE;
        if (binding && fits(binding, reference))
            return certain([binding]);
        const constructed = given && this.inference.typeNamedBy(reference);
        if (constructed !== undefined) {
            const initializers = this.members(constructed, { ...reference, name: 'init' });
            if (initializers.length > 0 || this.types.definitionOf(constructed))
                return certain(initializers);
        }
        if (!receiver)
            return this.unqualified(reference);
        if (this.inference.isModule(receiver))
            return this.inference.isSystemModule(receiver) ? NONE : certain(this.globals(reference));
        const type = this.inference.typeOf(receiver);
        if (type)
            return this.inType(type, reference);
        if (reference.name === syntax/* SUBSCRIPT */.M0)
            return NONE;
        // With no call and no known receiver, nothing suggests that the name is a function's.
        const candidates = this.anyMembers(reference).filter(({ kind }) => given !== undefined || kind !== 'function');
        return { declarations: candidates, isCertain: false };
    }
    unqualified(reference) {
        const around = this.types.typesAround(reference.owner);
        for (const type of around) {
            const members = this.members(type, reference);
            if (members.length > 0)
                return certain(members);
        }
        const globals = this.globals(reference);
        return globals.length > 0 || around[0] === undefined
            ? certain(globals)
            : this.inheritedFromSdk(around[0], reference);
    }
    inType({ name, isMetatype }, reference) {
        const members = this.members(name, reference, (each) => each.keyword === 'init' || (0,declarations/* isStatic */.Nh)(each) === isMetatype);
        return members.length > 0 ? certain(members) : this.inheritedFromSdk(name, reference);
    }
    members(type, reference, accepts) {
        const { name, file } = reference;
        if (name !== 'init' && !type.includes('@') && this.index.declarationsNamed(name).length === 0)
            return [];
        const declaredIn = (owner) => bestFits(this.types.membersNamed(owner, name, file).filter(accepts ?? Boolean), reference);
        let found = declaredIn(type);
        if (found.length === 0)
            found =
                this.types
                    .lineageOf(type)
                    .slice(1)
                    .map(declaredIn)
                    .find((each) => each.length > 0) ?? [];
        const isSuperCall = reference.receiver?.kind === 'reference' && reference.receiver.name === 'super';
        return name === 'init' || isSuperCall || found.length === 0
            ? found
            : this.withOverrides(found, type, reference);
    }
    /** A call through a protocol or a superclass may run the code of any heir. */
    withOverrides(found, type, reference) {
        const implemented = found.filter(({ parent }) => parent?.keyword !== 'protocol');
        const isRequirement = implemented.length < found.length;
        const mayHaveHeirs = ['class', 'protocol'].includes(this.types.definitionOf(type)?.keyword ?? '');
        if (!mayHaveHeirs)
            return implemented;
        const overrides = this.anyMembers(reference).filter((each) => {
            const parent = this.types.parentOf(each);
            if (parent === undefined || !(isRequirement || each.modifiers.includes('override')))
                return false;
            return this.types.lineageOf(parent).includes(type);
        });
        return (0,collections/* unique */.Am)([...implemented, ...overrides]);
    }
    /** The SDK's hierarchy is not known here, so an extension of any of its types may apply to its heirs. */
    inheritedFromSdk(type, reference) {
        if (reference.name === 'init' || reference.name === syntax/* SUBSCRIPT */.M0)
            return NONE;
        const namesakes = this.anyMembers(reference);
        if (namesakes.length === 0)
            return NONE;
        const isForeign = (name) => name !== undefined && !this.types.definitionOf(name);
        const candidates = namesakes.filter((each) => {
            const parent = this.types.parentOf(each);
            if (parent === type_table/* STRING */.An)
                return isForeign(type) && soundsLikeLocalization(reference.name);
            return isForeign(parent) && type !== type_table/* STRING */.An;
        });
        const ancestors = candidates.length > 0 ? this.types.lineageOf(type).filter(isForeign) : [];
        if (ancestors.length === 0)
            return NONE;
        const isSdkClass = (name) => SDK_CLASS.test(name ?? '');
        const isOwnCode = !reference.receiver || !isForeign(type);
        const isCertain = isOwnCode &&
            ancestors.some(isSdkClass) &&
            candidates.every((each) => isSdkClass(this.types.parentOf(each)));
        return { declarations: candidates, isCertain };
    }
    globals(reference) {
        return bestFits((this.types.byParent(reference.name).get(undefined) ?? []).filter((each) => !each.parent && (0,declarations/* isVisibleIn */.WH)(each, reference.file)), reference);
    }
    /** Of any type. None when so many fit that the name says nothing. */
    anyMembers(reference) {
        const { name, file, arguments: given, trailingClosures } = reference;
        if (name !== 'init' && this.index.declarationsNamed(name).length === 0)
            return [];
        const shape = `${name} ${given?.map(({ label }) => label).join() ?? '.'} ${given?.length ?? ''} ${trailingClosures} ${String(reference.isImplicitMember)}`;
        const candidates = (0,collections/* cached */.PO)(this.shapes, shape, () => {
            const bare = { ...reference, arguments: given?.map(({ label }) => ({ label, value: syntax/* UNKNOWN */.HV })) };
            // An initializer that Swift writes stands nowhere, but its first label is a property's name.
            const label = name === 'init' && reference.isImplicitMember ? given?.[0]?.label : undefined;
            const structs = label === undefined ? [] : this.index.declarationsNamed(label).flatMap(({ parent }) => parent ?? []);
            return [
                ...this.index.declarationsNamed(name),
                ...(0,collections/* unique */.Am)(structs).flatMap((each) => this.types.memberwiseOf(each)),
            ].filter((each) => (0,declarations/* isTypeScope */.z4)(each.parent) && each.parent.keyword !== 'protocol' && fits(each, bare));
        });
        return candidates.length > MAX_NAMESAKES
            ? []
            : candidates.filter((each) => (0,declarations/* isVisibleIn */.WH)(each, file) && fits(each, reference));
    }
}
function certain(declarations) {
    return { declarations, isCertain: true };
}
function fits(declaration, reference) {
    if (declaration.kind === 'case')
        return true;
    if (declaration.kind === 'property')
        return !reference.arguments || declaration.type === syntax/* FUNCTION_TYPE */.On;
    return (declaration.kind === 'function' &&
        (!reference.arguments || (0,symbols_arguments/* matchArguments */.a)(declaration, reference) !== undefined));
}
/** An uncalled name means a property before a function, and a file's own declaration hides its twin elsewhere. */
function bestFits(candidates, reference) {
    let found = candidates.filter((each) => fits(each, reference));
    if (found.length < 2)
        return found;
    if (!reference.arguments && found.some(({ kind }) => kind !== 'function'))
        found = found.filter(({ kind }) => kind !== 'function');
    const signatureOf = ({ parameters }) => parameters.map(({ label = '', type = '' }) => `${label}:${type}`).join();
    const own = found.filter(({ file }) => file === reference.file).map(signatureOf);
    return found.filter((each) => each.file === reference.file || !own.includes(signatureOf(each)));
}


/***/ }),

/***/ 5662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  dI: () => (/* binding */ BUNDLE),
  An: () => (/* binding */ STRING),
  gY: () => (/* binding */ SYSTEM_MODULES),
  RV: () => (/* binding */ TypeTable),
  Vm: () => (/* binding */ contextOf),
  UK: () => (/* binding */ lastName)
});

// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/project/symbols/declarations.js
var declarations = __nccwpck_require__(5431);
;// CONCATENATED MODULE: ./build/project/symbols/memberwise.js


/** The initializer that Swift writes for a struct that has none. */
function memberwiseInitializer(struct) {
    const initializer = {
        ...struct,
        kind: 'function',
        keyword: 'init',
        name: 'init',
        parent: struct,
        modifiers: [],
        supertypes: [],
        body: () => ({
            result: syntax/* UNKNOWN */.HV,
            assignments: initializer.parameters.map((each) => ({
                property: each.name,
                value: referenceTo(each),
                guard: undefined,
            })),
        }),
    };
    initializer.parameters = struct.file
        .membersOf(struct)
        .filter((each) => (0,declarations/* isStoredProperty */.TM)(each) && !(0,declarations/* isStatic */.Nh)(each) && !(each.keyword === 'let' && each.value))
        .map(({ name, type, value, keyword }) => ({
        kind: 'parameter',
        name,
        label: name,
        type,
        isVariadic: false,
        // A variable may be optional or get its value from a property wrapper.
        defaultValue: value ?? (keyword === 'var' ? syntax/* UNKNOWN */.HV : undefined),
        owner: initializer,
    }));
    return initializer;
}
function referenceTo(parameter) {
    const { name, owner } = parameter;
    return {
        ...(0,syntax/* plainReference */.yo)(name, owner.start, { file: owner.file, owner, guard: undefined }),
        binding: parameter,
    };
}

;// CONCATENATED MODULE: ./build/project/symbols/type-table.js




const STRING = 'String';
const BUNDLE = 'Bundle';
const SYSTEM_MODULES = ['Swift', 'Foundation', 'SwiftUI', 'UIKit', 'AppKit'];
const STRING_TYPES = [
    'String',
    'NSString',
    'Substring',
    'StringProtocol',
    'StaticString',
    'NSImage.Name',
    'NSColor.Name',
    'NSDataAsset.Name',
];
const SYSTEM_MODULE = new RegExp(`^(${SYSTEM_MODULES.join('|')})\\.`);
/** Generic parameters and existentials say nothing about a value. */
const OPAQUE_TYPE = /^([A-Z]\d?|Any|AnyObject|Element|Wrapped|Base)$/;
const MAX_ALIAS_HOPS = 10;
function contextOf(declaration) {
    return { file: declaration.file, owner: declaration };
}
/** The project's types: their names, their members and what they inherit. */
class TypeTable {
    index;
    namesIn = (0,collections/* memoized */.x)((written) => canonical(written).split('.'));
    localTypes = new Map();
    constructor(index) {
        this.index = index;
    }
    nameOf = (0,collections/* memoized */.x)((type) => {
        if ((0,declarations/* isTypeScope */.z4)(type.parent))
            return `${this.nameOf(type.parent)}.${type.name}`;
        if (!type.parent)
            return canonical(type.name);
        const name = `${type.name}@${this.localTypes.size}`;
        this.localTypes.set(name, type);
        return name;
    });
    /** The types around a declaration, innermost first. In `extension A.B`, these are `A.B` and `A`. */
    typesAround = (0,collections/* memoized */.x)((owner) => {
        if (owner && !(0,declarations/* isTypeScope */.z4)(owner))
            return this.typesAround(owner.parent);
        const parts = owner ? this.nameOf(owner).split('.') : [];
        const own = parts.map((_, index) => parts.slice(0, parts.length - index).join('.'));
        return owner ? (0,collections/* unique */.Am)([...own, ...this.typesAround(owner.parent)]) : [];
    });
    resolve(written, context, hops = 0) {
        if (written === undefined || hops > MAX_ALIAS_HOPS)
            return undefined;
        if (written.startsWith(syntax/* ARRAY_OF */.EA)) {
            const element = this.resolve(written.slice(syntax/* ARRAY_OF */.EA.length), context, hops + 1);
            return element === undefined ? undefined : syntax/* ARRAY_OF */.EA + element;
        }
        const names = this.namesIn(written);
        let type = this.resolveFirst(names[0] ?? '', context, hops);
        for (let index = 1; index < names.length && type !== undefined; index++)
            type = this.nested(type, names[index] ?? '', context.file, hops);
        return type;
    }
    nested(outer, name, file, hops = 0) {
        const declaration = this.membersNamed(outer, name, file).find(declaresType);
        return declaration ? this.meaningOf(declaration, hops) : canonical(`${outer}.${name}`);
    }
    meaningOf(declaration, hops = 0) {
        if (declaration.kind !== 'alias')
            return this.nameOf(declaration);
        if (declaration.keyword === 'associatedtype')
            return undefined;
        return this.resolve(declaration.type, { file: declaration.file, owner: declaration.parent }, hops + 1);
    }
    /** Absent for a type from outside the project. */
    definitionOf(type) {
        return type === STRING ? undefined : this.scopesOf(type).find(({ kind }) => kind === 'type');
    }
    /** The type itself, then what it inherits from and conforms to, nearest first. */
    lineageOf = (0,collections/* memoized */.x)((type) => {
        const lineage = new Set([type]);
        for (const each of lineage) {
            for (const scope of this.scopesOf(each)) {
                for (const written of scope.supertypes) {
                    const supertype = this.resolve(written, { file: scope.file, owner: scope.parent });
                    // After an enum's name, `String` is its raw type.
                    if (supertype !== undefined)
                        lineage.add(supertype === STRING ? 'RawRepresentable' : supertype);
                }
            }
        }
        return [...lineage];
    });
    /** The plain names under which a type's initializers can be called: its own, its heirs' and their aliases. */
    namesInheriting(type) {
        const names = new Set(type === STRING ? STRING_TYPES : [lastName(type)]);
        for (const name of names) {
            if (STRING_TYPES.includes(name))
                continue;
            for (const other of this.index
                .occurrencesOf(name)
                .flatMap(({ file, token }) => file.declarationsAround(token))) {
                if ((other.kind === 'alias' ? [other.type ?? ''] : other.supertypes).some((written) => lastName(written) === name))
                    names.add(lastName(other.name));
            }
        }
        return [...names];
    }
    /** Declared in the type or its extensions, and not inherited. */
    membersNamed(type, name, file) {
        if (name === 'init')
            return this.initializersOf(type).filter((each) => (0,declarations/* isVisibleIn */.WH)(each, file));
        const local = this.localTypes.get(type);
        const members = local ? local.file.membersOf(local) : (this.byParent(name).get(type) ?? []);
        return members.filter((each) => each.name === name && (0,declarations/* isVisibleIn */.WH)(each, file));
    }
    /** The declarations of a name, by the type that each is a member of. */
    byParent = (0,collections/* memoized */.x)((name) => (0,collections/* groupBy */.$z)(this.index.declarationsNamed(name), (each) => this.parentOf(each)));
    parentOf(member) {
        return (0,declarations/* isTypeScope */.z4)(member.parent) ? this.nameOf(member.parent) : undefined;
    }
    initializersOf = (0,collections/* memoized */.x)((type) => this.scopesOf(type).flatMap((scope) => [
        ...scope.file.membersOf(scope).filter(isInitializer),
        ...this.memberwiseOf(scope),
    ]));
    /** The initializer that Swift writes for a type, if it writes one. */
    memberwiseOf = (0,collections/* memoized */.x)((type) => type.keyword !== 'struct' || type.file.membersOf(type).some(isInitializer)
        ? []
        : [memberwiseInitializer(type)]);
    resolveFirst(name, { owner, file }, hops) {
        if (name === STRING)
            return STRING;
        if (name === 'Self')
            return this.typesAround(owner)[0];
        const candidates = this.byParent(name);
        const around = candidates.size > 0 ? this.typesAround(owner) : undefined;
        // One step past the outermost type is the top level.
        for (let depth = 0; around && depth <= around.length; depth++) {
            const found = candidates
                .get(around[depth])
                ?.filter((each) => declaresType(each) && (0,declarations/* isVisibleIn */.WH)(each, file));
            const nearest = found?.find((each) => each.file === file) ?? found?.[0];
            if (nearest)
                return this.meaningOf(nearest, hops);
        }
        return OPAQUE_TYPE.test(name) ? undefined : name;
    }
    scopesOf = (0,collections/* memoized */.x)((type) => {
        const local = this.localTypes.get(type);
        if (local)
            return [local];
        return (0,collections/* flatMap */.qI)(type === STRING ? STRING_TYPES : [lastName(type)], this.index.declarationsNamed).filter((each) => (0,declarations/* isTypeScope */.z4)(each) && this.nameOf(each) === type);
    });
}
function isInitializer({ keyword }) {
    return keyword === 'init';
}
function declaresType({ kind }) {
    return kind === 'type' || kind === 'alias';
}
function canonical(written) {
    const name = written.includes('.') ? written.replace(SYSTEM_MODULE, '') : written;
    return STRING_TYPES.includes(name) ? STRING : name === 'NSBundle' ? BUNDLE : name;
}
function lastName(type) {
    return /[.@]/.test(type) ? type.slice(type.lastIndexOf('.') + 1).replace(/@\d+$/, '') : type;
}


/***/ }),

/***/ 7178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ coverageOf)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_table_content_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8711);
/* harmony import */ var _translations_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1004);



/** For each language, how many of the keys it has a text for, in the bundles that have that language at all. */
function coverageOf({ tables, spareTables, lookups }) {
    const rows = new Map();
    for (const table of tables.filter((each) => !spareTables.has(each))) {
        const keys = (0,_translations_js__WEBPACK_IMPORTED_MODULE_0__/* .keysToTranslate */ .WP)(table, lookups);
        for (const language of keys.size > 0 ? table.bundleLanguages : []) {
            const row = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(rows, language, () => ({ language, translated: 0, total: 0 }));
            row.total += keys.size;
            const translation = (0,_translations_js__WEBPACK_IMPORTED_MODULE_0__/* .translationOf */ .t_)(table, language, lookups);
            if (!translation)
                continue;
            const { files, lacking } = translation;
            const blank = files
                .flatMap(({ entries }) => entries.filter((entry) => (0,_translations_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)((0,_formats_table_content_js__WEBPACK_IMPORTED_MODULE_2__/* .valueOf */ .RP)(entry))))
                .filter((entry) => keys.has(entry.key) && (0,_translations_js__WEBPACK_IMPORTED_MODULE_0__/* .entryIn */ .Gi)(files, entry.key) === entry)
                .filter(({ key }) => !(0,_translations_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)((0,_translations_js__WEBPACK_IMPORTED_MODULE_0__/* .sourceValueOf */ .YB)(table, key, lookups)));
            row.translated += keys.size - lacking.length - blank.length;
        }
    }
    return [...rows.values()].sort((a, b) => (a.language < b.language ? -1 : 1));
}


/***/ }),

/***/ 5566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   RH: () => (/* binding */ looksLikeProse),
/* harmony export */   _5: () => (/* binding */ isIdentifier),
/* harmony export */   nw: () => (/* binding */ looksLikeText),
/* harmony export */   t3: () => (/* binding */ isMeantAsKey)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7326);


const LOOSE_SPECIFIERS = new RegExp(` ${_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SPECIFIER */ .$k.source}`, 'g');
const SPECIFIERS = new RegExp(`(?<=[._-])${_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SPECIFIER */ .$k.source}|${_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SPECIFIER */ .$k.source}(?=[._-]\\w)`, 'g');
const OTHER_SPECIFIERS = new RegExp(_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SPECIFIER */ .$k.source, 'g');
const MAX_FAMILY_LENGTH = 60;
const MIN_AGREEMENT = 0.9;
/** The first that fits decides. */
const SHAPES = [
    ['prose', /^.{200}|[^\w\p{Ll}\p{Lu}.-]|[.-]$|^[.-]/u],
    [
        'address',
        /^(com|org|www)\.[a-z\d-]+\.|\.(com|org|net|io|ai|app|dev|edu|gov|co|me|tv|fm|social|de|fr|uk|jp|js|txt|pdf|zip|png|jpg|json|xml|md|html|plist)$/i,
    ],
    ['dotted', /\p{L}\d*\..*\p{L}{2}|\p{L}{3}\.\d+$/u],
    ['snake', /\p{L}{2}.*_|_.*\p{L}{2}/u],
    ['camel', /^([a-z]{2,}|[a-z][A-Z][a-z]+)\d*[A-Z]\w*[a-z]\w*$/],
    ['pascal', /^[A-Z]+[a-z]+\d*[A-Z]+[a-z]\w*$/],
    ['capitals', /^[A-Z]{5,}$/],
    ['kebab', /^[a-z]+(-[a-zA-Z\d]+)+$/],
    ['word', /^[a-z]{2,}\d*$/],
];
/** How many keys of its shape a table needs to show that such a key is an identifier. No text has the first two. */
const WITNESSES = {
    dotted: 0,
    snake: 0,
    address: 1,
    camel: 1,
    word: 2,
    pascal: 3,
    capitals: 3,
    kebab: 3,
};
/** How a table names its keys. */
const habitsOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remembered */ .HK)((table) => {
    const entries = [...table.sourceEntries.values()];
    const byShape = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazily */ .qy)(() => (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(entries, ({ key }) => shapeOf(key)));
    const byFamily = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazily */ .qy)(() => (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(entries, ({ key }) => familyOf(key)));
    const standForTexts = (group = [], least) => group.length >= least && group.filter(standsForText).length >= group.length * MIN_AGREEMENT;
    return {
        hasShape: (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoized */ .x)((shape) => standForTexts(byShape().get(shape), Math.max(1, WITNESSES[shape]))),
        hasFamily: (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoized */ .x)((family) => family !== undefined && standForTexts(byFamily().get(family), 1)),
        isMostly: (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .lazily */ .qy)(() => entries.filter((entry) => standsForText(entry) && !looksLikeProse(entry.key)).length * 2 >=
            table.keys.size),
    };
});
function standsForText({ key, text }) {
    return text !== key;
}
/** Whether showing the key itself would be a fault: `home.title` is an identifier, `example.com` is text. */
function isIdentifier(key, table) {
    const shape = shapeOf(key);
    if (shape === 'prose' || WITNESSES[shape] === 0)
        return shape !== 'prose';
    // A name such as `YouTube` has an identifier's shape, but translators keep it.
    if (table.files.some(({ entryOf }) => entryOf(key)?.text === key))
        return false;
    const { hasShape, hasFamily, isMostly } = habitsOf(table);
    if (shape === 'address')
        return familyOf(key)?.endsWith('.') === true && hasFamily(familyOf(key));
    return shape === 'word' ? hasShape(shape) && isMostly() : hasShape(shape) || hasFamily(familyOf(key));
}
/**
 * The same for a literal that a view shows as it stands. That may well be a user name or a file's, so
 * the table must also have such keys: one of its family, or mostly identifiers with some of its shape.
 */
function isMeantAsKey(key, table) {
    const shape = shapeOf(key);
    if (shape === 'prose' || !isIdentifier(key, table))
        return false;
    const { hasShape, hasFamily, isMostly } = habitsOf(table);
    const [isOfFamily, isInStyle] = [hasFamily(familyOf(key)), isMostly() && hasShape(shape)];
    // Text may have the other shapes too.
    if (WITNESSES[shape] <= 1)
        return isOfFamily || isInStyle;
    return table.keys.has(key) ? isOfFamily || isInStyle : isOfFamily && hasShape(shape);
}
/** Whether it reads as text where no table shows how keys are named. A pattern's `*` counts as a letter. */
function looksLikeText(key) {
    return ['prose', 'address', 'capitals'].includes(shapeOf(key.replaceAll('*', 'x')));
}
function looksLikeProse(key) {
    return shapeOf(key) === 'prose';
}
/** The first word of a name of several, with its separator: `home.` or `kiln` in `kilnCooling`. */
function familyOf(key) {
    return /^[._-]*(?:[^\s._-]+[._-](?=\S)|[A-Z]*[a-z\d]+(?=[A-Z]))/.exec(key.slice(0, MAX_FAMILY_LENGTH))?.[0];
}
function shapeOf(key) {
    const bare = key.includes('%')
        ? key.replace(LOOSE_SPECIFIERS, '').replace(SPECIFIERS, '0').replace(OTHER_SPECIFIERS, '')
        : key;
    return SHAPES.find(([, pattern]) => pattern.test(bare))?.[0] ?? 'prose';
}


/***/ }),

/***/ 1936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   JE: () => (/* binding */ catalogContent),
/* harmony export */   YX: () => (/* binding */ tableContent),
/* harmony export */   eX: () => (/* binding */ languageOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_catalog_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(375);
/* harmony import */ var _formats_entry_comments_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7714);
/* harmony import */ var _formats_language_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6897);
/* harmony import */ var _tree_lines_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6238);
/* harmony import */ var _table_file_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4477);







function tableContent(path, content, hasLegacyEncoding) {
    const { text, entries, comments, faults, isComplete } = content;
    const entryOf = finderOf(entries);
    const blocks = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazily */ .qy)(() => new Map((0,_formats_entry_comments_js__WEBPACK_IMPORTED_MODULE_4__/* .blocksOf */ .SH)(content).map((block) => [block.entry, block])));
    const blockOf = (entry) => blocks().get(entry);
    const file = {
        path,
        language: languageOf(path),
        text,
        entries,
        isComplete,
        hasLegacyEncoding,
        entryOf,
        blockOf,
        lineOf: lineFinderOf(text),
        offsetOf: (key) => entryOf(key)?.offset,
        commentOf: (key) => {
            const entry = entryOf(key);
            const block = entry && blockOf(entry);
            return block && (0,_formats_entry_comments_js__WEBPACK_IMPORTED_MODULE_4__/* .commentText */ .br)(text, block);
        },
    };
    return { comments, faults, tableFiles: [file] };
}
async function catalogContent(path, text, hasLegacyEncoding) {
    const { sourceLanguage = 'en', keys, entriesByLanguage, duplicates, faults } = await (0,_formats_catalog_js__WEBPACK_IMPORTED_MODULE_1__/* .readCatalog */ .u)(text);
    const lineOf = lineFinderOf(text);
    const tableFiles = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([sourceLanguage, ...entriesByLanguage.keys()]).map((language) => {
        const entries = entriesByLanguage.get(language) ?? [];
        const entryOf = finderOf(entries);
        return {
            path,
            language: (0,_formats_language_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeLanguage */ .Op)(language),
            text,
            entries,
            isComplete: faults.length === 0,
            hasLegacyEncoding,
            entryOf,
            blockOf: () => undefined,
            lineOf,
            offsetOf: (key) => (entryOf(key) ?? keys.get(key))?.offset,
            commentOf: (key) => keys.get(key)?.comment,
            ...(language === sourceLanguage && { catalog: { keys: [...keys.keys()], details: keys, duplicates } }),
        };
    });
    return { comments: [], faults, tableFiles };
}
function languageOf(path) {
    if (!path.includes('.lproj/'))
        return undefined;
    const { name, ext } = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.parse(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path));
    return ext === '.lproj' ? (0,_formats_language_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeLanguage */ .Op)(name) : undefined;
}
function finderOf(entries) {
    let known;
    return (key) => (known ??= (0,_table_file_js__WEBPACK_IMPORTED_MODULE_5__/* .byKey */ .d)(entries)).get(key);
}
function lineFinderOf(text) {
    const lines = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazily */ .qy)(() => new _tree_lines_js__WEBPACK_IMPORTED_MODULE_6__/* .Lines */ .q(text));
    return (offset) => lines().positionOf(offset).line;
}


/***/ }),

/***/ 4477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ byKey)
/* harmony export */ });
/** Of the entries of one key, the last. */
function byKey(entries) {
    return entries.reduce((map, entry) => map.set(entry.key, entry), new Map());
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ DEFAULT_TABLE)
/* harmony export */ });
const DEFAULT_TABLE = 'Localizable';


/***/ }),

/***/ 1004:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gi: () => (/* binding */ entryIn),
/* harmony export */   Hh: () => (/* binding */ catalogOf),
/* harmony export */   Ko: () => (/* binding */ shouldTranslate),
/* harmony export */   OW: () => (/* binding */ hasFileFor),
/* harmony export */   Rj: () => (/* binding */ translatedFilesOf),
/* harmony export */   WP: () => (/* binding */ keysToTranslate),
/* harmony export */   XQ: () => (/* binding */ sourceFileOf),
/* harmony export */   YB: () => (/* binding */ sourceValueOf),
/* harmony export */   ZR: () => (/* binding */ showsSourceText),
/* harmony export */   fO: () => (/* binding */ isVariantOf),
/* harmony export */   sF: () => (/* binding */ readersIn),
/* harmony export */   t_: () => (/* binding */ translationOf),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
/* harmony import */ var _common_ascii_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1387);
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_forms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5488);
/* harmony import */ var _formats_language_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6897);
/* harmony import */ var _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7326);
/* harmony import */ var _formats_table_content_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8711);
/* harmony import */ var _formats_words_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1558);
/* harmony import */ var _lookups_key_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4697);








const NAME_KEY = /^(CFBundle(Display|Spoken)?Name|CFBundle(ShortVersion|GetInfo)String|NSHumanReadableCopyright)$/;
const NONE = new Map();
const wanted = new WeakMap();
const translations = new WeakMap();
/** The lookups that may read each key of the table. */
function readersIn(table, lookups) {
    return readersOf(lookups).get(table) ?? NONE;
}
const readersOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)((lookups) => {
    const byTable = new Map();
    for (const lookup of lookups)
        for (const table of lookup.searched) {
            const readers = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(byTable, table, () => new Map());
            for (const key of lookup.key && !lookup.isIdle ? (0,_lookups_key_js__WEBPACK_IMPORTED_MODULE_3__/* .keysFitting */ .We)(lookup.key, table) : [])
                (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(readers, key, () => []).push(lookup);
        }
    return byTable;
});
/** What users of the source language see for a key, which is the key itself where nothing says more. */
function sourceValueOf(table, key, lookups) {
    const entry = table.sourceEntries.get(key);
    if (entry)
        return (0,_formats_table_content_js__WEBPACK_IMPORTED_MODULE_5__/* .valueOf */ .RP)(entry);
    const readers = readersIn(table, lookups).get(key) ?? [];
    const withDefault = readers.find(({ hasDefaultText, defaultText }) => hasDefaultText && defaultText !== undefined);
    return withDefault?.defaultText ?? key;
}
function translatedFilesOf({ files, sourceFiles, omitted }) {
    return files.filter((file) => !sourceFiles.includes(file) && !omitted.has(file));
}
const catalogOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(({ files }) => files.find(({ catalog }) => catalog)?.catalog);
/** Not where the catalog says so, nor the app's name or copyright. */
function shouldTranslate(table, key) {
    return catalogOf(table)?.details.get(key)?.shouldTranslate !== false && !NAME_KEY.test(key);
}
/** Such as `en-GB` for `en`. `zh-Hant` is none of `zh-Hans`: its readers do not get the other's files. */
function isVariantOf(language, other) {
    const scriptOf = (code) => /-[A-Z][a-z]{3}\b/.exec(code)?.[0];
    const primary = (0,_formats_language_js__WEBPACK_IMPORTED_MODULE_1__/* .primaryLanguage */ .HI)(language);
    return (primary === (0,_formats_language_js__WEBPACK_IMPORTED_MODULE_1__/* .primaryLanguage */ .HI)(other) &&
        (primary === 'zh' ? language === other : scriptOf(language) === scriptOf(other)));
}
function isBlank(value) {
    if (typeof value !== 'object')
        return value?.trim() === '';
    return (0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .formsOf */ .XP)(value).every(({ text }) => text.trim() === '');
}
/** The keys that every language should have. */
function keysToTranslate(table, lookups) {
    return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(wanted, table, () => {
        // A file outside any language's folder is the one that every user gets.
        if (table.files.some(({ language, catalog }) => language === undefined && !catalog))
            return new Set();
        const details = catalogOf(table)?.details;
        const readers = readersIn(table, lookups);
        // Xcode also puts a package's literals into its own catalog when they read the app's.
        const readElsewhere = new Set((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .flatMap */ .qI)(details ? lookups : [], ({ key, overlooked, outcome }) => key && outcome.kind === 'defined' && overlooked.includes(table) ? key.text : []));
        const keys = new Set([...table.sourceEntries.keys(), ...(details?.keys() ?? [])]);
        // Where the key is the text, the source language needs no entry, so the code has to name the key.
        for (const [key, own] of readers)
            if (own.some((lookup) => asksFor(key, lookup)))
                keys.add(key);
        for (const key of keys) {
            const isDropped = (!readers.has(key) && (details?.get(key)?.extractionState === 'stale' || readElsewhere.has(key))) ||
                table.isShown?.(key) === false;
            const source = (0,_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_2__/* .hasWords */ .kR)(key) ? undefined : sourceValueOf(table, key, lookups);
            const hasText = typeof source !== 'string' || (source !== key && ((0,_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_2__/* .hasWords */ .kR)(source) || !key.includes('%')));
            const isName = table.sourceEntries.get(key)?.text === key && (0,_formats_words_js__WEBPACK_IMPORTED_MODULE_6__/* .isProperName */ .cZ)(key, []);
            if (isName || !shouldTranslate(table, key) || isDropped || !hasText)
                keys.delete(key);
        }
        return keys;
    });
}
/** A call that may read several tables reads the one that has the source text. */
function asksFor(key, lookup) {
    const isAnswered = lookup.searched.some(({ sourceEntries }) => sourceEntries.has(key));
    return !lookup.key?.isPattern && !lookup.isInPreview && !isAnswered && !_lookups_key_js__WEBPACK_IMPORTED_MODULE_3__/* .PLURAL_SUFFIX */ .Pl.test(key);
}
/** Nothing for the source language, and for a language whose files could not be read to their end. */
function translationOf(table, language, lookups) {
    return (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(translations, table, () => new Map()), language, () => {
        if (language === table.sourceLanguage || table.sourceFiles.some((file) => file.language === language))
            return undefined;
        const files = filesServing(table, language);
        if (files.some(({ isComplete }) => !isComplete))
            return undefined;
        const isGuessed = [...files, ...table.sourceFiles].some(({ hasLegacyEncoding }) => hasLegacyEncoding);
        const isVariant = isVariantOf(language, table.sourceLanguage);
        const lacking = [...keysToTranslate(table, lookups)].filter((key) => !entryIn(files, key) &&
            !(isGuessed && !(0,_common_ascii_js__WEBPACK_IMPORTED_MODULE_7__/* .isAscii */ .E)(key)) &&
            !(isVariant && (!hasFileFor(table, files, key) || showsSourceText(table, key, lookups))));
        return { language, files, lacking };
    });
}
function entryIn(files, key) {
    let entry;
    for (let index = files.length - 1; index >= 0 && !entry; index--)
        entry = files[index]?.entryOf(key);
    return entry;
}
/** The source language's file with the entry that its users get, or the catalog that lists the key. */
function sourceFileOf({ sourceFiles }, key) {
    return sourceFiles.findLast((file) => file.entryOf(key) ?? file.offsetOf(key) !== undefined);
}
/** Whether these files have one of the kind that the key is in. If not, the app falls back on the source language's. */
function hasFileFor(table, files, key) {
    const source = sourceFileOf(table, key);
    return files.some((file) => isPluralFile(file) === (source !== undefined && isPluralFile(source)));
}
/** Whether a language that lacks the key shows the source text all the same, and not an identifier. */
function showsSourceText(table, key, lookups) {
    if (table.reader !== 'code')
        return true;
    const readers = readersIn(table, lookups).get(key) ?? [];
    if (readers.length > 0 && readers.every(({ hasDefaultText }) => hasDefaultText))
        return true;
    const value = sourceValueOf(table, key, lookups);
    return typeof value === 'string' && value.replace(/%\d+\$/g, '%') === key;
}
function isPluralFile({ path }) {
    return path.endsWith('.stringsdict');
}
/** For each kind of file, the language's own, or else that of the language that it is a region of. */
function filesServing(table, language) {
    const parent = language.replace(/-([A-Z]{2}|\d{3})$/, '');
    return [...(0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(translatedFilesOf(table), isPluralFile)]
        .sort(([a], [b]) => Number(a) - Number(b))
        .flatMap(([, files]) => {
        const own = files.filter((file) => file.language === language);
        return own.length > 0 ? own : files.filter((file) => file.language === parent);
    });
}


/***/ }),

/***/ 6757:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ dataAmong),
/* harmony export */   G: () => (/* binding */ namesInData)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_xml_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5348);
/* harmony import */ var _assets_collect_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4296);
/* harmony import */ var _file_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4371);




/** A quoted text, an element's text, or a bare value of YAML, CSV or a build setting. */
const VALUE = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,99}"|>[^<>\n]+<\/|'[^'\n]{1,200}'|(?:[=:-] |,|^)[\w.-]{2,200}(?=[ \t]*(?:$|,))/;
/** Most of a storyboard or xib, which is taken in runs since it names nothing. */
const GEOMETRY = /(?:<(?:rect key|autoresizingMask key|constraint first)[^<>]{0,500}\/>\s*){1,99}/;
const PIECE = new RegExp(`${GEOMETRY.source}|${VALUE.source}`, 'gm');
/** As in `{{home.title}}` or `#{home.title}`. */
const IN_TEMPLATE = /(?<=\{ ?)[\w.-]{3,200}(?= ?\})/g;
const MAY_BE_SPELLED_OTHERWISE = /[&\\]|\.[a-z]{3,4}$/;
function dataAmong(files) {
    return files.filter(({ path }) => (0,_file_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(path) === 'data' || (0,_file_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(path) === 'interface');
}
/** The names that stand as a whole value in any of the files: interface files, property lists or other data. */
function namesInData(names, files) {
    const found = new Set();
    for (const file of names.size > 0 ? files : []) {
        if (file.text.startsWith('bplist')) {
            for (const name of names)
                if (file.text.includes(name))
                    found.add(name);
        }
        else
            for (const value of valuesIn(file))
                if (names.has(value))
                    found.add(value);
    }
    return found;
}
const valuesIn = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(({ text }) => {
    // All matches at once cost far less than each with its groups.
    const values = Array.from(new Set(text.match(PIECE)), unwrapped);
    const respelled = values
        .filter((value) => MAY_BE_SPELLED_OTHERWISE.test(value))
        .flatMap((value) => [
        (0,_formats_xml_text_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeXml */ .U)(value).replace(/\\(u[\dA-Fa-f]{4}|.)/g, (_, escape) => unescaped(escape)),
        (0,_assets_collect_js__WEBPACK_IMPORTED_MODULE_1__/* .imageStem */ .Pw)(value.slice(value.lastIndexOf('/') + 1)),
    ]);
    return values.concat(respelled, text.match(IN_TEMPLATE) ?? []);
});
function unescaped(escape) {
    if (escape.length > 1)
        return String.fromCharCode(parseInt(escape.slice(1), 16));
    return { n: '\n', r: '\r', t: '\t' }[escape] ?? escape;
}
function unwrapped(match) {
    if (match.startsWith('"') || match.startsWith("'"))
        return match.slice(1, -1);
    return match.startsWith('>') ? match.slice(1, -2) : match.replace(/^(?:[=:-] |,)/, '');
}


/***/ }),

/***/ 6083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isGenerated),
/* harmony export */   i: () => (/* binding */ GeneratedAccessors)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9229);
/* harmony import */ var _symbols_declarations_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5431);
/* harmony import */ var _symbols_name_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6826);
/* harmony import */ var _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5662);




const NOTICE = /generated (using|by|with|file)|auto-?generated/i;
const HEADER_LENGTH = 1000;
/** Whether a comment before its code says so. */
const isGenerated = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(({ text, comments }) => {
    if (!NOTICE.test(text.slice(0, HEADER_LENGTH)))
        return false;
    let end = 0;
    for (const comment of comments) {
        if (comment.start > HEADER_LENGTH || text.slice(end, comment.start).trim() !== '')
            break;
        end = comment.end;
    }
    return NOTICE.test(text.slice(0, end));
});
/** A generated file names every key. Only the accessors that other code uses are uses. */
class GeneratedAccessors {
    resolver;
    files;
    indexes;
    constructor(resolver, testFiles) {
        this.resolver = resolver;
        this.files = new Map(resolver.index.files.filter(isGenerated).map((file) => [file.path, file]));
        this.indexes = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .lazily */ .qy)(() => [resolver.index, new _symbols_name_index_js__WEBPACK_IMPORTED_MODULE_1__/* .NameIndex */ .S(testFiles)]);
    }
    /** Whether the place lies in a generated accessor that nothing uses. */
    isIdle({ path, start }) {
        const accessor = this.files.get(path)?.declarationBefore(start);
        if (!accessor ||
            (0,_symbols_declarations_js__WEBPACK_IMPORTED_MODULE_0__/* .isTypeScope */ .z4)(accessor) ||
            accessor.kind === 'case' ||
            accessor.modifiers.includes('private'))
            return false;
        return !this.isUsed(accessor);
    }
    isUsed = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)((accessor) => {
        const { index, types } = this.resolver;
        const type = types.parentOf(accessor);
        // Most are written out somewhere, which is quickly seen.
        if (type !== undefined && this.membersWrittenAfter(type).has(accessor.name))
            return true;
        const { files, qualifiers } = this.usesOf(accessor.name);
        const namespace = type === undefined ? undefined : types.definitionOf(type);
        // Only the static members of a generated type are always reached through its name.
        if (type === undefined || !namespace || !(0,_symbols_declarations_js__WEBPACK_IMPORTED_MODULE_0__/* .isStatic */ .Nh)(accessor))
            return files.size > 0;
        const endings = type.split('.').map((_, from, names) => names.slice(from).join('.'));
        return (endings.some((ending) => qualifiers.has(ending)) ||
            (qualifiers.has('') && namespace.keyword !== 'enum') ||
            (files.size > 0 && index.qualifiedReferences(namespace.name, 'self').length > 0) ||
            type
                .split('.')
                .some((name) => index.declarationsNamed(name).some(({ kind, file }) => kind === 'extension' && files.has(file))));
    });
    /** The names that stand as `type.name` outside the generated files. */
    membersWrittenAfter = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)((type) => {
        const names = new Set();
        for (const { file, token } of this.resolver.index.occurrencesOf((0,_symbols_type_table_js__WEBPACK_IMPORTED_MODULE_2__/* .lastName */ .UK)(type)))
            if (!this.files.has(file.path) && file.glance.qualifiersOf(token + 2)?.join('.') === type)
                names.add(file.glance.spelling(token + 2));
        return names;
    });
    usesOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoized */ .x)((name) => {
        const uses = { files: new Set(), qualifiers: new Set() };
        for (const { file, token } of (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .flatMap */ .qI)(this.indexes(), (index) => index.occurrencesOf(name))) {
            if (this.files.has(file.path))
                continue;
            uses.files.add(file);
            const written = file.glance.qualifiersOf(token);
            if (written)
                for (const path of this.meaningsOf(written))
                    uses.qualifiers.add(path);
        }
        return uses;
    });
    /** The first name may be a module's, or an alias. */
    meaningsOf([first = '', ...rest]) {
        const own = /^[A-Z]/.test(first) ? (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .flatMap */ .qI)(this.indexes(), (index) => index.declarationsNamed(first)) : [];
        const aliased = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .flatMap */ .qI)(own, ({ kind, type }) => (kind === 'alias' && type !== undefined ? type : []));
        const isModule = own.length === 0 && rest.length > 0;
        return [
            ...[first, ...aliased].map((name) => [name, ...rest].join('.')),
            ...(isModule ? [rest.join('.')] : []),
        ];
    }
}


/***/ }),

/***/ 8339:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ guardsAround),
/* harmony export */   D: () => (/* binding */ meets),
/* harmony export */   pu: () => (/* binding */ testsIn),
/* harmony export */   rU: () => (/* binding */ conditionOn)
/* harmony export */ });
/* harmony import */ var _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5901);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9624);


function guardsAround(innermost) {
    const guards = [];
    for (let guard = innermost; guard; guard = guard.outer)
        guards.push(guard);
    return guards;
}
/** The simple tests that must all hold for a condition to. What is not simple is left out. */
function testsIn(condition, isNegated) {
    if (condition.kind === 'reference')
        return [{ subject: condition, names: ['true'], isNegated }];
    if (condition.kind !== 'operation')
        return [];
    const { operator, operands } = condition;
    if (operator === '!' || operator === (isNegated ? '||' : '&&')) {
        return operands.flatMap((operand) => testsIn(operand, operator === '!' ? !isNegated : isNegated));
    }
    const [subject, ...others] = operands;
    if (!subject || !['==', '!=', '~='].includes(operator))
        return [];
    const negates = operator === '!=' ? !isNegated : isNegated;
    const names = others.flatMap((other) => constantName(other, negates) ?? []);
    return names.length > 0 && (negates || names.length === others.length)
        ? [{ subject, names, isNegated: negates }]
        : [];
}
/** Whether passing `value` meets a condition. Nothing when only the running app can tell. */
function meets(value, { names, isNegated }) {
    const piece = (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .solePiece */ .WF)(value);
    if (piece?.kind === 'text')
        return names.includes(JSON.stringify(piece.text)) !== isNegated;
    return piece?.kind === 'symbol' ? names.includes(piece.name) !== isNegated : undefined;
}
/** The requirement as a condition on a parameter, if the values are that parameter and nothing else. */
function conditionOn([value, ...others], { names, isNegated }) {
    const piece = value && others.length === 0 ? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .solePiece */ .WF)(value) : undefined;
    return piece?.kind === 'parameter' && !piece.readsRawValue
        ? [{ parameter: piece.parameter, names, isNegated }]
        : [];
}
function constantName(expression, needsWholeMatch) {
    if (expression.kind === 'atom')
        return expression.name === 'integer' || expression.name === 'float' ? undefined : expression.name;
    const text = (0,_source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .bK)(expression);
    if (text !== undefined)
        return JSON.stringify(text);
    if (expression.kind !== 'reference' || !expression.isImplicitMember || expression.name === 'some')
        return undefined;
    // That `.page(1)` did not match leaves the other pages possible.
    return needsWholeMatch && expression.arguments ? undefined : `.${expression.name}`;
}


/***/ }),

/***/ 2679:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cy: () => (/* binding */ isKeyType),
/* harmony export */   PN: () => (/* binding */ KEY_TYPE),
/* harmony export */   WJ: () => (/* binding */ KEY_TYPES),
/* harmony export */   i5: () => (/* binding */ specifierOf)
/* harmony export */ });
/* harmony import */ var _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5901);
/* harmony import */ var _symbols_type_table_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5662);


const SPECIFIERS = {
    Int: '%lld',
    Int64: '%lld',
    Int32: '%d',
    Int16: '%d',
    Int8: '%d',
    UInt: '%llu',
    UInt64: '%llu',
    UInt32: '%u',
    UInt16: '%u',
    UInt8: '%u',
    Double: '%lf',
    CGFloat: '%lf',
    Float: '%f',
    String: '%@',
};
const FORMATTING_LABELS = ['format', 'formatter', 'style'];
const KEY_TYPE = 'String.LocalizationValue';
const KEY_TYPES = [
    'LocalizationValue',
    'LocalizedStringResource',
    'LocalizedStringKey',
    'IntentDescription',
    'IntentDialog',
    'DisplayRepresentation',
    'TypeDisplayRepresentation',
];
/** In a literal of such a type, an interpolation becomes a format specifier and not its value. */
function isKeyType(type) {
    return type !== undefined && KEY_TYPES.includes((0,_symbols_type_table_js__WEBPACK_IMPORTED_MODULE_1__/* .lastName */ .UK)(type));
}
/** Nothing when the type of the interpolated value is not known. */
function specifierOf([first, ...rest], inference) {
    const explicit = rest.find(({ label }) => label === 'specifier')?.value;
    if (explicit)
        return (0,_source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .literalText */ .bK)(explicit);
    if (rest.some(({ label = '' }) => FORMATTING_LABELS.includes(label)))
        return '%@';
    if (!first || first.label !== undefined || rest.length > 0)
        return undefined;
    const type = inference.typeOf(first.value)?.name ?? '';
    return Object.hasOwn(SPECIFIERS, type) ? SPECIFIERS[type] : undefined;
}


/***/ }),

/***/ 6961:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ reachingAssignments)
/* harmony export */ });
/* harmony import */ var _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5901);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8339);


/** The assignments whose value a variable may hold where it is used. None when that is not known. */
function reachingAssignments({ assignments }, use) {
    const earlier = assignments.filter(({ offset }) => offset <= use.start);
    const around = assignments.length > 1 ? (0,_conditions_js__WEBPACK_IMPORTED_MODULE_1__/* .guardsAround */ .CF)(use.guard) : [];
    // In a closure or a loop, an assignment further down may have run first.
    const sinceAssigned = around.slice(0, around.length - (0,_conditions_js__WEBPACK_IMPORTED_MODULE_1__/* .guardsAround */ .CF)(earlier.at(-1)?.guard).length);
    if (earlier.length < assignments.length && sinceAssigned.some(({ condition }) => condition === _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV))
        return [];
    const lastCertain = earlier.findLastIndex(({ guard }) => !guard || around.includes(guard));
    const reaching = earlier.slice(Math.max(lastCertain, 0));
    // Two or more conditional assignments may cover every path, which makes the first value a mere filler.
    return reaching.map((assignment, index) => ({
        assignment,
        mayBeOverwritten: index === 0 && lastCertain >= 0 && reaching.length > 2,
    }));
}


/***/ }),

/***/ 8446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ childrenOf),
/* harmony export */   w: () => (/* binding */ mentions)
/* harmony export */ });
/* harmony import */ var _symbols_declarations_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5431);

/** Whether an expression is made from one of the parameters, directly or through local variables. */
function mentions(root, parameters) {
    const seen = new Set([root]);
    for (const expression of seen) {
        if (expression.kind === 'reference') {
            const { binding, name, owner } = expression;
            if (binding?.kind === 'parameter' && parameters.includes(binding))
                return true;
            // A bare name may be a member of `self`.
            const mayMeanSelf = !binding && !expression.receiver && !expression.isImplicitMember && !/^[A-Z]/.test(name);
            if (mayMeanSelf &&
                parameters.some((each) => each.name === 'self' && each.owner === (0,_symbols_declarations_js__WEBPACK_IMPORTED_MODULE_0__/* .memberAround */ .Yu)(owner)))
                return true;
        }
        for (const child of childrenOf(expression))
            seen.add(child);
    }
    return false;
}
function childrenOf(expression) {
    switch (expression.kind) {
        case 'reference': {
            const { receiver, binding, arguments: given = [] } = expression;
            const assigned = binding?.kind === 'local' ? binding.assignments : [];
            return [...(receiver ? [receiver] : []), ...[...given, ...assigned].map(({ value }) => value)];
        }
        case 'string':
            return expression.parts.flatMap((part) => typeof part === 'string' ? [] : part.map(({ value }) => value));
        case 'operation':
            return expression.operands;
        case 'choice':
            return expression.options.map(({ value }) => value);
        case 'list':
            return expression.elements;
        case 'element':
            return [expression.sequence];
        case 'part':
            return [expression.whole];
        case 'cast':
            return [expression.value];
        default:
            return [];
    }
}


/***/ }),

/***/ 9624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ isSymbol),
/* harmony export */   GL: () => (/* binding */ bundleValue),
/* harmony export */   HJ: () => (/* binding */ parameterValue),
/* harmony export */   HR: () => (/* binding */ symbol),
/* harmony export */   Kj: () => (/* binding */ probably),
/* harmony export */   Kx: () => (/* binding */ parametersIn),
/* harmony export */   Mm: () => (/* binding */ bounded),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   Tu: () => (/* binding */ atMost),
/* harmony export */   WF: () => (/* binding */ solePiece),
/* harmony export */   bD: () => (/* binding */ RESOURCE),
/* harmony export */   d7: () => (/* binding */ indirect),
/* harmony export */   e3: () => (/* binding */ Certainty),
/* harmony export */   fk: () => (/* binding */ hole),
/* harmony export */   ns: () => (/* binding */ exactText),
/* harmony export */   u1: () => (/* binding */ concatenate),
/* harmony export */   uD: () => (/* binding */ possibly),
/* harmony export */   w2: () => (/* binding */ mapPieces),
/* harmony export */   yK: () => (/* binding */ signatureOf)
/* harmony export */ });
/** How sure it is that the expression ever has the value. */
const Certainty = {
    /** It may well never occur, as with one of the combinations of two choices. */
    Possible: 0,
    /** It comes by a way that is not followed exactly, such as an object's property. */
    Probable: 1,
    Sure: 2,
};
/** A `LocalizedStringResource`, which is checked where it is made. */
const RESOURCE = 'resource';
const MAX_VALUES = 500;
const MAX_PIECES = 100;
const MAX_TEXT_LENGTH = 20_000;
function valueOf(piece, origin) {
    return { pieces: [piece], origin, conditions: [], certainty: Certainty.Sure };
}
function hole(source) {
    return [valueOf(source ? { kind: 'hole', source } : { kind: 'hole' })];
}
function text(content, origin) {
    return [valueOf({ kind: 'text', text: content }, origin)];
}
function symbol(name) {
    return [valueOf({ kind: 'symbol', name })];
}
function bundleValue(kind, path = '') {
    return [valueOf({ kind: 'symbol', name: `${kind} ${path}`, bundle: { kind, path } })];
}
function parameterValue(parameter) {
    return [valueOf({ kind: 'parameter', parameter, readsRawValue: false, isIndirect: false })];
}
function atMost(certainty, value) {
    return value.certainty > certainty ? { ...value, certainty } : value;
}
function probably(values) {
    return values.map((value) => atMost(Certainty.Probable, value));
}
function possibly(values) {
    return values.map((value) => atMost(Certainty.Possible, value));
}
function solePiece({ pieces }) {
    return pieces.length === 1 ? pieces[0] : undefined;
}
function exactText(value) {
    const piece = solePiece(value);
    return piece?.kind === 'text' ? piece.text : undefined;
}
function isSymbol(value, name) {
    const piece = solePiece(value);
    return piece?.kind === 'symbol' && piece.name === name;
}
function parametersIn(value) {
    return value.pieces.filter((piece) => piece.kind === 'parameter');
}
function mapPieces(values, change) {
    return values.map((value) => ({ ...value, pieces: value.pieces.map(change) }));
}
/** The values as they are when an object has held them. */
function indirect(values) {
    return mapPieces(values, (piece) => (piece.kind === 'parameter' ? { ...piece, isIndirect: true } : piece));
}
/** Keeps the work in bounds: more alternatives than any real key has count as unknown. */
function bounded(values) {
    return values.length > MAX_VALUES ? hole() : values;
}
/** Every way to join one value of each part. */
function concatenate(parts) {
    if (parts.length === 1 && parts[0])
        return parts[0];
    let joined = text('');
    for (const part of parts) {
        joined =
            joined.length * part.length > MAX_VALUES
                ? hole()
                : joined.flatMap((left) => part.map((right) => join(left, right)));
    }
    // Two choices may depend on each other, so that some of their combinations never occur.
    return parts.filter((part) => part.length > 1).length > 1 ? possibly(joined) : joined;
}
function join(left, right) {
    const pieces = [];
    for (const piece of [...left.pieces, ...right.pieces]) {
        const last = pieces.at(-1);
        if (last?.kind === 'text' && piece.kind === 'text')
            pieces[pieces.length - 1] = { kind: 'text', text: last.text + piece.text };
        else if (last?.kind === 'text' && last.text === '')
            pieces[pieces.length - 1] = piece;
        else if (!last || piece.kind !== 'text' || piece.text !== '')
            pieces.push(piece);
    }
    const isTooLong = pieces.length > MAX_PIECES ||
        pieces.some((piece) => piece.kind === 'text' && piece.text.length > MAX_TEXT_LENGTH);
    return {
        pieces: isTooLong ? [{ kind: 'hole' }] : pieces,
        origin: right.origin ?? left.origin,
        conditions: [...new Set([...left.conditions, ...right.conditions])],
        certainty: left.certainty < right.certainty ? left.certainty : right.certainty,
    };
}
/** Equal for values that mean the same, wherever they were written. */
function signatureOf({ pieces, conditions, certainty }) {
    const idOf = ({ owner, name }) => `${owner.file.path}:${owner.start}:${name}`;
    return JSON.stringify([
        pieces.map((piece) => {
            if (piece.kind === 'parameter')
                return [idOf(piece.parameter), piece.readsRawValue];
            return piece.kind === 'hole' ? 0 : [piece.kind, 'name' in piece ? piece.name : piece.text];
        }),
        conditions.map(({ parameter, names, isNegated }) => [idOf(parameter), names, isNegated]),
        certainty,
    ]);
}


/***/ }),

/***/ 5263:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ logLine),
/* harmony export */   C5: () => (/* binding */ plainMessage),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   s$: () => (/* binding */ jsonText),
/* harmony export */   vI: () => (/* binding */ shortened)
/* harmony export */ });
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Controls, line breaks, odd spaces, and marks that hide or reorder text. Joiners are part of words and emoji. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u00A0\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/gu;
const MAX_QUOTED_LENGTH = 200;
/** Writes out what cannot be seen, or could act on a terminal, as Swift would escape it. */
function visible(text) {
    return text.replace(INVISIBLE, (character) => NAMED[character] ?? `\\u{${character.charCodeAt(0).toString(16).toUpperCase()}}`);
}
/** One line that a build log takes for text: GitHub's runner obeys `##[` anywhere, and `::` at the start. */
function logLine(line) {
    return line.replaceAll('##[', '##\\[').replace(/^(\s*):(?=:)/, '$1\\:');
}
function shortened(text) {
    return text.length > MAX_QUOTED_LENGTH
        ? `${text.slice(0, MAX_QUOTED_LENGTH).replace(/[\uD800-\uDBFF]$/, '')}…`
        : text;
}
function quoted(text) {
    return `"${visible(shortened(text).replace(/["\\]/g, '\\$&'))}"`;
}
function plainMessage(message) {
    return message.map((part) => (typeof part === 'string' ? visible(part) : quoted(part.quoted))).join('');
}
/** The escape changes no value, and keeps a key from acting as a command in GitHub's log. */
function jsonText(value) {
    return `${JSON.stringify(value, undefined, 2).replaceAll('##[', '##\\u005b')}\n`;
}
function urlPath(path) {
    return path.split('/').map(encodeURIComponent).join('/');
}


/***/ }),

/***/ 2867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Ou: () => (/* binding */ sinceBase),
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   mt: () => (/* binding */ restPhrase),
/* harmony export */   vP: () => (/* binding */ figure)
/* harmony export */ });
/** `12,345`. `toLocaleString` is slow to start. */
function figure(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
function counted(count, noun) {
    return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}
/** The faults in a few words, such as `2 missing keys, 1 warning`. */
function headline({ summary, findings, comparison }) {
    const others = findings.filter(({ rule }) => rule !== 'missing-key');
    const other = summary.missing > 0 ? 'other ' : '';
    const errors = others.filter(({ severity }) => severity === 'error').length;
    const warnings = others.filter(({ severity }) => severity === 'warning').length;
    const parts = [
        summary.missing > 0 && counted(summary.missing, 'missing key'),
        errors > 0 && counted(errors, `${other}error`),
        warnings > 0 && counted(warnings, 'warning'),
    ];
    return parts.filter(Boolean).join(', ') || (comparison ? 'no new faults' : 'no faults found');
}
function tally({ keys, missing, undetermined }) {
    return [
        `${counted(keys, 'key')} checked`,
        `${figure(missing)} missing`,
        `${figure(undetermined)} not determined`,
    ];
}
/** What is not listed because of the base. `format` marks the commit's ID. */
function sinceBase({ comparison, summary }, format) {
    if (!comparison)
        return [];
    const { base, fixed } = comparison;
    const { preexisting } = summary;
    const old = `${counted(preexisting, 'finding')} ${preexisting === 1 ? 'was' : 'were'} there before`;
    const mended = `this change fixed ${figure(fixed)}`;
    return [
        `Only what is new since ${format(base.slice(0, 7))} counts. ${old}${fixed > 0 ? `, and ${mended}` : ''}.`,
    ];
}
function restPhrase({ rule, count, files }, severity) {
    return `… and ${counted(count, `more ${rule} ${severity}`)}, in ${counted(files, 'file')}.`;
}


/***/ }),

/***/ 4343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ dynamicKey)
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8219);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6616);


const DOUBTS = {
    unbuilt: 'no target has this file',
    unproven: 'too few keys go this way to show that it is a lookup',
    tentative: 'the code may never look it up, or may expect its absence',
    'foreign-bundle': 'the call reads a bundle from outside the project',
    'host-app': 'the call reads the bundle of an app that is not here',
    'absent-table': 'the project lists a table of that name that is not here',
    'legacy-table': "the table's code page is a guess",
};
const dynamicKey = {
    name: 'dynamic-key',
    severity: 'notice',
    summary: 'A lookup cannot be checked.',
    description: `The key is only known when the app runs, or it is absent but that proves nothing, for a reason that the
finding gives. Each is counted as \`undetermined\`, also when the rule is off. The call inside a wrapper is
not one: its callers are checked instead. A route most of whose names are no keys gets one notice for all.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"status.open" = "Open";',
            'Status.swift': 'let open = "status.open".localized\nlet text = NSLocalizedString(response.status, comment: "")',
        },
        right: { 'Status.swift': 'let text = NSLocalizedString("status.\\(response.status)", comment: "")' },
    },
    check: ({ lookups }) => lookups.flatMap((lookup) => problemOf(lookup) ?? []),
};
function problemOf(lookup) {
    const { outcome, call, key, tables } = lookup;
    // An unread table has its one finding. Another for each of its keys would bury it.
    if (outcome.kind !== 'undetermined' || outcome.reason === 'unread-table')
        return undefined;
    const { reason, record } = outcome;
    const text = reason === 'dynamic'
        ? ['The key is only known when the app runs, so it is not checked.']
        : reason === 'misread'
            ? (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .message */ .iU) `${record?.absent.size ?? 0} names that pass ${lookup.route.name} are no keys of this project, and only ${record?.defined.size ?? 0} are. It may be no lookup, or may read another bundle, so they are not checked.`
            : (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .message */ .iU) `${key?.text ?? ''} was not found in ${(0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .tablesPhrase */ .pQ)(tables)}, but ${[DOUBTS[reason]]}.`;
    return { ...(0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .aboutKey */ .N)(lookup), place: call, message: text };
}


/***/ }),

/***/ 241:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: ./build/rules/dynamic-key.js
var dynamic_key = __nccwpck_require__(4343);
// EXTERNAL MODULE: ./build/rules/invalid-file.js
var invalid_file = __nccwpck_require__(810);
// EXTERNAL MODULE: ./build/rules/message.js
var message = __nccwpck_require__(8219);
;// CONCATENATED MODULE: ./build/rules/legacy-encoding.js

const legacyEncoding = {
    name: 'legacy-encoding',
    severity: 'warning',
    summary: 'The file is neither UTF-8 nor UTF-16 or UTF-32.',
    description: `The build has to guess such a file's code page, and a wrong guess garbles its text. locguard still reads it:
in the encoding that an XML file declares, else in the likeliest code page for its language.`,
    examples: {
        encoding: 'latin1',
        wrong: { 'fr.lproj/Localizable.strings': '"tea" = "Thé"; // saved as ISO Latin 1' },
        right: { 'fr.lproj/Localizable.strings': '"tea" = "Thé"; // saved as UTF-8' },
    },
    check: ({ files }) => files.flatMap(({ path, legacyEncoding: encoding }) => {
        if (!encoding)
            return [];
        const text = encoding.name === 'utf-8'
            ? ['A byte here is not valid UTF-8, though the rest of the file is. Type the character again.']
            : (0,message/* message */.iU) `The file is not in a Unicode encoding, and was read as ${encoding.name}. Save it as UTF-8.`;
        return { place: { path, start: encoding.offset, end: encoding.offset + 1 }, message: text };
    }),
};

// EXTERNAL MODULE: ./build/rules/rule.js
var rule = __nccwpck_require__(6616);
;// CONCATENATED MODULE: ./build/rules/long-key.js


const longKey = {
    name: 'long-key',
    severity: 'warning',
    summary: 'A key is longer than `max-key-length`.',
    description: 'Off until `max-key-length` is set. The length is counted in Unicode code points.',
    examples: {
        wrong: {
            '.locguard.yml': 'max-key-length: 20',
            'en.lproj/Localizable.strings': '"checkout.summary.footer.total" = "Total";',
            'Cart.swift': 'let title = "checkout.summary.footer.total".localized',
        },
        right: {
            'en.lproj/Localizable.strings': '"checkout.total" = "Total";',
            'Cart.swift': 'let title = "checkout.total".localized',
        },
    },
    check: ({ lookups }, { maxKeyLength = Infinity }) => lookups.flatMap((lookup) => {
        const key = lookup.key?.isPattern === false && lookup.outcome.kind !== 'undetermined' ? lookup.key.text : '';
        const length = key.length > maxKeyLength ? Array.from(key).length : 0;
        if (length <= maxKeyLength)
            return [];
        return {
            ...(0,rule/* aboutKey */.N)(lookup),
            message: (0,message/* message */.iU) `${key} has ${length} characters, and the limit is ${maxKeyLength}.`,
        };
    }),
};

// EXTERNAL MODULE: ./build/rules/unseen.js
var unseen = __nccwpck_require__(4370);
// EXTERNAL MODULE: ./build/project/lookups/suggestion.js
var suggestion = __nccwpck_require__(5900);
;// CONCATENATED MODULE: ./build/rules/wrong-bundle.js



const wrongBundle = {
    name: 'wrong-bundle',
    severity: 'error',
    summary: "The key is in the module's own bundle, but the call reads another.",
    description: `Every lookup reads the main bundle unless it names one, also inside a package or a framework. The app's
table is not known to have the key, so users see the key or the default text, and never a translation. A
module that reads the app's table on purpose is fine, as long as that table has the key.`,
    examples: {
        wrong: {
            'Package.swift': 'let package = Package(name: "Maps", defaultLocalization: "en", targets: [.target(name: "Maps")])',
            'Sources/Maps/en.lproj/Localizable.strings': '"map.centre" = "Centre";',
            'Sources/Maps/Bar.swift': 'let title = String(localized: "map.centre")',
        },
        right: { 'Sources/Maps/Bar.swift': 'let title = String(localized: "map.centre", bundle: .module)' },
    },
    check: ({ lookups }) => lookups.flatMap((lookup) => {
        const text = wrongBundleMessage(lookup);
        return text ? (0,unseen/* softenedIfUnseen */.K)({ ...(0,rule/* aboutKey */.N)(lookup), message: text }, lookup) : [];
    }),
};
/** Nothing for any other outcome. */
function wrongBundleMessage({ key, outcome, targets }) {
    if (outcome.kind !== 'wrong-bundle')
        return undefined;
    const { name = '', kind } = outcome.owner ?? {};
    const argument = kind === 'package' ? 'bundle: .module' : 'bundle: Bundle(for: Self.self)';
    const read = targets.length > 0 ? (0,message/* bundlesPhrase */.NL)(targets) : ["the host app's"];
    return (0,message/* message */.iU) `${key?.text ?? ''} is in the bundle of ${name}, but this call reads ${read}. Name the bundle, as with ${argument}.`;
}

;// CONCATENATED MODULE: ./build/rules/missing-asset.js





const NOUNS = { image: 'image', color: 'colour', data: 'data set' };
const missingAsset = {
    name: 'missing-asset',
    severity: 'error',
    isAboutAssets: true,
    summary: 'Code or an interface file names an image, a colour or a data set that its bundle lacks.',
    description: `The lookup gives \`nil\`, or a blank view. Wrappers, accessors, patterns and bundles are followed as for keys. The
system's own images and SF Symbols are not the project's. It is only a warning where users may not notice: for a
colour that an interface file keeps a copy of, an image there that code can replace through an outlet or that only
varies another, a name with a stand-in after \`??\` unless the others like it are defined,
a name that differs in case alone, and an accessor, a constant or a method that nothing uses.`,
    examples: {
        wrong: {
            'Assets.xcassets/sextant.imageset/Contents.json': '{}',
            'Chart.swift': 'let icons = [UIImage(named: "sextant"), UIImage(named: "compass")]',
        },
        right: { 'Assets.xcassets/compass.imageset/Contents.json': '{}' },
    },
    check: (project) => project.assetLookups().flatMap((lookup) => {
        const problem = lookup.isInPreview ? undefined : problemOf(lookup);
        return problem
            ? (0,unseen/* softenedIfUnseen */.K)({ ...problem, isHarmless: problem.isHarmless === true || lookup.hasDefaultText }, lookup)
            : [];
    }),
};
function problemOf(lookup) {
    const { key, outcome, tables, targets } = lookup;
    const about = { ...(0,rule/* aboutKey */.N)(lookup), table: undefined };
    const elsewhere = wrongBundleMessage(lookup);
    if (elsewhere)
        return { ...about, message: elsewhere };
    if (outcome.kind !== 'missing' || !key)
        return undefined;
    const noun = [NOUNS[tables?.[0] ?? ''] ?? 'asset'];
    const where = targets.length > 0 ? (0,message/* bundlesPhrase */.NL)(targets) : ['the project'];
    const nearest = (0,suggestion/* suggestionFor */.o)(lookup);
    const fault = key.isPattern
        ? (0,message/* message */.iU) `No ${noun} in ${where} fits the pattern ${key.text}.`
        : (0,message/* message */.iU) `There is no ${noun} ${key.text} in ${where}.${(0,message/* recordPhrase */.Be)(outcome.record, 'names')}`;
    return {
        ...about,
        message: nearest === undefined
            ? (0,message/* message */.iU) `${fault} Add it, or correct the name.`
            : (0,message/* message */.iU) `${fault} Did you mean ${nearest}?`,
        suggestion: key.symbols ? undefined : nearest,
        // Whether a bundle minds the case depends on the disk that it lies on.
        isHarmless: nearest?.toLowerCase() === key.text.toLowerCase(),
    };
}

// EXTERNAL MODULE: ./build/rules/missing-key.js
var missing_key = __nccwpck_require__(1918);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/project/paths.js
var paths = __nccwpck_require__(1446);
;// CONCATENATED MODULE: ./build/rules/model-parity.js




const modelParity = {
    name: 'model-parity',
    severity: 'warning',
    summary: "A model's layers disagree.",
    description: 'Off until `model-parity` is set. It compares the types under `path` that are named prefix + entity, and ' +
        'reports an entity that a layer lacks, and each stored property that another layer lacks. Only names are ' +
        "compared. A type's extensions and superclasses count, and a computed property stands in for a stored one.",
    examples: {
        wrong: {
            '.locguard.yml': 'model-parity: { path: Models, prefixes: [Net, App] }',
            'Models/NetComic.swift': 'struct NetComic {\n  let title: String\n  let date: String\n}',
            'Models/AppComic.swift': 'struct AppComic {\n  var title: String\n}',
        },
        right: { 'Models/AppComic.swift': 'struct AppComic {\n  var title: String\n  var date: Date\n}' },
    },
    check: ({ files, testFiles }, { modelParity: settings }) => {
        if (!settings)
            return [];
        const { prefixes } = settings;
        const path = external_node_path_.posix.join(settings.path.replaceAll('\\', '/'), '.');
        const declarations = files
            .filter((file) => (0,paths/* isInside */.FK)(file.path, path))
            .flatMap(({ source }) => (source && !testFiles.includes(source) ? source.declarations() : []));
        const models = modelsOf(declarations, prefixes);
        if (models.length === 0) {
            const text = (0,message/* message */.iU) `No type under ${path} is named after a layer, so nothing was compared.`;
            return [{ place: { path, start: 0, end: 0 }, message: text }];
        }
        return [...(0,collections/* groupBy */.$z)(models, ({ entity }) => entity)].flatMap(([entity, layers]) => problemsOf(entity, layers, prefixes));
    },
};
/** In the order of the prefixes. */
function modelsOf(declarations, prefixes) {
    const types = declarations.filter(({ kind, keyword }) => kind === 'type' && keyword !== 'protocol');
    const parts = (0,collections/* groupBy */.$z)([...types, ...declarations.filter(({ kind }) => kind === 'extension')], nameOf);
    function propertiesOf(name, seen) {
        return (seen.includes(name) ? [] : (parts.get(name) ?? [])).flatMap((part) => [
            ...part.file
                .membersOf(part)
                .filter(({ kind, modifiers }) => kind === 'property' && !modifiers.includes('static')),
            ...part.supertypes.flatMap((each) => propertiesOf(each, [...seen, name])),
        ]);
    }
    // `Application` is not `App` + `lication`, and `DBXComic` belongs to `DBX` if that is a layer too.
    const layerOf = (name) => prefixes
        .filter((prefix) => name.startsWith(prefix) && /^\P{Ll}/u.test(name.slice(prefix.length)))
        .sort((a, b) => b.length - a.length)[0];
    return prefixes.flatMap((prefix) => types
        .filter(({ name }) => layerOf(name) === prefix)
        .map((type) => ({
        entity: type.name.slice(prefix.length),
        type,
        properties: propertiesOf(nameOf(type), []),
    })));
}
function nameOf({ name, parent }) {
    return parent ? `${nameOf(parent)}.${name}` : name;
}
function problemsOf(entity, layers, prefixes) {
    const problemAt = ({ file, start, name }, key, text) => ({
        place: { path: file.path, start, end: start + name.length },
        key,
        message: text,
    });
    const absent = prefixes
        .map((prefix) => prefix + entity)
        .filter((name) => layers.every(({ type }) => type.name !== name));
    const problems = layers
        .slice(0, absent.length > 0 ? 1 : 0)
        .map(({ type }) => problemAt(type, entity, (0,message/* message */.iU) `${type.name} has no counterpart ${(0,message/* alternatives */.Vo)(absent)}.`));
    const stored = layers.flatMap(({ properties }) => properties.filter(({ body }) => !body));
    for (const [name, [first]] of (0,collections/* groupBy */.$z)(stored, (property) => property.name)) {
        const lacking = layers.filter(({ properties }) => properties.every((property) => property.name !== name));
        if (!first || lacking.length === 0)
            continue;
        const text = (0,message/* message */.iU) `The property ${name} is not in ${(0,message/* alternatives */.Vo)(lacking.map(({ type }) => type.name))}.`;
        problems.push(problemAt(first, `${entity}.${name}`, text));
    }
    return problems;
}

// EXTERNAL MODULE: ./build/formats/specifiers.js
var specifiers = __nccwpck_require__(7326);
// EXTERNAL MODULE: ./build/formats/table-content.js
var table_content = __nccwpck_require__(8711);
;// CONCATENATED MODULE: ./build/rules/outdated-translation.js




const SPECIFIER = new RegExp(`%(?:\\d+\\$)?#@\\w+@|${specifiers/* KEY_SPECIFIER */.$k.source}`, 'g');
const outdatedTranslation = {
    name: 'outdated-translation',
    severity: 'notice',
    summary: 'The change reworded a source text, and left its translations as they were.',
    description: `Users of those languages still read the old meaning. It needs a base to compare with. A change of case, spacing
or punctuation alone is no rewording, and a catalog's translation that is marked for review is not reported.`,
    examples: {
        base: { 'en.lproj/Localizable.strings': '"mail.remove" = "Archive";' },
        wrong: {
            'en.lproj/Localizable.strings': '"mail.remove" = "Delete for ever";',
            'fr.lproj/Localizable.strings': '"mail.remove" = "Archiver";',
            'Mail.swift': 'let title = "mail.remove".localized',
        },
        right: { 'fr.lproj/Localizable.strings': '"mail.remove" = "Supprimer définitivement";' },
    },
    check: ({ tables }, { base }) => {
        if (!base)
            return [];
        const places = new Set(tables.map(placeOf));
        const byPlace = new Map(base.tables.map((table) => [placeOf(table), table]));
        const moved = (0,collections/* groupBy */.$z)(base.tables.filter((table) => !places.has(placeOf(table))), ({ name }) => name);
        return tables.flatMap((table) => {
            const earlier = byPlace.get(placeOf(table)) ?? likest(table, moved.get(table.name) ?? []);
            return earlier?.sourceLanguage === table.sourceLanguage ? outdated_translation_problemsOf(table, earlier) : [];
        });
    },
};
function placeOf({ folder, name }) {
    return `${folder}/${name}`;
}
function likest({ keys }, candidates) {
    return candidates
        .map((table) => ({ table, shared: [...table.keys].filter((key) => keys.has(key)).length }))
        .sort((a, b) => b.shared - a.shared)[0]?.table;
}
function outdated_translation_problemsOf(table, earlier) {
    return [...table.sourceEntries].flatMap(([key, entry]) => {
        const old = earlier.sourceEntries.get(key);
        if (!old || !isReworded(old, entry))
            return [];
        const before = translationsOf(earlier, key);
        const languages = [...translationsOf(table, key)]
            .filter(([language, now]) => now.state === undefined && isSame(now, before.get(language)))
            .map(([language]) => language)
            .sort();
        const file = table.sourceFiles.find((each) => each.entryOf(key) === entry);
        if (languages.length === 0 || !file)
            return [];
        const start = file.offsetOf(key) ?? 0;
        const change = old.text !== undefined && entry.text !== undefined
            ? (0,message/* message */.iU) `${key} changed from ${old.text} to ${entry.text}`
            : (0,message/* message */.iU) `${key} was reworded`;
        return {
            place: { path: file.path, start, end: start + 1 },
            key,
            table: table.name,
            bundle: table.bundle,
            languages,
            message: (0,message/* message */.iU) `${change}, but not in ${languages.join(', ')}. Check that the translations still fit.`,
        };
    });
}
function translationsOf({ files, sourceFiles }, key) {
    return new Map(files.flatMap((file) => {
        const entry = sourceFiles.includes(file) ? undefined : file.entryOf(key);
        return entry && file.language !== undefined ? [[file.language, entry]] : [];
    }));
}
/** A form that is only added, such as a singular, leaves the others' meaning alone. */
function isReworded(old, now) {
    if (old === now || (old.text !== undefined && old.text === now.text))
        return false;
    const wordingsOf = (entry) => (0,collections/* unique */.Am)(textsOf((0,table_content/* valueOf */.RP)(entry)).map(wordsOf)).filter(Boolean);
    const kept = wordingsOf(now);
    return kept.length > 0 && wordingsOf(old).some((words) => !kept.includes(words));
}
function isSame(now, old) {
    const text = textsOf((0,table_content/* valueOf */.RP)(now)).join('\n');
    return text !== '' && old !== undefined && text === textsOf((0,table_content/* valueOf */.RP)(old)).join('\n');
}
function textsOf(value) {
    if (typeof value !== 'object')
        return value === undefined ? [] : [value];
    if (value.kind !== 'template')
        return [...value.cases.values()].flatMap(textsOf);
    return [value.format, ...[...value.variables.values()].flatMap((variable) => textsOf(variable.value))];
}
/** Specifiers are another rule's matter. */
function wordsOf(text) {
    return text
        .normalize()
        .replace(SPECIFIER, '')
        .toLowerCase()
        .replace(/[\p{P}\s]/gu, '');
}

;// CONCATENATED MODULE: ./build/rules/stale-generated.js
const accessors = (name) => `// Generated by locguard. Do not edit: run "locguard generate".
// swiftlint:disable all
// swiftformat:disable all
// swift-format-ignore-file

import Foundation

enum L10n {
  /// ${name}
  static var save: String { "save".localized }
}
`;
const staleGenerated = {
    name: 'stale-generated',
    severity: 'error',
    summary: 'Generated code is out of date, or an imported table was edited by hand.',
    description: `Each output under \`generate\` must be what \`locguard generate\` would write now, apart from its line ends.
An output that is excluded, or that git ignores, is not compared. Where \`sheets\` makes a spreadsheet the single
source, a table that has changed since the last import is reported too.`,
    examples: {
        wrong: {
            '.locguard.yml': `generate:\n  - output: L10n.swift\n    lookup: '"{key}".localized'`,
            'en.lproj/Localizable.strings': '"save" = "Save changes";',
            'Editor.swift': 'let title = L10n.save',
            'L10n.swift': accessors('Save'),
        },
        right: { 'L10n.swift': accessors('Save changes') },
    },
    check: (_, { staleFiles }) => staleFiles.map(({ path, message }) => ({ place: { path, start: 0, end: 0 }, message })),
};

// EXTERNAL MODULE: ./build/rules/translations/argument-mismatch.js
var argument_mismatch = __nccwpck_require__(1911);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ./build/formats/entry-comments.js
var entry_comments = __nccwpck_require__(7714);
// EXTERNAL MODULE: ./build/formats/language.js
var formats_language = __nccwpck_require__(6897);
// EXTERNAL MODULE: ./build/formats/text-edits.js
var text_edits = __nccwpck_require__(6140);
// EXTERNAL MODULE: ./build/rules/translations/subject.js
var translations_subject = __nccwpck_require__(5621);
;// CONCATENATED MODULE: ./build/rules/translations/duplicate-key.js







const duplicateKey = {
    name: 'duplicate-key',
    severity: 'error',
    summary: 'One file defines a key twice.',
    description: `One of the two texts is never shown, and no build says so. In \`.strings\` and \`.stringsdict\` the last entry wins;
in a catalog, the first. It is a warning when the two agree, and \`locguard fix\` then removes the later one.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"tea.order" = "Order tea";\n"tea.order" = "Order coffee";',
            'Tea.swift': 'let title = "tea.order".localized',
        },
        right: { 'en.lproj/Localizable.strings': '"tea.order" = "Order tea";' },
    },
    check: ({ tables }) => tables.flatMap((table) => table.files.flatMap((file) => file.catalog?.duplicates.map((each) => inCatalog(table, file, each)) ?? inPlist(table, file))),
};
function inPlist(table, file) {
    const { entries, text } = file;
    const repeated = new Set(entries.filter((entry) => file.entryOf(entry.key) !== entry).map(({ key }) => key));
    // The two sides of a merge conflict are one fault, which is reported as such.
    if (repeated.size === 0 || /^<{7}/m.test(text))
        return [];
    const earlier = new Map();
    return entries
        .filter(({ key }) => repeated.has(key))
        .flatMap((entry) => {
        const { key, end } = entry;
        const first = earlier.get(key);
        const value = (0,table_content/* valueOf */.RP)(entry);
        if (value === undefined || end === undefined)
            return [];
        const isSame = first !== undefined && (0,external_node_util_.isDeepStrictEqual)((0,table_content/* valueOf */.RP)(first), value);
        if (!isSame)
            earlier.set(key, entry);
        if (!first)
            return [];
        const twice = (0,message/* message */.iU) `${key} is also defined on line ${file.lineOf(first.offset ?? 0)}`;
        if (isSame)
            return {
                ...(0,translations_subject/* entryProblem */.qH)(table, file, entry, (0,message/* message */.iU) `${twice}, with the same value. Remove one.`),
                isHarmless: true,
                // It takes all the file's comments to work out, and most runs never ask.
                get fix() {
                    return removalOf(file, entry, first);
                },
            };
        const lost = first.text === undefined ? ['that one'] : (0,message/* message */.iU) `${first.text}`;
        return (0,translations_subject/* entryProblem */.qH)(table, file, entry, (0,message/* message */.iU) `${twice}, with another value. The last one wins, so users never see ${lost}. Remove one, or rename it.`);
    });
}
/** Comments that only the removed entry has move to the one that stays. */
function removalOf(file, entry, kept) {
    const { text } = file;
    const block = file.blockOf(entry);
    const home = file.blockOf(kept);
    if (!block || !home)
        return undefined;
    const written = (spans) => spans.map(({ start, end }) => text.slice(start, end));
    const known = written([...home.above, ...home.after]);
    const notes = [...block.above, ...block.after].filter((span) => !(0,entry_comments/* isDirective */.qT)(text, span));
    const moved = written(notes).filter((comment) => !known.includes(comment));
    const start = home.above.find((span) => (0,entry_comments/* isDirective */.qT)(text, span))?.start ?? kept.offset ?? home.start;
    const lineBreak = (0,text_edits/* lineBreakOf */.n_)(text) + ((0,text_edits/* indentAt */.oY)(text, start) ?? '');
    const insertions = moved.map((comment) => ({ start, end: start, text: comment + lineBreak }));
    return [...insertions, ...(0,text_edits/* removalsOf */.RY)(text, [block])];
}
function inCatalog(table, file, { key, language, first, later }) {
    const { text } = file;
    const code = language === undefined ? undefined : (0,formats_language/* normalizeLanguage */.Op)(language);
    const subject = code === undefined ? (0,message/* message */.iU) `${key}` : (0,message/* message */.iU) `The ${(0,translations_subject/* languageName */.cL)(code)} text of ${key}`;
    const twice = (0,message/* message */.iU) `${subject} is also defined on line ${file.lineOf(first.keyStart)}`;
    const about = {
        ...(0,translations_subject/* entryProblem */.qH)(table, file, { key, offset: later.keyStart }, twice),
        languages: code === undefined ? [] : [code],
    };
    if (!isSameJson(text.slice(first.start, first.end), text.slice(later.start, later.end)))
        return {
            ...about,
            message: (0,message/* message */.iU) `${twice}, differently. Xcode reads the first one, so this one is lost. Merge the two.`,
        };
    const comma = text.lastIndexOf(',', later.keyStart);
    const isPlain = text.slice(comma + 1, later.keyStart).trim() === '';
    const fix = isPlain ? [{ start: comma, end: later.end, text: '' }] : undefined;
    return { ...about, isHarmless: true, fix, message: (0,message/* message */.iU) `${twice}, with the same value. Remove one.` };
}
function isSameJson(a, b) {
    try {
        return a === b || (0,external_node_util_.isDeepStrictEqual)(JSON.parse(a), JSON.parse(b));
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./build/formats/forms.js
var formats_forms = __nccwpck_require__(5488);
// EXTERNAL MODULE: ./build/formats/plurals.js
var plurals = __nccwpck_require__(7880);
// EXTERNAL MODULE: ./build/project/tables/translations.js
var translations = __nccwpck_require__(1004);
// EXTERNAL MODULE: ./build/rules/translations/needed.js
var needed = __nccwpck_require__(7500);
// EXTERNAL MODULE: ./build/rules/translations/shown-arguments.js
var shown_arguments = __nccwpck_require__(8753);
;// CONCATENATED MODULE: ./build/rules/translations/empty-value.js








const MAX_PIECE_LENGTH = 30;
const emptyValue = {
    name: 'empty-value',
    severity: 'warning',
    summary: 'A translation is blank where the source language has text.',
    description: `An empty value counts as found, so users see nothing at all. A plural or device form is reported too, unless
it is only a part of the text, or no number picks it.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"oven.heat" = "Preheat";',
            'fr.lproj/Localizable.strings': '"oven.heat" = "";',
            'Oven.swift': 'let title = "oven.heat".localized',
        },
        right: { 'fr.lproj/Localizable.strings': '"oven.heat" = "Préchauffer";' },
    },
    check: (project) => project.tables.flatMap((table) => empty_value_problemsOf(table, project)),
};
function empty_value_problemsOf(table, project) {
    const { lookups } = project;
    return (0,translations/* translatedFilesOf */.Rj)(table).flatMap((file) => {
        const language = (0,translations_subject/* languageIn */.a8)(table, file);
        return file.entries
            .filter(({ text }) => !text?.trim())
            .flatMap((entry) => {
            const { key } = entry;
            const form = blankFormOf((0,table_content/* valueOf */.RP)(entry), language);
            if (!form || !(0,translations_subject/* isInEffect */.Tk)(table, file, entry) || (0,needed/* isPluralSlot */.T)(key) || (0,needed/* isUnused */.j)(table, key, project))
                return [];
            const isWanted = table.sourceEntries.has(key) || (0,translations/* catalogOf */.Hh)(table) || (0,translations/* readersIn */.sF)(table, lookups).has(key);
            const source = isWanted ? (0,translations/* sourceValueOf */.YB)(table, key, lookups) : undefined;
            if (source === undefined || blankFormOf(source, table.sourceLanguage))
                return [];
            if (isStandIn(table, key) || table.isShown?.(key) === false)
                return [];
            // A piece of a sentence may have no counterpart, where the other pieces say it all.
            if (typeof source === 'string' && source !== source.trim() && source.length < MAX_PIECE_LENGTH)
                return [];
            return (0,translations_subject/* entryProblem */.qH)(table, file, entry, (0,message/* message */.iU) `${key} is blank in ${(0,translations_subject/* languageName */.cL)(language)}${(0,translations_subject/* formPhrase */.qL)(form)}, so users see nothing. Translate it.`);
        });
    });
}
/** What most translators leave blank in an interface file is filler, which the code replaces. */
function isStandIn(table, key) {
    const texts = table.reader === 'interface'
        ? (0,translations/* translatedFilesOf */.Rj)(table).flatMap((file) => file.entryOf(key)?.text ?? [])
        : [];
    const blank = texts.filter((text) => text.trim() === '').length;
    return blank > 2 && blank * 2 >= texts.length;
}
/** A form that leaves the whole text blank. */
function blankFormOf(value, language) {
    return (value === undefined ? [] : (0,formats_forms/* formsOf */.XP)(value)).find((form) => {
        const category = (0,shown_arguments/* categoryOf */.Qd)(form) ?? 'other';
        const isPicked = category === 'zero' || category === 'other' || (0,plurals/* categoriesOf */.SM)(language)?.has(category);
        return form.text.trim() === '' && isPicked && isAllOf(form.parent);
    });
}
function isAllOf(parent) {
    const [first] = parent?.specifiers ?? [];
    return !parent || (first?.text === parent.text.trim() && (0,formats_forms/* isVariable */.DZ)(first) && isAllOf(parent.parent));
}

// EXTERNAL MODULE: ./build/common/ascii.js
var ascii = __nccwpck_require__(1387);
// EXTERNAL MODULE: ./build/project/tables/identifiers.js
var identifiers = __nccwpck_require__(5566);
// EXTERNAL MODULE: ./build/project/usage/data-texts.js
var data_texts = __nccwpck_require__(6757);
;// CONCATENATED MODULE: ./build/rules/translations/extra-key.js






/** In a predicate editor's table, each language groups the choices of `%[All,Any]@` as its grammar needs. */
const PREDICATE_CHOICE = /%(\d+\$)?\[/;
/** Where this share of the keys are texts of data files, or they outnumber the known ones, the other prose comes from data too. */
const DATA_SHARE = 0.25;
const extraKey = {
    name: 'extra-key',
    severity: 'warning',
    summary: 'A translation has a key that neither the source language nor the code has.',
    description: `It is left over from a removed key, or misspelled. Tables that the system reads, such as \`InfoPlist\` and
those of storyboards, are not judged: their keys need no entry in the source language.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"lamp.on" = "Switch on";',
            'fr.lproj/Localizable.strings': '"lamp.on" = "Allumer";\n"lamp.dim" = "Tamiser";',
            'Lamp.swift': 'let title = "lamp.on".localized',
        },
        right: { 'fr.lproj/Localizable.strings': '"lamp.on" = "Allumer";' },
    },
    check: (project) => project.tables.flatMap((table) => extra_key_problemsOf(table, project)),
};
function extra_key_problemsOf(table, project) {
    const { sourceFiles } = table;
    const isKnown = sourceFiles.length > 0 && sourceFiles.every(({ isComplete }) => isComplete);
    if (table.reader !== 'code' || !isKnown || (0,translations/* catalogOf */.Hh)(table))
        return [];
    const extra = extraKeysOf(table, project);
    if (extra.size === 0)
        return [];
    return (0,translations/* translatedFilesOf */.Rj)(table).flatMap((file) => {
        const isGuessed = [file, ...sourceFiles].some(({ hasLegacyEncoding }) => hasLegacyEncoding);
        return file.entries
            .filter(({ key }) => extra.has(key))
            .filter((entry) => file.entryOf(entry.key) === entry && (entry.end !== undefined || file.text === ''))
            .filter(({ key }) => !isGuessed || (0,ascii/* isAscii */.E)(key))
            .map((entry) => (0,translations_subject/* entryProblem */.qH)(table, file, entry, (0,message/* message */.iU) `${entry.key} is in ${(0,translations_subject/* languageName */.cL)((0,translations_subject/* languageIn */.a8)(table, file))}, but neither in the source language nor in the code. Remove it, or correct the key.`));
    });
}
function extraKeysOf(table, project) {
    const readers = (0,translations/* readersIn */.sF)(table, project.lookups);
    const unnamed = [...table.keys].filter((key) => !table.sourceEntries.has(key) &&
        !readers.has(key) &&
        !PREDICATE_CHOICE.test(key) &&
        !project.mentions().has(key, false));
    const isOpen = project.lookups.some(({ key, searched }) => !key && searched.includes(table));
    const inData = (0,data_texts/* namesInData */.G)(new Set(isOpen ? unnamed : []), (0,data_texts/* dataAmong */.D)(project.files));
    const translatesData = inData.size > unnamed.length * DATA_SHARE ||
        (isOpen && unnamed.length > Math.max(table.sourceEntries.size, readers.size));
    return new Set(unnamed.filter((key) => !inData.has(key) && !(translatesData && (0,identifiers/* looksLikeProse */.RH)(key))));
}

;// CONCATENATED MODULE: ./build/rules/translations/missing-table.js




const missingTable = {
    name: 'missing-table',
    severity: 'warning',
    summary: 'A language of the bundle lacks the whole file.',
    description: `Its users get the source language's file. There is one finding for each file, not one for each key, and a
\`.stringsdict\` counts apart from its \`.strings\`. It is an error when a language is in \`required-languages\`.
A region needs no file where its language has one: \`pt-BR\` gets that of \`pt\`.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"shop.open" = "Open";',
            'en.lproj/Cart.strings': '"cart.pay" = "Pay";',
            'fr.lproj/Localizable.strings': '"shop.open" = "Ouvrir";',
            'Shop.swift': 'let open = "shop.open".localized\nlet pay = String(localized: "cart.pay", table: "Cart")',
        },
        right: { 'fr.lproj/Cart.strings': '"cart.pay" = "Payer";' },
    },
    check: (project, context) => project.tables.flatMap((table) => missing_table_problemsOf(table, project, context)),
};
function missing_table_problemsOf(table, { lookups }, context) {
    const languagesByFile = new Map();
    for (const language of (0,translations_subject/* languagesWanted */.th)(table, context)) {
        if (hasStandIn(table, language) && !(0,translations_subject/* aboutLanguages */.x)([language], context).isRequired)
            continue;
        const { files = [], lacking = [] } = (0,translations/* translationOf */.t_)(table, language, lookups) ?? {};
        const homes = lacking
            .filter((key) => !(0,translations/* hasFileFor */.OW)(table, files, key))
            .flatMap((key) => (0,translations/* sourceFileOf */.XQ)(table, key) ?? table.sourceFiles[0] ?? table.files[0] ?? []);
        for (const file of (0,collections/* unique */.Am)(homes))
            (0,collections/* cached */.PO)(languagesByFile, file, () => []).push(language);
    }
    return Array.from(languagesByFile, ([{ path, catalog }, languages]) => {
        const { note, ...about } = (0,translations_subject/* aboutLanguages */.x)(languages, context);
        const name = path.slice(path.lastIndexOf('/') + 1);
        const where = (0,translations_subject/* languagesPhrase */.Hf)(languages);
        const fault = catalog
            ? (0,message/* message */.iU) `${name} has no text in ${where}`
            : (0,message/* message */.iU) `There is no ${name} for ${where}`;
        return {
            ...about,
            place: { path, start: 0, end: 1 },
            table: table.name,
            bundle: table.bundle,
            message: (0,message/* message */.iU) `${fault}, so users see all of it in the source language.${note} Translate it.`,
        };
    });
}
/** A file that does not ship has its own finding, and the users of `da` get that of `da-DK`. */
function hasStandIn(table, language) {
    return ([...table.omitted.keys()].some((file) => file.language === language) ||
        (!table.files.some((file) => file.language === language) &&
            (0,translations/* translatedFilesOf */.Rj)(table).some((file) => file.language?.startsWith(`${language}-`))));
}

;// CONCATENATED MODULE: ./build/rules/translations/missing-translation.js






const missingTranslation = {
    name: 'missing-translation',
    severity: 'warning',
    summary: 'A language has the table, but not this key.',
    description: `The app does not fall back on the source language for one key: users see the key, or the call's default text.
There is one finding for each key, with all its languages. It is an error when one of them is in
\`required-languages\`.

Nothing is asked for a catalog's key that is marked "Don't translate" or is stale, for a key without letters,
or for an unused key unless a language is required. A regional variant of the source language needs only the keys that would else show as identifiers.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"door.push" = "Push";\n"door.pull" = "Pull";',
            'fr.lproj/Localizable.strings': '"door.push" = "Pousser";',
            'Door.swift': 'let signs = ["door.push".localized, "door.pull".localized]',
        },
        right: { 'fr.lproj/Localizable.strings': '"door.push" = "Pousser";\n"door.pull" = "Tirer";' },
    },
    check: (project, context) => project.tables.flatMap((table) => missing_translation_problemsOf(table, project, context)),
};
function missing_translation_problemsOf(table, project, context) {
    const { lookups } = project;
    const languagesByKey = new Map();
    for (const language of (0,translations_subject/* languagesWanted */.th)(table, context)) {
        const { files = [], lacking = [] } = (0,translations/* translationOf */.t_)(table, language, lookups) ?? {};
        for (const key of lacking)
            if ((0,translations/* hasFileFor */.OW)(table, files, key))
                (0,collections/* cached */.PO)(languagesByKey, key, () => []).push(language);
    }
    return [...languagesByKey].flatMap(([key, languages]) => {
        if ((0,needed/* isPluralSlot */.T)(key))
            return [];
        const file = (0,translations/* sourceFileOf */.XQ)(table, key);
        const lookup = (0,translations/* readersIn */.sF)(table, lookups)
            .get(key)
            ?.find((each) => !each.key?.isPattern);
        const place = file ? (0,translations_subject/* placeIn */.VV)(file, file.offsetOf(key)) : lookup && (0,rule/* aboutKey */.N)(lookup).place;
        if (!place)
            return [];
        const { note, ...about } = (0,translations_subject/* aboutLanguages */.x)(languages, context);
        if (!about.isRequired && (0,needed/* isUnused */.j)(table, key, project))
            return [];
        const shown = (0,translations/* showsSourceText */.ZR)(table, key, lookups) ? 'the source text' : 'the key';
        return {
            ...about,
            place,
            key,
            table: table.name,
            bundle: table.bundle,
            message: (0,message/* message */.iU) `${key} is not translated into ${(0,translations_subject/* languagesPhrase */.Hf)(languages)}, so users see ${[shown]}.${note} Add it there.`,
        };
    });
}

// EXTERNAL MODULE: ./build/rules/translations/placeholder-mismatch.js + 1 modules
var placeholder_mismatch = __nccwpck_require__(580);
// EXTERNAL MODULE: ./build/rules/translations/plural-forms.js + 1 modules
var plural_forms = __nccwpck_require__(3226);
// EXTERNAL MODULE: ./build/formats/words.js
var formats_words = __nccwpck_require__(1558);
;// CONCATENATED MODULE: ./build/rules/translations/vocabulary.js





/** English words of interfaces that are neither names nor the same in other languages. */
const NEVER_KEPT = /^(about|add|back|cancel|choose|close|copy|delete|done|edit|failed|help|hide|language|loading|more|next|none|open|preferences|previous|remove|rename|retry|save|search|send|settings|share|show|the|undo|unknown|warning|welcome|yes|your?)$/;
const MAX_WITNESSES = 12;
const MIN_LANGUAGES = 3;
const MIN_AGREEMENT = 0.8;
const vocabularies = new WeakMap();
/** Tells a text that was left untranslated from a name or a loanword, by what the table's other texts show. */
class Vocabulary {
    table;
    files;
    textOf = (0,collections/* memoized */.x)((key) => this.readText(key));
    habits = new Map();
    uses;
    constructor(table, files) {
        this.table = table;
        this.files = files;
    }
    /** A base mostly has the very same files, and so the same vocabulary. */
    static of(table, files) {
        const [first = table] = table.files;
        const known = vocabularies.get(first);
        const isSame = known?.table.reader === table.reader &&
            known.table.sourceLanguage === table.sourceLanguage &&
            known.table.files.length === table.files.length &&
            known.table.files.every((file, index) => file === table.files[index]);
        const vocabulary = isSame ? known : new Vocabulary(table, files);
        vocabularies.set(first, vocabulary);
        return vocabulary;
    }
    /** Whether this language should have changed the key's source text. */
    needsTranslation(key, file) {
        const { words, isWidelyTranslated } = this.textOf(key);
        return words.some(({ lower, isPlain, habits }) => {
            let habit = habits.get(file);
            if (!habit)
                habits.set(file, (habit = this.habitOf(lower, file)));
            if (habit !== 'none')
                return habit === 'translates';
            return isPlain || (isWidelyTranslated && (words.length > 1 || hasOwnScript(file.language)));
        });
    }
    readText(key) {
        const { table } = this;
        const { text: plain, variants } = table.sourceEntries.get(key) ?? { text: key };
        const text = plain ?? (variants ? (0,formats_forms/* formsOf */.XP)(variants) : []).map((form) => form.text).join('\n');
        const written = (0,translations/* shouldTranslate */.Ko)(table, key) ? (0,formats_words/* wordsOf */.Z9)(text) : [];
        const share = written.length > 0 ? this.shareTranslating(key, text) : undefined;
        // What every language keeps in an interface file is a stand-in, which the code replaces.
        const isStandIn = share === 0 && table.reader === 'interface';
        const words = (isStandIn ? [] : written).map((word) => {
            const lower = word.toLowerCase();
            const isProse = word === lower && (written.length > 1 || (!(0,ascii/* isAscii */.E)(word) && /\p{Lo}{3}/u.test(word)));
            const habits = (0,collections/* cached */.PO)(this.habits, lower, () => new Map());
            return { lower, isPlain: isProse || NEVER_KEPT.test(lower), habits };
        });
        return { words, isWidelyTranslated: (share ?? 0) >= MIN_AGREEMENT };
    }
    /** Nothing where there are too few languages to tell. */
    shareTranslating(key, text) {
        let languages = 0;
        let translating = 0;
        for (const file of this.files) {
            const translation = file.entryOf(key)?.text;
            if (translation === undefined)
                continue;
            languages++;
            if (translation !== text)
                translating++;
        }
        return languages > MIN_LANGUAGES ? translating / (languages - 1) : undefined;
    }
    habitOf(word, file) {
        this.uses ??= this.findUses();
        // A loanword takes the language's own endings.
        const stem = word.slice(0, Math.max(3, Math.ceil(word.length * 0.6)));
        let translated = 0;
        const isKept = this.uses.get(word)?.some(({ key, text }) => {
            const translation = file.entryOf(key)?.text;
            if (!translation || translation === text)
                return false;
            translated++;
            return translation.toLowerCase().includes(stem);
        });
        return isKept ? 'keeps' : translated > 1 ? 'translates' : 'none';
    }
    /** The first few source texts that have each word. */
    findUses() {
        const uses = new Map();
        for (const key of this.table.keys) {
            const { text = '' } = this.table.sourceEntries.get(key) ?? { text: key };
            const use = { key, text };
            (0,formats_words/* wordsOf */.Z9)(text.toLowerCase()).forEach((word) => {
                const known = uses.get(word);
                if (!known)
                    uses.set(word, [use]);
                else if (known.length < MAX_WITNESSES && !known.includes(use))
                    known.push(use);
            });
        }
        return uses;
    }
}
/** Such a language has no words that happen to be spelled like English ones. */
const hasOwnScript = (0,collections/* memoized */.x)((language) => {
    try {
        return (new Intl.Locale(language ?? '').maximize().script ?? 'Latn') !== 'Latn';
    }
    catch {
        return false;
    }
});

;// CONCATENATED MODULE: ./build/rules/translations/untranslated.js






const MARK = 'ignore-same-translation-warning';
const untranslated = {
    name: 'untranslated',
    severity: 'notice',
    summary: 'A translation is the same as the source text.',
    description: `Names, units, addresses and regional variants of the source language are left alone. So is a word that the
language keeps in its other translations, and a key that is marked "Don't translate". To accept one entry, put
\`// ${MARK}\` after it, or in a catalog's comment.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"book.next" = "Next page";',
            'fr.lproj/Localizable.strings': '"book.next" = "Next page";',
            'Book.swift': 'let title = "book.next".localized',
        },
        right: { 'fr.lproj/Localizable.strings': '"book.next" = "Page suivante";' },
    },
    check: (project) => (0,collections/* flatMap */.qI)(project.tables, (table) => untranslated_problemsOf(table, project)),
};
function untranslated_problemsOf(table, { lookups }) {
    const files = (0,translations/* translatedFilesOf */.Rj)(table).filter((file) => !(0,translations/* isVariantOf */.fO)((0,translations_subject/* languageIn */.a8)(table, file), table.sourceLanguage));
    const vocabulary = Vocabulary.of(table, files);
    const hasCatalog = (0,translations/* catalogOf */.Hh)(table) !== undefined;
    const isCopy = ({ key, text, variants }) => {
        const source = table.sourceEntries.get(key);
        if (!source)
            return text === key && (hasCatalog || (0,translations/* readersIn */.sF)(table, lookups).has(key));
        return variants
            ? (0,external_node_util_.isDeepStrictEqual)(variants, source.variants)
            : text !== undefined && text === source.text;
    };
    return (0,collections/* flatMap */.qI)(files, (file) => {
        const hasMarks = file.text.includes(MARK);
        const language = (0,translations_subject/* languageName */.cL)((0,translations_subject/* languageIn */.a8)(table, file));
        const isLeft = (entry) => vocabulary.needsTranslation(entry.key, file) &&
            (0,translations_subject/* isInEffect */.Tk)(table, file, entry) &&
            !(hasMarks && isMarked(file, entry));
        return file.entries
            .filter(isCopy)
            .filter(isLeft)
            .map((entry) => (0,translations_subject/* entryProblem */.qH)(table, file, entry, (0,message/* message */.iU) `${entry.key} is the same in ${language} as in the source language. Translate it, or mark it with ${MARK}.`));
    });
}
function isMarked(file, entry) {
    const block = file.blockOf(entry);
    return (block ? file.text.slice(block.start, block.end) : (file.commentOf(entry.key) ?? '')).includes(MARK);
}

;// CONCATENATED MODULE: ./build/rules/translations/index.js









const TRANSLATION_RULES = [
    duplicateKey,
    missingTranslation,
    missingTable,
    extraKey,
    untranslated,
    emptyValue,
    placeholder_mismatch/* placeholderMismatch */.o,
    argument_mismatch/* argumentMismatch */.i,
    plural_forms/* pluralForms */.o,
];

// EXTERNAL MODULE: ./build/rules/unextracted-key.js
var unextracted_key = __nccwpck_require__(7303);
// EXTERNAL MODULE: ./build/rules/unshipped-file.js
var unshipped_file = __nccwpck_require__(1837);
;// CONCATENATED MODULE: ./build/rules/unused-asset.js

const unusedAsset = {
    name: 'unused-asset',
    severity: 'warning',
    isAboutAssets: true,
    summary: 'Nothing in the project reaches the image, colour, symbol or data set.',
    description: `Uses count as they do for \`unused-key\`, and so do build settings and Xcode's generated symbols. App icons and
loose files are never reported. A name that only a server sends is in no file: list it in \`ignore-assets\`.`,
    examples: {
        wrong: {
            'Assets.xcassets/sextant.imageset/Contents.json': '{}',
            'Assets.xcassets/compass.imageset/Contents.json': '{}',
            'Chart.swift': 'let icons = [UIImage(named: "sextant")]',
        },
        right: { 'Chart.swift': 'let icons = [UIImage(named: "sextant"), UIImage(resource: .compass)]' },
    },
    check: (project) => project.unused().assets.map(({ name, path, bundle }) => ({
        place: { path: `${path}/Contents.json`, start: 0, end: 0 },
        message: (0,message/* message */.iU) `The asset ${name} is never used. Remove it, or list it in ignore-assets.`,
        key: name,
        bundle,
    })),
};

// EXTERNAL MODULE: ./build/rules/unused-key.js
var unused_key = __nccwpck_require__(6274);
;// CONCATENATED MODULE: ./build/rules/index.js















const RULES = [
    missing_key/* missingKey */.a,
    unextracted_key/* unextractedKey */.t,
    wrongBundle,
    dynamic_key/* dynamicKey */.N,
    invalid_file/* invalidFile */.A,
    legacyEncoding,
    unshipped_file/* unshippedFile */.X,
    ...TRANSLATION_RULES,
    unused_key/* unusedKey */.C,
    outdatedTranslation,
    longKey,
    missingAsset,
    unusedAsset,
    staleGenerated,
    modelParity,
];


/***/ }),

/***/ 810:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ invalidFile)
/* harmony export */ });
const invalidFile = {
    name: 'invalid-file',
    severity: 'error',
    summary: "Apple's reader would reject the file, or silently drop its later entries.",
    description: `A missing semicolon or quote fails the whole table. A doubled semicolon, a curly quote or a conflict marker
is worse: the build passes, and every later entry is gone. Reading goes on after the fault, so the keys behind
it are not reported too. A byte order mark that is absent or doubled is no fault.

A file or folder that locguard cannot read is reported too, since it was not checked. Two faults are only
warnings, because no text is lost: a stray character after a table's last entry, and a broken \`project.pbxproj\`.`,
    examples: {
        wrong: { 'en.lproj/Localizable.strings': '"gate.open" = "Open";;\n"gate.shut" = "Shut";' },
        right: { 'en.lproj/Localizable.strings': '"gate.open" = "Open";\n"gate.shut" = "Shut";' },
    },
    check: ({ files }) => files.flatMap(({ path, faults }) => faults.map(({ offset, cause, isHarmless, fix }) => ({
        place: { path, start: offset, end: offset + 1 },
        message: [cause],
        isHarmless,
        fix: fix && [fix],
    }))),
};


/***/ }),

/***/ 8219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Be: () => (/* binding */ recordPhrase),
/* harmony export */   NL: () => (/* binding */ bundlesPhrase),
/* harmony export */   Vo: () => (/* binding */ alternatives),
/* harmony export */   iU: () => (/* binding */ message),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   pQ: () => (/* binding */ tablesPhrase)
/* harmony export */ });
/* harmony import */ var _project_evidence_route_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1943);

const MAX_NAMES = 3;
/** Quotes each interpolated string. A number is written out, and a message is spliced in. */
function message(words, ...values) {
    const parts = [];
    for (let index = 0; index < words.length; index++) {
        const value = values[index];
        parts.push(words[index] ?? '');
        if (typeof value === 'object')
            for (const part of value)
                parts.push(part);
        else if (value !== undefined)
            parts.push(typeof value === 'string' ? { quoted: value } : String(value));
    }
    return parts;
}
function joined(items, separator) {
    return items.flatMap((item, index) => (index === 0 ? item : [separator, ...item]));
}
/** `"A" or "B"`, however many there are. */
function alternatives(names) {
    return joined(names.map((name) => message `${name}`), ' or ');
}
/** `table "A"`, `table "A" or "B"`, or `any table`. */
function tablesPhrase(names) {
    return names ? ['table ', ...eitherOf(names)] : ['any table'];
}
function bundlesPhrase(targets) {
    return ['the bundle of ', ...eitherOf([...new Set(targets.map(({ name }) => name))])];
}
/** Why a name's absence is a fault, where only its route's record shows that. It starts with a space. */
function recordPhrase(record, noun) {
    if (!record || record.defined.size < 2)
        return [];
    return message ` ${record.defined.size} of the ${(0,_project_evidence_route_js__WEBPACK_IMPORTED_MODULE_0__/* .sizeOf */ .$d)(record)} ${[noun]} passed here are defined.`;
}
function eitherOf(names) {
    if (names.length > MAX_NAMES)
        return message `${eitherOf(names.slice(0, MAX_NAMES - 1))} or ${names.length - MAX_NAMES + 1} others`;
    return alternatives(names);
}


/***/ }),

/***/ 1918:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ missingKey)
/* harmony export */ });
/* harmony import */ var _project_lookups_key_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4697);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8219);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6616);
/* harmony import */ var _unseen_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4370);
/* harmony import */ var _project_lookups_suggestion_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5900);





const missingKey = {
    name: 'missing-key',
    severity: 'error',
    summary: 'The code looks up a key that its table does not define.',
    description: `Users see the key in place of a text. It is reported when:

- the call has no default text, and no language of the table has the key;
- the key is an identifier such as \`home.title\`, and the source language has no text for it;
- the key is built at run time, as in \`"plan.\\(id)"\`, and no key of the table fits the pattern;
- a SwiftUI literal is an identifier, in a table that has such keys;
- the key takes a route, such as a property or a dependency's function, whose other keys are defined;
- a generated accessor's key is gone.

In an accessor, a constant or a method that nothing uses, it is only a warning until something does.
Prose that only the source language lacks is fine, because the key is the text. The finding names the
nearest defined key, if a slip of the fingers would explain the difference.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"bar.buttons.order" = "Order";',
            'Bar.swift': 'let title = "bar.button.order".localized',
        },
        right: { 'Bar.swift': 'let title = "bar.buttons.order".localized' },
    },
    check: (project) => project.lookups.flatMap((lookup) => {
        const problem = problemOf(lookup, project);
        return problem ? (0,_unseen_js__WEBPACK_IMPORTED_MODULE_2__/* .softenedIfUnseen */ .K)(problem, lookup) : [];
    }),
};
function problemOf(lookup, project) {
    const { key, outcome, tables, searched } = lookup;
    if (outcome.kind !== 'missing' || !key)
        return undefined;
    const about = (0,_rule_js__WEBPACK_IMPORTED_MODULE_3__/* .aboutKey */ .N)(lookup);
    if (outcome.hasEntry) {
        const language = searched.find((table) => (0,_project_lookups_key_js__WEBPACK_IMPORTED_MODULE_0__/* .keysFitting */ .We)(key, table).length > 0)?.sourceLanguage ?? '';
        const text = (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `${key.text} has no text in the source language (${language}) of ${(0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .tablesPhrase */ .pQ)(tables)}, so users see the key.`;
        return { ...about, message: text };
    }
    const fault = key.isPattern
        ? (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `No key of ${(0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .tablesPhrase */ .pQ)(tables)} fits the pattern ${key.text}.`
        : key.symbols
            ? (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `No key of ${(0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .tablesPhrase */ .pQ)(tables)} gives the accessor ${key.text}.`
            : (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `${key.text} is not in ${(0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .tablesPhrase */ .pQ)(tables)}.`;
    const nearest = (0,_project_lookups_suggestion_js__WEBPACK_IMPORTED_MODULE_1__/* .suggestionFor */ .o)(lookup);
    const elsewhere = project.tables.filter((table) => (0,_project_lookups_key_js__WEBPACK_IMPORTED_MODULE_0__/* .keysFitting */ .We)(key, table).length > 0);
    const other = elsewhere.find(({ name }) => tables?.includes(name)) ?? elsewhere[0];
    if (other)
        return { ...about, message: (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `${fault} ${whereItIs(other, lookup)}` };
    return {
        ...about,
        suggestion: key.symbols ? undefined : nearest,
        message: (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `${fault}${(0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .recordPhrase */ .Be)(outcome.record, 'keys')} ${remedy(lookup, nearest)}`,
    };
}
function whereItIs({ name, folder }, { tables, targets }) {
    if (!tables?.includes(name))
        return (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `Table ${name} has it: name that table in the call.`;
    const read = targets.length > 0 ? (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .bundlesPhrase */ .NL)(targets) : ['the main bundle'];
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `The table in ${folder} has it, but is not in ${read}, which this call reads.`;
}
function remedy({ key, searched, targets }, suggestion) {
    if (searched.length === 0)
        return targets.length > 0
            ? (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `There is no such table in ${(0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .bundlesPhrase */ .NL)(targets)}.`
            : ['The project has no such table.'];
    if (suggestion === undefined)
        return [key?.isPattern ? 'Add the keys, or correct the pattern.' : 'Add it there, or correct the key.'];
    const looksEqual = suggestion.normalize() === key?.text.normalize();
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `Did you mean ${suggestion}?${looksEqual ? [' Only their Unicode form differs.'] : []}`;
}


/***/ }),

/***/ 6616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ aboutKey)
/* harmony export */ });
/** The fields of a problem with a lookup's key. */
function aboutKey({ literal, call, key, tables, targets }) {
    return { place: literal ?? call, call, key: key?.text, table: tables?.[0], bundle: targets[0]?.name ?? '' };
}


/***/ }),

/***/ 1911:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ argumentMismatch)
/* harmony export */ });
/* harmony import */ var _formats_forms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5488);
/* harmony import */ var _formats_table_content_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(8711);
/* harmony import */ var _project_lookups_key_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4697);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(8219);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6616);
/* harmony import */ var _format_use_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5088);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7575);







const argumentMismatch = {
    name: 'argument-mismatch',
    severity: 'error',
    summary: 'The call passes fewer arguments than the source text reads, or one of the wrong class.',
    description: `The compiler cannot check a format that comes from a table. This is reported only where the arguments can be
counted, so not for \`arguments:\`, and a class only where the code makes it plain, as a literal does. Passing more
arguments than the text reads is no fault.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"trip.title" = "%@ to %@";',
            'Trip.swift': 'let title = String(format: "trip.title".localized, origin)',
        },
        right: { 'Trip.swift': 'let title = String(format: "trip.title".localized, origin, destination)' },
    },
    check: (project) => project.lookups.filter(_format_use_js__WEBPACK_IMPORTED_MODULE_2__/* .isSureFormatting */ .d1).flatMap((lookup) => problemOf(lookup, project) ?? []),
};
function problemOf(lookup, project) {
    const { key, formatting, searched } = lookup;
    const passed = formatting?.arguments;
    if (!key || !passed)
        return undefined;
    const sources = sourcesOf(lookup);
    const faults = sources.map((source) => source === undefined ? undefined : faultOf((0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsOf */ .aX)(source), passed));
    const [fault] = faults;
    // Where the call may read one of several tables, it is wrong only if it is for all of them.
    if (!fault || faults.includes(undefined) || (0,_format_use_js__WEBPACK_IMPORTED_MODULE_2__/* .isInterpolated */ .cl)(lookup, project))
        return undefined;
    if (lookup.isIdle)
        return undefined;
    const written = sources
        .flatMap((source) => (0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .formsOf */ .XP)(source ?? ''))
        .flatMap(({ specifiers }) => specifiers.map(({ text }) => text));
    if ((0,_format_use_js__WEBPACK_IMPORTED_MODULE_2__/* .replacesAny */ .we)(lookup, written, project))
        return undefined;
    const bundle = searched.find((table) => (0,_project_lookups_key_js__WEBPACK_IMPORTED_MODULE_1__/* .keysFitting */ .We)(key, table).length > 0)?.bundle;
    return { bundle, ...(0,_rule_js__WEBPACK_IMPORTED_MODULE_4__/* .aboutKey */ .N)(lookup), message: (0,_message_js__WEBPACK_IMPORTED_MODULE_5__/* .message */ .iU) `${key.text} ${fault}` };
}
/** What the call gets in the source language, for each table that may answer it. */
function sourcesOf({ key, searched, defaultText, hasDefaultText }) {
    if (!key || searched.some(({ sourceFiles }) => sourceFiles.some(({ isComplete }) => !isComplete)))
        return [];
    const entries = searched.flatMap(({ sourceEntries }) => sourceEntries.get(key.text) ?? []);
    if (entries.length > 0)
        return entries.map(_formats_table_content_js__WEBPACK_IMPORTED_MODULE_6__/* .valueOf */ .RP);
    return [defaultText ?? (hasDefaultText && !key.text.includes('%') ? undefined : key.text)];
}
function faultOf(read, passed) {
    const faults = read.flatMap(({ position, class: kind }) => {
        const given = passed[position - 1];
        if (position > passed.length) {
            const needed = read.at(-1)?.position ?? position;
            const count = passed.length === 0 ? ['none'] : (0,_message_js__WEBPACK_IMPORTED_MODULE_5__/* .message */ .iU) `only ${passed.length}`;
            const cause = (0,_message_js__WEBPACK_IMPORTED_MODULE_5__/* .message */ .iU) `its text reads ${needed} ${[needed === 1 ? 'argument' : 'arguments']}, but the call passes ${count}. Pass ${[needed === 1 ? 'it' : 'them all']}`;
            return [{ isCrash: kind !== undefined && (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .effectOfReading */ .RP)(undefined, kind) === 'crash', cause }];
        }
        // An object is a pointer too.
        if (!given || !kind || given === kind || (given === 'object' && kind === 'pointer'))
            return [];
        const cause = (0,_message_js__WEBPACK_IMPORTED_MODULE_5__/* .message */ .iU) `argument ${position} is ${(0,_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .nounOf */ .a2)(given)}, but its text reads it as ${(0,_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .nounOf */ .a2)(kind)}. Convert it`;
        return [{ isCrash: (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .effectOfReading */ .RP)(given, kind) === 'crash', cause }];
    });
    const worst = faults.find(({ isCrash }) => isCrash) ?? faults[0];
    return (worst &&
        (0,_message_js__WEBPACK_IMPORTED_MODULE_5__/* .message */ .iU) `${[worst.isCrash ? 'crashes' : 'shows garbage']} here: ${worst.cause}, or correct the text.`);
}


/***/ }),

/***/ 5088:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   cl: () => (/* binding */ isInterpolated),
/* harmony export */   d1: () => (/* binding */ isSureFormatting),
/* harmony export */   kT: () => (/* binding */ formatUseOf),
/* harmony export */   we: () => (/* binding */ replacesAny)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_forms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5488);
/* harmony import */ var _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7326);
/* harmony import */ var _project_evidence_route_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1943);
/* harmony import */ var _project_tables_translations_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1004);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7575);






/** Nobody writes these but for a formatter. `%s` and `%Y` may be the app's own, or those of `strftime`. */
const CONVENTIONAL = /^%(\d+\$|.*[@difu]$|.*arg$)/;
const REPLACEMENT = /(?:replacingOccurrences\(\s*of:|replacing\(|[rR]eplac\w*OccurrencesOfString:|separatedBy:|SeparatedByString:|range\(of:)\s*@?"(%[^"\\]{1,8})"/g;
const replacements = new WeakMap();
/** Nothing for a text that is only displayed, where a percent sign is no fault. */
function formatUseOf(table, key, source, project) {
    const readers = (0,_project_tables_translations_js__WEBPACK_IMPORTED_MODULE_2__/* .readersIn */ .sF)(table, project.lookups).get(key) ?? [];
    const calls = readers.filter(isSureFormatting);
    if (calls.length === 0 && table.reader !== 'code')
        return undefined;
    const expectation = expectationFor(key, source, calls, project);
    if (calls.length === 0 && expectation.classes.length === 0)
        return undefined;
    const isCounted = calls.some(({ formatting }) => formatting?.arguments);
    const mayGetMore = readers.length > 0 && !isCounted;
    const specifiers = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .flatMap */ .qI)((0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .formsOf */ .XP)(source), (form) => form.specifiers.map((specifier) => ({ form, specifier })));
    const written = specifiers.map(({ specifier }) => specifier.text);
    const accidents = specifiers.filter(({ form, specifier }) => !(0,_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeliberate */ ._j)(specifier, form.text));
    if (readers.some((lookup) => replacesAny(lookup, written, project)))
        return { expectation, mayGetMore, evidence: 'doubtful' };
    if (calls.length === 0) {
        const isFormat = accidents.length === 0 && (written.length === 0 || written.some((text) => CONVENTIONAL.test(text)));
        return {
            expectation,
            mayGetMore,
            evidence: isFormat || typeof source !== 'string' ? 'implied' : 'doubtful',
        };
    }
    // Without a count of the arguments, an odd specifier of the source text may well be given one.
    const isClear = isCounted || accidents.every(({ form, specifier }) => (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .eatsWord */ .qt)(specifier, form));
    return { expectation, mayGetMore, evidence: isClear ? 'seen' : 'doubtful' };
}
function isSureFormatting({ formatting, key, doubt, route }) {
    return formatting !== undefined && key?.isPattern === false && doubt === undefined && (0,_project_evidence_route_js__WEBPACK_IMPORTED_MODULE_5__/* .isEvident */ .Q3)(route);
}
/** The compiler wrote the key from the call's interpolations, so the key says what is passed. */
function isInterpolated({ key, literal }, project) {
    if (key?.fits)
        return true;
    return (literal !== undefined && /\\#*\(/.test(textOf(literal.path, project).slice(literal.start, literal.end)));
}
/** Whether the code around the call, or its wrapper, fills one of these specifiers in by itself. */
function replacesAny({ call, wrapper }, specifiers, project) {
    const byPath = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(replacements, project, () => new Map());
    return [call.path, ...(wrapper ? [wrapper.file.path] : [])].some((path) => (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(byPath, path, () => Array.from(textOf(path, project).matchAll(REPLACEMENT), (match) => match[1] ?? '')).some((replaced) => specifiers.includes(replaced)));
}
const textsOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remembered */ .HK)(({ files }) => new Map(files.map(({ path, text }) => [path, text])));
function textOf(path, project) {
    return textsOf(project).get(path) ?? '';
}
function expectationFor(key, source, calls, project) {
    const expectation = (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .expectationOf */ .EV)(source);
    const inKey = key.includes('%') ? (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_3__/* .expectationOf */ .EV)(key).classes : [];
    if (inKey.length > 0 && calls.length > 0 && calls.every((call) => isInterpolated(call, project)))
        return { ...expectation, classes: inKey };
    // A translation is right if it agrees with the source text or with the calls. Where those two differ, the call is reported.
    const lists = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .flatMap */ .qI)(calls, ({ formatting }) => (formatting?.arguments ? [formatting.arguments] : []));
    const fewest = lists.reduce((least, { length }) => Math.min(least, length), Infinity);
    const length = Math.max(expectation.classes.length, lists.length > 0 ? fewest : (0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsOf */ .aX)(key).length);
    const classes = Array.from({ length }, (_, index) => {
        const own = expectation.classes[index] ?? [];
        return [...(own.length > 0 ? own : (inKey[index] ?? [])), ...(0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .flatMap */ .qI)(lists, (list) => list[index] ?? [])];
    });
    return { ...expectation, classes };
}


/***/ }),

/***/ 7500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ isPluralSlot),
/* harmony export */   j: () => (/* binding */ isUnused)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9229);
/* harmony import */ var _project_lookups_key_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4697);
/* harmony import */ var _project_tables_translations_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1004);



/** Whether nothing reaches the key, so that no user sees its text in any language. */
function isUnused(table, key, project) {
    return !(0,_project_tables_translations_js__WEBPACK_IMPORTED_MODULE_1__/* .readersIn */ .sF)(table, project.lookups).has(key) && (unusedKeysOf(project).get(table)?.has(key) ?? false);
}
const unusedKeysOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)((project) => new Map(Array.from((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(project.unused().keys, ({ table }) => table), ([table, own]) => [table, new Set(own.map(({ key }) => key))])));
/** Loco and Smartling write each plural form as a key of its own, which only some languages need. */
function isPluralSlot(key) {
    return /-plural(-\d+)?$/.test(key) || _project_lookups_key_js__WEBPACK_IMPORTED_MODULE_0__/* .PLURAL_SUFFIX */ .Pl.test(key);
}


/***/ }),

/***/ 580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  o: () => (/* binding */ placeholderMismatch)
});

// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/formats/forms.js
var formats_forms = __nccwpck_require__(5488);
// EXTERNAL MODULE: ./build/formats/specifiers.js
var formats_specifiers = __nccwpck_require__(7326);
// EXTERNAL MODULE: ./build/formats/table-content.js
var table_content = __nccwpck_require__(8711);
// EXTERNAL MODULE: ./build/project/tables/identifiers.js
var identifiers = __nccwpck_require__(5566);
// EXTERNAL MODULE: ./build/project/tables/translations.js
var translations = __nccwpck_require__(1004);
// EXTERNAL MODULE: ./build/rules/message.js
var message = __nccwpck_require__(8219);
// EXTERNAL MODULE: ./build/rules/translations/format-use.js
var format_use = __nccwpck_require__(5088);
// EXTERNAL MODULE: ./build/rules/translations/needed.js
var needed = __nccwpck_require__(7500);
// EXTERNAL MODULE: ./build/rules/translations/placeholders.js
var placeholders = __nccwpck_require__(7575);
;// CONCATENATED MODULE: ./build/rules/translations/positions-fix.js

/** A quoted string, or the text of an XML element. */
const WRITTEN_TEXT = /"(?:[^"\\]|\\[^])*"/g;
const XML_TEXT = /(?<=<string>)[^<]*/g;
/** Numbers the placeholders of every form that would crash, if their classes leave only one way to do so. */
function positionsFix(file, entry, mismatches, { classes }) {
    const edits = new Map();
    for (const { form } of mismatches.filter(({ effect }) => effect !== 'loss')) {
        const inText = numbering(form, classes);
        const inFile = inText ? relocated(inText, form, file, entry) : [];
        if (inFile.length === 0)
            return undefined;
        for (const edit of inFile)
            edits.set(edit.start, edit);
    }
    return [...edits.values()];
}
function numbering({ text, specifiers }, classes) {
    const isPlain = specifiers.every((each) => !each.isNumbered && (0,formats_specifiers/* isDeliberate */._j)(each, text) && !/[*#]/.test(each.text));
    const positions = specifiers.map(({ class: read }) => {
        const fitting = classes.flatMap((given, index) => given.length === 0 || (read && given.includes(read)) ? [index + 1] : []);
        return fitting.length === 1 ? fitting[0] : undefined;
    });
    const isOneToOne = positions.length === classes.length &&
        new Set(positions).size === classes.length &&
        !positions.includes(undefined);
    return isPlain && isOneToOne
        ? (0,formats_specifiers/* positionEdits */.fm)(specifiers, (each) => positions[specifiers.indexOf(each)] ?? 0)
        : undefined;
}
/** From the form's text to the file's, where escapes make it longer: the nth percent sign is still the nth. */
function relocated(edits, { text }, file, entry) {
    const { valueStart, valueEnd } = entry;
    if (valueStart === undefined)
        return [];
    const written = file.text.slice(valueStart, valueEnd);
    const pieces = entry.text === undefined
        ? [...written.matchAll(written.startsWith('<') ? XML_TEXT : WRITTEN_TEXT)].filter(([piece]) => spellingsOf(text).includes(piece))
        : [Object.assign([written], { index: 0 })];
    const signs = signsIn(text);
    return pieces.flatMap(({ 0: piece = '', index }) => {
        const writtenSigns = signsIn(piece);
        if (writtenSigns.length !== signs.length)
            return [];
        return edits.map((edit) => {
            const start = valueStart + index + (writtenSigns[signs.indexOf(edit.start - 1)] ?? 0) + 1;
            return { start, end: start, text: edit.text };
        });
    });
}
function spellingsOf(text) {
    return [JSON.stringify(text), text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')];
}
function signsIn(text) {
    return Array.from(text.matchAll(/%/g), ({ index }) => index);
}

// EXTERNAL MODULE: ./build/rules/translations/subject.js
var subject = __nccwpck_require__(5621);
;// CONCATENATED MODULE: ./build/rules/translations/placeholder-mismatch.js












const VERBS = {
    crash: ['crashes', 'can crash', 'would crash if it were formatted'],
    garbage: ['shows garbage', 'can show garbage', 'would show garbage if it were formatted'],
    loss: ['loses text', 'loses text', 'would lose text if it were formatted'],
};
const PLAIN_SPECIFIER = /%%|%(?:\d+\$)?(?:@|(?:\.\d+)?l{0,2}[dfu](?![a-z]))|%/g;
const placeholderMismatch = {
    name: 'placeholder-mismatch',
    severity: 'error',
    summary: 'A text reads its arguments otherwise than they are passed.',
    description: `Placeholders are compared by position and by class (object, whole number, floating-point number, C string), in
every plural and device form. It is an error when the app would crash or show garbage, and a warning when an
argument is only left out. \`%d\` for \`%lld\`, another width and a new order with positions are all fine.

A stray percent sign counts only in a text that is formatted: \`100% sure\` then reads \`% s\`. Where the types of
reordered placeholders leave one reading, \`locguard fix\` adds their positions.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"shelf.count" = "%d books by %@";',
            'ja.lproj/Localizable.strings': '"shelf.count" = "%@の本%d冊";',
            'Shelf.swift': 'let title = String(format: "shelf.count".localized, count, author)',
        },
        right: { 'ja.lproj/Localizable.strings': '"shelf.count" = "%2$@の本%1$d冊";' },
    },
    check: (project) => project.tables.flatMap((table) => problemsOf(table, project)),
};
function problemsOf(table, project) {
    const references = new Map();
    const hasPercent = ({ text }) => text === undefined || text.includes('%');
    const withPercent = new Set([...table.keys].filter((key) => key.includes('%')));
    for (const entry of table.sourceEntries.values())
        if (hasPercent(entry))
            withPercent.add(entry.key);
    for (const [key, readers] of (0,translations/* readersIn */.sF)(table, project.lookups))
        if (readers.some(({ defaultText }) => defaultText?.includes('%')))
            withPercent.add(key);
    return table.files.flatMap((file) => file.entries
        .filter((entry) => withPercent.has(entry.key) || hasPercent(entry))
        .map((entry) => {
        const reference = (0,collections/* cached */.PO)(references, entry.key, () => referenceOf(table, entry.key, project));
        const problem = reference && problemOf(table, file, entry, reference);
        // A text that nothing looks up cannot crash.
        if (!problem || !(0,needed/* isUnused */.j)(table, entry.key, project))
            return problem;
        return {
            ...problem,
            isHarmless: true,
            message: (0,message/* message */.iU) `${problem.message} Nothing uses the key today.`,
        };
    })
        .filter((problem) => problem !== undefined));
}
/** Nothing where the source text is not known. */
function referenceOf(table, key, project) {
    const source = (0,translations/* sourceValueOf */.YB)(table, key, project.lookups);
    if (source === undefined || table.sourceFiles.some(({ isComplete }) => !isComplete))
        return undefined;
    if ((0,needed/* isPluralSlot */.T)(key) && source === '')
        return undefined;
    if (!table.sourceEntries.has(key) && source === key) {
        const readers = (0,translations/* readersIn */.sF)(table, project.lookups).get(key);
        const isLeftOver = !readers && !(0,translations/* catalogOf */.Hh)(table) && table.sourceFiles.length > 0;
        if (isLeftOver)
            return undefined;
        if (!key.includes('%') && (0,identifiers/* isIdentifier */._5)(key, table))
            return undefined;
    }
    const use = (0,format_use/* formatUseOf */.kT)(table, key, source, project);
    const isSound = use !== undefined && (0,placeholders/* mismatchesOf */.yC)(source, use.expectation).length === 0;
    return { source, use, signature: isSound && typeof source === 'string' ? signatureOf(source) : undefined };
}
/** Equal for texts with the same everyday specifiers in the same order, as nearly all translations are. */
function signatureOf(text) {
    const specifiers = text.match(PLAIN_SPECIFIER) ?? [''];
    return specifiers.includes('%') ? undefined : specifiers.join('');
}
function problemOf(table, file, entry, { source, signature, use }) {
    const value = (0,table_content/* valueOf */.RP)(entry);
    if (value === undefined ||
        (typeof value === 'string' && signature !== undefined && signatureOf(value) === signature))
        return undefined;
    if (!(0,subject/* isInEffect */.Tk)(table, file, entry))
        return undefined;
    const isSource = table.sourceFiles.includes(file);
    const report = (text, rest) => ({
        ...(0,subject/* entryProblem */.qH)(table, file, entry, text((0,subject/* languageName */.cL)((0,subject/* languageIn */.a8)(table, file)))),
        ...rest,
    });
    if (!use) {
        const stray = isSource || table.reader !== 'code' ? undefined : strayPlaceholderIn(value, source);
        if (stray === undefined)
            return undefined;
        return report((language) => (0,message/* message */.iU) `${entry.key} has ${stray} in ${language}, but no placeholder in the source language. Users see it as it is, or the app crashes if the text is formatted. Remove it.`, { isHarmless: true });
    }
    const { expectation, evidence, mayGetMore } = use;
    const isDoubtful = evidence === 'doubtful';
    const mismatches = (0,placeholders/* mismatchesOf */.yC)(value, expectation).filter(({ effect, form, specifier }) => {
        // A blank text is another rule's matter.
        if (form.text.trim() === '' &&
            (!form.parent || form.parent.text.trim() === form.parent.specifiers[0]?.text))
            return false;
        if (isDoubtful)
            return !isSource && (!specifier || (0,formats_specifiers/* isDeliberate */._j)(specifier, form.text));
        return !isSource || effect !== 'loss' || evidence === 'seen';
    });
    const [worst] = mismatches;
    if (!worst)
        return undefined;
    const { effect, form, cause, remedy, specifier } = worst;
    const isHarmless = isDoubtful || effect === 'loss';
    const mayBePassed = mayGetMore && (specifier?.position ?? 0) > expectation.classes.length;
    const verb = VERBS[effect][isDoubtful ? 2 : mayBePassed ? 1 : 0];
    return report((language) => (0,message/* message */.iU) `${entry.key} ${[verb]} in ${language}${(0,subject/* formPhrase */.qL)(form)}: ${cause}. ${remedy}`, {
        isHarmless,
        fix: isHarmless ? undefined : positionsFix(file, entry, mismatches, expectation),
    });
}
function strayPlaceholderIn(value, source) {
    if (typeof source !== 'string' || source.includes('%'))
        return undefined;
    return (0,formats_forms/* formsOf */.XP)(value)
        .flatMap(({ text, specifiers }) => specifiers.filter((each) => (0,formats_specifiers/* isDeliberate */._j)(each, text)))
        .find(({ text, isNumbered }) => isNumbered || /@|l[du]$|^%d$/.test(text))?.text;
}


/***/ }),

/***/ 7575:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EV: () => (/* binding */ expectationOf),
/* harmony export */   RP: () => (/* binding */ effectOfReading),
/* harmony export */   a2: () => (/* binding */ nounOf),
/* harmony export */   qt: () => (/* binding */ eatsWord),
/* harmony export */   yC: () => (/* binding */ mismatchesOf)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_forms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5488);
/* harmony import */ var _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7326);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8219);
/* harmony import */ var _shown_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8753);





const EFFECTS = ['crash', 'garbage', 'loss'];
const NOUNS = {
    object: 'an object',
    integer: 'a whole number',
    float: 'a floating-point number',
    'text-pointer': 'a C string',
    pointer: 'a pointer',
};
const RESTORE_IT = (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Restore the source text's placeholder, or remove the sign.`;
const ESCAPE_IT = (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Write ${'%%'} for a percent sign.`;
function expectationOf(source) {
    const classes = [];
    for (const { position, class: kind } of (0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentsOf */ .aX)(source)) {
        while (classes.length < Math.min(position, _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_POSITION */ .j9))
            classes.push([]);
        if (kind)
            classes[position - 1]?.push(kind);
    }
    const forms = (0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .formsOf */ .XP)(source);
    return { classes, shown: (0,_shown_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .shownBy */ .Le)(forms), hasOwnSigns: forms.some((form) => loneSignIn(form) !== undefined) };
}
/** At most one for each form, the worst first. */
function mismatchesOf(value, expectation) {
    const forms = (0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .formsOf */ .XP)(value);
    const dropped = (0,_shown_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .droppedBy */ .ue)(forms, expectation.shown);
    return worstFirst((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .flatMap */ .qI)(forms, (form) => {
        const misread = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .flatMap */ .qI)(form.specifiers, (specifier) => {
            const fault = misreading(specifier, form, expectation);
            return fault ? [{ specifier, ...fault }] : [];
        });
        const found = worstFirst(misread)[0] ?? lack(form, dropped.get(form), expectation);
        return found ? [{ form, ...found }] : [];
    }));
}
function nounOf(kind) {
    return [NOUNS[kind]];
}
/** What reading an argument of one class as another does. */
function effectOfReading(given, read) {
    return read === 'object' || (read === 'text-pointer' && given !== 'object') ? 'crash' : 'garbage';
}
function worstFirst(faults) {
    return faults.sort((a, b) => EFFECTS.indexOf(a.effect) - EFFECTS.indexOf(b.effect));
}
function misreading(specifier, form, { classes }) {
    const { text, position, class: read, conversion, name = '' } = specifier;
    if ((0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(specifier) && !form.variables.has(name)) {
        const remedy = (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Define it, or use the name that the entry has. Names are not translated.`;
        return { effect: 'garbage', cause: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `${text} names a variable that is not defined`, remedy };
    }
    if (!read)
        return undefined;
    const given = classes[position - 1];
    // Picking a form by the wrong class harms nothing. What that form prints is judged by itself.
    if (given && (0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(specifier) && (0,_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumber */ .Et)(read))
        return undefined;
    const fits = given !== undefined && (given.length === 0 || given.includes(read));
    const isAccident = !(0,_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeliberate */ ._j)(specifier, form.text);
    if (fits && !(isAccident && eatsWord(specifier, form)))
        return undefined;
    // CoreFoundation takes an argument for `%n`, and does nothing with it.
    const effect = conversion === 'n' ? 'loss' : effectOfReading(given?.[0], read);
    if (isAccident && !/@/.test(text))
        return {
            effect,
            cause: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `${text} is taken for a placeholder of ${nounOf(read)}`,
            remedy: given ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Use the source text's placeholder, and ${'%%'} for a percent sign.` : ESCAPE_IT,
        };
    if (!given?.[0]) {
        const count = classes.length === 0
            ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `are none`
            : classes.length === 1
                ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `is only one`
                : (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `are only ${classes.length}`;
        const remedy = classes.length === 0
            ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Remove it.`
            : (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Remove it, or number the placeholders to use an argument twice, as in ${'%1$@'}.`;
        return { effect, cause: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `${text} reads argument ${position}, but there ${count}`, remedy };
    }
    const isSwapped = !specifier.isNumbered && classes.some((each) => each.includes(read));
    return {
        effect,
        cause: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `argument ${position} is ${nounOf(given[0])}, but ${text} reads it as ${nounOf(read)}`,
        remedy: isSwapped
            ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Keep the source text's placeholders, and number them to change their order, as in ${'%2$@ %1$d'}.`
            : (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Use the source text's placeholder.`,
    };
}
/** `% d` is an odd way to write a number, but `5% de` and `50% off` lose a letter to one. */
function eatsWord({ text, conversion, end }, form) {
    if (conversion === '@' || !text.includes(' '))
        return false;
    return !/[diuf]/.test(conversion) || /^[\p{Script=Latin}'’]/u.test(form.text.charAt(end));
}
function lack(form, dropped, expectation) {
    const skip = skipIn(form, expectation);
    if (skip)
        return skip;
    const sign = expectation.hasOwnSigns ? undefined : loneSignIn(form);
    if (dropped !== undefined) {
        const reason = sign === undefined ? [] : (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `, as ${sign} is no placeholder`;
        return {
            effect: 'loss',
            cause: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `argument ${dropped} is never shown${reason}`,
            remedy: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Add its placeholder.`,
        };
    }
    if (sign === undefined)
        return undefined;
    return {
        effect: 'loss',
        cause: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `${sign} is no placeholder, and is not shown as it is written`,
        remedy: expectation.classes.length > 0 && form.specifiers.length === 0 ? RESTORE_IT : ESCAPE_IT,
    };
}
/**
 * Open-source CoreFoundation does not step over an argument that no specifier names, so the later ones read too
 * early. Shipping apps have such texts, so Apple's own may: it is told as a risk, and is never an error.
 */
function skipIn({ parent, path, specifiers }, { classes }) {
    if (parent || path.some(({ kind }) => kind === 'plural'))
        return undefined;
    const skipped = classes.findIndex((_, index) => !specifiers.some(({ position }) => position === index + 1)) + 1;
    const later = specifiers.find(({ position }) => position > skipped);
    if (!classes[skipped - 1]?.length || !later || specifiers.some(_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ))
        return undefined;
    return {
        effect: 'loss',
        cause: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `no placeholder takes argument ${skipped}, so ${later.text} may read it in the place of its own, which can crash`,
        remedy: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `Add its placeholder.`,
    };
}
/** A percent sign that starts no specifier. The formatter drops it at the end, and else what follows it. */
function loneSignIn({ text, specifiers }) {
    for (const match of text.matchAll(/%%|%[-+ #.\d$]*[^%]?/gu))
        if (match[0] !== '%%' && !specifiers.some(({ start, end }) => start <= match.index && match.index < end))
            return match[0];
    return undefined;
}


/***/ }),

/***/ 3226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  o: () => (/* binding */ pluralForms)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/formats/forms.js
var formats_forms = __nccwpck_require__(5488);
// EXTERNAL MODULE: ./build/formats/plurals.js
var plurals = __nccwpck_require__(7880);
// EXTERNAL MODULE: ./build/formats/specifiers.js
var formats_specifiers = __nccwpck_require__(7326);
// EXTERNAL MODULE: ./build/rules/message.js
var message = __nccwpck_require__(8219);
// EXTERNAL MODULE: ./build/formats/language.js
var formats_language = __nccwpck_require__(6897);
// EXTERNAL MODULE: ./build/formats/words.js
var words = __nccwpck_require__(1558);
;// CONCATENATED MODULE: ./build/rules/translations/plural-grammar.js




/** In these, a noun keeps its form after any number. */
const UNINFLECTED = ['az', 'bn', 'eu', 'fa', 'hu', 'hy', 'ka', 'kk', 'ky', 'mn', 'tk', 'tr', 'uz'];
/** `%d unread` has no such word. */
const ENGLISH_PLURAL = /[a-z]s\b|\b(people|children|(wo)?men|feet|are|were|have|them|these)\b/i;
const MIN_AGREEING_LANGUAGES = 3;
/** Whether `other` is right for the counts of a category that has no form of its own. */
function otherServes(category, forms, language, isNeverOne) {
    const general = forms.get('other');
    if (!general)
        return false;
    const { text, parent } = general;
    const isWholeText = !parent || parent.text.trim() === parent.specifiers[0]?.text;
    // An abbreviation, as in `%d min`, has no grammar to get wrong.
    if (isWholeText && !(0,words/* isTranslatable */.un)(text))
        return true;
    const categories = (0,plurals/* categoriesOf */.SM)(language);
    // Where no whole number picks `other`, translators write the form for `many` into it.
    if (category === 'many')
        return forms.has('few') && categories?.has('other') === false;
    if (category !== 'one')
        return false;
    const primary = (0,formats_language/* primaryLanguage */.HI)(language);
    if (UNINFLECTED.includes(primary) && general.specifiers.length > 0)
        return true;
    if (primary === 'en' && isWholeText && !ENGLISH_PLURAL.test(text))
        return true;
    return (categories?.get('one') ?? []).every((count) => count <= 1) && isNeverOne();
}
/** When the source language and most others leave `one` out, the code shows another text for it. */
function isNeverOne({ sourceEntries, files }, key) {
    const lacksOne = (variants) => variants !== undefined && !(0,formats_forms/* formsOf */.XP)(variants).some(({ path }) => path.at(-1)?.name === 'one');
    const entries = files.flatMap((file) => ((0,plurals/* categoriesOf */.SM)(file.language ?? '')?.has('one') && file.entryOf(key)) || []);
    const lacking = entries.filter(({ variants }) => lacksOne(variants)).length;
    return (lacksOne(sourceEntries.get(key)?.variants) &&
        lacking >= MIN_AGREEING_LANGUAGES &&
        lacking * 2 > entries.length);
}

// EXTERNAL MODULE: ./build/rules/translations/shown-arguments.js
var shown_arguments = __nccwpck_require__(8753);
// EXTERNAL MODULE: ./build/rules/translations/subject.js
var subject = __nccwpck_require__(5621);
;// CONCATENATED MODULE: ./build/rules/translations/plural-forms.js









const pluralForms = {
    name: 'plural-forms',
    severity: 'error',
    summary: 'A plural lacks a form that its language needs.',
    description: `It is an error when some count has no form at all. It is a warning when \`other\` stands in for the missing
form, so that the grammar is wrong. Only the categories that whole numbers below a million reach are asked for:
French needs no \`many\`, and Czech none for fractions. Nor is a form asked for where \`other\` is right already, as for an
abbreviation or a Turkish noun.

These are warnings too: a category that does not exist, and a \`one\` form that leaves out the number in a
language where it also serves 21 or 101.`,
    examples: {
        wrong: {
            'Localizable.xcstrings': catalogWith(['one', '%lld kite']),
            'Kites.swift': 'let title = String(localized: "\\(count) kites")',
        },
        right: { 'Localizable.xcstrings': catalogWith(['one', '%lld kite'], ['other', '%lld kites']) },
    },
    check: ({ tables }) => tables.flatMap(problemsOf),
};
function catalogWith(...forms) {
    const lines = forms.map(([name, text]) => `    "${name}": { "stringUnit": { "state": "translated", "value": "${text}" } }`);
    return `{ "sourceLanguage": "en", "version": "1.0", "strings": {
  "%lld kites": { "localizations": { "en": { "variations": { "plural": {
${lines.join(',\n')}
} } } } } } }`;
}
function problemsOf(table) {
    return table.files.flatMap((file) => file.entries
        .filter(({ variants }) => variants)
        .flatMap((entry) => {
        if (!entry.variants || !(0,subject/* isInEffect */.Tk)(table, file, entry))
            return [];
        // A copy of the source text has that language's grammar until someone translates it.
        const source = table.sourceEntries.get(entry.key);
        const isCopy = source !== entry && (0,external_node_util_.isDeepStrictEqual)(source?.variants, entry.variants);
        const language = (0,subject/* languageIn */.a8)(table, file);
        const faults = pluralsOf(entry.variants).flatMap((plural) => {
            const fault = absenceIn(plural, language, (category) => otherServes(category, plural.forms, language, () => isNeverOne(table, entry.key))) ?? fixedNumberIn(plural, language);
            return fault ? [{ ...fault, plural }] : [];
        });
        const worst = faults.find(({ isHarmless }) => !isHarmless) ?? faults[0];
        if (!worst || (isCopy && worst.isHarmless))
            return [];
        const text = (0,message/* message */.iU) `${entry.key} in ${(0,subject/* languageName */.cL)(language)}${(0,subject/* formPhrase */.qL)(worst.plural)} ${worst.text}`;
        return { isHarmless: worst.isHarmless, ...(0,subject/* entryProblem */.qH)(table, file, entry, text) };
    }));
}
function pluralsOf(value) {
    const all = (0,formats_forms/* formsOf */.XP)(value);
    const cases = all.filter(({ path }) => path.at(-1)?.kind === 'plural');
    const filled = Array.from((0,collections/* groupBy */.$z)(cases, ({ path }) => JSON.stringify(path.slice(0, -1))).values(), (forms) => ({
        path: forms[0]?.path.slice(0, -1) ?? [],
        forms: new Map(forms.map((form) => [form.path.at(-1)?.name ?? '', form])),
    }));
    const empty = all.flatMap(({ path, specifiers, variables }) => specifiers
        .filter((each) => (0,formats_forms/* isVariable */.DZ)(each) && isEmptyPlural(variables.get(each.name ?? '')?.value))
        .map(({ name = '' }) => ({ path: [...path, { kind: 'variable', name }], forms: new Map() })));
    return isEmptyPlural(value) ? [{ path: [], forms: new Map() }] : [...filled, ...empty];
}
function isEmptyPlural(value) {
    return typeof value === 'object' && value.kind === 'plural' && value.cases.size === 0;
}
function absenceIn({ forms }, language, isSpared) {
    const absent = [...((0,plurals/* categoriesOf */.SM)(language) ?? [])]
        // `zero` serves 0 in every language.
        .map(([category, counts]) => ({
        category,
        counts: counts.filter((each) => each !== 0 || !forms.has('zero')),
    }))
        .filter(({ category, counts }) => !forms.has(category) && counts.length > 0 && !isSpared(category))
        .sort((a, b) => (0,plurals/* rankOf */.IQ)(a.category) - (0,plurals/* rankOf */.IQ)(b.category));
    const unknown = [...forms.keys()].find((category) => !plurals/* PLURAL_CATEGORIES */.MT.includes(category));
    const aside = unknown === undefined ? [] : (0,message/* message */.iU) ` ${unknown} is no plural category.`;
    if (absent.length > 0) {
        const names = (0,subject/* listed */.KE)(absent.map(({ category }) => (0,message/* message */.iU) `${category}`));
        const examples = (0,subject/* listed */.KE)(absent.map(({ counts }) => (0,message/* message */.iU) `${counts.find(Boolean) ?? 0}`));
        const effect = forms.has('other')
            ? (0,message/* message */.iU) `users see ${'other'} for ${examples}, with the wrong grammar`
            : (0,message/* message */.iU) `there is no text for ${examples}`;
        const [noun, pronoun] = absent.length > 1 ? ['forms', 'them'] : ['form', 'it'];
        return {
            text: (0,message/* message */.iU) `lacks the ${[noun]} ${names}, so ${effect}.${aside} Add ${[pronoun]}.`,
            isHarmless: forms.has('other'),
        };
    }
    if (!forms.has('other'))
        return {
            text: (0,message/* message */.iU) `lacks the form ${'other'}, which every plural must have.${aside} Add it.`,
            isHarmless: true,
        };
    if (unknown === undefined)
        return undefined;
    return { text: (0,message/* message */.iU) `has a form that no count picks.${aside} Rename or remove it.`, isHarmless: true };
}
/** Russian says "one" for 21 too. French does for 0, but code often shows no such text for nothing. */
function fixedNumberIn({ forms }, language) {
    const one = forms.get('one');
    const count = one && (0,shown_arguments/* countOf */.pq)(one, [...forms.values()]);
    const showsCount = ({ specifiers }) => specifiers.some((each) => each.position === count && (0,formats_specifiers/* isNumber */.Et)(each.class));
    if (!one ||
        count === undefined ||
        one.text.trim() === '' ||
        one.specifiers.some(formats_forms/* isVariable */.DZ) ||
        showsCount(one))
        return undefined;
    const hasDigit = /(?<![\d%$.])1(?![\d$])/.test(one.text);
    const general = forms.get('other');
    if (!hasDigit && !(general && showsCount(general)))
        return undefined;
    const other = (0,plurals/* categoriesOf */.SM)(language)
        ?.get('one')
        ?.find((each) => each > 1);
    if (other === undefined)
        return undefined;
    return {
        text: (0,message/* message */.iU) `leaves the number out of the form ${'one'}, which users also see for ${other}. Use the placeholder there.`,
        isHarmless: true,
    };
}


/***/ }),

/***/ 8753:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Le: () => (/* binding */ shownBy),
/* harmony export */   Qd: () => (/* binding */ categoryOf),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   ue: () => (/* binding */ droppedBy)
/* harmony export */ });
/* harmony import */ var _formats_forms_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5488);
/* harmony import */ var _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7326);


/** These stand for so few numbers that a language can say them in words. */
const SPELLED_OUT = ['zero', 'one', 'two'];
function shownBy(forms) {
    return forms
        .filter((form) => !forms.some(({ parent }) => parent === form))
        .map((form) => {
        const together = forms.filter((other) => canAppearTogether(form, other));
        return { form, positions: new Set(together.flatMap(printedBy)) };
    });
}
/** For each form, the first argument that it does not show though the source language's like form does. */
function droppedBy(forms, source) {
    const dropped = new Map();
    for (const { form, positions } of shownBy(forms)) {
        const [first, ...others] = counterparts(form, source);
        const category = categoryOf(form);
        const count = category !== undefined && SPELLED_OUT.includes(category) ? countOf(form, forms, source) : undefined;
        const position = [...(first?.positions ?? [])].find((each) => each !== count &&
            !positions.has(each) &&
            !isReadBy(form, each) &&
            others.every((other) => other.positions.has(each)) &&
            !source.some((shown) => endsWord(each, shown.form)));
        // A sentence about none often has no use for the other arguments either.
        if (position !== undefined && category !== 'zero')
            dropped.set(form, position);
    }
    return dropped;
}
/** As in `%d result%@`, which only English has a use for. */
function endsWord(argument, { text, specifiers }) {
    return specifiers.some(({ position, conversion, start }) => position === argument &&
        conversion === '@' &&
        /\s[a-z]{3,30}$/.test(text.slice(Math.max(0, start - 31), start)));
}
function categoryOf({ path }) {
    return path.findLast(({ kind }) => kind === 'plural')?.name;
}
/** The argument that picks a plural form: that of its variable, or else the first number. */
function countOf(form, forms, source = []) {
    const variable = form.path.findLast(({ kind }) => kind === 'variable')?.name;
    const own = form.parent?.specifiers.find((each) => (0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(each) && each.name === variable);
    if (own)
        return own.position;
    const numbers = [...forms, ...source.map((each) => each.form)]
        .flatMap(({ specifiers }) => specifiers)
        .filter((each) => (0,_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumber */ .Et)(each.class));
    return numbers.length > 0
        ? numbers.reduce((least, { position }) => Math.min(least, position), Infinity)
        : undefined;
}
function printedBy({ text, specifiers }) {
    return specifiers
        .filter((each) => !(0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(each) && (0,_formats_specifiers_js__WEBPACK_IMPORTED_MODULE_1__/* .isDeliberate */ ._j)(each, text))
        .map(({ position }) => position);
}
/** Also by a specifier that is oddly written, as `% d`. */
function isReadBy(form, position) {
    if (!form)
        return false;
    return (form.specifiers.some((each) => each.position === position && !(0,_formats_forms_js__WEBPACK_IMPORTED_MODULE_0__/* .isVariable */ .DZ)(each)) ||
        isReadBy(form.parent, position));
}
/** Two forms exclude each other when they are different cases of one choice. */
function canAppearTogether({ path }, other) {
    const fork = path.find((step, index) => other.path[index] && other.path[index].name !== step.name);
    return fork === undefined || fork.kind === 'variable';
}
function counterparts({ path }, source) {
    const narrowed = (candidates, kind) => {
        const nameIn = (steps) => steps.findLast((step) => step.kind === kind)?.name ?? 'other';
        for (const name of [nameIn(path), 'other']) {
            const alike = candidates.filter(({ form }) => nameIn(form.path) === name);
            if (alike.length > 0)
                return alike;
        }
        return candidates;
    };
    return ['device', 'width', 'plural'].reduce(narrowed, source);
}


/***/ }),

/***/ 5621:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hf: () => (/* binding */ languagesPhrase),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   Tk: () => (/* binding */ isInEffect),
/* harmony export */   VV: () => (/* binding */ placeIn),
/* harmony export */   a8: () => (/* binding */ languageIn),
/* harmony export */   cL: () => (/* binding */ languageName),
/* harmony export */   qH: () => (/* binding */ entryProblem),
/* harmony export */   qL: () => (/* binding */ formPhrase),
/* harmony export */   th: () => (/* binding */ languagesWanted),
/* harmony export */   x: () => (/* binding */ aboutLanguages)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9229);
/* harmony import */ var _common_language_name_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(622);
/* harmony import */ var _formats_language_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6897);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8219);




const MAX_NAMED_LANGUAGES = 3;
const MAX_LISTED_LANGUAGES = 12;
const QUOTED_OR_WORD = /"(?:[^"\\\r\n]|\\.){0,300}"|<key>[^<\r\n]{0,300}<\/key>|[^\s=;]{0,300}/y;
function languageIn({ sourceLanguage }, { language = _formats_language_js__WEBPACK_IMPORTED_MODULE_1__/* .BASE_LANGUAGE */ .fY }) {
    return language === _formats_language_js__WEBPACK_IMPORTED_MODULE_1__/* .BASE_LANGUAGE */ .fY ? sourceLanguage : language;
}
/** A problem with one language's entry. */
function entryProblem(table, file, { key, offset }, text) {
    return {
        place: placeIn(file, offset),
        message: text,
        key,
        table: table.name,
        bundle: table.bundle,
        languages: [languageIn(table, file)],
    };
}
/** The key that is written at `start`. */
function placeIn({ path, text }, start = 0) {
    QUOTED_OR_WORD.lastIndex = start;
    return { path, start, end: Math.max(start + 1, QUOTED_OR_WORD.test(text) ? QUOTED_OR_WORD.lastIndex : 0) };
}
/** Whether the app surely gets this entry: its file reads whole, and no later one or `.stringsdict` has its key. */
function isInEffect(table, file, entry) {
    if (!file.isComplete || file.entryOf(entry.key) !== entry)
        return false;
    return !pluralFilesOf(table).get(file)?.entryOf(entry.key);
}
const pluralFilesOf = (0,_common_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(({ files }) => {
    const byPath = new Map(files.map((file) => [file.path, file]));
    return new Map(files.map((file) => [file, byPath.get(`${file.path}dict`)]));
});
/** `Korean`. A code that is no known language is the project's own text, and so is quoted. */
function languageName(code) {
    const name = (0,_common_language_name_js__WEBPACK_IMPORTED_MODULE_0__/* .englishNameOf */ .L)(code);
    return name === undefined ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `${code}` : [name];
}
/** `German and French`, or for many, `5 languages (ar, de, fr, it, ja)`. */
function languagesPhrase(codes) {
    if (codes.length <= MAX_NAMED_LANGUAGES)
        return listed(codes.map(languageName));
    const shown = codes
        .slice(0, MAX_LISTED_LANGUAGES)
        .map((code) => (/^[A-Za-z\d-]+$/.test(code) ? [code] : (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `${code}`));
    const more = codes.length > shown.length ? [', …'] : [];
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `${codes.length} languages (${(0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(shown, ', ')}${more})`;
}
function listed(items) {
    return items.flatMap((item, index) => index === 0 ? item : [index === items.length - 1 ? ' and ' : ', ', ...item]);
}
/** ` (form "few" of "files")`, or nothing for plain text. */
function formPhrase({ path }) {
    const steps = path.toReversed().flatMap(({ kind, name }, index) => {
        const step = kind === 'variable'
            ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `variable ${name}`
            : (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) `${[kind === 'plural' || kind === 'set' ? 'form' : kind]} ${name}`;
        return index === 0 ? step : (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) ` of ${step}`;
    });
    return steps.length > 0 ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) ` (${steps})` : [];
}
/** The languages that a table should have: those of its bundle, and the required ones. */
function languagesWanted({ bundleLanguages }, { requiredLanguages }) {
    return [...new Set([...bundleLanguages, ...(requiredLanguages === 'all' ? [] : requiredLanguages)])].sort();
}
/** The fields of one problem with several languages, which is an error when any of them is required. */
function aboutLanguages(languages, { requiredLanguages }) {
    const required = languages.filter((each) => requiredLanguages === 'all' || requiredLanguages.includes(each));
    const isSome = required.length > 0 && required.length < languages.length;
    const note = isSome ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .iU) ` It is required in ${languagesPhrase(required)}.` : [];
    return { languages, isRequired: required.length > 0, note };
}


/***/ }),

/***/ 7303:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ unextractedKey)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9229);
/* harmony import */ var _project_lookups_request_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9935);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8219);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6616);




const unextractedKey = {
    name: 'unextracted-key',
    severity: 'warning',
    summary: 'The text shows properly, but no table has it, so nobody can translate it.',
    description: `The call has default text of its own (\`value:\` or \`defaultValue:\`), or is a SwiftUI or App Intents literal
in prose, and no language of the table has its key. Every user sees that text. A fallback that a wrapper makes
from the key is not default text.

So is prose in vendored code or for a table that the project lacks, a name, and a sentence that is put together
before it is looked up. A project with no tables at all gets one finding.

A SwiftUI literal is left alone in a preview, when it has no ordinary word, and in a bundle with no tables, unless it
has a \`comment:\` and other bundles have tables. For text that is the same in every language, write \`Text(verbatim:)\`.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"cart.pay" = "Pay";',
            'Cart.swift': 'let pay = String(localized: "cart.pay")\nlet title = String(localized: "cart.title", defaultValue: "Cart")',
        },
        right: { 'en.lproj/Localizable.strings': '"cart.pay" = "Pay";\n"cart.title" = "Cart";' },
    },
    check: ({ lookups, tables }) => {
        // A literal that several calls look up is one fault, and the graver finding says it.
        const lost = new Set((0,_common_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .flatMap */ .qI)(lookups, (lookup) => (lookup.outcome.kind === 'missing' ? markOf(lookup) : [])));
        const unextracted = lookups.filter((lookup) => lookup.outcome.kind === 'unextracted' && !lost.has(markOf(lookup)));
        const [first] = unextracted;
        if (!first || tables.length > 0 || unextracted.length === 1)
            return unextracted.map((lookup) => ({ ...(0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .aboutKey */ .N)(lookup), message: messageOf(lookup) }));
        const text = (0,_message_js__WEBPACK_IMPORTED_MODULE_2__/* .message */ .iU) `There are no tables here, so this text and ${unextracted.length - 1} more are not translated. If the tables are in another folder, check one that holds both.`;
        return [{ ...(0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .aboutKey */ .N)(first), key: undefined, message: text }];
    },
};
function markOf({ literal, call, key }) {
    return `${(0,_project_lookups_request_js__WEBPACK_IMPORTED_MODULE_3__/* .idOf */ .TH)(literal ?? call)} ${key?.text ?? ''}`;
}
function messageOf({ key, tables, hasDefaultText, searched }) {
    const text = key?.text ?? '';
    if (key?.isPattern && !hasDefaultText)
        return (0,_message_js__WEBPACK_IMPORTED_MODULE_2__/* .message */ .iU) `${text} is put together before it is looked up, and no key fits it, so it is not translated. Look up a format, and fill that in.`;
    const shown = hasDefaultText ? 'its default text shows' : 'it shows as it stands';
    const remedy = searched.length > 0 ? 'Add it there.' : 'Its bundle has no such table: add one to the target.';
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_2__/* .message */ .iU) `${text} is not in ${(0,_message_js__WEBPACK_IMPORTED_MODULE_2__/* .tablesPhrase */ .pQ)(tables)}, so ${[shown]} in every language. ${[remedy]}`;
}


/***/ }),

/***/ 4370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ softenedIfUnseen)
/* harmony export */ });
/** An absent name is only a warning where the code may never ask for it, and the message says why. */
function softenedIfUnseen(problem, { outcome, isIdle, isUncalled }) {
    const reason = isIdle || isUncalled
        ? ' Nothing calls this code yet, so no user sees the fault.'
        : outcome.kind === 'missing' && outcome.isUnsure
            ? ' This change removes it, and the code may still look it up.'
            : undefined;
    return reason ? { ...problem, isHarmless: true, message: [...problem.message, reason] } : problem;
}


/***/ }),

/***/ 1837:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ unshippedFile)
/* harmony export */ });
/* harmony import */ var _common_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9229);
/* harmony import */ var _formats_language_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6897);
/* harmony import */ var _project_tables_translations_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1004);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8219);
/* harmony import */ var _translations_subject_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5621);





const project = (languages) => `{ rootObject = P; objects = {
  P = { mainGroup = G; targets = (T); };
  G = { children = (V); };
  V = { isa = PBXVariantGroup; children = (${languages.join(', ')}); };
${languages.map((each) => `  ${each} = { path = ${each}.lproj/Localizable.strings; };`).join('\n')}
  R = { isa = PBXResourcesBuildPhase; files = (B); };
  B = { fileRef = V; };
  T = { name = Pen; buildPhases = (R); productType = "com.apple.product-type.application"; };
}; }`;
/** A language folder may be a link to another, under an older name. */
function isLinked({ text, language = '' }, table) {
    return (0,_project_tables_translations_js__WEBPACK_IMPORTED_MODULE_1__/* .translatedFilesOf */ .Rj)(table).some((other) => other.text === text && (0,_formats_language_js__WEBPACK_IMPORTED_MODULE_0__/* .primaryLanguage */ .HI)(other.language ?? '') === (0,_formats_language_js__WEBPACK_IMPORTED_MODULE_0__/* .primaryLanguage */ .HI)(language));
}
const unshippedFile = {
    name: 'unshipped-file',
    severity: 'warning',
    summary: 'No user gets a language, although there are files for it.',
    description: `Xcode copies only the languages that are ticked for a file, and a package only shows those that its app has
too. The other files get this one finding for each language, and no other. They are left out of the coverage.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"ink.refill" = "Refill";',
            'fr.lproj/Localizable.strings': '"ink.refill" = "Recharger";',
            'Pen.xcodeproj/project.pbxproj': project(['en']),
        },
        right: { 'Pen.xcodeproj/project.pbxproj': project(['en', 'fr']) },
    },
    check: ({ tables, spareTables }) => {
        const all = tables.flatMap((table) => spareTables.has(table)
            ? []
            : [...table.omitted].filter(([file, why]) => why !== 'notes' && !isLinked(file, table) && (file.entries.length > 0 || !file.isComplete)));
        return [...(0,_common_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(all, ([{ language }, why]) => `${why} ${language ?? ''}`).values()].flatMap((group) => group.slice(0, 1).map(([{ path, language = '' }, why]) => {
            const files = group.length === 1 ? ['this file'] : (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `this file and ${group.length - 1} more`;
            const name = (0,_translations_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .languageName */ .cL)(language);
            return {
                place: { path, start: 0, end: 0 },
                languages: [language],
                message: why === 'unlisted'
                    ? (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `No user gets ${files} in ${name}, because the project does not list ${[group.length === 1 ? 'it' : 'them']}. Tick the language in Xcode's file inspector, or remove what is not wanted.`
                    : (0,_message_js__WEBPACK_IMPORTED_MODULE_4__/* .message */ .iU) `No user gets ${files} in ${name}, because a package follows its app, which lacks that language. Add it to the app, or remove what is not wanted.`,
            };
        }));
    },
};


/***/ }),

/***/ 6274:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ unusedKey)
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8219);

const unusedKey = {
    name: 'unused-key',
    severity: 'warning',
    summary: 'Nothing in the project reaches the key.',
    description: `Any doubt counts as a use: a call, a used accessor, a pattern, any other literal, an enum case of that name,
a test, a value in an interface or data file, or a missing key that is one slip away. Nothing is reported in a
table that the system reads, that no code is seen to read, or while a source file cannot be read.

A key that only a server sends, as in a push notification's \`loc-key\`, is in no file. List it in \`ignore-keys\`.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"shed.rake" = "Rake";\n"shed.scythe" = "Scythe";',
            'Shed.swift': 'let tool = "shed.rake".localized',
        },
        right: { 'en.lproj/Localizable.strings': '"shed.rake" = "Rake";' },
    },
    check: (project) => project.unused().keys.flatMap(({ table, key }) => {
        const file = table.sourceFiles.find((each) => each.catalog ?? each.entryOf(key));
        const start = (file?.catalog ? file.catalog.details.get(key)?.offset : file?.offsetOf(key)) ?? 0;
        return {
            place: { path: file?.path ?? table.folder, start, end: start + key.length + 2 },
            message: (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .message */ .iU) `${key} is never used. Remove it, or list it in ignore-keys.`,
            key,
            table: table.name,
            bundle: table.bundle,
        };
    }),
};


/***/ }),

/***/ 5345:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  J: () => (/* binding */ Glance),
  $: () => (/* binding */ staticMembersIn)
});

// EXTERNAL MODULE: ./build/common/collections.js
var collections = __nccwpck_require__(9229);
// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/source/tokens.js
var source_tokens = __nccwpck_require__(6912);
;// CONCATENATED MODULE: ./build/source/literal-sites.js


const TYPE_WORDS = new Set(['enum', 'struct', 'class', 'extension', 'actor', 'implementation'].map(syntax/* hashOfName */.V9));
const MEMBER_WORDS = new Set(['func', 'var', 'let'].map(syntax/* hashOfName */.V9));
const MAX_STATEMENT_TOKENS = 100;
const [CASE, PREVIEW, PREVIEW_PROVIDER] = ['case', 'Preview', 'PreviewProvider'].map(syntax/* hashOfName */.V9);
const WORDS_BEFORE_VALUE = new Set(['return', 'in', 'try', 'await', 'else', 'if', 'switch'].map(syntax/* hashOfName */.V9));
/** The site of each literal without interpolations, by its offset. One that is compared or joined has none. */
function sitesOfLiterals(text, tokens, isObjC) {
    return new SiteReader(text, tokens, isObjC).read();
}
/** It reads tokens alone, since parsing every body that has a literal would take several times as long. */
class SiteReader {
    text;
    tokens;
    isObjC;
    /** The opener of the brackets that were closed last. */
    lastClosed = 0;
    constructor(text, tokens, isObjC) {
        this.text = text;
        this.tokens = tokens;
        this.isObjC = isObjC;
    }
    read() {
        const { kinds, starts, partners, count } = this.tokens;
        const sites = new Map();
        let frame = newFrame(-1, undefined, false);
        for (let token = 0; token < count; token++) {
            if (frame.outer && token === partners[frame.opener]) {
                this.lastClosed = frame.opener;
                frame = frame.outer;
                continue;
            }
            const kind = kinds[token];
            if (kind === source_tokens/* Char */["do"].Comma) {
                frame.first = token + 1;
                frame.position++;
            }
            else if (kind === source_tokens/* Token */.ou.Name)
                this.noteDeclaration(token, frame);
            else if (kind === source_tokens/* Token */.ou.String) {
                const site = this.siteOfLiteral(token, frame);
                if (site)
                    sites.set(starts[token] ?? 0, frame.isInPreview ? { ...site, isInPreview: true } : site);
            }
            else if ((partners[token] ?? 0) > token)
                frame = newFrame(token, frame, frame.isInPreview || this.opensPreview(token));
        }
        return sites;
    }
    /** As in `#Preview("Dark") {` and `struct Rows: PreviewProvider {`. */
    opensPreview(opener) {
        const { kinds, hashes } = this.tokens;
        if (kinds[opener] !== source_tokens/* Char */["do"].OpenBrace)
            return false;
        const name = kinds[opener - 1] === source_tokens/* Char */["do"].CloseParen ? this.lastClosed - 1 : opener - 1;
        return hashes[name] === PREVIEW_PROVIDER || (hashes[name] === PREVIEW && kinds[name - 1] === source_tokens/* Char */["do"].Hash);
    }
    noteDeclaration(token, frame) {
        const { kinds, hashes, partners } = this.tokens;
        const before = hashes[token - 1] ?? 0;
        const declaresType = TYPE_WORDS.has(before) && !MEMBER_WORDS.has(hashes[token] ?? 0);
        const isOutside = !frame.outer || frame.outer.declaresType;
        if (declaresType || (isOutside && MEMBER_WORDS.has(before))) {
            frame.declared = token;
            frame.declaresType = declaresType && !this.isObjC;
        }
        else if (this.isObjC && !frame.outer) {
            const isFunction = kinds[token + 1] === source_tokens/* Char */["do"].OpenParen && kinds[(partners[token + 1] ?? 0) + 1] === source_tokens/* Char */["do"].OpenBrace;
            const isMethod = kinds[token - 1] === source_tokens/* Char */["do"].CloseParen && this.closesMethodType();
            if (isFunction || isMethod)
                frame.declared = token;
        }
    }
    closesMethodType() {
        const { kinds } = this.tokens;
        return kinds[this.lastClosed - 1] === source_tokens/* Char */["do"].Minus || kinds[this.lastClosed - 1] === source_tokens/* Char */["do"].Plus;
    }
    siteOfLiteral(token, frame) {
        const { kinds, hashes, gaps } = this.tokens;
        const isMessaged = this.isObjC && frame.opener === token - 1 && kinds[token - 1] === source_tokens/* Char */["do"].OpenBracket;
        const hasDot = kinds[token + 1] === source_tokens/* Char */["do"].Dot && gaps[token + 1] === source_tokens/* Gap */.XQ.None;
        const member = hasDot ? token + 2 : isMessaged ? token + 1 : -1;
        if (hashes[member])
            return this.callSite(`"…".${this.spelling(member)}`, member, 'self');
        const isOperand = (other) => (0,source_tokens/* isOperatorCharacter */.Q1)(kinds[other] ?? 0) && kinds[other] !== source_tokens/* Char */["do"].Question;
        const isAssigned = kinds[token - 1] === source_tokens/* Char */["do"].Equals && !isOperand(token - 2);
        if (isOperand(token + 1) || (isOperand(token - 1) && !isAssigned))
            return undefined;
        return this.siteOfValue(token, frame);
    }
    /** `token` is the first of the value. */
    siteOfValue(token, frame) {
        const { kinds } = this.tokens;
        const { opener, outer } = frame;
        const kind = kinds[opener];
        const isCollection = this.isObjC && kinds[opener - 1] === source_tokens/* Char */["do"].At;
        const isArray = this.isObjC && kind === source_tokens/* Char */["do"].OpenBrace && kinds[opener - 1] === source_tokens/* Char */["do"].Equals;
        if (!outer || (kind === source_tokens/* Char */["do"].OpenBrace && !isCollection && !isArray))
            return this.inStatement(token, frame);
        if (kind === source_tokens/* Char */["do"].OpenParen)
            return this.inParentheses(frame, outer);
        if (kind === source_tokens/* Token */.ou.Definition || kind === source_tokens/* Token */.ou.StringHead)
            return undefined;
        if (this.isObjC && !isCollection && this.isMessage(opener))
            return this.inMessage(token, frame);
        if (!isCollection && this.followsName(opener))
            return { name: `${this.spelling(opener - 1)}[…]` };
        const whole = this.siteOfValue(isCollection ? opener - 1 : opener, outer)?.name;
        return whole === undefined ? undefined : { name: whole + this.placeInCollection(token, frame, whole) };
    }
    placeInCollection(token, { first }, whole) {
        const { kinds } = this.tokens;
        if (kinds[token + 1] === source_tokens/* Char */["do"].Colon && token === first)
            return '.keys';
        if (kinds[token - 1] !== source_tokens/* Char */["do"].Colon)
            return '[]';
        // Dictionaries in a list are records, whose keys are their fields.
        return whole.endsWith('[]') || (this.isObjC && !/^\w+$/.test(whole))
            ? `[${this.spelling(token - 2)}]`
            : '.values';
    }
    inParentheses({ opener, first, position }, outer) {
        const { kinds, hashes } = this.tokens;
        const label = hashes[first] && kinds[first + 1] === source_tokens/* Char */["do"].Colon ? this.spelling(first) : undefined;
        if (!this.followsName(opener)) {
            const whole = this.siteOfValue(opener, outer)?.name;
            return whole === undefined ? undefined : { name: `${whole}.${position}` };
        }
        const callee = opener - 1;
        const name = this.spelling(callee);
        const qualifier = kinds[callee - 1] === source_tokens/* Char */["do"].Dot && hashes[callee - 2] ? this.spelling(callee - 2) : '';
        const isOfType = /^[A-Z]/.test(qualifier) && this.tokens.gaps[callee - 1] === source_tokens/* Gap */.XQ.None;
        // `.init` names no type, so only its surroundings tell one from another.
        const scope = isOfType ? qualifier : name === 'init' ? this.ownersOf(outer)[0] : undefined;
        const called = scope === undefined ? `${kinds[callee - 1] === source_tokens/* Char */["do"].Hash ? '#' : ''}${name}` : `${scope}.${name}`;
        const slot = label === undefined ? '_:'.repeat(position + 1) : `${label}:`;
        return this.callSite(`${called}(${slot})`, callee, label ?? position);
    }
    inMessage(token, { opener }) {
        const { kinds, hashes, partners } = this.tokens;
        const pieces = [];
        for (let each = opener + 1; each < token; each = (partners[each] ?? each) + 1)
            if (hashes[each] && kinds[each + 1] === source_tokens/* Char */["do"].Colon)
                pieces.push(each);
        const [first] = pieces;
        if (first === undefined)
            return undefined;
        const selector = pieces.map((piece) => `${this.spelling(piece)}:`).join('');
        return this.callSite(`[${selector}]`, first, pieces.length - 1);
    }
    inStatement(token, frame) {
        const { kinds, hashes } = this.tokens;
        const first = this.startOfStatement(token, frame);
        const owners = this.ownersOf(frame);
        let equals = token - 1;
        while (equals > first && !this.isAssignment(equals))
            equals--;
        const isCase = hashes[first] === CASE;
        if (equals <= first) {
            const isPattern = isCase && !kinds.subarray(first, token).includes(source_tokens/* Char */["do"].Colon);
            return isPattern || owners.length === 0 ? undefined : { name: owners.join('.') };
        }
        if (frame.outer?.declaresType && isCase)
            return { name: `${owners.at(-1) ?? ''}.rawValue` };
        const isConstant = frame.outer?.declaresType === true && kinds[token] === source_tokens/* Token */.ou.String;
        if (isConstant && this.spelling(first) === 'static')
            return { name: `the constants of ${owners.join('.')}` };
        let name = first;
        while (name < equals && !MEMBER_WORDS.has(hashes[name - 1] ?? 0))
            name++;
        if (name === equals)
            while (name > first && !hashes[name])
                name--;
        return { name: this.spelling(name) };
    }
    startOfStatement(token, { opener }) {
        const { kinds, gaps } = this.tokens;
        const ends = [source_tokens/* Char */["do"].Semicolon, source_tokens/* Char */["do"].CloseBrace];
        const joins = [source_tokens/* Char */["do"].Equals, source_tokens/* Char */["do"].Question, source_tokens/* Char */["do"].Comma];
        let first = token;
        for (; first > opener + 1 && !ends.includes(kinds[first - 1] ?? 0); first--) {
            const isJoined = joins.includes(kinds[first - 1] ?? 0) ||
                [source_tokens/* Char */["do"].Question, source_tokens/* Char */["do"].Colon].some((each) => kinds[first] === each);
            if (gaps[first] === source_tokens/* Gap */.XQ.Line && !isJoined)
                break;
            if (token - first > MAX_STATEMENT_TOKENS)
                break;
        }
        return first;
    }
    isAssignment(token) {
        const { kinds } = this.tokens;
        return (kinds[token] === source_tokens/* Char */["do"].Equals &&
            !(0,source_tokens/* isOperatorCharacter */.Q1)(kinds[token + 1] ?? 0) &&
            (this.tokens.gaps[token] !== source_tokens/* Gap */.XQ.None || !(0,source_tokens/* isOperatorCharacter */.Q1)(kinds[token - 1] ?? 0)));
    }
    /** The names of the declarations around the frame, outermost first. */
    ownersOf(frame) {
        const names = [];
        for (let each = frame.outer; each; each = each.outer)
            if (each.declared !== undefined)
                names.unshift(this.spelling(each.declared));
        return names;
    }
    isMessage(opener) {
        return this.tokens.kinds[opener] === source_tokens/* Char */["do"].OpenBracket && !this.followsName(opener);
    }
    followsName(opener) {
        const { hashes, gaps } = this.tokens;
        const hash = hashes[opener - 1];
        return Boolean(hash) && gaps[opener] !== source_tokens/* Gap */.XQ.Line && !WORDS_BEFORE_VALUE.has(hash ?? 0);
    }
    callSite(name, token, slot) {
        const isMacro = this.tokens.kinds[token - 1] === source_tokens/* Char */["do"].Hash;
        return { name, call: { name: this.spelling(token), token, slot, isMacro } };
    }
    spelling(token) {
        return this.text.slice(this.tokens.starts[token], this.tokens.ends[token]);
    }
}
function newFrame(opener, outer, isInPreview) {
    return {
        opener,
        outer,
        isInPreview,
        first: opener + 1,
        position: 0,
        declared: undefined,
        declaresType: false,
    };
}

;// CONCATENATED MODULE: ./build/source/glance.js




const LOWER_CASE_BIT = 0x20;
const INIT = (0,syntax/* hashOfName */.V9)('init');
/** The names that the files write as `Type.name`, by type. Those written as `.name` are under ''. */
function staticMembersIn(files) {
    const members = new Map();
    const seen = new Set();
    for (const { glance } of files)
        glance.addStaticMembers(members, seen);
    return members;
}
/** What a file's tokens show without parsing. The questions that start with `may` only ever rule out. */
class Glance {
    text;
    tokens;
    dialect;
    /** For each token, the `hashOfName` of its text, or 0 when it is no name. */
    nameHashes;
    knownLiterals;
    sites;
    constructor(text, tokens, dialect) {
        this.text = text;
        this.tokens = tokens;
        this.dialect = dialect;
        this.nameHashes = tokens.hashes;
    }
    literals() {
        return (this.knownLiterals ??= this.readLiterals());
    }
    readLiterals() {
        const { text, tokens, dialect } = this;
        const literals = [];
        const { kinds, count } = tokens;
        for (let token = 0; token < count; token++)
            if (kinds[token] === source_tokens/* Token */.ou.String || kinds[token] === source_tokens/* Token */.ou.StringHead)
                literals.push({
                    start: tokens.starts[token] ?? 0,
                    end: tokens.ends[token] ?? 0,
                    segments: dialect.segmentsAt(text, tokens, token),
                });
        return literals;
    }
    siteOfLiteral(start) {
        this.sites ??= sitesOfLiterals(this.text, this.tokens, this.dialect.language === 'objc');
        return this.sites.get(start);
    }
    /** Whether a token starts here, which none does inside a comment or a literal. */
    isCode(offset) {
        return this.tokens.starts.includes(offset);
    }
    /** The names before the token, as in `L10n.Home.title`: none for `.title`, and nothing where no such stand. */
    qualifiersOf(token) {
        const { kinds, gaps, hashes } = this.tokens;
        if (kinds[token - 1] !== source_tokens/* Char */["do"].Dot || this.followsValue(token - 1))
            return undefined;
        const names = [];
        for (let each = token; kinds[each - 1] === source_tokens/* Char */["do"].Dot && gaps[each - 1] !== source_tokens/* Gap */.XQ.Space && hashes[each - 2]; each -= 2)
            names.unshift(this.spelling(each - 2));
        return names;
    }
    /** The name at the token and those that follow it after dots, if it follows none itself. */
    chainAt(first) {
        const { kinds, starts, hashes, partners } = this.tokens;
        const links = [];
        for (let token = kinds[first - 1] === source_tokens/* Char */["do"].Dot ? -1 : first; token >= 0 && hashes[token];) {
            const last = kinds[token + 1] === source_tokens/* Char */["do"].OpenParen ? (partners[token + 1] ?? token) : token;
            links.push({ name: this.spelling(token), start: starts[token] ?? 0, hasArguments: last > token + 2 });
            token = kinds[last + 1] === source_tokens/* Char */["do"].Dot ? last + 2 : -1;
        }
        return links;
    }
    /** `seen` has a number for each member that is known. */
    addStaticMembers(members, seen) {
        const { kinds, gaps, hashes, starts, count } = this.tokens;
        for (let dot = 1; dot < count - 1; dot++) {
            if (kinds[dot] !== source_tokens/* Char */["do"].Dot)
                continue;
            const hash = hashes[dot + 1];
            const qualifier = gaps[dot] === source_tokens/* Gap */.XQ.None ? (hashes[dot - 1] ?? 0) : 0;
            const initial = qualifier ? this.text.charCodeAt(starts[dot - 1] ?? 0) : 0;
            if (!hash || (initial >= 0x61 && initial <= 0x7a) || (!qualifier && this.followsValue(dot)))
                continue;
            if (seen.size === seen.add((Math.imul(qualifier, 0x9e3779b1) + hash) | 0).size)
                continue;
            (0,collections/* cached */.PO)(members, qualifier ? this.spelling(dot - 1) : '', () => []).push(this.spelling(dot + 1));
        }
    }
    /** Whether the call may have this label. */
    mayHaveLabel(token, label) {
        return label === undefined || this.argumentLabelled(token, label) !== undefined;
    }
    /** Whether the call's argument with this label may be anything but one plain literal. */
    mayPassCode(token, label) {
        const { kinds } = this.tokens;
        const value = this.argumentLabelled(token, label);
        return value !== undefined && !(kinds[value] === source_tokens/* Token */.ou.String && kinds[value + 1] === source_tokens/* Char */["do"].Comma);
    }
    /** Whether a literal or a `.name` may be an argument of the call, or an arm or an element of one. */
    mayPassLiteral(token) {
        const { kinds, partners, hashes } = this.tokens;
        if (kinds[token + 1] !== source_tokens/* Char */["do"].OpenParen)
            return kinds[token + 1] === source_tokens/* Char */["do"].Less;
        for (let each = token + 2; each < (partners[token + 1] ?? 0); each++) {
            const kind = kinds[each];
            if (kind === source_tokens/* Token */.ou.String || kind === source_tokens/* Token */.ou.StringHead)
                return true;
            if (kind === source_tokens/* Char */["do"].Dot && !hashes[each - 1] && !this.followsValue(each))
                return true;
            if (kind === source_tokens/* Char */["do"].OpenBrace || (kind === source_tokens/* Char */["do"].OpenParen && hashes[each - 1]))
                each = partners[each] ?? each;
        }
        return false;
    }
    isAssigned(token) {
        const { kinds } = this.tokens;
        return kinds[token + 1] === source_tokens/* Char */["do"].Equals && kinds[token + 2] !== source_tokens/* Char */["do"].Equals;
    }
    mayBeAssignedLiteral(token) {
        const { kinds, gaps } = this.tokens;
        if (!this.isAssigned(token))
            return false;
        for (let each = token + 2; each === token + 2 || (gaps[each] ?? source_tokens/* Gap */.XQ.Line) !== source_tokens/* Gap */.XQ.Line || kinds[each] === source_tokens/* Char */["do"].Question; each++)
            if (kinds[each] === source_tokens/* Token */.ou.String ||
                kinds[each] === source_tokens/* Token */.ou.StringHead ||
                kinds[each] === source_tokens/* Char */["do"].OpenBracket)
                return true;
        return false;
    }
    mayBeCalled(token) {
        const { kinds, hashes } = this.tokens;
        const next = kinds[token + 1];
        if (next === source_tokens/* Char */["do"].OpenParen || next === source_tokens/* Char */["do"].Less)
            return hashes[token] !== INIT || kinds[token - 1] === source_tokens/* Char */["do"].Dot;
        return (this.dialect.language === 'objc' &&
            (next === source_tokens/* Char */["do"].Colon || next === source_tokens/* Token */.ou.Name || next === source_tokens/* Char */["do"].CloseBracket));
    }
    /** The first token of the argument. */
    argumentLabelled(token, label) {
        const { kinds, hashes, partners, count } = this.tokens;
        const isSelector = this.dialect.language === 'objc';
        if (!isSelector && kinds[token + 1] === source_tokens/* Char */["do"].Less)
            return token;
        const hash = isSelector ? 0 : (0,syntax/* hashOfName */.V9)(label);
        for (let each = isSelector ? token : token + 2; each < count; each = (partners[each] ?? each) + 1) {
            const kind = kinds[each];
            if (kind === source_tokens/* Char */["do"].CloseParen || kind === source_tokens/* Char */["do"].CloseBracket || kind === source_tokens/* Char */["do"].CloseBrace)
                break;
            if (kind === source_tokens/* Char */["do"].Semicolon)
                break;
            if (kinds[each + 1] === source_tokens/* Char */["do"].Colon &&
                (isSelector ? this.endsWithWord(each, label) : hashes[each] === hash))
                return each + 2;
        }
        return undefined;
    }
    /** A selector's first label is the end of a longer word, where it starts with a capital. */
    endsWithWord(token, word) {
        const start = (this.tokens.ends[token] ?? 0) - word.length;
        return ((this.text.charCodeAt(start) | LOWER_CASE_BIT) === word.charCodeAt(0) &&
            this.text.startsWith(word.slice(1), start + 1));
    }
    followsValue(dot) {
        const kind = this.tokens.kinds[dot - 1];
        const isEnd = kind === source_tokens/* Char */["do"].CloseParen || kind === source_tokens/* Char */["do"].CloseBracket || kind === source_tokens/* Char */["do"].Question || kind === source_tokens/* Char */["do"].Bang;
        return isEnd && this.tokens.gaps[dot] === source_tokens/* Gap */.XQ.None;
    }
    spelling(token) {
        return this.text.slice(this.tokens.starts[token], this.tokens.ends[token]);
    }
}


/***/ }),

/***/ 5901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ PREVIEW),
/* harmony export */   CZ: () => (/* binding */ isOnSelf),
/* harmony export */   EA: () => (/* binding */ ARRAY_OF),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   M0: () => (/* binding */ SUBSCRIPT),
/* harmony export */   On: () => (/* binding */ FUNCTION_TYPE),
/* harmony export */   V9: () => (/* binding */ hashOfName),
/* harmony export */   YC: () => (/* binding */ isOperatorName),
/* harmony export */   bK: () => (/* binding */ literalText),
/* harmony export */   jo: () => (/* binding */ DICTIONARY_OF),
/* harmony export */   yo: () => (/* binding */ plainReference)
/* harmony export */ });
const UNKNOWN = { kind: 'unknown' };
/** The condition of the code in `#Preview`, which no user sees. */
const PREVIEW = { kind: 'unknown' };
/** The name of every function type, and the prefix that makes `String` into the type of its arrays. */
const FUNCTION_TYPE = '->';
const ARRAY_OF = '[]';
/** Before the type of a dictionary's values. */
const DICTIONARY_OF = '[:]';
const SUBSCRIPT = 'subscript';
/** An uncalled name, with nothing known yet of what it refers to. */
function plainReference(name, start, { file, owner, guard }) {
    return {
        kind: 'reference',
        name,
        file,
        start,
        receiver: undefined,
        isImplicitMember: false,
        arguments: undefined,
        trailingClosures: 0,
        firstClosure: undefined,
        binding: undefined,
        owner,
        guard,
        comparedWith: undefined,
        fallback: undefined,
        assigned: undefined,
    };
}
/** Whether it is written as `name` or `self.name`. */
function isOnSelf({ receiver }) {
    return !receiver || (receiver.kind === 'reference' && receiver.name === 'self');
}
/** The text of a string literal without interpolations. Nothing for any other expression. */
function literalText(expression) {
    const only = expression?.kind === 'string' && expression.parts.length === 1 ? expression.parts[0] : undefined;
    return typeof only === 'string' ? only : undefined;
}
function isOperatorName(name) {
    return /^[-/=+!*%<>&|^~?.]/.test(name);
}
function hashOfName(name) {
    let hash = 0;
    for (let index = 0; index < name.length; index++)
        hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
    return hash || 1;
}


/***/ }),

/***/ 6912:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ Tokens),
/* harmony export */   Q1: () => (/* binding */ isOperatorCharacter),
/* harmony export */   XQ: () => (/* binding */ Gap),
/* harmony export */   "do": () => (/* binding */ Char),
/* harmony export */   ou: () => (/* binding */ Token),
/* harmony export */   zi: () => (/* binding */ openerOf)
/* harmony export */ });
/** Punctuation has its character code as its kind, one token a character. These are the other kinds. */
const Token = {
    End: 0,
    Name: 1,
    /** A name in backticks, which is never a keyword. */
    QuotedName: 2,
    Number: 3,
    /** A regex, or another literal that cannot be a key. */
    Regex: 4,
    /** A whole literal without interpolations. */
    String: 5,
    /** Opens an interpolated literal. Each interpolation follows in parentheses, then comes the tail. */
    StringHead: 6,
    StringTail: 7,
    /** Opens the line of a `#define`. */
    Definition: 8,
};
const Char = {
    LineFeed: 0x0a,
    Return: 0x0d,
    Space: 0x20,
    Bang: 0x21,
    Quote: 0x22,
    Hash: 0x23,
    Ampersand: 0x26,
    Apostrophe: 0x27,
    OpenParen: 0x28,
    CloseParen: 0x29,
    Star: 0x2a,
    Plus: 0x2b,
    Comma: 0x2c,
    Minus: 0x2d,
    Dot: 0x2e,
    Slash: 0x2f,
    Colon: 0x3a,
    Semicolon: 0x3b,
    Less: 0x3c,
    Equals: 0x3d,
    Greater: 0x3e,
    Question: 0x3f,
    At: 0x40,
    OpenBracket: 0x5b,
    Backslash: 0x5c,
    CloseBracket: 0x5d,
    Caret: 0x5e,
    Backtick: 0x60,
    OpenBrace: 0x7b,
    CloseBrace: 0x7d,
};
/** What stands before a token. */
const Gap = { None: 0, Space: 1, Line: 2 };
const OPERATOR_CHARACTERS = new Uint8Array(0x80);
for (const character of '/=-+!*%<>&|^~?')
    OPERATOR_CHARACTERS[character.charCodeAt(0)] = 1;
const BYTES_PER_TOKEN = 18;
const POOL_BYTES = 1 << 21;
/** Small files share a buffer, because each new one is slow to make. */
let pool = new ArrayBuffer(0);
let used = 0;
/** Parallel arrays, because a large app has millions of tokens. */
class Tokens {
    count = 0;
    kinds;
    gaps;
    starts;
    ends;
    /** For an opening bracket or a string's head, the token that closes it. */
    partners;
    hashes;
    constructor(capacity) {
        const size = Math.ceil((capacity * BYTES_PER_TOKEN) / 4) * 4;
        if (used + size > pool.byteLength) {
            pool = new ArrayBuffer(Math.max(size, POOL_BYTES));
            used = 0;
        }
        this.starts = new Int32Array(pool, used, capacity);
        this.ends = new Int32Array(pool, used + capacity * 4, capacity);
        this.partners = new Int32Array(pool, used + capacity * 8, capacity);
        this.hashes = new Int32Array(pool, used + capacity * 12, capacity);
        this.kinds = new Uint8Array(pool, used + capacity * 16, capacity);
        this.gaps = new Uint8Array(pool, used + capacity * 17, capacity);
        used += size;
    }
    /** A copy with no room to spare. */
    trimmed() {
        const { count } = this;
        const copy = new Tokens(count);
        copy.starts.set(this.starts.subarray(0, count));
        copy.ends.set(this.ends.subarray(0, count));
        copy.partners.set(this.partners.subarray(0, count));
        copy.hashes.set(this.hashes.subarray(0, count));
        copy.kinds.set(this.kinds.subarray(0, count));
        copy.gaps.set(this.gaps.subarray(0, count));
        copy.count = count;
        return copy;
    }
}
function openerOf(closer) {
    if (closer === Char.CloseParen)
        return Char.OpenParen;
    return closer === Char.CloseBracket ? Char.OpenBracket : Char.OpenBrace;
}
function isOperatorCharacter(code) {
    return OPERATOR_CHARACTERS[code] === 1;
}


/***/ }),

/***/ 6006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  D: () => (/* binding */ decode),
  s: () => (/* binding */ encodeLike)
});

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./build/tree/decode.js

// UTF-32 comes first: its little-endian mark starts with UTF-16's.
const MARKS = [
    { encoding: 'utf-32le', mark: [0xff, 0xfe, 0, 0] },
    { encoding: 'utf-32be', mark: [0, 0, 0xfe, 0xff] },
    { encoding: 'utf-16le', mark: [0xff, 0xfe] },
    { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];
/** `language` is a hint for the code page, should the file be in a legacy one. */
async function decode(bytes, language) {
    const wide = markedWide(bytes) ?? unmarkedWide(bytes);
    if (wide)
        return { text: withoutMarks(await decodeWide(bytes, wide)), encoding: wide };
    if ((0,external_node_buffer_namespaceObject.isAscii)(bytes))
        return { text: bytes.toString('latin1'), encoding: 'utf-8' };
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return { text: withoutMarks(bytes.toString('utf8')), encoding: 'utf-8' };
    const { decodeLegacy } = await Promise.all(/* import() */[__nccwpck_require__.e(748), __nccwpck_require__.e(798)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4798));
    return decodeLegacy(bytes, language);
}
/**
 * The bytes of `text` in the encoding and with the marks of a file that was decoded. Nothing when that would
 * change more than the text: the file has bytes that decoding lost, or its encoding cannot hold the text.
 */
async function encodeLike(bytes, decoded, text) {
    const { encoding } = decoded;
    const { default: iconv } = await __nccwpck_require__.e(/* import() */ 748).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1748, 19));
    const encode = (each) => iconv.encode(each, encoding, { addBOM: false });
    const body = encode(decoded.text);
    const marks = bytes.subarray(0, Math.max(bytes.length - body.length, 0));
    if (!Buffer.concat([marks, body]).equals(bytes))
        return undefined;
    const encoded = encode(text);
    const isKept = iconv.decode(encoded, encoding, { stripBOM: false }) === text;
    return isKept ? Buffer.concat([marks, encoded]) : undefined;
}
function markedWide(bytes) {
    return MARKS.find(({ mark }) => mark.every((byte, index) => byte === bytes[index]))?.encoding;
}
/** Tables and sources start with an ASCII character, so its zero bytes show the width and the order. */
function unmarkedWide(bytes) {
    const { 0: first, 1: second, 2: third, 3: fourth } = bytes;
    if (first === 0 && second === 0)
        return third === 0 && fourth ? 'utf-32be' : undefined;
    if (first === 0 && second)
        return 'utf-16be';
    if (second === 0)
        return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
    return undefined;
}
async function decodeWide(bytes, encoding) {
    const wholeUnits = bytes.subarray(0, bytes.length - (bytes.length % 2));
    if (encoding === 'utf-16le')
        return wholeUnits.toString('utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(wholeUnits).swap16().toString('utf16le');
    const { default: iconv } = await __nccwpck_require__.e(/* import() */ 748).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1748, 19));
    return iconv.decode(bytes, encoding);
}
function withoutMarks(text) {
    let start = 0;
    while (text.charCodeAt(start) === 0xfeff)
        start++;
    return text.slice(start);
}


/***/ }),

/***/ 7569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MZ: () => (/* binding */ openDiskTree),
/* harmony export */   wr: () => (/* binding */ followInside),
/* harmony export */   xO: () => (/* binding */ readInside)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _exclusions_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6372);
/* harmony import */ var _ignored_files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9685);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2581);





/** The files under a folder, less the excluded and ignored ones. Links never lead out of it. */
async function openDiskTree(folder, excludedGlobs) {
    const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
    const isExcluded = (0,_exclusions_js__WEBPACK_IMPORTED_MODULE_2__/* .exclusionTest */ .N)(excludedGlobs);
    const isIgnored = await (0,_ignored_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ignoredTest */ .J)(root);
    const closedFolders = [];
    const paths = [];
    const linkedFiles = new Set();
    function list(folder) {
        for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(`${root}/${folder}`, { withFileTypes: true })) {
            const path = folder + entry.name;
            const isFolder = entry.isDirectory();
            if (isExcluded(path, isFolder) || isIgnored(path, isFolder))
                continue;
            if (isFolder)
                folders.push(path);
            else if (entry.isFile())
                paths.push(path);
            else if (entry.isSymbolicLink())
                for (const file of filesBehind(path))
                    linkedFiles.add(file);
        }
    }
    /** One language folder may stand for another. Other linked folders are read where they really are. */
    function filesBehind(link) {
        if (!link.endsWith('.lproj'))
            return [link];
        return (unlessClosed(link, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(followInside(root, link)).map((name) => `${link}/${name}`)) ?? []);
    }
    /** One closed folder must neither end the walk nor silently shorten it. */
    function unlessClosed(path, read) {
        try {
            return read();
        }
        catch (error) {
            closedFolders.push({ path, cause: (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error) });
            return undefined;
        }
    }
    const folders = ['.'];
    for (const folder of folders)
        unlessClosed(folder, () => list(folder === '.' ? '' : `${folder}/`));
    return {
        paths: [...paths, ...linkedFiles].sort(),
        closedFolders,
        read: (path, scratch) => linkedFiles.has(path) ? readInside(root, path) : readBounded(`${root}/${path}`, scratch),
    };
}
/** Reads a file that may be a link, unless it leads out of the folder. */
function readInside(folder, path) {
    const target = followInside((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), path);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).isFile())
        throw new Error('it is not a file');
    return readBounded(target);
}
function readBounded(path, scratch) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        for (let length = 0; scratch && length < scratch.length;) {
            const more = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, scratch, length, scratch.length - length, length);
            if (more === 0)
                return scratch.subarray(0, length);
            length += more;
        }
        (0,_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .assertReadableSize */ .S7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** Where a path really leads. Throws when that is outside `root`, which must be a real path. */
function followInside(root, path) {
    const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root, path));
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, target);
    if (way.split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)[0] === '..' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way))
        throw new Error(_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .LEADS_OUT */ .lb);
    return target;
}


/***/ }),

/***/ 6372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ withParents),
/* harmony export */   N: () => (/* binding */ exclusionTest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4006);


const DEPENDENCY_FOLDERS = ['Pods', 'Carthage', 'SourcePackages', 'node_modules'];
const BUILD_FOLDERS = ['build', 'DerivedData'];
const PRODUCT_EXTENSION = /\.(app|appex|build|dSYM|framework|xcarchive|xcframework|xcloc|xcresult)$/;
/** Tests one path. A walk asks for each folder on its way down, so parents are not tested again. */
function exclusionTest(globs) {
    const patterns = globs.map((glob) => glob.replace(/^\.?\//, '').replace(/\/$/, ''));
    const isConfigured = patterns.length > 0 ? picomatch__WEBPACK_IMPORTED_MODULE_1__(patterns, { dot: true }) : () => false;
    return (path, isFolder) => {
        const name = path.slice(path.lastIndexOf('/') + 1);
        if (name.startsWith('.') || isConfigured(path))
            return true;
        if (!isFolder)
            return false;
        return DEPENDENCY_FOLDERS.includes(name) || BUILD_FOLDERS.includes(name) || PRODUCT_EXTENSION.test(name);
    };
}
/** A list of paths has no walk that would have stopped at an excluded folder. */
function withParents(test) {
    const folders = new Map([['.', false]]);
    return function isLeftOut(path, isFolder) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
        if (!folders.has(parent))
            folders.set(parent, isLeftOut(parent, true));
        return folders.get(parent) === true || test(path, isFolder);
    };
}


/***/ }),

/***/ 4257:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   XS: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2581);


/** Git is absent, or a command failed. The message is the cause. */
class GitError extends Error {
}
/** Long enough to fetch a large app, and short enough that a stalled server does not hold a job for hours. */
const TIMEOUT_MS = 600_000;
function git(folder, args, input = '') {
    // A repository's configuration may name a monitor program, which reading files must not start.
    const run = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', ['-c', 'core.fsmonitor=false', ...args], {
        cwd: folder,
        // A hook may get GIT_DIR alone, with which git would take any folder for the repository's root.
        env: process.env.GIT_WORK_TREE ? process.env : { ...process.env, GIT_DIR: undefined },
        input,
        maxBuffer: Infinity,
        timeout: TIMEOUT_MS,
    });
    if (run.status === 0)
        return run.stdout;
    if (run.status === null)
        throw new GitError(`git did not run: ${(0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(run.error ?? run.signal)}`);
    const [, cause = `exit status ${run.status}`] = /^(?:fatal|error): (.*?)\.?$/m.exec(String(run.stderr)) ?? [];
    // A remote's address may hold a password.
    throw new GitError(`git says: ${cause.replace(/\/\/[^/\s]*@/g, '//')}`);
}
/** Git's output, or nothing when there is no git, no repository, or the command fails. */
function tryGit(folder, args, input) {
    try {
        return git(folder, args, input).toString();
    }
    catch (error) {
        if (error instanceof GitError)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 9685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ ignoredTest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4257);



/** Asks git where it can, because only git knows that a file is tracked in spite of a pattern. */
async function ignoredTest(root) {
    const listing = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(root, [
        'ls-files',
        '-z',
        '--others',
        '--ignored',
        '--exclude-standard',
        '--directory',
    ]);
    const ignored = new Set(listing?.split('\0'));
    // "./" means that the checked folder is itself ignored, so the repository around it is not its own.
    if (listing === undefined || ignored.has('./'))
        return gitignoreTest(root);
    return (path, isFolder) => ignored.has(isFolder ? `${path}/` : path);
}
async function gitignoreTest(root) {
    const { default: ignore } = await __nccwpck_require__.e(/* import() */ 298).then(__nccwpck_require__.t.bind(__nccwpck_require__, 298, 19));
    const byFolder = new Map();
    function rulesIn(folder) {
        if (!byFolder.has(folder)) {
            const text = readIfPlainFile((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder, '.gitignore'));
            byFolder.set(folder, text === undefined ? undefined : ignore({ ignorecase: false }).add(text));
        }
        return byFolder.get(folder);
    }
    return (path, isFolder) => {
        for (let folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path);; folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(folder)) {
            const relative = folder === '.' ? path : path.slice(folder.length + 1);
            const verdict = rulesIn(folder)?.test(isFolder ? `${relative}/` : relative);
            if (verdict?.ignored || verdict?.unignored)
                return verdict.ignored;
            if (folder === '.')
                return false;
        }
    };
}
function readIfPlainFile(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false })?.isFile() ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8') : undefined;
    }
    catch {
        // Ignoring nothing checks more, never less.
        return undefined;
    }
}


/***/ }),

/***/ 6238:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/* harmony import */ var _common_bisect_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1328);

/** Turns offsets into lines and columns, both counted from 1. Columns are UTF-16 units. */
class Lines {
    text;
    /** Where each line starts. */
    starts = [0];
    constructor(text) {
        this.text = text;
        // Searching for one character is several times quicker than an expression.
        const plain = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
        for (let end = plain.indexOf('\n'); end >= 0; end = plain.indexOf('\n', end + 1))
            this.starts.push(end + 1);
    }
    positionOf(offset) {
        const line = (0,_common_bisect_js__WEBPACK_IMPORTED_MODULE_0__/* .countUpTo */ .MJ)(this.starts, offset) || 1;
        return { line, column: offset - (this.starts[line - 1] ?? 0) + 1 };
    }
    textOf(line) {
        return this.text.slice(this.starts[line - 1], this.starts[line]).trimEnd();
    }
}


/***/ }),

/***/ 2581:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D2: () => (/* binding */ scratchBuffer),
/* harmony export */   S7: () => (/* binding */ assertReadableSize),
/* harmony export */   lb: () => (/* binding */ LEADS_OUT),
/* harmony export */   o_: () => (/* binding */ tryRead),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   zS: () => (/* binding */ fileError)
/* harmony export */ });
/** GitHub takes no larger file. */
const MAX_MEGABYTES = 100;
/** Throws an error whose message names the limit. */
function assertReadableSize(bytes, megabytes = MAX_MEGABYTES) {
    if (bytes > megabytes * 2 ** 20)
        throw new Error(`it is larger than the limit of ${megabytes} MB`);
}
const CAUSES = {
    EACCES: 'permission denied',
    EPERM: 'permission denied',
    ENOENT: 'no such file or folder',
    ENOTDIR: 'it is not a folder',
    EISDIR: 'it is a folder',
    ELOOP: 'its links form a loop',
    ENOSPC: 'the disk is full',
};
const LEADS_OUT = 'it links out of the checked folder';
/** An error as Node's file system would throw it. */
function fileError(code) {
    return Object.assign(new Error(CAUSES[code]), { code });
}
/** Why a file operation failed, without the absolute path that Node puts in its messages. */
function causeOf(error) {
    if (!(error instanceof Error))
        return String(error);
    const code = 'code' in error ? String(error.code) : undefined;
    return code === undefined ? error.message : (CAUSES[code] ?? code);
}
/** Room for nearly any file. What is read into it lasts until the next one is. */
function scratchBuffer() {
    return Buffer.allocUnsafeSlow(2 ** 21);
}
function tryRead(tree, path, scratch) {
    try {
        return tree.read(path, scratch);
    }
    catch {
        return undefined;
    }
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(9713);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
