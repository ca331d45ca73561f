name: ci
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
  pull-requests: read
  checks: write
jobs:
  check:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest]
        node: [24]
        tag: [static, unit, e2e, dist]
        include:
          - { os: ubuntu-latest, node: 20, tag: "unit, e2e" }
          - { os: macos-latest, node: 24, tag: "static, unit" }
          - { os: windows-latest, node: 24, tag: static }
    env:
      UPBUILD_TESTS_NEED_ALL_TOOLS: 1
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - if: contains(matrix.tag, 'e2e')
        run: .ci/install-tools
      - run: npm ci
      - uses: ./
        with:
          select: ${{ matrix.tag }}
          keep-going: true
          timeout: 20m

  windows:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: node --test "__tests__/windows/*.js"

  # The Action must also find a planted problem on each system, with nothing installed.
  example:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v7
      - id: example
        uses: ./
        with:
          working-directory: examples/atom-build
          select: style
          files: docs/*.md
          annotations: none
      - if: steps.example.outputs.warnings != '1'
        run: exit 1
