// Serves the site that BrowserTest built, under a strict policy.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

export const site = process.env.SITE;
const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'";

export const server = createServer(async (request, response) => {
  const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
  const content = await readFile(join(site, path)).catch(() => null);
  response.writeHead(content ? 200 : 404, {
    "content-type": TYPES[extname(path)] ?? "text/plain",
    "content-security-policy": POLICY,
  });
  response.end(content);
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
