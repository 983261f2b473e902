// Stands in for your database. What is added here lasts until the server restarts.

export interface Note {
  id: number;
  title: string;
  text: string;
  author: string;
}

const notes: Note[] = [
  ["Add a page", "Make a file in src/routes, with a component as its default export."],
  [
    "Load its data",
    "Export load from a .data.ts file of the same name. It runs on the server and in the browser.",
  ],
  ["Take a form", "Export action from that file too, and the form works before any script has arrived."],
].map(([title, text], index) => ({ id: index + 1, title, text, author: "Wayside" }));

export function listNotes(): Note[] {
  return notes;
}

export function findNote(id: number): Note | undefined {
  return notes.find((note) => note.id === id);
}

/** It is slow on purpose, to show a page that does not wait for all its data. */
export async function findRelated(id: number): Promise<Note[]> {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  return notes.filter((note) => note.id !== id).slice(-3);
}

export function addNote(draft: Omit<Note, "id">): Note {
  const note = { ...draft, id: notes.length + 1 };
  notes.push(note);
  return note;
}
