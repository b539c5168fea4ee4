import { createRequire } from "node:module";

// The npm packages live in the build folder.
const require = createRequire(new URL("../../build/npm/", import.meta.url));

export default [
  require("@eslint/js").configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "max-len": ["error", { code: 120 }],
      "no-undef": "off", // tsc knows the browser's names.
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
