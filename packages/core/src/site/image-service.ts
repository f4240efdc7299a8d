import type { ImageMetadata } from "astro";

import type { EmDashRuntime } from "../emdash-runtime.js";

/** What Astro's image service is asked to make of an image. */
export interface Transform {
	src: string;
	width?: number;
	height?: number;
	format?: string;
}

export interface ImageService {
	urlOf(image: ImageMetadata, width: number): Promise<string>;
	parse(url: URL): Promise<Transform | undefined>;
	transform(bytes: Uint8Array, transform: Transform): Promise<{ data: Uint8Array; format: string }>;
}

/** Others would lose their animation, or are not pixels at all. */
export const RESIZABLE = /^image\/(?:png|jpeg|webp|avif)$/;

/** The site's own image service, unless it has switched that off for stored media or altogether. */
export async function loadImageService({
	config,
}: EmDashRuntime): Promise<ImageService | undefined> {
	if (!config.imageEndpoint) return undefined;
	const { getConfiguredImageService, imageConfig } = await import("astro:assets");
	if (imageConfig.service.entrypoint === "astro/assets/services/noop") return undefined;
	const service = await getConfiguredImageService();
	return {
		// Described as an imported image is, since Astro leaves a bare local path as it is.
		urlOf: async (image, width) =>
			service.getURL({ src: image, width, format: "webp" }, imageConfig, console),
		parse: async (url) =>
			"parseURL" in service ? service.parseURL(url, imageConfig, console) : undefined,
		async transform(bytes, transform) {
			if ("transform" in service) return service.transform(bytes, transform, imageConfig, console);
			throw new Error("The image service does not run on this server.");
		},
	};
}
