import type {
  LinkObject,
  OpenApiDocument,
  OperationObject,
  ParameterObject,
  RequestBodyObject,
  ResponseObject,
  Schema,
} from '../../src/spec/openapi.js'
import { type Context, onApiOperations, type Rule } from './visitor.js'

// The extensions that keep a conformance run on a real account safe and fair.

const accountStateIsARefusal: Rule = () => ({
  Responses(responses: Record<string, ResponseObject>, { report, resolve, location }: Context) {
    for (const [status, each] of Object.entries(responses)) {
      const { 'x-account-state': state, 'x-error-codes': declared = [] } = resolve(each).node ?? {}
      const complain = (message: string): void => report({ message, location: location.child([status]) })
      if (state && !(state.codes ? /^[45]/ : /^4/).test(status))
        complain('x-account-state belongs on a 4xx or, with codes, on a 5xx.')
      for (const code of state?.codes?.filter((code) => !declared.includes(code)) ?? [])
        complain(`x-account-state names ${code}, which is not among x-error-codes.`)
    }
  },
})

const requirementsAreConsistent: Rule = () => {
  let schemes: string[] = []
  return {
    Root: ({ components }: Partial<OpenApiDocument>) => void (schemes = Object.keys(components?.securitySchemes ?? {})),
    Schema({ required = [], 'x-guessed-required': guessed = [] }: Schema, { report }: Context) {
      for (const name of guessed.filter((each) => !required.includes(each)))
        report({ message: `x-guessed-required names ${name}, which is not required.` })
    },
    Parameter(parameter: ParameterObject, { report }: Context) {
      if (parameter['x-guessed-required'] && !parameter.required && !parameter['x-required-with'])
        report({ message: 'Only a required parameter can have x-guessed-required.' })
    },
    ...onApiOperations((operation: OperationObject, { report, resolve }) => {
      const parameters = (operation.parameters ?? []).flatMap((each) => resolve(each).node ?? [])
      const known = [...schemes, ...parameters.map(({ name }) => name)]
      for (const name of parameters.flatMap((each) => each['x-required-unless'] ?? []))
        if (!known.includes(name))
          report({ message: `x-required-unless names ${name}, which is no parameter and no security scheme.` })
    }),
  }
}

const trialsCanBeTraced: Rule = () => ({
  RequestBody({ 'x-trial-values': values }: RequestBodyObject, { report }: Context) {
    if (values && !JSON.stringify(values).includes('{name}'))
      report({ message: "x-trial-values needs {name} in one of its values, for the run's name." })
  },
  Link({ 'x-retires': retires, requestBody }: LinkObject, { report }: Context) {
    if (retires && requestBody === undefined)
      report({ message: 'A link with x-retires needs the requestBody that does so.' })
  },
})

export const realAccountRules = {
  'account-state-is-a-refusal': accountStateIsARefusal,
  'requirements-are-consistent': requirementsAreConsistent,
  'trials-can-be-traced': trialsCanBeTraced,
}
