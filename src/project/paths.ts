export function isInside(path: string, folder: string): boolean {
  return folder === '.' || `${path}/`.startsWith(`${folder}/`)
}
