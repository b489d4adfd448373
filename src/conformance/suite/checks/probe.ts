import type { Check } from '../check.js'

/** A check of one operation, whose id will start its name. By default it sends nothing but that operation. */
export type Probe = Omit<Check, 'stage' | 'uses'> & Partial<Pick<Check, 'uses'>>
