import type { ResolvedConfig } from "vite";
import type { Fetched } from "./list-assets.js";

/** The attributes of a `<link>`, as `@wayside/preact/server` takes them. */
export interface Link {
  readonly rel: "stylesheet" | "modulepreload";
  readonly href: string;
  readonly nonce?: string;
}

/** The links for what importing each module fetches, by the module's key. */
export type Links = Record<string, Link[]>;

/** The app's hooks are asked what they would be for a link in its HTML, since that is where these go. */
const HOST = { hostId: "index.html", hostType: "html" } as const;

function urlOf(file: string, { base, experimental }: ResolvedConfig): string | undefined {
  const url = experimental.renderBuiltUrl?.(file, { ...HOST, type: "asset", ssr: false });
  // Only a browser can work out a `runtime` address, as it will when it imports the module.
  if (typeof url === "object" && url.runtime) return;
  return (typeof url === "string" && url) || base + encodeURI(file);
}

/** Links the files as Vite links an entry's in `index.html`. `config` is the client environment's. */
export function linksTo({ chunk, files }: Fetched, config: ResolvedConfig): Link[] {
  const { modulePreload } = config.build;
  const styles = files.filter((file) => file.endsWith(".css"));
  const code = files.filter((file) => !styles.includes(file));
  const preloads = modulePreload ? (modulePreload.resolveDependencies?.(chunk, code, HOST) ?? code) : [];

  return [...preloads, ...styles].flatMap((file) => {
    const href = urlOf(file, config);
    const rel = file.endsWith(".css") ? "stylesheet" : "modulepreload";
    return href ? { rel, href, nonce: config.html?.cspNonce } : [];
  });
}
