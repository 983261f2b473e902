import { type Attribute, createTag, placeOf, TAG_MARK, type Tag, TITLE_MARK } from "@wayside/core/internal";

/** A comment, an element whose content is not the head's, or a `meta` or `link` with its attributes. */
const NODE =
  /<!--.*?-->|<(script|style|noscript|template|title)\b[^>]*>.*?<\/\1\s*>|<(meta|link)\s((?:[^>"']|"[^"]*"|'[^']*')*)>|<\/head\s*>/gis;

const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

const MARK_COMMENT = `<!--${TITLE_MARK}-->`;

/** Starts the comment that takes a template's title past the preset, which writes a page's over it. */
const KEPT_TITLE = "<!--wayside-own-title ";

interface HeadNode {
  readonly markup: string;
  readonly index: number;
  readonly isTitle: boolean;
  readonly tag?: Tag;
}

function readAttributes(text: string): Attribute[] {
  return [...text.matchAll(ATTRIBUTE)].map(([, name = "", double, single, bare]) => [
    name.toLowerCase(),
    double ?? single ?? bare ?? "",
  ]);
}

/** The nodes of a document's head, ending with its end tag, or none if it has no such tag. */
function readHead(html: string): HeadNode[] {
  const nodes: HeadNode[] = [];
  for (const { 0: markup, 1: container, 2: type, 3: attributes = "", index } of html.matchAll(NODE)) {
    const tag = type ? createTag(type.toLowerCase(), readAttributes(attributes)) : undefined;
    nodes.push({ markup, index, tag, isTitle: container?.toLowerCase() === "title" });
    if (markup.startsWith("</")) return nodes;
  }
  return [];
}

/** Gives a template a copy of its title, for `settleHead`. */
export function keepTitle(template: string): string {
  const title = readHead(template).find(({ isTitle }) => isTitle);
  if (!title) return template;
  const copy = `${KEPT_TITLE}${Buffer.from(title.markup).toString("base64")}-->`;
  return template.slice(0, title.index) + copy + template.slice(title.index);
}

/**
 * Makes a prerendered page's head what a browser would make it. The template's title and tags that its Heads
 * replace go into an inert element, from which the browser takes them for a page that has none of its own.
 */
export function settleHead(html: string): string {
  const nodes = readHead(html);
  const tags = nodes.flatMap(({ tag }) => tag ?? []);
  const written = tags.filter(({ attributes }) => attributes.some(([name]) => name === TAG_MARK));
  const own = tags.filter((tag) => !written.includes(tag));
  const title = nodes.some(({ markup }) => markup === MARK_COMMENT) && nodes.find(({ isTitle }) => isTitle);

  let aside = "";
  let last = "";

  function rewrite(node: HeadNode): string {
    const { markup, tag } = node;
    if (node === title) return markup + MARK_COMMENT;
    if (markup === MARK_COMMENT) return "";
    if (markup.startsWith(KEPT_TITLE)) {
      if (title) aside += Buffer.from(markup.slice(KEPT_TITLE.length, -"-->".length), "base64");
      return "";
    }
    if (node === nodes.at(-1))
      return `${last}${aside && `<template ${TAG_MARK}>${aside}</template>`}${markup}`;

    const place = tag && own.includes(tag) ? placeOf(tag, own, written) : "before";
    if (place === "before") return markup;
    if (place === "after") last += markup;
    else aside += markup;
    return "";
  }

  let [result, end] = ["", 0];
  for (const node of nodes) {
    result += html.slice(end, node.index) + rewrite(node);
    end = node.index + node.markup.length;
  }
  return result + html.slice(end);
}
