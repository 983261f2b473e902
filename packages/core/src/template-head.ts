// How a page's head is written into an HTML template, for the handler and for prerendering.
import { type Attribute, createTag, placeOf, TAG_MARK, type Tag } from "./1-small/head-tags.js";

/** A comment, an element whose content is not the head's, or a `meta` or `link` with its attributes. */
const NODE =
  /<!--.*?-->|<(script|style|noscript|template|title)\b[^>]*>.*?<\/\1\s*>|<(meta|link)\s((?:[^>"']|"[^"]*"|'[^']*')*)>|<\/head\s*>/gis;

const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** A comment or element in a document's head, and where it starts. */
export interface HeadNode {
  readonly markup: string;
  readonly index: number;
  readonly isTitle: boolean;
  readonly tag?: Tag;
}

/** The attributes in a start tag, after its name. Their values are left as they were written. */
export function readAttributes(text: string): Attribute[] {
  return [...text.matchAll(ATTRIBUTE)].map(([, name = "", double, single, bare]) => [
    name.toLowerCase(),
    double ?? single ?? bare ?? "",
  ]);
}

/** The nodes of a document's head, ending with its end tag, or none if it has no such tag. */
export function readHead(html: string): HeadNode[] {
  const nodes: HeadNode[] = [];
  for (const { 0: markup, 1: container, 2: type, 3: attributes = "", index } of html.matchAll(NODE)) {
    const tag = type ? createTag(type.toLowerCase(), readAttributes(attributes)) : undefined;
    nodes.push({ markup, index, tag, isTitle: container?.toLowerCase() === "title" });
    if (markup.startsWith("</")) return nodes;
  }
  return [];
}

/** `html`, with what `rewrite` gives in place of each of its `nodes`. */
export function rewriteNodes<Node extends Pick<HeadNode, "markup" | "index">>(
  html: string,
  nodes: readonly Node[],
  rewrite: (node: Node) => string,
): string {
  let [result, end] = ["", 0];
  for (const node of nodes) {
    result += html.slice(end, node.index) + rewrite(node);
    end = node.index + node.markup.length;
  }
  return result + html.slice(end);
}

/** Whether a Head wrote a tag. */
export function isWritten({ attributes }: Tag): boolean {
  return attributes.some(([name]) => name === TAG_MARK);
}

/**
 * Makes a template's head what a browser would make it, given the markup of a page's `title`, the tags that
 * its Heads have `written`, and the markup to be `added`. The template's title and tags that those replace go
 * into an inert element, from which the browser takes them for a page that has none of its own.
 */
export function writeHead(
  template: string,
  nodes: readonly HeadNode[],
  title: string,
  written: readonly Tag[],
  added: string,
): string {
  const own = written[0] ? nodes.flatMap(({ tag }) => (tag && !isWritten(tag) ? tag : [])) : [];
  const ownTitle = title && nodes.find(({ isTitle }) => isTitle);
  let aside = "";
  let last = "";

  return rewriteNodes(template, nodes, (node) => {
    const { markup, tag } = node;
    if (node === nodes.at(-1))
      return `${ownTitle ? "" : title}${added}${last}${aside && `<template ${TAG_MARK}>${aside}</template>`}${markup}`;
    if (node === ownTitle) {
      aside += markup;
      return title;
    }
    const place = tag && own.includes(tag) ? placeOf(tag, own, written) : "before";
    if (place === "before") return markup;
    if (place === "after") last += markup;
    else aside += markup;
    return "";
  });
}
