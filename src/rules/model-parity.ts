import type { Rule } from './rule.js'

export const modelParity: Rule = {
  name: 'model-parity',
  severity: 'warning',
  summary: '',
  description: '',
  examples: { wrong: {}, right: {} },
  check: () => [],
}
