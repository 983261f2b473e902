import { Link, page, routedContext, useLocation, useRouter } from "@wayside/preact";
import type { ComponentChildren, VNode } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import type { Issue } from "../../model.ts";
import { View } from "../../shell/view.tsx";
import { loadIssue } from "./load-issue.ts";
import { issueRoute } from "./paths.ts";

function Preview({ data: issue }: { data: Issue }): VNode {
  return (
    <>
      <h2>{issue.title}</h2>
      <p>{issue.description}</p>
      <div class="row muted">
        <span class={`badge ${issue.status}`}>{issue.status}</span>
        {/* The same address with no state is the full page. */}
        <Link href=".">Open the full page</Link>
      </div>
    </>
  );
}

const previewRoutes = [page(issueRoute, { load: loadIssue, component: Preview })];

function PreviewDialog(): VNode {
  const { back } = useRouter();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing it, rather than only removing it, gives focus back to the link.
    return () => element?.close();
  }, []);

  // Escape goes back, and the new address closes the dialog.
  function onCancel(event: Event): void {
    event.preventDefault();
    back();
  }

  return (
    <dialog ref={dialog} class="stack" aria-label="Issue preview" onCancel={onCancel}>
      <View routes={previewRoutes} />
      <button type="button" onClick={back}>
        Close
      </button>
    </dialog>
  );
}

/** A link to an issue's own address, whose state asks for a dialog over the page that it is in. */
export function PreviewLink({ href, label }: { href: string; label: string }): VNode {
  const { url } = useLocation();
  return (
    <Link href={href} state={{ previewOver: url }} scroll={false} focus={false} aria-label={label}>
      Preview
    </Link>
  );
}

/** Keeps the views in `children` at the list's address while a preview is open over it. */
export function WithPreview({ children }: { children: ComponentChildren }): VNode {
  const routed = useContext(routedContext);
  const { url, state } = useLocation();
  const over = (state as { previewOver?: string } | undefined)?.previewOver;
  // State survives a reload and this does not, so a reload shows the full page.
  const behind = useRef<{ url: string; routed: typeof routed } | undefined>(undefined);
  if (!over) behind.current = { url, routed };
  const list = over && over === behind.current?.url ? behind.current : undefined;

  return (
    <>
      <routedContext.Provider value={list?.routed ?? routed}>{children}</routedContext.Provider>
      {list && <PreviewDialog />}
    </>
  );
}
