import type { AddCommands } from './command.js'

export const addFixCommand: AddCommands = () => undefined
