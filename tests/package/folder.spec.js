/** @file What a build does to the folder that it is given. A line of text stands in for the compiled app. */
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, readdirSync, readlinkSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { integrity } from "../../scripts/site/files.js";
import { text } from "./support/archive.js";
import { ROOT, expect, test as base } from "./support/fixtures.js";

const RECORD = ".mill-spindle-files";

function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The text of every file below a folder, and the target of every link. */
function contents(folder, below = "") {
  const entries = readdirSync(join(folder, below), { withFileTypes: true }).map((entry) => {
    const path = join(below, entry.name);
    if (entry.isDirectory()) return contents(folder, path);
    return { [path]: entry.isSymbolicLink() ? `link to ${readlinkSync(join(folder, path))}` : text(folder, path) };
  });
  return Object.assign({}, ...entries);
}

const test = base.extend({
  out: ({ folder }, use) => use(join(folder, "site")),

  /** Runs the last step of scripts/build, on a release in which the app and `files` differ. */
  build: ({ folder, out }, use) =>
    use((app, files = {}) => {
      const stage = join(folder, `stage ${app}`);
      write(stage, { "index.html": text(ROOT, "index.html"), "app.js": app });
      execFileSync("sh", ["scripts/site/assemble"], { cwd: ROOT, env: { ...process.env, TRUNK_STAGING_DIR: stage } });
      write(stage, files);
      return spawnSync("node", ["scripts/site/release.js", stage, out, "debug"], { cwd: ROOT, encoding: "utf8" });
    }),
});

const DONE = { status: 0, stderr: "" };
const apps = (out) => readdirSync(join(out, "assets")).map((name) => text(out, "assets", name, "app.js"));

for (const hasRecord of [true, false]) {
  test(`a build replaces an earlier one ${hasRecord ? "with" : "without"} a record, and keeps the owner's files`, ({ build, out }) => {
    build("one", { "icons/old.png": "old" });
    if (!hasRecord) rmSync(join(out, RECORD), { force: true });
    const owners = {
      "config.json": '{"name":"Acme"}',
      "logo.svg": "<svg/>",
      "enquiries/1/enquiry.pdf": "%PDF-",
      "icons/acme.png": "mine",
      "example/host.html": "edited",
      "example/shop.html": "mine",
      ".htaccess": "Options -Indexes",
    };
    write(out, { ...owners, "index.html.gz": gzipSync(text(out, "index.html")) });
    expect(build("two", { "example/host.css": "newer" })).toMatchObject(DONE);
    expect(build("three", { "example/host.css": "newest" })).toMatchObject(DONE);
    expect(contents(out)).toMatchObject({ ...owners, "example/host.css": "newest" });
    expect(apps(out)).toEqual(["three"]);
    expect(["icons/old.png", "index.html.gz"].filter((path) => existsSync(join(out, path)))).toEqual([]);
    expect(text(out, "sw.js").split('"page"')[0]).not.toMatch(/logo\.svg|enquiries|acme/);
  });
}

test("an edited file of the release is set aside, and the build says where", ({ build, out }) => {
  build("one");
  write(out, { "icon.svg": "our logo" });
  appendFileSync(join(out, "index.html"), "<!-- ours -->");
  expect(build("two")).toMatchObject({ ...DONE, stdout: expect.stringContaining("icon.svg.edited-1") });
  expect(contents(out)).toMatchObject({ "icon.svg": text(ROOT, "public/icon.svg"), "icon.svg.edited-1": "our logo", "index.html.edited-1": expect.stringContaining("<!-- ours -->") });
});

test("another site is refused and left as it is, also where ours once was", ({ build, out }) => {
  const other = { "index.html": "<h1>Shop</h1>", "sw.js": 'const STAMP={"files":{}};\n', "shop.css": "h1{}" };
  const expectRefusal = () => {
    const before = contents(out);
    expect(build("two")).toMatchObject({ status: 1, stderr: expect.stringContaining("not an earlier build") });
    expect(contents(out)).toEqual(before);
  };
  write(out, other);
  expectRefusal();
  rmSync(out, { recursive: true });
  build("one");
  write(out, other);
  expectRefusal();
});

test("neither a link nor a damaged record leads a build to other files", ({ build, out, folder }) => {
  const elsewhere = join(folder, "elsewhere");
  build("one");
  mkdirSync(elsewhere);
  for (const name of ["config.json", "example"]) {
    renameSync(join(out, name), join(elsewhere, name));
    symlinkSync(join(elsewhere, name), join(out, name));
  }
  write(folder, { "elsewhere/notes.txt": "mine", "site/logo.svg": "mine" });
  const paths = ["../elsewhere/notes.txt", "icons/../../elsewhere/notes.txt", join(elsewhere, "notes.txt"), "logo.svg"];
  appendFileSync(join(out, RECORD), paths.map((path) => `\n${integrity("mine")} ${path}`).join(""));
  const before = contents(elsewhere);
  expect(build("two", { "config.json": "{}", "example/host.css": "newer" })).toMatchObject(DONE);
  expect(contents(elsewhere)).toEqual(before);
  expect(contents(out)).toMatchObject({ "logo.svg": "mine", "config.json": `link to ${join(elsewhere, "config.json")}` });

  cpSync(join(out, "assets"), join(elsewhere, "assets"), { recursive: true });
  rmSync(join(out, "assets"), { recursive: true });
  symlinkSync(join(elsewhere, "assets"), join(out, "assets"));
  const [linked, page] = [contents(folder, "elsewhere"), readFileSync(join(out, "index.html"))];
  expect(build("three")).toMatchObject({ status: 1, stderr: expect.stringContaining("in the way") });
  expect([contents(folder, "elsewhere"), readFileSync(join(out, "index.html"))]).toEqual([linked, page]);
});
