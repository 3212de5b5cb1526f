import type { Rule } from '../rule.js'

export const TRANSLATION_RULES: readonly Rule[] = []
