import { beforeEach, expect, test } from "vitest";
import { inEachBrowser, serveFixture } from "../src/index.ts";

let data: Record<string, string>;
/** What decides the status of the next request with each name. */
const gates = new Map<string, Promise<number>>();
beforeEach(() => {
  data = { user: "ada", note: "first", other: "other" };
  gates.clear();
});

const site = serveFixture("changing", {
  async handle(_, { pathname, searchParams }) {
    const name = pathname.match(/^\/(?:api|assets)\/([a-z]+)/)?.[1];
    const [gate, text] = [gates.get(name), data[name]];
    gates.delete(name);
    const status = (await gate) ?? 200;
    if (name === "save" && status === 200) data.note = searchParams.get("text");
    if (pathname.startsWith("/api/")) return new Response(text, { status });
  },
});

/** Holds up the next request with that name. */
function hold(name: string) {
  let open: (status: number) => void;
  gates.set(name, new Promise((resolve) => (open = resolve)));
  return {
    arrival: () => expect.poll(() => gates.has(name)).toBe(false),
    answer: (status = 200) => open(status),
  };
}

const asked = () => site.requests.filter((path) => path.startsWith("/api/")).map((path) => path.slice(5));

inEachBrowser((page) => {
  const shows = (selector: string, text: string) => expect.poll(() => page.text(selector)).toBe(text);
  const typed = () => page.evaluate(() => document.querySelector("input").value);

  beforeEach(async () => {
    await page.goto(site.url("/"));
    await page.click("input");
    await page.type("mine");
    site.requests.length = 0;
  });

  test("a second submit is ignored, a failure keeps the text, and a success loads only what is listed", async () => {
    const save = hold("save");
    await page.click("#save");
    await save.arrival();
    await page.click("#save");
    save.answer(500);
    await shows("output", "save?text=mine failed");
    expect([await typed(), asked()]).toEqual(["mine", ["save?text=mine"]]);

    await page.click("#save");
    await shows("h2", "mine");
    await shows("#save", "save");
    expect(asked()).toEqual(["save?text=mine", "save?text=mine", "note"]);
  });

  test("a second action overtakes the first one's revalidation, and both end", async () => {
    const note = hold("note");
    await page.click("#save");
    await note.arrival();
    await page.click("#clear");
    await shows("h2", "cleared");
    note.answer();
    await shows("#save", "save");
    await shows("#clear", "clear");
    expect([await page.text("h2"), await typed()]).toEqual(["cleared", "mine"]);
  });

  test("an action's redirect is dropped once the user has left, and its change is there on return", async () => {
    const save = hold("save");
    await page.click("#close");
    await save.arrival();
    await page.click("a");
    await shows("h2", "other");
    save.answer();
    await expect.poll(() => data.note).toBe("mine");
    await page.back();
    await shows("h2", "mine");
    await page.forward();
    expect(await page.address()).toBe("/other");
  });

  test("a failure in the background leaves the page, and a slow navigation overtakes the next try", async () => {
    hold("note").answer(500);
    await expect(page.evaluate(() => refresh())).rejects.toThrow("note failed");
    expect([await page.text("h2"), await typed(), asked()]).toEqual(["first", "mine", ["note"]]);

    const [note, other] = [hold("note"), hold("other")];
    await page.evaluate(() => void refresh());
    await note.arrival();
    await page.click("a");
    await shows("h2", "waiting");
    await shows("[data-pending]", "other");
    note.answer();
    other.answer();
    await shows("h2", "other");
    await shows("[data-pending]", null);
  });

  test("ids and fields may have the names of an element's methods", async () => {
    await page.click("header");
    await page.click("#matches");
    await shows("h2", "other");
    expect([await page.address(), asked()]).toEqual(["/other?matches=all", ["other"]]);
  });

  test("a lazy component arrives in a page that keeps what was typed", async () => {
    const chunk = hold("chunk");
    await page.click("#help");
    await chunk.arrival();
    expect([await page.text("h1"), await page.text("h2")]).toEqual([null, "first"]);
    chunk.answer();
    await shows("h1", "chunk");
    expect(await typed()).toBe("mine");
  });
});
