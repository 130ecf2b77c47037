import js from "@eslint/js";
import globals from "globals";

const asText = "Build elements with dom.js, so that text stays text.";
const markupSinks = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property, message: asText }));

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", curly: "error", "prefer-const": "error", "no-var": "error", "no-eval": "error" } },
  {
    files: ["src/**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: { "no-restricted-properties": ["error", ...markupSinks] },
  },
  { files: ["**/service-worker.js"], languageOptions: { globals: { RELEASE: "readonly" } } },
  // The browser's names are for the functions that tests hand to the page.
  { files: ["e2e/**/*.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
