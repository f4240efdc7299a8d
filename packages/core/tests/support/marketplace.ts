import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { afterAll, beforeAll } from "vitest";

import { checksumOf, packBundle } from "../../src/plugins/bundle/archive.ts";
import { openBundle } from "../../src/plugins/bundle/bundle.ts";
import { describeRelease } from "../../src/plugins/marketplace/release.ts";
import { filesOf, startMarketplaceServer, type TestBundle } from "./marketplace-server.ts";

async function startMarketplace() {
	const server = await startMarketplaceServer();
	const releases: object[] = [];
	function write(path: string, content: string | Uint8Array) {
		mkdirSync(dirname(join(server.folder, path)), { recursive: true });
		writeFileSync(join(server.folder, path), content);
	}
	const writeIndex = () => write("index.json", JSON.stringify({ format: 1, releases }));
	writeIndex();

	/** Lists a bundle with no audit. `archive` stands in for its bytes, and `entry` for what is said of it. */
	async function list(plugin: TestBundle, entry: object = {}, archive?: Uint8Array<ArrayBuffer>) {
		const bundle = openBundle(filesOf(plugin));
		const bytes = archive ?? (await packBundle(bundle.files));
		const checksum = await checksumOf(bytes);
		const { release, files } = describeRelease(bundle, { bytes, checksum }, []);
		for (const [path, content] of files) write(path, content);
		releases.push({ ...release, ...entry });
		writeIndex();
		return release;
	}
	return { ...server, list, write, writeIndex };
}

export type Marketplace = Awaited<ReturnType<typeof startMarketplace>>;

/** Call it before `useSite`, with the same config, and the site names this marketplace. */
export function useMarketplace(config: object = {}): Marketplace {
	const market = {} as Marketplace;
	beforeAll(async () => {
		Object.assign(market, await startMarketplace());
		Object.assign(config, { marketplace: market.url });
	});
	afterAll(() => market.stop());
	return market;
}
