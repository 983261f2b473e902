import { type MatchOf, matchRoutes, type RoutedContext, type TableLike } from "@wayside/core/internal/small";
import { useContext, useMemo } from "preact/hooks";
import { fail } from "../../diagnostics.js";
import { routedContext } from "./contexts.js";
import { copyMembers } from "./copy-element.js";
import { isStringRender, usePasses } from "./stage.js";

type ValueOf<Table extends TableLike> = MatchOf<Table> extends { value: infer Value } ? Value : never;

function useMatchIn<Table extends TableLike>(
  context: RoutedContext | undefined,
  table: Table,
  inputs: readonly unknown[] = [],
): MatchOf<Table> | null {
  const { rest } = context ?? fail("no-provider", "routeValue");
  const passes = usePasses();
  return useMemo(() => {
    const match = matchRoutes(table, rest);
    return match && isStringRender(passes) ? copyMembers(match) : match;
  }, [table, rest, ...inputs]);
}

/** The first match of `table` for the rest of the path, or `null`. `inputs` make it match again. */
export function useRouteMatch<const Table extends TableLike>(
  table: Table,
  inputs?: readonly unknown[],
): MatchOf<Table> | null {
  return useMatchIn(useContext(routedContext), table, inputs);
}

/** A hook: `routeValue` for a context that you give it. */
export function routeValueInContext<const Table extends TableLike>(
  context: RoutedContext | undefined,
  table: Table,
  inputs?: readonly unknown[],
): ValueOf<Table> | null {
  const match = useMatchIn(context, table, inputs) as { value: ValueOf<Table> } | null;
  return match ? match.value : null;
}

/** A hook: the value of the first entry that matches the rest of the path, or `null`. */
export function routeValue<const Table extends TableLike>(
  table: Table,
  inputs?: readonly unknown[],
): ValueOf<Table> | null {
  return routeValueInContext(useContext(routedContext), table, inputs);
}
