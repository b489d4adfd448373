import { readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { fromPointer } from '../../src/contract/json.js'
import { redocly } from '../redocly.js'
import { SpecError } from './project.js'
import { parseSource } from './yaml-source.js'

export interface Problem {
  ruleId: string
  message: string
  location: { source: { ref: string }; pointer?: string }[]
}

/** Throws a `SpecError` that lists every problem, each placed by `locate`. */
export async function lint(root: string, file: string, locate: (problem: Problem) => string): Promise<void> {
  const { ok, stdout, stderr } = await redocly(['lint', file, '--format', 'json', '--max-problems', '500'], root)
  // A file that is not YAML at all yields no report, only a message with its line.
  if (!stdout.startsWith('{')) throw new SpecError(stderr)
  const { problems } = JSON.parse(stdout) as { problems: Problem[] }
  const lines = problems.map((problem) => `${locate(problem)}: ${problem.message.trim()} (${problem.ruleId})`)
  if (lines.length > 0 || !ok) throw new SpecError([...new Set(lines)].join('\n') || stderr)
}

export function pointerOf(problem: Problem): string {
  return problem.location[0]?.pointer?.replace(/^#/, '') ?? ''
}

/** Places a problem of a hand-written file as `file:line`. */
export function locateInSource(root: string, problem: Problem): string {
  const file = resolve(root, problem.location[0]?.source.ref ?? '')
  const name = relative(root, file)
  return `${name}:${parseSource(name, readFileSync(file, 'utf8')).lineOf(fromPointer(pointerOf(problem)))}`
}
