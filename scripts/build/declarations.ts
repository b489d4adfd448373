import { writeFileSync } from 'node:fs'
import ts from 'typescript'
import { compilerOptions, type EntryPoint } from './entry-points.js'
import { copyFiles } from './files.js'

/** One set of declarations serves both builds, so that a class has one type in a project that mixes them. */
export function writeDeclarations(entryPoints: readonly EntryPoint[]): void {
  const program = ts.createProgram(
    entryPoints.map(({ source }) => source),
    {
      ...compilerOptions(),
      noEmit: false,
      // Type checking is left to `npm run typecheck`. An install should not wait for it, or fail because an overlay has
      // widened a type.
      noCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: '.',
      outDir: 'dist/types',
    },
  )
  const { diagnostics } = program.emit()
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})))
  // The compiler does not emit files that are already declarations, such as those of the validators.
  copyFiles('dist/types', (path) => path.endsWith('.d.ts'))
  // An ES module may import CommonJS declarations, but not the other way round.
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n')

  for (const { name, source } of entryPoints) {
    const text = `export * from '../types/${source.replace(/\.ts$/, '.js')}'\n`
    for (const file of [`dist/esm/${name}.d.ts`, `dist/cjs/${name}.d.cts`]) writeFileSync(file, text)
  }
}
