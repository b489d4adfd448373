/** @jest-environment ./jest/jsdom-with-fetch.js */

const { runStep, steps } = require('../tour.cjs')
const modules = require('./modules.js')

jest.setTimeout(120_000)

test.each(steps)('$name', async (step) => {
  expect(await runStep(step, modules)).toEqual(step.expected)
})
