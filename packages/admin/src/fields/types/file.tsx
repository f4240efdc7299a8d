import { isRecord, isSafeHref } from "@emdash-cms/contracts";
import { ExternalLink, Paperclip } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { IconTile } from "../../ui/icon-tile.js";
import type { CellProps, FieldKind, InputProps } from "../field-kind.js";
import { MediaInput, MimeTypeSettings, useFileAddress } from "../parts/media.js";
import { asText } from "../parts/plain-text.js";

function FileInput(props: InputProps): ReactNode {
	const address = useFileAddress(props.value);
	const preview = isSafeHref(address) ? (
		<a
			className="icon-tile"
			href={address}
			target="_blank"
			rel="noreferrer"
			aria-label={m.media.open}
			title={m.media.open}
		>
			<ExternalLink />
		</a>
	) : (
		<IconTile icon={Paperclip} />
	);
	return <MediaInput {...props} kind="file" preview={preview} />;
}

function FileCell({ value }: CellProps): ReactNode {
	const address = useFileAddress(value);
	return (isRecord(value) && asText(value.filename)) || address;
}

export const fileKind: FieldKind = {
	icon: Paperclip,
	rules: ["allowedMimeTypes"],
	Input: FileInput,
	Settings: MimeTypeSettings,
	Cell: FileCell,
};
