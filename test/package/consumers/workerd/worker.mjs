import * as btelo from 'api-quartet/btelo'
import * as oauth from 'api-quartet/btelo/oauth'
import * as mailbox from 'api-quartet/mailbox'
import * as mandate from 'api-quartet/mandate'
import * as mintbot from 'api-quartet/mintbot'
import tour from '../tour.cjs'

/** A worker cannot listen, so its sandboxes run outside, and are controlled over HTTP. */
function connect({ baseUrl, credentials }) {
  async function call(name, ...args) {
    const response = await fetch(new URL(`/__sandbox/${name}`, baseUrl), { method: 'POST', body: JSON.stringify(args) })
    if (!response.ok) throw new Error(await response.text())
    return response.json().catch(() => undefined)
  }
  const control = new Proxy({}, { get: (_target, name) => call.bind(undefined, name) })
  return { baseUrl, credentials, control, close: control.reset }
}

export default {
  async test(_controller, env) {
    const startSandbox = (service) => connect(JSON.parse(env.SANDBOXES)[service])
    const steps = tour.steps.filter(({ needsOwnSandbox }) => !needsOwnSandbox)
    console.log(JSON.stringify(await tour.runSteps(steps, { btelo, oauth, mailbox, mandate, mintbot, startSandbox })))
  },
}
