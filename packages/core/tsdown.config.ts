import { defineConfig } from "tsdown";

import { sandboxBuilds } from "./tsdown.sandbox.ts";

const core = defineConfig({
	entry: [
		"src/exports/*.ts",
		{
			cli: "src/cli/index.ts",
			images: "src/site/images.ts",
			middleware: "src/astro/middleware/index.ts",
			"page-cache": "src/astro/page-cache/provider.ts",
			"sandbox-runner": "src/plugins/sandbox/runner.ts",
			wake: "src/astro/wake.ts",
			"routes/*": "src/astro/routes/*.ts",
			// Components are shipped as source, and reach the compiled code through these.
			"for-ui/*": "src/site/for-ui/*.ts",
		},
	],
	platform: "node",
	fixedExtension: false,
	dts: true,
	deps: { neverBundle: [/^(?:virtual|astro):/] },
	inputOptions: { resolve: { conditionNames: ["emdash-source", "import", "node", "default"] } },
	copy: [
		// The workspace's packages are not published beside this one, so it carries the admin itself.
		{ from: "../admin/dist", to: "dist", rename: "admin" },
		// npm packs nothing from above the package's folder.
		{ from: "../../LICENSE", to: "dist" },
	],
});

export default [core, ...sandboxBuilds];
