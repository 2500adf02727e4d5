/** @file Starts and stops the programs that a test needs. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Tells whether a web server answers at the address. */
export function answers(url) {
  return fetch(url, { method: "HEAD" }).then(() => true, () => false);
}

/** Runs a program until it answers at `url`. `stop` ends it and all that it started, and may be called twice. */
export async function startProgram(url, [program, ...args], options = {}) {
  const child = spawn(program, args, { ...options, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  await once(child, "spawn");
  const running = () => child.exitCode === null && child.signalCode === null;
  const end = () => running() && process.kill(-child.pid);
  process.once("exit", end);

  while (!(await answers(url))) {
    if (!running()) throw new Error(`${program} ended before it answered at ${url}:\n${log}`);
    await pause(200);
  }
  return {
    log: () => log,
    async stop() {
      process.off("exit", end);
      if (end()) await once(child, "exit");
    },
  };
}

/** A proxy that hangs up on everyone. A browser that uses it for all but loopback reaches no other host. */
export async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: server.address().port, stop: () => server.close() };
}
