import type { PluginInfo } from "@emdash-cms/contracts";

/** A plugin that the site has met. Only one from a marketplace has a manifest, code and a checksum. */
export interface PluginRow {
	id: string;
	status: PluginInfo["status"];
	manifest: string | null;
	code: string | null;
	checksum: string | null;
	installed_at: string;
	changed_at: string;
}

/** One key of a plugin's `kv`. */
interface PluginValueRow {
	plugin_id: string;
	name: string;
	/** JSON, which is encrypted for a secret setting. */
	value: string;
	is_sealed: number;
}

interface PluginErrorRow {
	plugin_id: string;
	id: string;
	during: string;
	message: string;
	at: string;
}

export interface PluginTables {
	_emdash_plugins: PluginRow;
	_emdash_plugin_values: PluginValueRow;
	_emdash_plugin_errors: PluginErrorRow;
}
