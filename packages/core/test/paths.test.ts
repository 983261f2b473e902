import { combinePath, decodePath, isDirectory, normalizePath, splitPath } from "@wayside/core";
import { expect, test } from "vitest";

test.each([
  ["", ""],
  ["a", "/a"],
  ["a/", "/a/"],
  ["//a///b//", "/a/b/"],
  ["/a%2Fb", "/a%2Fb"],
  ["a//b?next=https://x//y", "/a/b?next=https://x//y"],
])("normalizePath(%j) is %j", (path, expected) => {
  expect(normalizePath(path)).toBe(expected);
});

test.each([
  [[], ""],
  [["", "/"], "/"],
  [["a/", "/b"], "/a/b"],
  [["a", "b/"], "/a/b/"],
  [["/a", ""], "/a"],
  [["/a/", ""], "/a/"],
  [["/", "/", "other.example"], "/other.example"],
])("combinePath of %j is %j", (paths, expected) => {
  expect(combinePath(...paths)).toBe(expected);
});

test("splitPath leaves out empty segments and decodes nothing", () => {
  expect(splitPath("/a//b%20/")).toEqual(["a", "b%20"]);
  expect(splitPath("")).toEqual([]);
});

test("decodePath splits first, decodes once, and keeps what cannot be decoded", () => {
  expect(decodePath("/a%2Fb/%2541/%zz/guide%")).toEqual(["a/b", "%41", "%zz", "guide%"]);
});

test("a trailing slash marks a directory", () => {
  expect(["/a/", "/", "/a", ""].map(isDirectory)).toEqual([true, true, false, false]);
});
