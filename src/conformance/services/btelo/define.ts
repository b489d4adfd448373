import { contract } from '../../../../generated/btelo/contract.js'
import type { Methods, Signatures } from '../../../../generated/btelo/stock/methods.js'
import type { Sandbox } from '../../../sandbox/index.js'
import type { BteloCallOptions, BteloOptions } from '../../../services/btelo/client.js'
import { operationIdsOf, scenariosFor } from '../../suite/scenario/define.js'
import type { SandboxScenarioTools, ScenarioTools } from '../../suite/scenario/tools.js'

type BteloClient = Methods<BteloCallOptions>

interface Types {
  operationId: keyof Signatures
  client: BteloClient
  options: BteloOptions
  control: Sandbox<'btelo'>['control']
  events: Record<string, never>
}

export type BteloTools = ScenarioTools<Types>

export const { scenario, sandboxScenario } = scenariosFor<Types>()
export const operationIds = operationIdsOf<Types>(contract)

export const NO_USER = 'it needs a user to act on: give --id user_id=…, or set BTELO_USER_TOKEN'
export const DAY_SECONDS = 24 * 60 * 60

/** A new user, whom a scenario may change or delete, with a client that holds their token and session. */
export async function newUser(
  t: SandboxScenarioTools<Types>,
  walletCredits = 0,
): Promise<{ userId: string; inviteCode: string; client: BteloClient }> {
  const { userId, inviteCode, userToken, sessionToken } = await t.control.createUser({ walletCredits })
  return { userId, inviteCode, client: t.clientWith({ userToken, sessionToken }) }
}

/** The user that signed calls act on: the one from `--id`, or else the token's. List `getUserInfo` in `uses`. */
export async function ownUserId(t: BteloTools): Promise<string> {
  return t.given('user_id') ?? (t.credentials.userToken ? (await t.client.getUserInfo()).sub : t.skip(NO_USER))
}
