import { useState } from "preact/hooks";

export interface Submission {
  status: "idle" | "busy" | "failed";
  submit(event: Event): Promise<void>;
}

/** A form's submit handler, and how the last try went. */
export function useSubmit(action: () => Promise<void>): Submission {
  const [status, setStatus] = useState<Submission["status"]>("idle");

  async function submit(event: Event): Promise<void> {
    event.preventDefault();
    if (status === "busy") return;
    setStatus("busy");
    try {
      await action();
      setStatus("idle");
    } catch {
      setStatus("failed");
    }
  }

  return { status, submit };
}
