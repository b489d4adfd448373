/** In the order of their default ports. */
export const SERVICES = ['mintbot', 'btelo', 'mailbox', 'mandate'] as const

export type ServiceName = (typeof SERVICES)[number]
