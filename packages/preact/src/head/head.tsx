import { Component, type ComponentChildren, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { scopeContext } from "../routing/contexts.js";
import { usePasses } from "../routing/passes.js";
import { type HeadPart, readChildren } from "./tags.js";
import { writeDocument } from "./write-document.js";

/** The props of Head. */
export interface HeadProps {
  /** Gives the document's title for that of a deeper Head, as in ``(title) => `${title} · Shop` ``. */
  format?: (title: string) => string;
  /** `title`, `meta` and `link` elements. */
  children?: ComponentChildren;
}

/** The Heads that are in the document or about to be, in the order in which they were first rendered. */
const mounted = /* @__PURE__ */ new Set<MountedHead>();

function write(): void {
  writeDocument([...mounted].map(({ props }) => props.part));
}

/** A class, since a Suspense would clean up an effect while the page is only hidden. */
class MountedHead extends Component<{ part: HeadPart }> {
  #hasMounted = false;

  constructor(props: { part: HeadPart }) {
    super(props);
    if (typeof document === "undefined") return;
    // The first Head of a render to be mounted must know the others, or it would remove a server's tags
    // for them. One that is only rendered to a string leaves again.
    mounted.add(this);
    queueMicrotask(() => this.#hasMounted || mounted.delete(this));
  }

  override componentDidMount(): void {
    this.#hasMounted = true;
    mounted.add(this);
    write();
  }

  override componentDidUpdate(): void {
    this.componentDidMount();
  }

  override componentWillUnmount(): void {
    mounted.delete(this);
    // The next page's Head may be about to ask for the same.
    queueMicrotask(write);
  }

  override render(): null {
    return null;
  }
}

/**
 * Puts a title, `meta` and `link` elements in the document's head, also on a server. For the title, a
 * `name`, a `property` or the canonical link, the Head in the deepest page wins.
 */
export function Head({ format, children }: HeadProps): VNode {
  const depth = useContext(scopeContext)?.peek().depth ?? 0;
  const part = { depth, format, ...readChildren(children) };
  usePasses()?.heads.push(part);
  return <MountedHead part={part} />;
}
