/** Punctuation has its character code as its kind, one token a character. These are the other kinds. */
export enum Token {
  End = 0,
  Name = 1,
  /** A name in backticks, which is never a keyword. */
  QuotedName = 2,
  Number = 3,
  /** A regex, or another literal that cannot be a key. */
  Regex = 4,
  /** A whole literal without interpolations. */
  String = 5,
  /** Opens an interpolated literal. Each interpolation follows in parentheses, then comes the tail. */
  StringHead = 6,
  StringTail = 7,
  /** Opens the line of a `#define`. */
  Definition = 8,
}

export enum Char {
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Bang = 0x21,
  Quote = 0x22,
  Hash = 0x23,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Colon = 0x3a,
  Semicolon = 0x3b,
  Less = 0x3c,
  Equals = 0x3d,
  Greater = 0x3e,
  Question = 0x3f,
  At = 0x40,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Caret = 0x5e,
  Backtick = 0x60,
  OpenBrace = 0x7b,
  CloseBrace = 0x7d,
}

/** What stands before a token. */
export enum Spacing {
  None = 0,
  Space = 1,
  Line = 2,
}

const OPERATOR_CHARACTERS = new Uint8Array(0x80)
for (const character of '/=-+!*%<>&|^~?') OPERATOR_CHARACTERS[character.charCodeAt(0)] = 1

const BYTES_PER_TOKEN = 18
const POOL_BYTES = 1 << 21

const recentNames = new Array<string>(1 << 14).fill('')

/** Small files share a buffer, because each new one is slow to make. */
let pool = new ArrayBuffer(0)
let used = 0

/** Parallel arrays, because a large app has millions of tokens. */
export class Tokens {
  count = 0
  kinds: Uint8Array
  spacings: Uint8Array
  starts: Int32Array
  ends: Int32Array
  /** For an opening bracket or a string's head, the token that closes it. */
  partners: Int32Array
  hashes: Int32Array

  constructor(capacity: number) {
    const size = Math.ceil((capacity * BYTES_PER_TOKEN) / 4) * 4
    if (used + size > pool.byteLength) {
      pool = new ArrayBuffer(Math.max(size, POOL_BYTES))
      used = 0
    }
    this.starts = new Int32Array(pool, used, capacity)
    this.ends = new Int32Array(pool, used + capacity * 4, capacity)
    this.partners = new Int32Array(pool, used + capacity * 8, capacity)
    this.hashes = new Int32Array(pool, used + capacity * 12, capacity)
    this.kinds = new Uint8Array(pool, used + capacity * 16, capacity)
    this.spacings = new Uint8Array(pool, used + capacity * 17, capacity)
    used += size
  }

  /** A name mostly gives the very string that it gave before, which saves memory and makes maps quick. */
  spelling(token: number, text: string): string {
    const start = this.starts[token] ?? 0
    const end = this.ends[token] ?? 0
    const slot = (this.hashes[token] ?? 0) & (recentNames.length - 1)
    const recent = recentNames[slot] ?? ''
    if (recent.length === end - start && text.startsWith(recent, start)) return recent
    return (recentNames[slot] = text.slice(start, end))
  }

  /** A copy with no room to spare. */
  trimmed(): Tokens {
    const { count } = this
    const copy = new Tokens(count)
    copy.starts.set(this.starts.subarray(0, count))
    copy.ends.set(this.ends.subarray(0, count))
    copy.partners.set(this.partners.subarray(0, count))
    copy.hashes.set(this.hashes.subarray(0, count))
    copy.kinds.set(this.kinds.subarray(0, count))
    copy.spacings.set(this.spacings.subarray(0, count))
    copy.count = count
    return copy
  }
}

export function openerOf(closer: number): number {
  if (closer === Char.CloseParen) return Char.OpenParen
  return closer === Char.CloseBracket ? Char.OpenBracket : Char.OpenBrace
}

export function isOperatorCharacter(code: number): boolean {
  return OPERATOR_CHARACTERS[code] === 1
}
