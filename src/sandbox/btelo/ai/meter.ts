import { contract } from '../../../../generated/btelo/contract.js'
import { Refusal } from '../../core/refusal.js'
import { invalid } from '../errors.js'
import { type BteloCaller, newId, type State, type StoredUsage } from '../state.js'
import { tierOf } from '../subscriptions.js'
import { monthOf } from '../time.js'
import { adjustWallet, type User, userOf } from '../users.js'

export interface MeteredCall {
  caller: BteloCaller
  params: { 'Btelo-Product'?: string | undefined }
}

export interface Bill {
  operation: keyof typeof contract.operations
  /** Rounded up to a whole credit. */
  credits: number
  model?: string
  tokens?: StoredUsage['tokens']
}

export function allowanceOf(state: State, user: User): { month: string; total: number; used: number; left: number } {
  const month = monthOf(state.clock.now())
  const total = tierOf(state, user).monthlyCredits
  const used = user.allowanceUse?.month === month ? user.allowanceUse.credits : 0
  return { month, total, used, left: Math.max(0, total - used) }
}

/** Takes a call's price from the month's allowance, then from the wallet. Call it after every other check. */
export function charge(state: State, { caller, params }: MeteredCall, bill: Bill): void {
  // A signed call names no user who could pay.
  if (caller.userId === undefined) return
  const product = params['Btelo-Product'] || null
  if (product !== null && state.integrations.get(product)?.disabled !== false) {
    throw invalid('Btelo-Product must be the id of an enabled integration.')
  }

  const user = userOf(state, caller)
  const credits = Math.ceil(bill.credits)
  const { month, used, left } = allowanceOf(state, user)
  if (credits > left + user.walletCredits) {
    throw new Refusal(402, `This call costs ${credits} credits, and the user has ${left + user.walletCredits}.`)
  }
  const covered = Math.min(credits, left)
  state.users.update(user, { allowanceUse: { month, credits: used + covered } })
  adjustWallet(state, user, covered - credits)
  state.usage.insert({
    id: newId(state),
    userId: user.id,
    month,
    product,
    endpoint: contract.operations[bill.operation].path,
    model: bill.model ?? null,
    tokens: bill.tokens,
    credits,
    createdAt: state.clock.now(),
  })
}
