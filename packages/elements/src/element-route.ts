import { reflect } from "./reflect.js";

export const ROUTE_ATTRIBUTES = ["path", "element", "import", "redirect"];

/** `<element-route>`: one entry of the `<element-router>` that it is a child of. */
export class ElementRoute extends HTMLElement {
  /** The pattern. A final `*` leaves the rest of the path to a router inside the page. */
  declare path: string;
  /** The tag of the page. Without it, the page is a copy of the `<template>` inside the route. */
  declare element: string;
  /** A module to load before the page is shown. */
  declare import: string;
  /** Where to go instead. It may use the parameters of `path`. */
  declare redirect: string;
}

reflect(ElementRoute.prototype, ROUTE_ATTRIBUTES);
