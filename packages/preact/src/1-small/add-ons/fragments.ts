import { decodeSegment, isMatch } from "@wayside/core/internal/small";

function named(name: string): HTMLElement | undefined {
  return (
    document.getElementById(name) ?? [...document.getElementsByName(name)].find((node) => isMatch(node, "a"))
  );
}

/** What a fragment indicates, by the HTML Standard: an element, the top of the document, or nothing. */
export function findFragment(hash: string): HTMLElement | "top" | undefined {
  const raw = hash.slice(1);
  if (!raw) return;
  // A stray "%" does not stop the rest from being decoded.
  const decoded = raw.replace(/(%[\da-f]{2})+/gi, decodeSegment);
  return named(raw) ?? named(decoded) ?? (decoded.toLowerCase() === "top" ? "top" : undefined);
}

/** Opens each `<details>` and `hidden="until-found"` that hides an element, as following a link does. */
export function reveal(target: Element): void {
  for (let node: Element | undefined = target; node; ) {
    const parent: Element | undefined =
      node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
    if (isMatch(node, '[hidden="until-found" i]') && "onbeforematch" in node) {
      node.dispatchEvent(new Event("beforematch", { bubbles: true }));
      node.removeAttribute("hidden");
    }
    if (parent instanceof HTMLDetailsElement && !isMatch(node, "summary:first-of-type")) parent.open = true;
    node = parent;
  }
}
