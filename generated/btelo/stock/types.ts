// Generated from specs/btelo/ by `npm run generate`. Do not edit.

export type * from '../types.js'
