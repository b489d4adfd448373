import { Table, type Keyed } from './table.js'

export interface TableOptions<Row> {
  /** Values for fields that were added after a release, which rows saved by that release lack. */
  defaults?: Partial<Row>
  /** Fields that hold a finished reply or event. Their links are rewritten after a restart on another port. */
  links?: readonly (keyof Row & string)[]
}

/**
 * Named tables and records of plain data. A state folder saves them, and the inspector shows them.
 * The names of tables, records and fields are part of the stored format.
 */
export class Store {
  readonly tables = new Map<string, { table: Table<Keyed>; options: TableOptions<Record<string, unknown>> }>()
  readonly records = new Map<string, object>()
  readonly #onChange: (() => void) | undefined

  constructor(onChange?: () => void) {
    this.#onChange = onChange
  }

  table<Row extends Keyed>(name: string, options: TableOptions<Row> = {}): Table<Row> {
    this.#requireFree(name)
    const table = new Table<Row>(this.#onChange)
    this.tables.set(name, { table: table as unknown as Table<Keyed>, options })
    return table
  }

  /** One object, such as settings or counters, whose fields are changed in place. An empty field is null. */
  record<Fields extends Record<keyof Fields, NonNullable<unknown> | null>>(name: string, initial: Fields): Fields {
    this.#requireFree(name)
    this.records.set(name, initial)
    return initial
  }

  #requireFree(name: string): void {
    if (this.tables.has(name) || this.records.has(name)) throw new Error(`The name ${name} is taken.`)
  }
}
