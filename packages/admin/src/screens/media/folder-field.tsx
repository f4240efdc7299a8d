import { type ReactNode, useId } from "react";

import { useOperation } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { TextField, type TextFieldProps } from "../../ui/text-field.js";

/** Offers the folders that exist, and takes the name of a new one. */
export function FolderField(props: Omit<TextFieldProps, "label">): ReactNode {
	const list = useId();
	const folders = useOperation("mediaFolders", {}).data?.items ?? [];
	return (
		<>
			<TextField
				{...props}
				label={m.media.folder}
				hint={props.readOnly ? undefined : m.media.folderHint}
				placeholder={m.media.noFolder}
				list={list}
			/>
			<datalist id={list}>
				{folders.map(({ path }) => (
					<option key={path}>{path}</option>
				))}
			</datalist>
		</>
	);
}
