import { handleApiRequest } from "../../api/dispatch.js";
import { runInScope } from "../../cache/request-scope.js";
import type { EmailMessage } from "../../email/transport.js";
import { EmDashError } from "../../errors.js";
import type { PluginContext } from "../../plugins/api/context.js";
import { recentFailures } from "../../plugins/failures.js";
import { createContext } from "../../plugins/guest/context.js";
import { connect } from "../../plugins/host/connect.js";
import { runTask } from "../../plugins/tasks/run-task.js";
import type { PageContributions } from "../../seo/contributions.js";
import type { PublicPageContext } from "../../seo/page.js";
import { collectContributions } from "../../seo/plugin-contributions.js";
import { createPublicPageContext } from "../page-context.js";
import {
	ORIGIN,
	replyOf,
	requestFor,
	signInEveryRole,
	type TestReply,
	type TestRequest,
} from "./requests.js";
import { catchEmails, createRuntime, fillDatabase, type TestSiteOptions } from "./runtime.js";

/** An address that is kept for documentation. */
const VISITOR_ADDRESS = "203.0.113.1";

export interface TestSite {
	/** Calls the REST API or a plugin's route, like `"POST content/posts"` or `"GET plugins/seo/report"`. */
	request<Data = unknown>(route: string, options?: TestRequest): Promise<TestReply<Data>>;
	/** The `ctx` that the plugin's handlers get, with only what its capabilities grant. */
	context(pluginId: string): Promise<PluginContext>;
	/** What the plugins add to the page at this path. */
	page(
		path: string,
		details?: Partial<Omit<PublicPageContext, "url" | "path">>,
	): Promise<PageContributions>;
	/** One tick of the site's clock: it runs the tasks and publishes the entries that are due. */
	tick(): Promise<void>;
	/** Runs one task that the plugin has scheduled, whether or not it is due. */
	runTask(pluginId: string, name: string): Promise<void>;
	/** Waits for slow after-hooks, and for all else that goes on after a reply. */
	settle(): Promise<void>;
	/** Oldest first. `source` is a plugin's id, or `system`. */
	emails(): Promise<(EmailMessage & { source: string })[]>;
	/** The plugins' failures as the admin shows them, each plugin's oldest first. */
	errors(): Promise<{ pluginId: string; during: string; message: string }[]>;
	close(): Promise<void>;
}

/** Starts a real site in memory, with its plugins installed. Its clock stands still until `tick`. */
export async function createTestSite(options: TestSiteOptions = {}): Promise<TestSite> {
	const runtime = await createRuntime(options);
	const { store, plugins, hooks } = runtime;
	const sent = catchEmails(hooks);
	const pending = new Set<Promise<unknown>>();
	let closing: Promise<void> | undefined;
	let isClosed = false;

	async function settle(): Promise<void> {
		// A set's iterator also reaches what is added on the way.
		for (const work of pending) {
			await work;
			pending.delete(work);
		}
	}

	async function inSite<Result>(work: () => Promise<Result>): Promise<Result> {
		if (isClosed) throw new EmDashError("The test site is closed.", "INVALID_STATE");
		return runInScope({ waitUntil: (more) => void pending.add(more) }, work);
	}

	async function close(): Promise<void> {
		await settle();
		isClosed = true;
		// A site that failed to start may have no table of plugins.
		for (const { plugin } of await plugins.list().catch(() => [])) plugin.code.dispose?.();
		await store.db.destroy();
	}

	const cookies = await inSite(async () => {
		await fillDatabase(runtime, options);
		const signedIn = await signInEveryRole(store);
		await runtime.ready();
		return signedIn;
	}).catch(async (error: unknown) => {
		await close();
		throw error;
	});
	await settle();

	return {
		request: (route, given = {}) =>
			inSite(async () => {
				const request = requestFor(route, given, cookies);
				return replyOf(await handleApiRequest(runtime, request, VISITOR_ADDRESS));
			}),
		context: (pluginId) =>
			inSite(async () => {
				const { plugin } = await plugins.require(pluginId);
				const { grant, call } = await connect({ site: runtime, plugin });
				return createContext(grant, (name, args) => inSite(() => call(name, args)));
			}),
		page: (path, details) =>
			inSite(async () => {
				const url = new URL(path, ORIGIN);
				const kind = details?.content ? "content" : "custom";
				return collectContributions(hooks, createPublicPageContext({ kind, ...details, url }));
			}),
		tick: () => inSite(() => runtime.runDueWork()).then(settle),
		runTask: (pluginId, name) =>
			inSite(async () => {
				const { plugin } = await plugins.require(pluginId);
				const task = await store.db
					.selectFrom("_emdash_plugin_tasks")
					.selectAll()
					.where((where) => where.and({ plugin_id: pluginId, name }))
					.executeTakeFirst();
				if (!task) {
					const message = `The plugin "${pluginId}" has scheduled no task ${JSON.stringify(name)}.`;
					throw new EmDashError(message, "NOT_FOUND");
				}
				await runTask(runtime, plugin, task);
				await settle();
			}),
		settle,
		async emails() {
			await settle();
			return sent.map(({ message, source }) => ({ ...message, source }));
		},
		errors: () =>
			inSite(async () => {
				await settle();
				const failuresOf = await recentFailures(store);
				return (await plugins.list()).flatMap(({ plugin: { manifest } }) =>
					failuresOf(manifest.id)
						.toReversed()
						.map(({ during, message }) => ({ pluginId: manifest.id, during, message })),
				);
			}),
		close: () => (closing ??= close()),
	};
}
