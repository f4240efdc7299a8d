import { Images, X } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";

import { m } from "../messages/index.js";
import { Button, IconButton } from "../ui/button.js";
import { FormField, type Labelling } from "../ui/form-field.js";
import { MediaPicker } from "./media-picker.js";
import type { PickerProps } from "./picker-dialog.js";

import "./media.css";

interface MediaSlotProps {
	labelling: Labelling;
	picker: Omit<PickerProps, "onClose">;
	isSet: boolean;
	readOnly: boolean;
	preview: ReactNode;
	onRemove: () => void;
	/** What is said about the file in this place. */
	children: ReactNode;
}

/** A place in a form that holds one file. */
export function MediaSlot(props: MediaSlotProps): ReactNode {
	const { labelling, picker, isSet, readOnly, preview, onRemove, children } = props;
	const [isPicking, setPicking] = useState(false);
	const choose = useRef<HTMLButtonElement>(null);
	return (
		<FormField {...labelling} isGroup>
			<div className="card media-field">
				{preview}
				<div className="stack">
					{!readOnly && (
						<div className="media-row">
							<Button ref={choose} icon={Images} onClick={() => setPicking(true)}>
								{isSet ? m.media.replace : m.media.choose}
							</Button>
							{isSet && (
								<IconButton
									icon={X}
									label={m.common.remove(labelling.label)}
									onClick={() => {
										onRemove();
										choose.current?.focus();
									}}
								/>
							)}
						</div>
					)}
					{children}
				</div>
			</div>
			{isPicking && <MediaPicker {...picker} onClose={() => setPicking(false)} />}
		</FormField>
	);
}
