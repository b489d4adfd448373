import { fileURLToPath } from 'node:url'
import { build, type CodeSplittingGroup, type Plugin, RolldownMagicString, type RolldownOutput } from 'rolldown'
import { inProject, PROJECT } from './files.js'

const textCodecs = fileURLToPath(new URL('text-codecs.js', import.meta.url))
const TEXT_CODECS: Record<string, [string, string]> = {
  TextDecoder: [textCodecs, 'TextDecoder'],
  TextEncoder: [textCodecs, 'TextEncoder'],
}

// The maps of the packages that are copied in would add megabytes to every install, and nobody debugs those here.
const NO_MAPS_FOR_PACKAGES: Plugin = {
  name: 'no-maps-for-packages',
  transform: { filter: { id: /node_modules\/.*\.[cm]?js$/ }, handler: (code) => ({ code, map: { mappings: '' } }) },
}

interface BundleOptions {
  /** Source files by the name of their output, without its extension. */
  entries: Record<string, string>
  format: 'esm' | 'cjs'
  folder: string
  /** The URL, absolute or relative to `folder`, at which the bundle finds the files that it reads at run time. */
  filesUrl: string
  /** Whether a package is left for Node to load, instead of being copied into the bundle. */
  isExternal: (specifier: string) => boolean
  groups?: CodeSplittingGroup[]
}

export const isPackage = (specifier: string): boolean => /^[@\w][^:]*$/.test(specifier)

/** Writes the entries, and the chunks that they share or load on demand, side by side into one folder. */
export function bundle({
  entries,
  format,
  folder,
  filesUrl,
  isExternal,
  groups,
}: BundleOptions): Promise<RolldownOutput> {
  const extension = format === 'esm' ? 'js' : 'cjs'
  return build({
    cwd: PROJECT,
    input: entries,
    platform: 'node',
    external: (specifier, importer) => importer !== undefined && isExternal(specifier),
    transform: { inject: format === 'cjs' ? TEXT_CODECS : {} },
    plugins: [keepModuleUrls(filesUrl), NO_MAPS_FOR_PACKAGES],
    checks: { ineffectiveDynamicImport: false, ineffectiveChunkOptimization: false, pluginTimings: false },
    // Rolldown only warns of an unresolved import, which would then fail in a user's project.
    onLog: (level, log, report) => report(log.code === 'UNRESOLVED_IMPORT' ? 'error' : level, log),
    output: {
      format,
      dir: folder,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name]-[hash].${extension}`,
      codeSplitting: { groups },
      sourcemap: true,
      // JSDoc comments are already in the declarations and the source maps.
      comments: { jsdoc: false },
      // Jest cannot run import() without a flag.
      dynamicImportInCjs: false,
    },
  })
}

/**
 * Modules find files such as specs relative to `import.meta.url`, which bundling changes. This plugin gives each module
 * the URL that it would have had under `filesUrl`.
 */
function keepModuleUrls(filesUrl: string): Plugin {
  return {
    name: 'keep-module-urls',
    transform: {
      filter: { id: { exclude: /node_modules/ }, code: 'import.meta' },
      handler(code, id) {
        const url = JSON.stringify(filesUrl + inProject(id))
        const edited = new RolldownMagicString(code)
        for (const { 0: text, index } of code.matchAll(/\bimport\.meta\b(\.\w+)?/g)) {
          if (text !== 'import.meta.url') this.error(`${text} does not survive bundling. Use import.meta.url.`, index)
          edited.overwrite(index, index + text.length, `new URL(${url}, import.meta.url).href`)
        }
        return { code: edited }
      },
    },
  }
}
