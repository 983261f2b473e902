import {
  ROOT_COMMENT,
  readHead,
  readRoot,
  replaceRoot,
  rewriteNodes,
  writeRoot,
} from "@wayside/core/internal";

/** Starts the comment that takes a template's `<html>` attributes past the preset, which writes a `lang` there. */
const KEPT_ROOT = "<!--wayside-own-html ";

/** Gives a template a copy of its `<html>` attributes, for `settleRoot`. */
export function keepRoot(template: string): string {
  const end = readHead(template).at(-1);
  const copy = `${KEPT_ROOT}${encodeURIComponent(readRoot(template))}-->`;
  return end ? template.slice(0, end.index) + copy + template.slice(end.index) : template;
}

/** Puts the template's `<html>` attributes back in a prerendered page, and then writes the page's as a server would. */
export function settleRoot(html: string): string {
  const found = new Map<string, string>();
  const page = rewriteNodes(html, readHead(html), ({ markup }) => {
    const start = [KEPT_ROOT, ROOT_COMMENT].find((start) => markup.startsWith(start));
    if (!start) return markup;
    found.set(start, decodeURIComponent(markup.slice(start.length, -"-->".length)));
    return "";
  });
  const attributes = found.get(ROOT_COMMENT);
  return attributes ? writeRoot(replaceRoot(page, found.get(KEPT_ROOT) ?? ""), attributes) : page;
}
