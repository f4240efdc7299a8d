import { type Field, isRequired, typeOf } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";

import { isSignUpOpen } from "../../auth/allowed-domains.js";
import { findByName } from "../../content/find-by-name.js";
import { findLinkTargets } from "../../content/link-targets.js";
import { countEntries } from "../../content/list.js";
import { listWorkInHand } from "../../content/work-in-hand.js";
import type { Store } from "../../database/store.js";
import { toPluginUser } from "../../hooks/plugin-user.js";
import { nearestOrAny } from "../../i18n/pick-locale.js";
import { describeForAdmin } from "../../plugins/describe.js";
import { describeModel, loadModels, type Model, versionOfModels } from "../../schema/model.js";
import { readSiteSettings } from "../../settings/site-settings.js";
import { describeTaxonomies } from "../../taxonomies/definitions.js";
import { localeRouting } from "../../urls.js";
import { VERSION } from "../../version.js";
import { seesDrafts } from "../entry-replies.js";
import type { Handlers } from "../handler.js";

type ManifestCollection = OutputOf<"manifestGet">["collections"][string];
type Dashboard = OutputOf<"dashboardGet">;

function manifestField(field: Field): ManifestCollection["fields"][string] {
	const choices = field.validation?.options?.map((value) => ({ value, label: value }));
	return {
		kind: typeOf(field).manifestKind ?? field.type,
		label: field.label,
		required: isRequired(field),
		widget: field.widget,
		options: choices ?? field.options,
	};
}

function manifestCollection(model: Model): ManifestCollection {
	return {
		label: model.label,
		labelSingular: model.labelSingular ?? model.label,
		supports: model.supports,
		hasSeo: model.hasSeo,
		urlPattern: model.urlPattern,
		fields: Object.fromEntries(model.fields.map((field) => [field.slug, manifestField(field)])),
		definition: describeModel(model),
	};
}

async function countsOf(store: Store, model: Model): Promise<Dashboard["collections"][number]> {
	return {
		slug: model.slug,
		label: model.label,
		total: await countEntries(store, model, {}),
		published: await countEntries(store, model, { status: "published" }),
		draft: await countEntries(store, model, { status: "draft" }),
	};
}

export const overviewHandlers: Handlers<"manifest" | "linkTargets" | "entries" | "dashboard"> = {
	async manifestGet(_input, { runtime: { store, storage, urls, config, plugins, hooks }, user }) {
		await hooks.notify("admin:init", () => ({ user: toPluginUser(user) }));
		const models = await loadModels(store);
		const { title, timezone } = await readSiteSettings(store, urls);
		return {
			version: VERSION,
			hash: await versionOfModels(models),
			site: { title, timezone },
			collections: Object.fromEntries(
				models.map((model) => [model.slug, manifestCollection(model)]),
			),
			plugins: Object.fromEntries(
				(await plugins.list()).map((each) => [
					each.plugin.manifest.id,
					describeForAdmin(each, user),
				]),
			),
			taxonomies: (await describeTaxonomies(store)).flatMap(
				(defs) => nearestOrAny(defs, config) ?? [],
			),
			signsUploads: storage.signUpload !== undefined,
			authMode: "passkey",
			signupEnabled: await isSignUpOpen(store),
			i18n: localeRouting(config),
		};
	},

	linkTargetsFind: async (input, { runtime }) => ({ items: await findLinkTargets(runtime, input) }),

	async entriesFind({ q = "" }, context) {
		const rights = { seesDrafts: seesDrafts(context) };
		return { items: await findByName(context.runtime.store, q.trim(), rights) };
	},

	async dashboardGet(_input, { runtime: { store }, user }) {
		const models = await loadModels(store);
		return {
			collections: await Promise.all(models.map((model) => countsOf(store, model))),
			...(await listWorkInHand(store, user.id)),
		};
	},
};
