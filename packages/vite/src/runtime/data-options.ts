/** The options of `page` that a `.data` file may export. */
export const DATA_OPTIONS = ["guard", "load", "keep", "pendingAfter", "meta"] as const;
