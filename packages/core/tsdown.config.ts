import { defineConfig } from "tsdown";

export default defineConfig({
	entry: [
		"src/exports/*.ts",
		{
			cli: "src/cli/index.ts",
			middleware: "src/astro/middleware/index.ts",
			"routes/api": "src/astro/routes/api.ts",
		},
	],
	platform: "node",
	fixedExtension: false,
	dts: true,
	deps: { neverBundle: [/^virtual:/] },
	inputOptions: { resolve: { conditionNames: ["emdash-source", "import", "node", "default"] } },
	// The workspace's packages are not published beside this one, so it carries the admin itself.
	copy: [{ from: "../admin/dist", to: "dist", rename: "admin" }],
});
