import { type Loader, revalidate, useRouter } from "@wayside/preact";
import { useEffect } from "preact/hooks";

export function usePolling(load: Loader, every: number) {
  const router = useRouter();
  useEffect(() => {
    let isBusy = false;
    const timer = setInterval(async () => {
      if (isBusy || document.hidden || router.pending.peek()) return;
      isBusy = true;
      await revalidate(router, { only: [load], background: true }).catch(console.warn);
      isBusy = false;
    }, every);
    return () => clearInterval(timer);
  }, [router, load, every]);
}
