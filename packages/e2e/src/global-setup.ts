import { findExecutable, installAdvice, wantedEngines } from "./browsers/engines.ts";

/** Fails under CI when a browser is missing; elsewhere, says so after the test summary. */
export default function reportMissingBrowsers(): (() => void) | undefined {
  const missing = wantedEngines().filter((engine) => !findExecutable(engine));
  if (missing.length === 0) return;

  const advice = missing.map((engine) => `  ${installAdvice(engine)}`).join("\n");
  if (process.env.CI) throw new Error(`Under CI, every browser must be installed.\n${advice}`);
  // Several projects share this file, and once is enough.
  if (process.env.WAYSIDE_SKIP_REPORTED) return;
  process.env.WAYSIDE_SKIP_REPORTED = "1";
  return () => console.log(`Browser tests were skipped in ${missing.join(", ")}. To run them:\n${advice}`);
}
