/**
 * @file Lays out the folder that scripts/package archives, and prints its name.
 * Usage, from the checkout's root: node stage.js <site> <parent folder>
 */
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, gzip } from "node:zlib";
import { integrity } from "../site/files.js";
import { crateLicences, metadata } from "./crates.js";

const COMPRESSIBLE = /\.(css|html|js|json|svg|txt|wasm|webmanifest)$/;
/** What a host may edit, and so copies by hand. */
const EXTRAS = ["config.json", "contracts", "example"];

const [built, parent] = process.argv.slice(2);
const release = readRelease();
const cargo = metadata();
const name = `mill-spindle-${cargo.own.version}-${release.id.slice(0, 8)}`;
const site = join(parent, name, "site");

// Only the release's own files go in site/, so an upgrade never replaces a host's config.json or logo.
await Promise.all([...Object.keys(release.files).map(decodeURI), "sw.js"].map(pack));
for (const extra of EXTRAS.filter((path) => existsSync(join(built, path)))) {
  cpSync(join(built, extra), join(parent, name, "extras", extra), { recursive: true });
}
cpSync("LICENSE", join(site, "licences/mill-spindle.txt"));
cpSync("src/formats/pdf/inter/OFL.txt", join(site, "licences/inter.txt"));
cpSync("deploy/NOTICE.txt", join(site, "licences/NOTICE.txt"));
writeFileSync(join(site, "licences/crates.txt"), crateLicences(cargo.linked));
cpSync("deploy/nginx.conf", join(parent, name, "nginx.conf"));
cpSync("deploy/receiver", join(parent, name, "receiver"), { recursive: true });
cpSync("docs/enquiries.md", join(parent, name, "enquiries.md"));
cpSync("docs/deploying.md", join(parent, name, "deploying.md"));
console.log(name);

/** @returns {{ id: string, files: Record<string, string> }} The stamp of a site that is fit to publish. */
function readRelease() {
  const stamp = /^const STAMP=(.*);$/m.exec(read("sw.js").toString())?.[1];
  if (!stamp) refuse("holds no site that scripts/build wrote");
  if (!read("index.html").includes('data-profile="release"')) refuse("is a debug build");
  const found = JSON.parse(stamp);
  for (const [path, hash] of Object.entries(found.files)) {
    if (integrity(read(decodeURI(path))) !== hash) refuse(`has changed since it was built (${path}), so it would not work offline`);
  }
  return found;
}

/**
 * @param {string} path
 * @returns {Buffer} A file of the built site; empty if it is missing.
 */
function read(path) {
  return existsSync(join(built, path)) ? readFileSync(join(built, path)) : Buffer.alloc(0);
}

/**
 * @param {string} reason
 * @returns {never}
 */
function refuse(reason) {
  console.error(`error: ${built} ${reason}.`);
  process.exit(1);
}

/** @param {string} path Copied to the site, with its compressed forms beside it. */
async function pack(path) {
  const file = join(site, path);
  cpSync(join(built, path), file, { dereference: true });
  if (!COMPRESSIBLE.test(path)) return;
  writeFileSync(`${file}.gz`, await promisify(gzip)(read(path), { level: 9 }));
  writeFileSync(`${file}.br`, await promisify(brotliCompress)(read(path)));
}
