import { contract } from '../../../generated/mailbox/contract.js'
import { responses } from '../../../generated/mailbox/validators/responses.js'
import { defineService } from './define-service.js'

export const service = defineService({ contract, responses })
