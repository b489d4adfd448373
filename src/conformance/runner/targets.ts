import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { startMock } from '../../mock/start-mock.js'
import { close, listen } from '../../node/listen.js'
import { startSandbox, type Sandbox, type ServiceName } from '../../sandbox/index.js'
import { falseCredentials } from '../../spec/false-credentials.js'
import { mapValues } from '../../util/json.js'
import type { LoadedApi } from '../judge/api.js'
import { MOCK, SANDBOX, type ReceivedWebhook, type Target } from '../suite/target.js'

export interface StartedTarget extends Target {
  close(): Promise<void>
}

/** A sandbox whose webhooks go to a receiver of the run's own. `via` can put a proxy in front of that receiver. */
export async function startSandboxTarget(
  { name, service }: LoadedApi,
  via = (receiverUrl: string): string => receiverUrl,
): Promise<StartedTarget & { started: Sandbox<ServiceName>; reset(): Promise<void> }> {
  const inbox: ReceivedWebhook[] = []
  const receiver = createServer((request, response) => {
    buffer(request).then(
      (body) => {
        inbox.push({ body, headers: request.headers })
        response.end()
      },
      () => response.destroy(),
    )
  })
  const sandbox = await startSandbox(name, { forwardTo: via(await listen(receiver, 0)) })
  return {
    ...SANDBOX,
    label: 'sandbox',
    baseUrl: sandbox.baseUrl,
    credentials: { ...mapValues(service.credentials, () => ''), ...sandbox.credentials },
    sandbox: { control: sandbox.control, webhookSecret: sandbox.webhookSecret, inbox },
    started: sandbox,
    reset: sandbox.reset,
    close: async () => void (await Promise.all([sandbox.close(), close(receiver)])),
  }
}

export async function startMockTarget({ name, service }: LoadedApi): Promise<StartedTarget> {
  const mock = await startMock(name)
  return {
    ...MOCK,
    label: 'mock',
    baseUrl: mock.baseUrl,
    credentials: falseCredentials(service),
    close: () => mock.close(),
  }
}
