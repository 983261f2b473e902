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

const OF_CONTEXT = ["user", "sign-out"];
const CHANGES = [
  ...OF_CONTEXT,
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
      const hasJumpLink = Object.values(shape.widgets).some((all) =>
        all.some(({ kind }) => kind === "relativeLinks"),
      );
      const stateful = to.state ? [to] : [];
      return sequence.some(([{ type, on, target }]) => {
        if (target?.state && type !== "preload") stateful.push(target);
        if (type === "click") return on === "a" && hasJumpLink && stateful.length > 0;
        const isSamePage = ({ path, search }) => path === target.path && search === target.search;
        return type === "push" && target.hash && !target.state && stateful.some(isSamePage);
      });
    },
  },
  {
    name: "a guard that has read the context is left to finish when that changes",
    covers: ({ shape, sequence }) =>
      partsOf(shape).some(({ guard }) => guard?.asks === "context" && guard.waits) &&
      comesMeanwhile(sequence, [...OF_CONTEXT, "render", "tenant"]),
  },
  {
    name: "a loader's redirect stands, though the context has changed",
    covers: ({ shape, sequence }) =>
      partsOf(shape).some(
        ({ loader }) => loader?.mishap === "redirect" && loader.reads.includes("context"),
      ) && comesMeanwhile(sequence, OF_CONTEXT),
  },
  {
    name: "a call that keeps being cut short is left to finish",
    covers: ({ sequence }) =>
      runsOf(sequence).some((run) => run.filter((type) => CHANGES.includes(type)).length > 2),
  },
];
