PORT ?= 8080

export PATH := $(CURDIR)/node_modules/.bin:$(PATH)

# Crates that use the browser are checked only for it; the rest are also tested natively.
WEB := $(shell grep -rlE --include=Cargo.toml '^(leptos|wasm-bindgen)\.' web | xargs sed -n 's/^name = "\(eyrie-.*\)"/\1/p')
NATIVE := --workspace $(addprefix --exclude ,$(WEB))
SOURCES := $(shell find engine public scripts web -type f -o -type d) $(wildcard Cargo.*) package-lock.json

.PHONY: help serve dist dev test lint test-scripts test-rust test-site bench
.NOTPARALLEL:
.DELETE_ON_ERROR:

help:
	@echo "make serve   serve a draft of the site on localhost:$(PORT), and rebuild it as you edit"
	@echo "make dist    build the optimised site into dist/"
	@echo "make dev     build the draft into dist/: quick, but large and online only"
	@echo "make test    run every lint and test (or: lint, test-scripts, test-rust, test-site)"
	@echo "make bench   print the benchmarks"

serve:
	@scripts/setup npm
	@tsx scripts/serve.ts $(PORT)

dist: dist/service-worker.js

dist/service-worker.js: $(SOURCES)
	@scripts/setup npm
	@echo "==> Building the optimised site. The first time takes about 5 minutes on two cores."
	@tsx scripts/site/build.ts dist release
	@tsx scripts/site/weigh.ts

dev:
	@scripts/setup npm
	@tsx scripts/site/build.ts dist debug

test: lint test-scripts test-rust test-site

lint:
	@scripts/setup linker lints npm wasm
	cargo fmt --all --check
	oxlint --deny-warnings
	tsc --noEmit
	cargo clippy $(NATIVE) --all-targets --features eyrie-fuzz/binary -- -D warnings
	scripts/for-wasm cargo clippy $(addprefix -p ,$(WEB)) --target wasm32-unknown-unknown -- -D warnings

test-scripts:
	@scripts/setup npm
	tsx --test $(wildcard scripts/*.test.ts scripts/*/*.test.ts)

test-rust:
	@scripts/setup linker
	cargo test $(NATIVE) --no-fail-fast

test-site: dist
	@scripts/setup chromium firefox
	playwright test --config e2e

bench: dist
	@scripts/setup chromium lua
	cargo bench $(NATIVE) --bench '*'
	@for benchmark in $(wildcard bench/*.ts); do tsx $$benchmark || exit; done
