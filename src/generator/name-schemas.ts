import ts from 'typescript'
import { UsageError } from '../errors.js'
import type { OpenApiDocument } from '../spec/openapi.js'
import { docComment } from './doc-comment.js'

const REFERENCE = /components\["schemas"\]\["(\w+)"\]/g

// The generated types use these names for other things.
const TAKEN = ['ArrayBuffer', 'ArrayBufferView', 'Blob', 'Omit', 'Record', 'WithRequired']

/**
 * Moves the schemas out of openapi-typescript's output into aliases of their own, so that an editor shows `Order`
 * and not `components["schemas"]["Order"]`. An interface would show as well, but would not fit `Record<string, unknown>`.
 */
export function nameSchemas(document: OpenApiDocument, output: string): { types: string; schemas: string } {
  Object.keys(document.components.schemas).forEach(checkName)
  const text = output.replace(/\/\*\*.*?\*\//gs, untagDescription)
  const { statements } = ts.createSourceFile('types.ts', text, ts.ScriptTarget.Latest, true)
  const components = statements.filter(ts.isInterfaceDeclaration).find(({ name }) => name.text === 'components')
  const table = fieldsOf(components).get('schemas')
  if (!table || !ts.isTypeLiteralNode(table)) throw new Error('openapi-typescript gave no components.schemas.')

  const fields = [...fieldsOf(table)]
  const aliases = fields.map(
    ([name, type]) =>
      `${docComment(document.components.schemas[name]?.description)}export type ${name} = ${type.getText()}`,
  )
  const helpers = statements
    .filter((each) => ts.isTypeAliasDeclaration(each) && !each.modifiers)
    .map((each) => each.getText())
  const entries = fields.map(([name]) => `${name}: Schemas.${name}`).join('\n')
  const rest = helpers.reduce(
    (all, helper) => all.replace(helper, ''),
    `${text.slice(0, table.getStart())}{\n${entries}\n}${text.slice(table.end)}`,
  )
  return {
    types: rest.replace(REFERENCE, 'Schemas.$1'),
    schemas: [...aliases, ...helpers].join('\n\n').replace(REFERENCE, '$1'),
  }
}

function checkName(name: string): void {
  const isKeyword = ts.identifierToKeywordKind(ts.factory.createIdentifier(name)) !== undefined
  if (isKeyword || TAKEN.includes(name))
    throw new UsageError(`A schema cannot be named ${name}, which means something else in TypeScript. Rename it.`)
}

function fieldsOf(node: ts.InterfaceDeclaration | ts.TypeLiteralNode | undefined): Map<string, ts.TypeNode> {
  const fields = node?.members.filter(ts.isPropertySignature) ?? []
  return new Map(fields.flatMap(({ name, type }) => (type ? [[name.getText(), type]] : [])))
}

// Turns `@description` into the comment's own text, which editors show in lists. They show tags only in the details.
function untagDescription(comment: string): string {
  return comment
    .replace(/((?:Format: |@deprecated).*?)(\n *\* )@description (.*?)(?=\n *\*(?: @|\/))/s, '$3$2$1')
    .replace('@description ', '')
}
