import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { setParams } from "../../routing/location.js";
import { Button } from "../../ui/button.js";

/** A cursor only leads forward, so the way back is remembered. After a reload it is the first page. */
const cursorBefore = new Map<string, string | undefined>();

export function turnTo(cursor: string | undefined): void {
	setParams({ cursor });
	scrollTo(0, 0);
}

export function Pager({ cursor, nextCursor }: { cursor?: string; nextCursor?: string }): ReactNode {
	if (!cursor && !nextCursor) return null;
	return (
		<nav className="cluster" aria-label={m.entries.paging}>
			<Button isInactive={!cursor} onClick={() => turnTo(cursor && cursorBefore.get(cursor))}>
				{cursor && !cursorBefore.has(cursor) ? m.entries.firstPage : m.entries.previousPage}
			</Button>
			<Button
				isInactive={!nextCursor}
				onClick={() => {
					if (nextCursor) cursorBefore.set(nextCursor, cursor);
					turnTo(nextCursor);
				}}
			>
				{m.entries.nextPage}
			</Button>
		</nav>
	);
}
