import type { ReactNode } from "react";

import type { EmptyMedia } from "../../editor/empty-media.js";
import { m } from "../../messages/index.js";

import "./empty-media-list.css";

export function EmptyMediaList({ blocks }: { blocks: readonly EmptyMedia[] }): ReactNode {
	const words = m.cards.emptyMedia;
	return (
		<>
			<p>{words.body(blocks.length)}</p>
			<ul className="empty-media-list">
				{blocks.map(({ type, field, after }, index) => (
					// oxlint-disable-next-line react/no-array-index-key -- A block need have no key.
					<li key={index}>
						{after
							? words.after(m.cards[type].name, field, after)
							: words.atStart(m.cards[type].name, field)}
					</li>
				))}
			</ul>
		</>
	);
}
