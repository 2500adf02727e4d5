import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "dist-dev", "target", "test-results"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["public/**"], ignores: ["public/sw*.js"], languageOptions: { globals: globals.browser } },
  { files: ["public/sw*.js"], languageOptions: { sourceType: "script", globals: { ...globals.serviceworker, STAMP: "readonly" } } },
  { files: ["*.js", "deploy/**", "scripts/**", "tests/**"], languageOptions: { globals: globals.node } },
  // These also hold functions that run in the page.
  { files: ["scripts/bench.d/**", "tests/**"], languageOptions: { globals: globals.browser } },
];
