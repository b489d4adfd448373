import type { Events, Methods, Signatures } from '../../../../generated/mintbot/stock/methods.js'
import type { CallOptions } from '../../../client/options.js'
import type { Sandbox } from '../../../sandbox/index.js'
import type { MintbotOptions } from '../../../services/mintbot/client.js'
import { scenariosFor } from '../../suite/scenario/define.js'
import type { ScenarioTools } from '../../suite/scenario/tools.js'

type MintbotClient = Methods<CallOptions>

interface Types {
  operationId: keyof Signatures
  client: MintbotClient
  options: MintbotOptions
  control: Sandbox<'mintbot'>['control']
  events: Events
}

export type MintbotTools = ScenarioTools<Types>

export const { scenario, sandboxScenario } = scenariosFor<Types>()
