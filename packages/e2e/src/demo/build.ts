import { join } from "node:path";
import { root, run } from "../checkout.ts";

/** Builds the demo in every mode, once for all its tests. */
export default async function buildDemo(): Promise<void> {
  await run(join(root, "packages/demo"), "npm", "run", "build");
}
