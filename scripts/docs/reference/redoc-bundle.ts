import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { transform } from 'esbuild'

const REMOTE_LOGO = /https:\/\/cdn\.redoc\.ly\/redoc\/logo-mini(-full)?\.svg/g
const WORDMARK = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 16"><text y="13" font-family="sans-serif" font-size="14" font-weight="700" textLength="62" fill="#297afe">Redocly</text></svg>`

/** The Redoc that ships inside the Redocly CLI, as a classic script: a page on file:// may not load a module. */
export async function redocBundle(): Promise<string> {
  const cli = dirname(createRequire(import.meta.url).resolve('@redocly/cli/package.json'))
  const source = await readFile(join(cli, 'lib/chunks/redoc.standalone.js'), 'utf8')
  const offline = source.replace(REMOTE_LOGO, `data:image/svg+xml,${encodeURIComponent(WORDMARK)}`)
  if (offline === source) throw new Error('Redoc has moved its remote logo. Find it, and mend REMOTE_LOGO.')
  const { code } = await transform(offline, { format: 'iife', globalName: 'Redoc', minifyWhitespace: true })
  return code
}
