import { build } from 'esbuild'
import { fileURLToPath } from 'node:url'

export const FORMATS_MODULE = './formats.js'

/** Minified code that needs no package. ajv's output calls require() for its helpers, so they are bundled in. */
export async function bundleValidators(source: string): Promise<string> {
  const { outputFiles } = await build({
    // The source imports multiple-of.ts from this folder.
    stdin: { contents: source, loader: 'ts', resolveDir: fileURLToPath(new URL('../overlay/', import.meta.url)) },
    bundle: true,
    external: [FORMATS_MODULE],
    minify: true,
    lineLimit: 200,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    // The output must not depend on the project around the package.
    tsconfigRaw: {},
    write: false,
  })
  return outputFiles.map(({ text }) => text).join('')
}
