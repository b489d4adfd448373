import { ApiError, type ApiErrorDetails, brand } from '../../errors.js'
import { valueAt } from '../../util/json.js'

/** The renter has changed MAILBOX.md. Read it again with `getInstructions` and decide anew; this is never retried. */
export class InstructionsVersionError extends ApiError {
  static {
    brand(this, 'InstructionsVersionError')
  }

  override readonly name = 'InstructionsVersionError'
  /** The version that the request named. */
  readonly yourVersion: number | undefined
  readonly currentVersion: number | undefined

  constructor(details: ApiErrorDetails) {
    super(details)
    this.yourVersion = numberAt(details.body, '/your_version')
    this.currentVersion = numberAt(details.body, '/current_version')
  }
}

function numberAt(body: unknown, pointer: string): number | undefined {
  const value = valueAt(body, pointer)
  return typeof value === 'number' ? value : undefined
}
