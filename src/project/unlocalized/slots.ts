import type { Brackets, Span } from '../../source/destinations/brackets.js'
import { destinationOf } from '../../source/destinations/destination-of.js'
import type { Destination, Passed } from '../../source/destinations/destination.js'
import type { Declaration, SourceFile } from '../../source/syntax.js'
import { Char, Token } from '../../source/tokens.js'
import { carriesWords, sinkNamed, soundsLikeText } from './sinks.js'

/** A place that many values go to, so that what most of them are says what the others should be. */
export interface Slot {
  name: string
  /** How many lookups it takes to say so. */
  witnesses: number
}

const ADDING_METHODS = /^(append|appendString|appendFormat|addObject)$/
const NOT_FOR_USERS = /^(verbatim|domain|id|identifier|key|forKey|of|defaultValue|name)$/
const FEW = 1
const SOME = 3
const MANY = 10

/** As `destinationOf`, and on through the calls that format a text or add it to a variable. */
export function endOf(code: Brackets, value: Span): Destination | undefined {
  for (let span = value; ;) {
    const destination = destinationOf(code, span)
    if (destination?.kind !== 'argument') return destination
    const name = calleeOf(code, destination)
    if (ADDING_METHODS.test(name) && destination.label === '') {
      const target = receiverOf(code, destination.callee)
      return target === undefined
        ? undefined
        : { kind: 'assignment', target, declares: false, type: undefined }
    }
    if (!carriesWords(name, destination.label)) return destination
    span = destination.call
  }
}

/** Whether the value is joined to other text, or filled into it. */
export function isPiece(code: Brackets, value: Span): boolean {
  const { kinds } = code.tokens
  const { first, last } = value
  const isAdded = kinds[first - 1] === Char.Equals && kinds[first - 2] === Char.Plus
  if (isAdded || kinds[first - 1] === Char.Plus || kinds[last + 1] === Char.Plus) return true
  const opener = code.openerOf(first)
  if (kinds[opener] === Char.OpenParen && kinds[code.openerOf(opener)] === Token.StringHead) return true
  const passed = kinds[opener] === Char.OpenBrace ? undefined : destinationOf(code, value)
  if (passed?.kind !== 'argument') return false
  const name = calleeOf(code, passed)
  if (/^(append|stringByAppending)(String|Format)$/.test(name)) return true
  if (!carriesWords(name, passed.label)) return false
  return kinds[first - 1] === Char.Comma || isPiece(code, passed.call)
}

/** The type's name for `Type.init`. */
export function calleeOf(code: Brackets, { callee }: Passed): string {
  const name = code.spelling(callee)
  return name === 'init' && /^[A-Z]/.test(receiverNameOf(code, callee)) ? receiverNameOf(code, callee) : name
}

/** The last name of what a member or a message is taken from. */
export function receiverOf(code: Brackets, member: number): number | undefined {
  const { kinds, hashes, spacings } = code.tokens
  const hasDot = kinds[member - 1] === Char.Dot
  if (!hasDot && !(code.isObjC && kinds[member + 1] === Char.Colon)) return undefined
  let last = member - (hasDot ? 2 : 1)
  if ((kinds[last] === Char.Question || kinds[last] === Char.Bang) && !spacings[last]) last--
  if (code.spelling(last - 1) === 'alloc') last -= 2
  else if (kinds[last] === Char.CloseParen) last = code.startOf(last) - 1
  else if (kinds[last] === Char.CloseBracket) last = code.isObjC ? last - 1 : code.startOf(last) - 1
  return hashes[last] ? last : undefined
}

export function receiverNameOf(code: Brackets, member: number): string {
  const receiver = receiverOf(code, member)
  return receiver === undefined ? '' : code.spelling(receiver)
}

/** The member whose code holds the token. */
export function holderOf(file: SourceFile, token: number): Declaration | undefined {
  return file.declarationBefore(file.tokenIndex.brackets.tokens.starts[token] ?? 0)
}

/** The slots that a destination is one of, the narrowest first. */
export function slotsOf(file: SourceFile, destination: Destination): Slot[] {
  const code = file.tokenIndex.brackets
  const here = (what: string, token: number, witnesses = FEW): Slot => ({
    name: `${what} ${token} ${file.path}`,
    witnesses,
  })
  const named = (what: string, name: string): Slot => ({
    name: `${what} ${name}`,
    witnesses: soundsLikeText(name) ? FEW : SOME,
  })
  switch (destination.kind) {
    case 'argument': {
      const { label, position, callee } = destination
      if (NOT_FOR_USERS.test(label)) return []
      const name = calleeOf(code, destination)
      // `.init` names no type, so only its surroundings tell one from another.
      const own = named(
        name === 'init' ? file.path : 'call',
        `${name} ${label || (position > 0 ? position : name)}`,
      )
      if (!soundsLikeText(label)) return [own]
      // Logs take a `message` or a `text` too.
      const anywhere = /^(message|text)$/.test(label) ? [] : [{ name: `label ${label}`, witnesses: MANY }]
      return [own, here('call', callee), ...anywhere]
    }
    case 'assignment': {
      const { target, declares } = destination
      const name = code.spelling(target)
      // Every kind of object has a `title`, so only the receiver tells one from another.
      const receiver = sinkNamed('property', name) ? receiverNameOf(code, target) : ''
      if (code.tokens.kinds[target - 1] === Char.Dot) return [named(`property ${receiver}`, name)]
      const holder = holderOf(file, target)
      if (!declares || holder?.start !== code.tokens.starts[target]) return [here(name, holder?.start ?? 0)]
      const constants = here('constants', holder?.parent?.start ?? 0, SOME)
      return soundsLikeText(name) ? [constants, named('member', name)] : [constants]
    }
    case 'result': {
      const name = holderOf(file, destination.body)?.name ?? ''
      return [here('result', destination.body), ...(soundsLikeText(name) ? [named('member', name)] : [])]
    }
    case 'element': {
      const { collection, field, isTuple } = destination
      if (field === undefined) return [here('list', collection.first)]
      const record = here(field, code.openerOf(collection.first))
      return isTuple ? [record] : [record, here('list', collection.first, SOME)]
    }
  }
}
