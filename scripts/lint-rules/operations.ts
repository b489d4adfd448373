import type { OpenApiDocument, OperationObject } from '../../src/spec/openapi.js'
import { type Context, onApiOperations, type Rule } from './visitor.js'

const operationIdIsVerbNoun: Rule = () => ({
  Operation({ operationId }: OperationObject, { report, location }: Context) {
    if (!/^[a-z]+([A-Z][a-z0-9]*)+$/.test(operationId)) {
      report({ message: 'An operationId is verbNoun, like createOrder.', location: location.child(['operationId']) })
    }
  },
})

const operationHasEffect: Rule = () =>
  onApiOperations((operation: Partial<OperationObject>, { report, key }) => {
    if (!operation['x-effect']) report({ message: 'An operation needs x-effect: read, write, spend or destroy.' })
    if (key === 'delete' && operation['x-effect'] !== 'destroy') report({ message: 'A DELETE has x-effect: destroy.' })
    if (operation['x-ends-account'] && operation['x-effect'] !== 'destroy')
      report({ message: 'An operation that ends the account has x-effect: destroy.' })
  })

const operationDeclaresRefusals: Rule = () => {
  let root: OpenApiDocument
  return {
    Root: (document: OpenApiDocument) => void (root = document),
    ...onApiOperations((operation: Partial<OperationObject>, { report, location }) => {
      const statuses = Object.keys(operation.responses ?? {})
      const need = (pattern: RegExp, message: string): void => {
        if (!statuses.some((status) => pattern.test(status)))
          report({ message, location: location.child(['responses']) })
      }
      const security = operation.security ?? root.security ?? []
      need(/^[23]/, 'An operation declares a 2xx or 3xx response.')
      if (security.some((way) => Object.keys(way).length > 0)) need(/^401$/, 'A secured operation declares 401.')
      if (operation.requestBody) need(/^(400|422)$/, 'An operation with a body declares 400 or 422.')
      if (operation['x-rate-limit']) need(/^429$/, 'A rate-limited operation declares 429.')
      if (statuses.includes('default')) report({ message: 'A default response would hide undeclared statuses.' })
    }),
  }
}

const extensionsNameRealThings: Rule = () => {
  const operationIds = new Set<string>()
  const links: { operationId: string; context: Context }[] = []
  return {
    Operation(operation: OperationObject, { report, resolve }: Context) {
      operationIds.add(operation.operationId)
      const names = (operation.parameters ?? []).map((parameter) => resolve(parameter).node?.name)
      const { 'x-paging': paging, 'x-idempotency': idempotency } = operation
      const named = [
        paging?.parameter,
        paging?.sizeParameter,
        idempotency?.in === 'header' ? idempotency.name : undefined,
      ]
      for (const name of named.filter((each) => each !== undefined && !names.includes(each))) {
        report({ message: `An extension names ${name}, which is not among the operation's own parameters.` })
      }
    },
    Link: ({ operationId }: { operationId: string }, context: Context) => void links.push({ operationId, context }),
    Root: {
      leave() {
        for (const { operationId, context } of links.filter((link) => !operationIds.has(link.operationId))) {
          context.report({
            message: `The link names ${operationId}, which is no operation.`,
            location: context.location,
          })
        }
      },
    },
  }
}

export const operationRules = {
  'operation-id-is-verb-noun': operationIdIsVerbNoun,
  'operation-has-effect': operationHasEffect,
  'operation-declares-refusals': operationDeclaresRefusals,
  'extensions-name-real-things': extensionsNameRealThings,
}
