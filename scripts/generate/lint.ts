import { type Config, loadConfig, type NormalizedProblem } from '@redocly/openapi-core'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseSource, SpecError } from '../../src/overlay/source.js'
import { fromPointer } from '../../src/util/json.js'

let config: Promise<Config> | undefined

/** The rules of redocly.yaml. */
export function lintConfig(): Promise<Config> {
  return (config ??= loadConfig({ configPath: fileURLToPath(new URL('../../redocly.yaml', import.meta.url)) }))
}

/** Throws a `SpecError` that lists every problem, with the location that `locate` gives it. */
export function refuseProblems(problems: NormalizedProblem[], locate: (problem: NormalizedProblem) => string): void {
  const lines = problems.map((problem) => `${locate(problem)}: ${problem.message.trim()} (${problem.ruleId})`)
  if (lines.length > 0) throw new SpecError([...new Set(lines)].join('\n'))
}

export function pointerOf(problem: NormalizedProblem): string {
  return problem.location[0]?.pointer?.replace(/^#/, '') ?? ''
}

/** The `file:line` of a problem in a hand-written file. */
export function locateInSource(root: string, problem: NormalizedProblem): string {
  const file = problem.location[0]?.source.absoluteRef ?? ''
  const name = relative(root, file)
  return `${name}:${parseSource(name, readFileSync(file, 'utf8')).lineOf(fromPointer(pointerOf(problem)))}`
}
