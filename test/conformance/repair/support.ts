import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { stringify } from 'yaml'
import { SpecFixes } from '../../../src/conformance/judge/spec-fixes.js'
import { Secrets } from '../../../src/conformance/judge/secrets.js'
import { learnOverlay } from '../../../src/conformance/learn/overlay.js'
import { runAll } from '../../../src/conformance/runner/run.js'
import { loadSuite } from '../../../src/conformance/services/index.js'
import { parseOverlay } from '../../../src/overlay/apply.js'
import { repair } from '../../../src/overlay/index.js'
import { scratchFolder } from '../../support/cli.js'

export async function writeOverlay(overlay, name = 'repair.yaml') {
  const file = join(await scratchFolder(), name)
  const whole = Array.isArray(overlay)
    ? { overlay: '1.1.0', info: { title: 'A test', version: '1' }, actions: overlay }
    : overlay
  await writeFile(file, typeof whole === 'string' || Buffer.isBuffer(whole) ? whole : stringify(whole))
  return file
}

/** Runs `conform` for one service, and writes what `--learn` would. */
export async function learn(options, followsFailures = false) {
  const { report, runs } = await runAll({ dredd: false, onNotice() {}, ...options })
  const { api, specFixes, secrets } = runs[0]
  const { overlay, causes } = learnOverlay(api, specFixes, secrets, followsFailures)
  return { ...report.services[0], overlay, learned: causes, file: overlay && (await writeOverlay(overlay)) }
}

/** Learns from judgements, and gives the spec with that applied. A warning is an error here. */
export async function learnFrom(name, judgements, followsFailures = false) {
  const api = await loadSuite(name)
  const fixes = new SpecFixes(judgements.flatMap(({ specFixes }) => specFixes))
  const { overlay } = learnOverlay(api, fixes, new Secrets(), followsFailures)
  const overlays = overlay ? [parseOverlay('learned.json', JSON.stringify(overlay))] : []
  const document = repair(api.spec.document, overlays, (warning) => {
    throw new Error(warning)
  })
  return { overlay, document }
}
