import { HttpError } from "@wayside/preact";
import type { VNode } from "preact";

/** The data of the `httpError` with which an action refuses a form. Both are by the names of the fields. */
export interface Refusal {
  problems: Record<string, string>;
  /** What was typed. With no script, the answer is a new document, whose fields would be empty. */
  values: Record<string, string>;
}

function refusalIn(error: unknown): Refusal | undefined {
  return error instanceof HttpError && error.status === 422 ? (error.data as Refusal) : undefined;
}

interface FieldProps {
  label: string;
  name: string;
  /** The `error` of the form's action. */
  error: unknown;
  type?: "text" | "password" | "textarea";
  autocomplete?: string;
}

/** A labelled input, with what the action found wrong with it. */
export function Field({ label, name, error, type = "text", autocomplete }: FieldProps): VNode {
  const refusal = refusalIn(error);
  const problem = refusal?.problems[name];
  const props = {
    id: name,
    name,
    autocomplete,
    defaultValue: refusal?.values[name],
    "aria-invalid": !!problem,
    "aria-describedby": problem && `${name}-problem`,
  };
  return (
    <div class="field">
      <label for={name}>{label}</label>
      {type === "textarea" ? <textarea rows={5} {...props} /> : <input type={type as "text"} {...props} />}
      {problem && (
        <p id={`${name}-problem`} role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

/** Says that an action has failed, unless the fields say why. */
export function Failure({ error }: { error: unknown }): VNode | null {
  return error && !refusalIn(error) ? <p role="alert">That did not work. Try again.</p> : null;
}
