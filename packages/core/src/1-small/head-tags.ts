// The one definition of a head tag's identity, for the browser, a server and prerendering.

/** Marks the tags that come from a Head, which a browser takes over from a server. */
export const TAG_MARK = "data-wayside-head";

/** The comment after a title that a server wrote. */
export const TITLE_MARK = "wayside-title";

/** The attributes of `<html>` that a Head can set. */
export const ROOT_ATTRIBUTES = ["lang", "dir"] as const;

export type RootAttributes = Partial<Record<(typeof ROOT_ATTRIBUTES)[number], string>>;

/** The attribute of `<html>` that keeps the document's own value of another, while a Head has set that. */
export const ownAttribute = (name: string): string => `${TAG_MARK}-${name}`;

export type Attribute = readonly [name: string, value: string];

/** A `meta`, a `link` or a script of JSON-LD, as text. */
export interface Tag {
  readonly type: string;
  readonly attributes: readonly Attribute[];
  /** What a script holds. */
  readonly text: string;
  /** What it competes for: a `name`, a `property` or the canonical link. Other tags only add up. */
  readonly subject: string | undefined;
  /** The `media` or language to which it is limited. */
  readonly condition: string | undefined;
  /** The same for tags that say the same. */
  readonly key: string;
}

/** Reads a tag. The names of its attributes are in lower case. */
export function createTag(type: string, attributes: readonly Attribute[], text = ""): Tag {
  const { name, property, rel, media, lang } = Object.fromEntries(attributes);
  const subject = name ? `name ${name}` : property && `property ${property}`;
  return {
    type,
    attributes,
    text,
    // In Open Graph, `og:image:url` is another name for `og:image`.
    subject: (type === "meta" ? subject : rel?.match(/^canonical$/i)?.[0])
      ?.toLowerCase()
      .replace(/( og:\w+):url$/, "$1"),
    condition: media || lang,
    // Under a policy the browser hides a nonce, and its app may not know the one that the server used.
    key:
      type +
      text +
      JSON.stringify(attributes.filter(([name]) => name !== "nonce" && name !== TAG_MARK).sort()),
  };
}

/**
 * Where one of the `outer` tags stands once the `inner` ones are added: before them, after them, or
 * nowhere because they replace it.
 */
export function placeOf(
  own: Tag,
  outer: readonly Tag[],
  inner: readonly Tag[],
): "before" | "after" | undefined {
  const rivals = inner.filter((tag) => own.subject && tag.subject === own.subject);
  // A structured property, such as `og:image:width`, goes with the tag that it describes.
  const parent = own.subject?.match(/(.+):(?!alternate)[^:]+$/)?.[1];
  const hasParent = (tags: readonly Tag[]): boolean => tags.some((tag) => tag.subject === parent);
  if (parent && hasParent(outer) && hasParent(inner)) return;
  if (rivals.some((tag) => !tag.condition || tag.condition === own.condition)) return;
  // A browser takes the first that applies, so one that always does must follow those that may not.
  return rivals[0] && !own.condition ? "after" : "before";
}
