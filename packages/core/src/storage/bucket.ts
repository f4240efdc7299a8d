import { isHttpUrl } from "@emdash-cms/contracts";

import { type ConfigSecret, revealSecret } from "../config-secret.js";
import { planOption, readOptions } from "../database/repositories/options.js";
import type { Store } from "../database/store.js";
import { environment } from "../environment.js";
import { EmDashError } from "../errors.js";

/** Where a bucket is. It holds no secret. */
export interface BucketPlace {
	/** The service's address, without the bucket's name. */
	endpoint: string;
	bucket: string;
	region: string;
	/** Where the bucket's files are served from, if not through the site. */
	publicUrl?: string;
}

export interface S3Options<Secret = string> extends BucketPlace {
	accessKeyId: Secret;
	secretAccessKey: Secret;
}

/** What it leaves out comes from the `S3_` variables when the site runs. */
export type S3Descriptor<Secret = ConfigSecret> = Partial<S3Options<Secret>>;

const PREFIX = "storage:";

function variable(name: string): string | undefined {
	return process.env[`S3_${name}`] || undefined;
}

function missing(option: string, name: string): never {
	const message = `The bucket has no ${option}. Set S3_${name}, or give it to s3().`;
	throw new EmDashError(message, "NOT_CONFIGURED");
}

/** `EMDASH_STORAGE` chooses in place of the config, as `EMDASH_DATABASE_URL` does. */
export function chosenBucket(configured: S3Descriptor | undefined): S3Descriptor | undefined {
	const kind = environment("STORAGE");
	if (kind === undefined) return configured;
	if (kind === "local") return undefined;
	if (kind === "s3") return configured ?? {};
	throw new EmDashError(`EMDASH_STORAGE is "${kind}". Use s3 or local.`, "NOT_CONFIGURED");
}

export function placeOf(given: S3Descriptor): BucketPlace {
	const place = {
		endpoint: given.endpoint ?? variable("ENDPOINT") ?? missing("endpoint", "ENDPOINT"),
		bucket: given.bucket ?? variable("BUCKET") ?? missing("name", "BUCKET"),
		region: given.region ?? variable("REGION") ?? "auto",
		publicUrl: (given.publicUrl ?? variable("PUBLIC_URL"))?.replace(/\/+$/, ""),
	};
	for (const [name, address] of [
		["ENDPOINT", place.endpoint],
		["PUBLIC_URL", place.publicUrl],
	]) {
		if (address === undefined || isHttpUrl(address)) continue;
		throw new EmDashError(
			`S3_${name} must be an address like https://example.com.`,
			"NOT_CONFIGURED",
		);
	}
	return place;
}

export function keysOf(given: S3Descriptor): Omit<S3Options, keyof BucketPlace> {
	return {
		accessKeyId:
			revealSecret(given.accessKeyId) ??
			variable("ACCESS_KEY_ID") ??
			missing("accessKeyId", "ACCESS_KEY_ID"),
		secretAccessKey:
			revealSecret(given.secretAccessKey) ??
			variable("SECRET_ACCESS_KEY") ??
			missing("secretAccessKey", "SECRET_ACCESS_KEY"),
	};
}

/** As of the site's last start. The CLI cannot read the config, and must not put files on its own disk. */
export async function readBucketPlace(store: Store): Promise<BucketPlace | undefined> {
	return (await readOptions(store, PREFIX)).bucket as BucketPlace | undefined;
}

export async function noteBucketPlace(store: Store, place: BucketPlace | undefined): Promise<void> {
	if (JSON.stringify(await readBucketPlace(store)) === JSON.stringify(place)) return;
	await store.write((batch) => planOption(batch, `${PREFIX}bucket`, place ?? null));
}
