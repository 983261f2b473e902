import { splitUrl } from "../../0-routes/paths.js";

/** For each module that has failed, the address that it is now imported from. */
const addresses = new Map<string, string>();

function moveOn(url: string): void {
  const { path, search } = splitUrl(url);
  addresses.set(url, `${path}${search ? `${search}&` : "?"}retry=${Date.now()}`);
}

/**
 * Imports the module at an absolute URL. Chromium and Firefox remember a failed import for as long as the
 * page lives, so after one it is asked for under another query. `hasFailed` tells of one made elsewhere.
 */
export async function importChunk(url: string, hasFailed?: boolean): Promise<unknown> {
  if (hasFailed && !addresses.has(url)) moveOn(url);
  try {
    return await import(/* @vite-ignore */ /* webpackIgnore: true */ addresses.get(url) ?? url);
  } catch (error) {
    moveOn(url);
    throw error;
  }
}
