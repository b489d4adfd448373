import ts from 'typescript'
import { describe, expect, it } from 'vitest'
import { SERVICES } from '../../src/contract/names.js'

const fileOf = (service: string) => `generated/${service}/schemas.ts`
const program = ts.createProgram(SERVICES.map(fileOf), { strict: true, lib: ['lib.es5.d.ts'], types: [] })
const checker = program.getTypeChecker()

describe.each(SERVICES)('in an editor, the objects of %s', (service) => {
  const objects = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(service))!)!)
    .map((symbol) => ({ name: symbol.name, type: checker.getDeclaredTypeOfSymbol(symbol) }))
    .filter(({ type }) => type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && !checker.isArrayType(type))

  it('show by their names', () => {
    const names = objects.map(({ name }) => name)
    expect(names.length).toBeGreaterThan(20)
    expect(objects.map(({ type }) => checker.typeToString(type)).filter((shown) => !names.includes(shown))).toEqual([])
  })

  it('show docs for each field', () => {
    const bare = objects.flatMap(({ name, type }) =>
      type
        .getProperties()
        .filter((field) => field.getDocumentationComment(checker).length === 0)
        .map((field) => `${name}.${field.name}`),
    )
    expect(bare).toEqual([])
  })
})
