#!/bin/sh
# Compares Eyrie's layers with the Gerber files that EAGLE made from the same boards.
# Needs gerbv and rsvg-convert.
#
#   scripts/compare-gerbers.sh CASES [PICTURES]
#
# CASES holds folders named cam-*, each with a board, its Gerber files in expected/, and a
# case.toml that says "design + (X, Y) mm" if the output is shifted. A picture of each difference
# goes to the folder PICTURES: red where only EAGLE has a shape, green where only Eyrie has.
exec cargo run --quiet --manifest-path "$(dirname "$0")/../Cargo.toml" --profile quick \
  --package eyrie-formats --example compare_gerbers -- "$@"
