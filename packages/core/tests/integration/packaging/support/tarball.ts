import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";

import { temporaryFolder } from "../../../support/process.ts";
import { copyWorkingTree, pinned } from "./checkout.ts";
import { npm, pnpm } from "./package-managers.ts";
import { Project } from "./project.ts";

export const scratch = temporaryFolder();

/** Packing builds, so it happens in a copy, away from the `dist` that other tests are using. */
const checkout = join(scratch.path, "checkout");

/** Has the tarball, and that of the forms plugin, once `installTarball` has run. */
export const project = new Project(join(scratch.path, "my site"));

async function packInto(name: string, manager: typeof npm, folder: string) {
	const destination = join(scratch.path, name);
	mkdirSync(destination);
	await manager(["pack", "--pack-destination", destination], join(checkout, folder));
	return join(destination, readdirSync(destination)[0]!);
}

export function pack(manager: typeof npm) {
	return packInto(`packed by ${manager.name}`, manager, "packages/core");
}

export async function installTarball() {
	await copyWorkingTree(checkout);
	await pnpm(["install", "--prefer-offline"], checkout);
	const others = ["astro", "@astrojs/node", "@astrojs/check", "typescript"].map(pinned);
	const tarballs = [await pack(npm), await packInto("plugin", pnpm, "packages/plugins/forms")];
	await npm(["install", ...tarballs, ...others, "@astrojs/sitemap@3.7.6"], project.root);
}
