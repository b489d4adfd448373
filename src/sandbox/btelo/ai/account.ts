import { contract } from '../../../../generated/btelo/contract.js'
import type { AiUsage } from '../../../../generated/btelo/stock/schemas.js'
import { timestamp } from '../../core/clock.js'
import type { Handlers, State, StoredUsage } from '../state.js'
import { tierOf } from '../subscriptions.js'
import { monthOf } from '../time.js'
import { userOf } from '../users.js'
import { allowanceOf } from './meter.js'
import { enabledPrices } from './prices.js'

const USAGE_ROWS_SHOWN = 100

export const aiAccountHandlers = (state: State) =>
  ({
    getAiReadme: () => ({
      description: 'The AI routes of the api-quartet sandbox. They run no model, and answer with placeholders.',
      endpoints: Object.values(contract.operations)
        .filter(({ path }) => /^\/(v1|api\/ai)\//.test(path))
        .map(({ id, method, path, security }) => ({ operation: id, method, path, auth: security.map(Object.keys) })),
    }),

    getAiPricing: () => ({
      chat: enabledPrices(state, 'chat'),
      image: enabledPrices(state, 'image'),
      tts: enabledPrices(state, 'tts'),
      video: enabledPrices(state, 'video'),
      music: enabledPrices(state, 'music'),
    }),

    getAiQuota({ caller }) {
      const user = userOf(state, caller)
      const { month, total, used, left } = allowanceOf(state, user)
      return {
        tier: tierOf(state, user).slug,
        month,
        monthly_credits: total,
        monthly_used: used,
        monthly_remaining: left,
        wallet_balance: user.walletCredits,
      }
    },

    listAiUsage({ caller, params: { month = monthOf(state.clock.now()) } }) {
      const rows = state.usage.where({ userId: userOf(state, caller).id, month })
      return { month, usage: rows.newest(USAGE_ROWS_SHOWN).map(toUsage) }
    },
  }) satisfies Partial<Handlers>

function toUsage({ id, product, endpoint, model, tokens, credits, createdAt }: StoredUsage): AiUsage {
  const counts = tokens && { input_tokens: tokens.input, output_tokens: tokens.output }
  return { id, product, endpoint, model, ...counts, credits, created_at: timestamp(createdAt) }
}
