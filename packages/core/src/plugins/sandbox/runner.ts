import type { SandboxRunner } from "../plugin.js";
import { LIMITS, type Limits } from "./limits.js";
import { PluginThread } from "./thread.js";

/** The built-in sandbox: QuickJS, as WebAssembly, in a thread for each plugin. */
export function createSandboxRunner(limits: Limits = LIMITS): SandboxRunner {
	return { load: ({ manifest, code }) => new PluginThread(manifest.id, code, limits) };
}
