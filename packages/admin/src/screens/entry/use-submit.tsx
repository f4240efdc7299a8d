import { type ReactNode, useRef, useState } from "react";

import { type EmptyMedia, findEmptyMedia } from "../../editor/empty-media.js";
import { isSameJson } from "../../editor/same-json.js";
import { m } from "../../messages/index.js";
import { Button } from "../../ui/button.js";
import { Dialog } from "../../ui/dialog.js";
import { EmptyMediaList } from "./empty-media-list.js";
import type { EntryProps } from "./entry-props.js";

type Submission = "save" | "publish";

/** Saves or publishes. If that would put empty media on the site, `warning` asks the writer first. */
export function useSubmit({ collection, saver, attempt }: EntryProps): {
	submit: (action: Submission) => void;
	warning: ReactNode;
} {
	const [held, setHeld] = useState<{ action: Submission; blocks: EmptyMedia[] }>();
	const accepted = useRef<EmptyMedia[]>([]);

	function send(action: Submission): void {
		const done = saver.getState().savesLive ? m.entry.updated : m.entry.done[action];
		void attempt(saver[action](), done);
	}

	function submit(action: Submission): void {
		// The rendered state lags behind typing.
		const { values, savesLive } = saver.getState();
		const goesLive = action === "publish" || savesLive;
		const blocks = goesLive ? findEmptyMedia(collection.fields, values) : [];
		if (blocks.length === 0 || isSameJson(blocks, accepted.current)) send(action);
		else setHeld({ action, blocks });
	}

	const words = m.cards.emptyMedia;
	const close = (): void => setHeld(undefined);
	const warning = held && (
		<Dialog
			role="alertdialog"
			title={words.title(held.blocks.length)}
			onClose={close}
			onSubmit={() => {
				accepted.current = held.blocks;
				close();
				send(held.action);
			}}
			actions={
				<>
					<Button onClick={close}>{words.back}</Button>
					<Button type="submit" variant="primary">
						{words.goOn}
					</Button>
				</>
			}
		>
			<EmptyMediaList blocks={held.blocks} />
		</Dialog>
	);
	return { submit, warning };
}
