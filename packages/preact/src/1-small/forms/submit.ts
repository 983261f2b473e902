// HTML's steps for submitting a form, as far as Form and useAction follow them.

import { isMatch } from "@wayside/core/internal/small";

/** The form that is being handled. An event that is handed on later has no current target. */
export function formOf(event: Event): HTMLFormElement {
  return (event.currentTarget ?? event.target) as HTMLFormElement;
}

/** What the pressed button gives in place of one of the form's attributes. */
export function overrideOf(event: Event, name: "method" | "action" | "target"): string | null | undefined {
  return (event as SubmitEvent).submitter?.getAttribute(`form${name}`);
}

/** Whether a submit is the browser's, whatever its address: it closes a dialog, or its button has the `other` method. */
export function isNative(event: Event, other: "get" | "post"): boolean {
  const method = overrideOf(event, "method")?.toLowerCase();
  if (method) return method === other || method === "dialog";
  // A dialog's form in which no button posts has only its `onSubmit` to do the work.
  const form = formOf(event);
  return isMatch(form, "[method=dialog]") && !!form.querySelector('[formmethod="post" i]');
}

/** Takes a submit from the browser, and gives the data that it would have sent, the pressed button's included. */
export function takeSubmit(event: Event): FormData {
  event.preventDefault();
  return new FormData(formOf(event), (event as SubmitEvent).submitter);
}
