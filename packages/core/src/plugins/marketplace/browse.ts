import type { MarketplaceListing, MarketplaceRelease } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";

import { logError } from "../../log.js";
import type { Plugin } from "../plugin.js";
import { accessOf } from "../access-of.js";
import { isNewer, latestReleases } from "./index-file.js";
import { listLeftData } from "./left-data.js";
import { renderReadme } from "./readme.js";
import { RemoteMarketplace, requireRelease } from "./remote.js";
import type { MarketSite } from "./site.js";

function standing(
	{ version }: MarketplaceRelease,
	plugin?: Plugin,
): Pick<MarketplaceListing, "state" | "installed"> {
	if (!plugin) return { state: "available" };
	if (plugin.source === "config") return { state: "configured" };
	const installed = { version: plugin.manifest.version, ...accessOf(plugin.manifest) };
	return { state: isNewer(version, installed.version) ? "update" : "installed", installed };
}

async function lister(
	site: MarketSite,
): Promise<(release: MarketplaceRelease) => MarketplaceListing> {
	const [registered, leftData] = await Promise.all([site.plugins.list(), listLeftData(site)]);
	return (release) => {
		const found = registered.find(({ plugin }) => plugin.manifest.id === release.id);
		const inheritsData = leftData.some(({ id }) => id === release.id);
		return { ...release, ...standing(release, found?.plugin), inheritsData };
	};
}

export async function listMarketplace(site: MarketSite): Promise<OutputOf<"marketplaceList">> {
	const index = await new RemoteMarketplace(site.config).index();
	const latest = latestReleases(index).toSorted((one, other) => one.name.localeCompare(other.name));
	return { items: latest.map(await lister(site)), unreadable: index.unreadable };
}

export async function readListing(
	site: MarketSite,
	id: string,
	version?: string,
): Promise<OutputOf<"marketplaceGet">> {
	const remote = new RemoteMarketplace(site.config);
	const index = await remote.index();
	const release = requireRelease(index, id, version);
	// A missing README is no reason to hide what the plugin asks for.
	const readme = release.readme && (await remote.text(release.readme).catch(logError));
	const versions = index.releases.filter((each) => each.id === id).map((each) => each.version);
	return {
		item: (await lister(site))(release),
		readmeHtml: readme ? renderReadme(readme) : undefined,
		versions,
	};
}
