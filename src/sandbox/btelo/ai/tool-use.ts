import { isRecord } from '../../../util/json.js'
import { invalid } from '../errors.js'

// The rules of tool use that the three formats share.

export interface Tool {
  name: string
  schema: unknown
}

/** The ids of the calls that one turn makes, and of those that it answers. */
export interface ToolTurn {
  calls?: readonly unknown[] | undefined
  results?: readonly unknown[] | undefined
}

/** The tool that a request forces: the one named or, without a name, the first. */
export function forcedTool(tools: readonly Partial<Tool>[], name: unknown): Tool {
  const tool = tools.find((each) => each.name && (name === undefined || each.name === name))
  if (!tool?.name) throw invalid('tool_choice asks for a tool that is not among the tools.')
  return { name: tool.name, schema: tool.schema }
}

/** Refuses a part of the request that is not written in this route's format, and shows the right form. */
export function requireShape(isRight: boolean, place: string, shape: string): void {
  if (!isRight) throw invalid(`${place} is not in this route's format, which is ${shape}.`)
}

/** Finds the blocks in which Anthropic's format has its calls and results. */
export function hasToolBlocks(content: unknown): boolean {
  const isToolBlock = (part: unknown): boolean =>
    isRecord(part) && (part.type === 'tool_use' || part.type === 'tool_result')
  return Array.isArray(content) && content.some(isToolBlock)
}

/** Each result must answer an earlier call, and each call must have one result. */
export function requireAnsweredCalls(field: string, turns: readonly ToolTurn[]): void {
  const open = new Map<unknown, number>()
  for (const [position, { calls = [], results = [] }] of turns.entries()) {
    for (const id of results) {
      if (open.delete(id)) continue
      throw invalid(`The tool result in ${field}[${position}] answers no open call in this request: ${quote(id)}.`)
    }
    for (const id of calls) open.set(id, position)
  }
  for (const [id, position] of open)
    throw invalid(`The tool call in ${field}[${position}] has no result: ${quote(id)}.`)
}

function quote(id: unknown): string {
  return typeof id === 'string' ? `its id is ${JSON.stringify(id)}` : 'it has no id'
}
