import type { MediaItem } from "@emdash-cms/contracts";
import type { ReactNode } from "react";

import { m } from "../messages/index.js";
import { formatSize } from "./file-facts.js";
import { TilePicture } from "./tile-picture.js";

export interface TileActions {
	onOpen: (item: MediaItem) => void;
	/** Shown over a corner of the picture. */
	corner?: (item: MediaItem) => ReactNode;
}

function factsOf({ width, height, size }: MediaItem): string {
	const facts = [width && height && m.media.pixels(width, height), size && formatSize(size)];
	return facts.filter(Boolean).join(" · ");
}

interface MediaGridProps extends TileActions {
	items: readonly MediaItem[];
	isBusy: boolean;
}

export function MediaGrid({ items, isBusy, onOpen, corner }: MediaGridProps): ReactNode {
	return (
		<ul className="plain-list media-grid" aria-label={m.media.files} aria-busy={isBusy}>
			{items.map((item) => (
				<li key={item.id}>
					<button type="button" title={item.filename} onClick={() => onOpen(item)}>
						<TilePicture key={item.url} item={item} />
						<strong className="truncate">{item.filename}</strong>{" "}
						<small className="truncate">{factsOf(item)}</small>
					</button>
					{corner?.(item)}
				</li>
			))}
		</ul>
	);
}
