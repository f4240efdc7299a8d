export { type ApiResponse, ERROR_STATUS, type ErrorCode } from "./error-codes.js";
export { convertValue, isSameType } from "./fields/convert.js";
export { type ColumnValue, type Presenter, type Reference, Refusal } from "./fields/definition.js";
export {
	type BlockType,
	type ColumnType,
	FIELD_TYPES,
	type FieldShape,
	type FieldType,
	type FieldValidation,
	type FieldWidgetOptions,
	formerSlug,
	isRequired,
	shapeOf,
	type SubField,
	type Values,
} from "./fields/field.js";
export { type FileValue, isAllowedType, type MediaValue, toMediaValue } from "./fields/media.js";
export { typeOf } from "./fields/registry.js";
export { checkRenames } from "./fields/rules.js";
export {
	checkRules,
	collect,
	findReferences,
	isEmptyValue,
	isExtraKey,
	parseValues,
	populateValues,
	presentValues,
	textOf,
	withDefaults,
	withDerivedValues,
} from "./fields/values.js";
export { type DateFormatOptions, formatDate, formatMonth } from "./format-date.js";
export { isHttpUrl, isSafeHref, sanitizeHref } from "./href.js";
export { INSTANT_EXAMPLE, instantInput, toInstant } from "./instant.js";
export {
	describeValue,
	formatIssue,
	formatPath,
	type Issue,
	nestIssues,
	type Path,
} from "./issue.js";
export { isLocalPath, localTarget } from "./local-path.js";
export { DEFAULT_LOCALE, localeInput } from "./locale.js";
export {
	type Collection,
	COLLECTION_FEATURES,
	type CollectionFeature,
	type CollectionWithFields,
	type CreateCollectionInput,
	createCollectionInput,
	MAX_FORMER_URL_PATTERNS,
	MAX_LIST_COLUMNS,
	type UpdateCollectionInput,
	updateCollectionInput,
} from "./model/collection.js";
export {
	type ContentItem,
	ENTRY_STATUSES,
	type EntryStatus,
	type EntrySummary,
} from "./model/content-item.js";
export * from "./model/entry-path.js";
export {
	type CreateFieldInput,
	createFieldInput,
	type Field,
	labelInput,
	type UpdateFieldInput,
	updateFieldInput,
} from "./model/field.js";
export type { Impact } from "./model/impact.js";
export { mediaIdOf, storageKeyOf } from "./model/media-address.js";
export {
	filenameInput,
	folderInput,
	mediaChanges,
	type MediaItem,
	type MediaPlace,
	type MediaUse,
} from "./model/media-item.js";
export {
	collectionSlugProblem,
	fieldSlugProblem,
	type NameProblem,
	subFieldSlugProblem,
	suggestName,
} from "./model/names.js";
export { PASSWORD_LENGTH } from "./model/password.js";
export { type SiteSettings, type SiteSettingsInput, siteSettingsInput } from "./model/settings.js";
export { titleFieldOf, titleOf } from "./model/title.js";
export { normalize } from "./normalize.js";
export { ADMIN_PATH, API_PATH, CSRF_HEADER, MEDIA_FILE_PATH } from "./paths.js";
export { readInput } from "./read-input.js";
export { isRecord, ownValue } from "./record.js";
export { bareLetters, isUsableSlug, slugify } from "./slug.js";
export { isStorableText, jsonProblem, textInput, UNSTORABLE_TEXT } from "./storable.js";
export { computeThumbnailSize } from "./thumbnail-size.js";
export * from "./visual.js";
export * from "./model/taxonomy.js";
export * from "./model/byline.js";
export * from "./model/menu.js";
export * from "./model/widget.js";
export * from "./model/section.js";
export * from "./model/search.js";
export * from "./model/comment.js";
export * from "./model/redirect.js";
export { type EntrySeo, entrySeoInput, NO_SEO } from "./model/entry-seo.js";
export * from "./model/import-job.js";
export * from "./model/import-analysis.js";
export * from "./model/import-source.js";
export * from "./model/import-fit.js";
export * from "./model/plugin.js";
export * from "./model/marketplace.js";
export { bareHost, isAmongHosts } from "./hosts.js";
