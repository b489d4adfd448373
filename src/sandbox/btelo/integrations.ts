import { figures } from '../../../generated/btelo/contract.js'
import type { Integration, IntegrationUpdate } from '../../../generated/btelo/stock/schemas.js'
import { timestamp } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { invalid, requireText } from './errors.js'
import type { Handlers, State, StoredIntegration } from './state.js'

export function integrationHandlers(state: State) {
  const { integrations } = state
  function change(id: string, changes: Partial<StoredIntegration>): Integration {
    const integration = integrations.get(id)
    if (!integration) throw new Refusal(404, 'There is no such integration.')
    return toIntegration(integrations.update(integration, changes))
  }

  return {
    listIntegrations: () => integrations.where().oldest().map(toIntegration),

    createIntegration({ body }) {
      const { id, name, redirect_uris: redirectUris = [], is_admin: isAdmin } = body
      checkSettings(body)
      if (id === '.' || id === '..') throw invalid('The id must be usable as a segment of a URL path.')
      if (integrations.get(id)) throw new Refusal(409, `There is an integration ${id} already.`)
      return toIntegration(register(state, { id, name, redirectUris, isAdmin }))
    },

    updateIntegration({ params, body }) {
      checkSettings(body)
      return change(params.id, { name: body.name, redirectUris: body.redirect_uris, isAdmin: body.is_admin })
    },

    rotateIntegrationSecret: ({ params: { id } }) => ({ id, secret: change(id, { secret: newSecret(state) }).secret }),

    setIntegrationDisabled: ({ params, body }) => void change(params.id, { disabled: body.disabled }),
  } satisfies Partial<Handlers>
}

export function register(
  state: State,
  settings: Pick<StoredIntegration, 'id' | 'name' | 'redirectUris' | 'isAdmin'>,
  secret = newSecret(state),
): Readonly<StoredIntegration> {
  return state.integrations.insert({ ...settings, secret, disabled: false, createdAt: state.clock.now() })
}

function newSecret({ ids }: State): string {
  return figures.secretPrefix + ids.hex(32)
}

function checkSettings({ name, redirect_uris: uris = [] }: IntegrationUpdate): void {
  requireText('name', name)
  if (!uris.every((uri) => URL.canParse(uri))) throw invalid('Each of redirect_uris must be an absolute URI.')
}

function toIntegration({ redirectUris, isAdmin, createdAt, ...same }: StoredIntegration): Integration {
  const created = timestamp(createdAt).slice(0, -1).replace('T', ' ')
  return { ...same, redirect_uris: [...redirectUris], is_admin: isAdmin, created_at: created }
}
