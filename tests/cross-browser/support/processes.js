/** @file Starts and stops the programs that a test needs. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";

/** With the time to stop it, a program that does not start is reported within a minute. */
const START_MS = 45_000;
const STOP_MS = 3000;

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

/**
 * Runs a program until it answers at `url`, and then does as `supervise`.
 * @param {string} url
 * @param {string[]} command
 * @param {import("node:child_process").SpawnOptions & { deadline?: AbortSignal }} [options]
 */
export async function startProgram(url, [program, ...args], { deadline, ...options } = {}) {
  const child = spawn(program, args, { ...options, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  await once(child, "spawn");
  const supervised = supervise(program, child, deadline);
  await supervised.starting(`answer at ${url}`, async () => {
    while (!(await answers(url)) && running(child)) await pause(200);
    if (!running(child)) throw new Error("it ended");
  });
  return supervised;
}

const running = (child) => child.exitCode === null && child.signalCode === null;

/**
 * Keeps a program's log, and bounds its start. `stop` ends it and all that it started, and may be called twice.
 * @param {string} name
 * @param {import("node:child_process").ChildProcess} child Just spawned, and detached, so that it leads a process group.
 * @param {AbortSignal} [deadline] For all steps of the start together.
 */
export function supervise(name, child, deadline = AbortSignal.timeout(START_MS)) {
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
  const since = Date.now();
  const exited = once(child, "exit");
  const late = deadline.aborted ? Promise.resolve() : once(deadline, "abort");
  const end = () => signalGroup(child.pid, "SIGTERM");
  process.once("exit", end);

  let stopping;
  async function endAll() {
    process.off("exit", end);
    end();
    const limit = Date.now() + STOP_MS;
    while (signalGroup(child.pid, 0) && Date.now() < limit) await pause(20);
    signalGroup(child.pid, "SIGKILL");
    await exited;
  }
  const stop = () => (stopping ??= endAll());

  return {
    log: () => log,
    stop,
    /** Runs a step of the start. If it fails or is late, stops the program and throws with all that is known. */
    async starting(goal, step) {
      const fail = (why) => () => Promise.reject(new Error(why));
      try {
        return await Promise.race([step(), exited.then(fail("it ended")), late.then(fail("time ran out"))]);
      } catch (cause) {
        const seconds = Math.round((Date.now() - since) / 1000);
        const processes = spawnSync("ps", ["-o", "pid,stat,time,wchan,args", "-g", `${child.pid}`], { encoding: "utf8" }).stdout ?? "";
        await stop();
        throw new Error(`${name} did not ${goal}: after ${seconds} s, ${cause.message}\nIts log:\n${log}\nIts processes:\n${processes}`, { cause });
      }
    },
  };
}

/** Tells whether the group still had a process. */
function signalGroup(leader, signal) {
  try {
    return process.kill(-leader, signal);
  } catch (error) {
    if (error.code === "ESRCH") return false;
    throw error;
  }
}

/** A proxy that hangs up on everyone. A browser that uses it for all but loopback reaches no other host. */
export async function startDeadEnd() {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: server.address().port, stop: () => server.close() };
}
