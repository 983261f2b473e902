import * as Plot from "@observablehq/plot";
import { Window } from "happy-dom";
import { fastestPeer, type Result } from "./measure.ts";

/** What follows a comparison's name for each of Wayside's entries. */
const ENTRIES = { wayside: "", "wayside-mini": ", /mini" };

/** An SVG of Wayside's time in each comparison, as a share of the fastest other contender's. */
export function chart(results: Result[]): string {
  const bars = results.flatMap((result) => {
    const [peer, time] = fastestPeer(result);
    return Object.entries(ENTRIES).flatMap(([contender, suffix]) => {
      const ratio = (result.timings[contender] ?? 0) / time;
      return ratio ? { name: result.name + suffix, ratio, label: `${ratio.toFixed(2)}× ${peer}` } : [];
    });
  });

  const svg = Plot.plot({
    document: new Window().document as unknown as Document,
    width: 820,
    marginLeft: 315,
    marginRight: 150,
    marginBottom: 44,
    style: { background: "white", color: "#1c2030", fontSize: "13px" },
    x: {
      label: "Wayside's time ÷ the fastest other's (shorter is better)",
      labelAnchor: "center",
      labelArrow: false,
    },
    y: { label: null, domain: bars.map(({ name }) => name), tickSize: 0 },
    marks: [
      Plot.barX(bars, { x: "ratio", y: "name", fill: ({ ratio }) => (ratio > 1 ? "#c2571a" : "#2f6fdd") }),
      Plot.ruleX([1], { strokeDasharray: "4 3" }),
      Plot.text(bars, {
        x: "ratio",
        y: "name",
        text: "label",
        textAnchor: "start",
        dx: 6,
        stroke: "white",
        fill: "#1c2030",
      }),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return svg.outerHTML;
}
