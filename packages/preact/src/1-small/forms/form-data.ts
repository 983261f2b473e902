/** The data that a submit event's form would send, with that of the button which was pressed. */
export function formDataOf(event: Event): FormData {
  const form = (event.currentTarget ?? event.target) as HTMLFormElement;
  return new FormData(form, (event as SubmitEvent).submitter);
}
