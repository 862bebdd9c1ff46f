// What the page's Rust code asks of the browser. Its other half is web/kit/src/browser.rs.

export * from "./platform/assets.ts";
export * from "./platform/preferences.ts";
export * from "./platform/scrolling.ts";
export * from "./platform/transfer.ts";
export * from "./platform/workers.ts";
export * from "./platform/network.ts";
export * from "./platform/offline.ts";
export * from "./platform/panic.ts";
export * from "./platform/project.ts";
export * from "./platform/replaced.ts";
export { listProjects, removeProject, saveProject } from "./platform/database.ts";
