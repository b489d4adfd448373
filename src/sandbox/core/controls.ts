import * as v from 'valibot'
import { UsageError } from '../../errors.js'
import { meantName } from '../../util/spelling.js'
import { Refusal } from './refusal.js'

/** Functions that do what in real life only a person or the vendor can do, by name. */
export type Controls = Record<string, (...args: never[]) => unknown>

/** Controls as users call them. Each resolves once the webhooks that it caused have had their first attempt. */
export type Awaitable<Source extends Controls> = {
  [Name in keyof Source]: (...args: Parameters<Source[Name]>) => Promise<Awaited<ReturnType<Source[Name]>>>
}

/** The inspector builds a control's form from this. */
interface Declaration {
  parameters: { name: string; schema: v.GenericSchema }[]
}

/** Controls that were made with `control`. */
export type Declared<Source extends Controls = Controls> = { [Name in keyof Source]: Source[Name] & Declaration }

type NamedSchemas<Args extends unknown[]> = {
  [Position in keyof Args]-?: Record<string, v.GenericSchema<Args[Position]>>
}

/**
 * Declares a control, with each argument as `{ name: schema }`: `control([{ orderId: v.number() }], (id) => …)`.
 * The arguments are checked when it is called, because they also arrive over HTTP.
 * Its description is the JSDoc in the service's `…Controls` type, which `npm run generate` copies for the inspector.
 */
export function control<Args extends unknown[], Result>(
  named: NoInfer<NamedSchemas<Args>>,
  run: (...args: Args) => Result,
): ((...args: Args) => Result) & Declaration {
  const parameters = (named as Record<string, v.GenericSchema>[])
    .flatMap((each) => Object.entries(each))
    .map(([name, schema]) => ({ name, schema }))
  function checkAndRun(...args: Args): Result {
    if (args.length > parameters.length) throw new UsageError(`It takes at most ${parameters.length} argument(s).`)
    const checked = parameters.map(({ schema }, position) => {
      const { success, output, issues } = v.safeParse(schema, args[position], { abortEarly: true })
      if (success) return output
      const field = v.getDotPath(issues[0])
      throw new UsageError(
        `Argument ${position + 1}${field ? `, at ${field},` : ''} is not valid. ${hintFor(schema, field) ?? issues[0].message}`,
      )
    })
    return run(...(checked as Args))
  }
  return Object.assign(checkAndRun, { parameters })
}

/** Suggests the right name for a misspelt key of an options object. */
function hintFor(schema: v.GenericSchema, key: string | null): string | undefined {
  const { entries = {} } = ('wrapped' in schema ? schema.wrapped : schema) as { entries?: object }
  const meant = key && !Object.hasOwn(entries, key) && meantName(key, Object.keys(entries))
  return meant ? `Did you mean ${meant}?` : undefined
}

/** Calls a control. The result is a copy, so that a caller cannot change the sandbox's state. */
export async function invoke(controls: Controls, name: string, args: unknown[]): Promise<unknown> {
  try {
    return structuredClone(await controls[name]?.(...(args as never[])))
  } catch (error) {
    if (error instanceof UsageError || error instanceof Refusal) throw new UsageError(`${name}: ${error.message}`)
    throw error
  }
}
