/** @file Drives WebKitGTK's MiniBrowser over W3C WebDriver, on a virtual screen. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { freePort, startProgram } from "./processes.js";

/** @returns {Promise<import("./job.js").Driver & { stop: () => Promise<void> }>} */
export async function startWebKit({ folder, proxyPort, viewport, deadline }) {
  mkdirSync(folder, { recursive: true });
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    TMPDIR: folder,
    LANG: "C.UTF-8",
    NO_AT_BRIDGE: "1",
    // The app has no sound or video. In a new HOME, MiniBrowser would load every GStreamer plugin before it answers the driver.
    GST_PLUGIN_SYSTEM_PATH_1_0: "",
    // There is no session bus. MiniBrowser has crashed at its start just after setting dconf up.
    GSETTINGS_BACKEND: "memory",
    DBUS_SESSION_BUS_ADDRESS: "disabled:",
    GIO_USE_VFS: "local",
  };
  const server = await startProgram(
    `${origin}/status`,
    ["xvfb-run", "--auto-servernum", `--auth-file=${join(folder, "Xauthority")}`, "--server-args=-screen 0 1600x1400x24", "WebKitWebDriver", `--port=${port}`],
    { env, deadline },
  );

  async function call(method, path, body) {
    const response = await fetch(origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}\n${server.log()}`);
    return value;
  }

  const deadEnd = `127.0.0.1:${proxyPort}`;
  const proxy = { proxyType: "manual", httpProxy: deadEnd, sslProxy: deadEnd, noProxy: ["127.0.0.1"] };
  let session;
  const send = (path, body = {}) => call("POST", `${session}/${path}`, body);
  const find = async (xpath) => `element/${Object.values(await send("element", { using: "xpath", value: xpath }))[0]}`;
  const evaluate = (script, argument = null) => send("execute/sync", { script: `return (${script})(arguments[0])`, args: [argument] });

  // If MiniBrowser dies before the driver has reached it, the driver never answers.
  await server.starting("open a WebKit session", async () => {
    const { sessionId } = await call("POST", "/session", { capabilities: { alwaysMatch: { proxy, timeouts: { script: 120_000 } } } });
    session = `/session/${sessionId}`;
    const toolbar = await evaluate(() => outerHeight - innerHeight);
    await send("window/rect", { width: viewport.width, height: viewport.height + toolbar });
  });

  return {
    open: (url) => send("url", { url }),
    reload: () => send("refresh"),
    evaluate,
    click: async (xpath) => send(`${await find(xpath)}/click`),
    type: async (xpath, text) => send(`${await find(xpath)}/value`, { text }),
    screenshot: async (path) => writeFileSync(path, await call("GET", `${session}/screenshot`), "base64"),
    async download(start) {
      await evaluate(catchDownload);
      await start();
      await expect.poll(() => evaluate(() => Boolean(window.caught))).toBe(true);
      const path = join(folder, "download.pdf");
      writeFileSync(path, Buffer.from(await evaluate(() => window.caught)));
      return path;
    },
    stop: () => call("DELETE", session).finally(server.stop),
  };
}

/** MiniBrowser asks where to save in a dialog that WebDriver cannot reach, so the file is read from its link. */
function catchDownload() {
  window.caught = null;
  HTMLAnchorElement.prototype.click = async function () {
    if (this.download) window.caught = [...new Uint8Array(await (await fetch(this.href)).arrayBuffer())];
  };
}
