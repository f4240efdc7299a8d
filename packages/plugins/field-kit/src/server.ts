import type { SandboxedPlugin } from "emdash/plugin";

/** The widgets store plain JSON, so nothing runs on the server. */
const plugin: SandboxedPlugin = {};

export default plugin;
