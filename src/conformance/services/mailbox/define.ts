import { contract } from '../../../../generated/mailbox/contract.js'
import type { Events, Methods, Signatures } from '../../../../generated/mailbox/stock/methods.js'
import type { Sandbox } from '../../../sandbox/index.js'
import type { MailboxCallOptions, MailboxOptions } from '../../../services/mailbox/client.js'
import { operationIdsOf, scenariosFor } from '../../suite/scenario/define.js'
import type { SandboxScenarioTools, ScenarioTools } from '../../suite/scenario/tools.js'

export type MailboxClient = Methods<MailboxCallOptions>

interface MailboxTypes {
  operationId: keyof Signatures
  client: MailboxClient
  options: MailboxOptions
  control: Sandbox<'mailbox'>['control']
  events: Events
}

export type MailboxTools = ScenarioTools<MailboxTypes>
export type MailboxSandboxTools = SandboxScenarioTools<MailboxTypes>

const define = scenariosFor<MailboxTypes>()

export const { sandboxScenario } = define

export const operationIds = operationIdsOf<MailboxTypes>(contract)

/** With an agent key the host ignores agent ids, so a write meant for a new agent would hit the user's own. */
export const scenario: typeof define.scenario = (name, uses, play) =>
  define.scenario(name, uses, async (t) => {
    const isMember = contract.securitySchemes.memberKey.keyPrefixes.some((each) =>
      t.credentials.apiKey?.startsWith(each),
    )
    return isMember ? play(t) : t.skip('it needs a member key')
  })
