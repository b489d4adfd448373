import { type Keyed, Table } from './table.js'

export interface TableOptions<Row> {
  /** For a field that the table gains after a release: the value that it has in rows saved before. */
  defaults?: Partial<Row>
  /** Fields that keep a finished reply or event. Their links follow the sandbox when it restarts on another port. */
  links?: readonly (keyof Row & string)[]
}

/**
 * Named tables and records of plain data. What is in them is all that a state folder keeps and the inspector shows.
 * The names, and those of the fields, are part of the stored format.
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
