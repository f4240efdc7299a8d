import type { MediaItem } from "@emdash-cms/contracts";
import { decode, isBlurhashValid } from "blurhash";
import { createElement, memo, type ReactNode, useState } from "react";

import { useAdmin } from "../admin-context.js";
import { previewAddresses } from "./addresses.js";
import { iconOfType, isImage } from "./file-facts.js";

const BLUR_SIZE = 16;
const PREVIEW_WIDTH = 400;

const Blur = memo(function Blur({ hash }: { hash: string }): ReactNode {
	function draw(canvas: HTMLCanvasElement | null): void {
		const context = canvas?.getContext("2d");
		if (!context || !isBlurhashValid(hash).result) return;
		const pixels = context.createImageData(BLUR_SIZE, BLUR_SIZE);
		pixels.data.set(decode(hash, BLUR_SIZE, BLUR_SIZE));
		context.putImageData(pixels, 0, 0);
	}
	return <canvas ref={draw} width={BLUR_SIZE} height={BLUR_SIZE} />;
});

/** A file in the grid: its placeholder until the picture loads, or an icon for its type. */
export function TilePicture({ item }: { item: MediaItem }): ReactNode {
	const { base } = useAdmin();
	const [failures, setFailures] = useState(0);
	const [isLoaded, setLoaded] = useState(false);
	const address =
		isImage(item.mimeType) && previewAddresses(base, item.url, PREVIEW_WIDTH)[failures];
	if (!address) {
		return <span className="tile-picture">{createElement(iconOfType(item.mimeType))}</span>;
	}
	const backgroundColor = isLoaded ? undefined : (item.dominantColor ?? undefined);
	const objectPosition = `${(item.focalX ?? 0.5) * 100}% ${(item.focalY ?? 0.5) * 100}%`;
	return (
		<span className="tile-picture" style={{ backgroundColor }}>
			{item.blurhash && !isLoaded && <Blur hash={item.blurhash} />}
			<img
				src={address}
				alt=""
				loading="lazy"
				decoding="async"
				draggable={false}
				style={{ objectPosition }}
				onLoad={() => setLoaded(true)}
				onError={() => setFailures(failures + 1)}
			/>
		</span>
	);
}
