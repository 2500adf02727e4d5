/** @file Where the page's own files are. */

/**
 * @param {string} name
 * @returns {string} The address of a file of this page's own build.
 */
export function assetUrl(name) {
  return new URL(`${document.documentElement.dataset.assets}${name}`, document.baseURI).href;
}
