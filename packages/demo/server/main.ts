import { serve } from "@hono/node-server";
import { createSite, modes } from "./site.ts";

const mode = modes.find((name) => name === (process.argv[2] ?? "ssr"));
if (!mode) throw new Error(`Choose a mode: ${modes.join(", ")}.`);

const { fetch } = createSite(mode, "dist");
serve({ fetch, hostname: "127.0.0.1", port: Number(process.env.PORT ?? 4173) }, ({ port }) => {
  console.log(`Serving the ${mode} build at http://127.0.0.1:${port}/`);
});
