import type { Component, ComponentChildren, JSX, VNode } from "preact";

/** The parameters and query of a URL, decoded. */
export type Matches = Record<string, string | undefined>;

/** The part of a `history` location that a Router reads. */
export interface Location {
  pathname: string;
  search: string;
  hash?: string;
  state?: unknown;
}

/** A history from the `history` package, version 4 or 5, or one of the same shape. */
export interface CustomHistory {
  location: Location;
  listen(callback: (update: unknown) => void): () => void;
  push(path: string, state?: unknown): void;
  replace(path: string, state?: unknown): void;
  go?(delta: number): void;
  createHref?(location: { pathname: string; search: string; hash: string }): string;
}

/** What makes a Router's child a route. */
export interface RoutableProps {
  /** The pattern: text, `:x`, `:x?`, `:x*` and `:x+`. */
  path?: string;
  /** Show this child when no other matches. */
  // Every element gets these props, so this must agree with the attribute of `<track>`.
  default?: JSX.IntrinsicElements["track"]["default"];
}

/** An instance of Router. */
export interface RouterInstance extends Component<RouterProps> {
  /** Whether this Router has a child for `url`. */
  canRoute(url: string): boolean;
  /** Replaces the current URL with `url` if this Router has a child for it, and tells whether it has. */
  routeTo(url: string): boolean;
  shouldComponentUpdate(props: RouterProps): boolean;
  componentWillUnmount(): void;
  render(): VNode;
}

/** What a Router is showing: the argument of `onChange`, and the first item from `useRouter`. */
export interface RouterOnChangeArgs<RouteParams extends Matches | null = Matches | null> {
  router: RouterInstance;
  url: string;
  previous?: string;
  /** `current` in an array, which is empty when nothing matches. */
  active: VNode[];
  current: VNode;
  /** The `path` of the child that matched, or `null` when none did. */
  path: string | null;
  matches: RouteParams;
}

/** The props of Router. */
export interface RouterProps<RouteParams extends Matches | null = Matches | null> extends RoutableProps {
  /** Follow this history in place of the browser's. */
  history?: CustomHistory;
  /** Where the app lives. Paths, `route` and `Link` never mention it. */
  base?: string;
  /** The address to show until the next navigation, base included. A server passes the request's. */
  url?: string;
  /** Do not render again just because the parent does. */
  static?: boolean;
  /** Called for the first URL, and then for each new one. */
  onChange?: (args: RouterOnChangeArgs<RouteParams>) => void;
  children?: ComponentChildren;
}

declare module "preact" {
  interface Attributes extends RoutableProps {}

  // A function component that takes no props is checked against this alone.
  namespace JSX {
    interface IntrinsicAttributes extends RoutableProps {}
  }
}
