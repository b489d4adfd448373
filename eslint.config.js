import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'
import { importCircles, importDirections } from './scripts/lint-rules/import-directions.js'

export default defineConfig(
  globalIgnores(['generated/**/*.js', 'test/package/generated-v1/client', 'dist', 'site']),
  typescript.configs.base,
  { ignores: ['generated/**'], extends: [js.configs.recommended, typescript.configs.recommended] },
  {
    // The compiler finds undefined names in TypeScript; these few files use only the standard globals.
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    // Users' projects, with the globals of Jest, CommonJS and the web. The package test runs every line of them.
    files: ['test/package/consumers/**'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['{src,scripts}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
  },
  importDirections,
  importCircles,
)
