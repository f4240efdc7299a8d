import { existsSync } from "node:fs";
import { join } from "node:path";

import { AUTHORED_FILE, readAuthored } from "./authored.js";
import { readDescribed } from "./described.js";
import { type Package, readPackage } from "./package.js";
import type { Project } from "./project.js";

export async function readProject(folder: string): Promise<Project & { packaged: Package }> {
	const packaged = readPackage(folder);
	const read = existsSync(join(folder, AUTHORED_FILE)) ? readAuthored : readDescribed;
	return { ...(await read(folder, packaged)), packaged };
}
