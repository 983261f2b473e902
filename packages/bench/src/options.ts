/** What the command line asks of a suite. */
export interface Options {
  /** The rows to run, in place of all. */
  only?: string[];
  /** How many rounds to take, in place of the suite's own number. */
  rounds?: number;
}

/** The rows that `--only` has chosen. */
export function chosen<Row>(rows: Record<string, Row>, { only }: Options): Row[] {
  return Object.entries(rows).flatMap(([id, row]) => (!only || only.includes(id) ? [row] : []));
}
