import type { LoadedApi } from '../judge/api.js'
import { type Acceptance, type Finding, Judgement, withAcceptance } from '../judge/finding.js'
import { createRouter, type Route } from '../judge/router.js'
import { collectExchangeSecrets, Secrets } from '../judge/secrets.js'
import { SpecFixes } from '../judge/spec-fixes.js'
import type { ServiceReport } from '../report.js'
import { decompress } from './decompress.js'
import { judgeCall } from './judge-call.js'
import { judgeRecordedWebhook, type RecordedWebhook } from './judge-webhook.js'
import type { RelayedExchange } from './proxy/relay.js'
import type { RecordedReply, RecordedRequest, Recording } from './recording.js'
import { TrafficStats } from './stats.js'
import { createPathMasker } from './unknown-path.js'

/** What judging one exchange found. It holds no secret, so it can be printed. */
export interface Observation {
  /** The operation, the event, or the path that the spec lacks. */
  name: string
  notJudged?: string | undefined
  newFindings: Finding[]
  newMistakes: Finding[]
}

// Findings do not quote secrets, and redacting the known ones is only a second guard. So their number can be capped.
const MAX_SECRETS = 3000

/** Judges one service's share of other programs' traffic, an exchange at a time. */
export class TrafficJudge {
  readonly api: LoadedApi
  readonly secrets = new Secrets()
  readonly specFixes = new SpecFixes([], this.secrets)
  readonly stats: TrafficStats
  readonly #isAccepted: Acceptance | undefined
  readonly #origins: string[]
  readonly #routers: ReturnType<typeof createRouter>[]
  readonly #maskPath: ReturnType<typeof createPathMasker>

  /** Each of `baseUrls` stands for the spec's server URL. */
  constructor(api: LoadedApi, baseUrls: readonly string[], isAccepted?: Acceptance) {
    this.#isAccepted = isAccepted
    this.api = api
    this.stats = new TrafficStats(api)
    this.#origins = baseUrls.map((baseUrl) => new URL(baseUrl).origin)
    this.#routers = baseUrls.map((baseUrl) => createRouter(api.service.contract, baseUrl))
    this.#maskPath = createPathMasker(api, baseUrls)
  }

  isOnHost(url: URL): boolean {
    return this.#origins.includes(url.origin)
  }

  isSignedByVendor({ headers }: Pick<RecordedRequest, 'headers'>): boolean {
    const header = this.api.service.contract.webhookDelivery?.signatureHeader
    return header !== undefined && Object.hasOwn(headers, header.toLowerCase())
  }

  async observeCall({ request, reply }: Recording): Promise<Observation> {
    this.stats.exchanges++
    const { method, url } = request
    const route = this.#route(method, url)
    const name =
      route?.operation.id ?? `${/^[A-Z]{3,9}$/.test(method) ? method : '*'} ${this.#maskPath(new URL(url).pathname)}`
    if (!reply) return this.#skip(name, 'no reply came')
    if (reply.status === 304) return this.#skip(name, 'answered from a cache')
    if (!route && isOutsideApi(request)) return this.#skip(name, 'no call of the API')
    if (!route) return this.#observeUnknownPath(name, reply.status)

    const { exchange, judgements, mistakes, missingBody } = await judgeCall(this.api, route, request, reply)
    this.stats.countSeen(name, exchange.succeeded && !missingBody, exchange.json)
    if (judgements.some(({ findings }) => findings.length > 0) && this.secrets.size < MAX_SECRETS)
      collectExchangeSecrets(this.secrets, this.api, exchange)
    const notJudged = missingBody && `body ${missingBody}`
    return this.#record(name, judgements, mistakes, notJudged)
  }

  async observeWebhook({ headers, body }: RecordedRequest, verify?: RecordedWebhook['verify']): Promise<Observation> {
    this.stats.exchanges++
    const scheme = this.api.service.contract.webhookDelivery
    if (!scheme || !(body instanceof Uint8Array))
      return this.#skip('webhook', `body ${typeof body === 'string' ? body : 'not captured'}`)
    const { type, payload, judgement, isVerified } = await judgeRecordedWebhook(this.api, scheme, {
      headers,
      body,
      verify,
    })
    if (type) this.stats.countSeen(type, true, payload)
    if (isVerified) this.stats.verifiedSignatures++
    return this.#record(type ?? 'an unknown event', [judgement], [])
  }

  /** Judges an exchange that the proxy forwarded. With secrets, a webhook's signature is verified too. */
  async observeRelayed(
    { request, reply, isWebhook, startedAt }: RelayedExchange,
    secrets: readonly string[] = [],
  ): Promise<Observation> {
    if (!isWebhook)
      return await this.observeCall({ request: decompressed(request), reply: reply && decompressed(reply) })
    if (request.method !== 'POST') return { name: 'webhook', notJudged: 'not a POST', newFindings: [], newMistakes: [] }
    const verify = secrets.length > 0 ? { secrets, receivedAt: startedAt } : undefined
    return await this.observeWebhook(decompressed(request), verify)
  }

  report(target: string, strict: boolean, problems: readonly string[] = []): ServiceReport {
    return this.secrets.redact(this.stats.toReport(target, strict, problems))
  }

  #route(method: string, url: string): Route | undefined {
    return this.#routers.reduce<Route | undefined>((found, route) => found ?? route(method, url), undefined)
  }

  #observeUnknownPath(name: string, status: number): Observation {
    const judgement = new Judgement(name, status)
    judgement.add({
      check: 'undocumented_path',
      severity: 'drift',
      expected: 'an operation of the spec',
      received: name,
    })
    // If the host does not know the path either, it agrees with the spec, and the mistake is the app's.
    return status === 404 || status === 405
      ? this.#record(name, [], judgement.findings)
      : this.#record(name, [judgement], [])
  }

  #skip(name: string, reason: string): Observation {
    return this.#record(name, [], [], reason)
  }

  #record(name: string, judgements: Judgement[], mistakes: Finding[], notJudged?: string): Observation {
    const findings = withAcceptance(
      judgements.flatMap((judgement) => judgement.conclude()),
      this.api.name,
      this.#isAccepted,
    )
    if (notJudged) this.stats.countNotJudged(notJudged)
    if (!notJudged || findings.length > 0) this.stats.judged++
    for (const fix of judgements.flatMap(({ specFixes }) => specFixes)) this.specFixes.add(fix)
    const [newFindings, newMistakes] = [this.stats.findings.add(findings), this.stats.mistakes.add(mistakes)]
    const observed = { name, notJudged, newFindings, newMistakes }
    return newFindings.length + newMistakes.length > 0 ? this.secrets.redact(observed) : observed
  }
}

function decompressed<Message extends Pick<RecordedReply, 'headers' | 'body'>>(message: Message): Message {
  return { ...message, body: decompress(message.body, message.headers['content-encoding']) }
}

/** Whether it is a request that a browser makes by itself, or one for a sandbox's pages and controls. */
function isOutsideApi({ method, url }: RecordedRequest): boolean {
  return method === 'OPTIONS' || method === 'HEAD' || /^\/(favicon\.ico$|__)/.test(new URL(url).pathname)
}
