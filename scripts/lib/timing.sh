# shellcheck shell=bash
# Sourced after setup.sh by the benchmarks of large runs: builds the plugin, and moves to the folder of their data.

need_packages python3-numpy gdal-bin time
build_plugin
mkdir -p "${root:?}/build/timings"
cd "$root/build/timings" || exit

# timed TITLE ALGORITHM [PARAMETER...]
timed() {
    /usr/bin/time -f "$1: %e s, peak %M kB" "$root/scripts/semis" "${@:2}" SEED=1 OUTPUT=scale.csv >scale.log
}
