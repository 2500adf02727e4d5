/** @file A static file server for loopback, with gzip and the MIME types that a PWA needs. */
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".otf": "font/otf",
  ".pdf": "application/pdf",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * @typedef {object} Options
 * @property {Map<string, string>} mounts Folders by URL path, each ending in a slash. Read on every request.
 * @property {number} [port] By default, any free port.
 * @property {string} [cacheControl]
 * @property {number} [gzipLevel]
 * @property {Map<string, import("node:http").RequestListener>} [handlers] By URL path, in place of any file. Read on every request.
 */

/**
 * @param {Options} options
 * @returns {Promise<{ port: number, origin: string, stop: () => Promise<void> }>}
 */
export async function serve({ mounts, port = 0, cacheControl = "no-cache", gzipLevel = 6, handlers }) {
  /** @type {Map<string, { content: Buffer, packed: Promise<Buffer> }>} */
  const known = new Map();
  /** @type {(file: string, content: Buffer) => Promise<Buffer>} Packs a file again only once it has changed. */
  const pack = (file, content) => {
    const last = known.get(file);
    if (last?.content.equals(content)) return last.packed;
    const packed = promisify(gzip)(content, { level: gzipLevel });
    known.set(file, { content, packed });
    return packed;
  };
  const server = createServer(async (request, response) => {
    const handler = handlers?.get(String(request.url).split("?")[0]);
    if (handler) return handler(request, response);
    try {
      const file = locate(mounts, request.url ?? "/");
      const content = await readFile(file);
      const zipped = /\bgzip\b/.test(String(request.headers["accept-encoding"]));
      const body = zipped ? await pack(file, content) : content;
      response.writeHead(200, {
        "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
        "Content-Length": body.length,
        "Cache-Control": cacheControl,
        "X-Content-Type-Options": "nosniff",
        Vary: "Accept-Encoding",
        ...(zipped && { "Content-Encoding": "gzip" }),
      });
      response.end(body);
    } catch {
      response.writeHead(404, { "Content-Type": TYPES[".txt"] }).end("Not found\n");
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    port: address.port,
    origin: `http://127.0.0.1:${address.port}`,
    stop: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/**
 * @param {Map<string, string>} mounts
 * @param {string} url
 * @returns {string} The file that the URL names, always inside the closest mount.
 */
function locate(mounts, url) {
  const path = posix.normalize(decodeURIComponent(url.split("?")[0]));
  const [mount] = [...mounts].filter(([base]) => path.startsWith(base)).sort(([a], [b]) => b.length - a.length);
  if (!mount) throw new Error(`Nothing is served at ${path}`);
  const [base, folder] = mount;
  return join(folder, path.slice(base.length), path.endsWith("/") ? "index.html" : "");
}
