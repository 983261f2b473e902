import { type ComponentChildren, Fragment, isValidElement, toChildArray, type VNode } from "preact";
import { fail } from "../../diagnostics.js";
import { isSignal } from "../routing/is-signal.js";

/** A `meta` or `link`, as text. */
export interface Tag {
  readonly type: string;
  readonly attributes: [name: string, value: string][];
}

/** What one Head asks for. */
export interface HeadPart {
  /** The views that it is inside. */
  readonly enclosing: readonly unknown[];
  readonly title?: string;
  readonly format?: (title: string) => string;
  readonly tags: Tag[];
}

const ATTRIBUTE_NAMES: Record<string, string> = { className: "class", httpEquiv: "http-equiv" };

/** A name that is only a name, and not that of an event handler. */
const SAFE_NAME = /^(?!on|children$|dangerously)[a-z][\w:.-]*$/i;

const read = (value: unknown): unknown => (isSignal(value) ? value.value : value);

function textOf(children: unknown): string {
  return toChildArray(children as ComponentChildren)
    .map(read)
    .map((child) => (isValidElement(child) ? textOf(child.props.children) : (child ?? "")))
    .join("");
}

function toTag({ type, props }: VNode): Tag {
  const attributes = Object.entries(props).flatMap(([name, given]): Tag["attributes"] => {
    const value = read(given) ?? false;
    if (value === false || typeof value === "function" || !SAFE_NAME.test(name)) return [];
    return [[ATTRIBUTE_NAMES[name] ?? name.toLowerCase(), value === true ? "" : `${value}`]];
  });
  return { type: type as string, attributes };
}

function elementsIn(children: ComponentChildren): VNode[] {
  return toChildArray(children).flatMap((child) => {
    // White space, or a 0 or "" left by a condition.
    if (!isValidElement(child)) return [];
    if (child.type === Fragment) return elementsIn(child.props.children);
    const { type } = child;
    return ["title", "meta", "link"].includes(type as string)
      ? child
      : fail("bad-head", typeof type === "string" ? type : type.name);
  });
}

/** The title and other tags among a Head's children. */
export function readChildren(children: ComponentChildren): Pick<HeadPart, "title" | "tags"> {
  const elements = elementsIn(children);
  const title = elements.filter(({ type }) => type === "title").at(-1);
  return {
    title: title && textOf(title.props.children),
    tags: elements.filter(({ type }) => type !== "title").map(toTag),
  };
}

/** What a tag competes for. One that competes for nothing differs from all but its own copies. */
export function slotOf({ type, attributes }: Tag): string {
  const { name, property, rel } = Object.fromEntries(attributes);
  if (type === "meta" && (name ?? property))
    return name ? `name ${name.toLowerCase()}` : `property ${property}`;
  return rel === "canonical" ? rel : JSON.stringify([type, [...attributes].sort()]);
}

/** What the document's head should hold. `parts` are in the order in which they were first rendered. */
export function combine(parts: HeadPart[]): Pick<HeadPart, "title" | "tags"> {
  const sorted = [...parts].sort((a, b) => a.enclosing.length - b.enclosing.length);
  const winners = new Map<string, HeadPart>();
  let title: string | undefined;
  for (const [index, part] of sorted.entries()) {
    const { format } =
      sorted
        .slice(0, index)
        .findLast(
          ({ format, enclosing }) => format && enclosing.every((view) => part.enclosing.includes(view)),
        ) ?? {};
    if (part.title !== undefined) title = format ? format(part.title) : part.title;
    for (const slot of part.tags.map(slotOf)) {
      // Of equal stylesheets the first stays, since one that is moved loads again.
      if (slot[0] !== "[" || !winners.has(slot)) winners.set(slot, part);
    }
  }
  // One Head may fill a slot several times, and the order matters, as with `og:image` and its width.
  return {
    title,
    tags: sorted.flatMap((part) => part.tags.filter((tag) => winners.get(slotOf(tag)) === part)),
  };
}
