import type { InboundAddress, InboundDestination } from '../../../../generated/mailbox/stock/schemas.js'
import { invalid } from '../errors.js'
import { readSearch } from '../search.js'
import type { State } from '../state.js'

// Mail is forwarded only to the addresses on the member's postal form.

export function addressesOnFile({ filedAddresses }: State, memberId: string): InboundAddress[] {
  return filedAddresses
    .where({ memberId })
    .oldest()
    .map(({ address }) => address)
}

export function fileAddress(state: State, memberId: string, destination: InboundDestination): InboundAddress {
  return (
    findOnFile(state, memberId, destination) ??
    state.filedAddresses.insert({ id: state.ids.uuid(), memberId, address: toAddress(destination) }).address
  )
}

/** Returns the destination as it was given, including its recipient's name. */
export function requireOnFile(state: State, memberId: string, destination: InboundDestination): InboundAddress {
  if (findOnFile(state, memberId, destination)) return toAddress(destination)
  throw invalid('The destination is not among forward_defaults.on_file. The addForwardingAddress control adds one.')
}

function toAddress(destination: InboundDestination): InboundAddress {
  const { name, company = null, line1, line2 = null, city, state, postal_code } = destination
  return { name, company, line1, line2, city, state, postal_code, country: 'US' }
}

function findOnFile(state: State, memberId: string, destination: InboundDestination): InboundAddress | undefined {
  return addressesOnFile(state, memberId).find((each) => placeOf(each) === placeOf(destination))
}

/** A key for comparing addresses. It ignores letter case, spacing and the recipient's name. */
function placeOf({ line1, line2, city, state, postal_code }: InboundDestination): string {
  return JSON.stringify([line1, line2 ?? '', city, state, postal_code.slice(0, 5)].map((part) => readSearch(part)))
}
