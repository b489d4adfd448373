import { build } from 'esbuild'
import { fileURLToPath } from 'node:url'
import { readControlDocs } from './control-docs.js'

/** The inspector's script, styles and texts as a module, so that the sandbox reads no file, however it is bundled. */
export async function emitInspector(): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    entryPoints: ['src/inspector/main.ts', 'src/inspector/style.css'],
    bundle: true,
    format: 'esm',
    outdir: 'unused',
    write: false,
  })
  const [script, styles] = outputFiles.map(({ text }) => `\`${text.replace(/[\\`]|\$\{/g, '\\$&')}\``)
  return `// Generated from src/inspector/ and the controls' JSDoc by \`npm run generate\`. Do not edit.

export const script: string = ${script}

export const styles: string = ${styles}

export const controlDocs: Record<string, Record<string, string>> = ${JSON.stringify(readControlDocs(), null, 2)}
`
}
