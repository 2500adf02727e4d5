/** @file How tests and scripts start the system's Chromium. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const FIND = fileURLToPath(new URL("../lib/find-chromium", import.meta.url));

/** @returns {import("@playwright/test").LaunchOptions} */
export function launchOptions() {
  return {
    executablePath: execFileSync(FIND, { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
  };
}
