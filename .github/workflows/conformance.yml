name: Conformance

on:
  push:
  schedule:
    - cron: '17 5 * * *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  sandboxes:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 22, cache: npm }
      - run: npm ci
      - run: npm start -- --strict --html reports/sandboxes.html --junit reports/sandboxes.xml
      - uses: actions/upload-artifact@v7
        if: always()
        with: { name: sandboxes, path: reports }

  live:
    if: github.event_name != 'push'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 22, cache: npm }
      - run: npm ci
      # The secrets are set for this step alone, so that no install script sees them. There is no --allow: only reads are sent.
      - name: Check the services whose secrets are set
        env:
          MINTBOT_API_KEY: ${{ secrets.MINTBOT_API_KEY }}
          BTELO_INTEGRATION_ID: ${{ secrets.BTELO_INTEGRATION_ID }}
          BTELO_SECRET: ${{ secrets.BTELO_SECRET }}
          BTELO_USER_TOKEN: ${{ secrets.BTELO_USER_TOKEN }}
          BTELO_SESSION_TOKEN: ${{ secrets.BTELO_SESSION_TOKEN }}
          BTELO_PRODUCT: ${{ secrets.BTELO_PRODUCT }}
          MAILBOX_API_KEY: ${{ secrets.MAILBOX_API_KEY }}
          MANDATE_CLIENT_KEY: ${{ secrets.MANDATE_CLIENT_KEY }}
          MANDATE_PRINCIPAL_KEY: ${{ secrets.MANDATE_PRINCIPAL_KEY }}
          MANDATE_ACCESS_TOKEN: ${{ secrets.MANDATE_ACCESS_TOKEN }}
        run: |
          services=()
          for service in $(ls specs); do
            if env | grep -q "^${service^^}_[A-Z_]*=."; then services+=("$service"); else echo "::notice::$service has no secrets, and is not checked."; fi
          done
          if ((${#services[@]})); then
            npm run conform -- "${services[@]}" --target live --html reports/live.html --junit reports/live.xml
          fi
      - uses: actions/upload-artifact@v7
        if: always()
        with: { name: live, path: reports, if-no-files-found: ignore }
