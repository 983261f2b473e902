import type { ParamParser } from "./pattern-types.js";
import { tryValidate } from "./standard-schema.js";

/** A parameter's parsed value, or `undefined` when the parser refuses it. */
function parse(parser: ParamParser, text: string): unknown {
  // Some schemas are functions as well.
  if ("~standard" in parser) {
    const result = tryValidate(parser, text);
    return result?.issues ? undefined : result?.value;
  }
  try {
    const value = parser(text);
    // An asynchronous parser's rejection would otherwise end a server's process.
    if (value instanceof Promise) value.catch(() => {});
    return value;
  } catch {
    return undefined;
  }
}

/** Parses `params` in place, and gives the name of the first that is refused. */
export function parseParams(
  parsers: readonly (readonly [name: string, parser: ParamParser])[],
  params: Record<string, unknown>,
): string | undefined {
  for (const [name, parser] of parsers) {
    if (params[name] === undefined) continue;
    const value = parse(parser, params[name] as string);
    if (value === undefined || Number.isNaN(value)) return name;
    params[name] = value;
  }
}
