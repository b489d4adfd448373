import { type Command, InvalidArgumentError } from 'commander'
import {
  ALLOWABLE,
  type ConformOptions,
  DEFAULT_TIMEOUT_MS,
  printNotice,
  TARGETS,
} from '../../conformance/runner/options.js'
import type { ServiceName } from '../../contract/names.js'
import { UsageError } from '../../errors.js'
import { loadService } from '../../services/registry.js'
import { oneOf } from '../../util/spelling.js'
import { addReportFlags, collect, parseEffects, type ReportFiles, servicesArgument, toServices } from '../arguments.js'
import { readDotenv } from '../dotenv.js'
import { onInterrupt } from '../interrupt.js'
import { createProgress } from '../terminal.js'

interface Flags
  extends ReportFiles, Pick<ConformOptions, 'target' | 'baseUrl' | 'allow' | 'strict' | 'dredd' | 'rate'> {
  id?: Record<string, string>
  har?: string[]
  dotenv?: string
  timeout?: number
  dryRun?: boolean
}

const HELP = `
With --target live or --base-url, the command sends only reads, unless you pass --allow.
Exit code: 0 conforms, 1 does not conform, 2 could not check.

Examples:
  api-quartet conform
  api-quartet conform mintbot --target live --dotenv .env --html report.html
  api-quartet conform btelo --target live --baseline baseline.json --markdown summary.md
  api-quartet conform --har recording.har --learn learned.yaml`

export function addConform(program: Command): void {
  const command = program
    .command('conform')
    .description('check that hosts behave as their contracts say')
    .addArgument(servicesArgument())
    .option('--target <target>', `what to check: ${TARGETS.join(', ')}; sandbox by default`, (word) =>
      oneOf('target', TARGETS, word),
    )
    .option('--base-url <url>', "check this URL instead of the vendor's; name one service with it")
    .option('--har <file>', 'check the traffic recorded in this HAR file, and send nothing; can be repeated', collect)
    .option(
      '--allow <effects>',
      `besides reads, send calls with these effects, joined by commas: ${ALLOWABLE.join(', ')}`,
      parseEffects,
    )
    .option('--dotenv <file>', 'read credentials from this file')
    .option(
      '--id <name=value>',
      'an id that the command cannot find by itself, such as user_id=…; can be repeated',
      parseId,
    )
    .option(
      '--timeout <seconds>',
      `how long to wait for one reply; ${DEFAULT_TIMEOUT_MS / 1000} by default`,
      parseSeconds,
    )
    .option('--rate <requests>', "the most requests to send in a minute, in place of the vendor's limit", parseRate)
    .option('--no-dredd', "do not send the spec's examples with Dredd")
    .option('--dry-run', 'print the plan, and send nothing; --json writes the plan too')
  addReportFlags(command).addHelpText('after', HELP).action(conform)
}

async function conform(words: string[], flags: Flags): Promise<void> {
  const services = toServices(words)
  const { target, baseUrl, allow, strict, dredd, id: ids, timeout, dotenv, har, rate, baseline, updateBaseline } = flags
  if (har && (dotenv !== undefined || flags.dryRun))
    throw new UsageError('--har sends nothing and needs no credentials, so it takes neither --dotenv nor --dry-run.')
  if (dotenv !== undefined && target !== 'live' && baseUrl === undefined) {
    throw new UsageError(
      '--dotenv is for --target live or --base-url. The sandboxes and mocks bring their own credentials.',
    )
  }
  const env = { ...process.env, ...(dotenv !== undefined && (await readDotenv(dotenv, await variablesOf(services)))) }
  const options: ConformOptions = {
    services,
    target,
    baseUrl,
    har,
    overlays: flags.overlay,
    allow,
    strict,
    dredd,
    ids,
    rate,
    baseline,
    updateBaseline,
    env,
    timeoutMs: timeout && timeout * 1000,
  }

  // Loaded here, so that the other commands start without them.
  const [{ planAll, runAll }, { outputPlan, outputReport, prepareFiles }] = await Promise.all([
    import('../../conformance/runner/run.js'),
    import('../report-files.js'),
  ])
  if (flags.dryRun) {
    await prepareFiles({ json: flags.json }, [dotenv, baseline])
    return await outputPlan(flags, await planAll(options))
  }

  await prepareFiles(flags, [dotenv, ...(har ?? [])])
  const progress = createProgress()
  const signal = onInterrupt()
  if (!har)
    signal.addEventListener('abort', () => console.error('\nCleaning up. Another Ctrl-C leaves without doing so.'))
  const onNotice: typeof printNotice = (notice) => {
    progress.clear()
    printNotice(notice)
  }
  const outcome = await runAll({ ...options, signal, onNotice, onProgress: progress.update }).finally(() =>
    progress.clear(),
  )

  await outputReport(flags, outcome)
}

async function variablesOf(names: readonly ServiceName[]): Promise<string[]> {
  const modules = await Promise.all(names.map((name) => loadService[name]()))
  return modules.flatMap(({ service }) => Object.values(service.credentials).map(({ variable }) => variable))
}

function parseId(text: string, earlier: Flags['id'] = {}): Flags['id'] {
  const [, name, value] = /^([\w.]+)=(.+)$/s.exec(text) ?? []
  if (!name || !value) throw new InvalidArgumentError('Write it as name=value.')
  return { ...earlier, [name]: value }
}

function parseRate(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.')
  return Number(text)
}

function parseSeconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a number of seconds above 0.')
  return Number(text)
}
