import { fail } from "../diagnostics.js";

/** An expected failure. Unlike any other error, it reaches the visitor in production, with its `data`. */
export class HttpError<Data = unknown> extends Error {
  override readonly name: string = "HttpError";
  /** Other libraries have errors of this name, which must not be taken for one that a visitor may see. */
  readonly code = "wayside-http-error";
  readonly status: number;
  readonly data: Data;

  constructor(status: number, data?: Data) {
    super((typeof data === "string" && data) || `HTTP ${status}`);
    if (!Number.isInteger(status) || status < 400 || status > 599) fail("bad-status", status);
    this.status = status;
    this.data = data as Data;
  }

  /** Hydration makes one from its fields alone, so that an app without this class does not carry it. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and must not claim its siblings
    const { prototype } = this;
    if (prototype !== HttpError.prototype)
      return Object.prototype.isPrototypeOf.call(prototype, value as object);
    return value instanceof Error && (value as HttpError).code === "wayside-http-error";
  }
}

/** Throw this in a guard, loader or action to fail with `status`. The `error` view or the action's `error` gets it. */
export function httpError<Data = undefined>(status: number, data?: Data): HttpError<Data> {
  return new HttpError(status, data);
}
