/** Adds a passive listener for each of `types` until `signal` is aborted. */
export function listen(
  target: EventTarget,
  types: string[],
  listener: (event: Event) => void,
  signal: AbortSignal,
): void {
  for (const type of types) target.addEventListener(type, listener, { capture: true, passive: true, signal });
}
