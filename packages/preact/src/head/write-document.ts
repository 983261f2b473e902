import { combine, type HeadPart, slotOf, TAG_MARK, type Tag, TITLE_MARK } from "./tags.js";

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
    const [first, second] = document.head.querySelectorAll("title");
    const isServers = (first?.nextSibling as Comment | null | undefined)?.data === TITLE_MARK;
    if (title === undefined && !isServers) return;
    ownTitle = isServers ? (second?.text ?? "") : document.title;
    if (isServers) for (const node of [first?.nextSibling, second]) node?.remove();
  }
  const text = title ?? ownTitle;
  if (document.title !== text) document.title = text;
  if (title === undefined) ownTitle = undefined;
}

function writeTags(tags: Tag[]): void {
  const { head } = document;
  const unused = new Set(head.querySelectorAll(`[${TAG_MARK}]`));
  for (const element of tags.map(toElement)) {
    // A stylesheet that was put in again would load again.
    const same = [...unused].find((old) => old.isEqualNode(element));
    if (same) unused.delete(same);
    else head.append(element);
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
