import type { Api } from "./api.ts";

/** What guards and loaders get as `context`. They run on the server too, so they take the API from here. */
export interface AppContext {
  api: Api;
  /** Where the site is, for the tags that need a full URL. */
  origin: string;
}

declare module "@wayside/core" {
  interface Register {
    context: AppContext;
    // A method, so that each page may name the type of its own data.
    meta: { crumb?(data: unknown): string };
  }
}
