import { extendTypes } from './extensions.js'
import { operationRules } from './operations.js'
import { pointerRules } from './pointers.js'
import { realAccountRules } from './real-accounts.js'
import { schemaRules } from './schemas.js'
import { unitRules } from './units.js'

export const plugin = {
  id: 'house',
  typeExtension: { oas3: extendTypes },
  rules: { oas3: { ...operationRules, ...pointerRules, ...schemaRules, ...unitRules, ...realAccountRules } },
}
