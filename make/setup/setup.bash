#!/usr/bin/env bash
# usage: setup.bash PACKAGE...
# Installs those of the Debian packages that are missing. Without apt it does nothing, and make goes on to name what is missing.
set -euo pipefail

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo 'setup installs no packages here, since this system has no apt' >&2
    exit 0
fi

absent=()
for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>&1) == installed* ]] || absent+=("$package")
done
((${#absent[@]} > 0)) || exit 0

echo "install ${absent[*]}"
apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
if [ "$(id -u)" != 0 ]; then
    if ! { command -v sudo >/dev/null && sudo true; }; then
        echo 'setup needs root or a working sudo. Ask an administrator to run this as root, then try again:'
        echo "    apt-get update && apt-get install --no-install-recommends ${absent[*]}"
        exit 1
    fi >&2
    apt=(sudo "${apt[@]}")
fi
"${apt[@]}" update
"${apt[@]}" install --no-install-recommends "${absent[@]}" >/dev/null
