// Generated from specs/mintbot/ by `npm run generate`. Do not edit.

export type * from '../types.js'
