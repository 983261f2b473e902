import type { Work } from "./work.js";

const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i;

/** Whether a browser sent the request on behalf of a page at another origin. Other clients name no page. */
export function isFromElsewhere({ headers }: Request, origin: string): boolean {
  // This is the browser's own answer, which holds behind a proxy and where a referrer policy hides the origin.
  const site = headers.get("sec-fetch-site");
  if (site) return site !== "same-origin" && site !== "none";
  const source = headers.get("origin");
  if (source !== null) return source !== origin;
  const referrer = headers.get("referer");
  return referrer !== null && !`${referrer}/`.startsWith(`${origin}/`);
}

/** The form that a request carries, or the status that refuses it. Nothing is read past `limit` bytes. */
export async function readForm(request: Request, limit: number, work: Work): Promise<FormData | number> {
  const type = request.headers.get("content-type");
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    while (reader) {
      const { value } = await work.race(reader.read());
      if (!value) break;
      size += value.byteLength;
      if (size > limit) return 413;
      chunks.push(value);
    }
    if (!type || !FORM_TYPE.test(type)) return size ? 415 : new FormData();
    return await new Response(new Blob(chunks), { headers: { "content-type": type } }).formData();
  } catch {
    return 400;
  } finally {
    reader?.cancel().catch(() => {});
  }
}
