# Runs every check, and publishes dist/ from main. In the repository's settings, set
# Pages → Source to "GitHub Actions".
name: Check and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read
  pages: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    env:
      # A newer clippy brings new warnings, which would fail a commit that changed nothing.
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal
      - uses: actions/cache@v5
        with:
          path: |
            ~/.cache/protomdp
            ~/.cargo/registry
            target
          key: ${{ runner.os }}-${{ env.RUSTUP_TOOLCHAIN }}-${{ hashFiles('Cargo.lock') }}
      - run: scripts/test hosts
      - id: pages
        if: github.event_name == 'push'
        uses: actions/configure-pages@v5
      - run: scripts/test
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - if: github.event_name == 'push'
        run: node scripts/lib/carry-over.js '${{ steps.pages.outputs.base_url }}'
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    if: github.event_name == 'push'
    needs: check
    runs-on: ubuntu-24.04
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
