name: Test and build installers

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: bash .ci/run

  installer:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, macos-15-intel]
        include:
          # A bundle needs a C library as new as the one it was built with, so that is Debian 12's
          # whatever the runner's is.
          - os: ubuntu-latest
            container: python:3.12-bookworm
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 150
    env:
      SIGN_MACOS: ${{ secrets.MACOS_CERTIFICATE != '' }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - if: runner.os != 'Linux'
        uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - if: runner.os == 'Linux'
        run: |
          apt-get update
          xargs apt-get install -y xauth xdotool xvfb < packaging/debian-packages.txt
      - if: runner.os == 'Windows'
        run: choco install nsis --no-progress -y
      - run: python -m pip install -e ".[test,installer]"
      - name: Take NumPy's wheel for macOS 12, not that for the runner's own
        if: runner.os == 'macOS'
        run: |
          python -m pip freeze | grep -iE '^numpy==' > "$RUNNER_TEMP/held.txt"
          python -m pip download --no-deps --only-binary :all: --platform "macosx_12_0_$(uname -m)" \
            -r "$RUNNER_TEMP/held.txt" -d "$RUNNER_TEMP/wheels"
          python -m pip install --force-reinstall --no-deps "$RUNNER_TEMP"/wheels/*.whl
      - run: python -m pytest

      - name: Restore the packs that earlier runs downloaded
        uses: actions/cache/restore@v4
        with:
          path: build/home/sources
          key: packs-${{ runner.os }}-newest
          restore-keys: packs-${{ runner.os }}-

      - name: Load the macOS signing key
        if: runner.os == 'macOS' && env.SIGN_MACOS == 'true'
        env:
          CERTIFICATE: ${{ secrets.MACOS_CERTIFICATE }}
          PASSWORD: ${{ secrets.MACOS_CERTIFICATE_PASSWORD }}
          IDENTITY: ${{ secrets.MACOS_SIGN_IDENTITY }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
          APPLE_TEAM: ${{ secrets.APPLE_TEAM_ID }}
        run: |
          keychain="$RUNNER_TEMP/signing.keychain-db"
          lock=$(uuidgen)
          base64 --decode <<< "$CERTIFICATE" > "$RUNNER_TEMP/signing.p12"
          security create-keychain -p "$lock" "$keychain"
          security set-keychain-settings -lut 7200 "$keychain"
          security unlock-keychain -p "$lock" "$keychain"
          security import "$RUNNER_TEMP/signing.p12" -k "$keychain" -P "$PASSWORD" -T /usr/bin/codesign
          security set-key-partition-list -S apple-tool:,apple: -s -k "$lock" "$keychain"
          security list-keychains -d user -s "$keychain" login.keychain
          echo "MACOS_SIGN_IDENTITY=$IDENTITY" >> "$GITHUB_ENV"
          if [ -n "$APPLE_ID" ]; then
            xcrun notarytool store-credentials taigilex \
              --apple-id "$APPLE_ID" --password "$APPLE_PASSWORD" --team-id "$APPLE_TEAM"
            echo "MACOS_NOTARY_PROFILE=taigilex" >> "$GITHUB_ENV"
          fi

      - name: Build
        env:
          WINDOWS_SIGN_COMMAND: ${{ secrets.WINDOWS_SIGN_COMMAND }}
        # Shorter than the job, so that a long rate limit leaves time to keep what came.
        timeout-minutes: 90
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} python packaging/make_installer.py

      - name: Keep what was downloaded, even if the build failed
        if: always() && hashFiles('build/home/sources/**') != ''
        uses: actions/cache/save@v4
        with:
          path: build/home/sources
          key: packs-${{ runner.os }}-${{ hashFiles('build/home/sources/**') }}

      - name: Install, try and uninstall on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $app = "$env:LOCALAPPDATA\Programs\Taigilex"
          $shortcut = "$env:APPDATA\Microsoft\Windows\Start Menu\Programs\Taigilex.lnk"
          Start-Process (Get-Item dist\*.exe).FullName -ArgumentList /S -Wait
          if (-not (Test-Path $shortcut)) { throw "no Start-menu entry" }
          $type = "HKCU:\Software\Classes\Taigilex.Lesson"
          if (-not (Test-Path $type)) { throw "lessons are not associated" }
          python packaging/smoke.py "$app\taigilex.exe"
          if ($LASTEXITCODE) { throw "the smoke test failed" }
          & "$app\taigilex.exe" notebook show
          Start-Process "$app\Uninstall Taigilex.exe" -ArgumentList /S -Wait
          if ((Test-Path $app) -or (Test-Path $shortcut)) { throw "the uninstaller left files" }
          if (Test-Path $type) { throw "the association is still there" }
          if (-not (Test-Path "$env:LOCALAPPDATA\Taigilex\notebook.db")) { throw "the notebook is gone" }

      - name: Mount and try the disk image
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg -mountpoint "$RUNNER_TEMP/image" -nobrowse
          codesign --verify --deep --strict "$RUNNER_TEMP/image/Taigilex.app"
          python packaging/smoke.py "$RUNNER_TEMP/image/Taigilex.app/Contents/MacOS/taigilex"

      - uses: actions/upload-artifact@v4
        with:
          name: Taigilex-${{ matrix.os }}
          path: dist/*
