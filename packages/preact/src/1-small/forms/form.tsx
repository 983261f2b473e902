import {
  isScriptUrl,
  type NavigateOptions,
  opensHere,
  splitUrl,
  type Target,
} from "@wayside/core/internal/small";
import type { JSX, Ref, VNode } from "preact";
import { useRouter } from "../hooks/use-router.js";
import { locationAt, useScoped } from "../hooks/use-scope.js";
import { forwardRef } from "../links/forward-ref.js";
import { fromMatch } from "../links/from-match.js";
import { formDataOf } from "./form-data.js";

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
  const withBreaks = (text: string): string => text.replace(/\r\n?|\n/g, "\r\n");
  const pairs = [...data].map(([name, value]) =>
    [name, typeof value === "string" ? value : value.name].map(withBreaks),
  );
  return `?${new URLSearchParams(pairs)}`;
}

/** A real GET form whose submit navigates, to a target that is read as a Link's is. */
export function Form(this: unknown, props: FormProps): VNode {
  forwardRef(this, props as { ref?: Ref<never> });
  const { action, replace, state, scroll, focus, ...rest } = props;
  const router = useRouter();
  const target = useScoped("Form", (match) => {
    const to = action ? fromMatch(action, match) : locationAt(match).path;
    return router.resolve(to) ?? `${to}`;
  });
  const isInternal: boolean = router.isInternal(target);

  const onSubmit: FormProps["onSubmit"] = (event) => {
    rest.onSubmit?.(event);
    const submitter = event.submitter as HTMLButtonElement | null | undefined;
    const url = submitter?.hasAttribute("formaction")
      ? router.resolve(submitter.formAction)
      : isInternal && target;
    const isGet = (submitter?.getAttribute("formmethod") ?? "get").toLowerCase() === "get";
    const form = event.currentTarget;
    if (!url || event.defaultPrevented || !isGet || !opensHere(form, submitter?.getAttribute("formtarget")))
      return;

    event.preventDefault();
    const { path, hash } = splitUrl(url);
    router[replace ? "replace" : "push"](path + toSearch(formDataOf(event)) + hash, { state, scroll, focus });
  };

  const external = isScriptUrl(target) ? undefined : target;
  return (
    <form
      {...(rest as object)}
      method="get"
      action={isInternal ? router.href(target) : external}
      onSubmit={onSubmit}
    />
  );
}
