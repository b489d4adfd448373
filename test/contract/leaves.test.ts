import { Ajv2020 } from 'ajv/dist/2020.js'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createDriftHandler } from '../../src/contract/drift.js'
import { matchMediaType, mediaTypeOf } from '../../src/contract/media-type.js'
import { findMismatches } from '../../src/contract/mismatch.js'
import { matchStatus } from '../../src/contract/operation.js'
import { fromPointer, toPointer, valueAt } from '../../src/util/json.js'
import { SEED } from '../client/support.js'

it('turns any path into a JSON pointer and back', () => {
  const paths = fc.array(fc.string({ unit: fc.constantFrom(...'~/01a') }))
  fc.assert(
    fc.property(paths, (path) => void expect(fromPointer(toPointer(path))).toEqual(path)),
    { seed: SEED },
  )
})

it('finds nothing at an inherited key', () => {
  expect(['/a/0', '/constructor', '/__proto__'].map((pointer) => valueAt({ a: [5] }, pointer))).toEqual([
    5,
    undefined,
    undefined,
  ])
})

it('matches media types and statuses exactly, else by range', () => {
  expect(matchMediaType(['text/html', 'audio/*'], mediaTypeOf('Audio/MPEG; rate=1'))).toBe('audio/*')
  expect([201, 202, 404].map((status) => matchStatus({ 201: [], '2XX': [] }, status))).toEqual([
    '201',
    '2XX',
    undefined,
  ])
})

it.each([
  [{ required: ['a/b'] }, {}, { pointer: '/a~1b', expected: 'a value', received: 'nothing' }],
  [{ enum: ['a', 'b'] }, 'secret', { pointer: '', expected: 'one of "a", "b"', received: 'string' }],
  [
    { anyOf: [{ type: 'string' }, { type: 'null' }] },
    1,
    { pointer: '', expected: 'string or null', received: 'integer' },
  ],
  [
    { anyOf: [{ type: 'null' }, { required: ['id'] }] },
    {},
    { pointer: '/id', expected: 'a value', received: 'nothing' },
  ],
])('reports one mismatch of %j', (schema, data, mismatch) => {
  expect(findMismatches(new Ajv2020({ allErrors: true, strict: false }).compile(schema), data)).toEqual([mismatch])
})

describe('drift', () => {
  const driftAt = (pointer: string) => ({
    service: 's',
    mismatches: [{ pointer, expected: 'string', received: 'null' }],
  })
  function watchWarnings() {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    return warn
  }

  it('counts the same field of every item as one place', () => {
    const warn = watchWarnings()
    const report = createDriftHandler({})!
    for (const pointer of ['/items/0/id', '/items/7/id', '/total']) report(driftAt(pointer), {})
    expect(warn).toHaveBeenCalledTimes(2)
  })

  it('outlives an onDrift that throws', () => {
    const warn = watchWarnings()
    createDriftHandler({ onDrift: () => JSON.parse('') })!(driftAt('/id'), {})
    expect(warn).toHaveBeenCalledWith('api-quartet: onDrift threw.', expect.any(SyntaxError))
  })
})
