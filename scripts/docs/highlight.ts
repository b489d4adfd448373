import { type Html, raw, toMarkup } from './html.js'

// Each group's name is the CSS class of what it matches. The manual's short examples need no real parser.
const SCRIPT =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)|(?<![\w.$])(?:(?<keyword>as|async|await|break|case|catch|class|const|default|else|export|finally|for|from|function|if|import|instanceof|interface|let|new|of|return|switch|throw|try|type|while)\b(?!:)|(?<literal>true|false|null|undefined|\d[\d_.]*)\b)|(?<call>\b[a-zA-Z_]\w*(?=\())/g
const SHELL =
  /(?<comment>(?<!\S)#.*)|(?<string>'[^']*'|"(?:\\.|[^"\\])*")|(?<keyword>(?<!\S)--?[a-zA-Z][\w-]*)|(?<call>^[a-z][\w-]*(?=\s))/gm
const YAML =
  /(?<comment>(?<!\S)#.*)|(?<call>(?<=^[ -]*)[\w$/{}.-]+(?=:(?:\s|$)))|(?<string>(?<!\w)'[^'\n]*'|"[^"\n]*")/gm

const GRAMMARS = new Map([
  ...['ts', 'typescript', 'js', 'json'].map((language) => [language, SCRIPT] as const),
  ...['sh', 'bash'].map((language) => [language, SHELL] as const),
  ['yaml', YAML],
])

export function codeBlock(code: string, language = ''): Html {
  const grammar = GRAMMARS.get(language)
  let markup = ''
  let end = 0
  for (const { 0: text, index, groups = {} } of grammar ? code.matchAll(grammar) : []) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined)
    const spans = text.split('\n').map((line) => `<span class="${kind}">${toMarkup(line)}</span>`)
    markup += toMarkup(code.slice(end, index)) + spans.join('\n')
    end = index + text.length
  }
  markup += toMarkup(code.slice(end))

  // A long line wraps. The style sheet uses `--indent` to indent the wrapped part.
  const indents = code.split('\n').map((line) => line.length - line.trimStart().length)
  const lines = markup
    .split(/(?<=\n)/)
    .map((line, at) => `<span class="line" style="--indent:${indents[at]}ch">${line}</span>`)
  return raw(`<div class="code"><pre><code>${lines.join('')}</code></pre></div>`)
}
