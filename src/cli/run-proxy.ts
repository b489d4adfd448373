import { once } from 'node:events'
import { checkBaseUrl } from '../client/options.js'
import { toReport } from '../conformance/report.js'
import { renderFinding, renderMistake } from '../conformance/reports/terminal.js'
import { Baseline } from '../conformance/runner/baseline.js'
import { loadSuite } from '../conformance/services/index.js'
import { forkRelay } from '../conformance/traffic/proxy/relay-process.js'
import { type RelayedExchange, WEBHOOK_PATH } from '../conformance/traffic/proxy/relay.js'
import { type Observation, TrafficJudge } from '../conformance/traffic/traffic-judge.js'
import { baseUrlVariable, type ServiceName } from '../contract/names.js'
import { basePathOf } from '../contract/service.js'
import { UsageError } from '../errors.js'
import { checkReceiverUrl } from '../node/receiver-url.js'
import { readOverlays } from '../overlay/read.js'
import type { ReportFiles } from './arguments.js'
import { webhookSecretsOf, webhookSecretVariable } from './commands/webhook.js'
import { onInterrupt } from './interrupt.js'
import { outputReport, prepareFiles } from './report-files.js'
import { paint } from './terminal.js'

export interface ProxyFlags extends ReportFiles {
  port: number
  baseUrl?: string
  forwardTo?: string
  strict?: boolean
}

/** Relays and judges until Ctrl-C. `relayCommand` starts the process that relays. */
export async function runProxy(name: ServiceName, flags: ProxyFlags, relayCommand: readonly string[]): Promise<void> {
  const { port, forwardTo, strict = false } = flags
  const api = await loadSuite(name, (await readOverlays([name], flags.overlay))[name])
  const { serverUrl, webhookDelivery } = api.service.contract
  // <SERVICE>_BASE_URL is not read, because the user may have pointed it at this proxy.
  const baseUrl = checkBaseUrl(flags.baseUrl ?? serverUrl)
  if (forwardTo !== undefined && !webhookDelivery) throw new UsageError(`${name} sends no webhooks.`)
  const receiver = forwardTo === undefined ? undefined : checkReceiverUrl(forwardTo, '--forward-to')
  const secrets = webhookSecretsOf(name)
  await prepareFiles(flags, [])
  const baseline = await Baseline.open(flags)

  const judge = new TrafficJudge(api, [baseUrl], baseline?.accepts)
  const interrupt = onInterrupt()
  const problems = new Set<string>()
  let judged = Promise.resolve()
  const relay = await forkRelay(
    relayCommand,
    { port, upstream: new URL(baseUrl).origin, forwardTo },
    {
      onRelayed(relayed) {
        judged = judged
          .then(async () => console.log(describe(relayed, await judge.observeRelayed(relayed, secrets), strict)))
          .catch(() => {
            // The error is not printed, because its message could quote the traffic.
            judge.stats.countNotJudged('the judge failed on it')
            problems.add('the judge failed on some of the traffic')
          })
      },
      onDropped(count) {
        judge.stats.exchanges += count
        judge.stats.countNotJudged('the judge was too far behind', count)
        problems.add('the judge was too far behind, and missed some of the traffic')
      },
    },
  )

  const signatures =
    secrets.length > 0 ? 'Signatures are verified.' : `Set ${webhookSecretVariable(name)} to have signatures verified.`
  const banner = [
    `${paint('bold', name)}: passing calls on to ${baseUrl}. Give your app this base URL:`,
    `  ${baseUrlVariable(name)}=${relay.origin}${basePathOf(baseUrl)}`,
    ...(receiver
      ? [`Webhooks go on to ${receiver.origin}. ${signatures} Have them sent to:`, `  ${relay.origin}${WEBHOOK_PATH}`]
      : []),
    '\nReady. Ctrl-C stops, and reports.',
  ]
  console.log(banner.join('\n'))

  if (!interrupt.aborted) await Promise.race([once(interrupt, 'abort'), relay.exited])
  relay.stop()
  // A relay that dies takes with it the exchanges that it had not yet handed over.
  if ((await relay.exited) !== 0) problems.add("the proxy's relay ended by itself")
  await judged
  console.log()
  const report = toReport([judge.report(`proxy to ${baseUrl}`, strict, [...problems])], strict)
  await outputReport(flags, { report: (await baseline?.conclude(report)) ?? report, runs: [judge] })
}

function describe(
  relayed: RelayedExchange,
  { name, notJudged, newFindings, newMistakes }: Observation,
  strict: boolean,
): string {
  const { isWebhook, reply, unreachable, startedAt, durationMs } = relayed
  const answer = reply?.status ?? (unreachable ? `502, unreachable (${unreachable})` : 'connection broken')
  const time = paint('dim', new Date(startedAt).toTimeString().slice(0, 8))
  const note = notJudged && reply ? paint('dim', `  not judged: ${notJudged}`) : ''
  const details = [
    ...newFindings.flatMap((finding) => renderFinding(finding, strict, paint)),
    ...newMistakes.flatMap((mistake) => renderMistake(mistake, paint)),
  ]
  return [`${time} ${isWebhook ? '<-' : '->'} ${name} ${answer} ${durationMs} ms${note}`, ...details].join('\n  ')
}
