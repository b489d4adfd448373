import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readDotenv } from '../../src/cli/dotenv.js'
import { scratchFolder } from '../support/cli.js'

async function read(content: string | Buffer) {
  const file = join(await scratchFolder(), '.env')
  await writeFile(file, content)
  return readDotenv(file, ['KEY', 'OTHER_KEY'])
}
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

test.each([
  ['plain', 'KEY=a=b#c'],
  ['a byte-order mark', '\ufeffKEY=a=b#c\n'],
  ['CRLF', '# keys\r\nKEY=a=b#c\r\nNEXT=1\r\n'],
  ['CR', '# keys\rKEY=a=b#c\r'],
  ['UTF-16 LE', utf16('\ufeffKEY=a=b#c\r\n')],
  ['UTF-16 BE', utf16('\ufeffKEY=a=b#c\r\n').swap16()],
  ['UTF-16 LE without a mark', utf16('KEY=a=b#c\r\n')],
  ['UTF-16 BE without a mark', utf16('KEY=a=b#c\r\n').swap16()],
  ['a code page in a comment', Buffer.from('# clé\nKEY=a=b#c', 'latin1')],
  ['double quotes and a comment', 'KEY="a=b#c" # live'],
  ['single quotes', "KEY='a=b#c'"],
  ['backticks', 'KEY=`a=b#c`'],
  ['the set command of Windows', 'SET KEY=a=b#c'],
  ["an escaped quote inside another variable's value", 'KEY=a=b#c\nNOTES="a \\"\nKEY=inside\n"'],
  ['export and spaces', '  export\tKEY = a=b#c   # live'],
  ['PowerShell', '$env:KEY = "a=b#c"'],
  ['a later line that wins', 'KEY=old\n#KEY=off\nKEY=a=b#c'],
  ["another program's lines", 'not a variable\nKEYS="open\nKEY=a=b#c'],
  ['a name that only starts like ours', 'KEY=a=b#c\nKEY.old=x\nKEY-2=y and z'],
  ["a line inside another variable's value", 'KEY=a=b#c\nNOTES="first\nKEY=inside\nKEY: or this\nlast"\n'],
  ['the same in single quotes, with CRLF', "KEY=a=b#c\r\nexport NOTES='\r\nKEY=inside\r\n' # end\r\n"],
  ['the same in PowerShell', 'KEY=a=b#c\n$env:NOTES = "\nKEY=inside"'],
  ['a line after a value of many lines', 'PEM="-----BEGIN\nabc==\n-----END"\nKEY=a=b#c'],
  ['a line after a heading', 'Keys:\nKEY=a=b#c'],
])('%s', async (_name, content) => {
  expect(await read(content)).toEqual({ KEY: 'a=b#c' })
})

test('an empty value stays empty, so that the file can switch off a variable of the shell', async () => {
  expect(await read('KEY=\nOTHER_KEY= # none')).toEqual({ KEY: '', OTHER_KEY: '' })
})

test.each([
  'KEY="top-secret',
  'KEY: top-secret',
  'KEY=top-secret and more',
  'KEY=top-secret#and more',
  'KEY="top-secret\nNEXT="',
])('%s is refused by its line, without its value', async (line) => {
  const error = await read(`\n${line}`).catch((each) => each)
  expect(error.message).toMatch(/\.env:2: KEY must be followed by =/)
  expect(error.message).not.toContain('top-secret')
})

test('a value in a code page is refused, since it cannot be told which', async () => {
  await expect(read(Buffer.from('KEY=clé', 'latin1'))).rejects.toThrow('.env:1: KEY is not UTF-8 text.')
})

test('a file that is missing, or sets none of the variables, is named', async () => {
  await expect(readDotenv('no-such.env', ['KEY'])).rejects.toThrow('Cannot read no-such.env (ENOENT).')
  await expect(read('KYE=1')).rejects.toThrow('sets none of KEY, OTHER_KEY.')
})
