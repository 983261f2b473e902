import type { SchemaOutput, StandardSchema } from "./standard-schema.js";

/** Turns a decoded parameter into its value. A throw, `undefined` or `NaN` means no match. */
export type ParamParser = ((value: string) => unknown) | StandardSchema;

type Segments<Pattern extends string> = Pattern extends `${infer Head}/${infer Tail}`
  ? Head | Segments<Tail>
  : Pattern;

type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;

/** What ends a parameter's name, and what may stand before its colon. */
type NameEnd = Characters<" !\"%&'()+,.:;<=>@[\\]^`{|}~">;
type BeforeName = Exclude<NameEnd, ":"> | "-" | "_" | "$";

type NameAt<Text, Name extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends NameEnd
    ? Name
    : NameAt<Rest, `${Name}${First}`>
  : Name;

/** The name of the parameter among a segment's text. After a letter or digit, a colon is text. */
type InnerName<Text> = Text extends `${infer Before}:${infer After}`
  ? Before extends `${string}${BeforeName}`
    ? Exclude<NameAt<After>, "">
    : InnerName<After>
  : never;

type RequiredName<Segment> = Segment extends `:${string}${"?" | "*"}`
  ? never
  : Segment extends `:${infer Name}`
    ? Name extends `${string}${NameEnd}${string}`
      ? NameAt<Name>
      : Name
    : InnerName<Segment>;

type OptionalName<Segment> = Segment extends "*"
  ? "*"
  : Segment extends `:${infer Name}${"?" | "*"}`
    ? Name
    : never;

type RequiredNames<Pattern extends string> = RequiredName<Segments<Pattern>>;
type OptionalNames<Pattern extends string> = OptionalName<Segments<Pattern>>;
type Names<Pattern extends string> = string extends Pattern
  ? string
  : RequiredNames<Pattern> | OptionalNames<Pattern>;

type Parsed<Parsers, Name, Unparsed> = Name extends keyof Parsers
  ? Parsers[Name] extends StandardSchema
    ? Exclude<SchemaOutput<Parsers[Name]>, undefined>
    : Parsers[Name] extends (value: string) => infer Value
      ? Exclude<Value, undefined>
      : Unparsed
  : Unparsed;

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** The `params` that a pattern and its parsers give. */
export type PatternParams<Pattern extends string, Parsers = object> = string extends Pattern
  ? Flatten<
      Record<string, string | undefined | Parsed<Parsers, keyof Parsers, never>> & {
        [Name in keyof Parsers]: Parsed<Parsers, Name, string>;
      }
    >
  : Flatten<
      { [Name in RequiredNames<Pattern>]: Parsed<Parsers, Name, string> } & {
        [Name in OptionalNames<Pattern>]?: Parsed<Parsers, Name, string> | undefined;
      }
    >;

type FormatParams<Pattern extends string, Parsers> = Flatten<
  { [Name in RequiredNames<Pattern>]: Parsed<Parsers, Name, string | number> } & {
    [Name in OptionalNames<Pattern>]?: Parsed<Parsers, Name, string | number> | undefined;
  }
>;

/** The arguments of `format`: none are needed when every parameter is optional. */
export type FormatArgs<Pattern extends string, Parsers> = string extends Pattern
  ? [params?: Record<string, unknown>]
  : [Names<Pattern>] extends [never]
    ? [params?: Record<string, never>]
    : [RequiredNames<Pattern>] extends [never]
      ? [params?: FormatParams<Pattern, Parsers>]
      : [params: FormatParams<Pattern, Parsers>];

/** Options for a PatternRoute. */
export interface PatternOptions<Pattern extends string = string, Parsers = object> {
  /** Also match deeper paths, and leave their remainder for a nested view. */
  children?: boolean;
  /** A function or a Standard Schema for each parameter that should be parsed. */
  params?: Parsers & Record<string, ParamParser> & (keyof Parsers extends Names<Pattern> ? unknown : never);
  /** Match text in any letter case. Parameters keep theirs. */
  ignoreCase?: boolean;
}
