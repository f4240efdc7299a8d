import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { SelectField } from "../../ui/select-field.js";
import { TextField } from "../../ui/text-field.js";
import { Toggle } from "../../ui/toggle.js";
import { type Fit, type PostType, TypeSummary } from "./type-fit.js";
import type { Choices } from "./use-choices.js";

type Target = Choices["types"][string];

/** No slug holds this character. */
const NEW = "+";

interface TypeRowProps {
	type: PostType;
	target: Target;
	fit: Fit;
	isPublic: boolean;
	onChange: (target: Target) => void;
	onPublicChange: (isPublic: boolean) => void;
}

export function TypeRow(props: TypeRowProps): ReactNode {
	const { type, target, fit, isPublic, onChange, onPublicChange } = props;
	const { collections } = useSite();
	const exists = (slug: string): boolean => collections.some((each) => each.slug === slug);
	const { slug } = target;
	const isNew = slug !== null && (target.isNew || !exists(slug));

	function choose(value: string): void {
		const suggested = type.suggestedCollection;
		if (value !== NEW) onChange({ slug: value || null });
		else onChange({ slug: exists(suggested) ? `wp_${suggested}` : suggested, isNew: true });
	}

	return (
		<li>
			<TypeSummary type={type} fit={fit} isPublic={isPublic} />
			<div className="import-row-fields">
				<SelectField
					isLabelHidden
					label={m.importing.collectionFor(type.name)}
					emptyLabel={m.importing.leaveOut}
					choices={[
						...collections.map((each) => ({ value: each.slug, label: each.label })),
						{ value: NEW, label: m.importing.newCollection },
					]}
					value={isNew ? NEW : (slug ?? "")}
					onChange={choose}
				/>
				{isNew && (
					<TextField
						isCode
						isLabelHidden
						label={m.importing.newSlug(type.name)}
						value={slug}
						onChange={(typed) => onChange({ slug: typed, isNew })}
					/>
				)}
				{slug !== null && (
					<Toggle
						label={m.importing.keepPublished(type.name)}
						isOn={isPublic}
						onChange={onPublicChange}
					/>
				)}
			</div>
		</li>
	);
}
