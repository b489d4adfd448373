import type { Report } from '../conformance/report.js'
import type { ConformOptions } from './options.js'
import { runAll } from './run.js'

export type { CheckResult, Finding, OperationResult, Report, ServiceReport } from '../conformance/report.js'
export type { ConformOptions }

/**
 * Asks whether hosts behave as their contracts say. A host that the run did not start is sent only reads, unless
 * `allow` says more. It throws a `UsageError` for bad options; everything about a host is in the report.
 */
export async function conform(options: ConformOptions = {}): Promise<Report> {
  return (await runAll(options)).report
}
