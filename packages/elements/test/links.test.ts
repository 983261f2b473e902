import { active, routeTo } from "@wayside/elements";
import { expect, test } from "vitest";
import { open, router } from "./support.js";

test.each([
  ["/book?q=1", "/book", true],
  ["/u/a b", "/u/a%20b", true],
  ["/x", "/x/", true],
  ["/x", "/x/y", true],
  ["/", "/", true],
  ["/", "/list", false],
  ["/user", "/users", false],
  ["https://other.example/x", "/x", false],
])("a link to %s at %s: active is %s", async (href, url, isActive) => {
  const { root } = await open("/elsewhere", `<router-link href="${href}">go</router-link>`);
  routeTo(url);
  expect(root.querySelector("a")?.classList.contains("active")).toBe(isActive);
  expect([active(href), active(href, 1)]).toEqual(isActive ? ["active", 1] : ["", ""]);
});

test("only a link to the very path is current, and an exact one is active only there", async () => {
  const links = ['href="/a"', 'href="/a" exact', 'href="/a/b" exact'].map(
    (text) => `<router-link ${text}></router-link>`,
  );
  const { root } = await open("/a/b", links.join(""));
  expect([...root.querySelectorAll("a")].map((a) => [a.className, a.getAttribute("aria-current")])).toEqual([
    ["active", null],
    ["", null],
    ["active", "page"],
  ]);
});

test("the anchor follows the link's attributes and the base of a router that comes after it", async () => {
  const { root, router: element } = await open(
    "/",
    `<router-link href="/a" target="_top"></router-link>${router()}`,
  );
  const link = root.querySelector("router-link");
  element.base = "/app";
  expect(link.firstChild.matches('[href="/app/a"][target="_top"]')).toBe(true);
  link.href = "/b";
  link.removeAttribute("target");
  expect(link.firstChild.matches('[href="/app/b"]:not([target])')).toBe(true);
});

test("content that is replaced, added or cloned ends up in one anchor", async () => {
  const { root } = await open("/", '<router-link href="/a">one</router-link>');
  const link = root.querySelector("router-link");
  const content = (parent) => [...parent.childNodes].map((node) => [node.nodeName, node.textContent]);
  link.textContent = "two";
  await expect.poll(() => content(link)).toEqual([["A", "two"]]);
  link.prepend("(");
  link.append(")");
  await expect.poll(() => content(link)).toEqual([["A", "(two)"]]);
  expect(content(root.appendChild(link.cloneNode(true)))).toEqual([["A", "(two)"]]);
});

test.each([
  ["mailto:a@example.com", "mailto:a@example.com"],
  [" java\tscript:alert(1)", null],
])("a link to %j has the href %j", async (href, expected) => {
  const { root } = await open("/", `<router-link href="${href}">go</router-link>`);
  expect(root.querySelector("a")?.getAttribute("href")).toBe(expected);
});

test("a link that names a query is current only where that agrees", async () => {
  const { root } = await open(
    "/list?page=2",
    '<router-link href="?page=2"></router-link><router-link href="/list?page=1"></router-link>',
  );
  expect([...root.querySelectorAll("a")].map((a) => a.getAttribute("aria-current"))).toEqual(["page", null]);
});
