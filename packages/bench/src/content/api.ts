export async function fetchTitle(
  kind: "teams" | "projects" | "issues",
  id: string,
  signal: AbortSignal,
): Promise<string> {
  const response = await fetch(`/api/${kind}/${id}.json`, { signal });
  return response.json();
}
