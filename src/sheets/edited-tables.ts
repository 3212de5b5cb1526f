import type { FindStaleFiles } from '../check/open-project.js'

export const findEditedTables: FindStaleFiles = () => Promise.resolve([])
