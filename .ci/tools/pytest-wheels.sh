#!/usr/bin/env bash
# `pytest-wheels` prints a folder from which uv can lock and install pytest with no registry.
set -euo pipefail
wheels=$UPBUILD_TOOLS/wheels
[ -x "$UPBUILD_TOOLS/python/bin/pip" ] || python3 -m venv "$UPBUILD_TOOLS/python"
# A lock file is for every platform, and colorama is what pytest needs on Windows.
"$UPBUILD_TOOLS/python/bin/pip" download --quiet --disable-pip-version-check --dest "$wheels" "pytest==$1" colorama
printf '#!/usr/bin/env bash\necho %q\n' "$wheels" >"$UPBUILD_TOOLS/bin/pytest-wheels"
chmod +x "$UPBUILD_TOOLS/bin/pytest-wheels"
