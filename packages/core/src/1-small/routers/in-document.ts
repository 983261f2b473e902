import type { AddressFormat } from "./types.js";
import { isJump } from "./urls.js";

/** `format`, writing each `href` in full where the document's `<base>` would make it lead elsewhere. */
export function inDocument(format: AddressFormat): AddressFormat {
  return {
    ...format,
    write(url): string {
      const href = format.write(url);
      if (document.baseURI === document.URL) return href;
      const isSafe =
        href[0] === "#"
          ? isJump(document.baseURI + href, location.href)
          : document.baseURI.startsWith(`${location.origin}/`);
      return isSafe ? href : new URL(href, location.href).href;
    },
  };
}
