import { Command, Option } from 'commander'
import type { Service } from '../../client/service.js'
import type { Operation } from '../../contract/operation.js'
import type { Spec } from '../../spec/load.js'
import type { OpenApiDocument, Schema } from '../../spec/openapi.js'
import type { SpecOperation } from '../../spec/operations.js'
import { flattenSchema } from '../../spec/schemas.js'
import { collect } from '../arguments.js'

/** The flags that an operation's command adds to those of its parameters. */
export interface OperationFlags {
  body?: string
  file?: string[]
  idempotencyKey?: string
  auth?: string
  all?: boolean
}

const oneLine = (text = ''): string => text.replace(/\s+/g, ' ').trim()

export function formatOperations({ operations }: Spec): string {
  const width = Math.max(...[...operations.keys()].map((id) => id.length))
  const lines = [...operations.values()].map(
    ({ id, source }) => `${id.padEnd(width)}  ${source['x-effect'].padEnd(7)}  ${source.summary}`,
  )
  return lines.join('\n')
}

/** A command whose flags and help come from the spec. After parsing, `parameterTexts` gives the flags' values. */
export function createOperationCommand(
  service: Service,
  { document }: Spec,
  operation: Operation,
  { source, parameters, body }: SpecOperation,
): { command: Command; parameterTexts: () => Map<string, string> } {
  const { id, method, path, effect, idempotency, paging } = operation
  const command = new Command(`api-quartet call ${service.contract.service} ${id}`)
    .description(`${method} ${path} (${effect})\n\n${source.summary}. ${oneLine(source.description)}`)
    // A parameter's flag can be written --user-id or --user_id. The help shows only the spec's spelling.
    .configureHelp({ optionTerm: ({ flags }) => flags.replace(/^--\S+, /, '') })
    .exitOverride()

  const options = parameters
    .filter(({ name }) => name !== idempotency?.name)
    .map(({ name, in: place, required, schema, description }) => {
      const spellings = new Set([name.toLowerCase().replaceAll('_', '-'), name].map((each) => `--${each}`))
      const option = new Option(
        `${[...spellings].join(', ')} <value>`,
        describe(document, schema, description, required),
      )
      command.addOption(option.makeOptionMandatory(required === true && place !== 'header'))
      return [name, option] as const
    })
  const files = Object.keys(operation.body?.files ?? {})
  if (body) command.option('--body <json>', 'the body: JSON, @FILE for a file of JSON, or - for standard input')
  if (files.length > 0) command.option('--file <field=path>', `a file to upload as ${files.join(' or ')}`, collect)
  if (idempotency)
    command.option('--idempotency-key <key>', 'makes a repeat of this command safe; a new one by default')
  if (paging) command.option('--all', 'fetch every page, and print their items as one list')
  const methods = Object.keys(service.authMethods)
  if (methods.length > 1) command.addOption(new Option('--auth <method>', 'the credential to use').choices(methods))
  if (body) command.addHelpText('after', describeBody(document, body, files))

  function parameterTexts(): Map<string, string> {
    const texts = new Map<string, string>()
    for (const [name, option] of options) {
      const text = command.getOptionValue(option.attributeName()) as string | undefined
      if (text !== undefined) texts.set(name, text)
    }
    return texts
  }
  return { command, parameterTexts }
}

function describe(
  document: OpenApiDocument,
  schema: Schema,
  description: string | undefined,
  required = false,
): string {
  const flat = flattenSchema(document, schema)
  const facts = [
    required && 'required',
    (flat.enum ?? [flat.type ?? []].flat()).join(' | '),
    flat.default !== undefined && `${JSON.stringify(flat.default)} by default`,
  ].filter(Boolean)
  return `${oneLine(description ?? flat.description)}${facts.length > 0 ? ` (${facts.join('; ')})` : ''}`
}

function describeBody(document: OpenApiDocument, body: NonNullable<SpecOperation['body']>, files: string[]): string {
  const { schema, example } = Object.values(body.content)[0] ?? {}
  const { properties = {}, required = [] } = flattenSchema(document, schema)
  const fields = Object.entries(properties).filter(([name]) => !files.includes(name))
  const width = Math.max(0, ...fields.map(([name]) => name.length))
  const lines = fields.map(
    ([name, each]) => `  ${name.padEnd(width)}  ${describe(document, each, undefined, required.includes(name))}`,
  )
  const sample = JSON.stringify(example, (name, value: unknown) => (files.includes(name) ? undefined : value))
  return `\nThe body's fields:\n${lines.join('\n')}\n\nAn example body:\n  ${sample}`
}
