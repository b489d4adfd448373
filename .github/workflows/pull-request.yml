name: Pull request

on: pull_request

permissions:
  contents: read

jobs:
  contracts:
    name: No breaking change
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
        with:
          # The diff reads the base branch.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      # The diff reads generated/, so a spec that was edited but not regenerated would slip past it.
      - run: npm run generate -- --check
      - run: npm run diff -- "origin/$GITHUB_BASE_REF"
