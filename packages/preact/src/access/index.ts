export { type AccessControl, type AccessOptions, type AccessProps, createAccess } from "./create-access.js";
export type { OnFail } from "./on-fail.js";
export type { FetchModel } from "./stores.js";
