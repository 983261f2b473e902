export default function About() {
  return (
    <>
      <h1>About</h1>
      <a href="/posts/1">First post</a>
      <a href="/team/">Team</a>
      <a href="/café">Café</a>
      <a href="/cv.pdf">CV</a>
      <a href="https://example.com/elsewhere">Elsewhere</a>
    </>
  );
}
