import { type Body, type Declaration, type Expression, UNKNOWN } from '../syntax.js'
import { Parser } from './parser.js'
import { parseResult } from './statements.js'
import { Char } from './tokens.js'

const ACCESSOR_WORDS = new Set([
  'get',
  'set',
  'willSet',
  'didSet',
  '_read',
  '_modify',
  'mutating',
  'nonmutating',
])

/** Moves past the braces at the cursor. Those of a member are only parsed when something asks for them. */
export function takeBody(parser: Parser, declaration: Declaration): () => Body {
  const { parsed, position: first, scope, guard } = parser
  let body: Body | undefined

  function parse(): Body {
    if (body) return body
    const inner = new Parser(parsed)
    inner.position = first
    inner.owner = declaration
    inner.guard = scope && { condition: UNKNOWN, isNegated: false, outer: guard }
    inner.scope = { bindings: new Map(declaration.parameters.map((each) => [each.name, each])), outer: scope }
    const mayHaveAccessors = declaration.kind === 'property' || declaration.keyword === 'subscript'
    const result = inner.inside(() =>
      mayHaveAccessors && atAccessor(inner) ? parseAccessors(inner) : inner.scoped(() => parseResult(inner)),
    )
    return (body = { result, assignments: inner.assignments })
  }

  parser.skip()
  // A local function sees the variables declared so far, so it cannot wait.
  if (scope) parse()
  else parsed.deferred.push({ first, last: parser.position, parse })
  return parse
}

function atAccessor(parser: Parser): boolean {
  const ahead = parser.at(Char.At) ? 2 : 0
  if (!ACCESSOR_WORDS.has(parser.word(ahead))) return false
  return (
    !parser.at(Char.OpenParen, ahead + 1) || parser.at(Char.OpenBrace, ahead + 1 + parser.width(ahead + 1))
  )
}

/** Returns the getter's result. */
function parseAccessors(parser: Parser): Expression {
  let result: Expression = UNKNOWN
  let names: string[] = []
  parser.repeat(() => {
    if (parser.atName()) names.push(parser.takeName())
    if (!parser.at(Char.OpenBrace)) return
    const value = parser.scoped(() => {
      if (!names.includes('get')) for (const name of [...names, 'newValue', 'oldValue']) parser.declare(name)
      return parser.inside(() => parseResult(parser))
    })
    if (names.includes('get')) result = value
    names = []
  })
  return result
}
