import type { Router, RouterLocation } from "@wayside/core";
import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { useRerender } from "../1-small/routing/use-rerender.js";
import { ViewList } from "./view-list.js";
import { liveViews, triedViews } from "./view-tree.js";

const MAX_LOG = 30;

/** The panel looks at the views this often, in milliseconds, so that they need no code for telling it. */
const POLL_INTERVAL = 200;

interface LogLine {
  id: number;
  time: string;
  location: RouterLocation;
}

function useLog(router: Router): LogLine[] {
  const [log, setLog] = useState<LogLine[]>([]);
  useLayoutEffect(() => {
    let id = 0;
    const add = (location: RouterLocation): void => {
      const line = { id: id++, time: new Date().toTimeString().slice(0, 8), location };
      setLog((lines) => [line, ...lines].slice(0, MAX_LOG));
    };
    add(router.location.peek());
    return router.onNavigate(add);
  }, [router]);
  return log;
}

function Contents({ router, log }: { router: Router; log: LogLine[] }): VNode {
  const [typed, setTyped] = useState("");
  const rerender = useRerender();
  useEffect(() => {
    const timer = setInterval(rerender, POLL_INTERVAL);
    return () => clearInterval(timer);
  }, []);

  const url = typed ? router.resolve(typed) : undefined;
  const go = (event: Event): void => {
    event.preventDefault();
    if (url) router.push(url);
  };

  return (
    <section aria-label="Route inspector">
      <form onSubmit={go}>
        <input
          aria-label="Try a URL"
          placeholder="Try a URL"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <button type="submit" disabled={!url}>
          Go
        </button>
      </form>
      {typed && <h2>Would match</h2>}
      {url ? <ViewList views={triedViews(router, url)} /> : typed && <div class="bad">Outside this app</div>}

      <h2>Views</h2>
      <ViewList views={liveViews(router)} />

      <h2>Navigations</h2>
      <ol>
        {log.map(({ id, time, location }) => (
          <li key={id}>
            <span class="quiet">{`${time} ${location.kind}`}</span> {location.url}
          </li>
        ))}
      </ol>
    </section>
  );
}

export function Panel({ router, open }: { router: Router; open: boolean }): VNode {
  const [isOpen, setOpen] = useState(open);
  const log = useLog(router);
  return (
    <aside class="dock" aria-label="Wayside">
      {isOpen && <Contents router={router} log={log} />}
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Routes
      </button>
    </aside>
  );
}
