# shellcheck shell=bash
# Sourced by the scripts: Debian's packages, the build, and a throwaway QGIS profile.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# QGIS's embedded Python crashes when another Python comes first on the path.
export PATH=/usr/bin:$PATH

build_packages=(cmake ninja-build g++ qgis qgis-providers libqgis-dev python3-qgis qtbase5-dev libqt5svg5-dev
    qttools5-dev qttools5-dev-tools libqscintilla2-qt5-dev libgdal-dev libeigen3-dev libboost-dev librandom123-dev
    libtbb-dev libhwy-dev libnanoflann-dev libuchardet-dev libsqlite3-dev libpq-dev libfast-float-dev
    python3-markdown python3-gdal python3-numpy fonts-dejavu-core dpkg-dev file)
test_packages=(libgtest-dev libgmock-dev libbenchmark-dev libgeos-dev python3-pytest python3-pytest-xdist
    git unzip xvfb xauth postgresql postgresql-postgis)

# Installs those of the named packages that are missing.
need_packages() {
    local missing=() package as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}"
    "${as_root[@]}" apt-get update -qq
    # QGIS's other packages must be of the installed release, which may come from the backports.
    local release
    release=$(dpkg-query -W -f '${db:Status-Status} ${Version}' qgis 2>/dev/null | sed -n 's/^installed //p') || true
    for package in "${!missing[@]}"; do
        [[ -z $release || ${missing[package]} != *qgis* ]] || missing[package]+="=$release"
    done
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        "${missing[@]}" >/dev/null
}

# QGIS3 or QGIS4: the name of the folder of profiles, and of their settings.
qgis_name() { sed -E 's/.*"qgis": "([0-9]+).*/QGIS\1/' "$root/build/package/semis/build.json"; }

# configure FOLDER [CMAKE OPTION...]
configure() {
    local folder=$root/$1 generator=()
    shift
    [[ -f $folder/CMakeCache.txt ]] || generator=(-G Ninja)
    cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" >/dev/null
}

# build FOLDER [TARGET...]
build() {
    local folder=$root/$1
    shift
    cmake --build "$folder" --parallel "$(nproc)" --target "${@:-all}"
}

build_plugin() {
    need_packages "${build_packages[@]}"
    configure build
    build build semis
}

configure_tests() {
    need_packages "${build_packages[@]}" "${test_packages[@]}"
    configure build -DSEMIS_TESTS=ON -DSEMIS_WERROR=ON
}
