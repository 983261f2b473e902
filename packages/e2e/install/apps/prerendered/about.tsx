export default function About() {
  return (
    <>
      <h1>About</h1>
      <a href="/posts/1">First post</a>
      <a href="https://example.com/elsewhere">Elsewhere</a>
    </>
  );
}
