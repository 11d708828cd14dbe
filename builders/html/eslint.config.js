import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-eval": "error",
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  {
    files: ["src/main/**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, plaindoc: "readonly" } },
    rules: {
      "no-implicit-globals": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "write"].map((property) => ({
          property,
          message: "Users' text must stay text: build elements with plaindoc.element.",
        })),
      ],
    },
  },
  {
    files: ["src/{test,benchmark}/**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
