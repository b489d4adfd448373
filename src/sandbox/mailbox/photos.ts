import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { type Page, pageUrl } from '../core/pages.js'
import { Reply } from '../core/reply.js'
import { findPackage } from './access.js'
import type { Package, Photo } from './entities.js'
import { found } from './errors.js'
import { timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

export const PHOTO_TYPES: readonly Api.PhotoType[] = ['exterior', 'label', 'contents', 'barcode']

/** Every photo, and every scanned page, is this plain grey JPEG. */
export const IMAGE = {
  type: 'image/jpeg',
  width: 320,
  height: 240,
  bytes: Buffer.from(
    [
      `ffd8ffdb004300${'01'.repeat(64)}`, // The quantization table.
      'ffc0000b0800f0014001011100', // The size, and one channel.
      `ffc400140001${'00'.repeat(16)}ffc400141001${'00'.repeat(16)}`, // Two Huffman tables of one code each.
      `ffda0008010100003f00${'00'.repeat(300)}ffd9`, // 1,200 empty blocks of two bits each.
    ].join(''),
    'hex',
  ),
}

export const photoHandlers = (state: State) =>
  ({
    listPackagePhotos({ caller, params }) {
      const { id: packageId } = findPackage(state, caller, params.package_id)
      const photos = state.photos.where({ packageId, type: params.photo_type }).oldest()
      return { photos: photos.map((photo) => toPhoto(state, photo)) }
    },
  }) satisfies Partial<Handlers>

export function photograph(state: State, parcel: Readonly<Package>, types: Api.PhotoType[]): Readonly<Photo>[] {
  const { id: packageId, sender, carrier, trackingNumber } = parcel
  const legible = {
    exterior: null,
    label: `${sender}\n${carrier.toUpperCase()} ${trackingNumber}`,
    contents: parcel.text,
    barcode: trackingNumber,
  }
  const createdAt = state.clock.now()
  parcel.timeline.push({ event: 'photographed', at: createdAt })
  return types.map((type) =>
    state.photos.insert({ id: state.ids.uuid(), packageId, type, text: legible[type], createdAt }),
  )
}

export function photoUrl({ origin }: State, { id }: Readonly<Photo>): string {
  return pageUrl(origin, 'photos', `${id}.jpg`)
}

/** Stands in for the vendor's CDN. */
export function photoFiles({ photos }: State): Page {
  return {
    get(fileName) {
      found(photos.get(fileName.replace(/\.jpg$/, '')), 'photo')
      return new Reply(IMAGE.bytes, { headers: { 'content-type': IMAGE.type } })
    },
  }
}

function toPhoto(state: State, photo: Readonly<Photo>): Api.Photo {
  return {
    id: photo.id,
    photo_type: photo.type,
    cdn_url: photoUrl(state, photo),
    file_name: `${photo.id}.jpg`,
    file_size_bytes: IMAGE.bytes.length,
    mime_type: IMAGE.type,
    width_px: IMAGE.width,
    height_px: IMAGE.height,
    ocr_text: photo.text,
    ocr_confidence: photo.text === null ? null : 1,
    captured_at: timestamp(photo.createdAt),
    created_at: timestamp(photo.createdAt),
  }
}
