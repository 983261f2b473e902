import { Component, type ComponentChildren } from "preact";

/** Holds a view's `pending`. If that suspends with no Suspense above, as a `lazy` does, it is left out meanwhile. */
export class Placeholder extends Component<{ children: ComponentChildren }, { isWaiting?: boolean }> {
  override componentDidCatch(thrown: PromiseLike<unknown> | undefined): void {
    if (!thrown?.then && this.state.isWaiting === undefined) throw thrown;
    this.setState({ isWaiting: true });
    // A page is not to fail because the code of what stands in for it has.
    if (thrown?.then) thrown.then(() => this.setState({ isWaiting: false }), console.error);
    else console.error(thrown);
  }

  override render(): ComponentChildren {
    return !this.state.isWaiting && this.props.children;
  }
}
