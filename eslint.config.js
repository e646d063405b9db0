import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const HAS_WORD = String.raw`/\p{L}{2}/u`;
const TEXT = `:matches(Literal[value=${HAS_WORD}], TemplateLiteral:has(> TemplateElement[value.raw=${HAS_WORD}]))`;
const READ_ALOUD = "/^(?:alt|title|placeholder|label|legend|hint|aria-(?:label|description|valuetext))$/";
const SHOWN = `:matches(JSXElement, JSXFragment, JSXAttribute[name.name=${READ_ALOUD}])`;
const BRANCH = ":matches(ConditionalExpression, LogicalExpression)";

/** Words that a component shows without asking a catalogue. The product's name is the same in every language. */
const BARE_TEXT = [
  `JSXText[value=${HAS_WORD}]:not([value="qmtrack"])`,
  `JSXAttribute[name.name=${READ_ALOUD}] > ${TEXT}`,
  `${SHOWN} > JSXExpressionContainer > ${TEXT}`,
  `${SHOWN} > JSXExpressionContainer > ${BRANCH} > ${TEXT}`,
  `${SHOWN} > JSXExpressionContainer > ${BRANCH} > ${BRANCH} > ${TEXT}`,
].map((selector) => ({ selector, message: "Take this text from languages/en.json, through words.t()." }));

const EXPORTED_VARIABLE = {
  selector: "ExportNamedDeclaration > VariableDeclaration[kind!='const']",
  message: "The command line's chunks export values, and would not see this one change. Export a function.",
};

export default defineConfig(
  { ignores: [".next/", "dist/", "lib/store/generated/", "next-env.d.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{app,lib,bench}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["lib/**/*.ts"], rules: { "no-restricted-syntax": ["error", EXPORTED_VARIABLE] } },
  { files: ["bin/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["app/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  { files: ["app/**/*.tsx"], rules: { "no-restricted-syntax": ["error", ...BARE_TEXT] } },
);
