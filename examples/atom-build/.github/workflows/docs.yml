name: docs
on: pull_request
permissions:
  contents: read
  pull-requests: read
  checks: write
jobs:
  docs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/upbuild-action@v1
        with:
          select: links, style
          files: docs/**/*.md
          keep-going: true
