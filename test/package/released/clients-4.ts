import { createClient } from 'api-quartet/btelo'

const stream = createClient().createChatCompletion({
  body: { model: 'MiniMax-M2.7', messages: [{ role: 'user', content: 'Name a fjord.' }], stream: true },
})
for await (const chunk of stream) process.stdout.write(chunk.choices[0]?.delta.content ?? '')
