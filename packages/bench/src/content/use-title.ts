import { useEffect, useState } from "preact/hooks";
import { fetchTitle } from "./api.ts";

/** A level's data, once it has arrived. No level waits for it before rendering the next. */
export function useTitle(kind: Parameters<typeof fetchTitle>[0], id: string): string | undefined {
  const [title, setTitle] = useState<string>();
  useEffect(() => {
    const request = new AbortController();
    void fetchTitle(kind, id, request.signal).then(setTitle);
    return () => request.abort();
  }, [kind, id]);
  return title;
}
