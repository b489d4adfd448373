import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Heap } from '../../../src/sandbox/core/heap.js'
import { Table } from '../../../src/sandbox/core/table.js'

const colour = fc.constantFrom('red', 'green', null)
const step = fc.record({
  action: fc.constantFrom('insert', 'insert', 'update', 'delete'),
  pick: fc.nat(),
  colour,
  size: fc.nat(1),
  filter: fc.record({ colour: fc.option(colour, { nil: undefined }), size: fc.option(fc.nat(1), { nil: undefined }) }),
  limit: fc.nat(4),
  offset: fc.nat(6),
})

test('after any changes, every query gives what filtering a plain list gives', () => {
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const table = new Table<{ id: number; colour: string | null; size: number; at: number }>()
    let list = []
    for (const [id, { action, pick, colour, size, filter, limit, offset }] of steps.entries()) {
      const picked = list[pick % list.length]
      if (action === 'insert' || !picked) list.push(table.insert({ id, colour, size, at: id >> 1 }))
      else if (action === 'update') table.update(picked, { colour, size })
      else {
        table.delete(picked)
        list = list.filter((row) => row !== picked)
      }

      const expected = list.filter((row) =>
        Object.entries(filter).every(([field, value]) => value === undefined || row[field] === value),
      )
      const rows = table.where(filter)
      expect([rows.size, rows.oldest()]).toEqual([expected.length, expected])
      expect(rows.oldest(limit, offset)).toEqual(expected.slice(offset, offset + limit))
      expect(rows.newest(limit, offset)).toEqual(expected.toReversed().slice(offset, offset + limit))
      expect(rows.between('at', offset, offset + limit).oldest()).toEqual(
        expected.filter(({ at }) => at >= offset && at <= offset + limit),
      )
      const cursor = list[pick % list.length]?.id
      expect(rows.before(cursor).oldest()).toEqual(expected.filter((row) => row.id < cursor))
    }
  })
  fc.assert(property, { seed: 4020, numRuns: 100 })
})

test('a heap gives its items back in order', () => {
  const property = fc.property(fc.array(fc.integer(), { size: 'medium' }), (numbers) => {
    const heap = new Heap<number>((a, b) => a - b)
    for (const number of numbers) heap.push(number)
    expect(numbers.map(() => heap.pop())).toEqual(numbers.toSorted((a, b) => a - b))
  })
  fc.assert(property, { seed: 4020 })
})
