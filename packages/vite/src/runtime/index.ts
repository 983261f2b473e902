// What the generated modules and declarations import. It is not offered to apps, and may change in any release.
export { hotData, replaceData, retryFailures, watchRouters } from "./hot-data.js";
export { href } from "./href.js";
export { createTable } from "./table.js";
export type { FileTable, RouteTypes } from "./types.js";
