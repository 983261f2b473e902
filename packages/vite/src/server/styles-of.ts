import { type DevEnvironment, isCSSRequest, type ViteDevServer } from "vite";

/** An import that gives a stylesheet's text or address, and does not apply it. */
const UNAPPLIED = /[?&](inline|raw|url)\b/;

/** The stylesheets that importing the modules at `urls` applies, in that order. */
async function findSheets(environment: DevEnvironment, urls: string[], seen: Set<string>): Promise<string[]> {
  const sheets: string[] = [];
  for (const url of urls) {
    // Anything else is a package that Node loads by itself.
    if (seen.has(url) || !url.startsWith("/")) continue;
    seen.add(url);
    if (isCSSRequest(url)) sheets.push(...(UNAPPLIED.test(url) ? [] : [url]));
    else {
      // The browser is told of a broken module when it imports it.
      const result = await environment
        .transformRequest(url.replace(/^\/@id\/(__x00__)?/, ""))
        .catch(() => null);
      sheets.push(...(await findSheets(environment, result?.deps ?? [], seen)));
    }
  }
  return sheets;
}

/** The text of all the CSS that the modules at `urls` import, at any depth but not lazily. */
export async function stylesOf(server: ViteDevServer, urls: string[]): Promise<string> {
  const sheets = await findSheets(server.environments.ssr, urls, new Set());
  const modules = await Promise.allSettled(
    sheets.map((url) => server.ssrLoadModule(`${url}${url.includes("?") ? "&" : "?"}inline`)),
  );
  return modules.flatMap((module) => (module.status === "fulfilled" ? module.value.default : [])).join("\n");
}
