import type { Rule } from './rule.js'

export const invalidFile: Rule = {
  name: 'invalid-file',
  severity: 'error',
  summary: "Apple's reader would reject the file, or silently drop its later entries.",
  description: `A missing semicolon or quote fails the whole table. A doubled semicolon, a curly quote or a conflict marker
is worse: the build passes, and every later entry is gone. Reading goes on after the fault, so the keys behind
it are not reported too. A byte order mark that is absent or doubled is no fault.

A file or folder that locguard cannot read is reported too, since it was not checked. Two faults are only
warnings, because no text is lost: a stray character after a table's last entry, and a broken \`project.pbxproj\`.`,
  examples: {
    wrong: { 'en.lproj/Localizable.strings': '"gate.open" = "Open";;\n"gate.shut" = "Shut";' },
    right: { 'en.lproj/Localizable.strings': '"gate.open" = "Open";\n"gate.shut" = "Shut";' },
  },
  check: ({ files }) =>
    files.flatMap(({ path, faults }) =>
      faults.map(({ offset, cause, isHarmless, fix }) => ({
        place: { path, start: offset, end: offset + 1 },
        message: [cause],
        isHarmless,
        fix: fix && [fix],
      })),
    ),
}
