/** @file A frame of the 3D view while it turns, against a plain repaint of the same canvas. */
import { openExample } from "./example.js";
import { percentile } from "./trace.js";

const FRAMES = 60;

/**
 * Runs in the page. A frame's time is from its start until the next task, and so includes the browser's own work.
 * @param {number} count
 */
async function timeFrames(count) {
  const canvas = /** @type {HTMLCanvasElement} */ (document.querySelector("canvas"));
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  /** @param {() => void} change */
  const time = async (change) => {
    const times = [];
    while (times.length < count) {
      let start = 0;
      requestAnimationFrame(() => (start = performance.now()));
      change();
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      times.push(performance.now() - start);
    }
    return times;
  };
  const turning = await time(() => canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true })));
  const image = context.getImageData(0, 0, canvas.width, canvas.height);
  // The picture at rest comes next, and must not be counted.
  await new Promise((resolve) => setTimeout(resolve, 600));
  Object.assign(canvas, { width: image.width, height: image.height });
  const plain = await time(() => requestAnimationFrame(() => context.putImageData(image, 0, 0)));
  return { turning, plain, size: `${image.width} × ${image.height}` };
}

/** @type {import("./main.js").Measurement} */
export async function* view(page) {
  await openExample(page, "model");
  for (const name of ["whole", "half section"]) {
    if (name !== "whole") await page.getByRole("button", { name: "Half section" }).click();
    const { turning, plain, size } = await page.evaluate(timeFrames, FRAMES);
    const [own, repaint] = [percentile(turning, 50), percentile(plain, 50)];
    const detail = `${own.toFixed(1)} ms (p95 ${percentile(turning, 95).toFixed(1)}) against ${repaint.toFixed(1)} ms, ${size}`;
    yield { name: `3D frame over a plain repaint, ${name}`, value: own / repaint, unit: "×", detail };
    yield { name: "  share of a frame at 60 Hz", value: (own * 60) / 1000, unit: "×", aim: 1 };
  }
}
