// A program that uses the types that release 0.3.0 added. It must compile against every later one, so never edit it.

import { type Cause, conform, type ConformOptions, type Finding } from 'api-quartet/conformance'
import { ContractError, type Mismatch } from 'api-quartet/mailbox'
import { type SandboxOptions, startSandbox } from 'api-quartet/sandbox'

const overlays = ['mailbox.overlay.yaml'] as const
const options: ConformOptions = {
  overlays,
  rate: 600,
  baseline: 'baseline.json',
  updateBaseline: false,
  onProgress: ({ causes = [] }) => console.log(causes.map(({ summary }) => summary)),
}
const sandboxOptions: SandboxOptions = { overlays }

export const cause: Cause = { id: 'null_list', severity: 'drift', summary: 'Null.', operations: ['listRules'] }

export async function openFindings(): Promise<Finding[]> {
  await (await startSandbox('mailbox', sandboxOptions)).close()
  const { services } = await conform(options)
  for (const { causes = [], neverSeen = {}, noLongerOccurring = [], checks, traffic } of services) {
    const ids: string[] = [...causes.filter(({ accepted }) => !accepted), ...noLongerOccurring].map(({ id }) => id)
    const pointers: string[] = Object.values(neverSeen).flat()
    const counts: (number | undefined)[] = [
      traffic?.inferred.contradicted,
      ...checks.map(({ durationMs }) => durationMs),
    ]
    console.log(ids, pointers, counts)
  }
  return services.flatMap(({ findings }) => findings).filter((each) => !each.accepted && each.cause !== cause.id)
}

export function wrongGuessesIn(error: unknown): Mismatch[] {
  return error instanceof ContractError ? error.mismatches.filter(({ isWrongGuess }) => isWrongGuess) : []
}
