# Untried: this workflow has never been run. The script that it calls has.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-latest
    timeout-minutes: 75
    container:
      image: debian:12
      # scripts/test-versions mounts /proc in a root of its own.
      options: --privileged
    steps:
      # Without git, the checkout would have no history to clone.
      - run: apt-get update -qq && apt-get install -y -qq git ca-certificates
      - uses: actions/checkout@v4
      - run: git config --system --add safe.directory '*'
      - run: .ci/run
