import { contract } from '../../../generated/mandate/contract.js'
import { responses } from '../../../generated/mandate/validators/responses.js'
import { defineService } from './define-service.js'

export const service = defineService({ contract, responses })
