/** Runs one of the user's logging callbacks, whose failure must cost neither a paid order's reply nor the process. */
export async function callSafely<Value>(
  name: string,
  callback: (value: Value) => unknown,
  value: Value,
): Promise<void> {
  try {
    await callback(value)
  } catch (error) {
    console.warn(`api-quartet: ${name} threw.`, error)
  }
}
