/** The content at each of the app's three levels, by the path that it is fetched from. */
export const TITLES: Record<string, string> = {
  "/api/teams/1.json": "Team 1",
  "/api/projects/2.json": "Project 2",
  "/api/issues/3.json": "Issue 3",
};

/** The page that shows all three. Home links to it, and its outermost level links back. */
export const ISSUE_URL = "/teams/1/projects/2/issues/3";
