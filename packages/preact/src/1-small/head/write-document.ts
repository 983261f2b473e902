import {
  createTag,
  ownAttribute,
  placeOf,
  ROOT_ATTRIBUTES,
  type RootAttributes,
  TAG_MARK,
  type Tag,
} from "@wayside/core/internal/small";
import { isBefore } from "../is-before.js";
import { serverTitle, taken } from "./server-head.js";
import { combine, type HeadPart } from "./tags.js";

/** A tag that is in the document, or was. */
interface Found extends Tag {
  readonly element: Element;
}

/** The document's own title and tags, for as long as a Head has taken their place. */
let ownTitle: string | undefined;
let displaced: Found[] = [];

function findTags(selector: string): Found[] {
  // A prerendered page keeps what its Heads replaced in a `<template>`.
  const aside = document.head.querySelector<HTMLTemplateElement>(`template[${TAG_MARK}]`);
  const elements = [document.head, aside?.content].flatMap((root) => [
    ...(root?.querySelectorAll(selector) ?? []),
  ]);
  return elements.map((element) => ({
    ...createTag(
      element.localName,
      [...element.attributes].map((attribute) => [attribute.name, attribute.value]),
      element.textContent as string,
    ),
    element,
  }));
}

function writeTitle(title: string | undefined): void {
  // A server's title is that of one page. The document's own is the one after it, if there is one.
  const [, mark] = serverTitle();
  if (mark) {
    const own = findTags("title")[1]?.element;
    ownTitle = own?.textContent ?? "";
    own?.remove();
    mark.remove();
  }
  ownTitle ??= document.title;
  const text = title ?? ownTitle;
  if (document.title !== text) document.title = text;
  if (title === undefined) ownTitle = undefined;
}

function toElement(tag: Tag): Element {
  const element = document.createElement(tag.type);
  for (const [name, value] of tag.attributes) element.setAttribute(name, value);
  element.setAttribute(TAG_MARK, "");
  element.append(tag.text);
  return element;
}

function writeTags(tags: Tag[]): void {
  let unused = findTags(`:not(template)[${TAG_MARK}]`);
  // Order matters among metas and among links, so one is moved only to get before the next of its kind.
  const following: Record<string, Element> = {};
  let first: Element | null = null;
  for (const tag of [...tags].reverse()) {
    const old = unused.findLast((other) => other.key === tag.key);
    const element = old?.element ?? toElement(tag);
    const next = following[tag.type];
    // A stylesheet that was put in again would load again.
    if (!old || (next && isBefore(next, element))) document.head.insertBefore(element, first);
    if (!first || isBefore(element, first)) first = element;
    following[tag.type] = element;
    unused = unused.filter((other) => other !== old);
    taken.add(element);
  }
  for (const tag of unused) tag.element.remove();
}

/** Takes out the document's own tags that `tags` replace, and puts back those that they no longer do. */
function placeOwnTags(tags: Tag[]): void {
  const own = [...findTags(`meta:not([${TAG_MARK}]),link:not([${TAG_MARK}])`), ...displaced];
  displaced = own.filter((tag) => {
    const place = placeOf(tag, own, tags);
    if (!place) tag.element.remove();
    else if (place === "after" || !tag.element.isConnected) document.head.append(tag.element);
    return !place;
  });
}

/** Gives `<html>` what the Heads set, and its own values back where they no longer do. */
function writeRoot(attributes: RootAttributes): void {
  const element = document.documentElement;
  for (const name of ROOT_ATTRIBUTES) {
    const mark = ownAttribute(name);
    const own = element.getAttribute(mark);
    if (name in attributes) {
      element.setAttribute(mark, own ?? element[name]);
      element.setAttribute(name, attributes[name] as string);
    } else if (own !== null) {
      element.removeAttribute(mark);
      if (own) element.setAttribute(name, own);
      else element.removeAttribute(name);
    }
  }
}

/** Makes the document's head say what `parts` add up to. */
export function writeDocument(parts: HeadPart[]): void {
  const head = combine(parts);
  writeTitle(head.title);
  writeTags(head.tags);
  placeOwnTags(head.tags);
  writeRoot(head.rootAttributes);
}
