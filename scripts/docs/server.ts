import { createServer, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'

/** Serves a folder's files under a path such as `/api-quartet`, as GitHub Pages does. */
export function createSiteServer(folder: string, basePath = ''): Server {
  const files = serveStatic({ root: folder, rewriteRequestPath: (path) => path.slice(basePath.length) })
  const listener = getRequestListener(new Hono().get(`${basePath}/*`, files).fetch, { overrideGlobalObjects: false })
  return createServer((request, response) => void listener(request, response))
}
