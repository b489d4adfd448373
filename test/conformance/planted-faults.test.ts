import { expect, onTestFinished, test } from 'vitest'
import { listFaults } from '../../scripts/faults/catalog.js'
import { BaselineRun } from '../../scripts/faults/baseline-run.js'
import { loadSuite } from '../../src/conformance/services/index.js'

const IN_EVERY_SERVICE = [
  'wrong type',
  'nested wrong type',
  'missing field',
  'null',
  'enum',
  'format',
  'status',
  'media type',
  'ignored auth',
  'ignored idempotency key',
  'delete that does nothing',
  'another record',
  'ignored filter',
  'filter that drops everything',
  'reversed order',
  'get that disagrees with its list',
  'unlisted error code',
  'wrong type accepted',
  'value outside an enum accepted',
  'malformed value accepted',
  'value past a bound accepted',
  'value on a bound refused',
  '5xx on an invalid input',
]
const UPDATES = ["update's reply with another value", 'update that is not kept']
const SIZED_PAGES = ['repeated page', 'page above its limit', 'wrong total']
const WRONG_KEYS = ['key of the wrong kind accepted', 'key without the scope accepted']
const PRICE = 'price or balance that disagrees'

// `npm run faults` plants every one. This takes the first of each kind.
test.each([
  ['mintbot', ['repeated page', PRICE]],
  ['btelo', [...UPDATES, ...WRONG_KEYS, PRICE, 'stale signature accepted']],
  ['mailbox', [...UPDATES, ...WRONG_KEYS, ...SIZED_PAGES]],
  ['mandate', [...UPDATES, ...SIZED_PAGES, PRICE, 'key of the wrong kind accepted']],
] as const)(
  'in %s, a fault of each kind is caught, and the unbroken host has no finding',
  { timeout: 300_000 },
  async (name, kinds) => {
    const api = await loadSuite(name)
    const baseline = await BaselineRun.start(api, 'full')
    onTestFinished(() => baseline.close())
    expect(baseline.findings).toEqual([])

    const faults = listFaults(api, baseline.recorded, baseline.credentials)
    expect(new Set(faults.map(({ kind }) => kind))).toEqual(new Set([...IN_EVERY_SERVICE, ...kinds]))
    for (const fault of faults.filter(({ kind }, index) => faults.findIndex((each) => each.kind === kind) === index))
      expect.soft(await baseline.plant(fault), `${fault.kind} on ${fault.operationId}`).not.toBe('missed')
  },
)
