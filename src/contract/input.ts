/**
 * What a call accepts for a type that allows extra fields. An `interface` is not assignable to a type with an index
 * signature, so this also accepts, at every depth, any object that has the declared fields.
 */
export type Input<Value> = AnyJson extends Value
  ? unknown
  : Value extends string | number | boolean | null | undefined | Blob | ArrayBuffer | ArrayBufferView
    ? Value
    : Value extends readonly (infer Item)[]
      ? readonly Input<Item>[]
      : Fields<Value> | (Record<string, unknown> extends OtherFields<Value> ? DeclaredFields<Value> & NotAList : never)

type AnyJson = string | number | boolean | object | null
type Fields<Value> = { [Key in keyof Value]: Input<Value[Key]> }
type DeclaredFields<Value> = { [Key in keyof Value as string extends Key ? never : Key]: Input<Value[Key]> }
type OtherFields<Value> = string extends keyof Value ? Record<string, Value[string & keyof Value]> : never
type NotAList = object & { readonly [Symbol.iterator]?: never }
