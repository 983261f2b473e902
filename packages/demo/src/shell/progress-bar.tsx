import { useRouter } from "@wayside/preact";
import type { VNode } from "preact";

export function ProgressBar(): VNode | null {
  const { pending } = useRouter();
  return pending.value ? <div class="progress" role="progressbar" aria-label="Loading" /> : null;
}
