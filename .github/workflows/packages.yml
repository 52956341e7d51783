# Untried: this workflow has never been run, and nothing has been built on Windows or macOS.
# It builds a ZIP for each system and release of QGIS, and publishes a plugins.xml for each system on GitHub Pages.
name: Packages

on:
  push:
    tags: ['v*']
  # A ZIP suits one release of QGIS, and those come monthly.
  schedule:
    - cron: '0 3 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  debian:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        image: ['debian:12', 'debian:13', 'debian:trixie-backports']
    container: ${{ matrix.image }}
    steps:
      - uses: actions/checkout@v4
      - if: endsWith(matrix.image, 'backports')
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends -t trixie-backports qgis
      - run: scripts/demo && cmake --build build --target package
      - uses: actions/upload-artifact@v4
        with:
          name: debian-${{ strategy.job-index }}
          path: build/semis-*.zip

  windows:
    runs-on: windows-2022
    strategy:
      fail-fast: false
      matrix:
        include:
          - {qgis: qgis-ltr, qt: qt5}
          - {qgis: qgis, qt: qt6}
    env:
      OSGEO4W_ROOT: C:\OSGeo4W
    steps:
      - uses: actions/checkout@v4
      - uses: ilammy/msvc-dev-cmd@v1
      - name: Install QGIS
        run: |
          $site = 'https://download.osgeo.org/osgeo4w/v2/'
          Invoke-WebRequest "${site}osgeo4w-setup.exe" -OutFile setup.exe
          $packages = '${{ matrix.qgis }},${{ matrix.qgis }}-devel,${{ matrix.qt }}-devel,${{ matrix.qt }}-tools,' +
            'gdal-devel,geos-devel,proj-devel,libpq-devel,sqlite3-devel,python3-gdal,python3-pip'
          Start-Process setup.exe -Wait -ArgumentList `
            "--quiet-mode --autoaccept --advanced --only-site --site $site --root $env:OSGEO4W_ROOT --packages $packages"
      - name: Build
        shell: cmd
        run: |
          set "TOOLS=%PATH%"
          call %OSGEO4W_ROOT%\bin\o4w_env.bat
          set "PATH=%PATH%;%TOOLS%"
          set "VCPKG_ROOT=%VCPKG_INSTALLATION_ROOT%"
          python -m pip install markdown || exit 1
          cmake --preset osgeo4w -DQGIS_PREFIX=C:/OSGeo4W/apps/${{ matrix.qgis }} -DPython3_ROOT_DIR="%PYTHONHOME%" || exit 1
          cmake --build --preset osgeo4w
      - uses: actions/upload-artifact@v4
        with:
          name: windows-${{ matrix.qgis }}
          path: build/semis-*.zip

  macos:
    runs-on: macos-14
    defaults:
      run:
        shell: bash -el {0}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: microsoft/vcpkg
          path: build/vcpkg
      - uses: mamba-org/setup-micromamba@v2
        with:
          environment-name: qgis
          create-args: -c conda-forge qgis markdown ninja
      - run: |
          build/vcpkg/bootstrap-vcpkg.sh -disableMetrics
          VCPKG_ROOT=$PWD/build/vcpkg cmake --preset conda
          VCPKG_ROOT=$PWD/build/vcpkg cmake --build --preset conda
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build/semis-*.zip

  publish:
    needs: [debian, windows, macos]
    # One system that fails does not hold back the others.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: site
          merge-multiple: true
      - id: pages
        uses: actions/configure-pages@v5
      - run: python3 scripts/lib/repository.py site '${{ steps.pages.outputs.base_url }}'
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - uses: actions/deploy-pages@v4
