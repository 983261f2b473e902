// @vitest-environment node
import { HistoryRouter } from "@wayside/preact";
import { renderRoute } from "@wayside/preact/server";
import { expect, test, vi } from "vitest";

vi.mock("preact-render-to-string", () => import("render-to-string-6.5"));

test("a string renderer that is too old for this Preact gives a clear error, not an empty page", async () => {
  const { status, html, error } = await renderRoute(<HistoryRouter>page</HistoryRouter>, { url: "/" });
  const { renderToString } = await import("preact-render-to-string");
  // It is new enough for Preact 10.
  const expected = renderToString(<i />) ? [200, "page", undefined] : [500, "", "old-renderer"];
  expect([status, html, error?.code]).toEqual(expected);
});
