import { defineConfig } from "vitest/config";
import projects from "./vitest.workspace.ts";

// vitest does not look for the workspace file by itself.
export default defineConfig({ test: { projects, maxWorkers: 2 } });
