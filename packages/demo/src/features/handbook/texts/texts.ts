/** All that the handbook says, in one language. */
export interface Texts {
  title: string;
  labels: { contents: string; languages: string };
  glossary: { title: string; terms: [term: string, meaning: string][] };
  /** A chapter has the same `id` in every language, so that a change of language keeps the reader's place. */
  chapters: { id: string; title: string; paragraphs: string[] }[];
}
