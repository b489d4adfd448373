/** In the order of their default ports. */
export const SERVICES = ['mintbot', 'btelo', 'mailbox', 'mandate'] as const

export type ServiceName = (typeof SERVICES)[number]

/** The environment variable that points a service's clients at another host. */
export const baseUrlVariable = (service: string): string => `${service.toUpperCase()}_BASE_URL`
