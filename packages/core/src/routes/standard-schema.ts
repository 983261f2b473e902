import { fail } from "../diagnostics.js";

/** What a Standard Schema validator says of a value. */
export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** The part of Standard Schema (zod, valibot, arktype and others) that Wayside uses. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** The type of the value that a schema gives. */
export type SchemaOutput<Schema extends StandardSchema> =
  NonNullable<Schema["~standard"]["types"]> extends { readonly output: infer Output } ? Output : never;

/** Runs a schema, and throws if it is asynchronous. */
export function validateSync<Output>(schema: StandardSchema<Output>, value: unknown): SchemaResult<Output> {
  const result = schema["~standard"].validate(value);
  return result instanceof Promise ? fail("async-schema") : result;
}
