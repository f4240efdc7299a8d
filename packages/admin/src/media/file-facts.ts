import { File, FileAudio, FileText, FileVideo, Image, type LucideIcon } from "lucide-react";

import { LOCALE } from "../messages/index.js";

/** The library's type filter, with the prefixes that each choice stands for. */
export const TYPE_FILTERS = {
	image: "image/",
	video: "video/",
	audio: "audio/",
	document: "application/,text/",
};

export const ANY_IMAGE = ["image/*"];

export function isImage(mimeType: string): boolean {
	return mimeType.startsWith("image/");
}

export function iconOfType(mimeType: string): LucideIcon {
	if (isImage(mimeType)) return Image;
	if (mimeType.startsWith("video/")) return FileVideo;
	if (mimeType.startsWith("audio/")) return FileAudio;
	return mimeType === "application/pdf" || mimeType.startsWith("text/") ? FileText : File;
}

/** A field's `allowedMimeTypes` as a file input takes them. */
export function acceptOf(types: readonly string[] | undefined): string | undefined {
	return types?.map((type) => type.replace(/\/$/, "/*")).join(",");
}

export function formatSize(bytes: number): string {
	const [unit, size] = bytes < 1e6 ? ["kilobyte", bytes / 1e3] : ["megabyte", bytes / 1e6];
	const maximumFractionDigits = size < 10 ? 1 : 0;
	return Math.max(size, 0.1).toLocaleString(LOCALE, { style: "unit", unit, maximumFractionDigits });
}
