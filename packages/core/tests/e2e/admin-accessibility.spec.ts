import { ok } from "../support/http.ts";
import { expectAccessible } from "./accessibility.ts";
import { ADMIN, box, button, createEntry, createEvents } from "./admin-pages.ts";
import { expect, test } from "./fixtures.ts";

for (const [colorScheme, width] of [
	["light", 1360],
	["dark", 375],
] as const) {
	test.describe(`${colorScheme}, ${width} px wide`, () => {
		test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });

		test("axe finds nothing in history, schedules, previews and selections", async ({
			admin,
			demo,
		}) => {
			test.slow();
			const id = await createEntry(demo, "posts", { title: "Old prices" }, { isLive: true });
			await ok(demo.rest(`PUT content/posts/${id}`, { data: { title: "New prices" } }));
			await ok(
				demo.rest(`POST content/posts/${id}/schedule`, { scheduledAt: "2099-05-05T12:00Z" }),
			);

			await admin.goto(`${ADMIN}/calendar?month=2099-05`);
			await expectAccessible(admin, "the calendar");
			await admin.goto(`${ADMIN}/content/posts?from=2020-01-01`);
			await admin.getByRole("checkbox", { name: /Select .* prices/ }).check();
			await expectAccessible(admin, "a filtered list with a selection");
			await admin.goto(`${ADMIN}/content/posts/${id}?panel=open`);
			await expectAccessible(admin, "a scheduled edit");
			for (const name of ["History", "Reschedule", "Share a preview"]) {
				await button(admin, name).click();
				await expect(admin.getByRole("dialog")).toBeVisible();
				await expectAccessible(admin, name);
				await button(admin, "Close").click();
			}
		});

		test("axe finds nothing on any screen", async ({ admin, demo }) => {
			test.slow();
			await createEvents(demo, { admin: { listColumns: ["photo", "reading", "kind", "extra"] } });
			const post = await createEntry(demo, "posts", { title: "Old" });
			const data = {
				title: "Fair",
				photo: "/none.png",
				reading: [post],
				agenda: [{ name: "A" }, { name: "B" }],
			};
			const id = await createEntry(demo, "events", data, { isLive: true });
			await ok(demo.rest(`PUT content/events/${id}`, { data: { price: -1 }, skipRevision: true }));
			await ok(demo.rest(`DELETE content/posts/${post}`));

			for (const path of [
				"",
				"/content/events",
				"/content/events?q=nothing",
				"/content/posts?status=trash",
				"/content/posts/new",
				"/content-types",
				"/content-types/new",
				"/content-types/events",
				"/content-types/events?field=_new",
				"/content-types/events?field=agenda",
				"/settings",
				"/nowhere",
				`/content/events/${id}?panel=open`,
			]) {
				await admin.goto(ADMIN + path);
				await expectAccessible(admin, path);
			}

			await button(admin, "Publish changes").click();
			await expect(box(admin, "Price")).toBeFocused();
			await expectAccessible(admin, "an entry with an issue");
			await button(admin, "Discard changes").click();
			await expectAccessible(admin, "a confirmation");

			await admin.context().clearCookies();
			await admin.goto(`${ADMIN}/login?error=link_expired`);
			await expect(admin.getByRole("alert")).toContainText("expired");
			await expectAccessible(admin, "/login");
		});
	});
}
