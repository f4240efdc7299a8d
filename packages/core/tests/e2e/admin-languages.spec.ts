import { gzipSync } from "node:zlib";

import type { Page } from "@playwright/test";

import { ADMIN_EMAIL } from "../support/demo.ts";
import { ok } from "../support/http.ts";
import { expectAccessible } from "./accessibility.ts";
import { ADMIN, box, button, createEntry, createEvents, SCRIPT_BUDGET } from "./admin-pages.ts";
import { expect, signIn, test } from "./fixtures.ts";

const LANGUAGES = [
	{
		locale: "pt-PT",
		html: { lang: "pt-BR", dir: "ltr" },
		dashboard: "Alterações recentes",
		signIn: ["Endereço de e-mail", "Senha", "Entrar com senha"],
		wrongPassword: "O endereço ou a senha estão incorretos.",
		create: /^Adicionar post$/,
		publish: ["Publicar", "Publicado"],
		required: /O campo Title é obrigatório/,
		slug: ["Slug", /Outra entrada já tem o slug “taken”/],
		post: ["Pão de queijo", "Uma receita mineira."],
	},
	{
		locale: "ar-EG",
		html: { lang: "ar", dir: "rtl" },
		dashboard: "أحدث التغييرات",
		signIn: ["البريد الإلكتروني", "كلمة المرور", "تسجيل الدخول بكلمة المرور"],
		wrongPassword: "البريد الإلكتروني أو كلمة المرور غير صحيحة.",
		create: /^إضافة \u2068Post\u2069$/,
		publish: ["نشر", "تم النشر"],
		required: /الحقل \u2068Title\u2069 مطلوب/,
		slug: ["الاسم اللطيف", /«\u2068taken\u2069» مستخدم لمادة أخرى/],
		post: ["مرحبًا بالعالم", "هذه أول مقالة."],
	},
] as const;

function htmlOf(page: Page) {
	return page.locator("html").evaluate(({ lang, dir }: HTMLElement) => ({ lang, dir }));
}

for (const words of LANGUAGES) {
	test.describe(`in a browser set to ${words.locale}`, () => {
		test.use({ locale: words.locale });

		test("signs in, then writes and publishes a post", async ({ page, demo }) => {
			await createEntry(demo, "posts", { title: "Taken" });
			const scripts = new Map<string, Promise<Buffer>>();
			page.on("response", (response) => {
				if (response.request().resourceType() !== "script") return;
				scripts.set(response.url(), response.body());
			});
			await signIn(page, demo);
			await expect(page.getByRole("heading", { name: words.dashboard })).toBeVisible();
			expect(await htmlOf(page)).toEqual(words.html);
			const bodies = await Promise.all(scripts.values());
			page.removeAllListeners("response");
			const bytes = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
			console.log(`In ${words.html.lang} the first screen loads ${bytes} bytes of gzipped script.`);
			expect(bytes).toBeLessThan(SCRIPT_BUDGET);
			const headings = ["Recent changes", ...LANGUAGES.map(({ dashboard }) => dashboard)];
			expect(headings.filter((text) => bodies.some((body) => body.includes(text)))).toEqual([
				words.dashboard,
			]);

			await page.goto(`${ADMIN}/content/posts`);
			await page.getByRole("link", { name: words.create }).click();
			const [title, text] = words.post;
			await box(page, "Content").fill(text);
			await button(page, words.publish[0]).click();
			await expect(box(page, "Title")).toHaveAccessibleDescription(words.required);
			await box(page, "Title").fill(title);
			const slug = box(page, words.slug[0]);
			await slug.fill("taken");
			await button(page, words.publish[0]).click();
			await expect(slug).toHaveAccessibleDescription(words.slug[1]);
			await slug.fill("first");
			await button(page, words.publish[0]).click();
			await expect(button(page, words.publish[1])).toBeVisible();
			await page.goto("/posts/first");
			await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
			await expect(page.getByText(text)).toBeVisible();

			await page.context().clearCookies();
			await page.goto(`${ADMIN}/login`);
			await page.getByLabel(words.signIn[0], { exact: true }).fill(ADMIN_EMAIL);
			await page.getByLabel(words.signIn[1], { exact: true }).fill("not the password");
			await button(page, words.signIn[2]).click();
			await expect(page.getByText(words.wrongPassword)).toBeVisible();
		});
	});
}

test("a choice of language is remembered, and loses no text", async ({ page, demo }) => {
	await page.goto(`${ADMIN}/login`);
	await page.getByRole("combobox", { name: "Admin language" }).selectOption("Português");
	await expect(page.getByRole("heading", { level: 1 })).toHaveText("Entrar");
	await signIn(page, demo);
	await page.goto(`${ADMIN}/content/posts/new`);
	await box(page, "Title").fill("Half a thought");
	await page.getByRole("combobox", { name: "Idioma do painel" }).selectOption("العربية");
	await expect(button(page, "نشر")).toBeVisible();
	await expect(box(page, "Title")).toHaveValue("Half a thought");
});

test.describe("in Arabic, 375 px wide", () => {
	test.use({ locale: "ar", viewport: { width: 375, height: 800 }, reducedMotion: "reduce" });

	test("axe finds nothing, and the keys and digits are Arabic ones", async ({ admin, demo }) => {
		test.slow();
		await createEvents(demo);
		const id = await createEntry(demo, "events", { title: "معرض الكتاب" });
		for (const path of [
			"",
			"/content/posts",
			"/calendar",
			"/media",
			"/taxonomies/category",
			"/widgets",
			"/content-types/events",
			"/redirects",
			"/plugins-manager",
			"/settings",
			"/account",
			"/login?again",
			"/menus/primary",
		]) {
			await admin.goto(ADMIN + path);
			await expectAccessible(admin, path);
		}

		const parent = admin.getByRole("treegrid").getByRole("row").first();
		await parent.press("ArrowRight");
		await expect(parent).toHaveAttribute("aria-expanded", "false");
		await parent.press("ArrowLeft");
		await expect(parent).toHaveAttribute("aria-expanded", "true");

		await admin.goto(`${ADMIN}/content/events/${id}`);
		await box(admin, "Price").fill("١٢٫٥");
		await expect
			.poll(async () => (await ok(demo.rest(`GET content/events/${id}`))).item.data.price)
			.toBe(12.5);
		await expectAccessible(admin, "an entry");
	});
});
