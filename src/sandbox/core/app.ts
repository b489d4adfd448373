import { Hono, type Context } from 'hono'
import { JSON_TYPE } from '../../contract/media-type.js'
import { bySpecificity } from '../../contract/operation.js'
import { basePathOf, type Contract } from '../../contract/service.js'
import { UsageError } from '../../errors.js'
import { own } from '../../util/json.js'
import { MAX_BODY_BYTES, parseOrRefuse, readWithin } from './body.js'
import { refuseCrossSite } from './cross-origin.js'
import type { Environment } from './exchange.js'
import { serveInspector } from './inspector/serve.js'
import { html, renderPage, type PageReply } from './pages.js'
import { Problem, Refusal } from './refusal.js'
import { jsonAnswer, type Answer } from './reply.js'
import { serveOperation } from './serve-operation.js'
import type { World } from './world.js'

/** What the routes need of a running sandbox. `world` changes on each reset. */
export interface Host {
  origin: string
  world: World
  controls: Readonly<Record<string, (...args: unknown[]) => Promise<unknown>>>
}

export function createApp(contract: Contract, host: Host): Hono<Environment> {
  const app = new Hono<Environment>()
  const basePaths = new Set([contract.serverUrl, ...(contract.otherServerUrls ?? [])].map(basePathOf))
  for (const operation of Object.values(contract.operations).sort(bySpecificity)) {
    const path = operation.path.replace(/\{([^}]+)\}/g, ':$1')
    const routes = new Set([...basePaths].map((each) => (operation.outside?.includes(each) ? path : each + path)))
    app.on(operation.method, [...routes], (context) => serveOperation(host.world, operation, context))
  }
  app.notFound((context) => serveOperation(host.world, undefined, context))

  app.all('/__sandbox', (context) => answerWith(context, host, serveControl))
  app.all('/__sandbox/*', (context) => answerWith(context, host, serveControl))
  app.all('/__inspector', (context) => answerWith(context, host, serveInspector))
  app.all('/__inspector/*', (context) => answerWith(context, host, serveInspector))
  app.all('/__pages/:name/:id', (context) => answerWith(context, host, servePage))
  // The answer has to go through the exchange, or a socket would be left waiting.
  app.onError((error, context) => {
    console.error(`api-quartet: the ${contract.service} sandbox failed on ${context.req.path}.`, error)
    return context.env.respond(jsonAnswer(500, { error: 'The sandbox failed. This is a fault in api-quartet.' }))
  })
  return app
}

type Serve = (context: Context<Environment>, host: Host) => Answer | Promise<Answer>

async function answerWith(context: Context<Environment>, host: Host, serve: Serve): Promise<Response> {
  let answer: Answer
  try {
    answer = await serve(context, host)
  } catch (error) {
    answer = jsonAnswer(statusOf(error), { error: (error as Error).message })
  }
  return context.env.respond(answer)
}

const serveControl: Serve = async ({ req: request, env: exchange }, { controls, origin }) => {
  refuseCrossSite(exchange.header, origin)
  const name = request.path.slice('/__sandbox/'.length)
  if (name === '') return jsonAnswer(200, { controls: Object.keys(controls) })
  const run = own(controls, name)
  if (!run) throw new Refusal(404, `There is no such control. There are: ${Object.keys(controls).join(', ')}.`)
  if (request.method !== 'POST') throw new Refusal(405, 'Call a control with POST.')

  const bytes = await readWithin(exchange, MAX_BODY_BYTES)
  const { body } = bytes.length > 0 ? await parseOrRefuse(bytes, JSON_TYPE) : { body: [] }
  return jsonAnswer(200, (await run(...(Array.isArray(body) ? (body as unknown[]) : [body]))) ?? null)
}

const servePage: Serve = async ({ req: request, env: exchange }, { world, origin }) => {
  let reply: PageReply
  try {
    const page = own(world.instance.pages, request.param('name') ?? '')
    const id = request.param('id') ?? ''
    if (request.method === 'POST' && page?.post) {
      refuseCrossSite(exchange.header, origin)
      const form = new URLSearchParams(new TextDecoder().decode(await readWithin(exchange, MAX_BODY_BYTES)))
      const delivered = world.webhooks.watch()
      reply = await page.post(id, form)
      world.noteChange()
      await delivered()
    } else if (request.method === 'GET' && page?.get) {
      // Other sites do send people here, and looking at a page changes nothing.
      reply = await page.get(id)
    } else {
      throw new Refusal(404, 'There is no such page.')
    }
  } catch (error) {
    reply = await renderPage('That did not work', html`<p>${(error as Error).message}</p>`, statusOf(error))
  }
  return { status: reply.options.status ?? 200, headers: { ...reply.options.headers }, body: reply.body }
}

function statusOf(error: unknown): number {
  if (error instanceof Refusal) return error.status
  if (error instanceof Problem) return error.kind === 'too-large' ? 413 : 400
  if (error instanceof UsageError) return 400
  throw error
}
