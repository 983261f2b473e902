// Written by Wayside from the route files. Do not edit it.

declare module "virtual:wayside/template" {
  /** The text of index.html, as Vite has made it. */
  const template: string;
  export default template;
}
