import { createTag, placeOf, type RootAttributes, type Tag } from "@wayside/core/internal/small";
import { type ComponentChildren, Fragment, isValidElement, type VNode } from "preact";
import { fail, warn } from "../../diagnostics.js";
import { isSignal } from "../routing/is-signal.js";
import { checkHead } from "../warnings/check-head.js";

/** What one Head asks for. */
export interface HeadPart {
  /** The views that it is inside. */
  readonly enclosing: readonly unknown[];
  readonly title?: string;
  readonly format?: (title: string) => string;
  readonly tags: Tag[];
  /** What it sets on `<html>`. */
  readonly rootAttributes: RootAttributes;
}

type Content = Pick<HeadPart, "title" | "tags" | "rootAttributes">;

type Child = VNode<{ type?: unknown; dangerouslySetInnerHTML?: { __html: string } }>;

const ATTRIBUTE_NAMES: Record<string, string> = { className: "class", httpEquiv: "http-equiv" };

/** A name that is only a name, and not that of an event handler. */
const SAFE_NAME = /^(?!on|children$|dangerously)[a-z][\w:.-]*$/i;

function refuse(element: VNode): never {
  return fail("bad-head", (element.type as { name?: string }).name ?? element.type);
}

function textOf(child: unknown): string {
  if (Array.isArray(child)) return child.map(textOf).join("");
  if (isSignal(child)) return textOf(child.value);
  if (!isValidElement(child)) return typeof child === "boolean" ? "" : `${child ?? ""}`;
  // No component is rendered here, so only the text that it was given can stand for it.
  if (typeof child.type === "function" && child.type !== Fragment) {
    if (!("children" in child.props)) refuse(child);
    if (process.env.NODE_ENV !== "production") warn("bad-head", child.type.name);
  }
  return textOf(child.props.children);
}

function attributesOf(element: VNode): Tag["attributes"] {
  return Object.entries(element.props).flatMap(([name, given]): Tag["attributes"] => {
    const value = (isSignal(given) ? given.value : given) ?? false;
    if (value === false || typeof value === "function" || !SAFE_NAME.test(name)) return [];
    return [[ATTRIBUTE_NAMES[name] ?? name.toLowerCase(), value === true ? "" : `${value}`]];
  });
}

/** A script's JSON. That has `<` only in strings, where an escape means the same and cannot end the element. */
function jsonOf(script: Child): string {
  return textOf(script.props.dangerouslySetInnerHTML?.__html ?? script.props.children).replace(
    /</g,
    "\\u003c",
  );
}

/** The title and other tags among a Head's children. */
export function readChildren(children: ComponentChildren): Content {
  const tags: Tag[] = [];
  const rootAttributes: RootAttributes = {};
  let title: string | undefined;
  function visit(nodes: ComponentChildren): void {
    // Anything else is white space, or a 0 or "" left by a condition.
    for (const child of [nodes].flat(Infinity as 1).filter(isValidElement) as Child[]) {
      if (child.type === Fragment) visit(child.props.children);
      else if (child.type === "title") title = textOf(child.props.children);
      else if (child.type === "html") Object.assign(rootAttributes, Object.fromEntries(attributesOf(child)));
      else if (child.type === "meta" || child.type === "link")
        tags.push(createTag(child.type, attributesOf(child)));
      else if (child.type === "script" && child.props.type === "application/ld+json")
        tags.push(createTag(child.type, attributesOf(child), jsonOf(child)));
      else refuse(child);
    }
  }
  visit(children);
  if (process.env.NODE_ENV !== "production") checkHead(tags, rootAttributes);
  return { title, tags, rootAttributes };
}

/** What the document's head should hold. `parts` are in the order in which they were first rendered. */
export function combine(parts: HeadPart[]): Content {
  const earlier: HeadPart[] = [];
  const rootAttributes: RootAttributes = {};
  let title: string | undefined;
  let tags: Tag[] = [];
  for (const part of [...parts].sort((a, b) => a.enclosing.length - b.enclosing.length)) {
    const format = earlier.findLast(
      (other) => other.format && other.enclosing.every((view) => part.enclosing.includes(view)),
    )?.format;
    if (part.title !== undefined) title = format ? format(part.title) : part.title;
    earlier.push(part);
    Object.assign(rootAttributes, part.rootAttributes);

    const placed = (place: string): Tag[] => tags.filter((tag) => placeOf(tag, tags, part.tags) === place);
    // Of equal stylesheets the first stays, since one that is moved loads again.
    const added = part.tags.filter((other) => other.subject || !tags.some((tag) => tag.key === other.key));
    tags = [...placed("before"), ...added, ...placed("after")];
  }
  return { title, tags, rootAttributes };
}
