/** The part of Redocly's visitor API that the house rules use. Its CLI package ships no types. */
export interface Location {
  pointer: string
  source: { absoluteRef: string }
  child(path: (string | number)[]): Location
}

export interface Context {
  key: string | number
  location: Location
  report: (problem: { message: string; location?: Location }) => void
  /** `from` is the file that holds the node, if it is not the one being visited. */
  resolve: <Node>(
    node: Node | { $ref: string },
    from?: string,
  ) => { node: Node | undefined; location: Location | undefined }
}

export type Rule = () => object

/** Runs `check` on the operations under `paths`, and not on webhooks or callbacks. */
export function onApiOperations<Operation>(check: (operation: Operation, context: Context) => void): object {
  return { Paths: { PathItem: { Operation: check } } }
}
