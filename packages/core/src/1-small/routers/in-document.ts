import { splitUrl } from "../../0-routes/paths.js";
import type { AddressFormat } from "./types.js";

/** `format`, writing each `href` in full where the document's `<base>` would make it lead elsewhere. */
export function inDocument(format: AddressFormat): AddressFormat {
  return {
    ...format,
    write(url): string {
      const href = format.write(url);
      const { baseURI } = document;
      if (baseURI === document.URL) return href;
      const [base, own] = [splitUrl(baseURI), splitUrl(location.href)];
      const isSafe =
        href[0] === "#"
          ? base.path + base.search === own.path + own.search
          : baseURI.startsWith(`${location.origin}/`);
      return isSafe ? href : new URL(href, location.href).href;
    },
  };
}
