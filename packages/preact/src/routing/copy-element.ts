import { Signal } from "@preact/signals";
import { shallowEqual } from "@wayside/core/internal";
import { cloneElement, isValidElement } from "preact";

/** Whether `value` is an array or a plain object. A page is not: it is known by its identity. */
function isContainer(value: unknown): value is object {
  return Array.isArray(value) || (value?.constructor === Object && !("openVisit" in (value as object)));
}

/**
 * A copy of an element and of those in its props, or of data that holds elements. Anything else is given
 * back as it is. The string renderer leaves a class's instance on its element and uses it again, so an
 * element defined once would carry one request's state to the next.
 */
export function copyElement<Content>(content: Content): Content {
  const copies = new Map<object, unknown>();

  function copy(value: unknown): unknown {
    // A signal passes for an element.
    const isElement = isValidElement(value) && !(value instanceof Signal);
    if (!isElement && !isContainer(value)) return value;
    if (copies.has(value)) return copies.get(value);
    // Data may contain itself.
    copies.set(value, value);

    const members = isElement ? value.props : value;
    // A view copies what it shows, and knows a declared table by its identity.
    const copyMember = ([name, member]: [string, unknown]): unknown[] => [
      name,
      isElement && name === "routes" ? member : copy(member),
    ];
    const copied = Array.isArray(members)
      ? members.map(copy)
      : Object.fromEntries(Object.entries(members).map(copyMember));
    if (isElement) copies.set(value, cloneElement(value, copied));
    else if (!shallowEqual(copied, value)) copies.set(value, copied);
    return copies.get(value);
  }
  return copy(content) as Content;
}
