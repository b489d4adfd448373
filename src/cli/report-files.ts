import { access, constants, mkdir, readFile, stat, writeFile } from 'node:fs/promises'
import { dirname, format, parse, resolve } from 'node:path'
import { stringify } from 'yaml'
import { learnOverlay } from '../conformance/learn/overlay.js'
import { describeUnlearned } from '../conformance/learn/unlearned.js'
import { renderHtml } from '../conformance/reports/html.js'
import { renderJunit } from '../conformance/reports/junit.js'
import { renderMarkdown } from '../conformance/reports/markdown.js'
import { renderPlan } from '../conformance/reports/plan.js'
import { renderSummary } from '../conformance/reports/terminal.js'
import type { Outcome, ServicePlan } from '../conformance/runner/run.js'
import { UsageError } from '../errors.js'
import type { ReportFiles } from './arguments.js'
import { paint } from './terminal.js'

/** Checks that the report files can be written. It comes before the run, which may cost money. */
export async function prepareFiles(
  { json, junit, html, markdown, learn, learnFailures, baseline, updateBaseline, overlay = [] }: ReportFiles,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  if (learnFailures && learn === undefined) throw new UsageError('--learn-failures needs --learn FILE.')
  const files = [json, junit, html, markdown, learn, updateBaseline ? baseline : undefined].filter(
    (file) => file !== undefined,
  )
  // --learn never overwrites, so it may name a file that --overlay does.
  const overlays = overlay.filter((file) => learn === undefined || resolve(file) !== resolve(learn))
  const read = new Set(
    [...inputs, ...overlays, updateBaseline ? undefined : baseline].flatMap((file) =>
      file === undefined ? [] : resolve(file),
    ),
  )
  const paths = [...files.map((file) => resolve(file)), ...read]
  if (new Set(paths).size < paths.length) throw new UsageError('Two flags name the same file.')

  for (const file of files) {
    const existing = await stat(resolve(file)).catch(() => undefined)
    if (existing?.isDirectory()) throw new UsageError(`Cannot write "${file}": it is a folder.`)
    await mkdir(dirname(file), { recursive: true })
      .then(() => access(existing ? file : dirname(file), constants.W_OK))
      .catch((error: NodeJS.ErrnoException) => {
        throw new UsageError(`Cannot write ${file} (${error.code}).`)
      })
  }
}

/** Prints the summary, writes the files and sets the exit code. */
export async function outputReport(files: ReportFiles, outcome: Outcome): Promise<void> {
  process.stdout.write(renderSummary(outcome.report, paint))
  for (const note of await writeFiles(files, outcome)) console.log(note)
  if (files.updateBaseline) console.log(`Wrote ${files.baseline}. Give each new entry a reason, and commit the file.`)
  process.exitCode = outcome.report.exitCode
}

/** Prints the plan of a dry run, and writes it for `--json`. The other files need results, which a dry run lacks. */
export async function outputPlan(files: ReportFiles, services: ServicePlan[]): Promise<void> {
  process.stdout.write(renderPlan(services, paint))
  if (files.json) await writeFile(files.json, toJsonText({ dryRun: true, services }))
  for (const flag of ['junit', 'html', 'markdown', 'learn'] as const)
    if (files[flag]) console.error(`A dry run has no results, so --${flag} wrote no file.`)
  if (files.updateBaseline) console.error('A dry run has no results, so the baseline stays as it is.')
}

/** Writes the files, and gives a line to print for each overlay. */
async function writeFiles(files: ReportFiles, { report, runs }: Outcome): Promise<string[]> {
  const { json, junit, html, markdown, learn, learnFailures } = files
  if (json) await writeFile(json, toJsonText(report))
  if (junit) await writeFile(junit, renderJunit(report))
  if (html) await writeFile(html, await renderHtml(report))
  if (markdown) await writeFile(markdown, renderMarkdown(report))
  if (!learn) return []

  const notes: string[] = []
  for (const { api, specFixes, secrets } of runs) {
    const { overlay, causes } = learnOverlay(api, specFixes, secrets, learnFailures)
    if (overlay) {
      // An overlay extends one spec, so several services need a file each.
      const file = await writeOverlay(runs.length > 1 ? withSuffix(learn, `.${api.name}`) : learn, overlay)
      const after = api.repaired ? ', with your other overlays before it' : ''
      notes.push(
        `Wrote ${file}. Read it, and then give it to "api-quartet generate ${api.name}" with --overlay${after}.`,
      )
    } else {
      notes.push(`There was nothing to learn of ${api.name}, so no overlay was written.`)
    }
    const found = report.services.find(({ service }) => service === api.name)?.causes ?? []
    notes.push(...describeUnlearned(found, causes, !!learnFailures))
  }
  return notes.length > 0 ? notes : ['There was nothing to learn, so no overlay was written.']
}

// An existing overlay is never overwritten: if the spec already includes it, the new one lacks its corrections.
async function writeOverlay(wanted: string, overlay: object): Promise<string> {
  const text = wanted.endsWith('.json')
    ? toJsonText(overlay)
    : stringify(overlay, { singleQuote: true, lineWidth: 0, aliasDuplicateObjects: false })
  for (let number = 1; ; number++) {
    const file = number === 1 ? wanted : withSuffix(wanted, `_${number}`)
    const existing = await readFile(file, 'utf8').catch(() => '')
    if (existing !== '' && existing !== text) continue
    await writeFile(file, text)
    return file
  }
}

function toJsonText(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`
}

function withSuffix(file: string, suffix: string): string {
  const { dir, name, ext } = parse(file)
  return format({ dir, name: name + suffix, ext })
}
