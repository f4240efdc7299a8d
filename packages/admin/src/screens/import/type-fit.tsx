import {
	type CollectionWithFields,
	type ImportAnalysis,
	schemaStatusOf,
} from "@emdash-cms/contracts";
import type { ReactNode } from "react";

import { m } from "../../messages/index.js";
import { Badge, type Tone } from "../../ui/badge.js";

export type PostType = ImportAnalysis["postTypes"][number];

const TONES = {
	ready: "success",
	new: "success",
	addFields: "warning",
	incompatible: "danger",
	skipped: "neutral",
} satisfies Record<string, Tone>;

export interface Fit {
	status: keyof typeof TONES;
	detail?: string;
}

/** How a type would go into a collection as that is now, which may differ from when it was analysed. */
export function fitOf(
	{ requiredFields }: PostType,
	slug: string | null,
	collections: readonly CollectionWithFields[],
): Fit {
	if (slug === null) return { status: "skipped" };
	const collection = collections.find((each) => each.slug === slug);
	const { canImport, reason, fieldStatus } = schemaStatusOf(slug, collection, requiredFields);
	if (!canImport) return { status: "incompatible", detail: reason };
	const missing = requiredFields.filter((field) => fieldStatus[field.slug]?.status === "missing");
	if (missing.length === 0) return { status: "ready" };
	const detail = m.importing.newFields(missing.map(({ label }) => label));
	return { status: collection ? "addFields" : "new", detail };
}

interface TypeSummaryProps {
	type: PostType;
	fit: Fit;
	isPublic?: boolean;
}

export function TypeSummary({ type, fit, isPublic = type.isPublic }: TypeSummaryProps): ReactNode {
	return (
		<div className="import-row-text">
			<div className="cluster">
				<strong>
					<bdi>{type.name}</bdi>
				</strong>
				<span className="muted">{m.importing.items(type.count)}</span>
				<Badge tone={TONES[fit.status]}>{m.importing.fits[fit.status]}</Badge>
			</div>
			{!isPublic && fit.status !== "skipped" && (
				<small>{m.importing.whyDrafts[type.visibility]}</small>
			)}
			{fit.detail && (
				<small>
					<bdi>{fit.detail}</bdi>
				</small>
			)}
		</div>
	);
}
