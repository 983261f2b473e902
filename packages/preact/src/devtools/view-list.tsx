import { type Call, Interruption } from "@wayside/core/internal";
import type { VNode } from "preact";
import type { ViewReport } from "./view-tree.js";

/** A table may have thousands of entries. */
const MAX_OTHERS = 50;

function tone(status: string): string {
  if (/^(ready|matches|admitted|loaded)$/.test(status)) return "good";
  return /^(loading|running|leaving|redirect)/.test(status) ? "busy" : "bad";
}

function describeCall({ kind, status, value }: Call): string {
  if (value instanceof Interruption) return value.to === undefined ? "not-found" : `redirects to ${value.to}`;
  if (status === "failed") return `failed: ${value}`;
  if (status !== "done") return status;
  if (kind === "load") return "loaded";
  if (value === true) return "admitted";
  return value && typeof value === "string" ? `redirects to ${value}` : "denied";
}

function CallLine({ call }: { call: Call }): VNode {
  const state = describeCall(call);
  return (
    <div>
      <span class="quiet">
        {call.kind === "load" ? "loader" : "guard"} {call.match.routed.path}
      </span>{" "}
      <span class={tone(state)}>{state}</span>{" "}
      <span class="quiet">{(call.endedAt ?? Date.now()) - call.startedAt} ms</span>
    </div>
  );
}

function View({ view }: { view: ViewReport }): VNode {
  const { path, rest, entry, status, calls, others, children } = view;
  return (
    <li class="view">
      <div class="quiet">{`path="${path}" rest="${rest}"`}</div>
      <div>
        {entry ?? "no entry"} <span class={tone(status)}>{status}</span>
      </div>
      {calls.map((call, index) => (
        <CallLine key={index} call={call} />
      ))}
      {others.length > 0 && (
        <details open={!entry}>
          <summary>{others.length} not chosen</summary>
          {others.slice(0, MAX_OTHERS).map((other, index) => (
            <div key={index}>
              {other.entry} <span class="quiet">{other.reason}</span>
            </div>
          ))}
        </details>
      )}
      {children.length > 0 && <ViewList views={children} />}
    </li>
  );
}

export function ViewList({ views }: { views: ViewReport[] }): VNode {
  return (
    <ul>
      {views.map((view, index) => (
        <View key={index} view={view} />
      ))}
    </ul>
  );
}
