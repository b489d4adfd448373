import { once } from 'node:events'
import { SERVICES, type ServiceName } from '../contract/names.js'
import { onInterrupt } from './interrupt.js'

export interface Server {
  /** Returns the server's part of the banner. */
  describe(): Promise<string>
  close(): Promise<void>
}

/**
 * Each service has its own default port. A chosen port goes to the first service, and the others count up from it.
 * With 0, the system picks them all.
 */
export function portsFor(services: readonly ServiceName[], chosen: number | undefined, firstDefault: number): number[] {
  return services.map((service, index) =>
    chosen === undefined ? firstDefault + SERVICES.indexOf(service) : chosen && chosen + index,
  )
}

/** Starts all the servers or none, prints the banner, and runs until Ctrl-C. */
export async function serveUntilInterrupted(
  services: readonly ServiceName[],
  start: (service: ServiceName, index: number) => Promise<Server>,
  note?: string,
  onReady?: () => void,
): Promise<void> {
  const interrupt = onInterrupt()
  const starts = services.map(start)
  const started = await Promise.allSettled(starts)
  try {
    if (interrupt.aborted) return
    const servers = await Promise.all(starts)
    const blocks = await Promise.all(servers.map((server) => server.describe()))
    console.log(`${blocks.concat(note ?? []).join('\n\n')}\n\nReady. Ctrl-C stops.`)
    onReady?.()
    // A signal listener alone does not keep the process alive, but the servers do.
    if (!interrupt.aborted) await once(interrupt, 'abort')
  } finally {
    const closing = started.flatMap((each) => (each.status === 'fulfilled' ? each.value.close() : []))
    // If one server fails to close, the others must still finish, as they may be saving.
    await Promise.allSettled(closing)
    await Promise.all(closing)
  }
}
