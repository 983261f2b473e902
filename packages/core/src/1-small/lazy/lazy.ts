import { fail } from "../../diagnostics.js";
import { once } from "../views/once.js";
import type { Match, Resolve } from "../views/types.js";
import { importChunk } from "./import-chunk.js";
import { reloadStylesheet } from "./stylesheets.js";

/** Imports a component: a module with it as the default export, or the component itself. */
export type Importer<Component> = () => Promise<{ default: Component } | Component>;

/** A table value whose code is fetched when it is first needed. */
export interface Code<Component = unknown> {
  /** The function that was given to `lazy`. */
  readonly importer: Importer<Component>;
  readonly resolve: Resolve;
}

/** The URL in the error of Chromium or Firefox for a failed import, and the file's name. */
const FAILED_IMPORT = /^TypeError: .*dynamically imported module: ([^?]*\/([^?]+).*)/;

/**
 * Imports the module that `error` names, if it is the very one that the importer gives. An importer
 * cannot be asked that, so its source must name the file and do nothing further with it.
 */
function importAgain(importer: Importer<unknown>, error: unknown): Promise<unknown> {
  const [, url, file] = FAILED_IMPORT.exec(`${error}`) ?? [];
  const source = `${importer}`;
  if (!url || !source.includes(file as string) || /\.then|await/.test(source)) throw error;
  return importChunk(url, true);
}

/** Stands in a table for a component whose code is fetched when its route first matches. */
export function lazy<Component>(importer: Importer<Component>): Code<Component> {
  /** What the last try failed with. */
  let failure: [error: unknown] | undefined;

  async function load(): Promise<unknown> {
    try {
      if (!failure) return await importer();
      await reloadStylesheet(failure[0]);
      return await importer().catch((error) => importAgain(importer, error));
    } catch (error) {
      failure = [error];
      throw error;
    }
  }

  const resolve = once(async () => {
    const module = (await load()) as { default?: unknown } | undefined;
    const component = module?.default ?? module;
    return { status: "ready", value: typeof component === "function" ? component : fail("no-component") };
  });

  return { importer, resolve };
}

/**
 * The component of a `lazy` outside any table, or a promise that resolves when it is worth asking again.
 * It throws what the import failed with in this `attempt`.
 */
export function resolveCode(code: Code, attempt: object): unknown {
  let wake = (): void => {};
  const { status, value } = code.resolve({ attempt, wake: () => wake() } as Match, true);
  if (status === "failed") throw value;
  return value ?? new Promise<void>((resolve) => (wake = resolve));
}
