#!/bin/sh
# Adds the Taigilex in this folder to the desktop's application menu, for this user alone.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu="${XDG_DATA_HOME:-$HOME/.local/share}/applications"
mkdir -p "$menu"
cat >"$menu/taigilex.desktop" <<ENTRY
[Desktop Entry]
Type=Application
Name=Taigilex
Comment=Talking dictionary for Taiwanese
Comment[zh_TW]=台語有聲辭典
Exec="$here/taigilexw"
Icon=$here/taigilex.png
Categories=Education;Languages;
ENTRY
echo "Added $menu/taigilex.desktop"
