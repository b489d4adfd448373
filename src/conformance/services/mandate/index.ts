import * as validators from '../../../../generated/mandate/validators/index.js'
import { service } from '../../../services/mandate/service.js'
import type { Suite } from '../../subject.js'

export const suite: Suite = { service, validators, scenarios: [] }
