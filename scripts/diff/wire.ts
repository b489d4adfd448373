import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { redocly } from '../redocly.js'

interface Report {
  changes: { verdicts: { impact: 'major' | 'minor' | 'patch'; message: string; location: { pointer: string } }[] }[]
}

// Without this ruleset, every change is rated as a patch.
const RULESET = ['--extends', 'diff-recommended']

/** The changes to requests and replies that `redocly diff` rates as breaking. */
export async function wireChanges(before: string, after: string): Promise<string[]> {
  const scratch = await mkdtemp(join(tmpdir(), 'api-quartet-'))
  try {
    await writeFile(join(scratch, 'before.json'), before)
    await writeFile(join(scratch, 'after.json'), after)
    const { ok, stdout, stderr } = await redocly(
      ['diff', 'before.json', 'after.json', ...RULESET, '--format', 'json', '--fail-on', 'none'],
      scratch,
    )
    if (!ok) throw new Error(`redocly diff failed:\n${stderr}`)
    const sentences = (JSON.parse(stdout) as Report).changes
      .flatMap(({ verdicts }) => verdicts)
      .filter(({ impact }) => impact === 'major')
      .map(({ message, location }) => `${message} (${location.pointer})`)
    return [...new Set(sentences)]
  } finally {
    await rm(scratch, { recursive: true })
  }
}
