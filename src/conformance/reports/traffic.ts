import type { Report, ServiceReport } from '../report.js'

const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`

/** What a service's traffic covered, a line for each aspect. Empty for a run of our own requests. */
export function describeTraffic({ operations, traffic }: ServiceReport): string[] {
  if (!traffic) return []
  const { exchanges, events, verifiedSignatures, inferred, notJudged } = traffic
  const list = (what: string, all: { name: string; seen?: number | undefined }[]): string => {
    const names = all.flatMap(({ name, seen }) => (seen ? `${name} (${seen})` : []))
    return `${names.length} of ${all.length} ${what} seen${names.length > 0 ? `: ${names.join(', ')}` : ''}`
  }
  const reasons = Object.entries(notJudged).map(([reason, count]) => `${reason} (${count})`)
  return [
    `${counted(exchanges, 'exchange')}${reasons.length > 0 ? `; not judged whole: ${reasons.join(', ')}` : ''}`,
    list(
      'operations',
      operations.map(({ operationId, seen }) => ({ name: operationId, seen })),
    ),
    ...(events.length > 0
      ? [
          list(
            'events',
            events.map(({ type, seen }) => ({ name: type, seen })),
          ),
        ]
      : []),
    ...(events.some(({ seen }) => seen) ? [`${counted(verifiedSignatures, 'signature')} verified with a secret`] : []),
    `${inferred.borneOut} of ${inferred.specified} inferred shapes borne out, and ${inferred.seen - inferred.borneOut} contradicted`,
  ]
}

/** What became of the entries of the HAR files. Empty without any. */
export function describeHar({ har, services }: Report): string[] {
  if (!har) return []
  const lines = [`${counted(har.entries, 'entry', 'entries')} read, of which ${har.ignored} ignored as other traffic.`]
  if (har.absent.length > 0) lines.push(`There is no traffic of ${har.absent.join(', ')}.`)
  if (services.length === 0)
    lines.push("If the app did not call the vendor's own host, name the service and give --base-url.")
  return lines
}
