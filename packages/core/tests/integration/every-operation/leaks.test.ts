import { readFileSync } from "node:fs";

import { type OperationName, operations } from "@emdash-cms/contracts/operations";
import { afterAll, beforeAll, expect, it } from "vitest";
import * as z from "zod";

import { createDatabase } from "../../../src/database/connect.ts";
import { Store } from "../../../src/database/store.ts";
import { PEER_HEADER } from "../../support/backends.ts";
import { type Demo, startDemo } from "../../support/demo.ts";
import { bearer } from "../../support/http.ts";
import { startGitHub, variablesFor } from "../../support/identity-providers.ts";
import { useMarketplace } from "../../support/marketplace.ts";
import { call, type Input, NAMES } from "./call.ts";
import { exampleOf } from "./examples/index.ts";
import { plantSecrets, SECRET_VARIABLES } from "./planted-secrets.ts";
import { NEEDLE, plantInContent } from "./planted.ts";
import { furnish, type World } from "./world.ts";

const market = useMarketplace();
let demo: Demo;
let world: World;
let planted: Awaited<ReturnType<typeof plantInContent>>;
let secrets: string[];

beforeAll(async () => {
	const provider = await startGitHub();
	const variables = { ...variablesFor("GITHUB", provider.url), ...SECRET_VARIABLES };
	demo = await startDemo({
		env: {
			...variables,
			EMDASH_TRUSTED_PROXY_HEADERS: PEER_HEADER,
			EMDASH_MARKETPLACE: market.url,
		},
	});
	const store = Store.of(createDatabase({ url: demo.database }));
	world = await furnish({ url: demo.url, send: fetch, store, token: demo.token, market });
	planted = await plantInContent(world);
	secrets = await plantSecrets(world);
	return provider.stop;
});

afterAll(async () => {
	await world.store.db.destroy();
	await demo.stop();
	await world.mail.stop();
});

const foundIn = (text: string, markers: string[]) => markers.filter((each) => text.includes(each));

/** The example, aimed at each planted thing in turn, and with each value of each filter. */
async function probesOf(name: OperationName): Promise<Input[]> {
	const { shape } = operations[name].input;
	const example = await exampleOf(name)(world, await world.person());
	const probe = { ...example };
	if ("collection" in shape) probe.collection = "posts";
	if ("taxonomy" in shape) probe.taxonomy = "tag";
	if ("q" in shape) probe.q = NEEDLE;
	const probes = [example, probe];
	for (const [key, schema] of Object.entries<z.ZodType>(shape)) {
		const json: any = z.toJSONSchema(schema, { io: "input", unrepresentable: "any" });
		const values = /^(id|.*Id|translationOf)$/.test(key)
			? planted.names
			: (json.enum ?? (json.type === "boolean" ? [true] : key === "locale" ? ["fr"] : []));
		probes.push(...values.map((value: unknown) => ({ ...probe, [key]: value })));
	}
	return probes;
}

async function everyReply(as: () => Promise<Record<string, string>>, names = NAMES) {
	const replies = new Map<string, string>();
	for (const name of names) {
		const credentials = await as();
		let all = "";
		for (const probe of await probesOf(name)) {
			const { text, headers, status } = await call(world, name, probe, credentials);
			all += text + JSON.stringify([...headers]);
			// The dispatcher refused the caller before it read the input, so no other can differ.
			if (/NOT_AUTHENTICATED|lacks the permission/.test(text) && status < 404) break;
		}
		replies.set(name, all);
	}
	return replies;
}

async function everyPage(headers: Record<string, string>) {
	const paths = [
		["/", "/posts", "/rss.xml", "/robots.txt", "/sitemap.xml", "/sitemap-posts.xml"],
		[`/tag/${planted.tag}`, `/search?q=${NEEDLE}`, "/_emdash/admin", "/_emdash/admin/login"],
		[...planted.slugs, ...planted.names].map((name) => `/posts/${name}`),
		planted.slugs.map((slug) => `/posts/${slug}?_preview=x&_edit`),
	].flat();
	const pages = new Map<string, string>();
	for (const path of paths) {
		const response = await fetch(demo.url + path, { headers, redirect: "manual" });
		pages.set(path, (await response.text()) + JSON.stringify([...response.headers]));
	}
	return pages;
}

function leaksIn(replies: Map<string, string>, markers: string[]) {
	return [...replies].flatMap(([name, text]) => foundIn(text, markers).map((each) => [name, each]));
}

it("shows an Admin every marker in content, and no secret", async () => {
	const reads = NAMES.filter((name) => operations[name].methods[0] === "GET");
	const replies = await everyReply(async () => bearer(demo.token), reads);
	expect(foundIn([...replies.values()].join(), planted.markers)).toEqual(planted.markers);
	expect(leaksIn(replies, secrets)).toEqual([]);
});

it.each(["visitor", "Subscriber"])("shows a %s no marker and no secret", async (who) => {
	const subscriber = await world.person("SUBSCRIBER");
	const as = async () => (who === "visitor" ? {} : world.cookieOf(subscriber));
	const hidden = [...planted.markers, ...secrets];
	const { Cookie = "" }: Record<string, string> = await as();
	const pages = await everyPage({ Cookie: `${Cookie}; emdash-edit-mode=true` });
	expect(pages.get("/posts/edited")).toContain(`${NEEDLE} public`);
	expect(leaksIn(pages, hidden)).toEqual([]);
	expect(leaksIn(await everyReply(as), hidden)).toEqual([]);
});

it("keeps no secret readable in the database or the log", () => {
	const stored = ["", "-wal"].map((end) => readFileSync(demo.database + end, "latin1")).join();
	expect(stored).toContain(planted.markers[0]);
	expect(foundIn(stored + demo.log(), secrets)).toEqual([]);
});
