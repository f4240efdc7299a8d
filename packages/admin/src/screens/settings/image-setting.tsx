import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { addressById } from "../../media/addresses.js";
import { ImagePreview } from "../../media/image-preview.js";
import { MediaSlot } from "../../media/media-slot.js";
import { m } from "../../messages/index.js";
import type { Labelling } from "../../ui/form-field.js";
import { TextField } from "../../ui/text-field.js";

export type SettingImage = { mediaId: string; alt?: string } | null;

interface ImageSettingProps extends Labelling {
	value: SettingImage;
	onChange: (value: SettingImage) => void;
	hasAlt?: boolean;
	readOnly: boolean;
}

export function ImageSetting(props: ImageSettingProps): ReactNode {
	const { value, onChange, hasAlt, readOnly, ...labelling } = props;
	const { base } = useAdmin();
	return (
		<MediaSlot
			labelling={labelling}
			isSet={value !== null}
			readOnly={readOnly}
			preview={
				<ImagePreview size="large" address={value ? addressById(base, value.mediaId) : ""} />
			}
			picker={{
				kind: "image",
				onPick: ({ id, alt }) => onChange({ mediaId: id, alt: alt || value?.alt }),
			}}
			onRemove={() => onChange(null)}
		>
			{value && hasAlt && (
				<TextField
					label={m.media.alt}
					placeholder={m.media.altHint}
					value={value.alt ?? ""}
					readOnly={readOnly}
					onChange={(alt) => onChange({ ...value, alt })}
				/>
			)}
		</MediaSlot>
	);
}
