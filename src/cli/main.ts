#!/usr/bin/env node
import { Command, CommanderError } from 'commander'
import { SERVICES } from '../contract/names.js'
import { UsageError } from '../errors.js'
import { manifest } from '../node/package.js'
import { addCall } from './commands/call.js'
import { addConform } from './commands/conform.js'
import { addGenerate } from './commands/generate.js'
import { addMock } from './commands/mock.js'
import { addProxy } from './commands/proxy.js'
import { addSandbox } from './commands/sandbox.js'
import { addWebhook } from './commands/webhook.js'

const program = new Command('api-quartet')
  .description(`Unofficial conformance checks, sandboxes and mocks for ${SERVICES.join(', ')}.`)
  .version(manifest.version)
  .addHelpText('after', '\nExample:\n  api-quartet sandbox mintbot')
  .exitOverride()
for (const add of [addConform, addProxy, addGenerate, addCall, addSandbox, addMock, addWebhook]) add(program)

// A pipe that closes early, as with `| head`, must not end the process in the middle of a clean-up.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

try {
  await program.parseAsync()
} catch (error) {
  // Exit code 1 means that the host is at fault, so every error here gives 2. Commander has printed its own message.
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2
  if (!(error instanceof CommanderError)) console.error(error instanceof UsageError ? `error: ${error.message}` : error)
}
