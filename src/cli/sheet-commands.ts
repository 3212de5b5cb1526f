import type { AddCommands } from './command.js'

export const addSheetCommands: AddCommands = () => undefined
