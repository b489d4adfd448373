import { Heap } from './heap.js'

interface Task {
  at: number
  order: number
  run: () => void
}

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** Runs with real time, and can be put forward. Times are in Unix milliseconds. */
export class Clock {
  readonly #tasks = new Heap<Task>((a, b) => a.at - b.at || a.order - b.order)
  #offset = 0
  #scheduled = 0
  #timer: NodeJS.Timeout | undefined
  #advancing: Promise<void> = Promise.resolve()
  #stopped = false

  now(): number {
    return Date.now() + this.#offset
  }

  /** Runs a task when this clock reaches `at`, by waiting or by `advance`. */
  schedule(at: number, run: () => void): void {
    const task = { at, order: this.#scheduled++, run }
    this.#tasks.push(task)
    if (this.#tasks.peek() === task) this.#arm()
  }

  /** Stops at each task on the way, so that it sees its own time, and waits for `settle` after it. */
  advance(ms: number, settle: () => Promise<void>): Promise<void> {
    const run = async (): Promise<void> => {
      const finalOffset = this.#offset + ms
      await settle()
      for (let task; (task = this.#takeDue(Date.now() + finalOffset));) {
        this.#offset = Math.max(this.#offset, task.at - Date.now())
        task.run()
        await settle()
      }
      this.#offset = finalOffset
      this.#arm()
    }
    this.#advancing = this.#advancing.then(run, run)
    return this.#advancing
  }

  stop(): void {
    this.#stopped = true
    clearTimeout(this.#timer)
  }

  #takeDue(time: number): Task | undefined {
    const next = this.#tasks.peek()
    return next && next.at <= time && !this.#stopped ? this.#tasks.pop() : undefined
  }

  #arm(): void {
    clearTimeout(this.#timer)
    const next = this.#tasks.peek()
    if (!next || this.#stopped) return
    const runDue = (): void => {
      for (let task; (task = this.#takeDue(this.now()));) task.run()
      this.#arm()
    }
    // Capped because setTimeout cannot wait for months, and unreferenced so that it keeps no process alive.
    this.#timer = setTimeout(runDue, Math.min(Math.max(next.at - this.now(), 0), DAY)).unref()
  }
}
