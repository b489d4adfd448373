import { checkOptions } from '../util/options.js'
import type { Report } from './report.js'
import { CONFORM_OPTIONS, type ConformOptions } from './runner/options.js'
import { runAll } from './runner/run.js'

export type { Finding } from './judge/finding.js'
export type {
  Cause,
  CheckResult,
  EventResult,
  OperationResult,
  Report,
  ServiceReport,
  TrafficSummary,
} from './report.js'
export type { ConformOptions }

/**
 * Asks whether hosts behave as their contracts say. A host that the run did not start is sent only reads, unless
 * `allow` says more. It throws a `UsageError` for bad options or an unreadable HAR file; everything about a host is in
 * the report.
 */
export async function conform(options: ConformOptions = {}): Promise<Report> {
  // To pass over dryRun would send what the caller only meant to list.
  checkOptions('conform', options, CONFORM_OPTIONS, { place: 'on the command line', names: { dryRun: true } })
  return (await runAll(options)).report
}
