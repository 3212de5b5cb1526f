import { message } from './message.js'
import type { Rule } from './rule.js'

export const legacyEncoding: Rule = {
  name: 'legacy-encoding',
  severity: 'warning',
  summary: 'The file is neither UTF-8 nor UTF-16 or UTF-32.',
  description: `The build has to guess such a file's code page, and a wrong guess garbles its text. locguard still reads it:
in the encoding that an XML file declares, else in the likeliest code page for its language.`,
  examples: {
    encoding: 'latin1',
    wrong: { 'fr.lproj/Localizable.strings': '"tea" = "Thé"; // saved as ISO Latin 1' },
    right: { 'fr.lproj/Localizable.strings': '"tea" = "Thé"; // saved as UTF-8' },
  },
  check: ({ files }) =>
    files.flatMap(({ path, legacyEncoding: encoding }) => {
      if (!encoding) return []
      const text =
        encoding.name === 'utf-8'
          ? ['A byte here is not valid UTF-8, though the rest of the file is. Type the character again.']
          : message`The file is not in a Unicode encoding, and was read as ${encoding.name}. Save it as UTF-8.`
      return { place: { path, start: encoding.offset, end: encoding.offset + 1 }, message: text }
    }),
}
