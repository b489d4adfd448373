import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { findSources, type Source } from './chapters.js'
import type { Html } from './html.js'
import { isExternal, renderMarkdown, rewriteLinks, type Section } from './markdown.js'
import { HOME, manualUrl, markdownUrl, rootFrom } from './urls.js'

export interface ManualPage extends Source {
  url: string
  title: string
  /** Its first sentence. */
  description: string
  content: Html
  sections: Section[]
  /** The source, with links that work on the site. */
  markdown: string
}

export interface Manual {
  pages: ManualPage[]
  /** The images that the pages show, by their URLs. */
  images: Map<string, Buffer>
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
const IMAGE = /^docs\/(?<name>.+\.(png|jpe?g|gif|webp|svg))$/

export function readManual(root: string): Manual {
  const sources = findSources(root)
  const images = new Map<string, Buffer>()
  const links: Link[] = []

  /**
   * The URL of a link's target, from the site's root. Undefined for a file of the repository that the site does not
   * hold.
   */
  const destinationOf = ({ file, anchor }: Link): string | undefined => {
    if (file === README) return HOME
    if (sources.some(({ source }) => source === file)) return manualUrl(file) + (anchor ? `#${anchor}` : '')
    const name = IMAGE.exec(file)?.groups?.name
    if (!name || !existsSync(join(root, file))) return undefined
    images.set(`manual/${name}`, readFileSync(join(root, file)))
    return `manual/${name}`
  }

  const pages = sources.map(({ source, chapter }): ManualPage => {
    const url = manualUrl(source)
    const text = readFileSync(join(root, source), 'utf8')
    const inCopy = new Map<string, string | undefined>()
    const { content, sections, firstSentence } = renderMarkdown(text, (href) => {
      if (isExternal(href)) return href
      const [path, anchor] = href.split('#')
      const link = { from: source, href, file: path ? posix.join(posix.dirname(source), path) : source, anchor }
      links.push(link)
      const destination = destinationOf(link)
      inCopy.set(href, destination && rootFrom(url) + (destination === HOME ? HOME : markdownUrl(destination)))
      return destination && rootFrom(url) + destination
    })
    const title = sections[0]?.title ?? source
    const description = firstSentence || title
    return { source, chapter, url, title, description, content, sections, markdown: rewriteLinks(text, inCopy) }
  })

  const leadsSomewhere = ({ file, anchor }: Link): boolean => {
    const page = pages.find(({ source }) => source === file)
    return page ? !anchor || page.sections.some(({ id }) => id === anchor) : existsSync(join(root, file))
  }
  const broken = links.filter((link) => !leadsSomewhere(link))
  return { pages, images, brokenLinks: broken.map(({ from, href }) => `${from}: the link to ${href} leads nowhere.`) }
}
