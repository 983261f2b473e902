import { type Match, shallowEqual, type View } from "@wayside/core/internal/small";
import { Component, type ComponentChildren, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { scopeContext } from "../routing/contexts.js";
import { showsOn } from "../routing/shows.js";
import { usePasses } from "../routing/stage.js";
import { type HeadPart, readChildren } from "./tags.js";
import { writeDocument } from "./write-document.js";

/** The props of Head. */
export interface HeadProps {
  /** Gives the document's title for that of a deeper Head, as in ``(title) => `${title} · Shop` ``. */
  format?: (title: string) => string;
  /** `title`, `meta` and `link` elements, `<script type="application/ld+json">` and `<html lang dir>`. */
  children?: ComponentChildren;
}

/** The Heads that are in the document or about to be, in the order in which they were first rendered. */
const mounted = /* @__PURE__ */ new Set<MountedHead>();

function write(): void {
  writeDocument([...mounted].map((head) => head.props.part));
}

function viewsAround(match: Match | undefined): (View | undefined)[] {
  return match?.parent ? [match.view, ...viewsAround(match.parent)] : [];
}

/** A value for each page around `match`, which changes when that page leaves the screen. */
function staysAround(match: Match | undefined): unknown[] {
  return viewsAround(match).map((view) => view?.key);
}

/** A class, since a Suspense would clean up an effect while the page is only hidden. */
class MountedHead extends Component<{ part: HeadPart; match: Match | undefined }> {
  #hasMounted = false;
  #stopWatching: (() => void) | undefined;

  constructor(props: MountedHead["props"]) {
    super(props);
    if (typeof document === "undefined") return;
    // The first Head of a render to be mounted must know the others, or it would remove a server's tags
    // for them. One that is only rendered to a string leaves again.
    mounted.add(this);
    queueMicrotask(() => this.#hasMounted || mounted.delete(this));
  }

  override componentDidMount(): void {
    this.#hasMounted = true;
    this.#stopWatching ??= this.#watchPage();
    mounted.add(this);
    const host = this.props.match?.host;
    // A page that waits in place has a server's title and direction, and as yet no Head to ask for them.
    if (host?.isHydrating) void host.router?.settled().then(write);
    else write();
  }

  /** Preact 10 never unmounts what a Suspense has set aside, so a Head also goes when its page does. */
  #watchPage(): (() => void) | undefined {
    const { match } = this.props;
    const stays = staysAround(match);
    return (
      match &&
      showsOn(match.host).subscribe(() => {
        if (!shallowEqual(stays, staysAround(match))) this.componentWillUnmount();
      })
    );
  }

  override componentDidUpdate(): void {
    this.componentDidMount();
  }

  override componentWillUnmount(): void {
    this.#stopWatching?.();
    mounted.delete(this);
    // The next page's Head may be about to ask for the same.
    queueMicrotask(write);
  }

  override render(): null {
    return null;
  }
}

/**
 * Puts a title, `meta`, `link` and JSON-LD in the document's head, and `lang` and `dir` on `<html>`, also on a
 * server. For the title, a `name`, a `property`, the canonical link or the language, the deepest page wins.
 */
export function Head(props: HeadProps): VNode {
  const match = useContext(scopeContext)?.peek();
  const part = { enclosing: viewsAround(match), format: props.format, ...readChildren(props.children) };
  usePasses()?.heads.push(part);
  return <MountedHead part={part} match={match} />;
}
