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

/**
 * Throws what a zod schema throws for `value`. Its `validate` hides that in a promise, which cannot be
 * told from an asynchronous schema's until it is too late.
 */
function rethrow(schema: object, value: unknown): void {
  try {
    (schema as { safeParse?(value: unknown): unknown }).safeParse?.(value);
  } catch (error) {
    if (!/synchronous parse/.test(`${error}`)) throw error;
  }
}

/** Runs a schema. It throws what the schema throws, and `async-schema` if that is asynchronous. */
export function validateSync<Output>(schema: StandardSchema<Output>, value: unknown): SchemaResult<Output> {
  const result = schema["~standard"].validate(value);
  if (!(result instanceof Promise)) return result;
  // A rejection that nobody handles ends a server's process.
  result.catch(() => {});
  rethrow(schema, value);
  return fail("async-schema");
}

/** What a schema says of a value from a URL, or `undefined` if it throws, as `BigInt` does for a word. */
export function tryValidate<Output>(
  schema: StandardSchema<Output>,
  value: unknown,
): SchemaResult<Output> | undefined {
  try {
    return validateSync(schema, value);
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code === "async-schema") throw error;
  }
}
