# The site is a project of its own, so that `npm start` and `npm test` install none of its tools.
packages: []

engineStrict: true

ignoredBuiltDependencies:
  - esbuild

peerDependencyRules:
  # Only VitePress's hosted search needs these, and the site searches locally.
  ignoreMissing:
    - '@algolia/client-search'
    - search-insights
