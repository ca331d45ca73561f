#!/usr/bin/env bash
# The tests' driver for act's engine.
set -euo pipefail
cd ../../__tests__/slow/act/engine
CGO_ENABLED=0 go build -buildvcs=false -tags WITHOUT_DOCKER -o "$UPBUILD_TOOLS/bin/act-engine" .
