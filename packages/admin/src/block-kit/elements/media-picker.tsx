import type { ReactNode } from "react";

import { useAdmin } from "../../admin-context.js";
import { addressInLibrary, addressToStore } from "../../editor/cards/library.js";
import { ImagePreview } from "../../media/image-preview.js";
import { MediaSlot } from "../../media/media-slot.js";
import { type Input, type InputProps, textOf } from "./input.js";

/** Its value is the file's address. */
function MediaPickerView(props: InputProps<"media_picker">): ReactNode {
	const { element, value, onChange, readOnly } = props;
	const { base } = useAdmin();
	const address = textOf(value);
	// A filter is a whole type, or the start of one such as "image/".
	const filters = (element.mime_type_filter || "image/").split(",").map((type) => type.trim());
	const types = filters.map((type) => type.replace(/^([^/]+)\/?$/, "$1/*"));
	const isImage = types.every((type) => type.startsWith("image/"));
	return (
		<MediaSlot
			labelling={{ label: element.label }}
			picker={{
				kind: isImage ? "image" : "file",
				types,
				onPick: (item) => onChange(addressToStore(base, item)),
			}}
			isSet={address !== ""}
			readOnly={readOnly}
			preview={
				isImage && <ImagePreview size="large" address={addressInLibrary(base, address) ?? ""} />
			}
			onRemove={() => onChange("")}
		>
			<p className="muted truncate" dir="auto">
				{address || element.placeholder}
			</p>
		</MediaSlot>
	);
}

export const mediaPicker: Input<"media_picker"> = {
	holds: (value) => typeof value === "string",
	View: MediaPickerView,
};
