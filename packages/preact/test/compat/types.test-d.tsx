import Router, {
  AsyncRoute,
  type CustomHistory,
  exec,
  Link,
  type RoutableProps,
  Route,
  type RouterOnChangeArgs,
  route,
  useRouter,
} from "@wayside/preact/compat";
import Match, { Link as MatchLink } from "@wayside/preact/compat/match";
import { createHashHistory } from "history";
import { createRef } from "preact";
import { expectTypeOf, test } from "vitest";

declare function User(props: { id: string; admin?: boolean }): null;
declare function Home(): null;

test("any element may be a route, and a Route's URL props may be left out", () => {
  const onChange = (args: RouterOnChangeArgs): void => void args.matches?.id;
  expectTypeOf(
    <Router history={createHashHistory()} onChange={onChange} base="/app" ref={createRef<Router>()}>
      <Home path="/" />
      <div default />
      <Route path="/users/:id" component={User} admin />
      <Router path="/app/:rest*" />
      <AsyncRoute path="/a" getComponent={async () => User} loading={() => <i />} extra={1} />
      <AsyncRoute path="/b" component={async () => ({ default: User })} />
      <AsyncRoute path="/c" getComponent={(_url, done) => done({ component: User })} />
    </Router>,
  ).not.toBeAny();
  // @ts-expect-error: a Route's props are those of its component
  <Route path="/" component={User} admin="yes" />;
  expectTypeOf<{ path: string; default: boolean }>().toExtend<RoutableProps>();
});

test("a history in the shape of version 4 is accepted", () => {
  type Location4 = { pathname: string; search: string; hash: string; state: unknown; key?: string };
  interface History4 {
    location: Location4;
    listen(listener: (location: Location4, action: "PUSH" | "POP" | "REPLACE") => void): () => void;
    push(location: string | Partial<Location4>, state?: unknown): void;
    replace(location: string | Partial<Location4>, state?: unknown): void;
    createHref(location: Partial<Location4>): string;
  }
  expectTypeOf<History4>().toExtend<CustomHistory>();
});

test("the functions have the original's signatures", () => {
  expectTypeOf([route("/a", true), route({ url: "/a" })]).toEqualTypeOf<boolean[]>();
  expectTypeOf(exec("/a", "/:x", {})).toEqualTypeOf<false | Record<string, string | undefined>>();
  const [{ matches }, go] = useRouter<{ id: string }>();
  expectTypeOf(matches).toEqualTypeOf<{ id: string }>();
  expectTypeOf(go({ url: "/a", replace: true })).toBeBoolean();
});

test("Link takes an anchor's attributes, and Match types its function", () => {
  <Link href="/a" target="_blank" class="x" onClick={(event) => event.currentTarget.href} />;
  <MatchLink href="/a" activeClassName="on" path="/a/:rest*" />;
  <Match path="/">{({ matches }) => expectTypeOf(matches).toBeBoolean() && <i />}</Match>;
});
