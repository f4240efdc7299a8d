import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

import { WORKSPACE } from "../../../support/process.ts";
import { succeed } from "./package-managers.ts";

/** Copies what a clone would hold, with the uncommitted changes, and with nothing built. */
export async function copyWorkingTree(target: string) {
	const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
	const files = (await succeed("git", listing, WORKSPACE)).split("\0");
	for (const file of files.filter((name) => name && existsSync(join(WORKSPACE, name)))) {
		cpSync(join(WORKSPACE, file), join(target, file));
	}
}

export async function commitAll(folder: string) {
	const settings = ["user.name=Test", "user.email=test@example.com", "commit.gpgsign=false"];
	const git = (...args: string[]) =>
		succeed("git", [...settings.flatMap((setting) => ["-c", setting]), ...args], folder);
	await git("init", "--quiet");
	await git("add", ".");
	await git("commit", "--quiet", "--message", "Working tree");
}

/** `name@version`, as the demo has it installed. */
export function pinned(name: string) {
	const manifest = join(WORKSPACE, "demos/simple/node_modules", name, "package.json");
	return `${name}@${JSON.parse(readFileSync(manifest, "utf8")).version}`;
}
