import { createWaiting, type Match } from "@wayside/core/internal/small";
import { Component, type ComponentChild, type ComponentType, h } from "preact";

interface InPlaceProps {
  /** The component, or a promise while its code is on the way. */
  code: unknown;
  codeProps: object;
  match: Match;
}

/** A component that renders what `draw` gives for its instance. */
function Part(this: object, { draw }: { draw(self: object): ComponentChild }): ComponentChild {
  return draw(this);
}

/**
 * It passes for a promise when Preact asks, which it does first, and not when a Suspense above does. That
 * would hide the server's nodes behind its fallback, unless the render began with `hydrate`.
 */
class Hold {
  #reads = 0;
  // biome-ignore lint/suspicious/noThenProperty: that is its purpose
  get then(): boolean {
    return !this.#reads++;
  }
}

function hold(): never {
  throw new Hold();
}

/** 1 for the mark that a server puts before a component's nodes, -1 for the one after them, and else 0. */
function stepAt(node: Node | null | undefined): number {
  const text = node?.nodeType === 8 && node.nodeValue;
  return Number(text === "$s") - Number(text === "/$s");
}

/** How many nodes follow `first` between a server's marks, if it is the first of those. */
function countRest(first: Node | undefined): number {
  let depth = 0;
  let count = 0;
  for (let node = first?.previousSibling; stepAt(node) > 0; node = node?.previousSibling) depth++;
  for (let node = first?.nextSibling; node && depth; node = node.nextSibling) {
    depth += stepAt(node);
    if (node.nodeType !== 8) count++;
  }
  return count;
}

/**
 * Leaves a server's nodes alone until their code is there, and then hydrates them. Preact does that for a
 * component that throws a promise: 11 keeps all between the server's marks, and 10 keeps one node, so there
 * a further component holds each of the others, and in the end all are made anew.
 */
export class InPlace extends Component<InPlaceProps> {
  readonly #first = this.props;
  readonly #setWaiting = createWaiting();
  #holders: ComponentChild;
  /** The node that Preact 10 has kept. Only that version has `base`. */
  #kept: ChildNode | undefined;
  #frame: { base?: ChildNode } | undefined;
  /** Whether the nodes cannot be hydrated after all. It is decided by the time that the code comes. */
  #isReplaced = false;

  override componentDidCatch(thrown: unknown): void {
    if (!(thrown instanceof Hold)) throw thrown;
    this.forceUpdate();
  }

  override componentDidUpdate(): void {
    if (!this.#holders || this.props.code instanceof Promise) return;
    this.#holders = undefined;
    if (this.#kept !== this.#frame?.base) this.#kept?.remove();
    this.#setWaiting();
    if (this.props.codeProps !== this.#first.codeProps) this.forceUpdate();
  }

  override componentWillUnmount(): void {
    this.#setWaiting();
  }

  /** Stands in the same place before and after the wait, as Preact needs in order to resume. */
  #inFrame(draw: () => ComponentChild): ComponentChild {
    const drawFrame = (frame: object): ComponentChild => {
      this.#frame = frame;
      return h(Part, { draw });
    };
    return h(Part, { key: this.#isReplaced, draw: drawFrame });
  }

  override render({ code, codeProps, match }: InPlaceProps): ComponentChild {
    if (code instanceof Promise) {
      const holdRest = (): ComponentChild => {
        this.#kept = this.#frame?.base;
        const length = countRest(this.#kept);
        this.#isReplaced = length > 0;
        return Array.from({ length }, () => h(Part, { draw: hold }));
      };
      this.#setWaiting(match.host.router, true);
      this.#holders ??= [this.#inFrame(hold), h(Part, { draw: holdRest })];
      return this.#holders;
    }

    let props = codeProps;
    if (this.#holders) {
      match.host.beforeResume?.();
      this.#isReplaced ||= match.location !== this.#first.match.location;
      // Hydration trusts every attribute, so it begins from the props that the server had.
      if (!this.#isReplaced) props = this.#first.codeProps;
    }
    return this.#inFrame(() => h(code as ComponentType, props));
  }
}
