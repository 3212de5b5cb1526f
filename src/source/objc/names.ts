const PREPOSITION = /[a-z\d](?:With|For|From|In|By|Named)(?![a-z])/

/**
 * The first piece of a selector, split as Swift imports it: `localizedStringForKey` is `localizedString`
 * with the label `forKey`, and `initWithName` is `init` with `name`.
 */
export function importedName(piece: string): { name: string; label: string | undefined } {
  const at = importedLength(piece)
  if (at === piece.length) return { name: piece, label: undefined }
  const name = piece.slice(0, at)
  return {
    name,
    label: lowerFirst(name === 'init' ? piece.slice(at).replace(/^With(?=.)/, '') : piece.slice(at)),
  }
}

/** How much of the piece is the name. */
export function importedLength(piece: string): number {
  const at = piece.search(PREPOSITION)
  return at < 0 ? piece.length : at + 1
}

/** The label of the initializer that Swift makes of an SDK's factory, such as `[UIImage imageNamed:]`. */
export function factoryLabel(type: string, name: string, label: string | undefined): string | undefined {
  const isFactory = /^(NS|UI)[A-Z]/.test(type) && type.toLowerCase().endsWith(name.toLowerCase())
  return isFactory && label !== undefined ? lowerFirst(label.replace(/^with(?=.)/, '')) : undefined
}

function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1)
}
