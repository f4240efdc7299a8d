import { resolve } from "node:path";

import type { Store } from "../database/store.js";
import { environment } from "../environment.js";
import { chosenBucket, readBucketPlace } from "../storage/bucket.js";
import { defaultUploadsDirectory, readUploadsDirectories } from "../storage/directories.js";
import { LocalStorage } from "../storage/local.js";
import { S3Storage } from "../storage/s3.js";
import type { Storage } from "../storage/storage.js";
import { type DatabaseFlags, workingFolder } from "./local-database.js";

interface StorageFlags extends DatabaseFlags {
	"uploads-dir"?: string;
	"media-base-url"?: string;
}

/** The folder that the flags name, or else the bucket that the site uses, or else its usual folder. */
export async function storageOf(store: Store, flags: StorageFlags): Promise<Storage> {
	const { "uploads-dir": named, "media-base-url": publicUrl } = flags;
	const bucket = named === undefined && chosenBucket(await readBucketPlace(store));
	if (bucket) return new S3Storage({ ...bucket, publicUrl: publicUrl ?? bucket.publicUrl });
	const folder = workingFolder(flags);
	const directory = named ?? environment("UPLOADS_DIR") ?? defaultUploadsDirectory(folder);
	const otherDirectories = (): Promise<string[]> => readUploadsDirectories(store);
	return new LocalStorage({ directory: resolve(folder, directory), publicUrl, otherDirectories });
}
