import type { ColumnValue, EntryStatus } from "@emdash-cms/contracts";

import type { AccountTables } from "./tables/accounts.js";
import type { EditingTables } from "./tables/editing.js";
import type { EmailTables } from "./tables/email.js";
import type { OAuthTables } from "./tables/oauth.js";
import type { PluginTables } from "./tables/plugins.js";
import type { PeopleTables } from "./tables/people.js";
import type { BylineTables } from "./tables/bylines.js";
import type { CommentTables } from "./tables/comments.js";
import type { ImportTables } from "./tables/imports.js";
import type { MenuTables } from "./tables/menus.js";
import type { RedirectTables } from "./tables/redirects.js";
import type { SearchTables } from "./tables/search.js";
import type { SectionTables } from "./tables/sections.js";
import type { TaxonomyTables } from "./tables/taxonomies.js";
import type { WidgetTables } from "./tables/widgets.js";

/** Booleans are stored as 0 and 1, JSON as text and instants as UTC ISO strings, in every dialect. */
type Flag = number;

export interface CollectionRow {
	id: string;
	slug: string;
	label: string;
	label_singular: string | null;
	description: string | null;
	icon: string | null;
	supports: string;
	source: string | null;
	url_pattern: string | null;
	url_time_zone: string | null;
	former_url_patterns: string | null;
	routable: Flag;
	hidden: Flag;
	sort_order: number | null;
	title_field: string | null;
	date_field: string | null;
	admin: string | null;
	comments_enabled: Flag;
	comments_moderation: "all" | "first_time" | "none";
	comments_closed_after_days: number;
	comments_auto_approve_users: Flag;
	/** Goes up with every change to the collection or one of its fields. */
	version: number;
	created_at: string;
	updated_at: string;
}

export interface FieldRow {
	id: string;
	collection_id: string;
	slug: string;
	label: string;
	type: string;
	required: Flag;
	unique: Flag;
	searchable: Flag;
	indexed: Flag;
	translatable: Flag;
	default_value: string | null;
	validation: string | null;
	widget: string | null;
	options: string | null;
	sort_order: number;
	created_at: string;
}

/** A row of an `ec_*` table: these columns, and one for each field. */
export interface EntryRow {
	id: string;
	slug: string | null;
	status: EntryStatus;
	author_id: string | null;
	primary_byline_id: string | null;
	created_at: string;
	/** When the row's own values last changed. A pending edit leaves it alone. */
	updated_at: string;
	published_at: string | null;
	scheduled_at: string | null;
	deleted_at: string | null;
	version: number;
	live_revision_id: string | null;
	draft_revision_id: string | null;
	locale: string;
	translation_group: string;
	/** When anything about the entry last changed, a pending edit included. */
	_edited_at: string;
	/** The date that comes back when an unpublished entry is published again. */
	_last_published_at: string | null;
	/** When its values were last published. A translation is outdated if its source's is later. */
	_released_at: string | null;
	_translation_of: string | null;
	_schedule_error: string | null;
	/** The title in the pending edit, so that lists can show and find it without the history. */
	_pending_title: string | null;
	/** The ids, joined by commas, of the untranslatable fields that it has changed and not published. */
	_shared_edits: string | null;
	/** What search engines are told instead of the entry's own values, as JSON. */
	_seo: string | null;
	_no_index: Flag;
	/** The values whose keys start with `_`, as one JSON object. */
	_extra: string | null;
	[field: string]: ColumnValue | null;
}

export interface RevisionRow {
	id: string;
	collection_id: string;
	entry_id: string;
	/** The entry's version that this revision was written at, which orders the history. */
	entry_version: number;
	slug: string | null;
	/** Values by field id, so that renaming a field rewrites no history. */
	data: string;
	author_id: string | null;
	/** Until when later autosaves replace this revision. Null once it is there to stay. */
	open_until: string | null;
	created_at: string;
}

/** Says that one of an entry's fields refers to another entry or to a file. */
export interface ReferenceRow {
	kind: "entry" | "media";
	target_id: string;
	collection_id: string;
	entry_id: string;
	field_id: string;
}

/** Something that a change to the model will store, once every entry is ready for it. */
export interface StagedRow {
	change_id: string;
	entry_id: string;
	/** `entry` and `media` are rows of the references index. */
	kind: "version" | "changed" | "column" | "revision" | "entry" | "media";
	/** The id of the field or of the revision. */
	name: string;
	target_id: string;
	collection_id: string;
	as_text?: ColumnValue | null;
	as_real?: ColumnValue | null;
	as_integer?: ColumnValue | null;
	as_json?: ColumnValue | null;
}

export interface MediaRow {
	id: string;
	filename: string;
	mime_type: string;
	size: number | null;
	width: number | null;
	height: number | null;
	alt: string | null;
	caption: string | null;
	folder: string | null;
	focal_x: number | null;
	focal_y: number | null;
	storage_key: string;
	status: "pending" | "ready";
	/** As clients see it: the one that they announced, or else the xxHash. */
	content_hash: string | null;
	/** Set on the one row that a second upload of these bytes resolves to. */
	xxh64: string | null;
	sha1: string | null;
	blurhash: string | null;
	dominant_color: string | null;
	/** While it is pending: the types that it may turn out to have, as JSON. */
	allowed_types: string | null;
	search_text: string;
	author_id: string | null;
	created_at: string;
	version: number;
}

export type EntryTable = `ec_${string}`;

export interface Database
	extends
		AccountTables,
		PeopleTables,
		OAuthTables,
		EmailTables,
		EditingTables,
		TaxonomyTables,
		BylineTables,
		ImportTables,
		PluginTables,
		MenuTables,
		WidgetTables,
		SectionTables,
		SearchTables,
		CommentTables,
		RedirectTables {
	_emdash_applied_migrations: { name: string; applied_at: string };
	_emdash_guard: { failed: number };
	_emdash_topics: { topic: string; counter: number };
	_emdash_options: { name: string; value: string };
	_emdash_collections: CollectionRow;
	_emdash_fields: FieldRow;
	_emdash_revisions: RevisionRow;
	_emdash_references: ReferenceRow;
	_emdash_staged: StagedRow;
	_emdash_media: MediaRow;
	_emdash_deleted_media: { name: string };
	[table: EntryTable]: EntryRow;
}
