/** A module of an Xcode project or a Swift package, and the bundle that holds its resources. */
export interface Target {
  name: string
  /** An `app` runs by itself with its own main bundle, as extensions do too. A `library` is linked statically. */
  kind: 'app' | 'tool' | 'framework' | 'library' | 'package' | 'tests'
  /** The project or the manifest. */
  declaredIn: string
  /** Files, and folders with all that they hold. */
  members: readonly string[]
  exceptions: readonly string[]
  dependencies: readonly string[]
  /** The names under which others depend on it. */
  products: readonly string[]
}
