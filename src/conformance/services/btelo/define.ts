import { contract } from '../../../../generated/btelo/contract.js'
import type { Signatures } from '../../../../generated/btelo/methods.js'
import type { Sandbox } from '../../../sandbox/index.js'
import type { BteloClient, BteloOptions } from '../../../services/btelo/client.js'
import { operationIdsOf, scenariosFor } from '../../suite/scenario/define.js'
import type { SandboxScenarioTools, ScenarioTools } from '../../suite/scenario/tools.js'

interface Types {
  operationId: keyof Signatures
  client: BteloClient
  options: BteloOptions
  control: Sandbox<'btelo'>['control']
  events: Record<string, never>
}

export type BteloScript = ScenarioTools<Types>

export const { scenario, sandboxScenario } = scenariosFor<Types>()
export const operationIds = operationIdsOf<Types>(contract)

export const NO_USER = 'it needs a user to act on: give --id user_id=…, or set BTELO_USER_TOKEN'
export const DAY_SECONDS = 24 * 60 * 60

/** A user whom a scenario may use up, with a client that holds their token and session. */
export async function newUser(
  t: SandboxScenarioTools<Types>,
  walletCredits = 0,
): Promise<{ userId: string; inviteCode: string; client: BteloClient }> {
  const { userId, inviteCode, userToken, sessionToken } = await t.control.createUser({ walletCredits })
  return { userId, inviteCode, client: t.clientWith({ userToken, sessionToken }) }
}

/** The user for signed calls to act on: the one given by flag, or else the token's. It may send `getUserInfo`. */
export async function ownUserId(t: BteloScript): Promise<string> {
  return t.given('user_id') ?? (t.credentials.userToken ? (await t.client.getUserInfo()).sub : t.skip(NO_USER))
}
