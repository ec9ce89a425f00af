# shellcheck shell=bash
# What the scripts need of the machine: the checkout, the cache, Debian's packages and Bazel.

ROOT=$(dirname -- "$(dirname -- "$(readlink -f -- "${BASH_SOURCE[0]}")")")
CACHE=$(realpath -m -- "${XDG_CACHE_HOME:-$HOME/.cache}/texgate")
readonly ROOT CACHE
# LLVM brings the symbolizer, without which reports have no line numbers.
# shellcheck disable=SC2034
readonly SANITIZER_PACKAGES=(clang-14 libclang-rt-14-dev lld-14 llvm-14)

say() { printf 'dev: %s\n' "$*" >&2; }

# The status is not one of texgate's own, so callers of `./dev run` can tell the two apart.
die() {
  say "$@"
  exit 125
}

# Makes a temporary folder the working one, until the script ends.
enter_scratch_folder() {
  SCRATCH=$(mktemp -d)
  trap 'rm -rf "$SCRATCH"' EXIT
  cd "$SCRATCH" || exit
}

fill_in() { bash "$ROOT/packaging/fill_in" "$@"; }

# Prints its argument with @VERSION@ and @MAJOR@ filled in.
with_version() { bash "$ROOT/packaging/fill_in" <<<"$1"; }

require_packages() {
  if ! command -v dpkg-query >/dev/null; then
    die "this needs Debian's apt, to check for and install: $*"
  fi
  local statuses package missing=()
  statuses=$(dpkg-query --show --showformat='<${Package} ${db:Status-Status}>' "$@" 2>/dev/null) ||
    true
  for package in "$@"; do
    [[ $statuses == *"<$package installed>"* ]] || missing+=("$package")
  done
  if ((${#missing[@]} > 0)); then install_packages "${missing[@]}"; fi
}

install_packages() {
  command -v apt-get >/dev/null || die "there is no apt-get to install these packages: $*"
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  if ((EUID != 0)); then
    command -v sudo >/dev/null || die "there is no sudo; as root, run: apt-get install $*"
    apt=(sudo "${apt[@]}")
  fi
  say "installing missing Debian packages: $*"
  # One unreachable source fails the update, though the others may have all that is needed.
  "${apt[@]}" update </dev/null >&2 || say "apt-get update failed; trying with the lists at hand"
  "${apt[@]}" install --yes --no-install-recommends "$@" </dev/null >/dev/null ||
    die "could not install: $*"
}

# Arguments are further packages. Debian's Bazel brings its own JDK and unzip.
require_build_packages() {
  require_packages bazel-bootstrap bazel-bootstrap-data g++ python3 khronos-api libabsl-dev \
    libastcenc-dev libcli11-dev libegl-dev libfmt-dev libgles-dev libgmock-dev libgtest-dev \
    libhwy-dev libutfcpp-dev libvulkan-dev glslang-tools nlohmann-json3-dev libbenchmark-dev "$@"
}

# The tests of `texgate probe` and of the Vulkan backend run on Mesa's software drivers.
require_test_packages() {
  require_build_packages libegl1 libegl-mesa0 libgl1-mesa-dri libvulkan1 mesa-vulkan-drivers \
    vulkan-validationlayers "$@"
}

# Debian's own Bazel: another on the PATH would not accept this workspace.
run_bazel() {
  (cd "$ROOT" && exec /usr/bin/bazel "$1" --disk_cache="$CACHE/bazel" "${@:2}" </dev/null)
}

# Leaves standard output alone, and shows only errors and, on a terminal, progress.
build_quietly() {
  local progress=--noshow_progress
  if [[ -t 2 ]]; then progress=--show_progress; fi
  [[ -e $ROOT/bazel-bin ]] || say "building; the first time takes several minutes"
  run_bazel build --ui_event_filters=-info --show_result=0 "$progress" "$@" >&2
}

bazel_info() { run_bazel info --ui_event_filters=-info --noshow_progress "$@"; }

bazel_bin() { bazel_info bazel-bin; }
