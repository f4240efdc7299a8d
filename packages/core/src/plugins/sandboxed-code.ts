import type { PluginManifest } from "./manifest.js";
import type { PluginCode, SandboxRunner } from "./plugin.js";

export type LoadRunner = () => Promise<SandboxRunner>;

/** Neither the sandbox nor the plugin's code is loaded until a handler is needed. */
export function sandboxedCode(
	loadRunner: LoadRunner,
	manifest: PluginManifest,
	loadCode: () => Promise<string>,
): PluginCode {
	let loaded: PluginCode | undefined;
	async function load(): Promise<PluginCode> {
		const [runner, code] = await Promise.all([loadRunner(), loadCode()]);
		return (loaded ??= runner.load({ manifest, code }));
	}
	return {
		invoke: async (invocation, { call, signal }) =>
			(loaded ?? (await load())).invoke(invocation, { call, signal }),
		check: async (signal) => (loaded ?? (await load())).check?.(signal),
		dispose: () => loaded?.dispose?.(),
	};
}
