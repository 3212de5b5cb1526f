import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import globals from 'globals'
import tseslint from 'typescript-eslint'

const readers = ['tree', 'formats', 'source']
const engine = [...readers, 'semantics', 'project', 'rules', 'config', 'check']

/** What each layer may import, beside itself and `common`. Data flows one way. */
const layers = {
  common: [],
  tree: [],
  formats: [],
  source: [],
  semantics: ['source'],
  project: [...readers, 'semantics'],
  rules: ['project', 'formats'],
  config: ['tree', 'formats', 'rules'],
  check: [...readers, 'project', 'rules', 'config'],
  report: [],
  write: ['tree'],
  fix: [...engine, 'write'],
  generate: [...engine, 'write'],
  sheets: [...engine, 'report', 'write', 'fix', 'generate'],
  init: [...engine, 'write'],
  run: [...engine, 'report', 'write', 'fix', 'generate', 'sheets'],
  action: [...engine, 'report', 'write', 'run'],
  cli: [...engine, 'report', 'write', 'generate', 'sheets', 'init', 'run'],
}

function importRules([layer, allowed]) {
  const forbidden = Object.keys(layers).filter((other) => ![layer, 'common', ...allowed].includes(other))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      allowTypeImports: layer === 'report',
      message: `src/${layer} may import: ${['common', ...allowed].join(', ')}.`,
    },
  ]
  if (layer !== 'action')
    patterns.push({ regex: '^@(actions|octokit)/', message: 'Only src/action knows GitHub.' })
  return {
    files: [`src/${layer}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  }
}

export default defineConfig(
  { ignores: ['dist', 'build', 'coverage'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Typed arrays hold the kinds of tokens, and so give plain numbers.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-duplicates': ['error', { 'prefer-inline': true }],
      'import-x/order': ['error', { alphabetize: { order: 'asc' }, 'newlines-between': 'never' }],
    },
  },
  Object.entries(layers).map(importRules),
)
