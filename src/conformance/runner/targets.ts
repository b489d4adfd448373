import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { startMock } from '../../mock/start-mock.js'
import { close, listen } from '../../node/listen.js'
import type { Sandbox, ServiceName } from '../../sandbox/index.js'
import { startRepaired } from '../../sandbox/repaired.js'
import { falseCredentials } from '../../spec/false-credentials.js'
import { mapValues } from '../../util/json.js'
import type { LoadedApi } from '../judge/api.js'
import { MOCK, SANDBOX, type ReceivedWebhook, type Target } from '../suite/target.js'

export interface StartedTarget extends Target {
  close(): Promise<void>
}

/** A sandbox whose webhooks go to a receiver of the run's own. `via` can put a proxy in front of that receiver. */
export async function startSandboxTarget(
  { name, service, repaired }: LoadedApi,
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
  const forwardTo = via(await listen(receiver, 0))
  const sandbox = (await startRepaired(name, repaired, { forwardTo })) as Sandbox<ServiceName>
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

export async function startMockTarget({ name, service, repaired }: LoadedApi): Promise<StartedTarget> {
  const mock = await startMock(name, { repaired })
  return {
    ...MOCK,
    label: 'mock',
    baseUrl: mock.baseUrl,
    credentials: falseCredentials(service),
    close: () => mock.close(),
  }
}
