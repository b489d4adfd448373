import { Heap } from './heap.js'
import type { Store } from './store.js'
import type { Table } from './table.js'

/** Work that is due later. It names its handler, so that it can be saved. */
export interface Task {
  /** Of two tasks for the same moment, the one with the lower id runs first. */
  id: number
  at: number
  name: string
  args: object
}

/** `Tasks` gives each task's name, and the type of its arguments. */
export type TaskHandlers<Tasks = Record<string, never>> = { [Name in keyof Tasks]: (args: Tasks[Name]) => void }

/** Runs a task when the sandbox's clock reaches `at`, by waiting or by `advanceClock`. */
export type Schedule<Tasks> = <Name extends keyof Tasks & string>(
  at: number,
  name: Name,
  args: Tasks[Name] & object,
) => void

export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** Runs with real time, and can be put forward. Times are in Unix milliseconds. */
export class Clock {
  readonly tasks: Table<Task>
  readonly #state: { offset: number; tasksScheduled: number }
  readonly #queue = new Heap<Task>((a, b) => a.at - b.at || a.id - b.id)
  /** Undefined until `start`, and after `stop`. */
  #handlers: TaskHandlers | undefined
  #timer: NodeJS.Timeout | undefined
  #advancing: Promise<void> = Promise.resolve()

  constructor(store: Store) {
    this.#state = store.record('clock', { offset: 0, tasksScheduled: 0 })
    this.tasks = store.table('tasks')
  }

  now(): number {
    return Date.now() + this.#state.offset
  }

  schedule(at: number, name: string, args: object): void {
    const task = this.tasks.insert({ id: ++this.#state.tasksScheduled, at, name, args })
    if (!this.#handlers) return
    this.#queue.push(task)
    if (this.#queue.peek() === task) this.#arm()
  }

  /** Takes up the tasks in the table, and runs those that fell due while the sandbox was not running. */
  start(handlers: TaskHandlers): void {
    this.#handlers = handlers
    for (const task of this.tasks) this.#queue.push(task)
    this.#runDue()
  }

  /** Puts the clock forward before `start`. */
  skip(ms: number): void {
    this.#state.offset += ms
  }

  /** Stops at each task on the way, so that it sees its own time, and waits for `settle` after it. */
  advance(ms: number, settle: () => Promise<void>): Promise<void> {
    const run = async (): Promise<void> => {
      const finalOffset = this.#state.offset + ms
      await settle()
      for (let task; (task = this.#takeDue(Date.now() + finalOffset));) {
        this.#state.offset = Math.max(this.#state.offset, task.at - Date.now())
        this.#run(task)
        await settle()
      }
      this.#state.offset = finalOffset
      this.#arm()
    }
    this.#advancing = this.#advancing.then(run, run)
    return this.#advancing
  }

  stop(): void {
    this.#handlers = undefined
    clearTimeout(this.#timer)
  }

  #takeDue(time: number): Task | undefined {
    const next = this.#queue.peek()
    return next && next.at <= time && this.#handlers ? this.#queue.pop() : undefined
  }

  #run(task: Task): void {
    this.tasks.delete(task)
    this.#handlers?.[task.name]?.(task.args as never)
  }

  #runDue(): void {
    for (let task; (task = this.#takeDue(this.now()));) this.#run(task)
    this.#arm()
  }

  #arm(): void {
    clearTimeout(this.#timer)
    const next = this.#queue.peek()
    if (!next || !this.#handlers) return
    // Capped because setTimeout cannot wait for months, and unreferenced so that it keeps no process alive.
    this.#timer = setTimeout(() => this.#runDue(), Math.min(Math.max(next.at - this.now(), 0), DAY))
    // Under jsdom a timer is a number.
    this.#timer.unref?.()
  }
}

const TWO_DIGITS = Array.from({ length: 100 }, (_, value) => String(value).padStart(2, '0'))

/** A UTC date and time to the second, with no zone. By hand, because toISOString takes a tenth of a read's time. */
export function formatTime(ms: number, separator: 'T' | ' '): string {
  const date = new Date(ms)
  const year = String(date.getUTCFullYear()).padStart(4, '0')
  const day = `${year}-${TWO_DIGITS[date.getUTCMonth() + 1]}-${TWO_DIGITS[date.getUTCDate()]}`
  return `${day}${separator}${TWO_DIGITS[date.getUTCHours()]}:${TWO_DIGITS[date.getUTCMinutes()]}:${TWO_DIGITS[date.getUTCSeconds()]}`
}

/** RFC 3339 in UTC, to the second. */
export const timestamp = (ms: number): string => `${formatTime(ms, 'T')}Z`
