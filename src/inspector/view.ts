import type { Activity, Overview } from '../sandbox/core/inspector/types.js'
import type { List } from './list.js'

export interface ViewContext {
  overview: Overview
  /** Asks for the latest activity now. */
  refresh(): Promise<void>
}

/** A tab: a list on the left, and the chosen item on the right. */
export interface View {
  name: string
  list: List
  /** Shown while nothing is chosen. */
  hint: string
  /** Updates the list, and returns the tab's badge. */
  update(activity: Activity): Node | undefined
  open(key: string): Detail
}

export interface Detail {
  element: Node
  /** Fetches and draws what has changed. It is called at once, and then with each new activity. */
  refresh?(): Promise<void>
}
