import { existsSync } from "node:fs";
import { join } from "node:path";
import which from "which";

/** A browser engine that the suite runs in. */
export type Engine = "chromium" | "firefox" | "webkit";

interface Whereabouts {
  /** The environment variable that overrides the search. */
  setting: string;
  commands: string[];
  places: string[];
  install: string;
}

const onWindows = (path: string): string[] =>
  ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((name) => {
    const folder = process.env[name];
    return folder ? join(folder, path) : [];
  });

const whereabouts: Record<Engine, Whereabouts> = {
  chromium: {
    setting: "WAYSIDE_CHROMIUM",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"],
    places: [
      "/usr/bin/chromium",
      "/opt/google/chrome/chrome",
      "/snap/bin/chromium",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      ...onWindows("Google/Chrome/Application/chrome.exe"),
      ...onWindows("Microsoft/Edge/Application/msedge.exe"),
    ],
    install: "install Chrome or Chromium (Debian: apt install chromium)",
  },
  firefox: {
    setting: "WAYSIDE_FIREFOX",
    commands: ["firefox-esr", "firefox"],
    places: [
      "/usr/bin/firefox-esr",
      "/opt/firefox/firefox",
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      ...onWindows("Mozilla Firefox/firefox.exe"),
    ],
    install: "install Firefox (Debian: apt install firefox-esr)",
  },
  webkit: {
    setting: "WAYSIDE_WEBKIT",
    commands: ["WebKitWebDriver"],
    places: ["/usr/bin/WebKitWebDriver"],
    install: "install WebKitGTK's driver and Xvfb, on Linux (Debian: apt install webkit2gtk-driver xvfb)",
  },
};

const isEngine = (name: string): name is Engine => Object.hasOwn(whereabouts, name);

/** The engines named in `WAYSIDE_BROWSERS`, or all three. */
export function wantedEngines(): Engine[] {
  const names = process.env.WAYSIDE_BROWSERS?.match(/[^\s,]+/g) ?? Object.keys(whereabouts);
  return names.map((name) => {
    if (isEngine(name)) return name;
    throw new Error(`WAYSIDE_BROWSERS has "${name}". Choose from chromium, firefox and webkit.`);
  });
}

/** The program that starts `engine`, if it is installed. */
export function findExecutable(engine: Engine): string | undefined {
  const { setting, commands, places } = whereabouts[engine];
  const onPath = (command: string): string | null => which.sync(command, { nothrow: true });
  if (engine === "webkit" && !onPath("Xvfb")) return undefined;

  const chosen = process.env[setting];
  const candidates = chosen ? [onPath(chosen)] : [...commands.map(onPath), ...places.filter(existsSync)];
  return candidates.find((path) => path !== null);
}

/** One line on how to get `engine`. */
export function installAdvice(engine: Engine): string {
  const { setting, install } = whereabouts[engine];
  const chosen = process.env[setting];
  return `${engine}: ${install}, or set ${setting} to its path${chosen ? ` (it is now "${chosen}")` : ""}`;
}
