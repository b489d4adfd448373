/** One failed keyword, as ajv reports it. */
export interface ValidationIssue {
  instancePath: string
  keyword: string
  params: Record<string, unknown>
  message?: string
}

/** A standalone ajv validator. After it returns false, `errors` says why, with 10,000 issues at most. */
export interface Validator {
  (data: unknown): boolean
  errors?: ValidationIssue[] | null
}

export interface RequestValidators {
  /** Checks one object that holds the path, query and header parameters by name. */
  readonly parameters?: Validator
  readonly body?: Readonly<Record<string, Validator>>
}

/** By status, then by media type. For `text/event-stream`, the validator checks the data of one event. */
export type ResponseValidators = Readonly<Record<string, Readonly<Record<string, Validator>>>>

export interface Validators {
  requests: Readonly<Record<string, RequestValidators>>
  responses: Readonly<Record<string, ResponseValidators>>
  headers: Readonly<Record<string, Readonly<Record<string, Validator>>>>
  webhooks: Readonly<Record<string, Validator>>
}
