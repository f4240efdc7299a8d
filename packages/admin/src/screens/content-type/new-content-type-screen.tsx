import { collectionSlugProblem, type CreateFieldInput } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Redirect } from "wouter";

import { useAdmin } from "../../admin-context.js";
import { InvalidInput, issuesOf } from "../../api/failure.js";
import { useRefresh } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { LeaveGuard } from "../../routing/leave-guard.js";
import { paths } from "../../routing/paths.js";
import { Form } from "../../ui/form.js";
import { Page } from "../../ui/page.js";
import { showToast } from "../../ui/toasts.js";
import { useChanges } from "../../ui/use-changes.js";
import { inputOf, NEW_TYPE, type TypeProperties } from "./type-properties.js";
import { TypeSections } from "./type-sections.js";

const TITLE: CreateFieldInput = {
	slug: "title",
	label: m.contentTypes.titleFieldLabel,
	type: "string",
	required: true,
	searchable: true,
};

function refuseBadNames({ label, slug }: TypeProperties): void {
	const issues = new Map<string, string>();
	const problem = collectionSlugProblem(slug);
	if (label.trim() === "") issues.set("label", m.contentTypes.labelMissing);
	if (problem) issues.set("slug", slug ? problem.message : m.contentTypes.slugMissing);
	if (issues.size > 0) throw new InvalidInput(issues);
}

export function NewContentTypeScreen(): ReactNode {
	const { api } = useAdmin();
	const refresh = useRefresh("model");
	const form = useChanges(NEW_TYPE);
	const create = useMutation({
		async mutationFn(values: TypeProperties) {
			refuseBadNames(values);
			const { slug, label } = values;
			await api.schemaCreateCollection({ ...inputOf(values), slug, label, fields: [TITLE] });
			await refresh();
			showToast({ message: m.contentTypes.created(label) });
			return slug;
		},
	});
	if (create.data) return <Redirect replace to={paths.contentType(create.data)} />;

	return (
		<Page
			isNarrow
			title={m.contentTypes.create}
			description={m.contentTypes.createDescription}
			back={{ href: paths.contentTypes, label: m.contentTypes.title }}
		>
			<Form
				submitLabel={m.contentTypes.createSubmit}
				submission={create}
				hasChanges={form.hasChanges}
				onSubmit={() => create.mutate(form.values)}
			>
				<TypeSections form={form} issues={issuesOf(create.error)} />
			</Form>
			<LeaveGuard hasUnsaved={() => form.hasChanges} />
		</Page>
	);
}
