import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  open: boolean;
  onLeave(): void;
  onStay(): void;
}

export function LeaveDialog({ open, onLeave, onStay }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    if (open) dialog.current?.showModal();
    else dialog.current?.close();
  }, [open]);

  return (
    <dialog ref={dialog} aria-labelledby="leave-title" onCancel={onStay}>
      <h2 id="leave-title">Leave without saving?</h2>
      <p>Your changes to this issue will be lost.</p>
      <div class="row">
        <button type="button" class="primary" value="stay" onClick={onStay}>
          Keep editing
        </button>
        <button type="button" value="leave" onClick={onLeave}>
          Discard changes
        </button>
      </div>
    </dialog>
  );
}
