import type { HeaderObject, MediaTypeObject, OpenApiDocument, ResponseObject, Schema } from '../spec/openapi.js'
import { listOperations, listWebhooks, resolve, successesOf } from '../spec/operations.js'
import { mapValues } from '../util/json.js'

/** Builds a table of validators. `validator` gives what stands for one schema in it. */
export type ValidatorTable = (validator: (schema: Schema) => unknown) => Record<string, unknown>

export function tablesOf(
  document: OpenApiDocument,
): Record<'requests' | 'responses' | 'successes' | 'headers' | 'webhooks', ValidatorTable> {
  const operations = Object.fromEntries(listOperations(document).map((operation) => [operation.id, operation]))
  const bodySchema = (media: MediaTypeObject): Schema => media['x-stream']?.event ?? media.schema ?? {}
  const bodiesOf = (responses: Record<string, ResponseObject>, validator: (schema: Schema) => unknown): unknown =>
    mapValues(responses, ({ content = {} }) => mapValues(content, (media) => validator(bodySchema(media))))

  return {
    requests: (validator) =>
      mapValues(operations, ({ parameters, body }) => ({
        parameters:
          parameters.length > 0 ? validator(objectOf(parameters.map((each) => [each.name, each]))) : undefined,
        body: body && mapValues(body.content, (media) => validator(bodySchema(media))),
      })),
    responses: (validator) => mapValues(operations, ({ responses }) => bodiesOf(responses, validator)),
    successes: (validator) =>
      mapValues(operations, (each) => bodiesOf(Object.fromEntries(successesOf(each)), validator)),
    headers: (validator) =>
      mapValues(operations, ({ responses }) =>
        mapValues(responses, ({ headers = {} }) =>
          validator(objectOf(Object.entries(headers).map(([name, header]) => [name, resolve(document, header)]))),
        ),
      ),
    webhooks: (validator) =>
      Object.fromEntries(
        listWebhooks(document).map(({ path, body }) => [
          path,
          validator(Object.values(body?.content ?? {})[0]?.schema ?? {}),
        ]),
      ),
  }
}

function objectOf(members: [name: string, member: HeaderObject][]): Schema {
  return {
    type: 'object',
    required: members.filter(([, { required }]) => required).map(([name]) => name),
    properties: Object.fromEntries(members.map(([name, { schema }]) => [name, schema])),
  }
}
