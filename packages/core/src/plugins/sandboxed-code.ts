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
	return {
		async invoke(invocation, { call, signal }) {
			if (!loaded) {
				const [runner, code] = await Promise.all([loadRunner(), loadCode()]);
				loaded ??= runner.load({ manifest, code });
			}
			return loaded.invoke(invocation, { call, signal });
		},
		dispose: () => loaded?.dispose?.(),
	};
}
