# shellcheck shell=bash
# Sourced by the scripts of this folder. Each need_ function installs what is missing, and is quiet if nothing is.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/modulo

fail() {
  echo "$0: $*" >&2
  exit 2
}

have() {
  command -v "$1" >/dev/null
}

apt_get() {
  local as_root=()
  if ((EUID != 0)); then
    have sudo || fail "there is no sudo. As root, run: apt-get $*"
    as_root=(sudo)
  fi
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -q -y -o DPkg::Lock::Timeout=300 "$@" </dev/null >&2
}

refresh_package_lists() {
  if [[ -z ${package_lists_are_fresh:-} ]]; then
    apt_get update || echo "Some package lists could not be refreshed; trying those at hand." >&2
    package_lists_are_fresh=yes
  fi
}

# need PACKAGE[:COMMAND]…  With COMMAND, a copy on PATH from any source is enough.
need() {
  local wanted missing=()
  for wanted; do
    if [[ $wanted == *:* ]]; then
      have "${wanted#*:}" || missing+=("${wanted%:*}")
    elif have dpkg-query && [[ $(dpkg-query -W -f '${db:Status-Status}' "$wanted" 2>/dev/null) != installed* ]]; then
      missing+=("$wanted")
    fi
  done
  ((${#missing[@]} > 0)) || return 0
  have apt-get || fail "this is not Debian or Ubuntu, so please install these yourself: ${missing[*]}"
  echo "Installing ${missing[*]}" >&2
  refresh_package_lists
  apt_get install --no-install-recommends "${missing[@]}"
}

# Debian 12 has Boost 1.81 under a name of its own; later releases have a newer one by default.
need_boost() {
  have apt-get || return 0
  printf '#include <boost/version.hpp>\n#if BOOST_VERSION < 108100\n#error\n#endif\n' |
    c++ -E -x c++ - &>/dev/null && return 0
  refresh_package_lists
  local default
  default=$(LC_ALL=C apt-cache policy libboost-dev | awk '$1 == "Candidate:" { print $2 }')
  if [[ $default == [0-9]* ]] && dpkg --compare-versions "$default" ge 1.81; then
    need libboost-dev
  else
    need libboost1.81-dev
  fi
}

need_build_tools() {
  need g++:c++ cmake:cmake ninja-build:ninja \
    libcli11-dev libfmt-dev libspdlog-dev libutf8proc-dev nlohmann-json3-dev
  need_boost
}

# What CMake looks for once tests are on: their libraries, and the programs that judge Modulo's answers. With ccache,
# the test of a fresh clone need not compile everything again.
need_test_tools() {
  need_build_tools
  need ccache:ccache doctest-dev python3:python3 time maude:maude neovim:nvim coq:coqc libcoq-aac-tactics
}

need_sanitizers() {
  need clang-19:clang++-19 libclang-rt-19-dev lld-19:ld.lld-19 llvm-19:llvm-symbolizer-19
}

need_browser() {
  have chromium || have chromium-browser || have google-chrome && return 0
  if grep -qis '^ID.*ubuntu' /etc/os-release; then need chromium-browser; else need chromium; fi
}

# Debian 12 and Ubuntu 24.04 have Node 18, too old for vsce and for the VS Code of the tests, which in turn predates
# Node 23. In place of an unsuitable Node, npm's own build of Node 20 is kept in the cache and put first on PATH.
need_node() {
  need nodejs:node npm:npm
  [[ $(node --version) != v2[0-2].* ]] || return 0
  local package
  package=node-$(node -p 'process.platform + "-" + process.arch')
  local bin=$cache/node/node_modules/$package/bin
  if [[ ! -x $bin/node ]]; then
    echo "Installing Node 20 in $cache/node" >&2
    mkdir -p "$cache/node"
    npm install --prefix "$cache/node" --ignore-scripts --no-audit --no-fund --loglevel=error "$package@20" >&2
  fi
  PATH=$bin:$PATH
}

# need_node_modules FOLDER  Installs FOLDER's locked packages, again whenever the lock file changes.
need_node_modules() {
  need_node
  local installed=$1/node_modules/.installed-lock.json
  cmp -s "$1/package-lock.json" "$installed" && return 0
  (cd "$1" && npm ci --include=dev --prefer-offline --loglevel=error >&2)
  cp "$1/package-lock.json" "$installed"
}

# configure PRESET [CMAKE OPTION…]  Uses Ninja, unless the build folder was made with another generator.
configure() {
  CMAKE_GENERATOR=Ninja cmake -S "$root" --log-level=WARNING --preset "$@" >/dev/null
}

# build PRESET [BUILD OPTION…]  Where there is ccache, all clones share what they compile.
build() {
  CCACHE_BASEDIR=$root cmake --build "$root/build/$1" --parallel "$(nproc)" "${@:2}"
}

# Builds build/release/modulo, and leaves the options of an existing build folder as they are.
build_program() {
  need_build_tools
  [[ -f $root/build/release/CPackConfig.cmake ]] || configure release -DBUILD_TESTING=OFF
  build release --target modulo >&2
}

# build_sanitized [BUILD OPTION…]  Builds in build/sanitize, and sets the sanitizers' options unless the caller has.
build_sanitized() {
  need_test_tools
  need_sanitizers
  configure sanitize
  build sanitize "$@"
  # Unoptimised code makes so many calls that shadow frames, and a long trace for each allocation, are dear.
  export ASAN_OPTIONS=${ASAN_OPTIONS:-detect_stack_use_after_return=0:malloc_context_size=2}
  export UBSAN_OPTIONS=${UBSAN_OPTIONS:-print_stacktrace=1}
}

# run_parts PREFIX "ALL PARTS" [PART…]  Calls PREFIX_PART for each part asked for, or for all, and says how long it took.
run_parts() {
  local prefix=$1 all=$2 parts=("${@:3}") part started
  ((${#parts[@]} > 0)) || read -ra parts <<<"$all"
  for part in "${parts[@]}"; do
    [[ " $all " == *" $part "* ]] || fail "'$part' is not one of: $all"
  done
  for part in "${parts[@]}"; do
    echo "== $prefix $part"
    started=$SECONDS
    "${prefix}_$part"
    echo "== $prefix $part passed in $((SECONDS - started)) s"
  done
}
