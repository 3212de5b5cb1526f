import type { Rule } from './rule.js'

export const outdatedTranslation: Rule = {
  name: 'outdated-translation',
  severity: 'notice',
  summary: '',
  description: '',
  examples: { wrong: {}, right: {} },
  check: () => [],
}
