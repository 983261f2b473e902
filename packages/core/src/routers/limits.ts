export const MAX_URL_LENGTH = 65_536;
export const MAX_REDIRECTS = 20;
