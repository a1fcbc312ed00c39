name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          # One check installs the library from a clone of this checkout.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          # The oldest major version that the package supports.
          node-version: 20
          cache: npm
      - name: Use the npm that package.json names
        run: npm install --global "$(node --print "require('./package.json').packageManager")"
      # The runner comes with Chromium and Firefox, and .ci/run is not root there.
      - name: Install Mesa and a virtual display
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends libgl1-mesa-dri libegl1 libegl-mesa0 libgles2 libgl1 xvfb xauth
      - run: .ci/run
