// What only the bundler knows, for the page's Rust code. Its other half is web/kit/src/browser/assets.rs.

export * from "./platform/assets.ts";
