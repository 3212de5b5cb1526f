// tree-sitter-swift, as a second opinion on generated code. It knows the grammar, and nothing of types.
import { createRequire } from 'node:module'
import { setFlagsFromString } from 'node:v8'
import { Language, Parser } from 'web-tree-sitter'

// Optimizing the grammar takes seconds, which is more than all the parsing here.
setFlagsFromString('--liftoff-only')
await Parser.init()
const grammar = createRequire(import.meta.url).resolve(
  '@repomix/tree-sitter-wasms/out/tree-sitter-swift.wasm',
)
const parser = new Parser().setLanguage(await Language.load(grammar))

const ESCAPES = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' }

function textOf(literal) {
  return literal.namedChildren
    .map(({ type, text }) => {
      if (type === 'line_str_text') return text
      if (type !== 'str_escaped_char') throw new Error(`code inside a literal: ${literal.text}`)
      return ESCAPES[text[1]] ?? String.fromCodePoint(parseInt(text.slice(3), 16))
    })
    .join('')
}

function declarationsIn(type, outer) {
  const path = `${outer}${type.childForFieldName('name').text}`
  const inner = type.childForFieldName('body').namedChildren.flatMap((node) => {
    if (node.type === 'comment') return []
    if (node.type === 'class_declaration') return declarationsIn(node, `${path}.`)
    const name = node.childForFieldName('name').text.replaceAll('`', '')
    const parameters = node.namedChildren.filter((child) => child.type === 'parameter')
    return {
      path: `${path}.${name}`,
      parameters: parameters.map(({ text }) => text.replace(/ p\d+:/, ':')),
      literals: node.descendantsOfType('line_string_literal').map(textOf),
      code: node.text,
    }
  })
  return [{ path, isType: true }, ...inner]
}

/** The members of the root enum at any depth. Throws for a syntax error, or a name that is declared twice. */
export function membersOf(code) {
  const { rootNode } = parser.parse(code)
  if (rootNode.hasError) throw new Error(`not Swift: ${rootNode.descendantsOfType('ERROR')[0]?.text ?? code}`)
  const all = declarationsIn(rootNode.descendantsOfType('class_declaration')[0], '')
  const seen = new Set()
  for (const { path } of all) {
    if (seen.has(path)) throw new Error(`${path} is declared twice`)
    seen.add(path)
  }
  return all.filter(({ isType }) => !isType)
}
