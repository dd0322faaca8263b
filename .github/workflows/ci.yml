name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # The scripts install Debian's old engines and Chromium, which takes Debian and root.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/tools
      - run: .ci/run

  long:
    if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 180
    strategy:
      fail-fast: false
      matrix:
        command:
          - npm run test:slow
          - npm run test262 -- ../test262
          - npm run test262 -- ../test262 --no-harm
          - npm run test262 -- ../test262 --compiler swc
          - npm run test262 -- ../test262 --compiler swc --no-harm
          - npm run fuzz -- --seed "${GITHUB_RUN_NUMBER}000000" --count 100000
          - npm run fuzz -- --seed "${GITHUB_RUN_NUMBER}500000" --count 100000 --compiler swc
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/tools
      - if: contains(matrix.command, 'test262')
        run: git clone --depth 1 https://github.com/tc39/test262 ../test262
      - run: npm run pretest
      - run: ${{ matrix.command }}
