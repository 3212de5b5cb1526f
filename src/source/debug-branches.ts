import { remembered } from '../common/collections.js'
import type { SourceFile } from './syntax.js'

/** The code between two directives. */
interface Branch {
  start: number
  end: number
  /** No release has it. */
  isDebug: boolean
  /** Its condition names a flag of the project's own. */
  isFlagged: boolean
  /** It, or an earlier branch, takes every release. */
  isRestDebug: boolean
}

const DIRECTIVE = /^[ \t]*#[ \t]*(if(?:n?def)?|el(?:se)?if|else|endif)\b([^\n\r/]*)/gm
const DEBUG_FLAG =
  /^(\w*_)?(DEBUG|DEV|DEVELOP|DEVELOPMENT|INTERNAL|ALPHA|TEST|TESTS|TESTING|STAGING|SIMULATOR)(_\w+)?$|^targetEnvironment ?simulator$/i
const RELEASE_FLAG = /^(RELEASE|NDEBUG|PROD|PRODUCTION)$/
const OWN_FLAG = /(^|&&|\|\|)!?(?!TARGET_|RELEASE|DEBUG)[A-Z]/

/** Whether the code is only compiled for developers, as under `#if DEBUG`. */
export function isInDebugBranch(file: SourceFile, offset: number): boolean {
  return branchesOf(file).some(({ isDebug, start, end }) => isDebug && start <= offset && offset < end)
}

/** Whether the code is only compiled with a flag, as under `#if PRO`. */
export function isInFlaggedBranch(file: SourceFile, offset: number): boolean {
  return branchesOf(file).some(({ isFlagged, start, end }) => isFlagged && start <= offset && offset < end)
}

const branchesOf = remembered(({ text }: SourceFile) => {
  const branches: Branch[] = []
  const open: Omit<Branch, 'end'>[] = []
  const directives = text.includes('endif') ? text.matchAll(DIRECTIVE) : []
  for (const { 1: name = '', 2: written = '', index } of directives) {
    const earlier = name.startsWith('if') ? undefined : open.pop()
    if (earlier) branches.push({ ...earlier, end: index })
    if (name === 'endif') continue
    const condition = (name === 'ifndef' ? '!' : '') + written.replace(/defined|[()\s]|==\s*1/g, '')
    const wasDecided = earlier?.isRestDebug === true
    open.push({
      start: index,
      isDebug: wasDecided || needsDebug(condition),
      isFlagged: OWN_FLAG.test(condition),
      isRestDebug: wasDecided || RELEASE_FLAG.test(condition) || DEBUG_FLAG.test(negatedIn(condition)),
    })
  }
  return branches
})

function needsDebug(condition: string): boolean {
  return condition
    .split('||')
    .every((option) =>
      option.split('&&').some((flag) => DEBUG_FLAG.test(flag) || RELEASE_FLAG.test(negatedIn(flag))),
    )
}

function negatedIn(condition: string): string {
  return /^!(\w+)$/.exec(condition)?.[1] ?? ''
}
