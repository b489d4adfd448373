import { Heap } from './heap.js'
import type { Store } from './store.js'
import type { Table } from './table.js'

/** Work that is due later. It holds its handler's name instead of a function, so that it can be saved. */
export interface Task {
  /** Of two tasks for the same moment, the one with the lower id runs first. */
  id: number
  at: number
  name: string
  args: object
}

/** `Tasks` maps each task's name to the type of its arguments. */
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

/** RFC 3339 in UTC, to the second. */
export const timestamp = (ms: number): string => new Date(ms).toISOString().replace(/\.\d+Z$/, 'Z')

/** Runs with real time, and can be put forward. Times are in Unix milliseconds. */
export class Clock {
  readonly tasks: Table<Task>
  readonly #state: { offset: number; tasksScheduled: number }
  readonly #queue = new Heap<Task>((a, b) => a.at - b.at || a.id - b.id)
  /** Undefined until `start`, and after `stop`. */
  #handlers: TaskHandlers | undefined
  #timer: NodeJS.Timeout | undefined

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
    if (this.#queue.peek() === task) this.#setTimer()
  }

  /** Queues the saved tasks, and runs those that fell due while the sandbox was not running. */
  start(handlers: TaskHandlers): void {
    this.#handlers = handlers
    for (const task of this.tasks) this.#queue.push(task)
    this.#runDue()
  }

  /** Puts the clock forward without running any task. */
  skip(ms: number): void {
    this.#state.offset += ms
  }

  /**
   * Puts the clock forward, stopping at each task on the way so that the task runs at its own time.
   * Calls may overlap, as when a webhook receiver calls this too. Their times then add up.
   */
  async advance(ms: number, afterEachTask: () => Promise<void>): Promise<void> {
    let remaining = ms
    for (let task; (task = this.#takeDue(this.now() + remaining));) {
      const step = Math.max(0, task.at - this.now())
      this.skip(step)
      remaining -= step
      this.#run(task)
      await afterEachTask()
    }
    this.skip(remaining)
    this.#setTimer()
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
    this.#setTimer()
  }

  #setTimer(): void {
    clearTimeout(this.#timer)
    const next = this.#queue.peek()
    if (!next || !this.#handlers) return
    // Capped because setTimeout cannot wait for months, and unreferenced so that it keeps no process alive.
    this.#timer = setTimeout(() => this.#runDue(), Math.min(Math.max(next.at - this.now(), 0), DAY))
    // Under jsdom a timer is a number.
    this.#timer.unref?.()
  }
}
