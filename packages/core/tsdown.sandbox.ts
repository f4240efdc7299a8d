import type { UserConfig } from "tsdown";

const common = {
	cwd: import.meta.dirname,
	outDir: "dist/sandbox",
	fixedExtension: false,
	dts: false,
	clean: false,
} satisfies UserConfig;

/** The sandbox's files. They are loaded by path, so each must stand alone. */
export const sandboxBuilds: UserConfig[] = [
	{ ...common, entry: { emdash: "src/plugins/bundling/emdash-module.ts" }, platform: "neutral" },
	{ ...common, entry: { worker: "src/plugins/sandbox/worker.ts" }, platform: "node" },
	{
		...common,
		entry: { inside: "src/plugins/sandbox/inside/main.ts" },
		platform: "neutral",
		target: "es2023",
	},
];
