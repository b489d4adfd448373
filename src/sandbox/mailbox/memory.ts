import type * as Api from '../../../generated/mailbox/stock/schemas.js'
import { findPackage, ownedBy } from './access.js'
import type { Note, Tag } from './entities.js'
import { found } from './errors.js'
import { firstGiven, timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

export const memoryHandlers = (state: State) =>
  ({
    addTag({ caller, params, body }) {
      const { id: packageId } = findPackage(state, caller, params.package_id)
      const text = firstGiven(body.tag, body.label, body.name).toLowerCase()
      const [existing] = state.tags.where({ packageId, text }).oldest()
      const tag = existing ?? state.tags.insert({ id: state.ids.uuid(), packageId, text, createdAt: state.clock.now() })
      return { tag: toTag(tag) }
    },

    listTags({ caller, params }) {
      const { id: packageId } = findPackage(state, caller, params.package_id)
      return { tags: state.tags.where({ packageId }).oldest().map(toTag) }
    },

    removeTag({ caller, params }) {
      const { id: packageId } = findPackage(state, caller, params.package_id)
      const tag = found(state.tags.where({ packageId, text: params.tag.toLowerCase() }).oldest()[0], 'tag')
      state.tags.delete(tag)
      return { success: true, id: tag.id }
    },

    addNote({ caller, params, body }) {
      const { id: packageId, agentId } = findPackage(state, caller, params.package_id)
      const agent = state.agents.at(agentId)
      const text = firstGiven(body.note, body.text, body.message)
      const note = state.notes.insert({ ...ownedBy(state, agent), packageId, text, metadata: body.metadata ?? null })
      return { note: toNote(note) }
    },

    listNotes({ caller, params }) {
      const { id: packageId } = findPackage(state, caller, params.package_id)
      return { notes: state.notes.where({ packageId }).oldest().map(toNote) }
    },
  }) satisfies Partial<Handlers>

function toTag({ id, text, createdAt }: Readonly<Tag>): Api.Tag {
  return { id, tag: text, created_at: timestamp(createdAt) }
}

export function toNoteSummary({ text, metadata, createdAt }: Readonly<Note>): Api.NoteSummary {
  return { note: text, metadata, created_at: timestamp(createdAt) }
}

function toNote(note: Readonly<Note>): Api.Note {
  return { id: note.id, agent_id: note.agentId, ...toNoteSummary(note) }
}
