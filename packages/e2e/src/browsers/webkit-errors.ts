// WebDriver has no event for page errors, and an automated WebKit prints none. So the pages that we
// serve to WebKit get a script that posts them back.
import type { Handler } from "../sites/handler.ts";

/** The errors that pages in WebKit have reported. */
export const webKitErrors: string[] = [];

const path = "/e2e-errors.js";
const reporter = `document.currentScript.remove();
addEventListener("error", (event) => navigator.sendBeacon("${path}", event.message));
addEventListener("unhandledrejection", (event) => navigator.sendBeacon("${path}", String(event.reason)));`;

/** Wraps a server so that its pages report their errors when WebKit asks for them. */
export function reportingWebKitErrors(handler: Handler): Handler {
  return async (request) => {
    if (new URL(request.url).pathname === path) {
      if (request.method === "POST") webKitErrors.push(await request.text());
      return new Response(reporter, { headers: { "content-type": "text/javascript" } });
    }

    const response = await handler(request);
    const isWebKit = /Version\/.* Safari\//.test(request.headers.get("user-agent") ?? "");
    if (!isWebKit || !response.headers.get("content-type")?.startsWith("text/html")) return response;

    const headers = new Headers(response.headers);
    headers.delete("content-length");
    const [, nonce = ""] = /'nonce-(.*?)'/.exec(headers.get("content-security-policy") ?? "") ?? [];
    // The page may be streamed, and must stay so.
    const withReporter = new TransformStream<string, string>({
      transform: (text, next) =>
        next.enqueue(text.replace("<head>", `<head><script src="${path}" nonce="${nonce}"></script>`)),
    });
    const body = response.body
      ?.pipeThrough(new TextDecoderStream())
      .pipeThrough(withReporter)
      .pipeThrough(new TextEncoderStream());
    return new Response(body, { status: response.status, headers });
  };
}
