const BOX = 64;

/** The size at which an image fits 64×64, however long and thin it is. Nothing is enlarged. */
export function computeThumbnailSize(
	width: number,
	height: number,
): { width: number; height: number } {
	if (!(width > 0 && height > 0 && Number.isFinite(width + height))) return { width: 1, height: 1 };
	const scale = Math.min(1, BOX / Math.max(width, height));
	return {
		width: Math.max(1, Math.round(width * scale)),
		height: Math.max(1, Math.round(height * scale)),
	};
}
