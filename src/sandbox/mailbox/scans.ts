import type { FreeForm, Scan, ScanType } from '../../../generated/mailbox/stock/schemas.js'
import { own, valueAt } from '../../util/json.js'
import { findPackage } from './access.js'
import { isOpen, orderAction, triggerOf } from './action-life-cycle.js'
import type { Action, Package } from './entities.js'
import { timestamp } from './serializers.js'
import type { Handlers, State } from './state.js'

// A scan is a `scan` or `open_and_scan` action, whose parameters are read as a scan request.

const SCAN_TYPES: readonly ScanType[] = ['label', 'envelope', 'document', 'content']

export const scanHandlers = (state: State) =>
  ({
    requestScan({ caller, params, body: { scan_type, options } }) {
      const parcel = findPackage(state, caller, params.package_id)
      const parameters = { scan_type, options }
      const action = orderAction(state, parcel, { type: 'scan', parameters, triggeredBy: triggerOf(caller) })
      return { scan: toScan(action, parcel) }
    },

    listScans({ caller, params }) {
      const parcel = findPackage(state, caller, params.package_id)
      const actions = state.actions.where({ packageId: parcel.id }).oldest()
      const scans = actions.filter(({ type }) => type === 'scan' || type === 'open_and_scan')
      return { scans: scans.map((action) => toScan(action, parcel)) }
    },
  }) satisfies Partial<Handlers>

function toScan(action: Readonly<Action>, parcel: Readonly<Package>): Scan {
  const { id, type, parameters, completedAt } = action
  const scanType =
    SCAN_TYPES.find((each) => each === parameters.scan_type) ?? (type === 'scan' ? 'document' : 'content')
  const scan = { id, scan_type: scanType, status: isOpen(action) ? 'pending' : action.status }
  if (completedAt === null)
    return { ...scan, raw_text: null, structured_data: null, confidence: null, page_count: null, completed_at: null }

  const { sender } = parcel
  const seesInside = scanType === 'document' || scanType === 'content'
  return {
    ...scan,
    raw_text: seesInside ? parcel.text : sender,
    structured_data: extract({ sender, ...(seesInside && parcel.facts) }, parameters),
    confidence: 1,
    page_count: 1,
    completed_at: timestamp(completedAt),
  }
}

function extract(facts: Record<string, string>, parameters: FreeForm): FreeForm {
  const fields = valueAt(parameters, '/options/extract_fields')
  if (!Array.isArray(fields)) return facts
  const names = fields.filter((field) => typeof field === 'string')
  return Object.fromEntries(names.map((name) => [name, own(facts, name) ?? null]))
}
