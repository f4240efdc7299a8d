import type { Editor } from "@tiptap/core";
import { Plus } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import type { ReactElement } from "react";
import {
	Button,
	Header,
	Menu,
	MenuItem,
	MenuSection,
	MenuTrigger,
	Popover,
	Text,
} from "react-aria-components";

import { m } from "../messages/index.js";
import { useInsertables } from "./insertables/index.js";
import type { Insertable } from "./insertables/insertable.js";

interface InsertMenuProps {
	editor: Editor;
	onInsert: (insertable: Insertable) => void;
}

function Items({ editor, onInsert }: InsertMenuProps): ReactElement {
	const { groups } = useInsertables();
	return (
		<Menu className="editor-menu editor-insert">
			{groups.map(({ label, items }) => (
				<MenuSection key={label}>
					<Header>{label}</Header>
					{items.map((each) => (
						<MenuItem
							key={each.id}
							className="editor-menu-item"
							textValue={each.label}
							isDisabled={each.isEnabled?.(editor) === false}
							onAction={() => onInsert(each)}
						>
							<each.icon size={16} aria-hidden />
							<span className="editor-menu-text">
								<Text slot="label">{each.label}</Text>
								{each.description && <Text slot="description">{each.description}</Text>}
							</span>
						</MenuItem>
					))}
				</MenuSection>
			))}
		</Menu>
	);
}

export function InsertMenu({ editor, onInsert }: InsertMenuProps): ReactElement {
	const [isOpen, setOpen] = useState(false);
	const chosen = useRef<Insertable>(undefined);

	// Only once the caret is back: the block may move the focus on, to a dialog or a box of its own.
	useEffect(() => {
		if (!isOpen) return undefined;
		return () =>
			queueMicrotask(() => {
				if (editor.isDestroyed) return;
				editor.view.focus();
				if (chosen.current) onInsert(chosen.current);
				chosen.current = undefined;
			});
	}, [editor, isOpen, onInsert]);

	return (
		<MenuTrigger isOpen={isOpen} onOpenChange={setOpen}>
			<Button className="editor-tool editor-tool-named">
				<Plus size={16} aria-hidden />
				{m.editor.insert}
			</Button>
			<Popover className="editor-popover" placement="bottom start" offset={6}>
				<Items editor={editor} onInsert={(each) => (chosen.current = each)} />
			</Popover>
		</MenuTrigger>
	);
}
