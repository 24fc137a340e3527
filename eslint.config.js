import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.turbo',
    '**/test-results',
    '**/playwright-report',
    'site/.staged',
  ]),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    // These projects try `require` on purpose, and some of them run under Jest.
    files: ['hosts/{jest,react-native}/**'],
    languageOptions: { globals: globals.jest },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    // Nuxt imports its own names by itself, and a page is named for its route.
    files: ['hosts/nuxt/**/*.vue'],
    rules: { 'no-undef': 'off', 'vue/multi-word-component-names': 'off' },
  },
  {
    files: ['**/*.tsx', 'packages/react/**/*.ts'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    // One engine: the other entry points reach it through the public API alone. `base/` holds
    // only helpers that know nothing of machines.
    files: ['packages/core/src/{persist,builder,lifecycle,testing}/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^\\.\\./(?!index\\.js$|base/)', message: "Import from '../index.js'." },
          ],
        },
      ],
    },
  },
  {
    files: ['packages/core/src/server/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^\\.\\./(?!(persist/)?index\\.js$|base/)',
              message: "Import from '../index.js' or '../persist/index.js'.",
            },
          ],
        },
      ],
    },
  },
);
