# Known failures: under each file, a case's name and the reason why it fails.
version: 1
failures: {}
