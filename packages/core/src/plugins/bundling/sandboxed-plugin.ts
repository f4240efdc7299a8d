import { messageOf } from "../../errors.js";
import { invalidPlugin } from "../manifest.js";
import { bundleBackend } from "./backend.js";
import { describeBundle } from "./describe-bundle.js";

export interface BundledCode {
	code: string;
	handlers: Record<string, unknown>;
}

/** Makes a plugin of a site's config ready for the sandbox. An error names the plugin. */
export async function bundleForSandbox(
	id: string,
	...source: Parameters<typeof bundleBackend>
): Promise<BundledCode> {
	try {
		const code = await bundleBackend(...source);
		return { code, handlers: await describeBundle(code) };
	} catch (error) {
		throw invalidPlugin(id, `entrypoint: ${messageOf(error)}`);
	}
}
