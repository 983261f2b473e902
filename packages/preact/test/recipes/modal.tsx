import { Link, RouterView, type Routes, routedContext, useLocation, useRouter } from "@wayside/preact";
import type { ComponentChildren } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";

export function ModalLink(props: { href: string; children: ComponentChildren }) {
  return <Link {...props} state={{ over: useLocation().url }} scroll={false} focus={false} />;
}

function Modal({ routes }: { routes: Routes }) {
  const { back } = useRouter();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close(); // gives focus back to the link
  }, []);
  function onCancel(event: Event) {
    event.preventDefault(); // the new address closes it
    back();
  }
  return (
    <dialog ref={ref} onCancel={onCancel}>
      <RouterView routes={routes} />
    </dialog>
  );
}

export function ViewWithModals({ pages, modals }: { pages: Routes; modals: Routes }) {
  const here = { ...useLocation(), routed: useContext(routedContext) };
  const over = (here.state as { over?: string } | undefined)?.over;
  const behind = useRef(here);
  if (!over) behind.current = here;
  const isOpen = over === behind.current.url;
  return (
    <>
      <routedContext.Provider value={isOpen ? behind.current.routed : here.routed}>
        <RouterView routes={pages} />
      </routedContext.Provider>
      {isOpen && <Modal routes={modals} />}
    </>
  );
}
