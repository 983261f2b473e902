import { isMatch } from "@wayside/core/internal/small";

/** A form's own method is hidden by a field of that name. */
export function contains(element: Element, node: Node | null): boolean {
  return Node.prototype.contains.call(element, node);
}

/** Whether focus is in a field for text, also inside a shadow root. */
export function isInTextField(active: Element | null | undefined = document.activeElement): boolean {
  const inner = active?.shadowRoot?.activeElement;
  if (inner) return isInTextField(inner);
  return !!active && (isMatch(active, "input,textarea") || (active as HTMLElement).isContentEditable);
}

/** Focuses an element, even one that takes no focus by itself, and tells whether that worked. */
export function tryFocus(target: HTMLElement): boolean {
  const before = document.activeElement;
  target.focus({ preventScroll: true });
  const after = document.activeElement;
  if (after === target || (after !== before && contains(target, after))) return true;
  if (target.hasAttribute("tabindex")) return false;

  const restore = (): void => target.removeAttribute("tabindex");
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  if (document.activeElement !== target) restore();
  else target.addEventListener("blur", restore, { once: true });
  return document.activeElement === target;
}

/** Moves focus as a jump within a page does: to the element if it takes focus, else only the next Tab. */
export function focusAsJump(target: HTMLElement): void {
  const hadIndex = target.hasAttribute("tabindex");
  // Losing its tabindex takes focus off it. After a `blur()`, WebKit would start the next Tab from the top.
  if (tryFocus(target) && !hadIndex) target.removeAttribute("tabindex");
}
