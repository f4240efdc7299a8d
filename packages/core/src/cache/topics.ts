/** A request reads every counter, so entries share a fixed number of them instead of having one each. */
const SHARDS = 64;

function shardOf(entryId: string): number {
	let hash = 0;
	for (let index = 0; index < entryId.length; index++) {
		hash = (hash * 31 + entryId.charCodeAt(index)) % 65_521;
	}
	return hash % SHARDS;
}

/**
 * A topic names some data that reads depend on. A write bumps the counter of each topic that it
 * touches, in its own batch, so a cached read is current exactly while its counters stand still.
 */
export const Topic = {
	/** Every read depends on this one. A site's own SQL bumps it, as it could have changed anything. */
	everything: "*",
	/** Every cached page depends on this one, so that a site can purge them all. */
	pages: "pages",
	schema: "schema",
	options: "options",
	/** Generated secrets. No cached page reads them, so making one purges nothing. */
	secrets: "secrets",
	/** What the library says of the files that it has. */
	media: "media",
	/** Taxonomies and their terms. Which entry has which is the collection's `published`. */
	taxonomies: "taxonomies",
	bylines: "bylines",
	menus: "menus",
	widgets: "widgets",
	sections: "sections",
	redirects: "redirects",
	/** Which plugins there are, and which of them are switched on. */
	plugins: "plugins",
	/** When their tasks are due. */
	pluginTasks: "plugin-tasks",
	/** A plugin's settings, apart from the rest of its `kv`, so that a counter there purges no page. */
	pluginSettings: (pluginId: string): string => `plugin-settings:${pluginId}`,
	pluginValues: (pluginId: string): string => `plugin-values:${pluginId}`,
	pluginDocuments: (pluginId: string, collection: string): string =>
		`plugin-documents:${pluginId}:${collection}`,
	/** Which import is running. */
	imports: "imports",
	/** What is indexed apart from a write of the entry itself. */
	search: "search",
	/** When entries are due, and which of them failed. */
	schedule: "schedule",
	/** What visitors can see of a collection. */
	published: (collectionId: string): string => `published:${collectionId}`,
	/** Anything in a collection. Published pages never read it, so autosaves leave them cached. */
	drafts: (collectionId: string): string => `drafts:${collectionId}`,
	/** The approved comments on an entry, and on the others of its shard. */
	comments: (entryId: string): string => `comments:${shardOf(entryId)}`,
	/** Their likes, apart from them, so that a page that shows none stays cached. */
	reactions: (entryId: string): string => `reactions:${shardOf(entryId)}`,
};

export type Counters = ReadonlyMap<string, number>;
