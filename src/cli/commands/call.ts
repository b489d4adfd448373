import type { Command } from 'commander'
import { ALLOWABLE } from '../../conformance/runner/options.js'
import { SERVICES } from '../../contract/names.js'
import { overlayOption, parseEffects } from '../arguments.js'
import type { CallFlags } from '../call/run-call.js'

const HELP = `
Without an operation, it lists them. With --help after one, it shows that operation's flags.
The reply goes to standard output as JSON. If it differs from the spec, a warning goes to standard error.
Exit code: 0 the call succeeded, 1 the host answered with an error, 2 it was not sent or got no readable answer.

Examples:
  api-quartet call mintbot getOrder --id 42 --dotenv .env
  api-quartet call mintbot createOrder --body @order.json --allow spend`

export function addCall(program: Command): void {
  program
    .command('call')
    .description('make one call through the typed client')
    .usage('<service> [operationId] [options]')
    .argument('[words...]')
    .option('--base-url <url>', "the host; by default <SERVICE>_BASE_URL, or else the vendor's")
    .option('--dotenv <file>', 'read credentials and the base URL from this file')
    .option(
      '--allow <effects>',
      `permit a call that is not a read, by naming its effect: ${ALLOWABLE.join(', ')}`,
      parseEffects,
    )
    .addOption(overlayOption())
    // The operation's own flags, and its help, are known only once it is named.
    .allowUnknownOption()
    .helpOption(false)
    .option('-h, --help', 'display help for command')
    .addHelpText('after', `\nThe services are ${SERVICES.join(', ')}.${HELP}`)
    .action(async (words: string[], flags: CallFlags, command: Command) => {
      if (words.length === 0) command.help({ error: !flags.help })
      const { runCall } = await import('../call/run-call.js')
      await runCall(words, flags, command)
    })
}
