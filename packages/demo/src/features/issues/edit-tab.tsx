import { Link, redirect, useAction, useBlocker, usePageData } from "@wayside/preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { browserApi } from "../../api.ts";
import { type IssueDraft, priorities, statuses } from "../../model.ts";
import { LeaveDialog } from "./leave-dialog.tsx";
import { loadIssue } from "./load-issue.ts";
import { fullIssueRoute } from "./paths.ts";
import { SelectField } from "./select-field.tsx";

const fields = ["title", "description", "status", "priority"] as const;

export default function EditTab(): VNode {
  const issue = usePageData(loadIssue);
  const [draft, setDraft] = useState<IssueDraft>(issue);
  const change = (changes: Partial<IssueDraft>): void => setDraft((draft) => ({ ...draft, ...changes }));

  const blocker = useBlocker(fields.some((field) => draft[field] !== issue[field]));

  const save = useAction(async () => {
    await browserApi.saveIssue(issue, draft);
    throw redirect(fullIssueRoute.format(issue));
  });

  return (
    <form method="post" class="card stack" onSubmit={save.submit}>
      <h2>Edit</h2>
      <label class="field">
        <span>Title</span>
        <input
          name="title"
          required
          maxLength={120}
          value={draft.title}
          onInput={(event) => change({ title: event.currentTarget.value })}
        />
      </label>
      <label class="field">
        <span>Description</span>
        <textarea
          rows={4}
          maxLength={5000}
          value={draft.description}
          onInput={(event) => change({ description: event.currentTarget.value })}
        />
      </label>
      <div class="row">
        <SelectField
          label="Status"
          options={statuses}
          value={draft.status}
          onChange={(status) => change({ status })}
        />
        <SelectField
          label="Priority"
          options={priorities}
          value={draft.priority}
          onChange={(priority) => change({ priority })}
        />
      </div>
      {!!save.error && (
        <p class="problem" role="alert">
          The issue was not saved. Try again.
        </p>
      )}
      <div class="row">
        <button type="submit" class="primary" aria-busy={save.pending}>
          Save
        </button>
        <Link href="..">Cancel</Link>
      </div>
      <LeaveDialog open={blocker.blocked} onLeave={blocker.proceed} onStay={blocker.cancel} />
    </form>
  );
}
