// Jest's jsdom environment hides these two globals, and some libraries construct them on load. The fallback takes them
// from Node without an import, so that a bundler for the browser sees no Node built-in.
const source = globalThis.TextEncoder && globalThis.TextDecoder ? globalThis : process.getBuiltinModule('node:util')

export const { TextDecoder, TextEncoder } = source
