import { Component, type ComponentChildren } from "preact";

/** Holds a view's `pending`. If that suspends with no Suspense above, as a `lazy` does, it is left out meanwhile. */
export class Placeholder extends Component<{ children: ComponentChildren }, { isWaiting?: boolean }> {
  override componentDidCatch(thrown: PromiseLike<unknown> | undefined): void {
    if (!thrown?.then) throw thrown;
    this.setState({ isWaiting: true });
    // A page is not to fail for want of what stands in for it.
    thrown.then(() => this.setState({ isWaiting: false }), console.error);
  }

  override render(): ComponentChildren {
    return !this.state.isWaiting && this.props.children;
  }
}
