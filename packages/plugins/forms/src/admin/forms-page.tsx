import type { ReactNode } from "react";

import type { CountedForm } from "../form.js";
import { Builder } from "./builder.js";
import { Inbox } from "./inbox.js";
import { m } from "./messages.js";
import { Icon, Pending, Title } from "./parts.js";
import { Link, type Place, usePlace } from "./place.js";
import { useLoaded } from "./requests.js";

function FormRow({ id, name, counts }: CountedForm): ReactNode {
	return (
		<li>
			<Link to={{ form: id }} className="forms-grow">
				<strong dir="auto">{name}</strong> <small className="muted">{m.total(counts.inbox)}</small>
			</Link>
			{counts.failedMails > 0 && (
				<span className="badge" data-tone="danger">
					{m.failedCount(counts.failedMails)}
				</span>
			)}
			{counts.unread > 0 && (
				<span className="badge" data-tone="success">
					{m.unreadCount(counts.unread)}
				</span>
			)}
		</li>
	);
}

function FormList(): ReactNode {
	const loaded = useLoaded<{ items: CountedForm[] }>("forms/list");
	const forms = loaded.data?.items;
	return (
		<>
			<div className="cluster">
				<div className="forms-grow forms-heading">
					<Title>{m.title}</Title>
					<span className="muted">{m.about}</span>
				</div>
				<Link to={{ view: "edit" }} className="button" data-variant="primary">
					{m.newForm}
				</Link>
			</div>
			{!forms && <Pending {...loaded} />}
			{forms?.length === 0 && (
				<div className="card forms-empty">
					<strong>{m.noForms}</strong>
					<span className="muted">{m.noFormsHint}</span>
				</div>
			)}
			{forms?.[0] && (
				<ul className="card plain-list forms-rows forms-list">
					{forms.map((form) => (
						<FormRow key={form.id} {...form} />
					))}
				</ul>
			)}
		</>
	);
}

function Heading({ children }: { children: string }): ReactNode {
	return (
		<div className="forms-heading">
			<Link to={{}} className="forms-back">
				<Icon name="back" />
				{m.title}
			</Link>
			<Title>{children}</Title>
		</div>
	);
}

function OneForm({ id, place }: { id: string; place: Place }): ReactNode {
	const loaded = useLoaded<{ form: CountedForm; canMail: boolean }>(
		`forms/get?id=${encodeURIComponent(id)}`,
	);
	if (!loaded.data) {
		return (
			<>
				{loaded.error && <Heading>{m.title}</Heading>}
				<Pending {...loaded} />
			</>
		);
	}
	const { form, canMail } = loaded.data;
	const isEditing = place.view === "edit";
	return (
		<>
			<Heading>{form.name}</Heading>
			<nav className="forms-tabs" aria-label={m.sections}>
				<Link to={{ form: id }} aria-current={isEditing ? undefined : "page"}>
					{m.submissions}
				</Link>
				<Link to={{ form: id, view: "edit" }} aria-current={isEditing ? "page" : undefined}>
					{m.edit}
				</Link>
			</nav>
			{isEditing ? (
				<Builder stored={form} canMail={canMail} onSaved={loaded.reload} />
			) : (
				<Inbox form={form} place={place} onChange={loaded.reload} />
			)}
		</>
	);
}

function viewOf(place: Place): ReactNode {
	if (place.form) return <OneForm key={place.form} id={place.form} place={place} />;
	if (place.view !== "edit") return <FormList />;
	return (
		<>
			<Heading>{m.newForm}</Heading>
			<Builder />
		</>
	);
}

export function FormsPage(): ReactNode {
	// Its words are English whatever the admin's language is.
	return (
		<div className="stack forms-page" lang="en" dir="ltr">
			{viewOf(usePlace())}
		</div>
	);
}
