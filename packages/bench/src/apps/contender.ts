import type { VNode } from "preact";

/** The same three apps, written as each router's manual suggests. */
export interface Contender {
  /** 200 routes and 200 links that know when they are active. A page shows its number and `?q=`. */
  Wide(props: { url?: string }): VNode;
  /** Five nested views, with ten routes in each. */
  Deep(): VNode;
  push(url: string): void;
  /** Renders `Wide` for a request. */
  serve(url: string): string | Promise<string>;
}

export const NUMBERS = Array.from({ length: 200 }, (_, n) => n);
export const SIBLINGS = NUMBERS.slice(1, 10);
export const DEPTH = 5;
