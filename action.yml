name: locguard
description: Stops broken localization from being merged into iOS and macOS apps.
branding:
  icon: globe
  color: blue

inputs:
  path:
    description: The folder to check.
    default: .
  config:
    description: The configuration file. By default, .locguard.yml in the checked folder, if it is there.
  token:
    description: The token that fetches the base, and posts the comment and the suggestions. It needs to read contents and write to pull requests.
    default: ${{ github.token }}
  fail-on:
    description: What fails the step. One of error, warning and never.
    default: error
  scope:
    description: What counts. With new, only what the change introduced. With all, everything.
    default: new
  base:
    description: The commit, branch or tag to compare with. By default, it follows from the event.
  pr-number:
    description: The pull request to comment on, for manual runs. By default, the event's.
  comment:
    description: Whether to post the summary comment.
    default: 'true'
  suggestions:
    description: Whether to offer fixes as review suggestions.
    default: 'true'
  source-language:
    description: The language that the app is written in. Overrides the configuration. By default, it is detected.
  required-languages:
    description: The languages in which a missing translation is an error, as all or such as fr, de. Overrides the configuration.
  sarif-file:
    description: Where to write a SARIF file with all findings, old and new.

outputs:
  keys-missing:
    description: Whether any key is reported as missing, as true or false.
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  report-path:
    description: The path of the JSON report.
  markdown-path:
    description: The path of the Markdown report.

runs:
  using: node24
  main: dist/index.js
