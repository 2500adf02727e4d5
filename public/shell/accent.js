/** @file Turns any colour into a light and a dark theme's accent that keep WCAG AA contrast. */

const AA = 4.5;

/** The luminance of the darkest ground of the light theme, and of the lightest of the dark one. */
const LIGHT_GROUND = 0.78;
const DARK_GROUND = 0.05;

/**
 * @param {number[]} rgb
 * @returns {number} Relative luminance, as WCAG defines it.
 */
function luminance(rgb) {
  const [r, g, b] = rgb.map((byte) => byte / 255).map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/**
 * @param {number[]} rgb
 * @param {number} end 0 for black, 255 for white.
 * @param {(luminance: number) => number} contrast
 * @returns {string} The colour, moved towards the end no further than it needs.
 */
function withContrast(rgb, end, contrast) {
  for (let percent = 0; ; percent++) {
    const mixed = rgb.map((byte) => Math.round(byte + ((end - byte) * percent) / 100));
    if (contrast(luminance(mixed)) >= AA) return `rgb(${mixed.join(", ")})`;
  }
}

/**
 * @param {string} hex `#rgb` or `#rrggbb`
 * @returns {{ light: string, dark: string }}
 */
export function accents(hex) {
  const digits = hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
  const rgb = [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  return {
    light: withContrast(rgb, 0, (own) => (LIGHT_GROUND + 0.05) / (own + 0.05)),
    dark: withContrast(rgb, 255, (own) => (own + 0.05) / (DARK_GROUND + 0.05)),
  };
}
