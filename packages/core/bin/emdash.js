#!/usr/bin/env node
// Checked in, so that package managers can link it before `dist` has been built.
if (Number.parseInt(process.versions.node, 10) < 22) {
	console.error(`EmDash needs Node.js 22 or later, and this is ${process.version}.`);
	process.exit(1);
}
const { runCli } = await import("../dist/cli.js");
process.exitCode = await runCli(process.argv.slice(2));
