// Generated from specs/mandate/ by `npm run generate`. Do not edit.

export { requests } from './requests.js'
export { responses } from './responses.js'
export { headers } from './headers.js'
export { webhooks } from './webhooks.js'
