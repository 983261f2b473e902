import {
  isScriptUrl,
  type NavigateOptions,
  opensHere,
  splitUrl,
  type Target,
} from "@wayside/core/internal/small";
import type { JSX, Ref, VNode } from "preact";
import { fail } from "../../diagnostics.js";
import { useRouter } from "../hooks/use-router.js";
import { locationAt, useScoped } from "../hooks/use-scope.js";
import { forwardRef } from "../links/forward-ref.js";
import { fromMatch } from "../links/from-match.js";
import { formOf, isNative, overrideOf, takeSubmit } from "./submit.js";

/** The props of Form: these, and the attributes of a form other than `method`. */
export interface FormProps
  extends Omit<JSX.IntrinsicElements["form"], "action" | "method" | "role" | "ref">,
    Pick<NavigateOptions, "state" | "scroll" | "focus"> {
  /** Where it leads: the current path unless given. Without a leading slash it starts from the routed path. */
  action?: Target | URL;
  /** Replace the current history entry. */
  replace?: boolean;
  role?: JSX.IntrinsicElements["div"]["role"];
  ref?: Ref<HTMLFormElement>;
}

/** A form's data as the browser writes it into a query. */
function toSearch(data: FormData): string {
  const pairs = [...data].map(([name, value]) => [name, (value as File).name ?? value]);
  return `?${new URLSearchParams(pairs)}`.replace(/%0D(%0A)?|%0A/g, "%0D%0A");
}

/** A real GET form whose submit navigates, to a target that is read as a Link's is. */
export function Form(this: unknown, props: FormProps): VNode {
  forwardRef(this, props as { ref?: Ref<never> });
  const { action, replace, state, scroll, focus, ...rest } = props;
  const router = useRouter();
  const target = useScoped((match) => (action ? fromMatch(action, match) : locationAt(match).path));
  // The types leave it out, but JavaScript may give one.
  const method = (props as { method?: "get" }).method || "get";
  const checkMethod = (): unknown => /^get$/i.test(method) || fail("bad-method", method);
  // An `onSubmit` may take every submit, as an action's does.
  if (process.env.NODE_ENV !== "production" && !rest.onSubmit) checkMethod();

  const onSubmit: FormProps["onSubmit"] = (event) => {
    rest.onSubmit?.(event);
    const button = event.submitter as HTMLButtonElement;
    const url = router.resolve(overrideOf(event, "action") == null ? target : button.formAction);
    const frame = overrideOf(event, "target");
    const isHere = opensHere(formOf(event), frame);
    if (!url || event.defaultPrevented || isNative(event, "post")) return;
    // For another window the browser can do it, unless the query belongs in the fragment.
    if (!isHere && !router.href("/").includes("#")) return;

    try {
      const parts = splitUrl(url);
      const to = parts.path + toSearch(takeSubmit(event)) + parts.hash;
      checkMethod();
      if (isHere) return router[replace ? "replace" : "push"](to, { state, scroll, focus });
      // A link chooses its window by the same rules as a form.
      const link = { href: router.href(to), target: frame ?? rest.target ?? "", rel: rest.rel ?? "" };
      Object.assign(document.createElement("a"), link).click();
    } catch (error) {
      console.error(error);
    }
  };

  const href = router.resolve(target)
    ? router.href(target)
    : isScriptUrl(`${target}`)
      ? undefined
      : `${target}`;
  return <form {...(rest as object)} method={method} action={href} onSubmit={onSubmit} />;
}
