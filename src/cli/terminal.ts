import { styleText } from 'node:util'
import { type Paint, renderEarlyCauses } from '../conformance/reports/terminal.js'
import type { RunOptions } from '../conformance/suite/target.js'

/** Colours text if standard output is a terminal. */
export const paint: Paint = (style, text) =>
  process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text

/** Shows progress in one redrawn line on a terminal, and elsewhere in a plain line as each service starts. */
export function createProgress(): { update: RunOptions['onProgress']; clear(): void } {
  const { stderr } = process
  const counts = new Map<string, string>()
  const rewrite = (text: string): void =>
    void (stderr.isTTY && stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`))
  return {
    update({ service, done, total, causes }) {
      if (causes) {
        rewrite('')
        console.error(renderEarlyCauses(service, causes, paint))
      }
      if (!stderr.isTTY && !counts.has(service)) stderr.write(`Checking ${service}: ${total} checks\n`)
      counts.set(service, `${service} ${done}/${total}`)
      rewrite([...counts.values()].join('  '))
    },
    clear: () => rewrite(''),
  }
}
