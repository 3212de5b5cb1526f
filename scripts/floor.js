// The least that any checker must do: walk the folder, and read the files that locguard reads.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const READ = /\.(swift|m|mm|h|pch|strings|stringsdict|xcstrings|pbxproj|storyboard|xib|plist|xcconfig|json)$/
let characters = 0

function walk(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.name.startsWith('.')) continue
    if (entry.isDirectory()) walk(path)
    else if (entry.isFile() && READ.test(path) && !/set$/.test(folder)) {
      const bytes = readFileSync(path)
      characters += bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8').length
    }
  }
}

walk(process.argv[2])
console.log(characters)
