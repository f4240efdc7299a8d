export {
	computeThumbnailSize,
	type FileValue,
	type MediaItem,
	type MediaValue,
} from "@emdash-cms/contracts";

export { LocalStorage, type LocalStorageOptions } from "../storage/local.js";
export type { Storage } from "../storage/storage.js";
