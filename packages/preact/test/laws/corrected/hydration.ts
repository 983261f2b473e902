/** Corrected results of hydration. */
export const hydration = [
  {
    name: "through /client, a page that failed on the server is not taken for one of its name in a view beside it",
    covers: ({ entry, shape: { isDeclared, tabs, widgets } }) =>
      entry === "client" &&
      isDeclared &&
      widgets.layout.some(({ kind }) => kind === "lazyView") &&
      tabs.some(({ loader }) => loader && loader.mishap !== "none"),
  },
  {
    name: "through /client, a page that throws a promise stays, so the guards and loaders inside it are not run again",
    covers: ({ entry, shape: { layout, tabs, suspense, widgets } }) =>
      entry === "client" &&
      ((suspense === "absent" && layout.suspends) ||
        widgets.layout.some(({ kind }) => kind === "lazyComponent")) &&
      tabs.some((tab) => tab.guard || tab.loader),
  },
  {
    name: "through /client, waiting in place is not pending, so an app that shows that renders and loads less often",
    covers: ({ entry, shape: { showsPending, table, widgets } }) =>
      entry === "client" &&
      showsPending &&
      (table === "inline" || widgets.shell.some(({ kind }) => kind === "lazyComponent")),
  },
];
