import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { renderHtml } from '../../src/conformance/reports/html.js'
import { loadSpec } from '../../src/spec/load.js'
import { externalHost, rewriting } from '../conformance/support.js'
import { launchBrowser } from '../support/browser.js'
import { scratchFolder } from '../support/cli.js'

test('the report is one quiet page whose grid leads to findings, at phone width too', async () => {
  const hostile = '<img src=x onerror=alert(1)>'
  const { check } = await externalHost('mintbot', rewriting({ getPartner: (json) => void (json.id = 'one') }))
  const file = join(await scratchFolder(), 'report.html')
  const { report, findings } = await check()
  findings[0].received = hostile
  await writeFile(file, await renderHtml(report))

  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } })
  const noise: string[] = []
  page.on('console', (message) => noise.push(message.text())).on('request', (request) => noise.push(request.url()))
  await page.goto(pathToFileURL(file).href)

  expect(await page.locator('.grid li').count()).toBe(loadSpec('mintbot').operations.size)
  expect(await page.locator('article').first().isVisible()).toBe(false)
  await page.getByRole('link', { name: 'getPartner' }).click()
  expect(await page.locator('.cause[open] article').first().innerText()).toContain(hostile)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
  expect(noise).toEqual([pathToFileURL(file).href])
})
