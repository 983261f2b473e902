#!/usr/bin/env node
// A package manager links this before there is a build, so it cannot be one of the built files.
import { main } from "./dist/cli.js";

process.exitCode = await main(process.argv.slice(2));
