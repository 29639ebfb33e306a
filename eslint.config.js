import js from '@eslint/js';
import globals from 'globals';

const bundled = {
  FIRST_URL: 'readonly',
  PLAYER_URL: 'readonly',
  FIGURES_URL: 'readonly',
  STUDIES_URL: 'readonly',
  REST_URL: 'readonly',
  STANDALONE_URL: 'readonly',
  PACKED_PARTS: 'readonly',
  protomdpStandalone: 'readonly',
  WORKER_SOURCE: 'readonly',
  SANDBOX_SOURCE: 'readonly',
  MAP_PRESETS: 'readonly',
  STABLE_NAMES: 'readonly',
};

export default [
  { ignores: ['build', 'dist', 'target'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': 'error', 'no-var': 'error' } },
  {
    files: ['www/**/*.js'],
    languageOptions: { globals: { ...globals.browser, ...bundled } },
    // Users' text must stay text.
    rules: {
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'MemberExpression[property.name=/^aria[A-Z]/]', message: 'Firefox has these only from 119.' },
      ],
    },
  },
  {
    files: ['scripts/**/*.js', 'tests/**/*.js', 'benches/*.js', 'examples/*.js'],
    languageOptions: { globals: globals.node },
  },
  // Its blanks will use what it leaves unused.
  { files: ['examples/rpo-aas.js'], rules: { 'no-unused-vars': 'off' } },
  { files: ['tests/**/*.js', 'benches/*.js'], languageOptions: { globals: globals.browser } },
];
