import { mkdir, symlink, truncate, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { conform } from '../../../src/conformance/index.js'
import { MAX_HAR_BYTES } from '../../../src/conformance/traffic/har/read-file.js'
import { asText, entry, example, judgeHar, MINTBOT, writeHar } from './support.js'

// One planted fault shows that the body was really read.
const text = asText({ ...example('mintbot', 'getPartner'), id: 'Zoë' })
const FOUND = [{ operationId: 'getPartner', pointer: '/id' }]
const mimeType = 'application/json'
const json = { 'Content-Type': mimeType }
const getPartner = (fields) => entry(`GET ${MINTBOT}/partner`, fields)
const base64 = (bytes) => ({ mimeType, encoding: 'base64', text: Buffer.from(bytes).toString('base64') })

test.each([
  ['UTF-8 with a byte-order mark', (har) => `\ufeff${har}`],
  ['UTF-16 LE', (har) => Buffer.from(`\ufeff${har}`, 'utf16le')],
  ['UTF-16 BE', (har) => Buffer.from(`\ufeff${har}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', (har) => Buffer.from(har, 'utf16le')],
])('a file in %s is read', async (_name, encode) => {
  const { file } = await writeHar([getPartner({ reply: text })], encode)
  expect((await conform({ har: file })).services[0].findings).toMatchObject(FOUND)
})

test.each([
  ['base64', { content: base64(text) }],
  ['a Content-Encoding over decoded text', { reply: text, replyHeaders: { 'Content-Encoding': 'gzip' } }],
  [
    'a body that is still compressed',
    { content: base64(gzipSync(text)), replyHeaders: { 'Content-Encoding': 'gzip' } },
  ],
  [
    'pseudo headers, and one with a line break',
    { reply: text, replyHeaders: { ':status': '200', 'Set-Cookie': 'a=1\nb=€' } },
  ],
  ['an unknown mimeType', { content: { mimeType: 'x-unknown', text, size: -1 }, replyHeaders: json }],
  ['a size that is too large', { content: { mimeType, text, size: 99_999 } }],
  ['an empty postData on a GET', { reply: text, postData: { mimeType: '', text: '', params: [] } }],
])('an entry with %s is judged', async (_name, fields) => {
  expect((await judgeHar([getPartner(fields)])).findings).toMatchObject(FOUND)
})

const chat = example('btelo', 'createResponse') as string
const stream = (content, response = {}) => {
  const made = entry('POST https://btelo.com/v1/responses', { content: { mimeType: 'text/event-stream', ...content } })
  return { ...made, response: { ...made.response, ...response } }
}

test.each([
  ['no text', getPartner({ content: { mimeType, size: 80 } }), 'body not captured'],
  [
    'only the start of its text',
    getPartner({ content: { mimeType, text: text.slice(0, 20), size: 80 } }),
    'body not captured',
  ],
  ['an empty stream', stream({ text: '', size: 0 }), 'body not captured'],
  ['status 0', getPartner({ status: 0 }), 'no reply came'],
  ['a 304', getPartner({ status: 304, reply: text }), 'answered from a cache'],
  ["a browser's preflight", entry(`OPTIONS ${MINTBOT}/partner`, { status: 204 }), 'no call of the API'],
])('an entry with %s is counted, and is not a bad one', async (_name, made, reason) => {
  const { findings, traffic, coverage } = await judgeHar([made])
  expect([findings, traffic.notJudged, coverage.checked]).toEqual([[], { [reason]: 1 }, 0])
})

test('a body that the host says is empty is a bad one', async () => {
  const made = getPartner({ content: { mimeType }, replyHeaders: { 'Content-Length': '0' } })
  expect((await judgeHar([made])).findings).toMatchObject([{ received: 'an empty body' }])
})

test("a stream without its end is the host's fault, unless the page gave up on it", async () => {
  const cut = { text: chat.slice(0, chat.indexOf('event: response.completed')) }
  expect((await judgeHar([stream(cut)])).findings).toMatchObject([{ check: 'stream_conformance' }])
  expect((await judgeHar([stream(cut, { _failureText: 'net::ERR_ABORTED' })])).findings).toEqual([])
})

test('a form that has params and no text is judged', async () => {
  const findingsFor = async (grant_type) => {
    const params = Object.entries({ grant_type, refresh_token: 'r', client_id: 'c' }).map(([name, value]) => ({
      name,
      value,
    }))
    const postData = { mimeType: 'application/x-www-form-urlencoded', params }
    return (
      await judgeHar([
        entry('POST https://btelo.com/api/oauth/token', { reply: example('btelo', 'createToken'), postData }),
      ])
    ).findings
  }
  expect(await findingsFor('password')).toContainEqual(expect.objectContaining({ pointer: '/grant_type' }))
  expect(await findingsFor('refresh%5Ftoken')).toEqual([])
})

test("a sidecar file is read only from within the HAR's folder", async () => {
  const { folder } = await writeHar([])
  const [inner, outside] = [join(folder, 'inner'), join(folder, 'outside.json')]
  await mkdir(inner)
  await Promise.all([
    writeFile(outside, text),
    writeFile(join(inner, 'body.json'), text),
    symlink(outside, join(inner, 'link.json')),
  ])
  const entries = ['body.json', '../outside.json', outside, 'link.json', 'gone.json', '.'].map((_file) =>
    getPartner({ content: { mimeType, _file } }),
  )
  await writeFile(join(inner, 'a.har'), JSON.stringify({ log: { entries } }))

  const [{ findings, traffic }] = (await conform({ har: join(inner, 'a.har') })).services
  expect([findings, traffic.notJudged]).toMatchObject([[{ count: 1 }], { 'body not captured': 5 }])
})

test.each([
  ['cut in a string', (har) => har.slice(0, 60), 'is cut short'],
  ['cut between values', (har) => har.slice(0, -2), 'is cut short'],
  ['damaged', (har) => har.replace('"status":', 'secret'), 'is damaged'],
  ['empty', () => ' \n', 'is empty'],
  ['other JSON', () => '{"openapi":"3.1.0"}', 'is JSON, but not a HAR file'],
  ['a web page', () => '<!doctype html>', 'is not a HAR file'],
  ['a zip', () => Buffer.from('504b030400000000', 'hex'), 'is a zip file'],
  ['gzipped', (har) => gzipSync(har), 'is a gzip file'],
])('a file that is %s is refused with its name and the cause', async (_name, encode, cause) => {
  const { file } = await writeHar([getPartner({ reply: text })], encode)
  const error = await conform({ har: file }).catch((error) => error)
  expect(error).toMatchObject({ name: 'UsageError', message: expect.stringContaining(`${file} ${cause}`) })
  expect(error.message).not.toContain('secret')
})

test('a file that is too large or missing is refused before any other is read', async () => {
  const [damaged, large] = [await writeHar([], () => '{'), await writeHar([])]
  await truncate(large.file, MAX_HAR_BYTES + 1)
  await expect(conform({ har: [damaged.file, large.file] })).rejects.toThrow('the limit for a HAR file is 256 MiB')
  await expect(conform({ har: [damaged.file, 'gone.har'] })).rejects.toThrow('Cannot read gone.har (ENOENT)')
})
