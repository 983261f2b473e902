/** Corrected results of guards and loaders. */
export const loading = [];
