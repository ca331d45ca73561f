# Publishing the release v1.2.3 moves the tag v1 to it.
name: release
on:
  release:
    types: [released]
permissions:
  contents: write
jobs:
  major-tag:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci && npm run bundle -- --check
      - name: Move the major tag
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          version="v$(node -p 'require("./package.json").version')"
          [ "$TAG" = "$version" ] || { echo "The tag is $TAG, but package.json says $version"; exit 1; }
          git tag --force "${TAG%%.*}"
          git push --force origin "refs/tags/${TAG%%.*}"
