import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { findPackage, recordsOf } from './access.js'
import type { Package } from './entities.js'
import { conflict } from './errors.js'
import { announceAbout } from './events.js'
import { toNoteSummary } from './memory.js'
import { photoUrl } from './photos.js'
import { pagination, readMoment, timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

export const packageHandlers = (state: State) =>
  ({
    listPackages({ caller, params }) {
      const { mailbox_id: mailboxId, status, carrier } = params
      const rows = state.packages
        .where({ ...recordsOf(caller, params.agent_id), mailboxId, status, carrier })
        .between('createdAt', readMoment('since', params.since), readMoment('before', params.before))
      return {
        packages: rows.newest(params.limit, params.offset).map((parcel) => toPackageSummary(state, parcel)),
        pagination: pagination(rows.size, params),
      }
    },

    getPackage: ({ caller, params }) => toPackage(state, findPackage(state, caller, params.package_id)),
  }) satisfies Partial<Handlers>

export function isAtFacility({ status }: Readonly<Package>): boolean {
  return status === 'received' || status === 'stored'
}

export function requireAtFacility(parcel: Readonly<Package>): void {
  if (!isAtFacility(parcel)) throw conflict(`This package has been ${parcel.status}.`)
}

export function movePackage(state: State, parcel: Readonly<Package>, status: Api.PackageStatus): void {
  const previous = parcel.status
  if (status === previous) return
  state.packages.update(parcel, { status })
  parcel.timeline.push({ event: status, at: state.clock.now() })
  announceAbout(state, parcel, 'package.status_changed', { status, previous_status: previous })
}

export function toPackageSummary({ tags, agents, mailboxes }: State, parcel: Readonly<Package>) {
  const itsTags = tags.where({ packageId: parcel.id }).oldest()
  return {
    package_id: parcel.id,
    mailbox_id: parcel.mailboxId,
    agent_id: parcel.agentId,
    agent_name: agents.at(parcel.agentId).name,
    reference_code: mailboxes.at(parcel.mailboxId).referenceCode,
    carrier: parcel.carrier,
    tracking_number: parcel.trackingNumber,
    weight_oz: parcel.weightOz,
    dimensions: parcel.dimensions,
    status: parcel.status,
    tags: itsTags.map(({ text }) => text),
    received_at: timestamp(parcel.createdAt),
  } satisfies Api.PackageSummary
}

export function toPackage(state: State, parcel: Readonly<Package>): Api.Package {
  const its = { packageId: parcel.id }
  const photos = state.photos.where(its).oldest()
  return {
    ...toPackageSummary(state, parcel),
    photos: photos.map((photo) => ({ url: photoUrl(state, photo), type: photo.type, ocr_text: photo.text })),
    notes: state.notes.where(its).oldest().map(toNoteSummary),
    events: parcel.timeline.map(({ event, at }) => ({ event, timestamp: timestamp(at) })),
  }
}
