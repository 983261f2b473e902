import { useLocation, useRouter } from "@wayside/preact";
import { useEffect } from "preact/hooks";

export function PageViews({ send }: { send: (path: string, title: string) => void }) {
  const router = useRouter();
  const { path } = useLocation();
  useEffect(() => {
    let isCurrent = true;
    router.settled().then(() => {
      if (isCurrent && router.location.peek().path === path) send(path, document.title);
    });
    return () => {
      isCurrent = false;
    };
  }, [router, path, send]);
  return null;
}
