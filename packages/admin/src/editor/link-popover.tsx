import type { Editor } from "@tiptap/core";
import { useEditorState } from "@tiptap/react";
import { Link } from "lucide-react";
import { useState } from "react";
import type { ReactElement, SyntheticEvent } from "react";
import {
	Button,
	Dialog,
	DialogTrigger,
	FieldError,
	Input,
	Label,
	Popover,
	TextField,
} from "react-aria-components";

import { m } from "../messages/index.js";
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
				autoFocus
				inputMode="url"
				autoComplete="off"
				validationBehavior="aria"
				isInvalid={isInvalid}
				value={address}
				onChange={(text) => {
					setAddress(text);
					setInvalid(false);
				}}
			>
				<Label>{m.editor.linkAddress}</Label>
				<Input dir="ltr" autoCapitalize="off" placeholder={m.editor.linkPlaceholder} />
				<FieldError>{m.editor.linkInvalid}</FieldError>
			</TextField>
			<label className="editor-link-blank">
				<input type="checkbox" checked={isBlank} onChange={() => setBlank(!isBlank)} />
				{m.editor.linkNewTab}
			</label>
			<div className="editor-link-actions">
				{hasLink && <Button onPress={remove}>{m.editor.linkRemove}</Button>}
				<Button type="submit">{m.editor.linkApply}</Button>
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
				<Button
					className="editor-tool"
					aria-label={m.editor.link}
					data-active={isActive || undefined}
					isDisabled={!isEnabled}
				>
					<Link size={16} aria-hidden />
				</Button>
			</ToolTip>
			<Popover className="editor-popover" offset={6}>
				<Dialog aria-label={m.editor.link}>
					<LinkForm editor={editor} onDone={() => onOpenChange(false)} />
				</Dialog>
			</Popover>
		</DialogTrigger>
	);
}
