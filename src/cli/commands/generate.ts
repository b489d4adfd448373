import { type Command, Option } from 'commander'
import { SERVICES } from '../../contract/names.js'
import { UsageError } from '../../errors.js'
import { chooseLayout, type Format, FORMATS } from '../../generator/layout.js'
import { findStale, updateFolder } from '../../generator/output-folder.js'
import { missingGeneratorTools } from '../../node/peers.js'
import { readOverlays } from '../../overlay/read.js'
import { loadSpec } from '../../spec/load.js'
import { oneOf } from '../../util/spelling.js'
import { overlayOption } from '../arguments.js'

interface Flags {
  overlay?: string[]
  out: string
  format?: Format
  check?: boolean
}

export function addGenerate(program: Command): void {
  program
    .command('generate')
    .description('write a client with your overlays applied to its types, validators and paging')
    .argument('<service>', `one of ${SERVICES.join(', ')}`)
    .addOption(overlayOption())
    .requiredOption('--out <folder>', 'where to write the client')
    .addOption(new Option('--format <format>', "by default, that of the folder's project").choices(FORMATS))
    .option('--check', 'write nothing, and fail if the folder is not up to date')
    .addHelpText('after', '\nExample:\n  api-quartet generate mailbox --overlay repairs.yaml --out src/mailbox')
    .action(generate)
}

async function generate(word: string, { overlay = [], out, format, check }: Flags): Promise<void> {
  const service = oneOf('service', SERVICES, word)
  if (out === '') throw new UsageError('--out needs the path of a folder.')
  const missing = missingGeneratorTools()
  if (missing) throw new UsageError(missing)

  const document = (await readOverlays([service], overlay))[service] ?? loadSpec(service).document
  const { generateClient } = await import('../../generator/generate-client.js')
  const files = await generateClient(service, document, await chooseLayout(out, format))

  const stale = check ? findStale(out, files) : updateFolder(out, files)
  if (stale.length === 0) {
    console.log(`${out} is up to date.`)
  } else if (check) {
    console.error(`${out} is stale (${stale.join(', ')}). Run this command without --check.`)
    process.exitCode = 1
  } else {
    console.log(`Wrote the ${service} client to ${out}.`)
  }
}
