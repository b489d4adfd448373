import type { LoadedApi } from '../judge/api.js'
import { Judgement, type Finding } from '../judge/finding.js'
import { createRouter, type Route } from '../judge/router.js'
import { collectExchangeSecrets, Secrets } from '../judge/secrets.js'
import { SpecFixes } from '../judge/spec-fixes.js'
import type { ServiceReport } from '../report.js'
import { judgeCall } from './judge-call.js'
import { judgeDelivery, type Delivery } from './judge-delivery.js'
import type { RecordedRequest, Recording } from './recording.js'
import { Tally } from './tally.js'
import { createPathWriter } from './unknown-path.js'

/** What one exchange added. All of it is fit to print. */
export interface Observed {
  /** The operation, the event, or the path that the spec lacks. */
  name: string
  notJudged?: string | undefined
  newFindings: Finding[]
  newMistakes: Finding[]
}

// No finding quotes a secret in the first place. These are only a second guard, so they need not all be kept.
const MOST_SECRETS = 3000

/** Judges one service's share of other programs' traffic, an exchange at a time. */
export class TrafficJudge {
  readonly api: LoadedApi
  readonly specFixes = new SpecFixes()
  readonly secrets = new Secrets()
  readonly tally: Tally
  readonly #origins: string[]
  readonly #routers: ReturnType<typeof createRouter>[]
  readonly #writePath: ReturnType<typeof createPathWriter>

  /** Each of `baseUrls` stands for the spec's server URL. */
  constructor(api: LoadedApi, baseUrls: readonly string[]) {
    this.api = api
    this.tally = new Tally(api)
    this.#origins = baseUrls.map((baseUrl) => new URL(baseUrl).origin)
    this.#routers = baseUrls.map((baseUrl) => createRouter(api.service.contract, baseUrl))
    this.#writePath = createPathWriter(api, baseUrls)
  }

  isOnHost(url: URL): boolean {
    return this.#origins.includes(url.origin)
  }

  isSignedByVendor({ headers }: Pick<RecordedRequest, 'headers'>): boolean {
    const header = this.api.service.contract.webhookDelivery?.signatureHeader
    return header !== undefined && Object.hasOwn(headers, header.toLowerCase())
  }

  async observeCall({ request, reply }: Recording): Promise<Observed> {
    this.tally.exchanges++
    const { method, url } = request
    const route = this.#route(method, url)
    const name =
      route?.operation.id ?? `${/^[A-Z]{3,9}$/.test(method) ? method : '*'} ${this.#writePath(new URL(url).pathname)}`
    if (!reply) return this.#passOver(name, 'no reply came')
    if (reply.status === 304) return this.#passOver(name, 'answered from a cache')
    if (!route && isBesideTheApi(request)) return this.#passOver(name, 'no call of the API')
    if (!route) return this.#observeUnknownPath(name, reply.status)

    const { exchange, judgements, mistakes, missingBody } = await judgeCall(this.api, route, request, reply)
    this.tally.see(name, exchange.succeeded && !missingBody)
    if (judgements.some(({ findings }) => findings.length > 0) && this.secrets.size < MOST_SECRETS)
      collectExchangeSecrets(this.secrets, this.api, exchange)
    const notJudged = missingBody && `body ${missingBody}`
    return this.#record(name, judgements, mistakes, notJudged)
  }

  async observeWebhook({ headers, body }: RecordedRequest, verify?: Delivery['verify']): Promise<Observed> {
    this.tally.exchanges++
    const scheme = this.api.service.contract.webhookDelivery
    if (!scheme || !(body instanceof Uint8Array))
      return this.#passOver('webhook', `body ${typeof body === 'string' ? body : 'not captured'}`)
    const { type, judgement, isVerified } = await judgeDelivery(this.api, scheme, { headers, body, verify })
    if (type) this.tally.see(type, true)
    if (isVerified) this.tally.verifiedSignatures++
    return this.#record(type ?? 'an unknown event', [judgement], [])
  }

  report(target: string, strict: boolean, problems: readonly string[] = []): ServiceReport {
    return this.secrets.redact(this.tally.toReport(target, strict, problems))
  }

  #route(method: string, url: string): Route | undefined {
    return this.#routers.reduce<Route | undefined>((found, route) => found ?? route(method, url), undefined)
  }

  #observeUnknownPath(name: string, status: number): Observed {
    const judgement = new Judgement(name, status)
    judgement.add({
      check: 'undocumented_path',
      severity: 'drift',
      expected: 'an operation of the spec',
      received: name,
    })
    // A host that does not know the path either agrees with the spec.
    return status === 404 || status === 405
      ? this.#record(name, [], judgement.findings)
      : this.#record(name, [judgement], [])
  }

  #passOver(name: string, reason: string): Observed {
    return this.#record(name, [], [], reason)
  }

  #record(name: string, judgements: Judgement[], mistakes: Finding[], notJudged?: string): Observed {
    const findings = judgements.flatMap((judgement) => judgement.findings)
    if (notJudged) this.tally.passOver(notJudged)
    if (!notJudged || findings.length > 0) this.tally.judged++
    for (const fix of judgements.flatMap(({ specFixes: specFixes }) => specFixes)) this.specFixes.add(fix)
    const [newFindings, newMistakes] = [this.tally.findings.add(findings), this.tally.mistakes.add(mistakes)]
    const observed = { name, notJudged, newFindings, newMistakes }
    return newFindings.length + newMistakes.length > 0 ? this.secrets.redact(observed) : observed
  }
}

/** What a browser asks by itself, and the pages and controls of a sandbox. */
function isBesideTheApi({ method, url }: RecordedRequest): boolean {
  return method === 'OPTIONS' || method === 'HEAD' || /^\/(favicon\.ico$|__)/.test(new URL(url).pathname)
}
