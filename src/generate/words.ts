// Users' code depends on these names. A change here renames accessors, and so breaks their builds.

const INVISIBLE = /['’\p{Default_Ignorable_Code_Point}]/gu
const WORD = /(?:(?=\p{XID_Start})\p{L}|\p{Nd})(?:(?=\p{XID_Continue})[\p{L}\p{M}\p{Nd}])*/gu

/** The runs of letters and digits, in any script. A text in capitals alone has no case worth keeping. */
export function wordsOf(text: string): string[] {
  const plain = text.normalize('NFKC').replace(INVISIBLE, '')
  return (/\p{Ll}/u.test(plain) ? plain : plain.toLowerCase()).match(WORD) ?? []
}

/** `URLSession` gives `urlSession`, and `2 fa` gives `_2Fa`. */
export function lowerCamel([first = '', ...rest]: readonly string[]): string {
  const lowered = first.replace(/^\p{Lu}+(?=s?(?!\p{Ll}))|^[\p{Lu}\p{Lt}]/u, (capitals) =>
    capitals.toLowerCase(),
  )
  return joined([lowered, ...rest.map(capitalized)])
}

export function upperCamel(words: readonly string[]): string {
  return joined(words.map(capitalized))
}

function capitalized(word: string): string {
  return word.replace(/^./u, (first) => first.toUpperCase())
}

/** An underscore stands where no capital can show that a word starts. */
function joined(words: readonly string[]): string {
  return words
    .reduce((name, word) => {
      const isApart = /^\p{Nd}/u.test(word) ? /^$|\p{Nd}$/u.test(name) : name !== '' && !/^\p{Lu}/u.test(word)
      return isApart ? `${name}_${word}` : name + word
    }, '')
    .normalize('NFC')
}
