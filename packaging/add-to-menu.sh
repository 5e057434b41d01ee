#!/bin/sh
# Adds the Taigilex in this folder to the desktop's application menu, and has it open lessons,
# for this user alone.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data="${XDG_DATA_HOME:-$HOME/.local/share}"
menu="$data/applications"
mkdir -p "$menu" "$data/mime/packages"
cat >"$menu/taigilex.desktop" <<ENTRY
[Desktop Entry]
Type=Application
Name=Taigilex
Comment=Talking dictionary for Taiwanese
Comment[zh_TW]=台語有聲辭典
Exec="$here/taigilexw" %f
MimeType=application/x-taigilex-lesson;
Icon=$here/taigilex.png
Categories=Education;Languages;
ENTRY
cat >"$data/mime/packages/taigilex.xml" <<TYPE
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-taigilex-lesson">
    <comment>Taigilex lesson</comment>
    <comment xml:lang="zh_TW">Taigilex 課文</comment>
    <glob pattern="*.taigi"/>
  </mime-type>
</mime-info>
TYPE
if command -v update-mime-database >/dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database >/dev/null; then update-desktop-database "$menu"; fi
echo "Added $menu/taigilex.desktop"
