import { ApiQuartetError } from '../../errors.js'
import type { Finding, Judgement } from '../judge/finding.js'

// The ways in which a check ends early. They extend the package's base error so that a client passes them on unchanged.

/** The check does not apply, or is not allowed. */
export class Skipped extends ApiQuartetError {}

/** A write was sent again after a failure, and the reply shows that the first attempt had taken effect. */
export class AlreadyDone extends Skipped {}

/** The host lacks an operation that only the vendor's later material has. */
export class MissingRoute extends Skipped {
  constructor(operationId: string) {
    super(`${operationId} is not on this host`)
  }
}

/** The check has recorded a finding, and its later steps would make no sense. */
export class Failed extends ApiQuartetError {
  /** For a scenario to take back if the host was only slow, or to lower to drift if it rests on a guess. */
  readonly recorded: { judgement: Judgement; finding: Finding } | undefined

  constructor(message: string, recorded?: Failed['recorded']) {
    super(message)
    this.recorded = recorded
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
