import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { decode } from '../tree/decode.js'
import { type FileChange, isRealChange } from './changes.js'

/** A unified diff of the files' text, whatever their encoding. */
export async function diffOf(changes: readonly FileChange[]): Promise<string> {
  const patches: string[] = []
  for (const { path, before, after } of changes.filter(isRealChange)) {
    const [oldName, oldText] = before ? [`a/${path}`, (await decode(before)).text] : ['/dev/null', '']
    const { text } = await decode(after)
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY }
    patches.push(createTwoFilesPatch(oldName, `b/${path}`, oldText, text, undefined, undefined, options))
  }
  return patches.join('')
}
