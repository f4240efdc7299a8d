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
];
