import { signal } from "@preact/signals";
import { Component, createContext } from "preact";
import { lazy as compatLazy, memo, Suspense } from "preact/compat";
import { useContext } from "preact/hooks";
import { z } from "zod";
import { importsOf, type Library, type Section, today } from "./library.ts";
import { extrasFor } from "./served.tsx";
import { widgetsFor } from "./widgets.tsx";

/** Everything outside the app. */
export function createWorld({ tenant = "a", user = "ann", isIn = true, hasCookie = true, version = 0 } = {}) {
  const waits: (() => void)[] = [];
  let work = 0;
  const world = {
    tenant,
    user,
    hasCookie,
    version,
    isIn: signal(isIn),
    waits,
    /** Whether the app has been stopped for going round in circles. */
    isLooping: false,
    /** Whether Preact has rendered an unmounted component, after which nothing can be expected of it. */
    hasMetPreactBug: false,
    /** Counts one piece of work, and tells whether there is any budget left. */
    spend() {
      world.isLooping ||= ++work > 1500;
      return !world.isLooping;
    },
    /** How often each thing has happened, by the name of the section or widget. */
    counts: { guards: {}, loads: {}, mounts: {} },
    count(what: string, name: string) {
      world.counts[what][name] = (world.counts[what][name] ?? 0) + 1;
    },
    wait: () => new Promise<void>((resolve) => waits.push(resolve)),
    answer: (which = 0) => waits.splice(which % waits.length, 1)[0]?.(),
    copy: () => createWorld({ ...world, isIn: world.isIn.peek() }),
  };
  return world;
}

/** What a guard of that kind says now. */
export function admits({ asks }, { world, user, tenant, state }) {
  if (asks === "signal") return world.isIn.value;
  if (asks === "cookie") return world.hasCookie;
  return { context: () => !!user(), tenant: () => tenant() === "a", state: () => state() !== "t" }[asks]();
}

function end(how: string, { notFound, redirect }: Library) {
  if (how === "not-found") throw notFound();
  if (how === "throw") throw new Error("failed");
  if (how === "redirect") throw redirect("/login");
  return false;
}

function guardFor(shape, { name, world, imports, tenant }) {
  if (!shape) return;
  return (args) => {
    world.count("guards", name);
    if (!world.spend()) return false;
    const [user, state] = [() => args.context.user, () => args.location.state];
    const isAdmitted = admits(shape, { world, user, tenant, state });
    const decide = () => isAdmitted || end(shape.refusal, imports);
    return shape.waits ? world.wait().then(decide) : decide();
  };
}

/** `above` is the loader of the layout, if this one is declared by a layout that has one. */
function loaderFor(shape, { name, world, imports, tenant }, above) {
  if (!shape) return;
  return (args) => {
    world.count("loads", name);
    if (!world.spend()) return new Promise(() => {});
    // A loader may read its arguments late, but whatever else it knows comes from when it was called.
    const known = { tenant: tenant(), version: world.version, above: undefined };
    const readers = {
      key: () => args.searchParams.get("q"),
      query: () => `${args.searchParams}`,
      state: () => args.location.state,
      hash: () => args.location.hash,
      context: () => args.context.user,
      tenant: () => known.tenant,
      above: () => known.above,
    };
    const finish = () => {
      const read = shape.reads.map((what) => readers[what]());
      if (read.includes("bob") || (args.params.id === "2" && known.tenant === "b"))
        end(shape.mishap, imports);
      return [args.params.id, known.version, ...read].join();
    };
    const wait = () => (shape.waits ? world.wait().then(finish) : finish());
    if (!above || !shape.reads.includes("above")) return wait();
    return args.dataOf(above).then((data) => Object.assign(known, { above: `(${data})` }) && wait());
  };
}

const userContext = createContext(undefined);
const bigInteger = z.string().transform(BigInt);

/** Builds an app of the given shape out of `library`. `Provider` supplies its router. */
export function createApp(shape, world, Provider, library = today) {
  const [shell, layout] = [importsOf(library, "shell"), importsOf(library, "layout")];
  const widgetsIn = (name: Section) =>
    shape.widgets && widgetsFor(name, shape, world, importsOf(library, name));
  const extras = shape.served && extrasFor(shape.served, world);
  const resources = new Map();
  const loaders = new Map();
  const unmounted = new WeakSet();
  /** Suspends once for each key, as a cache made for Suspense does. */
  class Resource extends Component {
    // Preact 10's Suspense renders a component that has suspended twice even after it is unmounted.
    componentWillUnmount() {
      unmounted.add(this.props);
    }
    render({ name }) {
      world.hasMetPreactBug ||= unmounted.has(this.props);
      if (!resources.has(name)) {
        const arrival = world.wait().then(() => void resources.set(name, undefined));
        resources.set(name, arrival);
      }
      if (resources.get(name) && world.spend()) throw resources.get(name);
      return <i>resource</i>;
    }
  }
  const within = (where: string, content) =>
    shape.suspense === where ? <Suspense fallback={<p>suspended</p>}>{content}</Suspense> : content;

  const mayBeHidden =
    ["provider", "view"].includes(shape.suspense) &&
    shape.tabs.some((tab) => tab.suspends) &&
    !shape.skipsTabs;

  function componentFor(name: Section, { content, suspends }, Inside = () => null) {
    const { Head, useLocation } = importsOf(library, name);
    const Widgets = widgetsIn(name);
    const Extras = extras?.componentFor(name);
    function Body({ data: given = "none" }) {
      const [data, slow] = [given].flat();
      const { hash } = useLocation();
      return (
        <section class={name} title={hash ? undefined : "top"} data-hash={hash}>
          <Head>
            <title>{`${name} ${data}`}</title>
            <meta name={name} content={data} />
          </Head>
          {data}
          {Widgets && <Widgets />}
          {Extras && <Extras slow={slow} />}
          {/* Preact misplaces a sibling that is added in the render in which a mounted component throws. */}
          <div>{suspends && within("inside", <Resource name={name + data} />)}</div>
          {/* A Suspense does not restore the effects below a component that it finds nothing new for. */}
          <Inside fresh={mayBeHidden ? {} : undefined} />
        </section>
      );
    }
    if (content === "memo") return memo(Body);
    if (content !== "class") return Body;
    return class extends Component {
      render() {
        return <Body {...this.props} />;
      }
    };
  }

  /** The first user that an instance sees stays in its state, so a shared instance would show. */
  class Greeting extends Component {
    static contextType = userContext;
    state = { name: this.context?.value };
    render() {
      return <b>{this.state.name}</b>;
    }
  }

  const slots = {
    pending: <p>pending</p>,
    fallback: (
      <p>
        missing <Greeting />
      </p>
    ),
    denied: () => <p>denied</p>,
    error: ({ error }) => <p>error {error.message}</p>,
  };
  const innerSlots = Object.fromEntries(shape.innerSlots.map((slot) => [slot, slots[slot]]));

  /**
   * Gives a function that writes the entry anew, around a component that stays the same. `imports` are those
   * of the section that has the table.
   */
  function entryMaker(imports: Library, name: Section, pattern: string, part, Inside?) {
    const { lazy, PatternRoute, page } = imports;
    const Page = componentFor(name, part, Inside);
    const code = lazy(() => world.wait().then(() => Page));
    return (tenant, childrenFor?, above?) => {
      const route = new PatternRoute(pattern, !!Inside);
      const component = part.content === "lazy" ? code : Page;
      const options = {
        guard: guardFor(part.guard, { name, world, imports, tenant }),
        load: loaderFor(part.loader, { name, world, imports, tenant }, above),
        keep: part.keep,
        pendingAfter: part.pendingAfter,
        meta: { name },
      };
      extras?.addTo(options, name);
      const children = childrenFor?.(tenant, options.load);
      loaders.set(name, options.load);
      if (options.guard || options.load || options.action || children)
        return page(route, { ...options, component, children });
      const element = (
        <>
          <Greeting />
          <Page />
        </>
      );
      return [route, part.content === "element" ? element : component];
    };
  }

  const tabMakers = shape.tabs.map((part, n) => entryMaker(layout, `tab${n}`, `/${"ab"[n]}`, part));
  const tabsFor = (tenant, above?) => tabMakers.map((make) => make(tenant, undefined, above));
  const Tabs = () => <layout.RouterView routes={shape.isDeclared ? undefined : tabs()} {...innerSlots} />;
  const makeLayout = entryMaker(
    shell,
    "layout",
    "/doc/:id",
    shape.layout,
    shape.memoisesTabs ? memo(Tabs) : Tabs,
  );
  const makeOther = entryMaker(shell, "other", "/other/:id", shape.other);
  const [Home, Login, Big] = [() => <p>home</p>, () => <p>login</p>, ({ params }) => <p>{`${params.n}`}</p>];
  const { Head, Link, PatternRoute, RouterView, StaticRoute, useAction, useMatches, useRouter } = shell;
  const number = new PatternRoute("/number/:n", { params: { n: bigInteger } });
  const tableFor = (tenant) => [
    [new StaticRoute("/"), Home],
    [new StaticRoute("/login"), Login],
    [number, Big],
    makeLayout(tenant, shape.isDeclared ? tabsFor : undefined),
    makeOther(tenant),
  ];

  /** The ways in which an app gets a tenant's table to its view. Each gives the table of the moment. */
  function source(make) {
    const fixed = (tenant) => make(() => tenant);
    const [once, prepared] = [make(() => world.tenant), { a: fixed("a"), b: fixed("b") }];
    const live = signal(fixed(world.tenant));
    moves.push(() => {
      live.value = fixed(world.tenant);
    });
    return {
      module: () => once,
      inline: () => fixed(world.tenant),
      factory: () => prepared[world.tenant],
      signal: () => live,
    }[shape.table];
  }
  const moves: (() => void)[] = [];
  const tenantNow = signal(world.tenant);
  const [routes, tabsNow] = [source(tableFor), source(tabsFor)];
  // Reading the signal is what renders the layout's view again for another tenant.
  const tabs = () => (shape.table === "module" || shape.table === "signal" || tenantNow.value) && tabsNow();

  const access = shell.access?.createAccess({
    fetch: ({ context }) => ({ group: context ? context.user : world.user }),
  });
  const Badge = () => (
    <access.Access roles="ann" onFail={<Greeting />}>
      {`${access.can("ann")}`}
    </access.Access>
  );
  const LazyBadge = compatLazy(async () => Badge);

  const save = { run() {} };
  let isChange = true;
  function Trail() {
    // Unlike a change made from outside, this one is ignored while another is pending.
    save.run = useAction(() => {
      world.version += Number(isChange);
    }).run;
    return <ol>{useMatches().map(({ path, data, meta }) => `${path} ${data} ${meta?.name};`)}</ol>;
  }

  const Widgets = widgetsIn("shell");
  function Shell() {
    const isPending = shape.showsPending && (shape.isSmall ? shell.usePending() : useRouter().pending.value);
    // A layout that a failure has taken off the screen cannot tell that it would now choose another table.
    const choosesUnseen = shape.table === "factory" && !shape.isDeclared && shape.innerSlots.length < 2;
    const needsInputs =
      !shape.isSmall && (shape.table === "module" || shape.table === "inline" || choosesUnseen);
    if (!world.spend()) return null;
    return (
      <>
        <Link href="/doc/1" activeClass="on" />
        <Head format={(title) => `${title}!`}>
          <title>app</title>
        </Head>
        {!shape.isSmall && <Trail />}
        {Widgets && <Widgets />}
        {isPending && <progress />}
        {within(
          "view",
          <RouterView routes={routes()} inputs={needsInputs ? [world.tenant] : undefined} {...slots} />,
        )}
        {useContext(userContext) && !shape.isSmall && <LazyBadge />}
      </>
    );
  }

  return {
    /** `greeted` is for the user that only a server's response shows. */
    render: (greeted?) =>
      within(
        "provider",
        <Provider context={{ user: world.user, log: () => {} }}>
          <userContext.Provider value={greeted}>
            <Shell key="shell" fresh={{}} />
          </userContext.Provider>
        </Provider>,
      ),
    routes: () => routes().value ?? routes(),
    save(changesData: boolean) {
      isChange = changesData;
      save.run();
    },
    /** A loader that the app has used, though perhaps not in the table of the moment. */
    someLoader: () => loaders.get("layout"),
    setTenant(tenant: string) {
      world.tenant = tenantNow.value = tenant;
      for (const move of moves) move();
    },
  };
}
