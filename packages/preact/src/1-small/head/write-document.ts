import { isBefore } from "../is-before.js";
import { serverTitle, TAG_MARK, taken } from "./server-head.js";
import { combine, type HeadPart, slotOf, type Tag } from "./tags.js";

/** The document's own title and tags, for as long as a Head has taken their place. */
let ownTitle: string | undefined;
const displaced = /* @__PURE__ */ new Map<Element, string>();

function toElement({ type, attributes }: Tag): Element {
  const element = document.createElement(type);
  for (const [name, value] of attributes) element.setAttribute(name, value);
  element.setAttribute(TAG_MARK, "");
  return element;
}

function slotOfElement({ localName, attributes }: Element): string {
  return slotOf({ type: localName, attributes: [...attributes].map(({ name, value }) => [name, value]) });
}

function writeTitle(title: string | undefined): void {
  if (ownTitle === undefined) {
    // A server's title is that of one page. The document's own is the one after it, if there is one.
    const [servers, mark] = serverTitle();
    if (title === undefined && !servers) return;
    const own = document.head.querySelectorAll("title")[1];
    ownTitle = servers ? (own?.text ?? "") : document.title;
    if (servers) for (const node of [mark, own]) node?.remove();
  }
  const text = title ?? ownTitle;
  if (document.title !== text) document.title = text;
  if (title === undefined) ownTitle = undefined;
}

function writeTags(tags: Tag[]): void {
  const { head } = document;
  const unused = new Set(head.querySelectorAll(`[${TAG_MARK}]`));
  // Order matters among metas and among links, so one is moved only to get before the next of its kind.
  const following = new Map<string, Element>();
  for (const made of tags.map(toElement).reverse()) {
    const element = [...unused].findLast((old) => old.isEqualNode(made)) ?? made;
    const next = following.get(made.localName);
    // A stylesheet that was put in again would load again.
    const isInPlace = unused.delete(element) && (!next || isBefore(element, next));
    if (!isInPlace) {
      const [first] = [...following.values()].sort((a, b) => (isBefore(a, b) ? -1 : 1));
      (first?.parentNode ?? head).insertBefore(element, first ?? null);
    }
    following.set(made.localName, element);
    taken.add(element);
  }
  for (const element of unused) element.remove();

  const slots = new Set(tags.map(slotOf));
  for (const element of head.querySelectorAll(
    `meta:not([${TAG_MARK}]),[rel="canonical"]:not([${TAG_MARK}])`,
  )) {
    displaced.set(element, slotOfElement(element));
  }
  for (const [element, slot] of displaced) {
    if (slots.has(slot)) {
      element.remove();
    } else {
      if (!element.isConnected) head.append(element);
      displaced.delete(element);
    }
  }
}

/** Makes the document's head say what `parts` add up to. */
export function writeDocument(parts: HeadPart[]): void {
  const { title, tags } = combine(parts);
  writeTitle(title);
  writeTags(tags);
}
