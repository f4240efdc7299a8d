import { accessBeyond, type MarketplaceRelease, type PluginAccess } from "@emdash-cms/contracts";

import { EmDashError, messageOf } from "../../errors.js";
import { checksumOf, unpackBundle } from "../bundle/archive.js";
import { type Bundle, openBundle } from "../bundle/bundle.js";
import { invalidBundle } from "../bundle/files.js";
import type { Plugin } from "../plugin.js";
import { accessOf } from "../access-of.js";
import { RemoteMarketplace, requireRelease } from "./remote.js";
import type { MarketSite } from "./site.js";

const LOAD_TIME_LIMIT_MS = 10_000;

/** The release that an admin has picked, and what they agree to. */
export interface Choice {
	id: string;
	version?: string;
	checksum?: string;
	consent: PluginAccess;
}

export interface Download {
	/** Loaded into the sandbox, but not yet the site's. */
	plugin: Plugin;
	columns: { manifest: string; code: string; checksum: string };
}

function inWords({ capabilities, allowedHosts, publicRoutes }: PluginAccess): string {
	return [
		...capabilities,
		...allowedHosts.map((host) => `the host ${host}`),
		...publicRoutes.map((route) => `the public route "${route}"`),
	].join(", ");
}

function checkConsent(release: MarketplaceRelease, choice: Choice, has?: PluginAccess): void {
	const named = `${release.name} ${release.version}`;
	if (choice.checksum !== undefined && choice.checksum !== release.checksum) {
		const message = `${named} is not the bundle that was shown. Look at it again.`;
		throw new EmDashError(message, "CONFLICT");
	}
	const added = has ? accessBeyond(has, release) : release;
	const missing = added && accessBeyond(choice.consent, added);
	if (!missing) return;
	const message = `${named} needs consent to: ${inWords(missing)}.`;
	throw new EmDashError(message, "CONSENT_REQUIRED", { missing });
}

async function verified(
	archive: Uint8Array<ArrayBuffer>,
	release: MarketplaceRelease,
): Promise<Bundle> {
	const checksum = await checksumOf(archive);
	if (checksum !== release.checksum) {
		throw invalidBundle(`Its checksum is ${checksum}, and the index says ${release.checksum}.`);
	}
	const bundle = openBundle(await unpackBundle(archive));
	const { id, version } = bundle.manifest;
	if (id !== release.id || version !== release.version) {
		const listed = `${release.id} ${release.version}`;
		throw invalidBundle(`It holds ${id} ${version}, and the index says ${listed}.`);
	}
	const hidden = accessBeyond(release, accessOf(bundle.manifest));
	if (hidden) throw invalidBundle(`It asks for more than the index shows: ${inWords(hidden)}.`);
	return bundle;
}

/** Code that cannot even be loaded would fail in every hook, and so block every save. */
async function checkLoads({ code }: Plugin): Promise<void> {
	try {
		await code.check?.(AbortSignal.timeout(LOAD_TIME_LIMIT_MS));
	} catch (error) {
		throw invalidBundle(`Its code does not load in the sandbox: ${messageOf(error)}`);
	}
}

/**
 * Fetches a release and lends it to `keep`, once it has proved to be what the index shows and the
 * admin agrees to. `has` is what an installed version may do already.
 */
export async function withDownload(
	site: MarketSite,
	choice: Choice,
	has: PluginAccess | undefined,
	keep: (download: Download) => Promise<void>,
): Promise<void> {
	const remote = new RemoteMarketplace(site.config);
	const release = requireRelease(await remote.index(), choice.id, choice.version);
	checkConsent(release, choice, has);
	const { manifest, code } = await verified(await remote.bundle(release), release);
	const plugin = site.plugins.fromBundle(manifest, () => Promise.resolve(code));
	try {
		await checkLoads(plugin);
		const columns = { manifest: JSON.stringify(manifest), code, checksum: release.checksum };
		await keep({ plugin, columns });
	} finally {
		plugin.code.dispose?.();
	}
}
