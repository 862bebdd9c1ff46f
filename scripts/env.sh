# Where the tools are kept. Sourced by the other scripts, in the project's root.

cache="${EYRIE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/eyrie}"
wasm=wasm32-unknown-unknown
# Named after what it is built from, so that checkouts can share it.
bindgen="$cache/bindgen-$(grep '^wasm-bindgen-cli-support' Cargo.toml | cat - web/bindgen/src/*.rs | cksum | cut -d' ' -f1)"
export PATH="$bindgen/bin:$PWD/node_modules/.bin:$PATH"

has() { command -v "$1" >/dev/null; }

# Whether the current toolchain can build for the browser.
targets_wasm() {
  compgen -G "$(rustc --print sysroot 2>/dev/null)/lib/rustlib/$wasm/lib/libstd-*" >/dev/null
}

# Fails where there is no apt, or no right to use it without a password.
as_root() {
  has apt-get || return
  if [ "$(id -u)" = 0 ]; then "$@"; else has sudo && sudo -n "$@"; fi
}

apt_install() {
  as_root apt-get update -qq &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}
