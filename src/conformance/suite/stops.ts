import { ApiQuartetError } from '../../contract/errors.js'

// They extend the package's base error so that a client hands them on unchanged.

/** Ends a check that does not apply, or is not allowed. */
export class Skipped extends ApiQuartetError {}

/** Ends a check whose finding is recorded, and whose later steps would make no sense. */
export class Failed extends ApiQuartetError {}

/** Ends a check because the host cannot be asked. With `final`, it ends the service's whole run. */
export class Unfinished extends ApiQuartetError {
  readonly final: boolean

  constructor(message: string, final = false) {
    super(message)
    this.final = final
  }
}
