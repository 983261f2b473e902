/** A pattern, with a way to make a URL that only it matches. */
export interface Endpoint {
  pattern: string;
  url(id: string): string;
}

const AREAS = "repos orgs users teams projects billing admin search apps gists".split(" ");
const THINGS = "issues pulls hooks keys labels events members releases comments reviews".split(" ");
const TAILS = ["", "/:item", "/:item/history", "/:item/settings", "/:item/notes/:note"];

/** An API of `count` routes, four to seven segments deep, that share prefixes and parameters. */
export function apiTable(count: number): Endpoint[] {
  return Array.from({ length: count }, (_, n) => {
    const pick = (names: string[], step: number): string =>
      names[Math.floor(n / step) % names.length] as string;
    const pattern = `/v${Math.floor(n / 500)}/${pick(AREAS, 50)}/:owner/${pick(THINGS, 5)}${pick(TAILS, 1)}`;
    return { pattern, url: (id) => pattern.replace(/:\w+/g, id) };
  });
}

let serial = 0;

/** URLs that no contender has seen, spread evenly over the table, each with its route's position. */
export function freshUrls(table: Endpoint[], count: number): { urls: string[]; positions: number[] } {
  const positions = Array.from({ length: count }, () => (++serial * 7919) % table.length);
  const urls = positions.map((position, n) => table[position]?.url(`id${serial + n}`));
  // As from a socket or an address bar: flat strings that have never been hashed.
  return { urls: JSON.parse(JSON.stringify(urls)), positions };
}
