import { expect, onTestFinished, test, vi } from 'vitest'
import { applyOverlay, parseOverlay } from '../../src/overlay/apply.js'

function applied(overlay: string, ...actions: object[]) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const document = { maximum: 5, required: ['a'] }
  applyOverlay(document, parseOverlay('a.yaml', JSON.stringify({ overlay, actions })))
  return [document, warn.mock.calls.flat()]
}

test('Overlay 1.1 replaces a plain value, and joins two lists', () => {
  const actions = [
    { target: '$.maximum', update: 9 },
    { target: '$.required', update: ['b', 'c'] },
  ]
  expect(applied('1.1.0', ...actions)).toEqual([{ maximum: 9, required: ['a', 'b', 'c'] }, []])
})

test('an overlay that says 1.0 and removes a plain value still applies, with a warning', () => {
  expect(applied('1.0.0', { target: '$.maximum', remove: true })).toEqual([
    { required: ['a'] },
    [expect.stringMatching(/^a\.yaml:1: .*needs "overlay: 1\.1\.0"/)],
  ])
})
