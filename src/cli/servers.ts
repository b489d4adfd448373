import { once } from 'node:events'
import { type ServiceName, SERVICES } from '../contract/names.js'
import { onInterrupt } from './interrupt.js'
import { paint } from './paint.js'

export interface Server {
  baseUrl: string
  /** Client options that the server accepts. */
  credentials: Readonly<Record<string, string>>
  /** Further things to print, by label. */
  details?: Readonly<Record<string, string | undefined>>
  close(): Promise<void>
}

/** Each service has its own default port. A chosen port is the first of a run, and 0 leaves every one to the system. */
export function portsFor(services: readonly ServiceName[], chosen: number | undefined, firstDefault: number): number[] {
  return services.map((service, index) =>
    chosen === undefined ? firstDefault + SERVICES.indexOf(service) : chosen && chosen + index,
  )
}

/** Starts all the servers or none, says how to reach them, and keeps them until Ctrl-C. */
export async function serveUntilInterrupted(
  services: readonly ServiceName[],
  start: (service: ServiceName, index: number) => Promise<Server>,
  note?: string,
): Promise<void> {
  const interrupt = onInterrupt()
  const starts = services.map(start)
  const started = await Promise.allSettled(starts)
  try {
    if (interrupt.aborted) return
    const servers = await Promise.all(starts)
    const blocks = await Promise.all(servers.map((server, index) => describe(services[index] as ServiceName, server)))
    console.log(`${blocks.concat(note ?? []).join('\n\n')}\n\nReady. Ctrl-C stops.`)
    // A signal listener alone does not keep the process alive, but the servers do.
    if (!interrupt.aborted) await once(interrupt, 'abort')
  } finally {
    const closing = started.flatMap((each) => (each.status === 'fulfilled' ? each.value.close() : []))
    // One that fails to close must not cut short the others, which may be saving.
    await Promise.allSettled(closing)
    await Promise.all(closing)
  }
}

async function describe(name: ServiceName, server: Server): Promise<string> {
  const { firstCurl } = await import('./first-curl.js')
  const details = Object.entries(server.details ?? {}).flatMap(([label, value]) =>
    value ? `  ${paint('dim', `${label}=`)}${value}` : [],
  )
  return [`${paint('bold', name)}  ${server.baseUrl}`, ...details, `  ${await firstCurl(name, server)}`].join('\n')
}
