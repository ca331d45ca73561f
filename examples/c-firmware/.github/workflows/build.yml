name: build
on: pull_request
permissions:
  contents: read
  pull-requests: read
  checks: write
jobs:
  build:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        tag: [host, target]
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/upbuild-action@v1
        with:
          select: ${{ matrix.tag }}
