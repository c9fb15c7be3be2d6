name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    # The tests install Debian's browsers and databases.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init --shm-size 2g
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: bash .ci/run

  other-systems:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run setup
      - run: node bin/test-planner scan --root examples/helpdesk
      - run: npx vitest run tests/project tests/validators/reading tests/app/existing.test.ts
      # Many tests' helpers assume a POSIX shell, so on Windows this step only reports.
      - run: npm run test:unit
        continue-on-error: ${{ matrix.os == 'windows-latest' }}
