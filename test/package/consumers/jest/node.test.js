const { conform } = require('api-quartet/conformance')
const { exports: entryPoints } = require('api-quartet/package.json')
const { runStep, steps } = require('../tour.cjs')
const modules = require('./modules.js')

jest.setTimeout(300_000)

test.each(Object.keys(entryPoints))('%s loads', (subpath) => {
  expect(Object.keys(require(`api-quartet${subpath.slice(1)}`))).not.toEqual([])
})

test.each(steps)('$name', async (step) => {
  expect(await runStep(step, modules)).toEqual(step.expected)
})

test('the conformance suite passes all four sandboxes', async () => {
  const { services } = await conform()
  expect(services.flatMap(({ findings, problems }) => [...findings, ...problems])).toEqual([])
  expect(services.map(({ verdict }) => verdict)).toEqual(Array(4).fill('conforms'))
})
