import type { Host } from "./types.js";

/** Gives guards and loaders another context. */
export function setContext(host: Host, context: unknown): void {
  const last = host.context;
  host.context = context;
  host.contexts?.set(context);
  host.onContext?.(last);
}
