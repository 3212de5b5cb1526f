/** What is passed for one placeholder. Absent when its type is not plain from the code. */
export type ArgumentKind = 'object' | 'integer' | 'float' | undefined

/** The code hands the looked-up text to a formatter, which reads its percent signs. */
export interface Formatting {
  /** Absent when their number is not known, as with `arguments:`. */
  arguments: ArgumentKind[] | undefined
}
