import type { Events, Signatures } from '../../../../generated/mandate/methods.js'
import type { Sandbox } from '../../../sandbox/index.js'
import type { MandateClient, MandateOptions } from '../../../services/mandate/client.js'
import { scenariosFor } from '../../suite/checks/scenario.js'
import type { Script } from '../../suite/checks/script.js'

interface Types {
  operationId: keyof Signatures
  client: MandateClient
  options: MandateOptions
  control: Sandbox<'mandate'>['control']
  events: Events
}

export type MandateScript = Script<Types>

export const { scenario, sandboxScenario } = scenariosFor<Types>()
