import { serve } from "@hono/node-server";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import app from "./dist/server/server.js";

const { fetch } = new Hono().use(serveStatic({ root: "dist/client" })).route("/", app);
const { HOST: hostname, PORT: port = 3000 } = process.env;
serve({ fetch, hostname, port }, () => console.log(`Serving http://${hostname ?? "localhost"}:${port}/`));
