/** @file Playwright's page as a driver for the main job. */

/** @returns {import("./job.js").Driver} */
export function chromiumDriver(page) {
  return {
    open: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, argument) => page.evaluate(script, argument),
    click: (xpath) => page.locator(`xpath=${xpath}`).first().click(),
    type: (xpath, text) => page.locator(`xpath=${xpath}`).first().pressSequentially(text),
    screenshot: (path) => page.screenshot({ path }),
    async download(start) {
      const [file] = await Promise.all([page.waitForEvent("download"), start()]);
      return file.path();
    },
  };
}
