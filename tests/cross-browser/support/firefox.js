/** @file Drives the system's Firefox over WebDriver BiDi. */
import { execSync } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { existsSync, mkdirSync, readdirSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { supervise } from "./processes.js";

/** @returns {Promise<import("./job.js").Driver & { stop: () => Promise<void> }>} */
export async function startFirefox({ folder, proxyPort, viewport, deadline }) {
  const downloads = join(folder, "downloads");
  mkdirSync(downloads, { recursive: true });
  const { child, launching } = await launch({
    browser: "firefox",
    executablePath: execSync("command -v firefox-esr || command -v firefox", { encoding: "utf8" }).trim(),
    defaultViewport: viewport,
    // `supervise` holds the limit.
    timeout: 0,
    extraPrefsFirefox: {
      "intl.accept_languages": "en-GB",
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
      "pdfjs.disabled": true,
      "network.proxy.type": 1,
      "network.proxy.http": "127.0.0.1",
      "network.proxy.http_port": proxyPort,
      "network.proxy.ssl": "127.0.0.1",
      "network.proxy.ssl_port": proxyPort,
      "network.proxy.allow_bypass": false,
      "network.proxy.failover_direct": false,
      "network.dns.disabled": true,
      "network.connectivity-service.enabled": false,
      "network.trr.mode": 5,
    },
  });
  const firefox = supervise("Firefox", child, deadline);
  const page = await firefox.starting("open a page", async () => (await launching).newPage());
  page.setDefaultTimeout(120_000);
  const find = (xpath) => page.$(`xpath/${xpath}`);
  const whole = (name) => name.endsWith(".pdf") && statSync(join(downloads, name)).size > 0 && !existsSync(join(downloads, `${name}.part`));

  return {
    open: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, argument) => page.evaluate(script, argument),
    click: async (xpath) => (await find(xpath)).click(),
    type: async (xpath, text) => (await find(xpath)).type(text),
    screenshot: (path) => page.screenshot({ path }),
    async download(start) {
      await start();
      await expect.poll(() => readdirSync(downloads).map(whole)).toEqual([true]);
      const path = join(folder, "download.pdf");
      renameSync(join(downloads, readdirSync(downloads)[0]), path);
      return path;
    },
    stop: () => page.browser().close().finally(firefox.stop),
  };
}

/** Puppeteer hands over the process only after a good start, and a bad one needs its log. Node announces it at once. */
async function launch(options) {
  let announce;
  const spawned = new Promise((resolve) => (announce = ({ process: child }) => child.once("spawn", () => resolve(child))));
  subscribe("child_process", announce);
  try {
    const launching = puppeteer.launch(options);
    return { child: await Promise.race([spawned, launching.then((browser) => browser.process())]), launching };
  } finally {
    unsubscribe("child_process", announce);
  }
}
