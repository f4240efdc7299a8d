import { isRecord, isSafeHref } from "@emdash-cms/contracts";
import { ExternalLink, Paperclip } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { IconTile } from "../../ui/icon-tile.js";
import type { FieldKind, InputProps } from "../field-kind.js";
import { addressOf, MediaInput, MimeTypeSettings } from "../parts/media.js";
import { asText } from "../parts/plain-text.js";

function FileInput(props: InputProps): ReactNode {
	const address = addressOf(props.value);
	const preview = isSafeHref(address) ? (
		<a
			className="icon-tile"
			href={address}
			target="_blank"
			rel="noreferrer"
			aria-label={m.fields.openFile}
			title={m.fields.openFile}
		>
			<ExternalLink />
		</a>
	) : (
		<IconTile icon={Paperclip} />
	);
	return (
		<MediaInput
			{...props}
			description={{ key: "filename", label: m.fields.filename }}
			preview={preview}
		/>
	);
}

export const fileKind: FieldKind = {
	icon: Paperclip,
	rules: ["allowedMimeTypes"],
	Input: FileInput,
	Settings: MimeTypeSettings,
	Cell: ({ value }) => (isRecord(value) && asText(value.filename)) || addressOf(value),
};
