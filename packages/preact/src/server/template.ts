import { type HeadNode, readHead, rewriteNodes, writeHead, writeRoot } from "@wayside/core/internal";
import { fail } from "../diagnostics.js";
import { escapeText, headElements, rootMarkup, titleMarkup } from "./head-markup.js";
import type { RenderedPage } from "./render-page.js";
import { moveScripts } from "./template-scripts.js";
import { readTags, type TemplateTag, withAttributes } from "./template-tags.js";

/** Stands for a request's nonce. */
const SLOT = "\0";

const BEFORE_BODY = /^(html|head|base|link|meta|noscript|script|style|template|title)?$/;

/** An HTML document, cut at the places where a page is written. */
export interface Template {
  /** Everything up to the root's content. */
  readonly opening: string;
  readonly nodes: HeadNode[];
  /** The root's end tag, unless that ends the body. */
  readonly rootEnd: string;
  /** The rest of the body. */
  readonly rest: string;
  /** What follows the body's content. */
  readonly closing: string;
  /** An `async` script that does nothing, however often it is sent. */
  readonly nudge: string;
}

/** The document for a page. Slow data goes between the `page` and its `closing`. */
export interface Filled extends Pick<Template, "closing" | "nudge"> {
  readonly page: string;
}

interface TemplateOptions {
  root: string;
  hasNonce: boolean;
  /** Whether the end of the document will be a long time coming. */
  isStreamed: boolean;
}

/** The start and end tags of the element that `root` names. */
function findRoot(tags: TemplateTag[], root: string): [start: TemplateTag, end: TemplateTag] {
  const id = root.replace(/^#/, "");
  const start = tags.find(({ attributes }) => attributes.id === id) ?? tags.find(({ name }) => name === root);
  let depth = 0;
  for (const tag of start ? tags.slice(tags.indexOf(start)) : []) {
    if (tag.name === start?.name) depth += tag.isEnd ? -1 : 1;
    if (!depth) return [start as TemplateTag, tag];
  }
  return fail("bad-template", root);
}

/** HTML lets a document leave out the end of its head. */
function withHeadEnd(html: string): string {
  if (readHead(html).length) return html;
  const { index } = readTags(html).find(({ name }) => !BEFORE_BODY.test(name)) ?? { index: 0 };
  return `${html.slice(0, index)}</head>${html.slice(index)}`;
}

/** Gives each script and stylesheet a slot, and whatever else has a nonce, as Vite's `html.cspNonce` leaves. */
function withNonceSlots(html: string): string {
  return rewriteNodes(html, readTags(html), (tag) => {
    const { name, attributes, isEnd } = tag;
    const isLoaded = name === "link" && /\b(stylesheet|modulepreload|preload)\b/i.test(attributes.rel ?? "");
    const hasSlot = name === "script" || name === "style" || isLoaded || "nonce" in attributes;
    return hasSlot && !isEnd ? withAttributes(tag, { nonce: SLOT }) : tag.markup;
  });
}

function parseTemplate(source: string, { root, hasNonce, isStreamed }: TemplateOptions): Template {
  const [html, scripts, nudge] = moveScripts(withHeadEnd(source), isStreamed);
  const tags = readTags(html);
  const [start, end] = findRoot(tags, root);
  const closing = tags.find(
    ({ name, isEnd, index }) => isEnd && index >= end.index && /^(body|html)$/.test(name),
  );
  const rootEnd = closing === end ? "" : end.markup;
  const prepare = (text: string): string => (hasNonce ? withNonceSlots(text) : text);

  const opening = prepare(html.slice(0, start.index + start.markup.length));
  return {
    opening,
    nodes: readHead(opening),
    rootEnd,
    rest: prepare(html.slice(end.index + rootEnd.length, closing?.index) + scripts),
    nudge: prepare(nudge),
    closing: closing ? prepare(html.slice(closing.index)) : "",
  };
}

/** Gives a function that parses a template, but not again for as long as it stays the same. */
export function createTemplates(
  root: string,
  hasNonce: boolean,
): (source: string, isStreamed: boolean) => Template {
  let last: [source: string, whole: Template, streamed: Template] | undefined;
  return (source, isStreamed) => {
    if (typeof source !== "string") fail("bad-option", "template");
    if (last?.[0] !== source) {
      const parse = (isStreamed: boolean): Template => parseTemplate(source, { root, hasNonce, isStreamed });
      last = [source, parse(false), parse(true)];
    }
    return last[isStreamed ? 2 : 1];
  };
}

export function fillTemplate(
  { opening, nodes, rootEnd, rest, closing, nudge }: Template,
  { html, script, title, tags = [], rootAttributes, assets = [] }: RenderedPage,
  nonce: string | undefined,
): Filled {
  const signature = nonce === undefined ? "" : ` nonce="${escapeText(nonce)}"`;
  const sign = (text: string): string => text.replaceAll(` nonce="${SLOT}"`, () => signature);
  const added = headElements(
    tags,
    nonce === undefined ? assets : assets.map((link) => ({ ...link, nonce })),
  ).join("");
  const start =
    added || title !== undefined ? writeHead(opening, nodes, titleMarkup(title), tags, added) : opening;
  return {
    page: writeRoot(sign(start), rootMarkup(rootAttributes)) + html + rootEnd + script + sign(rest),
    closing: sign(closing),
    nudge: sign(nudge),
  };
}
