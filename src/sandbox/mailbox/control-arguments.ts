import * as v from 'valibot'

export const text = v.pipe(v.string(), v.nonEmpty())
export const optionalText = v.optional(text)
export const measure = v.pipe(v.number(), v.minValue(0), v.maxValue(1_000_000))
