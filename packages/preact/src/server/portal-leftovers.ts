/** Runs renders, and clears away what each one's portals left in the document when the next draws it again. */
export interface PortalSweeper {
  /** Starts watching a render, and gives the function to call when it is over. */
  watch(): () => void;
}

/** The node without what is inside it. */
const shell = (node: Node): Node => node.cloneNode(false);

/**
 * A portal of Preact 10 renders into the real document even during a render to a string, and is never
 * unmounted. Other code adds nodes too, so only those that get a twin in the same parent are removed.
 */
export function createPortalSweeper(app: Element): PortalSweeper {
  const leftovers = new Set<ChildNode>();

  return {
    watch(): () => void {
      const added: Node[] = [];
      const note = (records: MutationRecord[]): void => {
        for (const { addedNodes } of records) added.push(...addedNodes);
      };
      const observer = new MutationObserver(note);
      observer.observe(app.ownerDocument.body, { childList: true, subtree: true });

      return () => {
        note(observer.takeRecords());
        observer.disconnect();
        for (const old of leftovers) {
          const isTwin = (node: Node): boolean =>
            node !== old && node.parentNode === old.parentNode && shell(node).isEqualNode(shell(old));
          if (!added.some(isTwin)) continue;
          old.remove();
          leftovers.delete(old);
        }
        for (const node of added) leftovers.add(node as ChildNode);
      };
    },
  };
}
