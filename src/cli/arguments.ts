// The arguments and flags that several commands share.

import { Argument, type Command, InvalidArgumentError, Option } from 'commander'
import type { BaselineOptions } from '../conformance/runner/baseline.js'
import { ALLOWABLE } from '../conformance/runner/options.js'
import { type ServiceName, SERVICES } from '../contract/names.js'
import { oneOf } from '../util/spelling.js'

export function servicesArgument(): Argument {
  return new Argument('[service...]', `any of ${SERVICES.join(', ')}; all by default`)
}

export function toServices(words: readonly string[]): ServiceName[] {
  return words.length > 0 ? [...new Set(words.map((word) => oneOf('service', SERVICES, word)))] : [...SERVICES]
}

export function describePorts(firstDefault: number): string {
  const defaults = `${firstDefault} to ${firstDefault + SERVICES.length - 1}`
  return `the first service's port, with the others on the ports after it; ${defaults} by default`
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('A port is a whole number from 0 to 65535.')
  return Number(text)
}

/** For a flag that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

export function overlayOption(): Option {
  return new Option('--overlay <file>', 'repair the contract with this overlay; can be repeated').argParser(collect)
}

export type AllowedEffect = (typeof ALLOWABLE)[number]

/** Reads the value of `--allow`, which can be repeated. */
export function parseEffects(text: string, earlier: readonly AllowedEffect[] = []): readonly AllowedEffect[] {
  return [...earlier, ...text.split(',').map((word) => oneOf('effect to allow', ALLOWABLE, word.trim()))]
}

export interface ReportFiles extends BaselineOptions {
  json?: string
  junit?: string
  html?: string
  markdown?: string
  learn?: string
  learnFailures?: boolean
  overlay?: string[]
}

/** The flags of every command that ends in a verdict. */
export function addReportFlags(command: Command): Command {
  return command
    .addOption(overlayOption())
    .option('--strict', 'also fail on drift: a difference from the contract that is normally only noted')
    .option('--baseline <file>', 'fail only on causes that this file does not accept')
    .option('--update-baseline', 'accept what the run finds, and write it to the --baseline file')
    .option('--json <file>', 'write the report as JSON')
    .option('--junit <file>', 'write the report as JUnit XML')
    .option('--html <file>', 'write the report as one web page')
    .option('--markdown <file>', 'write the summary as Markdown, for a CI page')
    .option('--learn <file>', 'write the drift as an OpenAPI overlay that repairs the contract')
    .option('--learn-failures', 'with --learn, also follow the host where its shapes break what the vendor documents')
}
