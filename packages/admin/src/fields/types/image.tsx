import { Image, ImageOff } from "lucide-react";
import { type ReactNode, useState } from "react";

import { m } from "../../messages/index.js";
import { Toggle } from "../../ui/toggle.js";
import { useDebounced } from "../../ui/use-debounced.js";
import type { FieldKind, InputProps, SettingsProps } from "../field-kind.js";
import { addressOf, MediaInput, MimeTypeSettings } from "../parts/media.js";
import { withSetting } from "../parts/settings.js";
import { Unreadable } from "../unreadable.js";

function Preview({ address, className }: { address: string; className: string }): ReactNode {
	const [broken, setBroken] = useState<string>();
	let picture = <Image />;
	if (address === broken) picture = <ImageOff aria-label={m.fields.brokenImage} />;
	else if (address) {
		picture = (
			<img
				src={address}
				alt=""
				loading="lazy"
				referrerPolicy="no-referrer"
				onError={() => setBroken(address)}
			/>
		);
	}
	return <span className={`image-preview ${className}`}>{picture}</span>;
}

function ImageInput(props: InputProps): ReactNode {
	const { field, value } = props;
	// Half-typed addresses would each be fetched otherwise.
	const address = useDebounced(value instanceof Unreadable ? "" : addressOf(value));
	return (
		<MediaInput
			{...props}
			description={{ key: "alt", label: m.fields.alt, placeholder: m.fields.altHint }}
			preview={
				field.options?.showPreview !== false && <Preview address={address} className="large" />
			}
		/>
	);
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
	Cell: ({ value }) => <Preview address={addressOf(value)} className="small" />,
};
