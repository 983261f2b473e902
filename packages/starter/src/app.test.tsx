import { routes } from "virtual:wayside/routes";
import { createMemoryRouter, RouterProvider, RouterView } from "@wayside/preact";
import { render } from "preact";
import { expect, test } from "vitest";

test("a note opens from the list, and a missing one is not found", async () => {
  const router = createMemoryRouter({ url: "/" });
  const container = document.createElement("div");
  const heading = (): string | undefined => container.querySelector("h1")?.textContent;
  render(
    <RouterProvider router={router}>
      <RouterView routes={routes} />
    </RouterProvider>,
    container,
  );
  await router.settled();

  container.querySelector<HTMLElement>("li a")?.click();
  await router.settled();
  expect(heading()).toBe("Add a page");

  router.push("/notes/99");
  await router.settled();
  expect(heading()).toBe("Not found");
  render(null, container);
});
