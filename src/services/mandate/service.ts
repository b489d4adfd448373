import { contract } from '../../../generated/mandate/contract.js'
import { successes } from '../../../generated/mandate/validators/successes.js'
import { defineService } from './define-service.js'

export const service = defineService({ contract, responses: successes })
