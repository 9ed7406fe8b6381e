import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["**/src/main/**"], languageOptions: { globals: globals.browser } },
  { files: ["**/src/test/**", "scripts/**"], languageOptions: { globals: globals.node } },
];
