import { figures } from '../../../../generated/btelo/contract.js'
import { bigEndian, bytes } from './binary.js'
import { png } from './image.js'

/** For each size in points, the ICNS entry types at scale 1 and at scale 2. */
const MAC_ICONS = [
  { points: 16, types: ['icp4', 'ic11'] },
  { points: 32, types: ['icp5', 'ic12'] },
  { points: 128, types: ['ic07', 'ic13'] },
  { points: 256, types: ['ic08', 'ic14'] },
  { points: 512, types: ['ic09', 'ic10'] },
]

const IOS_ICONS = [
  { idiom: 'iphone', sizes: [20, 29, 40, 60], scales: [2, 3] },
  { idiom: 'ipad', sizes: [20, 29, 40, 76], scales: [1, 2] },
  { idiom: 'ipad', sizes: [83.5], scales: [2] },
  { idiom: 'ios-marketing', sizes: [figures.iconPackCanvasPixels], scales: [1] },
]

// The share of its canvas that a macOS icon fills, and the exponent that makes a superellipse resemble Apple's shape.
const MAC_ICON_SHARE = 824 / 1024
const ROUNDNESS = 5

const README = 'Placeholder icons from the api-quartet sandbox: the names and sizes are real, but each is flat grey.\n'

let archive: Promise<Uint8Array> | undefined

/** The same zip for every upload, made when it is first needed. */
export function placeholderIconPack(): Promise<Uint8Array> {
  archive ??= import('fflate').then(({ zipSync }) =>
    zipSync({ ...macFiles(), ...iosFiles(), 'README.txt': bytes(README) }, { mtime: new Date(2000, 0) }),
  )
  return archive
}

function macFiles(): Record<string, Buffer> {
  const icons = MAC_ICONS.flatMap(({ points, types }) =>
    types.map((type, doubled) => ({
      type,
      path: `macos/icon.iconset/icon_${points}x${points}${doubled ? '@2x' : ''}.png`,
      file: roundedIcon(doubled ? points * 2 : points),
    })),
  )
  const entry = (type: string, data: Buffer): Buffer => bytes(type, bigEndian(data.length + 8, 4), data)
  return {
    'macos/icon.icns': entry('icns', bytes(...icons.map(({ type, file }) => entry(type, file)))),
    ...Object.fromEntries(icons.map(({ path, file }) => [path, file])),
  }
}

function roundedIcon(side: number): Buffer {
  const centre = side / 2
  const radius = centre * MAC_ICON_SHARE
  return png({ width: side, height: side }, (row) => {
    const distance = Math.min(1, Math.abs(row + 0.5 - centre) / radius)
    return Math.round(centre - radius * (1 - distance ** ROUNDNESS) ** (1 / ROUNDNESS))
  })
}

function iosFiles(): Record<string, Buffer> {
  const folder = 'ios/AppIcon.appiconset'
  const files: Record<string, Buffer> = {}
  const images = []
  for (const { idiom, sizes, scales } of IOS_ICONS) {
    for (const points of sizes) {
      for (const scale of scales) {
        const side = points * scale
        const filename = `Icon-${side}.png`
        files[`${folder}/${filename}`] ??= png({ width: side, height: side })
        images.push({ idiom, size: `${points}x${points}`, scale: `${scale}x`, filename })
      }
    }
  }
  const contents = { images, info: { version: 1, author: 'api-quartet' } }
  return { ...files, [`${folder}/Contents.json`]: bytes(JSON.stringify(contents, null, 2)) }
}
