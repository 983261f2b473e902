import { fail } from "../../diagnostics.js";

const MAX_URL_LENGTH = 65_536;
export const MAX_REDIRECTS = 20;

/** Gives `url` back, or throws if it is over the limit. */
export function checkLength(url: string): string {
  return url.length > MAX_URL_LENGTH ? fail("url-too-long", url.length) : url;
}
