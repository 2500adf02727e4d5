/** @file How the example receiver stores an enquiry. RECEIVER_NODE names another Node to run it with. */
import { chmodSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, startProgram } from "../cross-browser/support/processes.js";
import { text } from "./support/archive.js";
import { ROOT, expect, test } from "./support/fixtures.js";

test("an enquiry is on the disk before it is confirmed, and the folder's group can read it", async ({ folder }) => {
  const [inbox, log, port] = [join(folder, "inbox"), join(folder, "syncs"), await freePort()];
  mkdirSync(inbox);
  chmodSync(inbox, 0o2750);
  writeFileSync(log, "");
  const url = `http://127.0.0.1:${port}/`;
  const node = [process.env.RECEIVER_NODE ?? "node", "--require", join(ROOT, "tests/package/support/log-syncs.cjs")];
  const command = ["sh", "-c", 'umask 077 && exec "$@"', "sh", ...node, join(ROOT, "deploy/receiver/receiver.mjs"), inbox, `${port}`];
  const receiver = await startProgram(url, command, { env: { ...process.env, SYNC_LOG: log } });
  try {
    const pdf = Buffer.from([...Buffer.from("%PDF-"), 0, 13, 10, 255]);
    const body = new FormData();
    const parts = { id: "one", contact: '{"email":"анна@mill.example"}', codes: "[]", pdf: new File([pdf], "Стан.pdf"), project: new File(["{}"], "a.json") };
    for (const [name, value] of Object.entries(parts)) body.set(name, value);
    expect((await fetch(url, { method: "POST", body })).status).toBe(201);

    const enquiry = join(inbox, readdirSync(inbox)[0]);
    const stored = [inbox, enquiry, ...["enquiry.json", "enquiry.pdf", "project.json"].map((name) => join(enquiry, name))].map((path) => statSync(path));
    expect.soft(stored.map(({ mode }) => (mode & 0o777).toString(8))).toEqual(["750", "750", "640", "640", "640"]);
    expect.soft(stored[1].mode & 0o2000, "the setgid bit, which hands the group on").toBe(0o2000);
    expect.soft(text(log).trim().split("\n").sort()).toEqual(stored.map(({ ino }) => `${ino}`).sort());
    expect([stored[3].size, JSON.parse(text(enquiry, "enquiry.json")).contact.email]).toEqual([9, "анна@mill.example"]);
  } finally {
    await receiver.stop();
  }
});
