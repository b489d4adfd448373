import type { Delivery, RequestSummary } from '../log-types.js'

// The responses of /__inspector/api/. They are private to the inspector's page, which ships in the same package.

/** A form field. A value that fits no simpler kind is entered as JSON. */
export type Field = { name: string; isOptional: boolean; isNullable: boolean } & (
  | { kind: 'text' | 'boolean' }
  | { kind: 'number'; min?: number; max?: number }
  | { kind: 'choice'; options: unknown[] }
  | { kind: 'group'; fields: Field[] }
  | { kind: 'json'; example: unknown }
)

export interface ControlForm {
  name: string
  description: string
  /** Whether every sandbox has it. */
  isShared: boolean
  fields: Field[]
}

export interface Neighbour {
  service: string
  port: string
}

export interface Overview {
  service: string
  /** Every sandbox that the same command runs, this one included. */
  neighbours: Neighbour[]
  baseUrl: string
  forwardTo: string | null
  sendsWebhooks: boolean
  /** The variables that replace seeded credentials in the log. */
  variables: string[]
  controls: ControlForm[]
}

export interface DeliveryRow extends Omit<Delivery, 'payload' | 'url' | 'attempts'> {
  attempts: number
  lastAttempt: Pick<Delivery['attempts'][number], 'at' | 'error'> | null
}

export interface Activity {
  /** Changes with each start and reset, after which the page must discard its data. */
  run: string
  now: number
  /** The position of the oldest request that is still kept. */
  oldest: number
  /** The position that the next request will have. */
  next: number
  /** The requests from the position that the page asked for onward. */
  requests: (RequestSummary & { position: number })[]
  deliveriesVersion: string
  /** Left out if the page has this version. */
  deliveries?: DeliveryRow[]
  /** The size is null for a single object, such as settings. */
  tables: { name: string; size: number | null }[]
}

export interface TablePage {
  size: number | null
  /** Newest first, with secrets hidden. */
  rows: Record<string, unknown>[]
}
