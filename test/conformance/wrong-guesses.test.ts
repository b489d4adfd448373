import { expect, test } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'
import { example, stubbed } from '../client/support.js'
import { rewriterFor, SEEDS } from './rewriting-host.js'
import { ACCOUNTS } from './sound-accounts/accounts.js'
import { harmIn } from './sound-accounts/harm.js'
import { soundHost } from './sound-accounts/host.js'
import { ALL_EFFECTS } from './support.js'

const CREDENTIALS = { userToken: 'a.b.c', sessionToken: 'session', product: 'trailnotes' }

test.each(SERVICES.flatMap((name) => SEEDS.map((seed) => [name, seed] as const)))(
  'a %s host that differs only from our guesses has no failure, and a cause for each difference (seed %i)',
  { timeout: 120_000 },
  async (name, seed) => {
    const host = await soundHost(name, ACCOUNTS[name]['lived-in'])
    const { rewritten, rewriteResponse } = rewriterFor(host.api, seed)
    const report = await host.check({
      allow: ALL_EFFECTS,
      network: async ({ operation, forward }) => rewriteResponse(operation.id, await forward()),
    })
    expect(report.findings.filter(({ severity }) => severity === 'failure')).toEqual([])
    expect([report.problems, harmIn(report, ALL_EFFECTS)]).toEqual([[], []])

    const ofSuccesses = report.findings.filter(({ status }) => status < 400)
    const kinds = new Map(rewritten.map(({ operationId, kind }) => [operationId, kind]))
    for (const operationId of new Set([...kinds.keys(), ...ofSuccesses.map((each) => each.operationId)])) {
      const causes = new Set(ofSuccesses.filter((each) => each.operationId === operationId).map(({ cause }) => cause))
      expect.soft([...causes], `${operationId}: ${kinds.get(operationId)}`).toHaveLength(kinds.has(operationId) ? 1 : 0)
    }

    for (const { operationId, kind, isMove, status, body } of rewritten) {
      const options = { validate: 'strict', ...(name === 'btelo' && CREDENTIALS) }
      const { client } = stubbed(name, () => Response.json(body, { status }), options)
      const outcome = await client[operationId](example(name, operationId).params).catch((error) => error.name)
      if (isMove) expect.soft(outcome, `${operationId}: ${kind}`).toBe('ContractError')
      if (kind === 'add a field') expect.soft(outcome, operationId).toEqual(body)
    }
  },
)
