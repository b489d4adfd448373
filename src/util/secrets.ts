const SECRET_NAME = /secret|token$|password|authorization$|(^|_|api)key$/i

/** Guesses from its name whether a field is secret, for fields that the spec does not mark with `x-secret`. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name) && !/idempotency/i.test(name)
}

/** `mapRest` changes the stretches of text between the secrets, for example to quote them for a shell. */
type SecretReplacer = (text: string, mapRest?: (part: string) => string) => string

/** Makes a function that replaces each secret in a text, whether it is plain or encoded for a URL or JSON. */
export function createSecretReplacer(
  secrets: Iterable<readonly [secret: string, replacement: string]>,
): SecretReplacer {
  const forms = [...secrets]
    .flatMap(([secret, replacement]) => (secret ? encodingsOf(secret) : []).map((form) => ({ form, replacement })))
    // Longest first, so that a secret is not split by a shorter one that is part of it.
    .sort((a, b) => b.form.length - a.form.length)

  return function replace(text, mapRest = (part) => part): string {
    const found = forms.find(({ form }) => text.includes(form))
    if (!found) return mapRest(text)
    const parts = text.split(found.form).map((part) => part && replace(part, mapRest))
    return parts.join(found.replacement)
  }
}

function encodingsOf(secret: string): string[] {
  const inJson = JSON.stringify(secret).slice(1, -1)
  const inForm = new URLSearchParams({ '': secret }).toString().slice(1)
  // encodeURIComponent throws on half of a surrogate pair.
  const inUrl = encodeURIComponent(secret.replace(/\p{Cs}/gu, '\ufffd'))
  return [...new Set([secret, inUrl, inForm, inJson, inJson.replaceAll('/', '\\/')])]
}
