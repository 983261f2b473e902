// Stands in for your accounts and sessions. A restart signs everybody out.
import { timingSafeEqual } from "hono/utils/buffer";

export interface User {
  name: string;
}

/** Replace these before you deploy. A real store keeps a slow hash of each password. */
const passwords = new Map([["demo", "demo"]]);
const sessions = new Map<string, User>();

/** Gives the token of a new session, if the password is right. */
export async function openSession(name: string, password: string): Promise<string | undefined> {
  const known = passwords.get(name);
  if (!known || !(await timingSafeEqual(known, password))) return;
  const token = crypto.randomUUID();
  sessions.set(token, { name });
  return token;
}

export function findUser(token = ""): User | null {
  return sessions.get(token) ?? null;
}

export function closeSession(token = ""): void {
  sessions.delete(token);
}
