import { invalid } from './errors.js'

/** A fixed-point amount, so that adding and comparing are exact. */
export type Money = bigint

// Tokens commonly have 18 decimal places. The bounds keep a megabyte of digits from becoming a BigInt.
const DECIMAL_PLACES = 30
const WHOLE_DIGITS = 30
const ONE = 10n ** BigInt(DECIMAL_PLACES)

/** Reads an amount above zero. A number stands for its shortest decimal form, which may have an exponent. */
export function parseMoney(field: string, amount: string | number): Money
export function parseMoney(field: string, amount: string | number | undefined): Money | null
export function parseMoney(field: string, amount: string | number | undefined): Money | null {
  if (amount === undefined) return null
  const [, whole = '', fraction = '', exponent = '0'] = /^(\d+)(?:\.(\d+))?(?:e([+-]\d+))?$/.exec(String(amount)) ?? []
  const digits = [...whole, ...fraction]
  const isSignificant = (digit: string): boolean => digit !== '0'
  const [start, end] = [digits.findIndex(isSignificant), digits.findLastIndex(isSignificant) + 1]
  const point = whole.length + Number(exponent)
  if (start < 0 || point - start > WHOLE_DIGITS || end - point > DECIMAL_PLACES) {
    throw invalid(`${field} can have ${WHOLE_DIGITS} digits before the point and ${DECIMAL_PLACES} after it, at most.`)
  }
  return BigInt(digits.slice(start, end).join('')) * 10n ** BigInt(DECIMAL_PLACES - (end - point))
}

export function formatMoney(money: Money): string {
  return `${money / ONE}.${String(money % ONE).padStart(DECIMAL_PLACES, '0')}`.replace(/\.?0*$/, '')
}

/** A number, as the vendor sends, unless a number would lose digits. */
export function toAmount(money: Money): number | string
export function toAmount(money: Money | null): number | string | null
export function toAmount(money: Money | null): number | string | null {
  if (money === null) return null
  const text = formatMoney(money)
  return String(Number(text)) === text ? Number(text) : text
}
