import { basename } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { getMimeType } from 'hono/utils/mime'
import { mediaTypeOf } from '../../contract/media-type.js'
import type { Operation } from '../../contract/operation.js'
import { UsageError } from '../../errors.js'
import { decodeTextFile, readUserFile } from '../../node/user-file.js'
import { isRecord, parseJson } from '../../util/json.js'
import { oneOf } from '../../util/spelling.js'
import type { OperationFlags } from './operation-command.js'

/** The body that `--body` and `--file` make together. */
export async function readBodyFlags(operation: Operation, { body, file = [] }: OperationFlags): Promise<unknown> {
  const json = body === undefined ? undefined : await readJson(body)
  if (file.length === 0) return json
  if (json !== undefined && !isRecord(json)) throw new UsageError('With --file, --body must be a JSON object.')
  const fields = Object.keys(operation.body?.files ?? {})
  return { ...json, ...Object.fromEntries(await Promise.all(file.map((each) => readUpload(each, fields)))) }
}

async function readJson(given: string): Promise<unknown> {
  let [source, text] = ['--body', given]
  if (given === '-' || given.startsWith('@')) {
    const isStdin = given === '-' || given === '@-'
    source = isStdin ? 'Standard input' : given.slice(1)
    text = decodeTextFile(isStdin ? await buffer(process.stdin) : await readUserFile(source), source)
  }
  // Text in another encoding would be sent with its non-ASCII letters replaced.
  if (text.includes('\ufffd')) throw new UsageError(`${source} is not UTF-8 text. Save it as UTF-8.`)
  const json = parseJson(text)
  // The parser's own message quotes the body, which may hold a password.
  if (json === undefined)
    throw new UsageError(`${source} is not valid JSON.${text === given ? ' For a file, write @FILE.' : ''}`)
  return json
}

async function readUpload(given: string, fields: string[]): Promise<[string, File]> {
  const [, field = fields[0] ?? '', path = ''] = /^(?:(\w+)=)?(.*)$/s.exec(given) ?? []
  const type = mediaTypeOf(getMimeType(path.toLowerCase()))
  return [oneOf('file field', fields, field), new File([await readUserFile(path)], basename(path), { type })]
}
