import type { TestProjectConfiguration } from "vitest/config";

const ssr = { resolve: { conditions: ["emdash-source"] } };

export const projects: TestProjectConfiguration[] = [
	{
		ssr,
		test: {
			name: "unit",
			include: ["packages/{*,plugins/*}/tests/unit/**/*.test.ts"],
			testTimeout: 60_000,
		},
	},
	{
		ssr,
		test: {
			name: "integration",
			include: ["packages/{*,plugins/*}/tests/integration/**/*.test.ts"],
			testTimeout: 60_000,
			hookTimeout: 120_000,
		},
	},
	"packages/core/tests/components/vitest.config.ts",
];
