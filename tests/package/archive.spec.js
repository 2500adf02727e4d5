import { appendFileSync, cpSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { listFiles } from "../../scripts/site/files.js";
import { assetsOf } from "../../scripts/site/stamp.js";
import { DIST } from "../browser/support/server.js";
import { chromiumDriver } from "../cross-browser/support/chromium.js";
import { mainJob } from "../cross-browser/support/job.js";
import { block, install, pack, test as base, text, tryPack } from "./support/archive.js";
import { ROOT, expect } from "./support/fixtures.js";
import { startNginx } from "./support/nginx.js";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

const test = base.extend({
  nginx: async ({ archive, site, folder }, use) => {
    const included = join(folder, basename(archive, ".tar.gz"), "nginx.conf");
    expect(text(included)).toBe(block("nginx"));
    const nginx = await startNginx(dirname(dirname(site)), included);
    await use(nginx);
    await nginx.stop();
  },
});

test("the archive holds the site, its compressed forms and the licences", ({ archive, site, folder }) => {
  const version = /^version = "(.*)"/m.exec(text(ROOT, "Cargo.toml"))[1];
  expect(basename(archive).replace(/-[0-9a-f]{8}\./, "-ID.")).toBe(`mill-spindle-${version}-ID.tar.gz`);
  for (const path of listFiles(DIST)) {
    if (/^(config\.json|contracts\/|example\/)/.test(path)) {
      expect(text(folder, basename(archive, ".tar.gz"), "extras", path)).toBe(text(DIST, path));
      expect(existsSync(join(site, path)), path).toBe(false);
      continue;
    }
    const [built, file] = [readFileSync(join(DIST, path)), join(site, path)];
    expect(readFileSync(file).equals(built), path).toBe(true);
    if (path.endsWith(".png")) continue;
    expect(gunzipSync(readFileSync(`${file}.gz`)).equals(built), path).toBe(true);
    expect(brotliDecompressSync(readFileSync(`${file}.br`)).equals(built), path).toBe(true);
  }
  expect(text(site, "licences/mill-spindle.txt")).toBe(text(ROOT, "LICENSE"));
  expect(text(site, "licences/inter.txt")).toContain("SIL OPEN FONT LICENSE");
  expect(text(site, "licences/crates.txt")).toMatch(/^leptos [\d.]+; MIT[^]*Permission is hereby granted/m);
});

test("a later copy of the site, with a stray file in it, packs to the same bytes", ({ archive, folder }) => {
  cpSync(DIST, join(folder, "copy"), { recursive: true });
  writeFileSync(join(folder, "copy/logo.svg"), "<svg/>");
  expect(readFileSync(pack(join(folder, "copy"), folder)).equals(readFileSync(archive))).toBe(true);
});

test("a missing, edited or debug site is refused with the cause", ({ folder }) => {
  const [copy, out] = [join(folder, "copy"), join(folder, "out")];
  const refusal = (cause) => expect(tryPack(copy, out)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  refusal("holds no site");
  cpSync(DIST, copy, { recursive: true });
  appendFileSync(join(copy, "icon.svg"), " ");
  refusal("has changed since it was built (icon.svg)");
  writeFileSync(join(copy, "index.html"), text(copy, "index.html").replace('data-profile="release"', 'data-profile="debug"'));
  refusal("is a debug build");
  expect(existsSync(out)).toBe(false);
});

test("nginx gives every file its type, compression, caching and policy", async ({ nginx, site }) => {
  for (const path of listFiles(site).filter((path) => !/\.(gz|br)$/.test(path))) {
    const { status, headers } = await fetch(nginx.url + path, { method: "HEAD", headers: { "Accept-Encoding": "gzip" } });
    const zipped = join(site, `${path}.gz`);
    expect({ path, status, ...Object.fromEntries(headers), type: headers.get("Content-Type").split(";")[0] }).toMatchObject({
      path,
      status: 200,
      type: TYPES[extname(path)],
      "cache-control": path.startsWith("assets/") ? "public, max-age=31536000, immutable" : "no-cache",
      "x-content-type-options": "nosniff",
      "content-security-policy": expect.stringContaining("default-src 'none'"),
      ...(existsSync(zipped) && { "content-encoding": "gzip", "content-length": `${statSync(zipped).size}`, vary: "Accept-Encoding" }),
    });
  }
  const home = await fetch(nginx.url.slice(0, -1));
  expect([home.url, await home.text()]).toEqual([nginx.url, text(site, "index.html")]);
  const policy = (source) => source.replace(/ '(unsafe-inline|sha256-[^']+)'/g, "").split("; ");
  const own = /Content-Security-Policy" content="([^"]+)"/.exec(text(site, "index.html"))[1];
  expect(policy(home.headers.get("Content-Security-Policy"))).toEqual([...policy(own), "frame-src 'self'", "frame-ancestors 'self'"]);

  const missing = await fetch(`${nginx.url}${assetsOf(site)}missing.wasm`);
  expect([missing.status, missing.headers.get("Cache-Control")]).toEqual([404, null]);
});

test("config.json is served as edited, and outlives an upgrade", async ({ nginx, archive, site, folder }) => {
  for (const name of ["One", "Another"]) {
    writeFileSync(join(site, "config.json"), JSON.stringify({ name }));
    install(archive, folder);
    const response = await fetch(`${nginx.url}config.json`);
    expect([await response.json(), response.headers.get("Cache-Control")]).toEqual([{ name }, "no-cache"]);
  }
});

test("behind nginx, the archive does the main job, online and offline", async ({ page, nginx }) => {
  await mainJob(chromiumDriver(page), nginx);
});
