import { expect, test } from "@playwright/test";
import { startServer } from "../browser/support/server.js";
import { startFirefox } from "./support/firefox.js";
import { mainJob } from "./support/job.js";
import { startDeadEnd } from "./support/processes.js";
import { startWebKit } from "./support/webkit.js";

const ENGINES = [
  { name: "Firefox", start: startFirefox, agent: /Gecko\/\d+ Firefox/ },
  { name: "WebKit", start: startWebKit, agent: /AppleWebKit\/605/ },
];

for (const { name, start, agent } of ENGINES) {
  test(`${name} does the main job, online and offline`, async ({ viewport }, info) => {
    const [server, proxy] = await Promise.all([startServer(), startDeadEnd()]);
    let driver;
    try {
      driver = await start({ folder: info.outputPath("browser"), proxyPort: proxy.port, viewport });
      expect(await driver.evaluate(() => navigator.userAgent)).toMatch(agent);
      await mainJob(driver, server);
    } catch (error) {
      await driver?.screenshot(info.outputPath("failure.png")).catch(() => {});
      throw error;
    } finally {
      await Promise.all([driver?.stop(), server.dispose(), proxy.stop()]);
    }
  });
}
