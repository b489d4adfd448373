import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const SANDBOX = fileURLToPath(new URL('../../src/sandbox', import.meta.url))

/** Each control's JSDoc, by its folder in src/sandbox (`core` or a service) and then by its name. */
export function readControlDocs(): Record<string, Record<string, string>> {
  const docs: Record<string, Record<string, string>> = {}
  const files = readdirSync(SANDBOX, { recursive: true, encoding: 'utf8' })
  for (const file of files.filter((name) => name.endsWith('controls.ts')).sort()) {
    const [folder = ''] = file.split(/[\\/]/)
    const source = ts.createSourceFile(file, readFileSync(join(SANDBOX, file), 'utf8'), ts.ScriptTarget.Latest, true)
    for (const { name, type } of source.statements.filter(ts.isTypeAliasDeclaration)) {
      if (!name.text.endsWith('Controls')) continue
      for (const member of membersOf(type)) (docs[folder] ??= {})[member.name?.getText() ?? ''] = docOf(member, file)
    }
  }
  return docs
}

function membersOf(type: ts.TypeNode): readonly ts.TypeElement[] {
  if (ts.isIntersectionTypeNode(type)) return type.types.flatMap(membersOf)
  return ts.isTypeLiteralNode(type) ? type.members : []
}

function docOf(member: ts.TypeElement, file: string): string {
  const doc = ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(member)[0]?.comment)
  if (!doc) throw new Error(`The control ${member.name?.getText()} in src/sandbox/${file} needs a JSDoc comment.`)
  return doc.replace(/\s+/g, ' ')
}
