import { verifyWebhook, WebhookVerificationError } from 'api-quartet/mintbot'

export async function receive(request: Request, secret: string): Promise<Response> {
  try {
    const event = await verifyWebhook({ body: await request.arrayBuffer(), headers: request.headers, secret })
    if (event.type === 'agent.ready') console.log(event.payload.panel_url)
    return new Response('OK')
  } catch (error) {
    if (error instanceof WebhookVerificationError) return new Response(error.reason, { status: 400 })
    throw error
  }
}
