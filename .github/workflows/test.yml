name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet test
      - run: dotnet msbuild src/Gradeline.Cli -t:Standalone
      - run: artifacts/standalone/win-x64/gradeline.exe lab run pipe-friction examples/pipe-friction-uk.csv --lang uk -o report.docx
      - uses: actions/upload-artifact@v4
        with:
          name: gradeline
          path: artifacts/standalone
