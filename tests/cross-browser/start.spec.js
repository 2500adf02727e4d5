/** @file A program that does not start says so, with its log, and leaves no process. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { startFirefox } from "./support/firefox.js";
import { freePort, startProgram } from "./support/processes.js";
import { startWebKit } from "./support/webkit.js";

const MUTE = fileURLToPath(new URL("support/mute.js", import.meta.url));
const { PATH } = process.env;

async function startServer({ deadline }) {
  const port = await freePort();
  return startProgram(`http://127.0.0.1:${port}/`, ["server", `--port=${port}`], { deadline });
}

const PROGRAMS = [
  { program: "WebKitWebDriver", start: startWebKit, says: "did not open a WebKit session" },
  { program: "firefox-esr", start: startFirefox, says: "Firefox did not open a page" },
  { program: "server", start: startServer, says: "server did not answer at" },
];

/** Puts a script first on PATH under the program's name, and gives the error of its start. */
function failureOf({ program, start }, script, deadline) {
  const info = test.info();
  writeFileSync(info.outputPath(program), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  process.env.PATH = `${info.outputDir}:${PATH}`;
  const options = { folder: info.outputPath("browser"), proxyPort: 1, viewport: info.project.use.viewport, deadline };
  return start(options).then(() => "It started", String);
}

/** A process that has ended stays listed until something reaps it. */
function alive(pid) {
  try {
    return !/^State:\s+[ZX]/m.test(readFileSync(`/proc/${pid}/status`, "utf8"));
  } catch {
    return false;
  }
}

test.afterEach(() => {
  process.env.PATH = PATH;
});

for (const one of PROGRAMS) {
  test(`a ${one.program} that never answers is reported and ended`, async () => {
    const [pidFile, deadline] = [test.info().outputPath("pids.json"), new AbortController()];
    const failure = failureOf(one, `exec "${process.execPath}" "${MUTE}" "${pidFile}" "$@"`, deadline.signal);
    await expect.poll(() => existsSync(pidFile)).toBe(true);
    const pids = JSON.parse(readFileSync(pidFile, "utf8"));
    expect(pids.filter(alive)).toHaveLength(2);
    deadline.abort();
    for (const part of [one.says, "time ran out", "The stand-in's last words"]) expect(await failure).toContain(part);
    await expect.poll(() => pids.filter(alive)).toEqual([]);
  });

  test(`a ${one.program} that ends at once is reported with its log`, async () => {
    const failure = await failureOf(one, "echo No such display >&2; exit 1");
    expect(failure).toContain("No such display");
    expect(failure).not.toContain("time ran out");
  });
}
