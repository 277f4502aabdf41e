# Copy this to .github/workflows/, and choose "GitHub Actions" as the source of the repository's Pages.
name: Calculi

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@11bd71901bbe5b1630ceea73d27597364c9af683 # v4.2.2
        with:
          persist-credentials: false
      # Put in the owner and the commit of the pytest-qcalc that you use.
      - uses: OWNER/pytest-qcalc@0000000000000000000000000000000000000000
        with:
          paths: calculi
          badges: site/badges
      # Publish after a failure too, so that no badge stays green.
      - run: mkdir -p site && touch site/index.html
        if: ${{ !cancelled() }}
      - uses: actions/upload-pages-artifact@56afc609e74202658d3ffba0e8f6dda462b719fa # v3.0.1
        if: ${{ !cancelled() && github.event_name == 'push' }}
        with:
          path: site

  publish:
    needs: check
    if: ${{ !cancelled() && github.event_name == 'push' }}
    runs-on: ubuntu-latest
    environment: github-pages
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    steps:
      - uses: actions/deploy-pages@d6db90164ac5ed86f2b6aed7e0febac5b3c0c03e # v4.0.5
