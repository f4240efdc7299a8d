import { isRecord, Refusal, typeOf, type Values } from "@emdash-cms/contracts";
import { X } from "lucide-react";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { IconButton } from "../../ui/button.js";
import { FormField } from "../../ui/form-field.js";
import { TextField } from "../../ui/text-field.js";
import type { InputProps, SettingsProps } from "../field-kind.js";
import { Unreadable } from "../unreadable.js";
import { asText } from "./plain-text.js";
import { ListRuleSettings } from "./settings.js";

/** These say which file it is or describe its bytes, so they would be false of another address. */
const OF_THE_FILE = new Set([
	"id",
	"provider",
	"url",
	"src",
	"previewUrl",
	"mimeType",
	"size",
	"width",
	"height",
	"blurhash",
	"dominantColor",
]);

function mediaOf(value: unknown): Values {
	const media = value instanceof Unreadable ? value.draft : value;
	if (typeof media === "string") return { src: media };
	return isRecord(media) ? media : {};
}

export function addressOf(value: unknown): string {
	const { src, url } = mediaOf(value);
	return asText(src ?? url);
}

function withAddress({ meta, ...media }: Values, src: string): Values {
	const kept = Object.fromEntries(Object.entries(media).filter(([key]) => !OF_THE_FILE.has(key)));
	const { storageKey: _stale, ...otherMeta } = isRecord(meta) ? meta : {};
	return { ...kept, src, ...(Object.keys(otherMeta).length > 0 && { meta: otherMeta }) };
}

interface MediaInputProps extends InputProps {
	/** The property that describes the file in words. */
	description: { key: "alt" | "filename"; label: string; placeholder?: string };
	preview?: ReactNode;
}

export function MediaInput(props: MediaInputProps): ReactNode {
	const { field, value, onChange, labelling, readOnly, description, preview } = props;
	const media = mediaOf(value);
	const isSet = Object.keys(media).length > 0;

	function change(next: Values): void {
		const isBlank = next.src === "" && !next[description.key];
		const isRefused = typeOf(field).parse(next, field) instanceof Refusal;
		if (isBlank) onChange(null);
		else onChange(isRefused ? new Unreadable(next, m.fields.badAddress) : next);
	}

	return (
		<FormField {...labelling} isGroup>
			<div className="card media-field">
				{preview}
				<div className="stack">
					<TextField
						isCode
						label={m.fields.address}
						placeholder={asText(media.id) ? m.fields.inLibrary : "https://"}
						inputMode="url"
						value={addressOf(value)}
						readOnly={readOnly}
						onChange={(src) => change(withAddress(media, src.trim()))}
					/>
					{isSet && (
						<TextField
							label={description.label}
							placeholder={description.placeholder}
							value={asText(media[description.key])}
							readOnly={readOnly}
							onChange={(text) => change({ ...media, [description.key]: text })}
						/>
					)}
				</div>
				{isSet && !readOnly && (
					<IconButton
						icon={X}
						label={m.common.remove(field.label)}
						onClick={() => onChange(null)}
					/>
				)}
			</div>
		</FormField>
	);
}

export function MimeTypeSettings(props: SettingsProps): ReactNode {
	return (
		<ListRuleSettings
			{...props}
			rule="allowedMimeTypes"
			label={m.fields.mimeTypes}
			hint={m.fields.mimeTypesHint}
		/>
	);
}
