// Jest's jsdom environment hides these two, and libraries construct them as they load. Node is asked for them only then,
// and without an import, so that a bundler for the browser finds no built-in.
const source = globalThis.TextEncoder && globalThis.TextDecoder ? globalThis : process.getBuiltinModule('node:util')

export const { TextDecoder, TextEncoder } = source
