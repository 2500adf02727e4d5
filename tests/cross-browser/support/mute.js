/** @file Stands in for a program that never finishes starting. It ignores SIGTERM, and so does its child. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";

const [pidFile, ...args] = process.argv.slice(2);
process.on("SIGTERM", () => {});
const child = spawn("sh", ["-c", "trap '' TERM; echo; exec sleep 600"]);
await once(child.stdout, "data");
console.error("The stand-in's last words");

/** Tells the test that the start has come as far as it will. */
function stall() {
  writeFileSync(`${pidFile}.part`, JSON.stringify([process.pid, child.pid]));
  renameSync(`${pidFile}.part`, pidFile);
}

const port = args.find((arg) => arg.startsWith("--port="))?.split("=")[1];
// Like a driver whose browser has died, it answers for its status and nothing else.
if (port) createServer((request, response) => (request.url === "/status" ? response.end() : stall())).listen(Number(port), "127.0.0.1");
else stall();
