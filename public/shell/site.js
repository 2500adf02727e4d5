/** @file Gives the page the site's name, logo and colour, and leaves its settings for the app. */
import { accents } from "./accent.js";

/**
 * @param {import("./config.js").Config} config
 * @param {import("./config.js").Fault} [fault]
 */
export function applyBranding({ name, logo, accent, enquiryEmail, enquiryUrl, products }, fault) {
  const { dataset, style } = document.documentElement;
  if (fault) Object.assign(dataset, { fault: fault.cause, faultFound: fault.found });
  if (enquiryEmail) dataset.enquiry = enquiryEmail;
  if (enquiryUrl) dataset.receiver = location.host;
  if (products) dataset.only = products.join(" ");
  if (name) {
    dataset.name = document.title = name;
    const heading = document.querySelector("#loading .brand span");
    // Without its key, a change of language leaves it alone.
    heading?.removeAttribute("data-text");
    heading?.replaceChildren(name);
  }
  if (logo) {
    dataset.logo = logo;
    for (const image of document.images) image.src = logo;
  }
  if (accent) {
    const { light, dark } = accents(accent);
    dataset.accent = accent;
    // The content security policy forbids inline styles, but not these.
    style.setProperty("--site-light", light);
    style.setProperty("--site-dark", dark);
    document.querySelector('meta[name="theme-color"]')?.setAttribute("content", light);
  }
}
