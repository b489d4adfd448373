name: CI

on: push

permissions:
  contents: read

jobs:
  all:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # Debian, for the Chromium and wrk packages that .ci/run installs.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v6
      # The checkout belongs to the runner's user, and the package test clones it.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
