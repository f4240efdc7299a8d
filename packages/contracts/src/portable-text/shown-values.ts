// What the site makes of a block's values, and so what the editor must show.

const DEFAULT_GALLERY_COLUMNS = 3;
const MAX_GALLERY_COLUMNS = 12;

export function galleryColumnsOf(stored: unknown): number {
	const given = typeof stored === "string" ? Number(stored) : stored;
	const wanted = typeof given === "number" && given >= 1 ? given : DEFAULT_GALLERY_COLUMNS;
	return Math.min(Math.floor(wanted), MAX_GALLERY_COLUMNS);
}

/** How many digits a list's longest number has beyond the two that a usual indent has room for. */
export function extraDigitsOf(start: number, count: number): number {
	return Math.max(String(start).length, String(start + count - 1).length, 2) - 2;
}

export function fileNameIn(address: string): string {
	const name = address.split(/[?#]/, 1)[0]?.split("/").at(-1) || address;
	try {
		return decodeURIComponent(name);
	} catch {
		return name;
	}
}
