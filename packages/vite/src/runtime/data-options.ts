/** The options of `page` that a `.data` file may export. */
export const DATA_OPTIONS = ["guard", "load", "action", "keep", "pendingAfter", "meta"] as const;
