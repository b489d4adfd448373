import type { Command } from 'commander'
import { createServiceClient } from '../../client/create-client.js'
import { type CallOptions, checkBaseUrl, type Fetch } from '../../client/options.js'
import type { PagePromise } from '../../client/results.js'
import type { Service } from '../../client/service.js'
import { type Drift, WRONG_GUESS } from '../../contract/drift.js'
import { describeMismatch } from '../../contract/mismatch.js'
import { baseUrlVariable, type ServiceName, SERVICES } from '../../contract/names.js'
import type { Operation } from '../../contract/operation.js'
import { parseScalar } from '../../contract/parameters.js'
import { ApiError, ApiQuartetError, UsageError } from '../../errors.js'
import { proxiedFetch } from '../../node/outbound.js'
import { readOverlays } from '../../overlay/read.js'
import { loadService } from '../../services/registry.js'
import { toContract } from '../../spec/contract.js'
import { indexSpec, loadSpec, type Spec } from '../../spec/load.js'
import { withPartsMoved } from '../../spec/moved.js'
import { mapValues, parseJson, valueAt } from '../../util/json.js'
import { oneOf } from '../../util/spelling.js'
import type { AllowedEffect } from '../arguments.js'
import { readDotenv } from '../dotenv.js'
import { createOperationCommand, formatOperations, type OperationFlags } from './operation-command.js'
import { printJson, printResult } from './print-result.js'
import { readBodyFlags } from './read-body.js'

export interface CallFlags {
  baseUrl?: string
  dotenv?: string
  allow?: readonly AllowedEffect[]
  overlay?: string[]
  help?: boolean
}

type Method = (params: object, options: CallOptions & { auth?: string | undefined }) => PagePromise<unknown, unknown>

const SANDBOX_TIMEOUT_MS = 5000

export async function runCall([word = '', id, ...rest]: string[], flags: CallFlags, parent: Command): Promise<void> {
  const name = oneOf('service', SERVICES, word)
  const { spec, service } = await load(name, flags.overlay)
  if (id === undefined) return console.log(formatOperations(spec))
  const source = spec.operations.get(oneOf(`${name} operation`, [...spec.operations.keys()], id))
  const operation = service.contract.operations[id]
  if (!source || !operation) throw new Error(`The spec lacks ${id}. Run npm run generate.`)

  const { command, parameterTexts } = createOperationCommand(service, spec, operation, source)
  for (const option of parent.options.filter(({ long }) => long !== '--help')) command.addOption(option)
  if (flags.help) command.help()
  const operationFlags = command.parse(rest, { from: 'user' }).opts<OperationFlags>()
  const { params, headers } = toParamsAndHeaders(operation, parameterTexts())
  const body = await readBodyFlags(operation, operationFlags)

  const { baseUrl, fetch, credentials } = await readConnection(service, flags)
  const { effect } = operation
  if (effect !== 'read' && !flags.allow?.includes(effect) && !(await isSandbox(spec, baseUrl, fetch)))
    throw new UsageError(
      `${id} has the effect "${effect}", and ${baseUrl} is not a sandbox. To send it, add --allow ${effect}.`,
    )

  const client = createServiceClient<Record<string, Method>, object>(service, {
    ...credentials,
    baseUrl,
    fetch,
    onDrift,
  })
  const options = { headers, idempotencyKey: operationFlags.idempotencyKey, auth: operationFlags.auth }
  try {
    const call = (client[id] as Method)(body === undefined ? params : { ...params, body }, options)
    if (!operationFlags.all) return await printResult(await call.withResponse())
    const items = []
    for await (const item of call) items.push(item)
    printJson(items)
  } catch (error) {
    if (!(error instanceof ApiQuartetError) || error instanceof UsageError) throw error
    reportFailure(error)
  }
}

async function load(name: ServiceName, overlays: string[] | undefined): Promise<{ spec: Spec; service: Service }> {
  const [{ service }, { [name]: repaired }] = await Promise.all([loadService[name](), readOverlays([name], overlays)])
  if (!repaired) return { spec: loadSpec(name), service }
  const { compileAtRunTime } = await import('../../overlay/validators.js')
  const document = withPartsMoved(repaired)
  const { responses } = compileAtRunTime(document)
  return { spec: indexSpec(document), service: { ...service, contract: toContract(name, document), responses } }
}

function toParamsAndHeaders(
  { parameters }: Operation,
  texts: Map<string, string>,
): { params: Record<string, unknown>; headers: Record<string, string> } {
  const [params, headers]: [Record<string, unknown>, Record<string, string>] = [{}, {}]
  for (const { name, in: place, type } of parameters) {
    const text = texts.get(name)
    if (text === undefined) continue
    const value = parseScalar(text, type)
    if (type && value === text)
      throw new UsageError(`--${name} takes ${type === 'boolean' ? 'true or false' : 'a number'}.`)
    if (place === 'header') headers[name] = text
    else params[name] = value
  }
  return { params, headers }
}

async function readConnection(
  { contract, credentials }: Service,
  { baseUrl, dotenv }: CallFlags,
): Promise<{ baseUrl: string; fetch: Fetch; credentials: Record<string, string> }> {
  const urlVariable = baseUrlVariable(contract.service)
  const wanted = [...Object.values(credentials).map(({ variable }) => variable), urlVariable]
  const env = { ...process.env, ...(dotenv !== undefined && (await readDotenv(dotenv, wanted))) }
  return {
    baseUrl: checkBaseUrl(baseUrl ?? (env[urlVariable]?.trim() || contract.serverUrl)),
    fetch: (await proxiedFetch(env)) ?? fetch,
    credentials: mapValues(credentials, ({ variable }) => env[variable] ?? ''),
  }
}

/** Asks the host, since a loopback address could also be a tunnel or a proxy to the vendor. */
async function isSandbox({ document }: Spec, baseUrl: string, send: Fetch): Promise<boolean> {
  const { origin } = new URL(baseUrl)
  if (document.servers.some(({ url }) => new URL(url).origin === origin)) return false
  const text = await send(`${origin}/__sandbox/`, {
    redirect: 'manual',
    signal: AbortSignal.timeout(SANDBOX_TIMEOUT_MS),
  })
    .then((response) => response.text())
    .catch(() => {
      throw new UsageError(`${origin} gave no answer. Nothing was sent.`)
    })
  const controls = valueAt(parseJson(text), '/controls')
  return Array.isArray(controls) && controls.includes('advanceClock')
}

function onDrift({ mismatches }: Drift): void {
  for (const mismatch of mismatches) console.error(`drift: ${describeMismatch(mismatch)}`)
  if (mismatches.some(({ isWrongGuess }) => isWrongGuess)) console.error(WRONG_GUESS)
}

function reportFailure(error: ApiQuartetError): void {
  const isRefusal = error instanceof ApiError && error.status < 500
  console.error(`error: ${error.message}`)
  if (!isRefusal && error.idempotencyKey)
    console.error(`To repeat it safely, add --idempotency-key ${error.idempotencyKey}`)
  if (error instanceof ApiError) printJson(error.body ?? null)
  process.exitCode = error instanceof ApiError ? 1 : 2
}
