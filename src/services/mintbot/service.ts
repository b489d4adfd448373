import { contract } from '../../../generated/mintbot/contract.js'
import { successes } from '../../../generated/mintbot/validators/successes.js'
import { defineService } from './define-service.js'

export const service = defineService({ contract, responses: successes })
