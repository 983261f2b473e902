import { h, isValidElement } from "preact";
import { isSignal } from "./is-signal.js";

/**
 * A copy of an element, and of those in its props. The string renderer leaves a class's instance on its
 * element and uses it again, so an element defined once would carry one request's state to the next.
 * One that is named twice is copied once.
 */
export function copyElement<Content>(content: Content, copies: Map<unknown, unknown> = new Map()): Content {
  if (Array.isArray(content)) return content.map((item) => copyElement(item, copies)) as Content;
  if (!isValidElement(content) || isSignal(content)) return content;

  if (!copies.has(content)) {
    // Every app has `h` already, and few have `cloneElement`.
    const props = {
      ...copyMembers(content.props, copies),
      key: content.key,
      ...(content.ref && { ref: content.ref }),
    };
    copies.set(content, h(content.type as string, props));
  }
  return copies.get(content) as Content;
}

/** A copy of props or the like, with copies of the elements among them. It does not look into other data. */
export function copyMembers<Members extends object>(
  members: Members,
  copies?: Map<unknown, unknown>,
): Members {
  return Object.fromEntries(
    Object.entries(members).map(([name, value]) => {
      // Any other array, such as a table, has to stay the one that it is.
      const isContent = name === "children" || !Array.isArray(value) || value.some(isValidElement);
      return [name, isContent ? copyElement(value, copies) : value];
    }),
  ) as Members;
}
