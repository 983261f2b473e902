import type { SchemaOutput, SearchValue, StandardSchema } from "@wayside/core/internal";

type Scalar = Exclude<NonNullable<SearchValue>, readonly unknown[]>;

/** What `href` takes for a page that has no schema. */
export type AnyQuery = Readonly<Record<string, SearchValue>>;

type IsAny<T> = 0 extends 1 & T ? true : false;

/** What a schema is given. Its keys are the address's, whatever a transform makes of them. */
type SchemaInput<Schema extends StandardSchema> =
  NonNullable<Schema["~standard"]["types"]> extends { readonly input: infer Input }
    ? unknown extends Input
      ? SchemaOutput<Schema>
      : Input
    : SchemaOutput<Schema>;

/**
 * What may be written for one value, which reaches its schema as text. That is what the schema gives, as
 * `useSearch` writes it, unless the schema takes only certain words, or gives something that has no text.
 */
type Item<Input, Output> = string extends Input
  ? unknown extends Output
    ? Scalar
    : [Extract<Output, Scalar>] extends [never]
      ? string
      : Extract<Output, Scalar>
  : Extract<Input, string>;

type ItemOf<List> = unknown extends List ? unknown : List extends readonly (infer Each)[] ? Each : never;

/** What may be written for one key. A schema that takes anything is offered a list too, and its output decides. */
type Field<Input, Output> = unknown extends Input
  ? unknown extends Output
    ? SearchValue
    : [Extract<Output, NonNullable<SearchValue>>] extends [never]
      ? string
      : Extract<Output, Scalar> | ListOf<Extract<ItemOf<Output>, Scalar>>
  : Item<Input, Output> | ListOf<Item<ItemOf<Input>, ItemOf<Output>>>;

type ListOf<Each> = [Each] extends [never] ? never : readonly Each[];

type Fields<Input, Output> = {
  [Key in keyof Input]?:
    | Field<Input[Key], Key extends keyof Output ? Output[Key] : unknown>
    | null
    | undefined;
};

/** The keys that a `.data` module's `search` reads, or `unknown` if it has no schema by that name. */
type FieldsOf<Module> = Module extends { search: infer Schema extends StandardSchema }
  ? IsAny<Module> | IsAny<Schema> extends false
    ? unknown extends SchemaInput<Schema>
      ? AnyQuery
      : Fields<NonNullable<SchemaInput<Schema>>, NonNullable<SchemaOutput<Schema>>>
    : unknown
  : unknown;

type AllFields<Modules> = Modules extends [infer First, ...infer Rest]
  ? FieldsOf<First> & AllFields<Rest>
  : unknown;

/** The query of a page, from the `.data` modules of its layouts and its own. They all read the one address. */
export type QueryOf<Modules> = unknown extends AllFields<Modules> ? AnyQuery : AllFields<Modules>;
