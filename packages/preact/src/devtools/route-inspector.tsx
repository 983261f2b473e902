import { type FunctionComponent, render } from "preact";
import { useEffect } from "preact/hooks";
import { useRouter } from "../2-reactive/use-router.js";
import { Panel } from "./panel.js";
import { styles } from "./styles.js";

/** The props of RouteInspector. */
export interface RouteInspectorProps {
  /** Start with the panel open. */
  open?: boolean;
}

function Inspector({ open = false }: RouteInspectorProps): null {
  const router = useRouter();
  useEffect(() => {
    const element = document.body.appendChild(document.createElement("wayside-inspector"));
    const root = element.attachShadow({ mode: "open" });
    render(
      <>
        <style>{styles}</style>
        <Panel router={router} open={open} />
      </>,
      root,
    );
    return () => {
      render(null, root);
      element.remove();
    };
  }, [router]);
  return null;
}

/** A panel with the live tree of views, a navigation log and a box for trying a URL. Empty in production. */
export const RouteInspector: FunctionComponent<RouteInspectorProps> =
  process.env.NODE_ENV !== "production" ? Inspector : () => null;
