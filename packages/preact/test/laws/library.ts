import * as main from "@wayside/preact";
import * as access from "@wayside/preact/access";
import * as client from "@wayside/preact/client";
import * as server from "@wayside/preact/server";

/** The parts of a generated app, each of which could be a module with imports of its own. */
export type Section = "shell" | "layout" | "tab0" | "tab1" | "other";

/** What an app is built from: the names of the main entry, and the other entries under their own. */
export type Library = typeof main & {
  access: typeof access;
  client: typeof client;
  server: typeof server;
  /** The sections that import from somewhere else. */
  sections?: Partial<Record<Section, Library>>;
};

export const today: Library = { ...main, access, client, server };

export const importsOf = (library: Library, section: Section) => library.sections?.[section] ?? library;
