import type { ScenarioCheckName } from '../../judge/finding.js'
import { operationIds, sandboxScenario, scenario } from './define.js'

export const integrationScenarios = [
  scenario(
    'an integration reads back, and rotating and disabling take effect',
    [
      'createIntegration',
      'listIntegrations',
      'updateIntegration',
      'rotateIntegrationSecret',
      'setIntegrationDisabled',
      'listTiers',
    ],
    async (t) => {
      const id = t.uniqueName()
      const body = { id, name: 'api-quartet check', redirect_uris: ['https://example.com/first'] }
      const signedWith = (secret: string) =>
        t.clientWith({ integrationId: id, secret, userToken: '', sessionToken: '' })
      const setDisabled = (disabled: boolean) => t.client.setIntegrationDisabled({ id, body: { disabled } })
      const expectListed = (check: ScenarioCheckName, expected: object) =>
        t.eventually(async () =>
          t.expect(
            check,
            (await t.client.listIntegrations()).find((each) => each.id === id),
            expected,
          ),
        )

      const { secret } = await t.client.createIntegration({ body })
      await expectListed('ensure_resource_availability', { ...body, is_admin: false, disabled: false })
      await t.refused('negative_data_rejection', t.client.createIntegration({ body }), 409)
      await t.refused('ignored_auth', signedWith(secret).listIntegrations(), 403)

      const update = { name: 'api-quartet check, renamed', redirect_uris: ['https://example.com/second'] }
      await t.client.updateIntegration({ id, body: { ...update, is_admin: false } })
      await expectListed('state_transition', update)
      // The reference shows this read with a user's token alone, and does not say that it needs any.
      const provesKeys = await t.guessing(async () => {
        await signedWith(secret).listTiers()
        await t.refused('ignored_auth', signedWith(`${secret}x`).listTiers(), 401)
        return true
      })
      if (!provesKeys) t.skip('listTiers does not show whether a secret works')

      const rotated = await t.client.rotateIntegrationSecret({ id })
      await t.eventually(() => t.refused('use_after_free', signedWith(secret).listTiers(), 401))
      await signedWith(rotated.secret).listTiers()

      await setDisabled(true)
      await t.eventually(() => t.refused('use_after_free', signedWith(rotated.secret).listTiers(), 401))
      await setDisabled(false)
      await expectListed('state_transition', { disabled: false })
    },
  ),

  sandboxScenario("an integration that is no admin is refused each admin's operation", operationIds.all, async (t) => {
    const { id, secret } = await t.client.createIntegration({ body: { id: t.uniqueName(), name: 'No admin' } })
    await t.expectBarred({ integrationId: id, secret }, [], 'admin')
  }),
]
