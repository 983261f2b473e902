import { afterEach, beforeEach, expect, vi } from "vitest";

// A test fails on a warning or error that it did not expect. One that expects some takes them with
// `takeLogged`.
let logged: string[] = [];

/** Returns what was written to `console.warn` and `console.error`, and marks it as expected. */
export function takeLogged(): string[] {
  return logged.splice(0);
}

beforeEach(() => {
  logged = [];
  for (const level of ["warn", "error"] as const) {
    vi.spyOn(console, level).mockImplementation((...parts) => void logged.push(parts.join(" ")));
  }
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  expect(takeLogged(), "unexpected console output").toEqual([]);
});
