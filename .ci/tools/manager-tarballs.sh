#!/usr/bin/env bash
# `manager-tarballs` prints a folder with these npm packages, which a test serves from a registry of its own.
set -euo pipefail
tarballs=$UPBUILD_TOOLS/tarballs
mkdir -p "$tarballs"
npm pack --loglevel=error --pack-destination "$tarballs" "$@" >/dev/null
printf '#!/usr/bin/env bash\necho %q\n' "$tarballs" >"$UPBUILD_TOOLS/bin/manager-tarballs"
chmod +x "$UPBUILD_TOOLS/bin/manager-tarballs"
