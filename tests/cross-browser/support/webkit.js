/** @file Drives WebKitGTK, in the window of browser.py, over W3C WebDriver, on a virtual screen. */
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { freePort, startProgram } from "./processes.js";

const BROWSER = fileURLToPath(new URL("browser.py", import.meta.url));

/**
 * A second start in the same folder finds what the first has stored.
 * @returns {Promise<import("./job.js").Driver & { stop: () => Promise<void> }>}
 */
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
    // The app has no sound or video. In a new HOME, WebKit would load every GStreamer plugin before it answers the driver.
    GST_PLUGIN_SYSTEM_PATH_1_0: "",
    // There is no session bus. WebKit has crashed at its start just after setting dconf up.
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
  const proxy = { proxyType: "manual", httpProxy: deadEnd, sslProxy: deadEnd, noProxy: ["127.0.0.1", "localhost"] };
  let session;
  const send = (path, body = {}) => call("POST", `${session}/${path}`, body);
  const find = async (xpath) => `element/${Object.values(await send("element", { using: "xpath", value: xpath }))[0]}`;
  const evaluate = (script, argument = null) => send("execute/sync", { script: `return (${script})(arguments[0])`, args: [argument] });

  // If the browser dies before the driver has reached it, the driver never answers.
  await server.starting("open a WebKit session", async () => {
    const { sessionId } = await call("POST", "/session", { capabilities: { alwaysMatch: { "webkitgtk:browserOptions": { binary: BROWSER, args: [] }, proxy, timeouts: { script: 120_000 } } } });
    session = `/session/${sessionId}`;
    const toolbar = await evaluate(() => outerHeight - innerHeight);
    await send("window/rect", { width: viewport.width, height: viewport.height + toolbar });
  });

  const downloads = join(folder, "downloads");
  const mail = join(folder, "mail.txt");
  return {
    open: (url) => send("url", { url }),
    reload: () => send("refresh"),
    evaluate,
    click: async (xpath) => send(`${await find(xpath)}/click`),
    type: async (xpath, text) => send(`${await find(xpath)}/value`, { text }),
    screenshot: async (path) => writeFileSync(path, await call("GET", `${session}/screenshot`), "base64"),
    async download(start) {
      for (const name of readdirSync(downloads)) rmSync(join(downloads, name));
      await start();
      await expect.poll(() => readdirSync(downloads)).toHaveLength(1);
      return join(downloads, readdirSync(downloads)[0]);
    },
    /** The text of each finished download, by its name. */
    saved: () => Object.fromEntries(readdirSync(downloads).map((name) => [name, readFileSync(join(downloads, name), "utf8")])),
    /** The `mailto:` addresses that were opened. */
    mail: () => (existsSync(mail) ? readFileSync(mail, "utf8") : ""),
    enterFrame: () => send("frame", { id: 0 }),
    async enterOtherWindow() {
      const others = async () => (await call("GET", `${session}/window/handles`)).filter((handle) => handle !== own);
      const own = await call("GET", `${session}/window`);
      await expect.poll(others).toHaveLength(1);
      await send("window", { handle: (await others())[0] });
    },
    stop: () => call("DELETE", session).finally(server.stop),
  };
}
