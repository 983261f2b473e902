import { type Issue, type Project, priorities, statuses, type User } from "../../src/model.ts";

export const users: User[] = [
  { id: "member", name: "Demo member", group: "member" },
  { id: "admin", name: "Demo admin", group: "admin" },
];

export const projects: Project[] = [
  { id: "atlas", name: "Atlas", summary: "Offline maps and route planning for walkers." },
  { id: "beacon", name: "Beacon", summary: "Weather warnings for the trail ahead." },
  { id: "cairn", name: "Cairn", summary: "The design system behind every app." },
];

const titles: Record<string, string[]> = {
  atlas: [
    "Tiles flicker when zooming out",
    "Import routes from GPX files",
    "Compass drifts after a long pause",
    "Show water sources along a route",
    "Elevation profile ignores tunnels",
    "Download tiles over Wi-Fi only",
    "Search misses names with accents",
    "Share a route as a link",
    "Battery drains while recording",
    "Add a night palette for the map",
    "Scale bar is wrong near the poles",
    "Estimate walking time from slope",
    "Waypoints lose their order on sync",
    "Print a route on one page",
    "Warn before leaving the saved area",
    "Contour labels overlap on steep ground",
    "Undo while drawing a route",
    "Ferries are drawn as footpaths",
    "Expire old tiles to free up space",
    "Read turn directions aloud",
    "Reverse a route in one step",
    "Huts show last season's opening hours",
  ],
  beacon: [
    "Storm alerts arrive twice",
    "Show wind speed at the summit",
    "Forecast uses the wrong time zone",
    "Let people mute alerts overnight",
    "Add avalanche bulletins",
  ],
  cairn: [
    "Focus ring is clipped in dialogs",
    "Document the spacing scale",
    "Buttons need a loading state",
    "Icons blur at odd sizes",
  ],
};

const reporters = [
  ["member", "Demo member"],
  ["admin", "Demo admin"],
  ["support", "Support desk"],
] as const;

function inTurn<T>(values: readonly [T, ...T[]], index: number): T {
  return values[index % values.length] ?? values[0];
}

/** A new copy of the made-up issues that the tracker starts with. */
export function seedIssues(): Issue[] {
  return Object.entries(titles).flatMap(([project, list]) =>
    list.map((title, index) => {
      const [authorId, author] = inTurn<readonly [string, string]>(reporters, index + (index >> 2));
      return {
        project,
        number: index + 1,
        title,
        author,
        authorId,
        description: `${title}. This came up during the last field test, on both phones and tablets. We should settle it before the next release.`,
        status: inTurn(statuses, index),
        priority: inTurn(priorities, index * 3),
        activity: [
          { id: 1, author, text: "opened this issue" },
          { id: 2, author: "Demo admin", text: "added it to the spring release" },
        ],
      };
    }),
  );
}
