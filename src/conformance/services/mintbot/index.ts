import * as validators from '../../../../generated/mintbot/validators/index.js'
import { service } from '../../../services/mintbot/service.js'
import type { Suite } from '../../suite/scenario/define.js'
import { accountScenarios } from './account.js'
import { orderScenarios } from './orders.js'

export const suite: Suite = { service, validators, scenarios: [...orderScenarios, ...accountScenarios] }
