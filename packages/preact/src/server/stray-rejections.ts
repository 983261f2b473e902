/** The part of Node's `process`, and of its like in Deno and Bun, that this needs. */
interface Process {
  listenerCount?(event: string): number;
  on(event: string, listener: (reason: unknown) => void): unknown;
}

function log(reason: unknown): void {
  if ((reason as Error | undefined)?.name !== "AbortError") console.error(reason);
}

/**
 * A loader may start its slow part and then wait for something else, or throw. If that part rejects meanwhile,
 * no code but the loader's has seen it, and Node would end the process for every visitor. This has it logged
 * instead, as other runtimes do, unless the app listens for such rejections itself.
 */
export function outliveRejections(): void {
  const { process } = globalThis as { process?: Process };
  if (process?.listenerCount?.("unhandledRejection") === 0) process.on("unhandledRejection", log);
}
