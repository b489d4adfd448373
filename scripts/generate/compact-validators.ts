import { toPointer, valueAt } from '../../src/contract/json.js'

const HELPERS = `
function report(issues, instancePath, keyword, params, message) {
  ;(issues ??= []).push({ instancePath, keyword, params, message })
  return issues
}
function append(issues, more) {
  for (const issue of more) issues.push(issue)
  return issues
}
const wrongType = (issues, path, type) => report(issues, path, 'type', { type }, 'must be ' + type)
const missing = (issues, path, name) =>
  report(issues, path, 'required', { missingProperty: name }, "must have required property '" + name + "'")
const wrongFormat = (issues, path, format) => report(issues, path, 'format', { format }, 'must match format "' + format + '"')
`

const STRING = String.raw`"(?:[^"\\]|\\.)*"`
const ISSUE = new RegExp(
  String.raw`const (err\d+) = \{instancePath(?::((?:${STRING}|[^"])*?))?,schemaPath:${STRING},keyword:(${STRING}),` +
    String.raw`params:(\{(?:${STRING}|[^"])*?\}),message:((?:${STRING}|[^"])*?)\};` +
    String.raw`if\(vErrors === null\)\{vErrors = \[\1\];\}else \{vErrors\.push\(\1\);\}`,
  'g',
)

/**
 * ajv spells out every possible issue in full, which is most of a validator's size. This rewrites each as a call that
 * builds the same issue, less its schemaPath, which nothing reads. Code that it does not recognise stays as it is.
 */
export function compact(code: string): string {
  const calls = code
    .replace(ISSUE, (_all, _name, path: string | undefined, keyword: string, params: string, message: string) => {
      const start = `vErrors,${path ?? 'instancePath'}`
      const [, name, value] = /^\{(type|missingProperty|format): (.*)\}$/.exec(params) ?? []
      if (name === 'type') return `vErrors = wrongType(${start},${value});`
      if (name === 'missingProperty') return `vErrors = missing(${start},${value});`
      if (name === 'format') return `vErrors = wrongFormat(${start},${value});`
      return `vErrors = report(${start},${keyword},${params},${message});`
    })
    // concat copies all earlier issues, so a long list of bad items would take quadratic time.
    .replace(/vErrors\.concat\(/g, 'append(vErrors,')
    // Only keywords that change the data need its parent, and we use none.
    .replace(
      new RegExp(String.raw`,parentData(?::\w+)?,parentDataProperty(?::(?:${STRING}|\w+))?,rootData\}`, 'g'),
      '}',
    )
    .replaceAll(', parentData, parentDataProperty, rootData=data}', '}')
  return HELPERS + inlineSchemaReads(calls)
}

// One read such as `schema7.properties.id.type` would keep that whole schema in the bundle.
function inlineSchemaReads(code: string): string {
  const declared = code.matchAll(new RegExp(String.raw`const (schema\d+) = (\{(?:${STRING}|[^";])*\});`, 'g'))
  const schemas = Object.fromEntries(
    [...declared].map(([, name = '', json = '']) => [name, JSON.parse(json) as unknown]),
  )
  return code.replace(/\bschema\d+(?:\.\w+|\[\d+\])+/g, (read) => {
    const value = valueAt(schemas, toPointer(read.match(/\w+/g) ?? []))
    return value === undefined ? read : JSON.stringify(value)
  })
}
