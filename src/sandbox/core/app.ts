import { Hono, type HonoRequest } from 'hono'
import { JSON_TYPE } from '../../contract/media-type.js'
import { bySpecificity } from '../../contract/operation.js'
import { basePathOf } from '../../contract/service.js'
import { UsageError } from '../../errors.js'
import { parseBody } from '../../node/parse-body.js'
import { own } from '../../util/json.js'
import { readBytes, requireParsed } from './body.js'
import { refuseCrossSite } from './cross-origin.js'
import { serveInspector } from './inspector/serve.js'
import { html, renderPage, type PageReply } from './pages.js'
import { Problem, Refusal } from './refusal.js'
import { jsonAnswer, type Answer } from './reply.js'
import { serveOperation } from './serve-operation.js'
import { respond, type App, type RequestContext } from './transport.js'
import type { World } from './world.js'

export type ControlsByName = Record<string, (...args: unknown[]) => Promise<unknown>>

/** `currentWorld` is a function because `reset()` replaces the world. */
export function createApp(currentWorld: () => World, controls: ControlsByName): App {
  const { contract } = currentWorld().service
  const app: App = new Hono()

  const basePaths = new Set([contract.serverUrl, ...(contract.otherServerUrls ?? [])].map(basePathOf))
  for (const operation of Object.values(contract.operations).sort(bySpecificity)) {
    const path = operation.path.replace(/\{([^}]+)\}/g, ':$1')
    const routes = new Set([...basePaths].map((each) => (operation.outside?.includes(each) ? path : each + path)))
    app.on(operation.method, [...routes], (context) => serveOperation(currentWorld(), operation, context))
  }
  app.notFound((context: RequestContext) => serveOperation(currentWorld(), undefined, context))

  app.all('/__sandbox/*', async (context) =>
    respond(context, await serveControl(context.req, controls, currentWorld().origin)),
  )
  app.all('/__inspector/*', (context) => respond(context, serveInspector(context.req, currentWorld())))
  app.all('/__pages/:name/:id', async (context) => {
    const { body, options } = await servePage(context.req, currentWorld()).catch(errorPage)
    return respond(context, { status: options.status ?? 200, headers: { ...options.headers }, body })
  })

  app.onError((error, context: RequestContext) => {
    const status = statusOf(error)
    if (status) return respond(context, jsonAnswer(status, { error: error.message }))
    console.error(`api-quartet: the ${contract.service} sandbox failed on ${context.req.path}.`, error)
    return respond(context, jsonAnswer(500, { error: 'The sandbox failed. This is a bug in api-quartet.' }))
  })
  return app
}

async function serveControl(request: HonoRequest, controls: ControlsByName, origin: string): Promise<Answer> {
  refuseCrossSite((name) => request.header(name), origin)
  const name = request.path.slice('/__sandbox/'.length)
  if (name === '') return jsonAnswer(200, { controls: Object.keys(controls) })
  const run = own(controls, name)
  if (!run) throw new Refusal(404, `There is no such control. There are: ${Object.keys(controls).join(', ')}.`)
  if (request.method !== 'POST') throw new Refusal(405, 'Call a control with POST.')

  const bytes = await readBytes(request.raw)
  const body = bytes.length > 0 ? requireParsed(await parseBody(bytes, JSON_TYPE)).value : []
  const args: unknown[] = Array.isArray(body) ? body : [body]
  return jsonAnswer(200, (await run(...args)) ?? null)
}

async function servePage(request: HonoRequest, world: World): Promise<PageReply> {
  const page = own(world.instance.pages, request.param('name') ?? '')
  const id = request.param('id') ?? ''
  // Other sites may link to a page, since viewing it changes nothing.
  if (request.method === 'GET' && page?.get) return page.get(id)
  if (request.method !== 'POST' || !page?.post) throw new Refusal(404, 'There is no such page.')

  refuseCrossSite((name) => request.header(name), world.origin)
  const form = new URLSearchParams(new TextDecoder().decode(await readBytes(request.raw)))
  const { post } = page
  return world.act(() => post(id, form))
}

function errorPage(error: Error): Promise<PageReply> {
  const status = statusOf(error)
  if (!status) throw error
  return renderPage('That did not work', html`<p>${error.message}</p>`, status)
}

/** The status for an error that the caller caused. Undefined for a bug in the sandbox. */
function statusOf(error: Error): number | undefined {
  if (error instanceof Refusal) return error.status
  if (error instanceof Problem) return error.kind === 'too-large' ? 413 : 400
  return error instanceof UsageError ? 400 : undefined
}
