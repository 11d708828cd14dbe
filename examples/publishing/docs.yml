# Copy this to .github/workflows, and set the source of Pages to "GitHub Actions".
name: Documentation
on: [push, pull_request]

jobs:
  build:
    runs-on: ubuntu-latest
    env:
      PLAINDOC_ZIP: ${{ vars.PLAINDOC_ZIP }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 21 }
      - run: curl -fsSL "$PLAINDOC_ZIP" -o "$RUNNER_TEMP/plaindoc.zip"
      - run: unzip -q "$RUNNER_TEMP/plaindoc.zip" -d "$RUNNER_TEMP"
      - run: $RUNNER_TEMP/plaindoc/bin/plaindoc check
      - run: $RUNNER_TEMP/plaindoc/bin/plaindoc -o HTML "$RUNNER_TEMP/site"
      - uses: actions/upload-pages-artifact@v3
        with: { path: "${{ runner.temp }}/site" }

  publish:
    if: github.ref_name == github.event.repository.default_branch
    needs: build
    runs-on: ubuntu-latest
    permissions: { pages: write, id-token: write }
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4
