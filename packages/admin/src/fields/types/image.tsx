import { Image } from "lucide-react";
import type { ReactNode } from "react";

import { ImagePreview } from "../../media/image-preview.js";
import { m } from "../../messages/index.js";
import { Toggle } from "../../ui/toggle.js";
import { useDebounced } from "../../ui/use-debounced.js";
import type { CellProps, FieldKind, InputProps, SettingsProps } from "../field-kind.js";
import { MediaInput, MimeTypeSettings, useFileAddress } from "../parts/media.js";
import { withSetting } from "../parts/settings.js";
import { Unreadable } from "../unreadable.js";

function ImageInput(props: InputProps): ReactNode {
	const { field, value } = props;
	// Half-typed addresses would each be fetched otherwise.
	const address = useDebounced(useFileAddress(value instanceof Unreadable ? null : value));
	const preview = field.options?.showPreview !== false && (
		<ImagePreview address={address} size="large" />
	);
	return <MediaInput {...props} kind="image" preview={preview} />;
}

function ImageCell({ value }: CellProps): ReactNode {
	return <ImagePreview address={useFileAddress(value)} size="small" />;
}

function ImageSettings(props: SettingsProps): ReactNode {
	const { field, onChange } = props;
	return (
		<>
			<Toggle
				label={m.fields.showPreview}
				isOn={field.options?.showPreview !== false}
				onChange={(isOn) => onChange(withSetting(field, "options", "showPreview", isOn))}
			/>
			<MimeTypeSettings {...props} />
		</>
	);
}

export const imageKind: FieldKind = {
	icon: Image,
	rules: ["allowedMimeTypes"],
	options: ["showPreview"],
	Input: ImageInput,
	Settings: ImageSettings,
	Cell: ImageCell,
};
