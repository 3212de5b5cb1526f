import type { FindStaleFiles } from '../check/open-project.js'

export const findStaleFiles: FindStaleFiles = () => Promise.resolve([])
