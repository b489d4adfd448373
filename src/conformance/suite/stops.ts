import { ApiQuartetError } from '../../errors.js'

// The ways in which a check ends early. They extend the package's base error so that a client passes them on unchanged.

/** The check does not apply, or is not allowed. */
export class Skipped extends ApiQuartetError {}

/** A write was sent again after a failure, and the reply shows that the first attempt had taken effect. */
export class AlreadyDone extends Skipped {}

/** The check has recorded a finding, and its later steps would make no sense. */
export class Failed extends ApiQuartetError {
  /** Takes the finding back, for when a later attempt shows that the host was only slow. */
  readonly withdraw: (() => void) | undefined

  constructor(message: string, withdraw?: () => void) {
    super(message)
    this.withdraw = withdraw
  }
}

/** The host cannot be asked. With `endsRun`, the service's other checks are not tried either. */
export class Unfinished extends ApiQuartetError {
  readonly endsRun: boolean

  constructor(message: string, endsRun = false) {
    super(message)
    this.endsRun = endsRun
  }
}
