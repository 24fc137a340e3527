packages:
  - packages/*
  - apps/*
  - examples
  - bench
  - checks
  - packages/core/test/types/compilers

engineStrict: true

catalog:
  '@playwright/test': 1.66.1
  '@testing-library/dom': 10.4.2
  '@testing-library/react': 16.3.3
  '@testing-library/vue': 8.1.0
  '@types/node': ^20.19.0
  '@types/react': 19.3.4
  '@types/react-dom': 19.3.0
  '@vitejs/plugin-react': 6.3.1
  '@vitejs/plugin-vue': 6.1.2
  esbuild: 0.28.2
  fast-check: 4.11.1
  jsdom: 29.1.1
  react: 19.3.1
  react-dom: 19.3.1
  typescript: 6.0.3
  vite: 8.4.4
  vitest: 4.1.12
  vue: 3.5.48
  vue-tsc: 3.4.4
  xstate: 5.33.4

overrides:
  # Later releases need Node 22.
  '@vue/test-utils': 2.4.11

ignoredBuiltDependencies:
  - esbuild

peerDependencyRules:
  allowedVersions:
    # The React 18 tests redirect this peer themselves.
    'react-dom@18>react': '19'
