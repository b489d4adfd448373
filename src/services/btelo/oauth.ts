// An entry point of its own, so that only those who log users in load jose.

export * from './login.js'
export * from './token-verifier.js'
