import { contract } from '../../../generated/mailbox/contract.js'
import { successes } from '../../../generated/mailbox/validators/successes.js'
import { defineService } from './define-service.js'

export const service = defineService({ contract, responses: successes })
