import { groupBy } from '../common/collections.js'
import { message } from './message.js'
import type { Rule } from './rule.js'
import { languageName } from './translations/subject.js'

const project = (languages: string[]): string => `{ rootObject = P; objects = {
  P = { mainGroup = G; targets = (T); };
  G = { children = (V); };
  V = { isa = PBXVariantGroup; children = (${languages.join(', ')}); };
${languages.map((each) => `  ${each} = { path = ${each}.lproj/Localizable.strings; };`).join('\n')}
  R = { isa = PBXResourcesBuildPhase; files = (B); };
  B = { fileRef = V; };
  T = { name = Pen; buildPhases = (R); productType = "com.apple.product-type.application"; };
}; }`

export const unshippedFile: Rule = {
  name: 'unshipped-file',
  severity: 'warning',
  summary: 'No user gets a language, because the Xcode project does not list its files.',
  description: `Xcode copies only the languages that are ticked for a file. The other files get this one finding for each
language, and no other. They are left out of the coverage.`,
  examples: {
    wrong: {
      'en.lproj/Localizable.strings': '"ink.refill" = "Refill";',
      'fr.lproj/Localizable.strings': '"ink.refill" = "Recharger";',
      'Pen.xcodeproj/project.pbxproj': project(['en']),
    },
    right: { 'Pen.xcodeproj/project.pbxproj': project(['en', 'fr']) },
  },
  check: ({ tables }) => {
    const unlisted = tables.flatMap(({ omitted }) =>
      [...omitted].flatMap(([file, why]) => (why === 'unlisted' ? file : [])),
    )
    return [...groupBy(unlisted, ({ language = '' }) => language)].map(([language, [first, ...others]]) => {
      const files = others.length === 0 ? ['this file'] : message`this file or ${others.length} more`
      return {
        place: { path: first?.path ?? '', start: 0, end: 0 },
        languages: [language],
        message: message`The project does not list ${files} for ${languageName(language)}, so no user gets ${[others.length === 0 ? 'it' : 'them']}. Tick the language in Xcode's file inspector, or remove what is not wanted.`,
      }
    })
  },
}
