/* global document */

// The block keeps these names private, because classic scripts share one global scope.
{
  const MOST_RESULTS = 20
  const EXCERPT_LEAD = 40

  const { root } = document.documentElement.dataset
  const dialog = document.querySelector('#search')
  const input = dialog.querySelector('input')
  const results = dialog.querySelector('#results')
  const status = dialog.querySelector('[role=status]')
  const create = (tag, properties) => Object.assign(document.createElement(tag), properties)
  let indexScript
  let selected = 0

  const open = () => {
    indexScript ??= document.head.appendChild(create('script', { src: `${root}assets/search-index.js`, onload: show }))
    dialog.showModal()
    input.select()
  }

  /**
   * Zero unless the entry has every word. A match in the title scores most, and more if the query covers more of it.
   */
  const score = ({ title, context, text }, words) => {
    const fields = [title, context, text].map((field) => field.toLowerCase())
    const points = words.map((word) => [10, 4, 1][fields.findIndex((field) => field.includes(word))] ?? 0)
    if (points.includes(0)) return 0
    const covered = words.filter((word) => fields[0].includes(word)).join('').length / title.length
    return points.reduce((sum, each) => sum + each, 5 * covered)
  }

  const excerpt = (text, words) => {
    const found = words.map((word) => text.toLowerCase().indexOf(word)).find((index) => index >= 0) ?? 0
    const start = text.lastIndexOf(' ', found - EXCERPT_LEAD) + 1
    return start > 0 ? `… ${text.slice(start)}` : text
  }

  const toOption = ({ title, context, text, url }, words, index) => {
    const option = create('a', { id: `result-${index}`, role: 'option', href: `${root}${url}`, tabIndex: -1 })
    option.append(
      create('b', { textContent: title }),
      create('small', { textContent: context }),
      create('span', { textContent: excerpt(text, words) }),
    )
    return option
  }

  const select = (index) => {
    const options = [...results.children]
    selected = (index + options.length) % options.length
    for (const option of options) option.ariaSelected = option === options[selected]
    input.setAttribute('aria-activedescendant', options[selected]?.id ?? '')
    options[selected]?.scrollIntoView({ block: 'nearest' })
  }

  const show = () => {
    if (!globalThis.searchIndex) return
    const words = input.value.toLowerCase().match(/\S+/g) ?? []
    const matches = globalThis.searchIndex
      .map((entry) => ({ entry, points: score(entry, words) }))
      .filter(({ points }) => points > 0)
      .sort((a, b) => b.points - a.points)
    results.replaceChildren(...matches.slice(0, MOST_RESULTS).map(({ entry }, index) => toOption(entry, words, index)))
    status.textContent = words.length > 0 ? `${matches.length || 'Nothing'} found` : ''
    select(0)
  }

  document.querySelector('#open-search').addEventListener('click', open)
  // Listens in the capture phase, so that Ctrl+K does not reach Redoc, which would open its own search.
  const onShortcut = (event) => {
    const isSlash = event.key === '/' && !event.target.matches('input, textarea')
    if (!isSlash && !(event.code === 'KeyK' && (event.ctrlKey || event.metaKey))) return
    event.preventDefault()
    event.stopPropagation()
    open()
  }
  document.addEventListener('keydown', onShortcut, { capture: true })
  input.addEventListener('input', show)
  input.addEventListener('keydown', (event) => {
    if (event.key === 'ArrowDown') select(selected + 1)
    else if (event.key === 'ArrowUp') select(selected - 1)
    else if (event.key === 'Enter') results.children[selected]?.click()
    else if (event.key === 'Escape') dialog.close()
    else return
    event.preventDefault()
  })
  // A click on the backdrop closes the dialog. So does a click on a result, which may link within the current page.
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || target.closest('a')) dialog.close()
  })
}
