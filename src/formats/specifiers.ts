/** A format specifier as Xcode writes it into a key. `%%` is none. */
export const KEY_SPECIFIER = /%(?:\d+\$)?[-+#0]*\d*(?:\.\d+)?(?:hh|ll|[hlqLztj])?[@dDiuUoOxXfFeEgGaAcCsSp]/
