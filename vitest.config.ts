import { defineConfig } from "vitest/config";

import { projects } from "./vitest.workspace.ts";

// Tests mostly wait for the servers that they start, so no core need be left free.
export default defineConfig({
	test: {
		projects,
		maxWorkers: "100%",
		globalSetup: "packages/core/tests/support/build-sandbox.ts",
	},
});
