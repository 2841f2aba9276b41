name: Pull request

on: pull_request

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # Debian 12 packages the oldest Rust that the core crates support.
    container: rust:1.95-bookworm
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - name: Trust the checkout
        run: git config --global --add safe.directory '*'
      - run: rustup target add wasm32-unknown-unknown
      - name: Show what the tables' changes do
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        # A summary holds 1 MiB, and the unsafe side comes first.
        run: |
          cargo xtask diff "$BASE" >"$RUNNER_TEMP/diff.md"
          head -c 1000000 "$RUNNER_TEMP/diff.md" >>"$GITHUB_STEP_SUMMARY"
      - name: Run every check
        if: ${{ !cancelled() }}
        run: .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup update stable
      - run: cargo test --locked --workspace --all-features
