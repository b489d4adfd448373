import { spawnSync } from 'node:child_process'

/** `npm test` needs only Node and npm, so a test of a shell line is skipped without its tools. .ci/run installs them. */
export function lacks(...tools: string[]): boolean {
  return tools.some((tool) => spawnSync('sh', ['-c', `command -v ${tool}`]).status !== 0)
}
