#!/usr/bin/env bash
# usage: give-back.bash
# Gives root's files in build/ to the user who owns that folder, or else the project.
# The Debian that test-systems keeps must stay root's.
source make/common.bash
[ -d build ] || exit 0

for folder in build/ .; do
    read -r _ _ user group _ < <(ls -dn $folder)
    if ((user != 0)); then
        exec find -H build -path build/systems -prune -o -user 0 -exec chown -h "$user:$group" {} +
    fi
done
