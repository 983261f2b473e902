import { type ComponentChild, type ComponentChildren, type ComponentType, h, isValidElement } from "preact";
import { useRef } from "preact/hooks";
import { Redirect } from "../1-small/links/redirect.js";
import { copyElement } from "../1-small/routing/copy-element.js";

/** What to do on a refusal: a URL to go to, content or a component to show, or a callback. */
export type OnFail = string | Exclude<ComponentChild, string> | ComponentType | (() => unknown);

function isContent(value: unknown): boolean {
  return (
    value === null ||
    value === false ||
    typeof value === "string" ||
    Array.isArray(value) ||
    isValidElement(value)
  );
}

/** Only calling a function shows whether it is a component or a callback. A callback is called once. */
function Call({ run }: { run: (props: object) => unknown }): ComponentChildren {
  const isCallback = useRef(false);
  if (isCallback.current) return null;
  const result = run({});
  isCallback.current = !isContent(result);
  return isCallback.current ? null : (result as ComponentChildren);
}

export function renderFailure(onFail: OnFail): ComponentChildren {
  if (typeof onFail === "string") return <Redirect to={onFail} />;
  if (typeof onFail !== "function") return copyElement(onFail);
  return onFail.prototype?.render ? h(onFail as ComponentType, null) : <Call run={onFail as () => unknown} />;
}
