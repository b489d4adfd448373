const SECRET_NAME = /secret|token$|password|authorization$|(^|_|api)key$/i

/** For fields that the spec does not mark, such as those that it lacks. An idempotency key is no secret. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !/idempotency/i.test(name)
}
