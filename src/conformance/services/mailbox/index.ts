import * as validators from '../../../../generated/mailbox/validators/index.js'
import { service } from '../../../services/mailbox/service.js'
import type { Suite } from '../../subject.js'

export const suite: Suite = { service, validators, scenarios: [] }
