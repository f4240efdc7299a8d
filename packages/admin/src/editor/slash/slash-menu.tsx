import type { Editor } from "@tiptap/core";
import { useEditorState } from "@tiptap/react";
import { useEffect, useEffectEvent, useId, useState } from "react";
import type { ReactElement, ReactNode } from "react";

import { m } from "../../messages/index.js";
import { useInsertables } from "../insertables/index.js";
import type { Insertable } from "../insertables/insertable.js";
import { useFloating } from "../use-floating.js";
import { findInsertables } from "./find-insertables.js";
import { endSlashQuery, slashQueryOf } from "./slash-query.js";
import type { SlashQuery } from "./slash-query.js";

/** Fewer, as in "4 /5", are more often the end of a sentence than a block's name. */
const LETTERS_WITHIN_A_LINE = 3;

interface SlashMenuProps {
	editor: Editor;
	onInsert: (insertable: Insertable) => void;
}

/** The focus stays in the text, which names the highlighted option as a combo box would. */
function Options(props: SlashMenuProps & { query: SlashQuery; found: Insertable[] }): ReactElement {
	const { editor, query, found, onInsert } = props;
	const id = useId();
	const ref = useFloating(editor, { from: query.from, to: query.from }, "bottom-start");
	const [highlight, setHighlight] = useState({ text: query.text, index: 0 });
	const active = highlight.text === query.text ? highlight.index : 0;
	const activeId = `${id}-${found[active]?.id}`;

	function moveTo(index: number): void {
		setHighlight({ text: query.text, index: (index + found.length) % found.length });
	}

	function choose(insertable: Insertable | undefined): void {
		if (!insertable) return;
		editor.view.dispatch(editor.state.tr.delete(query.from, query.to));
		onInsert(insertable);
	}

	const takeKey = useEffectEvent((event: KeyboardEvent): void => {
		if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey)
			return;
		if (event.key === "ArrowDown") moveTo(active + 1);
		else if (event.key === "ArrowUp") moveTo(active - 1);
		else if (event.key === "Enter" || event.key === "Tab") choose(found[active]);
		else if (event.key === "Escape") editor.view.dispatch(endSlashQuery(editor.state.tr));
		else return;
		event.preventDefault();
		event.stopPropagation();
	});

	useEffect(() => {
		const { dom } = editor.view;
		const listener = (event: KeyboardEvent): void => takeKey(event);
		const attributes = {
			"aria-autocomplete": "list",
			"aria-haspopup": "listbox",
			"aria-controls": id,
			"aria-activedescendant": activeId,
		};
		dom.addEventListener("keydown", listener, true);
		for (const [name, value] of Object.entries(attributes)) dom.setAttribute(name, value);
		// Not `scrollIntoView`, which would move the page too.
		const list = ref.current;
		const option = list?.querySelector<HTMLElement>("[aria-selected=true]");
		if (list && option) {
			const lowest = option.offsetTop + option.offsetHeight - list.clientHeight;
			list.scrollTop = Math.min(Math.max(list.scrollTop, lowest), option.offsetTop);
		}
		return () => {
			dom.removeEventListener("keydown", listener, true);
			for (const name of Object.keys(attributes)) dom.removeAttribute(name);
		};
	}, [editor, id, activeId, ref]);

	/* oxlint-disable jsx-a11y/prefer-tag-over-role, jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The text has the focus and takes the keys. */
	return (
		<div
			ref={ref}
			id={id}
			role="listbox"
			tabIndex={0}
			aria-label={m.editor.blocks}
			className="editor-popover editor-floating editor-menu editor-slash"
			onMouseDown={(event) => event.preventDefault()}
		>
			{found.map((each, index) => (
				<div
					key={each.id}
					id={`${id}-${each.id}`}
					role="option"
					className="editor-menu-item"
					aria-labelledby={`${id}-${each.id}-name`}
					aria-describedby={each.description && `${id}-${each.id}-about`}
					aria-selected={index === active}
					onMouseMove={() => index !== active && moveTo(index)}
					onClick={() => choose(each)}
				>
					<each.icon size={16} aria-hidden />
					<span className="editor-menu-text">
						<span id={`${id}-${each.id}-name`}>{each.label}</span>
						{each.description && <span id={`${id}-${each.id}-about`}>{each.description}</span>}
					</span>
				</div>
			))}
		</div>
	);
}

/** With nothing to offer it shows nothing, and Enter is Enter: the writer may mean a path. */
export function SlashMenu({ editor, onInsert }: SlashMenuProps): ReactNode {
	const query = useEditorState({ editor, selector: () => slashQueryOf(editor.state) });
	const { all } = useInsertables();
	const isMeant = query && (query.startsLine || query.text.length >= LETTERS_WITHIN_A_LINE);
	const found = isMeant
		? findInsertables(all, query.text).filter((each) => each.isEnabled?.(editor) ?? true)
		: [];
	return (
		<>
			<span className="visually-hidden" aria-live="polite">
				{found.length > 0 && m.editor.blocksFound(found.length)}
			</span>
			{query && found.length > 0 && (
				<Options editor={editor} query={query} found={found} onInsert={onInsert} />
			)}
		</>
	);
}
