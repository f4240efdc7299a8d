import type { PluginInfo } from "@emdash-cms/contracts";
import type { Generated } from "kysely";

/** A plugin that the site has met. Only one from a marketplace has a manifest, code and a checksum. */
export interface PluginRow {
	id: string;
	status: PluginInfo["status"];
	manifest: string | null;
	code: string | null;
	checksum: string | null;
	/** The sum of `bytes` over its values and documents. */
	stored_bytes: Generated<number>;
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
	bytes: number;
}

interface PluginDocumentRow {
	/** An id of ours, which keeps the order that documents were first put in. */
	position: string;
	plugin_id: string;
	collection: string;
	id: string;
	/** Stands for the indexes that it has keys in, which a new version of the plugin may change. */
	indexed_by: string;
	bytes: number;
	data: string;
}

/** A document's place in one index. */
export interface PluginKeyRow {
	position: string;
	index_name: string;
	sort_key: string;
	is_unique: number;
}

export interface PluginTaskRow {
	plugin_id: string;
	name: string;
	schedule: string;
	data: string | null;
	due_at: string;
	/** Later than `due_at` while a process runs it, and after a failure. */
	try_at: string;
	tries: number;
	last_run_at: string | null;
	/** Changes with each write, so that a run's end cannot undo a newer schedule. */
	token: string;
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
	_emdash_plugin_documents: PluginDocumentRow;
	_emdash_plugin_keys: PluginKeyRow;
	_emdash_plugin_tasks: PluginTaskRow;
	_emdash_plugin_errors: PluginErrorRow;
}
