import { delimiter, dirname } from "node:path";

import { run, type RunOptions, WORKSPACE } from "../../../support/process.ts";

type Environment = RunOptions["env"];

/** An outside project gets this Node, and no other help from the workspace. */
export const OUTSIDE: Environment = {
	NODE_PATH: undefined,
	PATH: [
		dirname(process.execPath),
		...(process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.startsWith(WORKSPACE)),
	].join(delimiter),
};

export async function succeed(command: string, args: string[], cwd: string, env?: Environment) {
	const { code, stdout, stderr } = await run(command, args, { cwd, env: { ...OUTSIDE, ...env } });
	if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
	return stdout;
}

export function npm(args: string[], cwd: string) {
	return succeed("npm", [...args, "--no-audit", "--no-fund", "--prefer-offline"], cwd);
}

/** The pnpm that started the tests, which need not be on the PATH. */
function pnpmCommand(args: string[]): [string, string[]] {
	const { npm_execpath: path, npm_config_user_agent: agent } = process.env;
	if (!path || !agent?.startsWith("pnpm/")) return ["pnpm", args];
	return /\.[cm]?js$/.test(path) ? [process.execPath, [path, ...args]] : [path, args];
}

export function pnpm(args: string[], cwd: string) {
	return succeed(...pnpmCommand(args), cwd);
}
