import type { RunOptions } from '../conformance/suite/target.js'

export interface Progress {
  update: NonNullable<RunOptions['onProgress']>
  clear(): void
}

/** One line that rewrites itself on a terminal. Elsewhere, a plain line as each service starts. */
export function createProgress(): Progress {
  const { stderr } = process
  const shares = new Map<string, string>()
  const rewrite = (text: string): void =>
    void (stderr.isTTY && stderr.write(`\r\x1b[K${text.slice(0, (stderr.columns || 80) - 1)}`))
  return {
    update({ service, done, total }) {
      if (!stderr.isTTY && !shares.has(service)) stderr.write(`Checking ${service}: ${total} checks\n`)
      shares.set(service, `${service} ${done}/${total}`)
      rewrite([...shares.values()].join('  '))
    },
    clear: () => rewrite(''),
  }
}
