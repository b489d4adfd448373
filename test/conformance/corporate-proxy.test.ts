import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { conform } from '../../src/conformance/index.js'
import { close, freeOrigin, listen } from '../../src/node/listen.js'
import { proxiedFetch } from '../../src/node/outbound.js'
import { serve } from '../support/server.js'
import { externalHost } from './support.js'

const refusing = () => serve((_request, response) => response.writeHead(401).end())

test('a run goes through HTTP_PROXY, unless NO_PROXY excepts the host', async () => {
  const [{ check, env, requests, proxy }, corporate] = await Promise.all([externalHost('mintbot'), refusing()])
  await check({ env: { ...env, http_proxy: corporate.origin.replace('http://', '') } })
  expect([corporate.requests[0].url, requests]).toEqual([expect.stringContaining(`${proxy.baseUrl}/`), []])

  const count = corporate.requests.length
  const { verdict } = await check({ env: { ...env, HTTP_PROXY: corporate.origin, NO_PROXY: 'example.org,127.0.0.1' } })
  expect([verdict, corporate.requests.length]).toEqual(['conforms', count])
})

test('a host that the run started is never reached through it', async () => {
  const corporate = await refusing()
  const { verdict } = await conform({ services: ['mintbot'], dredd: false, env: { HTTP_PROXY: corporate.origin } })
  expect([verdict, corporate.requests]).toEqual(['conforms', []])
})

test("an https host is asked for by a tunnel through HTTPS_PROXY, which never sees the request's key", async () => {
  const seen = []
  const corporate = createServer().on('connect', ({ url, headers }, socket) => {
    seen.push([url, headers['proxy-authorization'], headers.authorization])
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
  })
  const HTTPS_PROXY = (await listen(corporate, 0)).replace('//', '//me:pw@')
  onTestFinished(() => close(corporate))
  const { host } = new URL(await freeOrigin())

  const fetch = await proxiedFetch({ HTTPS_PROXY })
  await expect(fetch!(`https://${host}/`, { headers: { authorization: 'Bearer key' } })).rejects.toThrow()
  expect(seen).toEqual([[host, `Basic ${btoa('me:pw')}`, undefined]])
})

test('a variable that is no URL is refused without its value', async () => {
  await expect(proxiedFetch({ HTTPS_PROXY: 'ftp://me:pw@127.0.0.1' })).rejects.toThrow(
    /^HTTPS_PROXY must be the URL of a proxy, such as [^@]*$/,
  )
})
