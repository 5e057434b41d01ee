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
        # The oldest Ubuntu, because a bundle needs a C library as new as its build machine's.
        os: [windows-latest, macos-latest, macos-15-intel, ubuntu-22.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      SIGN_WINDOWS: ${{ secrets.WINDOWS_CERTIFICATE != '' }}
      SIGN_MACOS: ${{ secrets.MACOS_CERTIFICATE != '' }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          xargs sudo apt-get install -y < packaging/debian-packages.txt
      - if: runner.os == 'Windows'
        run: choco install nsis --no-progress -y
      - run: python -m pip install -e ".[test,installer]"
      - run: python -m pytest

      - name: Keep the downloaded packs between runs
        uses: actions/cache@v4
        with:
          path: build/home/sources
          key: packs-${{ hashFiles('desktop/taigilex/install/data/*', 'desktop/taigilex/speech/data/*') }}

      - name: Load the Windows signing key
        if: runner.os == 'Windows' && env.SIGN_WINDOWS == 'true'
        env:
          CERTIFICATE: ${{ secrets.WINDOWS_CERTIFICATE }}
        run: |
          base64 --decode <<< "$CERTIFICATE" > "$RUNNER_TEMP/signing.pfx"
          echo "WINDOWS_CERTIFICATE_FILE=$RUNNER_TEMP\\signing.pfx" >> "$GITHUB_ENV"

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
          WINDOWS_CERTIFICATE_PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
        run: python packaging/make_installer.py

      - name: Install, try and uninstall on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $app = "$env:LOCALAPPDATA\Programs\Taigilex"
          $shortcut = "$env:APPDATA\Microsoft\Windows\Start Menu\Programs\Taigilex.lnk"
          Start-Process (Get-Item dist\*.exe).FullName -ArgumentList /S -Wait
          if (-not (Test-Path $shortcut)) { throw "no Start-menu entry" }
          python packaging/smoke.py "$app\taigilex.exe"
          if ($LASTEXITCODE) { throw "the smoke test failed" }
          & "$app\taigilex.exe" notebook show
          Start-Process "$app\Uninstall Taigilex.exe" -ArgumentList /S -Wait
          if ((Test-Path $app) -or (Test-Path $shortcut)) { throw "the uninstaller left files" }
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
