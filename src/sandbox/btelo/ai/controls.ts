import * as v from 'valibot'
import { UsageError } from '../../../errors.js'
import { control, type Declared } from '../../core/controls.js'
import { MAX_AMOUNT } from '../catalog.js'
import { SEED } from '../seed.js'
import type { State } from '../state.js'
import { findUser } from '../users.js'
import { allowanceOf } from './meter.js'
import { DEFAULT_CHAT_MODEL, hasModel, MODELS } from './prices.js'
import { type AiReply, aiReply, queueReply } from './script.js'

export interface ModelTerms {
  /** The built-in model whose kind and prices it takes. By default, the text model. */
  like?: string
  /** A text model's credits for 1,000 tokens read. */
  inputPer1k?: number
  /** A text model's credits for 1,000 tokens written. */
  outputPer1k?: number
}

export type AiControls = {
  /** Queues what the model answers to one call, in whichever of the three text formats that call comes. */
  queueAiReply: (reply: AiReply) => void
  /** Spends the rest of this month's allowance, by default the seeded user's. The wallet is left as it is. */
  useUpAllowance: (userId?: string) => void
  /** Puts a model on the price list, so that calls can name it. */
  addModel: (model: string, terms?: ModelTerms) => void
  /** Takes a model off the price list and refuses calls to it, or puts it back. */
  setModelEnabled: (model: string, enabled: boolean) => void
}

const name = v.pipe(v.string(), v.trim(), v.nonEmpty())
const rate = v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_AMOUNT)))
const modelTerms = v.strictObject({ like: v.optional(v.picklist(MODELS)), inputPer1k: rate, outputPer1k: rate })

export const aiControls = (state: State): Declared<AiControls> => ({
  queueAiReply: control([{ reply: aiReply }], (reply) => queueReply(state, reply)),
  useUpAllowance: control([{ userId: v.optional(name) }], (userId) => {
    const user = findUser(state, userId ?? SEED.userId)
    const { month, used, left } = allowanceOf(state, user)
    state.users.update(user, { allowanceUse: { month, credits: used + left } })
  }),
  addModel: control([{ model: name }, { terms: v.optional(modelTerms) }], (model, terms) => {
    const { like = DEFAULT_CHAT_MODEL, inputPer1k = null, outputPer1k = null } = terms ?? {}
    if (hasModel(state, model)) throw new UsageError(`There is a model ${model} already.`)
    if (like !== DEFAULT_CHAT_MODEL && (inputPer1k ?? outputPer1k) !== null) {
      throw new UsageError(`Only a text model has rates for tokens, and ${like} is not one.`)
    }
    state.addedModels.insert({ id: model, like, inputPer1k, outputPer1k })
  }),
  setModelEnabled: control(
    [
      {
        model: v.pipe(
          name,
          v.check((model) => hasModel(state, model), 'There is no such model. getAiPricing lists them.'),
        ),
      },
      { enabled: v.boolean() },
    ],
    (model, enabled) => {
      if (enabled) state.disabledModels.delete({ id: model })
      else state.disabledModels.put({ id: model })
    },
  ),
})
