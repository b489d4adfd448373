import { SECOND, timestamp } from '../core/clock.js'

/** `YYYY-MM-DD` in UTC. */
export const dayOf = (ms: number): string => timestamp(ms).slice(0, 10)

/** `YYYY-MM` in UTC. */
export const monthOf = (ms: number): string => timestamp(ms).slice(0, 7)

export const unixSeconds = (ms: number): number => Math.floor(ms / SECOND)
