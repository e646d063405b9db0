/** Without this, a script would get the site's HTML page for a mistyped address. */
function notFound(): Response {
  return Response.json({ error: "there is no such address in the API" }, { status: 404 });
}

export { notFound as GET, notFound as POST };
