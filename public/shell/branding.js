/** @file Gives the page the site's name, logo and colour, and leaves its settings for the app. */
import { accents } from "./accent.js";

const { dataset, style } = document.documentElement;
const themeColour = document.querySelector('meta[name="theme-color"]');
const USUAL = { logo: dataset.logo ?? "", themeColour: themeColour?.getAttribute("content") ?? "" };

/**
 * Replaces whatever an earlier call has set.
 * @param {import("./config.js").Outcome} outcome
 * @param {string} [logo] The address of an image that has loaded.
 */
export function applyBranding({ config, faults }, logo = USUAL.logo) {
  const { name, accent, enquiryEmail, enquiryUrl, products } = config;
  const settings = {
    name,
    logo,
    accent,
    enquiry: enquiryEmail,
    enquiryUrl,
    receiver: enquiryUrl && location.host,
    only: products?.join(" "),
    // src/ui/root/site.rs reads these lines.
    faults: faults.map(({ cause, found }) => `${cause} ${found.replace(/[\r\n]+/g, " ")}`).join("\n"),
  };
  for (const [key, value] of Object.entries(settings)) {
    if (value) dataset[key] = value;
    else delete dataset[key];
  }
  // Once the app runs, it sets the title.
  const heading = document.querySelector("#loading .brand span");
  if (name && heading) {
    document.title = name;
    // Without its key, a change of language leaves it alone.
    heading.removeAttribute("data-text");
    heading.replaceChildren(name);
  }
  for (const image of document.querySelectorAll("#loading img, #fatal img")) {
    if (image.getAttribute("src") !== logo) image.setAttribute("src", logo);
  }
  const colours = accent ? accents(accent) : undefined;
  // The content security policy forbids inline styles, but not these.
  style.setProperty("--site-light", colours?.light ?? null);
  style.setProperty("--site-dark", colours?.dark ?? null);
  themeColour?.setAttribute("content", colours?.light ?? USUAL.themeColour);
}
