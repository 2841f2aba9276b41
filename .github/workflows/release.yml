name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # The release stays a draft until all of its files are there.
  draft:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --verify-tag --generate-notes

  command:
    needs: draft
    strategy:
      matrix:
        include:
          # With musl, it runs on any Linux, however old its C library is.
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin }
          # Linked statically, it needs no Visual C++ runtime.
          - { os: windows-latest, target: x86_64-pc-windows-msvc, flags: -Ctarget-feature=+crt-static }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    permissions:
      contents: write
    env:
      TARGET: ${{ matrix.target }}
      RUSTFLAGS: ${{ matrix.flags }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup update stable && rustup target add "$TARGET"
      - run: cargo test --locked --workspace --all-features
      - run: cargo build --locked --release --package belt-cli --target "$TARGET"
      - name: Add the command to the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          name=belt-$TARGET
          mkdir "$name"
          cp -r README.md LICENSE-APACHE LICENSE-MIT docs "$name"
          if [ "$RUNNER_OS" = Windows ]; then
            cp "target/$TARGET/release/belt.exe" "$name"
            7z a "$name.zip" "$name"
          else
            cp "target/$TARGET/release/belt" "$name"
            tar -czf "$name.tar.gz" "$name"
          fi
          gh release upload "$GITHUB_REF_NAME" --clobber "$name".*

  page:
    needs: draft
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup update stable && rustup target add wasm32-unknown-unknown
      - run: cargo xtask page
      - name: Test it in the runner's own browser
        run: CHROMIUM=$(command -v google-chrome) BELT_HTML=target/belt.html crates/belt-cli/tests/browser/run
      - name: Add the page to the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release upload "$GITHUB_REF_NAME" --clobber target/belt.html
      - run: mkdir site && cp target/belt.html site/index.html && cp target/belt.html site/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  publish:
    needs: [command, page]
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
      - env:
          GH_TOKEN: ${{ github.token }}
        run: gh release edit "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft=false
