import { Component, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { scopeContext } from "../1-small/routing/contexts.js";
import { RouterProvider } from "../2-reactive/providers.js";
import { entries, type Mounted } from "./mounted.js";
import { navigate } from "./navigation.js";
import { Switch, type SwitchProps } from "./switch.js";
import type { RouterInstance, RouterProps } from "./types.js";
import { unmount } from "./use-mounted.js";
import { useSource } from "./use-source.js";

/** Supplies a router, unless the one above will do. */
function Root(this: unknown, props: Omit<SwitchProps, "source">): VNode {
  const { history, base, url } = props.given;
  const above = useContext(scopeContext)?.peek().host;
  const source = useSource(this, props.given);
  const view = <Switch {...props} source={source} />;
  if (above?.router && !history && !base && !url) return view;
  return (
    <RouterProvider router={source.shown} links={false} context={above?.context}>
      {view}
    </RouterProvider>
  );
}

/** Shows the child whose `path` is the most specific match for the URL, or else the `default` one. */
export class Router extends Component<RouterProps> implements RouterInstance {
  /** Whether this Router has a child for `url`. */
  canRoute(url: string): boolean {
    const entry = entries.get(this);
    const resolved = entry?.router.resolve(url);
    return !!resolved && !!entry?.handles(resolved);
  }

  /** Replaces the current URL with `url` if this Router has a child for it, and tells whether it has. */
  routeTo(url: string): boolean {
    return this.canRoute(url) && navigate((entries.get(this) as Mounted).router, url, true);
  }

  override shouldComponentUpdate({ static: isStatic, url, onChange }: RouterProps): boolean {
    return !isStatic || url !== this.props.url || onChange !== this.props.onChange;
  }

  override componentWillUnmount(): void {
    unmount(this);
  }

  override render(): VNode {
    return <Root instance={this} given={this.props} />;
  }
}
