import { isHttpUrl } from "@emdash-cms/contracts";

import { configuredDialect, DEFAULT_DATABASE_URL } from "../database/connect.js";
import { EmDashRuntime, type RuntimeParts } from "../emdash-runtime.js";
import { environment } from "../environment.js";
import { EmDashError } from "../errors.js";
import { findProjectRoot } from "../files/project-root.js";
import { MIGRATION_MODES, type SiteConfig } from "../site-config.js";
import { chosenBucket } from "../storage/bucket.js";
import { defaultUploadsDirectory, readUploadsDirectories } from "../storage/directories.js";
import { LocalStorage } from "../storage/local.js";
import { S3Storage } from "../storage/s3.js";

function withEnvironment(config: SiteConfig): SiteConfig {
	const mode = environment("MIGRATIONS_MODE") ?? config.migrations;
	const migrations = MIGRATION_MODES.find((known) => known === mode);
	if (!migrations) {
		const message = `EMDASH_MIGRATIONS_MODE is "${mode}". Use ${MIGRATION_MODES.join(", ")}.`;
		throw new EmDashError(message, "NOT_CONFIGURED");
	}
	const siteUrl = config.siteUrl ?? environment("SITE_URL") ?? (process.env.SITE_URL || undefined);
	if (siteUrl !== undefined && !isHttpUrl(siteUrl)) {
		const message = `EMDASH_SITE_URL or SITE_URL is "${siteUrl}". Use an address like https://example.com.`;
		throw new EmDashError(message, "NOT_CONFIGURED");
	}
	return { ...config, migrations, siteUrl };
}

function resolve(...paths: string[]): string {
	return process.getBuiltinModule("node:path").resolve(...paths);
}

function uploadsDirectory(config: SiteConfig, root: string): string {
	const override = environment("UPLOADS_DIR");
	if (override) return resolve(override);
	return config.uploadsDirectory
		? resolve(root, config.uploadsDirectory)
		: defaultUploadsDirectory(root);
}

/** A runtime for the site as it is configured, with what the environment says at this moment. */
export function createRuntime(
	config: SiteConfig,
	loaders: Pick<RuntimeParts, "loadSeed" | "loadPlugins">,
): EmDashRuntime {
	const { database = { type: "sqlite", url: DEFAULT_DATABASE_URL } } = config;
	const bucket = chosenBucket(config.bucket);
	const root = config.root ?? findProjectRoot();
	const directory = uploadsDirectory(config, root);
	const seedMediaFolders = config.seedMediaFolders?.map((folder) => resolve(root, folder));
	return new EmDashRuntime({
		config: { ...withEnvironment(config), seedMediaFolders },
		openStorage: (store) =>
			bucket
				? new S3Storage(bucket)
				: new LocalStorage({ directory, otherDirectories: () => readUploadsDirectories(store) }),
		dialect: configuredDialect(database, root),
		...loaders,
	});
}
