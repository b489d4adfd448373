type Scalar = string | number | boolean | null | undefined

export interface Keyed {
  readonly id: string | number
}

/** Fields that must equal the given values. An undefined value does not filter. */
export type Filter<Row> = { [Field in keyof Row as Row[Field] extends Scalar ? Field : never]?: Row[Field] | undefined }

type NumberField<Row> = { [Field in keyof Row]: Row[Field] extends number ? Field : never }[keyof Row]

interface Index<Row> {
  fields: (keyof Row)[]
  /** Each group is in the order of insertion. */
  groups: Map<string, Row[]>
}

/**
 * Rows by id, in the order of insertion. The first query on a set of fields builds an index that is kept from then on,
 * so a filtered page and its total cost the same at any size. Change a field that queries use only through `update`.
 */
export class Table<Row extends Keyed> {
  readonly #entries = new Map<Row['id'], { row: Row; order: number }>()
  readonly #indexes = new Map<string, Index<Row>>()
  readonly #onChange: (() => void) | undefined
  #inserted = 0

  constructor(onChange?: () => void) {
    this.#onChange = onChange
  }

  get size(): number {
    return this.#entries.size
  }

  get(id: Row['id']): Readonly<Row> | undefined {
    return this.#entries.get(id)?.row
  }

  /** Like `get`, but throws if the row is missing. Use it for an id that another row or a task holds. */
  at(id: Row['id']): Readonly<Row> {
    const row = this.get(id)
    if (!row) throw new Error(`There is no row ${id}.`)
    return row
  }

  /** Oldest first. Rows may be deleted while iterating. */
  *[Symbol.iterator](): Generator<Readonly<Row>> {
    for (const { row } of this.#entries.values()) yield row
  }

  insert(row: Row): Readonly<Row> {
    if (this.#entries.has(row.id)) throw new Error(`The id ${row.id} is taken.`)
    this.#entries.set(row.id, { row, order: this.#inserted++ })
    for (const index of this.#indexes.values()) groupOf(index, row).push(row)
    this.#onChange?.()
    return row
  }

  /** Inserts the row, or replaces the row that has its id. */
  put(row: Row): Readonly<Row> {
    const entry = this.#entries.get(row.id)
    if (!entry) return this.insert(row)
    return this.#change([...this.#indexes.values()], entry.row, () => (entry.row = row))
  }

  /** Changes the row in place. An undefined value leaves its field alone. */
  update(row: Readonly<Row>, changes: Partial<Omit<Row, 'id'>>): Readonly<Row> {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined)
    const affected = [...this.#indexes.values()].filter(({ fields }) =>
      given.some(([field]) => fields.includes(field as keyof Row)),
    )
    return this.#change(affected, row, () => {
      for (const [field, value] of given) Object.defineProperty(row, field, { value, enumerable: true, writable: true })
      return row
    })
  }

  /** Returns false if the table has no such row. */
  delete({ id }: Pick<Row, 'id'>): boolean {
    const row = this.get(id)
    if (!row) return false
    for (const index of this.#indexes.values()) this.#unlink(index, row)
    this.#onChange?.()
    return this.#entries.delete(id)
  }

  clear(): void {
    this.#entries.clear()
    this.#indexes.clear()
    this.#onChange?.()
  }

  /** A view that is valid until the table next changes. */
  where(filter: Filter<Row> = {}): Rows<Row> {
    const values = filter as unknown as Partial<Row>
    const fields = (Object.keys(values) as (keyof Row)[]).filter((field) => values[field] !== undefined).sort()
    const group = this.#indexOn(fields).groups.get(keyOf(fields, values)) ?? []
    return new Rows(group, 0, group.length, (id) => this.#positionIn(group, id))
  }

  #change(affected: Index<Row>[], before: Row, apply: () => Row): Row {
    for (const index of affected) this.#unlink(index, before)
    const row = apply()
    for (const index of affected) {
      const group = groupOf(index, row)
      group.splice(this.#positionIn(group, row.id), 0, row)
    }
    this.#onChange?.()
    return row
  }

  #indexOn(fields: (keyof Row)[]): Index<Row> {
    let index = this.#indexes.get(fields.join())
    if (!index) {
      index = { fields, groups: new Map() }
      for (const { row } of this.#entries.values()) groupOf(index, row).push(row)
      this.#indexes.set(fields.join(), index)
    }
    return index
  }

  #unlink(index: Index<Row>, row: Row): void {
    const group = groupOf(index, row)
    group.splice(this.#positionIn(group, row.id), 1)
    if (group.length === 0) index.groups.delete(keyOf(index.fields, row))
  }

  #positionIn(group: Row[], id: Row['id']): number {
    const orderOf = (each: Row['id']): number => this.#entries.get(each)?.order ?? -1
    const order = orderOf(id)
    return firstWhere(group, 0, group.length, (row) => orderOf(row.id) >= order)
  }
}

/** A range of rows, oldest first. Narrowing it copies nothing. */
export class Rows<Row extends Keyed> {
  readonly #rows: readonly Row[]
  readonly #start: number
  readonly #end: number
  readonly #positionOf: (id: Row['id']) => number

  constructor(rows: readonly Row[], start: number, end: number, positionOf: (id: Row['id']) => number) {
    this.#rows = rows
    this.#start = start
    this.#end = Math.max(start, end)
    this.#positionOf = positionOf
  }

  get size(): number {
    return this.#end - this.#start
  }

  oldest(limit = this.size, offset = 0): Readonly<Row>[] {
    return this.#rows.slice(this.#start + offset, Math.min(this.#end, this.#start + offset + limit))
  }

  newest(limit = this.size, offset = 0): Readonly<Row>[] {
    const end = Math.max(this.#start, this.#end - offset)
    return this.#rows.slice(Math.max(this.#start, end - limit), end).reverse()
  }

  /** The rows inserted before the one with this id, which must be in the table. With undefined, all of them. */
  before(id: Row['id'] | undefined): Rows<Row> {
    return id === undefined ? this : this.#narrow(this.#start, Math.min(this.#end, this.#positionOf(id)))
  }

  /** Both ends are included. The field must not decrease from one inserted row to the next, as with a creation time. */
  between(field: NumberField<Row>, from = -Infinity, to = Infinity): Rows<Row> {
    const search = (test: (value: number) => boolean): number =>
      firstWhere(this.#rows, this.#start, this.#end, (row) => test(row[field] as number))
    return this.#narrow(
      search((value) => value >= from),
      search((value) => value > to),
    )
  }

  #narrow(start: number, end: number): Rows<Row> {
    return new Rows(this.#rows, start, end, this.#positionOf)
  }
}

function keyOf<Row>(fields: (keyof Row)[], values: Partial<Row>): string {
  return JSON.stringify(fields.map((field) => values[field]))
}

function groupOf<Row>({ fields, groups }: Index<Row>, row: Row): Row[] {
  const key = keyOf(fields, row)
  const group = groups.get(key) ?? []
  if (group.length === 0) groups.set(key, group)
  return group
}

/** Binary search for the first row that passes the test. Every later row must pass it too. */
function firstWhere<Row>(rows: readonly Row[], start: number, end: number, test: (row: Row) => boolean): number {
  let [low, high] = [start, end]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(rows[middle] as Row)) high = middle
    else low = middle + 1
  }
  return low
}
