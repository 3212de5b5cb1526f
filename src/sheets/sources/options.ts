import type { Vocabulary } from '../layout/header.js'
import type { Remarks } from '../remarks.js'

export interface ReadOptions {
  vocabulary: Vocabulary
  remarks: Remarks
  /** Whether to read a whole Google sheet even if its link names one tab. */
  wantsAllTabs: boolean
  /** For files that are not in Unicode. */
  encoding: string | undefined
  /** The file of a service account's key. */
  credentials: string | undefined
  /** For each request, in seconds. */
  timeout: number
  env: NodeJS.ProcessEnv
}
