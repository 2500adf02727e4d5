import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromiumDriver } from "../cross-browser/support/chromium.js";
import { mainJob } from "../cross-browser/support/job.js";
import { freePort, startProgram } from "../cross-browser/support/processes.js";
import { ROOT, expect, test } from "./support/fixtures.js";

/** What scripts/test and CI set for the outer checkout. */
const OUTER = /^(DIST|CARGO_TARGET_.*)$/;

test("a clone does the main job with the README's one command", async ({ page, folder }) => {
  test.skip(!existsSync(join(ROOT, ".git")), "This copy of the sources is not a git repository.");
  test.setTimeout(1_800_000);
  const clone = join(folder, "clone");
  execFileSync("git", ["clone", "--quiet", pathToFileURL(ROOT).href, clone], { stdio: "pipe" });
  const command = /```sh\n(\S+)/.exec(readFileSync(join(clone, "README.md"), "utf8"))[1];
  expect(command).toBe("scripts/serve");

  const target = process.env.CARGO_TARGET_DIR ?? join(ROOT, "target");
  copyDependencies(resolve(ROOT, target), join(clone, "target"));
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER.test(name)));
  const env = { ...inherited, PORT: port, TARGET_COPIED_FROM: target, npm_config_prefer_offline: "true" };
  // It compiles before it serves.
  const server = await startProgram(url, [command], { cwd: clone, env, deadline: AbortSignal.timeout(1_500_000) });
  try {
    await expect.poll(server.log).toContain(`is at ${url}`);
    expect(server.log()).toMatch(/Compiling\S* mill-spindle/);
    await mainJob(chromiumDriver(page), { url, stop: server.stop });
  } finally {
    await server.stop();
  }
});

/** Copies the release's compiled crates with their file times. The clone's own sources are newer, so cargo compiles those. */
function copyDependencies(from, to) {
  for (const part of ["tools", "release", "wasm32-unknown-unknown/release"].filter((part) => existsSync(join(from, part)))) {
    mkdirSync(dirname(join(to, part)), { recursive: true });
    execFileSync("cp", ["-Rp", join(from, part), join(to, part)]);
  }
}
