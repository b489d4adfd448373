import { inflateSync } from 'node:zlib'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { refusal, setUp } from './support.js'

const PNG_START = Buffer.from('89504e470d0a1a0a', 'hex')
const prompt = 'A hut'
const upload = (content: Buffer | string) => ({ body: { image: new File([content], 'icon.png') } })
const bytesOf = async (source: Blob | Response) => Buffer.from(await source.arrayBuffer())

/** The size in a PNG's header, having checked that its pixels fill it. */
function sizeOfPng(file: Uint8Array) {
  const png = Buffer.from(file)
  const [width, height, data] = [png.readUInt32BE(16), png.readUInt32BE(20), png.indexOf('IDAT')]
  expect(png.subarray(0, 8)).toEqual(PNG_START)
  expect(inflateSync(png.subarray(data + 4, data + 4 + png.readUInt32BE(data - 4))).length).toBe((width + 1) * height)
  return `${width}x${height}`
}

test('images come in the size and number asked for, at the listed price each', async () => {
  const { client } = await setUp()
  const { data } = await client.createImage({ body: { prompt, n: 2, size: '300x200', quality: 'low' } })
  const files = data!.map((image) => Buffer.from(image.b64_json!, 'base64'))
  expect(files.map(sizeOfPng)).toEqual(['300x200', '300x200'])
  expect(files[0]!.includes('Placeholder image')).toBe(true)

  const price = (await client.getAiPricing()).image!.find((row) => row.size === '1536x1024' && row.quality === 'low')
  expect((await client.getAiQuota()).monthly_used).toBe(2 * price!.credits!)
})

test.each([
  ['jpeg', 'JFIF'],
  ['webp', 'WEBPVP8L'],
])('an image in %s can be downloaded from the sandbox', async (output_format, mark) => {
  const { client, fetch } = await setUp()
  const { data } = await client.createImage({ body: { prompt, output_format, response_format: 'url' } })
  const download = await fetch(data![0]!.url!)
  expect(download.headers.get('content-type')).toBe(`image/${output_format}`)
  expect((await bytesOf(download)).subarray(0, 16).includes(mark)).toBe(true)
})

test.each([
  { size: '99999x99999' },
  { size: '0x0' },
  { quality: 'hd' },
  { output_format: 'constructor' },
  { prompt: '' },
])('an image with %o is refused and costs nothing', async (fields) => {
  const { client } = await setUp()
  expect(await refusal(client.createImage({ body: { prompt, ...fields } }))).toBe(400)
  expect((await client.getAiQuota()).monthly_used).toBe(0)
})

test('the icon pack is a zip of the documented files, each of the size in its name', async () => {
  const { client } = await setUp()
  const files = unzipSync(await bytesOf(await client.createIconPack(upload(PNG_START))))
  const mac = [16, 32, 128, 256, 512].flatMap((side) => [
    [`macos/icon.iconset/icon_${side}x${side}.png`, side] as const,
    [`macos/icon.iconset/icon_${side}x${side}@2x.png`, side * 2] as const,
  ])
  const ios = [20, 29, 40, 58, 60, 76, 80, 87, 120, 152, 167, 180, 1024].map(
    (side) => [`ios/AppIcon.appiconset/Icon-${side}.png`, side] as const,
  )
  const [icnsPath, contentsPath] = ['macos/icon.icns', 'ios/AppIcon.appiconset/Contents.json']
  const pictures = new Map([...mac, ...ios])
  expect(Object.keys(files).sort()).toEqual([...pictures.keys(), icnsPath, contentsPath, 'README.txt'].sort())
  for (const [path, side] of pictures) expect(sizeOfPng(files[path]!)).toBe(`${side}x${side}`)

  const { images } = JSON.parse(Buffer.from(files[contentsPath]!).toString())
  for (const { filename, size, scale } of images) {
    expect(pictures.get(`ios/AppIcon.appiconset/${filename}`)).toBe(parseFloat(size) * parseInt(scale))
  }

  const icns = Buffer.from(files[icnsPath]!)
  const entries = []
  for (let at = 8; at < icns.length; at += icns.readUInt32BE(at + 4)) entries.push(sizeOfPng(icns.subarray(at + 8)))
  expect([icns.toString('latin1', 0, 4), icns.readUInt32BE(4)]).toEqual(['icns', icns.length])
  expect(entries).toEqual(mac.map(([, side]) => `${side}x${side}`))
})

test("an icon pack costs 50 credits, or nothing for btelo's own product, and needs an image", async () => {
  const { client, clientWith } = await setUp()
  await client.createIconPack(upload(PNG_START))
  await clientWith({ product: 'btelo-up' }).createIconPack(upload(PNG_START))
  expect(await refusal(client.createIconPack(upload('GIF89a')))).toBe(400)
  expect((await client.listAiUsage()).usage!.map(({ credits }) => credits)).toEqual([0, 50])
})

test.each([
  ['mp3', 'audio/mpeg', '\xff\xf3'],
  ['opus', 'audio/opus', 'OggS'],
  ['aac', 'audio/aac', '\xff\xf1'],
  ['flac', 'audio/flac', 'fLaC'],
  ['wav', 'audio/wav', 'RIFF'],
  ['pcm', 'audio/pcm', '\0\0'],
] as const)('speech in %s is %s, charged by the character', async (response_format, type, start) => {
  const { client } = await setUp()
  const audio = await client.createSpeech({
    body: { model: 'tts-1', voice: 'ash', input: 'x'.repeat(2000), response_format },
  })
  expect([audio.type, (await bytesOf(audio)).toString('latin1', 0, start.length)]).toEqual([type, start])
  expect((await client.getAiQuota()).monthly_used).toBe(6)
})

test('a video has to match a row of the price list, and can then be downloaded', async () => {
  const { client, fetch } = await setUp()
  const body = { model: 'MiniMax-Hailuo-2.3', prompt, resolution: '1080P', duration: 6 } as const
  expect(await refusal(client.generateVideo({ body: { ...body, duration: 10 } }))).toBe(400)
  const { download_url } = await client.generateVideo({ body })
  expect((await bytesOf(await fetch(download_url!))).toString('latin1', 4, 8)).toBe('ftyp')
  expect((await client.getAiQuota()).monthly_used).toBe(120)
})

test('lyrics and songs have flat prices', async () => {
  const { client } = await setUp()
  const { lyrics } = await client.generateLyrics({ body: {} })
  const song = await client.generateMusic({ body: { model: 'music-2.5+', lyrics, audio_setting: { format: 'wav' } } })
  expect(lyrics).toContain('Placeholder')
  expect(Buffer.from(song.data!.audio!, 'hex').toString('latin1', 8, 12)).toBe('WAVE')
  expect(await refusal(client.generateMusic({ body: { model: 'music-9' } }))).toBe(400)
  expect((await client.listAiUsage()).usage).toMatchObject([
    { model: 'music-2.5+', credits: 30 },
    { model: 'lyrics-gen', credits: 2 },
  ])
})

test('an inline image of 20 MB is analyzed, and a larger one or another kind of file is not', async () => {
  const { client } = await setUp()
  const analyze = (image: string) => client.analyzeImage({ body: { prompt, image } })
  const inline = (length: number) => `data:image/png;base64,${Buffer.concat([PNG_START], length).toString('base64')}`
  expect((await analyze(inline(20 * 1024 * 1024))).content).toContain('Placeholder')
  expect(await refusal(analyze(inline(20 * 1024 * 1024 + 1)))).toBe(413)
  for (const image of ['', 'relative.png', 'data:image/png;base64,AAAA'])
    expect(await refusal(analyze(image))).toBe(400)
}, 30_000)

test('a search gives the same placeholders each time', async () => {
  const { client } = await setUp()
  const search = (query: string) => client.searchWeb({ body: { query } })
  const results = await search('cairns')
  expect(results.organic![0]!.title).toBe('Placeholder 1 for cairns')
  expect(await search('cairns')).toEqual(results)
  expect(await refusal(search(' '))).toBe(400)
})
