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
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - name: Trust the checkout
        run: git config --global --add safe.directory '*'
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
