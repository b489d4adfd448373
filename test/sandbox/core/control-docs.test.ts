import { readFile } from 'node:fs/promises'
import { expect, test } from 'vitest'
import { SERVICES } from '../../../src/contract/names.js'
import type { ControlForm, Overview } from '../../../src/sandbox/core/inspector/types.js'
import { bareSandbox } from './support.js'

/** The list items under a page's "Controls" heading, each on one line, by the control that it names. */
async function controlsIn(page: string): Promise<Record<string, string>> {
  const text = await readFile(new URL(`../../../docs/${page}.md`, import.meta.url), 'utf8')
  const section = text.split(/^## /m).find((each) => each.startsWith('Controls\n'))!
  const items = section.replaceAll('\n  ', ' ').matchAll(/^- (`(\w+)\(.*)$/gm)
  return Object.fromEntries([...items].map(([, item, name]) => [name, item]))
}

/** An item has the control's signature and its JSDoc, and may go on to say more. */
function expectedItems(controls: ControlForm[]) {
  return Object.fromEntries(
    controls.map(({ name, fields, description }) => {
      const parameters = fields.map((field) => field.name + (field.isOptional ? '?' : ''))
      return [name, expect.stringContaining(`\`${name}(${parameters.join(', ')})\`: ${description}`)]
    }),
  )
}

test.for(SERVICES)("the docs list %s's controls as the code describes them", async (service) => {
  const { fetch, baseUrl } = await bareSandbox(service)
  const { controls } = (await (await fetch(new URL('/__inspector/api/overview', baseUrl))).json()) as Overview
  const own = controls.filter(({ isShared }) => !isShared)
  expect(await controlsIn(`sandbox-${service}`)).toEqual(expectedItems(own))

  // `reset` is described with the handle. Every service has a `getSeed` of its own.
  const shared = controls.filter(({ isShared, name }) => isShared && name !== 'reset')
  expect(await controlsIn('sandbox')).toEqual({ ...expectedItems(shared), getSeed: expect.any(String) })
})
