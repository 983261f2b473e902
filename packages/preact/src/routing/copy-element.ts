import { Signal } from "@preact/signals";
import { cloneElement, isValidElement } from "preact";

/**
 * A copy of an element, and of those in its props. The string renderer leaves a class's instance on its
 * element and uses it again, so an element defined once would carry one request's state to the next.
 */
export function copyElement<Content>(content: Content): Content {
  if (Array.isArray(content)) return content.map(copyElement) as Content;
  // A signal passes for an element.
  if (!isValidElement(content) || content instanceof Signal) return content;

  const props = Object.entries(content.props).map(([name, value]) => {
    // Any other array, such as a table, has to stay the one that it is.
    const isContent = name === "children" || !Array.isArray(value) || value.some(isValidElement);
    return [name, isContent ? copyElement(value) : value];
  });
  return cloneElement(content, Object.fromEntries(props)) as Content;
}
