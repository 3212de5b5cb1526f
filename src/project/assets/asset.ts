export type AssetKind = 'image' | 'symbol' | 'color' | 'data' | 'icon' | 'file'

/** A set in an asset catalog, or a loose image `file`. */
export interface Asset {
  /** As code names it: with its namespaces, and for a file without its scale and its extension. */
  name: string
  kind: AssetKind
  /** The set's folder, or the file. */
  path: string
  /** The name of the first bundle that holds it, or '' where no project or package says. */
  bundle: string
}
