#!/usr/bin/env bash
# Yarn 2 and later, under a name that does not collide with Yarn 1's.
set -euo pipefail
npm install --global --prefix "$UPBUILD_TOOLS/yarn-berry" --no-audit --no-fund --loglevel=error "@yarnpkg/cli-dist@$1"
ln -sf "$UPBUILD_TOOLS/yarn-berry/bin/yarn" "$UPBUILD_TOOLS/bin/yarn-berry"
