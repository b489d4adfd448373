import { expect, it } from 'vitest'
import { connect, example, json } from '../client/support.js'

const onboarding = example('mandate', 'onboardPrincipal')
const payment = example('mandate', 'authorizeTransaction')
const keys = { clientKey: 'client', principalKey: 'principal', accessToken: 'token' }

it('sends the key of each plane, and no other credential', async () => {
  const { client, requests } = await connect('mandate', [onboarding.respond, payment.respond], keys)
  await client.onboardPrincipal(onboarding.params)
  await client.authorizeTransaction(payment.params)
  await client.authorizeTransaction(payment.params, { auth: 'accessToken' })
  expect(requests.map(({ headers }) => [headers['x-api-key'], headers.authorization])).toEqual([
    ['client', undefined],
    ['principal', undefined],
    [undefined, 'Bearer token'],
  ])
})

it("takes the access token where the plane's key is absent", async () => {
  const { client, requests } = await connect('mandate', payment.respond, { ...keys, principalKey: undefined })
  await client.authorizeTransaction(payment.params)
  expect(requests[0]!.headers.authorization).toBe('Bearer token')
})

it("never lends one plane's key to the other", async () => {
  const { client, requests } = await connect('mandate', payment.respond, { principalKey: undefined })
  await expect(client.authorizeTransaction(payment.params)).rejects.toThrow(
    /principalKey option \(or MANDATE_PRINCIPAL_KEY/,
  )
  expect(requests).toEqual([])
})

it('keeps amounts that are strings as strings, both ways', async () => {
  const amount = '9007199254740993.10'
  const reply = json(200, { ...payment.reply, daily_amount_used: amount })
  const { client, requests } = await connect('mandate', reply, { validate: 'strict' })
  const result = await client.authorizeTransaction({ body: { ...payment.body, amount } } as never)
  expect(String(requests[0]!.body)).toContain(`"amount":"${amount}"`)
  expect(result.daily_amount_used).toBe(amount)
})
