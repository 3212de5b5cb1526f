import { tagsMatching } from './reader.js'

/** A screen of a storyboard that has a class of the app's own. */
export interface Scene {
  className: string
  /** The name by which code opens it. */
  identifier: string | undefined
  /** The storyboard starts with it, or has a segue to it. */
  isLinked: boolean
}

const LINKED_ID = /(?<=initialViewController="|<segue destination=")[^"]+/g

export function scenesIn(text: string): Scene[] {
  const linked = new Set(text.match(LINKED_ID))
  return tagsMatching(text, /sceneMemberID="viewController"/g).flatMap((tag) => {
    const className = tag.attribute('customClass')?.value
    const identifier = tag.attribute('storyboardIdentifier')?.value
    const isLinked = linked.has(tag.attribute('id')?.value ?? '')
    return className === undefined ? [] : { className, identifier, isLinked }
  })
}
