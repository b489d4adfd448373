import { expect, test } from 'vitest'
import { setUp } from './support.js'

const press = (url: string, choice: string, headers = {}) =>
  fetch(url, { method: 'POST', body: new URLSearchParams({ choice }), headers, redirect: 'manual' })

test('Pay returns to the success URL with the order id, and a second click charges nothing', async () => {
  const { client, order } = await setUp()
  const { checkout_url } = await order()
  for (let click = 0; click < 2; click++) {
    expect((await press(checkout_url!, 'pay')).headers.get('location')).toBe('https://shop.example.com/paid?order=1')
  }
  expect((await client.getRevenue()).events).toHaveLength(1)
})

test('Cancel returns to the cancel URL and closes the checkout', async () => {
  const { order } = await setUp()
  const { checkout_url } = await order()
  expect((await press(checkout_url!, 'cancel')).headers.get('location')).toBe('https://shop.example.com/cart?order=1')
  expect((await press(checkout_url!, 'pay')).status).toBe(409)
})

test("a partner's text stays text on the page and in the redirect", async () => {
  const { order } = await setUp()
  const success_url = 'https://shop.example.com/é\r\nSet-Cookie: a=1'
  const { checkout_url } = await order({
    product_name: '<script>1</script>',
    external_id: '"><img src=x>',
    success_url,
  })
  const page = await (await fetch(checkout_url!)).text()
  expect(page).toContain('&lt;script&gt;1&lt;/script&gt;')
  expect(page).not.toMatch(/<script|<img/)
  expect((await press(checkout_url!, 'pay')).headers.get('location')).toBe(
    'https://shop.example.com/%C3%A9Set-Cookie:%20a=1',
  )
})

test('a checkout cannot be found from the order id alone', async () => {
  const { order } = await setUp()
  const { checkout_url } = await order()
  expect((await fetch(checkout_url!.replace(/-\w+$/, ''))).status).toBe(404)
})

test('a return URL that is not a web address is refused', async () => {
  const { order } = await setUp()
  await expect(order({ success_url: 'javascript:alert(1)' })).rejects.toMatchObject({ status: 422 })
})

test('another site may link to the checkout, but not press its buttons', async () => {
  const { client, order } = await setUp()
  const { id, checkout_url } = await order()
  expect((await fetch(checkout_url!, { headers: { 'sec-fetch-site': 'cross-site' } })).status).toBe(200)
  expect((await press(checkout_url!, 'pay', { origin: 'https://other.example' })).status).toBe(403)
  expect((await client.getOrder({ id })).status).toBe('awaiting_payment')
})

test('a second click on Cancel also returns to the shop', async () => {
  const { order, eventTypes } = await setUp()
  const { checkout_url } = await order()
  for (let count = 0; count < 2; count++) expect((await press(checkout_url!, 'cancel')).status).toBe(303)
  expect(await eventTypes()).toEqual(['order.created', 'order.cancelled'])
})
