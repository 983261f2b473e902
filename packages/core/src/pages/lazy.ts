import { fail } from "../diagnostics.js";
import { awaitTask, ensureTask, type Task } from "./task.js";
import type { Deferred } from "./types.js";

/** Imports a component: a module with it as the default export, or the component itself. */
export type Importer<Component> = () => Promise<{ default: Component } | Component>;

/** A table value whose code is fetched when it is first needed. */
export interface Lazy<Component = unknown> extends Deferred {
  /** The function that was given to `lazy`. */
  readonly importer: Importer<Component>;
  /** @internal Starts the import, unless it has been started. */
  code(attempt: object): Task;
}

/**
 * Chromium and Firefox remember a failed `import()` for as long as the page lives, but say which URL
 * failed. It can be fetched again under another query, if it is the very module that the importer gives.
 */
function importAnew(importer: Importer<unknown>, error: unknown): Promise<unknown> {
  const [, url, file] =
    /^TypeError: .*dynamically imported module: ([^?]*\/([^?]+).*)/.exec(`${error}`) ?? [];
  const source = `${importer}`;
  if (!url || !source.includes(file as string) || /\.then|await/.test(source)) throw error;
  const fresh = `${url}${url.includes("?") ? "&" : "?"}retry=${Date.now()}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ fresh);
}

/** Stands in a table for a component whose code is fetched when its route first matches. */
export function lazy<Component>(importer: Importer<Component>): Lazy<Component> {
  let task: Task | undefined;

  async function load(): Promise<unknown> {
    const loading = task ? importer().catch((error) => importAnew(importer, error)) : importer();
    const module = (await loading) as { default?: unknown } | undefined;
    const component = module?.default ?? module;
    return typeof component === "function" ? component : fail("no-component");
  }

  function code(attempt: object): Task {
    task = ensureTask(task, attempt, load);
    return task;
  }

  return { importer, code, openVisit: (visit) => awaitTask(visit, code(visit.attempt), "ready") };
}
