/** An error raised by Wayside. The manual's page of error codes explains each `code`. */
export class WaysideError extends Error {
  declare readonly code: string;

  constructor(code: string, detail?: unknown, advice?: string) {
    super(`Wayside ${code}${detail === undefined ? "" : `: ${detail}`}${advice ? `\n${advice}` : ""}`);
    this.code = code;
  }
}

/** The cause and the fix for each code of an entry. */
type Advice = Record<string, string>;

/** Throws one of the codes in a table of advice. */
export type Fail<Table> = (code: keyof Table & string, detail?: unknown) => never;

/** Logs one of the codes in a table of advice. */
export type Warn<Table> = (code: keyof Table & string, detail: unknown) => void;

/** Makes an entry's `warn`, to be called only behind a check for development. */
export function createWarn<Table extends Advice>(advice: Table): Warn<Table> {
  return (code, detail) => console.warn(new WaysideError(code, detail, advice[code]).message);
}
