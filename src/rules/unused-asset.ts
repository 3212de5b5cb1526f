import { message } from './message.js'
import type { Rule } from './rule.js'

export const unusedAsset: Rule = {
  name: 'unused-asset',
  severity: 'warning',
  isAboutAssets: true,
  summary: 'Nothing in the project reaches the image, colour, symbol or data set.',
  description: `Uses count as they do for \`unused-key\`, and so do build settings and Xcode's generated symbols. App icons and
loose files are never reported. A name that only a server sends is in no file: list it in \`ignore-assets\`.`,
  examples: {
    wrong: {
      'Assets.xcassets/sextant.imageset/Contents.json': '{}',
      'Assets.xcassets/compass.imageset/Contents.json': '{}',
      'Chart.swift': 'let icons = [UIImage(named: "sextant")]',
    },
    right: { 'Chart.swift': 'let icons = [UIImage(named: "sextant"), UIImage(resource: .compass)]' },
  },
  check: (project) =>
    project.unused().assets.map(({ name, path, bundle }) => ({
      place: { path: `${path}/Contents.json`, start: 0, end: 0 },
      message: message`The asset ${name} is never used. Remove it, or list it in ignore-assets.`,
      key: name,
      bundle,
    })),
}
