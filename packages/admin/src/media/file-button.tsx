import { type ComponentProps, type ReactNode, useRef } from "react";

import { Button } from "../ui/button.js";

interface FileButtonProps extends ComponentProps<typeof Button> {
	accept?: string;
	isMultiple?: boolean;
	onFiles: (files: File[]) => void;
}

/** Opens the system's file chooser. */
export function FileButton({ accept, isMultiple, onFiles, ...rest }: FileButtonProps): ReactNode {
	const input = useRef<HTMLInputElement>(null);
	return (
		<>
			<Button {...rest} onClick={() => input.current?.click()} />
			<input
				ref={input}
				hidden
				type="file"
				accept={accept}
				multiple={isMultiple}
				onChange={({ target }) => {
					const files = Array.from(target.files ?? []);
					// Otherwise choosing the same file again would be no change.
					target.value = "";
					if (files.length > 0) onFiles(files);
				}}
			/>
		</>
	);
}
