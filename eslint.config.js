import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Bans static and dynamic imports whose path matches `pattern`. */
const forbidImports = (pattern, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex: pattern, message }] }],
  'no-restricted-syntax': [
    'error',
    { selector: `ImportExpression[source.value=/${pattern.replaceAll('/', '\\u002F')}/]`, message },
  ],
})

export default defineConfig(
  { ignores: ['dist', 'reports'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.browser } },
  { files: ['assets/report/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['suites/**'],
    rules: forbidImports(
      '(^|/|#)src/(?!engine/api\\.js$|spec/)',
      "Suites import only the engine's check API (src/engine/api.js) and src/spec.",
    ),
  },
  {
    files: ['src/reference/**'],
    rules: forbidImports(
      '(^|/|#)(suites|engine|wire|drivers)/|/method-facts\\.js$',
      'The built-in platform shares nothing with the checks but the loaded specification.',
    ),
  },
)
