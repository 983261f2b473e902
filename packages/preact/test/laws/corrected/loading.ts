const partsOf = ({ layout, tabs, other }) => [layout, ...tabs, other];

/** The events of a sequence, in runs that end where everything has been answered. */
function runsOf(sequence = []) {
  const runs = [[]];
  for (const [event, pause] of sequence) {
    runs.at(-1).push(event.type === "click" && event.on !== "a" ? "action" : event.type);
    if (pause === "settle") runs.push([]);
  }
  return runs;
}

/** Whether an event of one of those types may come while a call is running. The app opens with calls. */
const comesMeanwhile = (sequence, types: string[]) =>
  runsOf(sequence).some((run, index) => run.slice(index && 1).some((type) => types.includes(type)));

const CHANGES = [
  "user",
  "sign-out",
  "tenant",
  "render",
  "signal",
  "cookie",
  "data",
  "background",
  "only",
  "action",
];

/** Corrected results of guards and loaders. */
export const loading = [
  {
    name: "a loader that two preloads keep giving another parent's data is left to finish",
    covers: ({ shape, sequence = [] }) =>
      shape.isDeclared &&
      shape.tabs.some(({ loader }) => loader?.reads.includes("above")) &&
      sequence.filter(([{ type }]) => type === "preload").length > 1,
  },
  {
    name: "a jump within the page keeps the entry's state",
    covers({ shape, to, sequence = [] }) {
      const kinds = Object.values(shape.widgets).flatMap((all) => all.map(({ kind }) => kind));
      // The Redirect gives its entry a state.
      const [hasJumpLink, hasRedirect] = [kinds.includes("relativeLinks"), kinds.includes("redirect")];
      const stateful = to.state ? [to] : [];
      return sequence.some(([{ type, on, target }]) => {
        if (target?.state && type !== "preload") stateful.push(target);
        if (type === "click") return on === "a" && hasJumpLink && stateful.length > 0;
        const isSamePage = ({ path, search }) => path === target.path && search === target.search;
        return type === "push" && target.hash && !target.state && (hasRedirect || stateful.some(isSamePage));
      });
    },
  },
  {
    name: "a redirect stands, though something has changed since its guard or loader began",
    covers: ({ shape, sequence }) =>
      partsOf(shape).some(
        ({ guard, loader }) =>
          (guard?.waits && guard.refusal === "redirect") || (loader?.waits && loader.mishap === "redirect"),
      ) && comesMeanwhile(sequence, CHANGES),
  },
  {
    name: "an action revalidates a few microtasks sooner, and so may come before what follows in the same tick",
    covers: ({ sequence = [] }) =>
      runsOf(sequence).flat().includes("action") &&
      sequence.slice(0, -1).some(([, pause]) => pause === "microtask"),
  },
  {
    name: "a call that goes out of date is restarted a moment later, or is left to finish",
    onlyMeanwhile: true,
    covers({ shape, sequence }) {
      const isAskedByRender = shape.table === "inline" && partsOf(shape).some(({ guard }) => guard?.waits);
      const waits = partsOf(shape).some(({ guard, loader }) => guard?.waits || loader?.waits);
      return isAskedByRender || (waits && comesMeanwhile(sequence, CHANGES));
    },
  },
];
