import { timestamp } from '../core/clock.js'
import { Refusal } from '../core/refusal.js'
import { RawJson } from '../core/reply.js'
import type { BteloCaller, Handlers, State, StoredMeta } from './state.js'
import { userOf } from './users.js'

export function metaHandlers(state: State) {
  const find = (caller: BteloCaller, kind: string) => state.meta.get(idOf(userOf(state, caller).id, kind))

  return {
    listMeta({ caller }) {
      const entries = state.meta.where({ userId: userOf(state, caller).id }).oldest()
      return new RawJson(`{"items":[${entries.map(toEntryJson).join()}]}`)
    },

    getMeta({ caller, params }) {
      const entry = find(caller, params.kind)
      if (!entry) throw new Refusal(404, `Nothing is stored under ${params.kind}.`)
      return new RawJson(toEntryJson(entry))
    },

    putMeta: ({ caller, params, rawBody = 'null' }) =>
      new RawJson(toEntryJson(storeMeta(state, userOf(state, caller).id, params.kind, rawBody))),

    deleteMeta({ caller, params }) {
      const entry = find(caller, params.kind)
      if (entry) state.meta.delete(entry)
    },
  } satisfies Partial<Handlers>
}

export function storeMeta({ meta, clock }: State, userId: string, kind: string, json: string): Readonly<StoredMeta> {
  const id = idOf(userId, kind)
  const [entry, value] = [meta.get(id), { json, updatedAt: clock.now() }]
  return entry ? meta.update(entry, value) : meta.insert({ id, userId, kind, ...value })
}

function idOf(userId: string, kind: string): string {
  return `${userId}/${kind}`
}

function toEntryJson({ kind, json, updatedAt }: StoredMeta): string {
  return `{"kind":${JSON.stringify(kind)},"data":${json},"updated_at":"${timestamp(updatedAt)}"}`
}
