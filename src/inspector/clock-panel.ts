import { callControl } from './api.js'
import { runAction } from './components.js'
import { h } from './dom.js'
import { dateTime, duration } from './format.js'
import type { ViewContext } from './view.js'

const STEPS = { '1 min': 60, '1 h': 3600, '1 day': 86_400 }

/** The sandbox's time, with buttons that put it forward. An error is shown in `output`. */
export function clockPanel(context: ViewContext, output: Element): { element: Node; show(now: number): void } {
  const [time, ahead] = [h('time'), h('small')]
  const buttons = Object.entries(STEPS).map(([label, seconds]) => {
    const advance = async (): Promise<undefined> => {
      await callControl('advanceClock', [seconds])
      await context.refresh()
    }
    const button: HTMLElement = h(
      'button',
      { title: `Put the clock forward by ${label}`, click: () => void runAction(button, output, advance) },
      `+${label}`,
    )
    return button
  })
  return {
    element: h('div', { class: 'clock', role: 'group', 'aria-label': 'Clock' }, ahead, time, h('div', {}, ...buttons)),
    show(now) {
      const lead = duration(Math.max(0, now - Date.now()))
      time.textContent = dateTime(now)
      ahead.textContent = lead && `${lead} ahead`
    },
  }
}
