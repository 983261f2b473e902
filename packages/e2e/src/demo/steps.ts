import { expect } from "vitest";
import type { Page } from "../browsers/page.ts";

/** Waits for the page's headings: its title, then its tab's name if it has tabs. */
export async function expectPage(page: Page, title: string, tab?: string): Promise<void> {
  await expect.poll(() => page.text("h1")).toBe(title);
  if (tab) await expect.poll(() => page.text("main h2")).toBe(tab);
}

/** Fills in the sign-in form, once it is on screen. */
export async function signInAs(page: Page, account: "member" | "admin"): Promise<void> {
  await page.click(`input[value=${account}]`);
  await page.click("main [type=submit]");
  await expect.poll(() => page.text("header button")).toBe("Sign out");
}
