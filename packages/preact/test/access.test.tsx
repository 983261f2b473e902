import { page, RouterView, StaticRoute } from "@wayside/preact";
import { createAccess } from "@wayside/preact/access";
import { describe, expect, test, vi } from "vitest";
import { takeLogged } from "../../tooling/test-setup.ts";
import { controlled, idle, mountAt, says } from "./support.tsx";

const [admin, guest] = [{ group: "admin" }, { group: "guest" }];

function open(options = {}, redirectTo = undefined) {
  const fetch = controlled();
  const access = createAccess({ fetch, ...options });
  const routes = [
    page(new StaticRoute("/admin"), { guard: access.guard(["admin"], redirectTo), component: says("page") }),
  ];
  const Can = () => `${access.can("admin")} ${access.model.value?.group} `;
  const app = mountAt(
    "/admin",
    <>
      <Can />
      <access.Access roles={["admin"]} onFail={<>no </>}>
        yes{" "}
      </access.Access>
      <RouterView routes={routes} denied={says("denied")} />
    </>,
  );
  return { ...app, access, calls: fetch.calls };
}

test("checks deny while loading, share one request, and follow the answer", async () => {
  const { text, calls } = open();
  expect(text()).toBe("false undefined ");
  await calls[0].resolve(admin);
  expect([text(), calls.length]).toEqual(["true admin yes page", 1]);
});

test("a failure denies, and the next navigation asks again", async () => {
  const { text, calls, go } = open();
  await calls[0].reject(new Error("offline"));
  expect([text(), calls.length, takeLogged()]).toEqual(["false undefined no denied", 1, ["Error: offline"]]);
  await go("?again");
  await calls[1].resolve(admin);
  expect(text()).toBe("true admin yes page");
});

test("the model is cached for ttl, and after that a guard waits for a new one", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const { text, calls, go } = open();
  await calls[0].resolve(admin);
  vi.advanceTimersByTime(29_999);
  await go("?1");
  expect(calls).toHaveLength(1);
  vi.advanceTimersByTime(1);
  await go("?2");
  await calls[1].resolve(guest);
  expect(text()).toBe("false guest no denied");
});

test("a ttl of zero does not fetch in a loop", async () => {
  const { text, calls } = open({ ttl: 0 });
  await calls[0].resolve({ ...admin, at: 1 });
  expect([text(), calls.length]).toEqual(["true admin yes page", 1]);
});

test("refresh updates everything mounted, unless it is silent", async () => {
  const { text, calls, access } = open();
  await calls[0].resolve(admin);
  void access.refresh({ silent: true });
  await calls[1].resolve(guest);
  expect([text(), access.can("admin")]).toEqual(["true admin yes page", false]);
  void access.refresh();
  await calls[2].resolve(guest);
  expect(text()).toBe("false guest no denied");
});

test("a loud refresh corrects whatever was mounted after a silent one", async () => {
  const { calls, access } = open();
  await calls[0].resolve(guest);
  void access.refresh({ silent: true });
  await calls[1].resolve(admin);
  const late = mountAt("/", <access.Access roles="admin">secret</access.Access>);
  expect(late.text()).toBe("secret");
  void access.refresh();
  await calls[2].resolve(guest);
  expect(late.text()).toBe("");
});

test.each(["set", "refresh"])("a slow old answer does not override a sign-out by %s", async (how) => {
  const { text, calls, access, router } = open({}, (location) => `/login?next=${location.url}`);
  if (how === "set") access.set(null);
  else void access.refresh();
  await calls[1]?.resolve(null);
  await calls[0].resolve(admin);
  expect([text(), router.location.value.url]).toEqual(["false undefined no ", "/login?next=/admin"]);
});

test("only a check that gives true admits", () => {
  const verdicts = [() => true, () => "yes", async () => true, () => JSON.parse("")].map((check) => {
    const access = createAccess({ fetch: controlled(), check });
    access.set(admin);
    return access.can(["admin"]);
  });
  expect([verdicts, takeLogged().length]).toEqual([[true, false, false, false], 1]);
});

test.each([
  [200, true, 0],
  [401, false, 0],
  [500, false, 1],
])("a URL that answers %i admits: %j", async (status, verdict, errors) => {
  const fetch = vi.fn(async () => Response.json(admin, { status }));
  vi.stubGlobal("fetch", fetch);
  expect(await createAccess({ fetch: "/api/me" }).guard("admin")()).toBe(verdict);
  expect([fetch.mock.calls[0][0], takeLogged().length]).toEqual(["/api/me", errors]);
});

describe("protect", () => {
  async function refuse(onFail, model = guest) {
    const Secret = createAccess({ fetch: async () => model }).protect(["admin"], <>default</>)(
      ({ name }) => name,
      onFail,
    );
    const app = mountAt("/secret", <Secret name="secret" />);
    expect([app.text(), app.router.location.value.path]).toEqual(["", "/secret"]);
    await idle();
    app.show(<Secret name="again" />);
    return app;
  }

  test("passes props to the component when admitted", async () => {
    expect((await refuse(undefined, admin)).text()).toBe("again");
  });

  test.each([
    [undefined, "default"],
    [null, ""],
    [<b key="b">content</b>, "content"],
    [says("component"), "component"],
  ])("shows its onFail, else the default", async (onFail, text) => {
    expect((await refuse(onFail)).text()).toBe(text);
  });

  test("goes to a URL, and calls a callback once", async () => {
    expect((await refuse("/login")).router.location.value.path).toBe("/login");
    const callback = vi.fn(() => 1);
    expect([(await refuse(callback)).text(), callback.mock.calls.length]).toEqual(["", 1]);
  });
});
