export function isAscii(text: string): boolean {
  return !/[\x80-\uFFFF]/.test(text)
}
