/** Corrected results of hydration. */
export const hydration = [];
