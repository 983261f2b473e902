/** A key that can be held during a click or a key press. */
export type Modifier = "Shift" | "Control" | "Alt" | "Meta";

/** A key that types no character. */
export type NamedKey =
  | "Tab"
  | "Enter"
  | "Escape"
  | "Backspace"
  | "Space"
  | "Home"
  | "End"
  | `Page${"Up" | "Down"}`
  | `Arrow${"Up" | "Down" | "Left" | "Right"}`;

export type Button = "left" | "middle" | "right";

/** A position in the viewport, in CSS pixels. */
export interface Point {
  x: number;
  y: number;
}

/** The size of every browser's window. */
export const windowSize = { width: 1200, height: 800 };

/** The few things that differ between automation protocols. `Page` builds the rest on them. */
export interface Tab {
  /** Uncaught exceptions and unhandled rejections, as they arrive. */
  readonly errors: string[];
  goto(url: string): Promise<void>;
  /** Evaluates an expression that gives a promise of a string. */
  run(expression: string): Promise<string>;
  moveMouse(to: Point): Promise<void>;
  click(at: Point, button: Button, modifiers: Modifier[]): Promise<void>;
  type(text: string): Promise<void>;
  press(key: NamedKey, modifiers: Modifier[]): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  /** Closes this tab and any that it opened, and forgets its cookies. */
  close(): Promise<void>;
}

/** A running browser. */
export interface Browser {
  openTab(): Promise<Tab>;
  close(): Promise<void>;
}
