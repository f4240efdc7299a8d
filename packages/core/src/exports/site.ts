// What `emdash` means inside a site: all of it but the integration, which is build code.

export {
	type Collection,
	type CollectionWithFields,
	type ContentItem,
	type CreateCollectionInput,
	type CreateFieldInput,
	type DateFormatOptions,
	type EntrySeo,
	type Field,
	type FieldType,
	type FieldValidation,
	type FieldWidgetOptions,
	type FileValue,
	formatDate,
	type MediaItem,
	type MediaValue,
	sanitizeHref,
	type SiteSettings,
	type UpdateCollectionInput,
	type UpdateFieldInput,
} from "@emdash-cms/contracts";
export {
	type PortableTextBlock,
	portableTextToProsemirror,
	type ProseMirrorDocument,
	prosemirrorToPortableText,
} from "@emdash-cms/contracts/portable-text";

export {
	ContentRepository,
	type CreateContentInput,
	type FindManyOptions,
	type FindManyResult,
	type UpdateContentInput,
} from "../content-repository.js";
export { createDatabase, type DatabaseConfig } from "../database/connect.js";
export {
	getMigrationStatus,
	type MigrationStatus,
	runMigrations,
} from "../database/migrations/runner.js";
export type { Database } from "../database/types.js";
export {
	EmDashDatabaseError,
	EmDashStorageError,
	EmDashValidationError,
	SchemaError,
} from "../errors.js";
export {
	type CreateMediaInput,
	MediaRepository,
	type UpdateMediaInput,
} from "../media-repository.js";
export {
	type CacheHint,
	type CollectionResult,
	decodeSlug,
	type EmDashCollections,
	type EntryResult,
	getEmDashCollection,
	getEmDashEntry,
	getEntry,
} from "../query.js";
export { SchemaRegistry } from "../remodel/registry.js";
export type { CollectionFilter } from "../site/collection-filter.js";
export type { ContentEntry } from "../site/content-entry.js";
export type { EditProxy } from "../site/edit-proxy.js";
export { getSiteSetting, getSiteSettings } from "../site/settings.js";
export * from "./seed.js";
export {
	generatePreviewToken,
	getPreviewToken,
	isPreviewRequest,
	parseContentId,
	verifyPreviewToken,
} from "../preview/tokens.js";
export { buildPreviewUrl, getPreviewUrl } from "../preview/urls.js";
export type { PublicPageContext } from "../site/page-context.js";
export {
	content,
	type ContentTranslationSummary,
	getHreflangAlternates,
	getTranslations,
} from "../site/translations.js";
export * from "../site/taxonomies.js";
export * from "../site/bylines.js";
export * from "../site/menus.js";
export * from "../site/widgets.js";
export * from "../site/sections.js";
export * from "../site/search.js";
export * from "../site/comments.js";
export * from "../site/seo.js";
export * from "../site/paths.js";
export * from "../site/plugin-routes.js";
export {
	type ImportContext,
	type ImportSource,
	type NormalizedItem,
	registerSource,
	type SourceAnalysis,
	type SourceInput,
} from "../import/sources/import-source.js";
export type { SourceProbeResult } from "@emdash-cms/contracts";
export * from "./plugin.js";
export type { PluginDefinition, PluginRoute, RouteContext } from "../plugins/api/definition.js";
export { definePlugin, type ResolvedPlugin } from "../plugins/define.js";
export type { PageFragmentContribution, PageMetadataContribution } from "../seo/contributions.js";
export type { Invocation as PluginInvocation } from "../plugins/guest/protocol.js";
export type { PluginManifest } from "../plugins/manifest.js";
export type { Link as PluginLink, PluginCode, SandboxRunner } from "../plugins/plugin.js";
