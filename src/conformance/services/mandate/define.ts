import type { Events, Methods, Signatures } from '../../../../generated/mandate/stock/methods.js'
import type { Sandbox } from '../../../sandbox/index.js'
import type { MandateCallOptions, MandateOptions } from '../../../services/mandate/client.js'
import { scenariosFor } from '../../suite/scenario/define.js'
import type { ScenarioTools } from '../../suite/scenario/tools.js'

type MandateClient = Methods<MandateCallOptions>

interface Types {
  operationId: keyof Signatures
  client: MandateClient
  options: MandateOptions
  control: Sandbox<'mandate'>['control']
  events: Events
}

export type MandateTools = ScenarioTools<Types>

export const { scenario, sandboxScenario } = scenariosFor<Types>()
