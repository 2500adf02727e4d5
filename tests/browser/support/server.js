/** @file A test's own web host: the built site under a sub-path, and later releases of it. */
import { appendFileSync, cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { fingerprint, hashFiles, listFiles } from "../../../scripts/site/files.js";
import { serve } from "../../../scripts/site/server.js";
import { assetsOf, stamp } from "../../../scripts/site/stamp.js";

export const DIST = resolve(process.env.DIST ?? fileURLToPath(new URL("../../../dist", import.meta.url)));
const BASE = "/tools/spindles/";

export async function startServer() {
  if (!existsSync(join(DIST, "sw.js"))) throw new Error(`${DIST} holds no site. Run scripts/build first.`);
  const mounts = new Map([[BASE, DIST]]);
  const handlers = new Map();
  // Like many static hosts, this one lets the browser keep any file for ten minutes.
  const options = { mounts, handlers, cacheControl: "max-age=600", gzipLevel: 1 };
  let running = await serve(options);
  const copies = [];

  return {
    origin: running.origin,
    url: running.origin + BASE,
    stop: () => running.stop(),

    /** Comes back at the same address after `stop`. */
    async restart() {
      running = await serve({ ...options, port: running.port });
    },

    /** Answers for a path of the site with a Node request listener. Without one, serves its file again. */
    handle(path, handler) {
      handlers.set(BASE + path, handler);
    },

    /** Serves a folder, by default the first release, under a path, and returns its address. */
    mount(path, folder = DIST) {
      mounts.set(path, folder);
      return running.origin + path;
    },

    /**
     * Serves a new release, whose stylesheet sets `--release` to 2, then 3, and so on.
     * The result names its folder and its assets' path, for a test that wants to damage it.
     */
    publish() {
      const folder = mkdtempSync(join(tmpdir(), "mill-spindle-"));
      copies.push(folder);
      const assets = deriveRelease(folder, copies.length + 1);
      mounts.set(BASE, folder);
      return { folder, assets };
    },

    async dispose() {
      await running.stop();
      for (const folder of copies) rmSync(folder, { recursive: true });
    },
  };
}

function deriveRelease(folder, number) {
  cpSync(DIST, folder, { recursive: true });
  const before = assetsOf(folder);
  const code = join(folder, before);
  appendFileSync(join(code, "app.css"), `:root{--release:${number}}`);
  const after = `assets/${fingerprint(hashFiles(code, listFiles(code)))}/`;
  renameSync(code, join(folder, after));
  const page = join(folder, "index.html");
  writeFileSync(page, readFileSync(page, "utf8").replaceAll(before, after));
  stamp(folder);
  return after;
}
