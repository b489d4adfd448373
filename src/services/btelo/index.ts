export type * from '../../../generated/btelo/schemas.js'
export * from '../../client/public.js'
export * from './client.js'
