import type { Rule } from './rule.js'

export const staleGenerated: Rule = {
  name: 'stale-generated',
  severity: 'error',
  summary: '',
  description: '',
  examples: { wrong: {}, right: {} },
  check: () => [],
}
