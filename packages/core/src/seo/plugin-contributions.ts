import type { Hooks } from "../hooks/hooks.js";
import { type PageContributions, settleAmongPlugins } from "./contributions.js";
import type { PublicPageContext } from "./page.js";

export async function collectContributions(
	hooks: Hooks,
	page: PublicPageContext,
): Promise<PageContributions> {
	const [metadata, fragments] = await Promise.all([
		hooks.collect("page:metadata", { page }),
		hooks.collect("page:fragments", { page }),
	]);
	return settleAmongPlugins({ metadata, fragments });
}
