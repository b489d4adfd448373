import * as v from 'valibot'
import { UsageError } from '../../contract/errors.js'
import { Refusal } from './refusal.js'

/** What only a person or the vendor can do, by name. */
export type Controls = Record<string, (...args: never[]) => unknown>

/** Controls as users call them. Each resolves once the webhooks that it caused have had their first attempt. */
export type Awaitable<Source extends Controls> = {
  [Name in keyof Source]: (...args: Parameters<Source[Name]>) => Promise<Awaited<ReturnType<Source[Name]>>>
}

type SchemasFor<Args extends unknown[]> = { [Position in keyof Args]-?: v.GenericSchema<Args[Position]> }

/** Checks a control's arguments when it is called, because they also arrive over HTTP. */
export function control<Args extends unknown[], Result>(
  schemas: NoInfer<SchemasFor<Args>>,
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    if (args.length > schemas.length) throw new UsageError(`It takes at most ${schemas.length} argument(s).`)
    const checked = (schemas as v.GenericSchema[]).map((schema, position) => {
      const { success, output, issues } = v.safeParse(schema, args[position])
      if (success) return output
      const field = v.getDotPath(issues[0])
      throw new UsageError(
        `Argument ${position + 1}${field ? `, at ${field},` : ''} is not valid. ${issues[0].message}`,
      )
    })
    return run(...(checked as Args))
  }
}

/** Calls a control. The result is a copy, so that a caller cannot reach into the sandbox's state. */
export async function invoke(name: string, run: Controls[string], args: unknown[]): Promise<unknown> {
  try {
    return structuredClone(await run(...(args as never[])))
  } catch (error) {
    if (error instanceof UsageError || error instanceof Refusal) throw new UsageError(`${name}: ${error.message}`)
    throw error
  }
}
