# shellcheck shell=bash

# Prints the libFuzzer flags that every run of a target has, one on each line.
#
# Usage: flags_of FUZZER SOURCE_FOLDER
flags_of() {
  local dictionary=$2/${2##*/}.dict
  sed -n 's/^\(.*\) = /-\1=/p' "$1.options"
  if [[ -f $dictionary ]]; then printf '%s\n' "-dict=$dictionary"; fi
}
