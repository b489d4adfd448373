import { docComment } from './doc-comment.js'
import type { Format } from './layout.js'
import type { PublicApi, PublicFunction } from './public-api.js'

/** The specifiers that the index imports. */
export type IndexImports = Record<'runtime' | 'schemas' | 'types' | 'methods', string>

/** The index holds all the code that runs, so that no tool has to find a relative import at run time. */
export function emitIndex(format: Format, api: PublicApi, imports: IndexImports, tables: string): string {
  const { runtime } = imports
  const parts = {
    ts: [
      ...importsAndExports(api, imports),
      ...api.functions.map((each) => `${docComment(each.doc)}export ${define(each, each.signature)}`),
    ],
    esm: [
      `import * as runtime from '${runtime}'`,
      `export { ${api.errors.join(', ')} } from '${runtime}'`,
      ...api.functions.map((each) => `export ${define(each)}`),
    ],
    cjs: [
      `'use strict'`,
      `const runtime = require('${runtime}')`,
      // Node sees the names that an ES module may import only if they are assigned one by one.
      [
        ...api.errors.map((name) => `exports.${name} = runtime.${name}`),
        ...api.functions.map(({ name }) => `exports.${name} = ${name}`),
      ].join('\n'),
      ...api.functions.map((each) => define(each)),
    ],
  }
  // The validators are minified JavaScript, which no strict compiler would accept.
  return ['// @ts-nocheck', ...parts[format], tables].join('\n\n')
}

/** The types of an index that is written as JavaScript. */
export function emitIndexDeclarations(api: PublicApi, imports: IndexImports): string {
  const functions = api.functions.map(
    ({ doc, name, signature }) => `${docComment(doc)}export declare function ${name}${signature}`,
  )
  return `${[...importsAndExports(api, imports), ...functions].join('\n\n')}\n`
}

function importsAndExports(api: PublicApi, { runtime, schemas, types, methods }: IndexImports): string[] {
  return [
    `import * as runtime from '${runtime}'
import type { ${api.validators.includes('webhooks') ? 'Events, ' : ''}Methods } from '${methods}'
import type { paths } from '${types}'`,
    `export { ${api.errors.join(', ')} } from '${runtime}'
export type { ${api.types.join(', ')} } from '${runtime}'
export type * from '${schemas}'`,
    ...api.aliases,
  ]
}

function define({ name, passes }: PublicFunction, signature = '(options)'): string {
  return `function ${name}${signature} {\n  return runtime.${name}V1(${passes}, options)\n}`
}
