/**
 * Compares the shortest decimal forms of the two numbers, which is how JSON writes them. Floating-point division would
 * either refuse 19.99 as a multiple of 0.01 or, with a tolerance, accept 114.99999999999999.
 */
export function isMultipleOf(value: number, step: number): boolean {
  const [dividend, divisor] = [toDecimal(value), toDecimal(step)]
  const shift = dividend.exponent - divisor.exponent
  const scale = 10n ** BigInt(Math.abs(shift))
  return (shift < 0 ? dividend.digits % (divisor.digits * scale) : (dividend.digits * scale) % divisor.digits) === 0n
}

function toDecimal(value: number): { digits: bigint; exponent: number } {
  const [mantissa = '', exponent] = value.toExponential().split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length }
}
