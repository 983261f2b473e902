import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const packages = fileURLToPath(new URL("../..", import.meta.url));

/** Every public entry that has declarations, with the path of those. */
export const entries = ["core", "preact", "elements", "vite"].flatMap((name) => {
  const { exports } = JSON.parse(readFileSync(join(packages, name, "package.json"), "utf8"));
  return Object.entries<{ types?: string }>(exports).flatMap(([path, { types }]) =>
    types && !path.startsWith("./internal") && path !== "./runtime"
      ? { id: `@wayside/${name}${path.slice(1)}`, types: join(packages, name, types) }
      : [],
  );
});
