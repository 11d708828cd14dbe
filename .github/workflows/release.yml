# Builds the native executable for each system, and attaches its packages to a draft release.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  executable:
    strategy:
      matrix:
        system: [ubuntu-22.04, macos-14, windows-2022]
    runs-on: ${{ matrix.system }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: graalvm/setup-graalvm@v1
        with:
          distribution: graalvm-community
          java-version: "17"
      - run: mvn -B -Pnative -Dquick -pl cli -am package
      - run: cli/target/native/plaindoc --api cli/src/dist/sample --strict -o HTML site -o PDF book
      - run: python cli/src/native/pack.py
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: cli/target/packages/*

  release:
    needs: executable
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" ./*
        env:
          GH_TOKEN: ${{ github.token }}
