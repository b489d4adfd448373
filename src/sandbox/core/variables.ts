export type Variables = Readonly<Record<string, string>>

interface Seeded {
  credentials: object
  webhookSecret: string | undefined
}

/** The seeded account as environment variables: its credentials, then the other ids and keys from `getSeed`. */
export function variablesOf(service: string, { credentials, webhookSecret }: Seeded, seed: Variables): Variables {
  const given = Object.entries({ ...credentials, ...(webhookSecret && { webhookSecret }) })
  const further = Object.entries(seed).filter(
    ([field, value]) => /(Id|Key)$/.test(field) && given.every(([option, each]) => option !== field && each !== value),
  )
  return Object.fromEntries(
    [...given, ...further].map(([name, value]) => [`${service}_${name.replace(/[A-Z]/g, '_$&')}`.toUpperCase(), value]),
  )
}
