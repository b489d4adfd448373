import { onTestFinished } from 'vitest'
import { type SandboxOptions, type ServiceName, startSandbox } from '../../../src/sandbox/index.js'

/** For answers that lie outside every contract, such as an injected fault, and that the judge would refuse. */
export async function bareSandbox<Name extends ServiceName>(name: Name, options: SandboxOptions = {}) {
  const sandbox = await startSandbox(name, options)
  onTestFinished(() => sandbox.close())
  return sandbox
}
