import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";

import { readNamedFile } from "../../../files/json-file.js";
import { MAX_ARCHIVE_BYTES, TOO_LARGE } from "../../../plugins/bundle/files.js";
import { INDEX_FILE } from "../../../plugins/marketplace/index-file.js";
import { publishBundle } from "../../../plugins/marketplace/publish.js";
import { print } from "../../define.js";

interface Arguments {
	bundle?: string;
	dir: string;
	to: string;
	json?: boolean;
}

function readArchive(path: string): Uint8Array<ArrayBuffer> {
	if (statSync(path).size <= MAX_ARCHIVE_BYTES) return readFileSync(path);
	throw new Error(TOO_LARGE);
}

async function archiveOf({ bundle, dir }: Arguments): Promise<Uint8Array<ArrayBuffer>> {
	if (bundle !== undefined) return readNamedFile(bundle, readArchive);
	const { buildPlugin } = await import("../../../plugins/project/build.js");
	return (await buildPlugin(dir)).archive;
}

export async function publishPlugin(args: Arguments): Promise<void> {
	const { release, isNew } = await publishBundle(args.to, await archiveOf(args));
	const [named, index] = [`${release.id} ${release.version}`, join(args.to, INDEX_FILE)];
	const findings = release.findings.map(({ message }) => `  - ${message}`);
	const lines = [
		isNew ? `Added ${named} to ${index}.` : `${named} is in ${index} already.`,
		findings.length > 0 ? "Admins will see what the audit found:" : "The audit found nothing.",
		...findings,
	];
	print(args, { ...release, isNew }, lines.join("\n"));
}
