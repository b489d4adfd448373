// For Node, Bun and Deno, which can each host the sandboxes too.

import * as btelo from 'api-quartet/btelo'
import * as oauth from 'api-quartet/btelo/oauth'
import * as mailbox from 'api-quartet/mailbox'
import * as mandate from 'api-quartet/mandate'
import * as mintbot from 'api-quartet/mintbot'
import { startSandbox } from 'api-quartet/sandbox'
import tour from './tour.cjs'

console.log(JSON.stringify(await tour.runSteps(tour.steps, { btelo, oauth, mailbox, mandate, mintbot, startSandbox })))
