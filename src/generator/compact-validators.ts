import { toPointer, valueAt } from '../util/json.js'

// A megabyte of wrong list items has millions of issues, which would exhaust a small heap.
const MAX_ISSUES = 10_000

/**
 * The helpers that compacted code calls. All checks of a module add to one shared list of issues. `toValidators` wraps
 * each check in ajv's interface: it returns a boolean and leaves the issues in `errors`. The list stores only the first
 * `MAX_ISSUES`, but its `length` counts them all, because the code compares lengths to tell whether a branch failed.
 */
const RUNTIME = `
let issues
function toValidators(check) {
  if (typeof check == 'object') {
    for (const key of Object.keys(check)) check[key] = toValidators(check[key])
    return check
  }
  return function validate(data) {
    const outer = issues
    const found = (issues = { length: 0 })
    check(data, '')
    issues = outer
    validate.errors = found.length > 0 ? [].slice.call(found, 0, ${MAX_ISSUES}) : null
    return found.length === 0
  }
}
function report(instancePath, keyword, params, message) {
  if (issues.length < ${MAX_ISSUES}) issues[issues.length] = { instancePath, keyword, params, message }
  issues.length++
}
const wrongType = (path, type) => report(path, 'type', { type }, 'must be ' + type)
const wrongFormat = (path, format) => report(path, 'format', { format }, 'must match format "' + format + '"')
const isObject = (value) => value && typeof value == 'object' && !Array.isArray(value)
function required(data, path, name) {
  if (data[name] === undefined) report(path, 'required', { missingProperty: name }, "must have required property '" + name + "'")
}
function oneOfValues(value, path, allowedValues) {
  if (!allowedValues.includes(value)) report(path, 'enum', { allowedValues }, 'must be equal to one of the allowed values')
}
function checkFields(data, path, requiredCount, checks) {
  const names = Object.keys(checks)
  for (let index = 0; index < requiredCount; index++) required(data, path, names[index])
  for (const name of names) {
    const value = data[name]
    if (value === undefined) continue
    // A path is built only for a field that has an issue.
    let first = issues.length
    checks[name](value, '')
    for (; first < issues.length && first < ${MAX_ISSUES}; first++)
      issues[first].instancePath = path + '/' + name + issues[first].instancePath
  }
}
`

const STRING = String.raw`"(?:[^"\\]|\\.)*"`
const CODE = String.raw`(?:${STRING}|[^"])*?`
/** Code within one statement. */
const EXPRESSION = String.raw`(?:${STRING}|[^";{}])*?`
const PUSH = String.raw`if\(vErrors === null\)\{vErrors = \[err\d+\];\}else \{vErrors\.push\(err\d+\);\}errors\+\+;`

type Groups = Record<string, string | undefined>
type Rewrite = [pattern: string, replacement: string | ((groups: Groups) => string)]

/**
 * Replaces the list of issues that ajv gives each function with the shared list, and each issue's literal with a call.
 */
const SHARE_ISSUES: Rewrite[] = [
  [
    String.raw`\{instancePath="", parentData, parentDataProperty, rootData=data\}=\{\}\)\{(?:let vErrors = null;let errors = 0;)?`,
    'instancePath){',
  ],
  [String.raw`validate\d+\.errors = \w+;return (?:errors === 0|true);`, ''],
  [String.raw`const err\d+ = \{\};${PUSH}`, 'report();'],
  [
    String.raw`const err\d+ = \{instancePath(?::(?<path>${CODE}))?,schemaPath:${STRING},keyword:(?<keyword>${STRING}),` +
      String.raw`params:(?<params>\{${CODE}\}),message:(?<message>${CODE})\};${PUSH}`,
    ({ path = 'instancePath', keyword, params = '', message }) => {
      const [, name, value] = /^\{(type|format): (.*)\}$/.exec(params) ?? []
      if (name) return `${name === 'type' ? 'wrongType' : 'wrongFormat'}(${path},${value});`
      return `report(${path},${keyword},${params},${message});`
    },
  ],
  [
    String.raw`if\(!\((?<check>[\w.]+)\((?<value>${EXPRESSION}), \{instancePath(?::(?<path>${EXPRESSION}))?,parentData${EXPRESSION}\}\)\)\)` +
      String.raw`\{vErrors = vErrors === null [^;]*;errors = vErrors\.length;\}`,
    ({ check, value, path = 'instancePath' }) => `${check}(${value},${path});`,
  ],
  [
    String.raw`errors = (?<count>_errs\d+);if\(vErrors !== null\)\{if\(\k<count>\)\{vErrors\.length = \k<count>;\}else \{vErrors = null;\}\}`,
    'issues.length = $<count>;',
  ],
  [String.raw`(?<before>_errs\d+ (?:=|===) )errors\b`, '$<before>issues.length'],
  [String.raw`\berrors(?= === _errs\d)`, 'issues.length'],
]

/** Replaces the most common checks with calls of the helpers. */
const SHARE_CHECKS: Rewrite[] = [
  [String.raw`(?<value>data\d*) && typeof \k<value> == "object" && !Array\.isArray\(\k<value>\)`, 'isObject($<value>)'],
  [
    String.raw`if\((?<data>data\d*)\.(?<name>\w+) === undefined\)\{report\((?<path>${EXPRESSION}),"required",` +
      String.raw`\{missingProperty: "\k<name>"\},${EXPRESSION}\);\}(?!else)`,
    'required($<data>,$<path>,"$<name>");',
  ],
  [
    String.raw`if\(!\(+(?<value>data\d*) === ${EXPRESSION}\)\{report\((?<path>${EXPRESSION}),"enum",` +
      String.raw`\{allowedValues: (?<values>\[${EXPRESSION}\])\},${STRING}\);\}(?!else)`,
    'oneOfValues($<value>,$<path>,$<values>);',
  ],
]

/**
 * Rewrites ajv's standalone code to a fraction of its size. The result finds the same issues in the same order, but
 * omits their `schemaPath`, which nothing reads. Its functions must be wrapped by `toValidators` before use.
 */
export function compact(code: string): string {
  const checks = [...SHARE_ISSUES, ...SHARE_CHECKS].reduce(rewrite, inlineSchemaReads(inlineExports(code)))
  // A field may have one of these names too, but then it is a string, a member or a key.
  const bare = checks.replace(new RegExp(STRING, 'g'), '""')
  const leftOver = bare.search(/(?<![.\w])(?:vErrors|errors\+\+|rootData)(?![:\w])/)
  if (leftOver >= 0) throw new Error(`ajv wrote code that cannot be compacted: ${bare.slice(leftOver, leftOver + 160)}`)
  return RUNTIME + checks
}

function rewrite(code: string, [pattern, replacement]: Rewrite): string {
  const found = new RegExp(pattern, 'g')
  if (typeof replacement === 'string') return code.replace(found, replacement)
  return code.replace(found, (...match: unknown[]) => replacement(match.at(-1) as Groups))
}

// ajv exports each function under a second name, which a minifier would keep.
function inlineExports(code: string): string {
  const EXPORT = /export const (check\d+) = (\w+);/g
  const functions = new Map([...code.matchAll(EXPORT)].map(([, alias, name = '']) => [alias, name]))
  return code.replace(EXPORT, '').replace(/(?<=:)check\d+(?=[,}])/g, (alias) => functions.get(alias) ?? alias)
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
