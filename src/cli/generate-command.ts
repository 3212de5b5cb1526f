import type { AddCommands } from './command.js'

export const addGenerateCommand: AddCommands = () => undefined
