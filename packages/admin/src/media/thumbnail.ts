import { computeThumbnailSize } from "@emdash-cms/contracts";

import { isImage } from "./file-facts.js";

interface Likeness {
	thumbnail: Blob;
	width: number;
	height: number;
}

/**
 * A tiny copy from which the server makes the placeholder, so that it need not decode the file.
 * Whatever this browser cannot decode or draw is uploaded without one.
 */
export async function makeThumbnail(file: File): Promise<Likeness | undefined> {
	if (!isImage(file.type)) return undefined;
	let bitmap: ImageBitmap | undefined;
	try {
		bitmap = await createImageBitmap(file);
		const size = computeThumbnailSize(bitmap.width, bitmap.height);
		const canvas = new OffscreenCanvas(size.width, size.height);
		const context = canvas.getContext("2d");
		if (!context) return undefined;
		context.imageSmoothingQuality = "high";
		context.drawImage(bitmap, 0, 0, size.width, size.height);
		return { thumbnail: await canvas.convertToBlob(), width: bitmap.width, height: bitmap.height };
	} catch {
		return undefined;
	} finally {
		bitmap?.close();
	}
}
