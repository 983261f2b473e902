// Stands in for your API. What is added here lasts until the page is reloaded.

export interface Note {
  id: number;
  title: string;
  text: string;
}

const notes: Note[] = [
  { id: 1, title: "Add a page", text: "Make a file in src/routes, with a component as its default export." },
  { id: 2, title: "Load its data", text: "Export `load` from a .data.ts file of the same name." },
];

export async function listNotes(): Promise<Note[]> {
  return [...notes];
}

export async function findNote(id: number): Promise<Note | undefined> {
  return notes.find((note) => note.id === id);
}

export async function addNote(title: string, text: string): Promise<Note> {
  if (notes.some((note) => note.title === title)) throw new Error("There is a note with that title already.");
  const note = { id: notes.length + 1, title, text };
  notes.push(note);
  return note;
}
