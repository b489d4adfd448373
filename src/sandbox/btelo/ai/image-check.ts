import { invalid } from '../errors.js'

const SIGNATURE_BYTES = 12

// Matched against a file's first bytes in hex.
const SIGNATURES = {
  PNG: /^89504e470d0a1a0a/,
  JPEG: /^ffd8ff/,
  GIF: /^474946383[79]61/,
  WebP: /^52494646.{8}57454250/,
}

/** Checks the file's first bytes, whatever its name or its declared type says. */
export function requireImage(file: Buffer, formats: readonly (keyof typeof SIGNATURES)[]): void {
  const start = file.toString('hex', 0, SIGNATURE_BYTES)
  if (!formats.some((format) => SIGNATURES[format].test(start))) {
    throw invalid(`The image must be a ${formats.join(' or ')} file.`)
  }
}
