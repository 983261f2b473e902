const HEADINGS = ["h1", "h2", "h3", "h4", "h5", "h6"];
const FOCUSABLE = "a[href],button,input,select,textarea,summary,[tabindex]";

/** The part of the document that a navigation changed. */
export interface ChangedPart {
  /** The outermost elements that were added or had their text changed, in document order. */
  roots: HTMLElement[];
  heading?: HTMLElement;
}

/** The first element in or among `roots` that matches. */
export function findIn(roots: HTMLElement[], selector: string): HTMLElement | undefined {
  for (const root of roots) {
    const found = root.matches(selector) ? root : root.querySelector<HTMLElement>(selector);
    if (found) return found;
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
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  // Breadcrumbs and menus change with the page, but are not it.
  const inMain = all.filter((root) => root.closest("main") || root.querySelector("main"));
  const roots = inMain.length ? inMain : all;
  return { roots, heading: HEADINGS.map((level) => findIn(roots, level)).find(Boolean) };
}

/** Where focus should go so that the next Tab is at the start of the part. */
export function startOf({ roots, heading }: ChangedPart): HTMLElement | undefined {
  if (!heading) return roots[0];
  const root = roots.find((candidate) => candidate.contains(heading)) as HTMLElement;
  return findIn([root], `${heading.localName},${FOCUSABLE}`) === heading ? heading : root;
}
