name: CI

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [24]
        include:
          - { os: ubuntu-latest, node: 20 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run
        shell: bash

  example:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
      - id: locguard
        uses: ./
        continue-on-error: true
        with:
          path: examples/bistro
          scope: all
          comment: false
          suggestions: false
      - name: The example's two missing keys fail the step
        shell: bash
        env:
          RESULT: ${{ steps.locguard.outcome }} ${{ steps.locguard.outputs.keys-missing }} ${{ steps.locguard.outputs.errors }}
        run: test "$RESULT" = 'failure true 2'
