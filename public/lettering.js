/** @file Draws, with the device's fonts, the text that the PDF's own font lacks. src/formats/pdf/lettering.rs places it. */

/** Pixels to the type size: about 770 dots per inch in 9 point. */
const EM = 96;
/** The room around the text, in type sizes. src/formats/pdf/lettering.rs has the same figures. */
const [ABOVE, BELOW, BESIDE] = [1.5, 0.75, 0.25];
/** Browsers refuse a wider canvas. */
const WIDEST = 16_000;

/** @type {OffscreenCanvasRenderingContext2D | null | undefined} */
let shared;

/**
 * @param {boolean} bold
 * @param {number} [width] With a height, clears the canvas and gives it this size.
 * @param {number} [height]
 * @returns {OffscreenCanvasRenderingContext2D} Throws in a browser that cannot draw in a worker.
 */
function pen(bold, width, height) {
  shared ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!shared) throw new Error("No canvas");
  if (width && height) Object.assign(shared.canvas, { width, height });
  return Object.assign(shared, { font: `${bold ? 600 : 400} ${EM}px sans-serif` });
}

/**
 * @param {string} text
 * @param {boolean} bold
 * @returns {number} Its width in type sizes.
 */
export function measure(text, bold) {
  return pen(bold).measureText(text).width / EM;
}

/**
 * @param {string} text
 * @param {boolean} bold
 * @returns {[number, number, Uint8Array]} Width and height in pixels, and a bit for each, set for ink. Each row fills whole bytes.
 */
export function draw(text, bold) {
  const natural = (measure(text, bold) + 2 * BESIDE) * EM;
  const [width, height] = [Math.min(Math.ceil(natural), WIDEST), (ABOVE + BELOW) * EM];
  const context = pen(bold, width, height);
  context.scale(width / natural, 1);
  context.fillText(text, BESIDE * EM, ABOVE * EM);
  const { data } = context.getImageData(0, 0, width, height);
  const stride = Math.ceil(width / 8);
  const bits = new Uint8Array(stride * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    // By darkness and not by cover alone, or a coloured symbol would be a blot.
    const at = 4 * pixel;
    const ink = (data[at + 3] * (765 - data[at] - data[at + 1] - data[at + 2])) / (255 * 765);
    const x = pixel % width;
    if (ink >= 0.45) bits[((pixel - x) / width) * stride + (x >> 3)] |= 0x80 >> (x & 7);
  }
  return [width, height, bits];
}
