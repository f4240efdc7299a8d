import type { PluginSite } from "../plugin.js";
import type { PluginRegistry } from "../registry.js";

/** A site whose plugins can be changed. */
export interface MarketSite extends PluginSite {
	plugins: PluginRegistry;
}
