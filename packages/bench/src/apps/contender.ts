import type { VNode } from "preact";

/** The same apps, written as each router's manual suggests. */
export interface Apps {
  /** 200 routes and 200 links that know when they are active. A page shows its number and `id`, from props. */
  Wide(props: { url?: string }): VNode;
  /** The same, but a page shows its number and `?q=`. */
  WideWithQuery(props: { url?: string }): VNode;
  /** Five nested views, with ten routes in each. */
  Deep(): VNode;
  push(url: string): void;
}

export interface Contender extends Apps {
  /** Renders `Wide` for a request. */
  serve(url: string): string | Promise<string>;
}

export const NUMBERS = Array.from({ length: 200 }, (_, n) => n);
export const SIBLINGS = NUMBERS.slice(1, 10);
export const DEPTH = 5;

const itemId = (n: number): number => 1000 + n;

/** The wide app's route number `n`. */
export const itemPattern = (n: number): `/s${number}/item/:id` => `/s${n}/item/:id`;

/** Where its link number `n` leads. */
export const itemUrl = (n: number): string => `/s${n}/item/${itemId(n)}`;

/** What the page there shows. */
export const itemHeading = (n: number): string => `${n}:${itemId(n)}`;
