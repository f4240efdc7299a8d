import { build } from "tsdown";

import { sandboxBuilds } from "../../tsdown.sandbox.ts";

/** Tests run from source, but the sandbox loads built files. */
export default async function buildSandbox(): Promise<void> {
	await Promise.all(
		sandboxBuilds.map((config) => build({ ...config, config: false, logLevel: "error" })),
	);
}
