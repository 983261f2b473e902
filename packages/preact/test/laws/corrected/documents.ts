/** Corrected results of forms, Head and addresses. */
export const documents = [];
