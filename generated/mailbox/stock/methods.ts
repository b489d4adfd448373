// Generated from specs/mailbox/ by `npm run generate`. Do not edit.

export type * from '../methods.js'
