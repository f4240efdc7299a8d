import type { FieldShape, FieldType, Values } from "@emdash-cms/contracts";
import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";

import type { Issues } from "../api/failure.js";
import type { Labelling } from "../ui/form-field.js";

export interface InputProps {
	field: FieldShape;
	/** `null` or `undefined` when unset. */
	value: unknown;
	/** Takes `null` to unset, and an `Unreadable` for input that is not a value yet. */
	onChange: (value: unknown) => void;
	/** The label and the error, ready to spread onto a form field. */
	labelling: Labelling;
	readOnly: boolean;
	siblings: Values;
	/** Where the value is, as `issues` names it. */
	path: string;
	issues: Issues;
	kinds: FieldKinds;
}

export interface SettingsProps {
	field: FieldShape;
	onChange: (field: FieldShape) => void;
	/** The other fields of the same content type or repeater. */
	siblings: readonly FieldShape[];
	/** By path within the field, such as `validation.min`. */
	issues: Issues;
	kinds: FieldKinds;
}

export interface CellProps {
	field: FieldShape;
	/** Never empty. */
	value: unknown;
}

/** Everything that the admin knows about one field type. Its words are in `m.fieldTypes`. */
export interface FieldKind {
	icon: LucideIcon;
	Input: ComponentType<InputProps>;
	/** The value in a list of entries, on one line. */
	Cell: ComponentType<CellProps>;
	/** The type's own part of the field dialog. */
	Settings?: ComponentType<SettingsProps>;
	/** The keys of `validation` and `options` that belong to the type, and go when it is changed. */
	rules?: readonly string[];
	options?: readonly string[];
}

/** Handed down, not imported, because a type that holds other fields is in the registry itself. */
export type FieldKinds = Readonly<Record<FieldType, FieldKind>>;
