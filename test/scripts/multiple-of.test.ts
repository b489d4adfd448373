import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isMultipleOf } from '../../src/overlay/multiple-of.js'

test('every sum of whole cents is a multiple of 0.01, and none with a further digit is', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e13, max: 1e13 }), fc.integer({ min: 1, max: 9 }), (cents, digit) => {
      expect(isMultipleOf(Number(`${cents}e-2`), 0.01)).toBe(true)
      expect(isMultipleOf(Number(`${cents}${digit}e-3`), 0.01)).toBe(false)
    }),
  )
})

test.each([
  [0.1 + 0.2, 0.1, false],
  [1e-9, 0.01, false],
  [1e300, 0.01, true],
  [1e22, 3, false],
  [0.35, 0.05, true],
  [0, 250, true],
])('whether %d is a multiple of %d: %s', (value, step, verdict) => {
  expect(isMultipleOf(value, step)).toBe(verdict)
})
