import js from '@eslint/js';
import globals from 'globals';

const EMSCRIPTEN = ['createLrtutor', 'mergeInto', 'LibraryManager', 'Module', 'HEAPU8', 'UTF8ToString', 'allocateUTF8'];

export default [
  { ignores: ['build-web/', 'lrtutor-*/'] },
  js.configs.recommended,
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.node, ...Object.fromEntries(EMSCRIPTEN.map((name) => [name, 'readonly'])) },
    },
    rules: {
      'eqeqeq': 'error',
      'max-len': ['error', 130],
      'max-statements-per-line': 'error',
      'no-eval': 'error',
      'no-restricted-properties': ['error', { property: 'innerHTML' }],
      'prefer-const': 'error',
    },
  },
];
