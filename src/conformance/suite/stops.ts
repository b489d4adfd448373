import { ApiQuartetError } from '../../errors.js'

// They extend the package's base error so that a client hands them on unchanged.

/** Ends a check that does not apply, or is not allowed. */
export class Skipped extends ApiQuartetError {}

/** A write was sent again after a failure, and the answer shows that the first try had done the work. */
export class AlreadyDone extends Skipped {}

/** Ends a check whose finding is recorded, and whose later steps would make no sense. */
export class Failed extends ApiQuartetError {
  /** Takes the finding back, for when a later look shows that the host was only slow. */
  readonly withdraw: (() => void) | undefined

  constructor(message: string, withdraw?: () => void) {
    super(message)
    this.withdraw = withdraw
  }
}

/** Ends a check because the host cannot be asked. With `final`, it ends the service's whole run. */
export class Unfinished extends ApiQuartetError {
  readonly endsRun: boolean

  constructor(message: string, final = false) {
    super(message)
    this.endsRun = final
  }
}
