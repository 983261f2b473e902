import { createTag, placeOf, type Tag } from "@wayside/core/internal/small";
import { type ComponentChildren, Fragment, isValidElement, toChildArray, type VNode } from "preact";
import { fail, warn } from "../../diagnostics.js";
import { isSignal } from "../routing/is-signal.js";

/** What one Head asks for. */
export interface HeadPart {
  /** The views that it is inside. */
  readonly enclosing: readonly unknown[];
  readonly title?: string;
  readonly format?: (title: string) => string;
  readonly tags: Tag[];
}

type Content = Pick<HeadPart, "title" | "tags">;

const ATTRIBUTE_NAMES: Record<string, string> = { className: "class", httpEquiv: "http-equiv" };

/** A name that is only a name, and not that of an event handler. */
const SAFE_NAME = /^(?!on|children$|dangerously)[a-z][\w:.-]*$/i;

function refuse(element: VNode): never {
  return fail("bad-head", (element.type as { name?: string }).name ?? element.type);
}

function textOf(children: unknown): string {
  return toChildArray(children as ComponentChildren)
    .map((child) => {
      if (isSignal(child)) return textOf(child.value);
      if (!isValidElement(child)) return child;
      // No component is rendered here, so only the text that it was given can stand for it.
      if (typeof child.type === "function" && child.type !== Fragment) {
        if (!("children" in child.props)) refuse(child);
        if (process.env.NODE_ENV !== "production") warn("bad-head", child.type.name);
      }
      return textOf(child.props.children);
    })
    .join("");
}

function toTag(element: VNode): Tag {
  const attributes = Object.entries(element.props).flatMap(([name, given]): Tag["attributes"] => {
    const value = (isSignal(given) ? given.value : given) ?? false;
    if (value === false || typeof value === "function" || !SAFE_NAME.test(name)) return [];
    return [[ATTRIBUTE_NAMES[name] ?? name.toLowerCase(), value === true ? "" : `${value}`]];
  });
  return createTag(element.type as string, attributes);
}

/** The title and other tags among a Head's children. */
export function readChildren(children: ComponentChildren): Content {
  const tags: Tag[] = [];
  let title: string | undefined;
  function visit(nodes: ComponentChildren): void {
    // Anything else is white space, or a 0 or "" left by a condition.
    for (const child of toChildArray(nodes).filter(isValidElement) as VNode[]) {
      if (child.type === Fragment) visit(child.props.children);
      else if (child.type === "title") title = textOf(child.props.children);
      else if (child.type === "meta" || child.type === "link") tags.push(toTag(child));
      else refuse(child);
    }
  }
  visit(children);
  return { title, tags };
}

/** What the document's head should hold. `parts` are in the order in which they were first rendered. */
export function combine(parts: HeadPart[]): Content {
  const earlier: HeadPart[] = [];
  let title: string | undefined;
  let tags: Tag[] = [];
  for (const part of [...parts].sort((a, b) => a.enclosing.length - b.enclosing.length)) {
    const format = earlier.findLast(
      ({ format, enclosing }) => format && enclosing.every((view) => part.enclosing.includes(view)),
    )?.format;
    if (part.title !== undefined) title = format ? format(part.title) : part.title;
    earlier.push(part);

    const placed = (place: string): Tag[] => tags.filter((tag) => placeOf(tag, tags, part.tags) === place);
    // Of equal stylesheets the first stays, since one that is moved loads again.
    const added = part.tags.filter((other) => other.subject || !tags.some((tag) => tag.key === other.key));
    tags = [...placed("before"), ...added, ...placed("after")];
  }
  return { title, tags };
}
