import type { Command } from 'commander'

export interface ReportFiles {
  json?: string
  junit?: string
  html?: string
  learn?: string
}

/** The flags of every command that ends in a verdict. */
export function addReportFlags(command: Command): Command {
  return command
    .option('--strict', 'also fail on drift: a difference from the contract that is normally only noted')
    .option('--json <file>', 'write the report as JSON')
    .option('--junit <file>', 'write the report as JUnit XML')
    .option('--html <file>', 'write the report as one web page')
    .option('--learn <file>', 'write the drift as an OpenAPI overlay that would correct the spec')
}
