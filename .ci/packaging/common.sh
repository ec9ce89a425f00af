# shellcheck shell=bash
# What the checks of packaging share. Each runs in a temporary folder, outside the checkout.

# shellcheck source=.ci/environment.sh
source "$(dirname -- "${BASH_SOURCE[0]}")/../environment.sh"
enter_scratch_folder

# Prints the shared libraries that a binary names.
needed_by() { readelf --dynamic -- "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]$/\1/p'; }

# Runs a program that was linked with the shared library in a folder.
run_shared() {
  grep -qx "$(with_version libtexgate.so.@MAJOR@)" < <(needed_by "$1") ||
    die "$1 does not ask for the versioned soname"
  LD_LIBRARY_PATH=$2 "$1" || die "$1 failed"
}

# Runs a program that was linked with the static library.
run_static() {
  expect_only_runtime_needed "$1"
  "$1" || die "$1 failed"
}

expect_only_runtime_needed() {
  local needed
  needed=$(needed_by "$1")
  if grep -Ev '^(ld-linux|lib(c|m|dl|pthread|gcc_s|stdc\+\+)\.so)' <<<"$needed"; then
    die "$1 needs the above, besides the C and C++ runtimes"
  fi
}
