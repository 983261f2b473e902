/** The address in Vite's error for a chunk's stylesheet. */
const FAILED_STYLESHEET = /Unable to preload CSS for (.+)/;

function load(href: string, failed?: HTMLLinkElement): Promise<unknown> {
  const link = (failed?.cloneNode() ?? document.createElement("link")) as HTMLLinkElement;
  return new Promise((onload, onerror) => {
    Object.assign(link, { rel: "stylesheet", href, onload, onerror });
    if (failed) failed.replaceWith(link);
    else document.head.append(link);
  });
}

/**
 * Loads the stylesheet that `error` names, if it names one, and throws `error` if that fails again. Before
 * 8.4, Vite asks for each only once, and the second import would show the page unstyled.
 */
export async function reloadStylesheet(error: unknown): Promise<void> {
  const [, href] = FAILED_STYLESHEET.exec(`${error}`) ?? [];
  if (!href) return;
  const failed = [...document.querySelectorAll("link")].find((link) => link.href.endsWith(href));
  await load(href, failed).catch(() => Promise.reject(error));
}
