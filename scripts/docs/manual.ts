import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { Html } from './html.js'
import { isExternal, renderMarkdown, type Section } from './markdown.js'
import { HOME, manualUrl, rootFrom } from './urls.js'

export interface ManualPage {
  /** The Markdown file, from the repository's root. */
  source: string
  url: string
  title: string
  content: Html
  sections: Section[]
}

export interface Manual {
  pages: ManualPage[]
  /** A sentence for each link to a file or a heading that does not exist. */
  brokenLinks: string[]
}

interface Link {
  from: string
  href: string
  file: string
  anchor: string | undefined
}

const README = 'README.md'

export function readManual(root: string): Manual {
  const sources = findSources(root)
  const links: Link[] = []

  const pages = sources.map((source): ManualPage => {
    const url = manualUrl(source)
    const { content, sections } = renderMarkdown(readFileSync(join(root, source), 'utf8'), (href) => {
      if (isExternal(href)) return href
      const [path, anchor] = href.split('#')
      const file = path ? posix.join(posix.dirname(source), path) : source
      links.push({ from: source, href, file, anchor })
      if (file === README) return `${rootFrom(url)}${HOME}`
      // The site holds no other file of the repository, so a link to one keeps only its text.
      if (!sources.includes(file)) return undefined
      return `${rootFrom(url)}${manualUrl(file)}${anchor ? `#${anchor}` : ''}`
    })
    return { source, url, title: sections[0]?.title ?? source, content, sections }
  })

  const leadsSomewhere = ({ file, anchor }: Link): boolean => {
    const page = pages.find(({ source }) => source === file)
    return page ? !anchor || page.sections.some(({ id }) => id === anchor) : existsSync(join(root, file))
  }
  const broken = links.filter((link) => !leadsSomewhere(link))
  return { pages, brokenLinks: broken.map(({ from, href }) => `${from}: the link to ${href} leads nowhere.`) }
}

/** The pages that the README's table of docs lists, in its order, and then the others. */
function findSources(root: string): string[] {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
  const present = [...docs.sort().map((name) => `docs/${name}`), 'CONTRIBUTING.md'].filter((source) =>
    existsSync(join(root, source)),
  )
  const readme = existsSync(join(root, README)) ? readFileSync(join(root, README), 'utf8') : ''
  // Other tables may link to a page too; the table of docs links to the most.
  const [listed = []] = (readme.match(/(^\|.*\n?)+/gm) ?? [])
    .map((table) => [...table.matchAll(/\]\((?:\.\/)?([^)#]+)/g)].map(([, file = '']) => file))
    .map((files) => files.filter((file) => present.includes(file)))
    .sort((a, b) => b.length - a.length)
  return [...new Set([...listed, ...present])]
}
