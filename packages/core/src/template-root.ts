// How a Head's `<html lang dir>` is written into an HTML template, for the handler and for prerendering.
import { ownAttribute } from "./1-small/head-tags.js";
import { readAttributes } from "./template-head.js";

/** Starts the comment in which a prerendered page has its attributes, encoded, until they are written. */
export const ROOT_COMMENT = "<!--wayside-html ";

/** What may precede the `<html>` tag, then that tag's attributes. HTML lets a document leave the tag out. */
const START = /^((?:\s|<!--.*?-->|<!doctype[^>]*>)*)(?:<html(?=[\s>])((?:[^>"']|"[^"]*"|'[^']*')*)>)?/is;

/** The attributes of a document's `<html>` tag, as markup. */
export function readRoot(html: string): string {
  return START.exec(html)?.[2] ?? "";
}

/** `html`, with the markup of `attributes` in its `<html>` tag in place of what that has. */
export function replaceRoot(html: string, attributes: string): string {
  return html.replace(START, (_, before: string) => `${before}<html${attributes}>`);
}

/**
 * Makes a template's `<html>` tag what a browser would make it, given the markup of a page's `attributes`.
 * The template's own values stay under other names, from which the browser takes them for a page with none.
 */
export function writeRoot(template: string, attributes: string): string {
  if (!attributes) return template;
  const own = new Map(readAttributes(readRoot(template)));
  for (const [name, value] of readAttributes(attributes))
    own.set(ownAttribute(name), own.get(name) ?? "").set(name, value);
  return replaceRoot(
    template,
    [...own].map(([name, value]) => ` ${name}="${value.replaceAll('"', "&quot;")}"`).join(""),
  );
}
