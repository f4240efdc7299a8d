import { type FieldShape, isRequired } from "@emdash-cms/contracts";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { RowSummary } from "../../ui/icon-tile.js";
import type { FieldKinds } from "../field-kind.js";

interface FieldSummaryProps {
	field: FieldShape & { unique?: boolean };
	kinds: FieldKinds;
	onEdit?: () => void;
}

/** A field's row in a list of fields. */
export function FieldSummary({ field, kinds, onEdit }: FieldSummaryProps): ReactNode {
	const Target = onEdit ? "button" : "div";
	const facts = [
		m.fieldTypes[field.type].name,
		isRequired(field) && m.fields.flags.required.label,
		field.unique && m.fields.flags.unique.label,
	];
	return (
		<Target type={onEdit && "button"} className="row-target" onClick={onEdit}>
			<RowSummary
				icon={kinds[field.type].icon}
				name={field.label}
				detail={
					<>
						{facts.filter(Boolean).join(" · ")} · <code>{field.slug}</code>
					</>
				}
			/>
		</Target>
	);
}
