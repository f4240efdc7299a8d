import { hasPermission } from "@emdash-cms/auth";
import type { CollectionWithFields } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Redirect } from "wouter";

import { useAdmin } from "../../admin-context.js";
import { issuesOf } from "../../api/failure.js";
import { useRefresh } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { NotFound } from "../../shell/dead-ends.js";
import { useCollection, useSite } from "../../site-context.js";
import { Banner } from "../../ui/banner.js";
import { ButtonLink } from "../../ui/button.js";
import { ChangesForm } from "../../ui/changes-form.js";
import { Page } from "../../ui/page.js";
import { showToast } from "../../ui/toasts.js";
import { useChanges } from "../../ui/use-changes.js";
import { FieldList } from "./field-list.js";
import { useImpactQuestion } from "./impact-dialog.js";
import { TypeDeletion } from "./type-deletion.js";
import { inputOf, propertiesOf, type TypeProperties } from "./type-properties.js";
import { TypeSections } from "./type-sections.js";

const BACK = { href: paths.contentTypes, label: m.contentTypes.title };

interface TypeFormProps {
	collection: CollectionWithFields;
	readOnly: boolean;
	onRenamed: (slug: string) => void;
}

function TypeForm({ collection, readOnly, onRenamed }: TypeFormProps): ReactNode {
	const { api } = useAdmin();
	const refresh = useRefresh("model");
	const form = useChanges(propertiesOf(collection));
	const [ask, question] = useImpactQuestion(collection.slug);
	const save = useMutation({
		async mutationFn(changes: Partial<TypeProperties>) {
			const input = { collection: collection.slug, ...inputOf(changes) };
			if (changes.slug !== undefined) {
				const { impact } = await api.schemaUpdateCollection({ ...input, dryRun: true });
				if (!(await ask(impact))) return;
			}
			await api.schemaUpdateCollection(input);
			if (changes.slug !== undefined) onRenamed(changes.slug);
			await refresh();
			form.settle(changes);
			showToast({ message: m.contentTypes.saved });
		},
	});
	return (
		<ChangesForm form={form} save={save} readOnly={readOnly}>
			<TypeSections
				form={form}
				issues={issuesOf(save.error)}
				readOnly={readOnly}
				stored={collection}
			/>
			{question}
		</ChangesForm>
	);
}

export function ContentTypeScreen({ slug }: { slug: string }): ReactNode {
	const collection = useCollection(slug);
	const readOnly = !hasPermission(useSite().user, "schema:manage");
	const refresh = useRefresh("model");
	/** Where to go once the type is no longer at this address. */
	const [next, setNext] = useState<string>();
	if (!collection) return next ? <Redirect replace to={next} /> : <NotFound />;

	return (
		<Page
			isNarrow
			title={collection.label}
			back={BACK}
			actions={<ButtonLink href={paths.entries(slug)}>{m.contentTypes.viewEntries}</ButtonLink>}
		>
			{readOnly && <Banner>{m.common.adminsOnly}</Banner>}
			<FieldList collection={collection} readOnly={readOnly} />
			<TypeForm
				collection={collection}
				readOnly={readOnly}
				onRenamed={(renamed) => setNext(paths.contentType(renamed))}
			/>
			{!readOnly && (
				<TypeDeletion
					collection={collection}
					onDeleted={() => {
						setNext(BACK.href);
						return refresh();
					}}
				/>
			)}
		</Page>
	);
}
