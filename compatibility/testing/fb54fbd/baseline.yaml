# Known failures: under each file, a case's name and the reason why it fails.
version: 1
failures:
  cases.lua:
    a check fails: expected "n", got "n\255"
    an error escapes: "unexpected error: on purpose"
