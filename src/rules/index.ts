import { dynamicKey } from './dynamic-key.js'
import { invalidFile } from './invalid-file.js'
import { legacyEncoding } from './legacy-encoding.js'
import { longKey } from './long-key.js'
import { missingKey } from './missing-key.js'
import { modelParity } from './model-parity.js'
import { outdatedTranslation } from './outdated-translation.js'
import type { Rule } from './rule.js'
import { staleGenerated } from './stale-generated.js'
import { TRANSLATION_RULES } from './translations/index.js'
import { unextractedKey } from './unextracted-key.js'

export const RULES: readonly Rule[] = [
  missingKey,
  unextractedKey,
  dynamicKey,
  invalidFile,
  legacyEncoding,
  ...TRANSLATION_RULES,
  outdatedTranslation,
  longKey,
  staleGenerated,
  modelParity,
]
