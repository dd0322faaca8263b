name: Tools
description: Adds to the Node image what the scripts do not install themselves

runs:
  using: composite
  steps:
    # A fixed version, since each new one brings lints.
    - uses: dtolnay/rust-toolchain@master
      with:
        toolchain: "1.95"
    # npm 10 runs `prepare` despite --ignore-scripts, so each test that packs would build again.
    - run: npm install --global npm@11
      shell: bash
    # The tests ask git for the files, and the checkout belongs to a user outside the container.
    - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      shell: bash
