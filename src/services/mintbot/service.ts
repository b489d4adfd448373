import { contract } from '../../../generated/mintbot/contract.js'
import { responses } from '../../../generated/mintbot/validators/responses.js'
import { defineService } from './define-service.js'

export const service = defineService({ contract, responses })
