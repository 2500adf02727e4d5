/** @file Turns the development index.html into a release's. */
import { integrity } from "./files.js";

/**
 * Points the page at its assets, and adds the boot script and the content security policy.
 * The script is inline so that it can report a failure to download any other file.
 * @param {string} html
 * @param {string} assets The folder of the release's code, ending in a slash.
 * @param {string} boot The bundled boot script.
 * @param {string} style The loading state's styles. Inline, they leave the first connection to the wasm.
 * @param {string} profile "release" or "debug".
 * @returns {string}
 */
export function releasePage(html, assets, boot, style, profile) {
  const policy = [
    "default-src 'none'",
    `script-src 'self' 'wasm-unsafe-eval' '${integrity(boot)}'`,
    `style-src 'self' '${integrity(style)}'`,
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self' blob:",
    "worker-src 'self'",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  /** @type {[RegExp, string][]} */
  const edits = [
    [/^\s+/gm, ""],
    [/data-assets="\.\/"/, `data-assets="${assets}" data-service-worker="sw.js" data-profile="${profile}"`],
    [/<link rel="stylesheet" href="\.\/boot\.css" \/>/, `<style>${style}</style>`],
    [/href="\.\//g, `href="${assets}`],
    [/(?<=<meta charset="utf-8" \/>\n)/, `<meta http-equiv="Content-Security-Policy" content="${policy}" />\n`],
    [/<script type="module" src="\.\/shell\/boot\.js"><\/script>/, `<script type="module">${boot}</script>`],
  ];
  return edits.reduce((page, [pattern, replacement]) => {
    if (page.search(pattern) < 0) throw new Error(`index.html holds nothing like ${pattern}`);
    return page.replace(pattern, () => replacement);
  }, html);
}
