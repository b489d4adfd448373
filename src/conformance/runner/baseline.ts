import { existsSync } from 'node:fs'
import { mkdir, rename, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { UsageError } from '../../errors.js'
import { decodeTextFile, readUserFile } from '../../node/user-file.js'
import { isRecord } from '../../util/json.js'
import type { Acceptance, Finding } from '../judge/finding.js'
import type { Cause, Report, ServiceReport } from '../report.js'

const VERSION = 1

/** An accepted cause. Any other field that the user has added is kept too. */
interface Entry extends Pick<Cause, 'id' | 'severity' | 'operations'> {
  service: string
  reason?: unknown
}

interface Stored {
  version: number
  causes: Entry[]
}

export interface BaselineOptions {
  /** A JSON file of accepted causes. Only the causes that it lacks fail the run, under `strict` too. */
  baseline?: string | undefined
  /** Accepts all that the run finds, and writes it to the `baseline` file. */
  updateBaseline?: boolean | undefined
}

/** The causes that a user has accepted, so that only new ones fail a run. */
export class Baseline {
  readonly #file: string
  readonly #stored: Stored
  readonly #isUpdating: boolean

  private constructor(file: string, stored: Stored, isUpdating: boolean) {
    this.#file = file
    this.#stored = stored
    this.#isUpdating = isUpdating
  }

  /** Call it before the run, which may cost money. Undefined if the options name no baseline. */
  static async open({ baseline: file, updateBaseline = false }: BaselineOptions): Promise<Baseline | undefined> {
    if (file === undefined && updateBaseline)
      throw new UsageError('To update a baseline, name its file with --baseline.')
    if (file === undefined) return undefined
    if (typeof file !== 'string' || file === '') throw new UsageError('baseline must be the path of a file.')
    const exists = existsSync(file)
    const text = exists ? decodeTextFile(await readUserFile(file), file) : ''
    if (text.trim() !== '') return new Baseline(file, parse(text, file), updateBaseline)
    if (updateBaseline) return new Baseline(file, { version: VERSION, causes: [] }, true)
    throw new UsageError(
      `The baseline ${file} ${exists ? 'is empty' : 'does not exist'}. Write it with --update-baseline.`,
    )
  }

  /** A known cause is new again in another operation, or when it turns from drift into a failure. */
  readonly accepts: Acceptance = (service, finding) =>
    this.#isUpdating || this.#stored.causes.some((entry) => entry.service === service && covers(entry, finding))

  /** Adds to the report the entries that no longer occur, and writes the file if it is being updated. */
  async conclude(report: Report): Promise<Report> {
    const services = report.services.map((each) => ({ ...each, noLongerOccurring: this.#goneFrom(each) }))
    if (this.#isUpdating) await this.#write(services.reduce(updated, this.#stored.causes))
    return { ...report, services }
  }

  /** A run that was cut short, or that did not get to an operation, says nothing of what is known about it. */
  #goneFrom({
    service,
    problems,
    causes = [],
    checks,
    traffic,
    operations,
  }: ServiceReport): Pick<Cause, 'id' | 'operations'>[] {
    const finished = checks.filter(({ outcome }) => outcome === 'passed' || outcome === 'failed')
    const looked = new Set(finished.flatMap(({ name, operations }) => (traffic ? name : operations)))
    // A path that the spec lacks is looked for in all traffic.
    const named = new Set([
      ...operations.map(({ operationId }) => operationId),
      ...(traffic?.events ?? []).map(({ type }) => type),
    ])
    const wasLookedAt = (name: string): boolean => looked.has(name) || (!!traffic && !named.has(name))
    return this.#stored.causes
      .filter((entry) => entry.service === service && problems.length === 0)
      .flatMap(({ id, operations: known }) => {
        const found = causes.find((cause) => cause.id === id)?.operations ?? []
        const gone = known.filter((each) => wasLookedAt(each) && !found.includes(each))
        return gone.length > 0 ? { id, operations: gone } : []
      })
  }

  async #write(entries: Entry[]): Promise<void> {
    const keyOf = ({ service, id }: Entry): string => `${service} ${id}`
    // Not by locale, so that every machine writes the same file.
    const causes = entries.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)))
    // The file holds reasons that people wrote, so a write that fails halfway must not touch it.
    const draft = `${this.#file}.${process.pid}.tmp`
    try {
      await mkdir(dirname(this.#file), { recursive: true })
      await writeFile(draft, `${JSON.stringify({ ...this.#stored, causes }, null, 2)}\n`)
      await rename(draft, this.#file)
    } catch (error) {
      throw new UsageError(`Cannot write ${this.#file} (${(error as NodeJS.ErrnoException).code}).`)
    }
  }
}

function covers({ id, severity, operations }: Entry, finding: Finding): boolean {
  const isNoWorse = severity === 'failure' || finding.severity === 'drift'
  return id === finding.cause && operations.includes(finding.operationId) && isNoWorse
}

function updated(entries: Entry[], { service, causes = [], noLongerOccurring = [] }: ServiceReport): Entry[] {
  const known = entries.filter((entry) => entry.service === service)
  const ids = new Set([...known, ...causes].map(({ id }) => id))
  const merged = [...ids].flatMap((id): Entry[] => {
    const withId = <Item extends { id: string }>(items: Item[]): Item[] => items.filter((each) => each.id === id)
    const [entry, found] = [withId(known), withId(causes)]
    const gone = [...withId(noLongerOccurring), ...found].flatMap(({ operations }) => operations)
    const unchecked = entry.flatMap(({ operations }) => operations).filter((each) => !gone.includes(each))
    const operations = [...new Set([...unchecked, ...(found[0]?.operations ?? [])])].sort()
    const isFailure = [...found, ...(unchecked.length > 0 ? entry : [])].some(({ severity }) => severity === 'failure')
    const current = { service, id, severity: isFailure ? 'failure' : 'drift', operations } as const
    return operations.length > 0 ? [{ ...current, reason: '', ...entry[0], ...current }] : []
  })
  return [...entries.filter((entry) => entry.service !== service), ...merged]
}

function parse(text: string, file: string): Stored {
  const refuse = (fault: string): never => {
    throw new UsageError(`The baseline ${file} ${fault}`)
  }
  let stored: unknown
  try {
    stored = JSON.parse(text)
  } catch (error) {
    // The parser's own message may quote the file, which could be one with secrets that was named by mistake.
    const position = /position (\d+)/.exec((error as Error).message)?.[1]
    refuse(`is not JSON${position ? `: see line ${text.slice(0, Number(position)).split('\n').length}` : ''}.`)
  }
  const { version, causes } = isRecord(stored) ? stored : ({} as Record<string, unknown>)
  if (typeof version === 'number' && version > VERSION) refuse(`has version ${version}, and needs a newer api-quartet.`)
  if (version !== VERSION || !Array.isArray(causes))
    return refuse(`needs "version": ${VERSION} and a list of "causes".`)
  const broken = causes.findIndex((entry) => !isEntry(entry))
  if (broken >= 0)
    refuse(
      `has a broken entry, number ${broken + 1}. Each needs a "service", an "id", a "severity" and a list of "operations".`,
    )
  return stored as Stored
}

function isEntry(entry: unknown): boolean {
  if (!isRecord(entry) || !Array.isArray(entry.operations)) return false
  const texts = [entry.service, entry.id, ...(entry.operations as unknown[])]
  return texts.every((each) => typeof each === 'string') && (entry.severity === 'failure' || entry.severity === 'drift')
}
