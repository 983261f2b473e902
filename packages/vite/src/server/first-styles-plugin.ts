import { posix } from "node:path";
import type { HtmlTagDescriptor, Plugin, ResolvedConfig, Rolldown } from "vite";
import type { Link } from "../assets/links.js";
import { keyOf } from "../assets/record.js";
import { tagImporters } from "../assets/tag-importers.js";
import { stylesOf } from "./styles-of.js";

const FOLDER = "@wayside/first-styles/";
const CLEAN_UP = `/${FOLDER}clean-up.js`;

/** The address in each `<script>` that has one. */
const SCRIPT_SOURCE = /<script\b[^>]*?\ssrc=["']([^"']+)/g;

/** By the first hot update Vite's own styles are there, and these would keep a rule that the edit removed. */
const CLEAN_UP_CODE = `import.meta.hot.on("vite:beforeUpdate", () => {
  for (const link of document.querySelectorAll('link[href*="/${FOLDER}"]')) link.remove();
});`;

/**
 * A development server delivers CSS by script, after the first paint. This links a stand-in for the CSS of
 * index.html's scripts, and one for that of each lazy page that is rendered, as a build links the real files.
 */
export function firstStylesPlugin(): Plugin {
  let config: ResolvedConfig;
  /** The modules whose CSS is served at each address. */
  const served = new Map<string, string[]>();

  function linkTo(urls: string[]): Link {
    const href = `${config.base}${FOLDER}${keyOf(urls.join())}.css`;
    served.set(href, urls);
    return { rel: "stylesheet", href, nonce: config.html?.cspNonce };
  }

  return {
    name: "wayside:first-styles",
    apply: "serve",
    // By then a module is JavaScript, and `import.meta.glob` has been written out.
    enforce: "post",

    configureServer(server): void {
      config = server.config;
      server.middlewares.use(({ url = "" }, response, next) => {
        const urls = served.get(url);
        if (!urls) return next();
        stylesOf(server, urls).then((css) => {
          response.writeHead(200, { "content-type": "text/css; charset=utf-8", "cache-control": "no-store" });
          response.end(css);
        }, next);
      });
    },

    resolveId: { filter: { id: new RegExp(`^${CLEAN_UP}$`) }, handler: (id) => id },
    load: { filter: { id: new RegExp(`^${CLEAN_UP}$`) }, handler: () => CLEAN_UP_CODE },

    transformIndexHtml(html): HtmlTagDescriptor[] {
      const scripts = [...html.matchAll(SCRIPT_SOURCE)]
        .flatMap(([, url = ""]) => (url.startsWith(config.base) ? url.slice(config.base.length - 1) : []))
        .filter((url) => url !== "/@vite/client");
      return [
        { tag: "link", attrs: { ...linkTo(scripts) }, injectTo: "head" },
        {
          tag: "script",
          attrs: { type: "module", src: posix.join(config.base, CLEAN_UP) },
          injectTo: "head",
        },
      ];
    },

    transform: {
      filter: { code: /\bimport\s*\(/, id: { exclude: /\.(html|css)$/ } },
      async handler(code, id): Promise<Rolldown.TransformResult> {
        if (this.environment.name !== "ssr") return;
        const tagged = await tagImporters(id, code, async (specifier) => {
          const module = await this.resolve(specifier, id).catch(() => null);
          if (module && !module.external) return JSON.stringify([linkTo([posix.join("/@fs", module.id)])]);
        });
        // No line moves, so the source map is still good.
        return tagged === code ? null : { code: tagged, map: null };
      },
    },
  };
}
