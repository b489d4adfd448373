import { createRequire } from 'node:module'

// The part of Dredd's API that is used. It ships no types.

export interface Transaction {
  origin: { actionName: string }
  fullPath: string
  request: { method: string; uri: string; headers: Record<string, string>; body: string; bodyEncoding?: string }
  expected: { statusCode: string; headers: Record<string, string>; bodySchema?: string | undefined }
  real: { statusCode: number; headers: Record<string, string> }
  skip: boolean
  /** Dredd's verdict. It is missing if Dredd got no reply. */
  test?: { status: 'pass' | 'fail' | 'skip'; message: string }
}

type Hook<Argument> = (hook: (argument: Argument, done: () => void) => void) => void

export interface Hooks {
  beforeAll: Hook<Transaction[]>
  beforeEach: Hook<Transaction>
  beforeEachValidation: Hook<Transaction>
  afterEach: Hook<Transaction>
}

export type Dredd = new (configuration: object) => { run(done: (error: Error | null) => void): void }

/** Loads Dredd, and mutes it. */
export function loadDredd(): Dredd {
  const require = createRequire(import.meta.url)
  // Its old logger sets off a warning about circular imports, which no user could act on.
  const emitWarning = Object.getOwnPropertyDescriptor(process, 'emitWarning') ?? {}
  process.emitWarning = () => {}
  try {
    // No option turns its reporter off, and that prints each failed request with its credentials.
    const reporter = require('dredd/build/reporters/reporterOutputLogger') as {
      default: { transports: { console: { silent: boolean } } }
    }
    reporter.default.transports.console.silent = true
    return require('dredd') as Dredd
  } finally {
    Object.defineProperty(process, 'emitWarning', emitWarning)
  }
}
