const { TestEnvironment } = require('jest-environment-jsdom')

// What jsdom lacks is taken from Node, as users do. File, Blob, FormData and AbortSignal stay jsdom's.
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup()
    Object.assign(this.global, { fetch, Request, Response, Headers, ReadableStream, TransformStream })
    Object.assign(this.global, { TextEncoder, TextDecoder, structuredClone })
    Object.defineProperty(this.global, 'crypto', { value: crypto })
  }
}
