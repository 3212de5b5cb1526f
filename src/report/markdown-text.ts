import type { Message } from '../rules/message.js'
import { shortened, visible } from './plain-text.js'

/** The project's text always goes in code: only there do mentions, references, maths and emoji stay text. */
export function codeSpan(text: string): string {
  const shown = visible(text).replace(/^ +| +$/g, (spaces) => '␣'.repeat(spaces.length)) || '␀'
  const ticks = backticksAround(shown, 1)
  const padding = shown.startsWith('`') || shown.endsWith('`') ? ' ' : ''
  return `${ticks}${padding}${shown}${padding}${ticks}`
}

/** No line may hold a line break. */
export function codeBlock(lines: readonly string[], language: string): string[] {
  const fence = backticksAround(lines.join('\n'), 3)
  return [fence + language, ...lines, fence]
}

export function link(label: string, url: string): string {
  return `[${label}](${url.replace(/[()<> ]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)})`
}

export function markdownMessage(message: Message): string {
  return message
    .map((part) =>
      typeof part === 'string'
        ? visible(part).replace(/[\\`*_[\]<>&|~$#]/g, '\\$&')
        : codeSpan(shortened(part.quoted)),
    )
    .join('')
}

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0)
  return '`'.repeat(Math.max(least, longest + 1))
}
