import type { Editor } from "@tiptap/core";
import { useEditorState } from "@tiptap/react";
import { Link } from "lucide-react";
import { useState } from "react";
import type { ReactElement, SyntheticEvent } from "react";
import { Button as AriaButton, Dialog, DialogTrigger, Popover } from "react-aria-components";

import { m } from "../messages/index.js";
import { Button } from "../ui/button.js";
import { TextField } from "../ui/text-field.js";
import { Toggle } from "../ui/toggle.js";
import { parseLinkAddress } from "./link-address.js";
import { ToolTip } from "./tool-tip.js";
import { allowsMarks } from "./tools.js";
import { useReturnFocus } from "./use-return-focus.js";

interface LinkPopoverProps {
	editor: Editor;
	isOpen: boolean;
	onOpenChange: (isOpen: boolean) => void;
}

function LinkForm({ editor, onDone }: { editor: Editor; onDone: () => void }): ReactElement {
	const current = editor.getAttributes("link");
	const hasLink = typeof current.href === "string";
	const [address, setAddress] = useState(hasLink ? String(current.href) : "");
	const [isBlank, setBlank] = useState(current.target === "_blank");
	const [isInvalid, setInvalid] = useState(false);

	function apply(event: SyntheticEvent): void {
		event.preventDefault();
		// React bubbles events out of a portal, to the entry's own form.
		event.stopPropagation();
		const href = parseLinkAddress(address);
		if (href === undefined) {
			setInvalid(true);
			return;
		}
		const attrs = { href, target: isBlank ? "_blank" : null };
		if (editor.state.selection.empty && !hasLink) {
			const marks = [{ type: "link", attrs }];
			editor.commands.insertContent({ type: "text", text: address.trim(), marks });
		} else {
			editor.chain().extendMarkRange("link").setLink(attrs).run();
		}
		onDone();
	}

	function remove(): void {
		editor.chain().extendMarkRange("link").unsetLink().run();
		onDone();
	}

	return (
		<form className="editor-link" noValidate onSubmit={apply}>
			<TextField
				// oxlint-disable-next-line jsx-a11y/no-autofocus -- The writer has just opened this form.
				autoFocus
				isCode
				inputMode="url"
				label={m.editor.linkAddress}
				placeholder={m.editor.linkPlaceholder}
				error={isInvalid ? m.editor.linkInvalid : undefined}
				value={address}
				onChange={(text) => {
					setAddress(text);
					setInvalid(false);
				}}
			/>
			<Toggle look="checkbox" label={m.editor.linkNewTab} isOn={isBlank} onChange={setBlank} />
			<div className="editor-link-actions">
				{hasLink && <Button onClick={remove}>{m.editor.linkRemove}</Button>}
				<Button type="submit" variant="primary">
					{m.editor.linkApply}
				</Button>
			</div>
		</form>
	);
}

export function LinkPopover({ editor, isOpen, onOpenChange }: LinkPopoverProps): ReactElement {
	const { isActive, isEnabled } = useEditorState({
		editor,
		selector: () => ({ isActive: editor.isActive("link"), isEnabled: allowsMarks(editor) }),
	});
	useReturnFocus(editor, isOpen);

	return (
		<DialogTrigger isOpen={isOpen} onOpenChange={onOpenChange}>
			<ToolTip label={m.editor.link}>
				<AriaButton
					className="editor-tool"
					aria-label={m.editor.link}
					data-active={isActive || undefined}
					isDisabled={!isEnabled}
				>
					<Link size={16} aria-hidden />
				</AriaButton>
			</ToolTip>
			<Popover className="editor-popover" offset={6}>
				<Dialog aria-label={m.editor.link}>
					<LinkForm editor={editor} onDone={() => onOpenChange(false)} />
				</Dialog>
			</Popover>
		</DialogTrigger>
	);
}
