// Generated from specs/mandate/ by `npm run generate`. Do not edit.

export type * from '../methods.js'
