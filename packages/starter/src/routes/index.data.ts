import { listNotes } from "../notes";

export const load = listNotes;
