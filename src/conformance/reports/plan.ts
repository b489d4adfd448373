import type { CheckResult } from '../report.js'
import { groupSkips } from './describe.js'
import type { Paint } from './terminal.js'

function nameOrCount([first, ...rest]: CheckResult[]): string {
  return first && rest.length === 0 ? `${first.stage} "${first.name}"` : `${rest.length + 1} checks`
}

function describeWait(seconds: number | undefined): string {
  if (seconds === undefined) return 'No rate limit applies.'
  if (seconds === 0) return 'They fit within the rate limit without waiting.'
  return `Under the rate limit they take about ${Math.round(seconds / 60) || 1} min.`
}

interface Plan {
  service: string
  target: string
  checks: CheckResult[]
  requests: number
  waitSeconds: number | undefined
}

/** What a dry run prints. */
export function renderPlan(plans: readonly Plan[], paint: Paint): string {
  const sections = plans.map(({ service, target, checks, requests, waitSeconds }) => {
    const planned = checks.filter(({ outcome }) => outcome === 'planned')
    return [
      `${paint('bold', service)} (${target}): ${planned.length} checks would run`,
      ...planned.map(
        ({ stage, name, operations }) =>
          `  ${stage.padEnd(8)} ${name}${stage === 'scenario' ? `: ${operations.join(', ')}` : ''}`,
      ),
      ...groupSkips(checks).map(([reason, group]) => paint('dim', `  would skip ${nameOrCount(group)}: ${reason}`)),
      `  About ${requests} requests, fewer if the account holds little. ${describeWait(waitSeconds)}`,
    ].join('\n')
  })
  return `${[...sections, 'This was a dry run: nothing was sent, and nothing was checked.'].join('\n\n')}\n`
}
