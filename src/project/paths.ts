export function isInside(path: string, folder: string): boolean {
  return folder === '.' || `${path}/`.startsWith(`${folder}/`)
}

const VENDOR_FOLDER = /(^|\/)(vendor(s|ed)?|(third|3rd)[-_ ]?part(y|ies)|externals?)\//i
const SAMPLE_FOLDER = /(^|\/)[^/]*(Example|Demo|Sample)s?(App)?\//

/** Whether it is in a copy of someone else's code. */
export function isVendored(path: string): boolean {
  return VENDOR_FOLDER.test(path)
}

/** Whether it is in an app that shows a library off. */
export function isInSample(path: string): boolean {
  return SAMPLE_FOLDER.test(path)
}
