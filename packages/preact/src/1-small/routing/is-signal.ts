/** Whether a value is a signal, which passes for an element. Asking the library would bring it in. */
export function isSignal(value: unknown): value is { readonly value: unknown } {
  return (value as { brand?: symbol } | undefined)?.brand === Symbol.for("preact-signals");
}
