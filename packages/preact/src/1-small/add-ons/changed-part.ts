import { isMatch } from "@wayside/core/internal/small";
import { isBefore } from "../is-before.js";
import { contains } from "./focus.js";
import { isPerceivable, spokenText } from "./perceivable.js";

const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];
const FOCUSABLE = "a[href],button,input,select,textarea,summary,[tabindex]";

/** The part of the document that a navigation changed. */
export interface ChangedPart {
  /** The outermost elements that were added or had their text changed, in document order. */
  roots: HTMLElement[];
  heading?: HTMLElement;
}

/** The elements in or among `roots` that match, and that a person can perceive. */
export function findIn(roots: HTMLElement[], selector: string): HTMLElement[] {
  return roots
    .flatMap((root) => [
      ...(isMatch(root, selector) ? [root] : []),
      ...root.querySelectorAll<HTMLElement>(selector),
    ])
    .filter(isPerceivable);
}

/** The highest heading in `roots` that says something. */
export function headingIn(roots: HTMLElement[], levels: string[] = HEADINGS): HTMLElement | undefined {
  for (const level of levels) {
    const heading = findIn(roots, level).find((candidate) => spokenText(candidate).trim());
    if (heading) return heading;
  }
}

export function changedPart(nodes: Iterable<Node>): ChangedPart {
  const changed = new Set<HTMLElement>();
  for (const node of nodes) {
    const element = node instanceof HTMLElement ? node : node.parentElement;
    if (element?.isConnected && !element.closest("[aria-live],[hidden],script,style")) {
      changed.add(element.closest<HTMLElement>(HEADINGS.join()) ?? element);
    }
  }

  const isOutermost = (element: HTMLElement): boolean => {
    for (let up = element.parentElement; up; up = up.parentElement) if (changed.has(up)) return false;
    return true;
  };
  const all = [...changed]
    .filter(isOutermost)
    .filter(isPerceivable)
    .sort((a, b) => (isBefore(a, b) ? -1 : 1));
  // Breadcrumbs and menus change with the page, but are not it.
  const inMain = all.filter((root) => root.closest("main") || root.querySelector("main"));
  const roots = inMain.length ? inMain : all;
  return { roots, heading: headingIn(roots) };
}

/** Where focus could go so that the next Tab is at the start of the part, best first. */
export function startsOf({ roots, heading }: ChangedPart): HTMLElement[] {
  // A root with `display: contents` takes no focus. A form's `children` may be a field of that name.
  if (!heading) return roots.flatMap((root) => [root, ...root.querySelectorAll<HTMLElement>(":scope > *")]);
  const root = roots.find((candidate) => contains(candidate, heading)) ?? heading;
  return findIn([root], `${heading.localName},${FOCUSABLE}`)[0] === heading ? [heading] : [root, heading];
}
