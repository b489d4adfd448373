import { resolve } from 'node:path'
import { clearTimeout, setTimeout } from 'node:timers'
import { UsageError } from '../../../errors.js'
import type { World } from '../world.js'
import { Folder } from './folder.js'
import { newer, restore, UnusableState } from './snapshot.js'

// Long enough to gather a burst of calls into one save, and short enough to leave most of a second for writing.
const DELAY_MS = 250

/** Loads a sandbox's world from a state folder, and saves it there after each change. */
export class Persister {
  readonly #folder: Folder
  #world: World | undefined
  #isChanged = false
  #timer: NodeJS.Timeout | undefined
  #saving: Promise<unknown> = Promise.resolve()
  #lastFailure: string | undefined
  #closing: Promise<void> | undefined

  static async open(stateDir: string, service: string): Promise<Persister> {
    if (typeof stateDir !== 'string' || stateDir === '') throw new UsageError('stateDir must be the path of a folder.')
    const folder = await Folder.open(resolve(stateDir), service).catch((error: Error) => {
      if (error instanceof UsageError) throw error
      throw new UsageError(`The state folder ${stateDir} cannot be used: ${error.message}.`, { cause: error })
    })
    return new Persister(folder)
  }

  private constructor(folder: Folder) {
    this.#folder = folder
  }

  /** Loads the saved state, if there is one, into a world that has not started yet. */
  async resume(world: World): Promise<void> {
    if (!(await this.#load(world))) return this.replace(world)
    this.#world = world
    this.#isChanged = false
  }

  /** Saves this world in place of the previous one. */
  replace(world: World): Promise<void> {
    this.#world = world
    this.#isChanged = true
    return this.#save()
  }

  async #load(world: World): Promise<boolean> {
    try {
      const snapshot = await this.#folder.read()
      if (!snapshot) return false
      restore(snapshot, world, world.origin)
      const unknown = [...world.clock.tasks].find(({ name }) => !Object.hasOwn(world.tasks, name))
      if (unknown) throw newer(`it schedules "${unknown.name}", which this release does not know`)
      // Lists rely on a clock that never goes back, but this machine's clock may be behind the saved time.
      world.clock.skip(Math.max(0, snapshot.savedAt - Date.now()))
      return true
    } catch (error) {
      const { message } = error as Error
      const cause = error instanceof UnusableState ? message : `cannot be read: ${message}`
      const advice = 'It was left as it is. To start afresh, move it away or choose another folder.'
      throw new UsageError(`The state in ${this.#folder.path} ${cause}. ${advice}`, { cause: error })
    }
  }

  readonly noteChange = (): void => {
    this.#isChanged = true
    if (this.#timer || this.#closing || !this.#world) return
    this.#timer = setTimeout(() => void this.#saveInBackground(), DELAY_MS).unref()
  }

  /** Always saves, because even reads advance the request id. The folder is unlocked even if the save fails. */
  close(): Promise<void> {
    clearTimeout(this.#timer)
    this.#isChanged = true
    return (this.#closing ??= this.#save().finally(() => this.#folder.close()))
  }

  async #saveInBackground(): Promise<void> {
    this.#timer = undefined
    try {
      await this.#save()
      if (this.#lastFailure) console.error(`api-quartet: The state is being saved to ${this.#folder.path} again.`)
      this.#lastFailure = undefined
    } catch (error) {
      const { message } = error as Error
      if (message !== this.#lastFailure) console.error(`api-quartet: ${message} The sandbox runs on, and keeps trying.`)
      this.#lastFailure = message
    }
  }

  /** Saves run one at a time, and each writes the state as it is when that save begins. */
  #save(): Promise<void> {
    const saved = this.#saving.then(async () => {
      if (!this.#world || !this.#isChanged) return
      this.#isChanged = false
      await this.#folder
        .write({ origin: this.#world.origin, savedAt: Date.now() }, this.#world)
        .catch((error: Error) => {
          this.noteChange()
          throw new UsageError(`The state could not be saved to ${this.#folder.path}: ${error.message}.`, {
            cause: error,
          })
        })
    })
    this.#saving = saved.catch(() => {})
    return saved
  }
}
