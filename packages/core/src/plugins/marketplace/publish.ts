import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { isRecord, type MarketplaceRelease } from "@emdash-cms/contracts";

import { EmDashError, EmDashValidationError, messageOf } from "../../errors.js";
import { readNamedFile } from "../../files/json-file.js";
import { checksumOf, unpackBundle } from "../bundle/archive.js";
import { type Bundle, openBundle } from "../bundle/bundle.js";
import { auditBundle } from "./audit/audit.js";
import {
	type Index,
	INDEX_FILE,
	INDEX_FORMAT,
	MAX_INDEX_BYTES,
	MAX_INDEX_MIB,
	readIndex,
} from "./index-file.js";
import { describeRelease } from "./release.js";

const LOCK_TRIES = 100;
const LOCK_PAUSE_MS = 50;

export interface Publication {
	release: MarketplaceRelease;
	/** Otherwise the index had this very bundle already. */
	isNew: boolean;
}

/** Two that publish at once would each write an index without the other's release. */
async function whileLocked<Value>(folder: string, work: () => Value): Promise<Value> {
	const lock = join(folder, `${INDEX_FILE}.lock`);
	for (let tries = 0; tries < LOCK_TRIES; tries++) {
		try {
			writeFileSync(lock, "", { flag: "wx" });
		} catch (error) {
			if (!isRecord(error) || error.code !== "EEXIST") throw error;
			await sleep(LOCK_PAUSE_MS);
			continue;
		}
		try {
			return work();
		} finally {
			rmSync(lock);
		}
	}
	const message = `Another publish holds ${lock}. If none is running, delete that file.`;
	throw new EmDashError(message, "CONFLICT");
}

/** A reader finds the old file or the new one, never a part. */
function writeWhole(path: string, content: Uint8Array | string): void {
	const temporary = `${path}.part`;
	mkdirSync(dirname(path), { recursive: true });
	try {
		writeFileSync(temporary, content, { flush: true });
		renameSync(temporary, path);
	} finally {
		rmSync(temporary, { force: true });
	}
}

function indexAt(path: string): Index {
	if (existsSync(path)) return readNamedFile(path, () => readIndex(readFileSync(path)));
	return { written: { format: INDEX_FORMAT, releases: [] }, releases: [], unreadable: [] };
}

/** What follows a `+` makes no other version. */
function isSameVersion(entry: unknown, { id, version }: MarketplaceRelease): boolean {
	if (!isRecord(entry) || entry.id !== id) return false;
	return String(entry.version).split("+")[0] === version.split("+")[0];
}

function addToIndex(
	folder: string,
	{ release, files }: ReturnType<typeof describeRelease>,
): Publication {
	const path = join(folder, INDEX_FILE);
	const { written, releases, unreadable } = indexAt(path);
	const same = releases.find(({ checksum }) => checksum === release.checksum);
	if (!same && written.releases.some((entry) => isSameVersion(entry, release))) {
		const problem = releases.some((entry) => isSameVersion(entry, release))
			? "with other contents. Give this one a new version."
			: `in an entry that cannot be read. Mend or delete it in ${path}.\n${unreadable.join("\n")}`;
		const message = `${release.id} ${release.version} is published already, ${problem}`;
		throw new EmDashError(message, "CONFLICT");
	}
	const index = { ...written, releases: [...written.releases, release] };
	const text = `${JSON.stringify(index, null, "\t")}\n`;
	if (!same && Buffer.byteLength(text) > MAX_INDEX_BYTES) {
		const message = `${path} would pass ${MAX_INDEX_MIB} MiB, the most that a site reads. Take old releases out of it.`;
		throw new EmDashError(message, "PAYLOAD_TOO_LARGE");
	}
	// The index goes last, so that it names no file that is missing.
	for (const [name, bytes] of files) writeWhole(join(folder, name), bytes);
	if (!same) writeWhole(path, text);
	return { release: same ?? release, isNew: !same };
}

async function auditedFindings(bundle: Bundle): ReturnType<typeof auditBundle> {
	const findings = await auditBundle(bundle);
	const errors = findings.filter(({ severity }) => severity === "error");
	if (errors.length === 0) return findings;
	const { id, version } = bundle.manifest;
	const lines = [`${id} ${version} cannot be published.`, ...errors.map(({ message }) => message)];
	throw new EmDashValidationError(lines.map((message) => ({ path: [], message })));
}

/** Audits a bundle, and adds it to the marketplace in a folder, which is made if need be. */
export async function publishBundle(
	folder: string,
	bytes: Uint8Array<ArrayBuffer>,
): Promise<Publication> {
	const bundle = openBundle(await unpackBundle(bytes));
	const findings = await auditedFindings(bundle);
	const described = describeRelease(bundle, { bytes, checksum: await checksumOf(bytes) }, findings);
	try {
		mkdirSync(folder, { recursive: true });
		return await whileLocked(folder, () => addToIndex(folder, described));
	} catch (error) {
		if (error instanceof EmDashError) throw error;
		throw new EmDashValidationError(`${folder} cannot be written to: ${messageOf(error)}`);
	}
}
