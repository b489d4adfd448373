import { expect, test } from 'vitest'
import { isSameValue } from '../../src/conformance/judge/compare.js'

test.each([
  // The rule, the value sent, one that counts as the same, and one that does not.
  ['letter case', 'Boston', 'BOSTON', 'Bostonn'],
  ['outer spaces', 'a b', ' a b ', 'ab'],
  ['a last slash', 'https://a.test/x', 'https://a.test/x/', 'https://a.test/x/y'],
  ['the form of a number', 12.5, '12.50', '12.51'],
  ['a zero before the point', 0.5, '0.50', '00.5'],
  ['a leading zero', '02134', '02134', '2134'],
  ['a leading zero, against a number', '02134', ' 02134', 2134],
  ['a long id', '9007199254740993', '9007199254740993', '9007199254740992'],
  ['the form of a time', '2026-01-01T01:00:00.400+01:00', '2026-01-01 00:00:00', '2026-01-01T01:00:00Z'],
  ['the order of a list', ['a', 'b'], ['b', 'A'], ['a']],
  ['an extra item', ['a'], ['a'], ['a', 'b']],
  ['a repeated item', ['a', 'a', 'b'], ['b', 'a'], ['a', 'a']],
  ['objects in a list', [{ a: 1 }, { a: 1, b: 2 }], [{ a: 1, b: 2 }, { a: 1 }], [{ a: 1 }, { a: 1 }]],
  ['an added field', { a: 1 }, { a: 1, b: 2 }, { b: 2 }],
  ['a null field', { a: null }, {}, { a: 0 }],
  ['nothing', undefined, undefined, 'undefined'],
  ['null', null, null, 'null'],
])('%s: %j is %j, but not %j', (_rule, sent, same, different) => {
  expect([isSameValue(sent, same), isSameValue(sent, different)]).toEqual([true, false])
})
