// How slow data travels from a server to a browser. Later releases must go on reading it.

/** The attribute of a script that holds a streamed SavedOutcome. Its value is the part's number. */
export const PART_MARK = "data-wayside-part";

/** While parts are to come, a server sends an empty one every so many milliseconds. */
export const HEARTBEAT = 1000;

/** Turns a loader's data into text and back, as devalue does. */
export interface Serializer {
  stringify(data: unknown): string;
  parse(text: string): unknown;
}

/** How a loader, an action or a promise ended on the server. */
export interface SavedOutcome {
  status: "done" | "failed" | "not-found";
  /** The data as JSON. That of a failure is the error's message, or the fields of an HttpError. */
  value?: unknown;
  /** The data as written by a Serializer. */
  text?: string;
  /** The members of the data that were promises: how each ended, or the number of the part that will say. */
  slow?: Record<string, SavedOutcome | number>;
}
