import template from "virtual:wayside/template";
import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { createHandler } from "@wayside/preact/server";
import { Hono } from "hono";
import { renderToString } from "preact-render-to-string";
import { app, counts } from "./app.tsx";
import { findProducts, Shop } from "./views.tsx";

const pages = createHandler(app, { template });
const [before, after] = template.split(/(?<=<div id="app">)/);

const { fetch } = new Hono()
  .get("/assets/*", serveStatic({ root: "client" }))
  .get("/cpu", (c) => c.json(process.cpuUsage()))
  .get("/memory", async (c) => {
    globalThis.gc?.();
    // Node lets go of a stream's last parts in finalizers, which run in a later task.
    await new Promise((resolve) => setTimeout(resolve, 20));
    globalThis.gc?.();
    return c.json({ ...process.memoryUsage(), ...counts });
  })
  .get("/bare/:count", async (c) => {
    const products = await findProducts(Number(c.req.param("count")));
    return c.html(before + renderToString(<Shop products={products} A="a" />) + after);
  })
  .all("*", (c) => pages(c.req.raw));

serve({ fetch, hostname: "127.0.0.1", port: 0 }, ({ port }) => process.send?.(port));
process.on("disconnect", () => process.exit());
