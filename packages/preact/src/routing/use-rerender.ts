import { useReducer } from "preact/hooks";

const increment = (count: number): number => count + 1;

/** A stable function that renders the component again. */
export function useRerender(): () => void {
  return useReducer<number, void>(increment, 0)[1];
}
