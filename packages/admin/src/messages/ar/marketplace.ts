import type { Translation } from "../catalogue.js";
import { genitive, ltr, numeral } from "./grammar.js";

export const marketplace: Translation<"marketplace"> = {
	title: "المتجر",
	search: "البحث في الإضافات",
	found: (count) => `الإضافات المطابقة: ${numeral(count)}.`,
	noMatchTitle: "لا إضافة مطابقة",
	noMatchBody: "جرّب كلمات أقل أو كلمات أخرى.",
	emptyTitle: "هذا المتجر فارغ",
	emptyBody: "تظهر الإضافات هنا بعد نشرها فيه.",
	unsetTitle: "لم يُحدَّد متجر",
	unsetBody: `يضع المطوّر عنوانه تحت ${ltr("marketplace")} في إعدادات Astro.`,
	unreadable: (count) => `تعذّرت قراءة ${genitive(count, "item")} من المتجر`,
	states: { installed: "مثبّتة", update: "يتوفر تحديث", configured: "في إعدادات الموقع" },
	inConfig: "في إعدادات الموقع إضافة بهذا المعرّف، فلا تُغيَّر إلا من هناك.",

	facts: {
		version: "الإصدار",
		installed: "المثبّت",
		published: "تاريخ النشر",
		author: "المؤلف",
		license: "الرخصة",
		source: "الشيفرة المصدرية",
	},
	access: "ما يحق لها فعله",
	publicRoutes: "الرد على أي شخص دون تسجيل دخول عند:",
	audit: "التدقيق",
	auditHint: "فحص آلي قد تفوته شيفرة ضارة. لا تثبّت إلا ما تثق به.",
	findingCount: (count) => `الملاحظات: ${numeral(count)}`,
	noFindings: "لم يجد التدقيق شيئًا.",
	screenshots: "لقطات الشاشة",
	screenshot: (place) => `لقطة الشاشة ${numeral(place)}`,
	about: "نبذة",

	install: "تثبيت",
	updateTo: (version) => `التحديث إلى ${version}`,
	consent: {
		install: {
			title: (name, version) => `هل تريد تثبيت ${name} ${version}؟`,
			lead: "تعمل في بيئة معزولة، وهذا كل ما يحق لها فعله.",
			confirm: "السماح والتثبيت",
		},
		update: {
			title: (name, version) => `هل تريد تحديث ${name} إلى ${version}؟`,
			lead: "لا يطلب هذا الإصدار شيئًا جديدًا.",
			confirm: "تحديث",
		},
		updateWithMore: {
			title: (name, version) => `تطلب ${name} ${version} صلاحيات أكثر`,
			lead: "ما وُسم بأنه جديد يتجاوز ما يحق للإصدار المثبّت فعله.",
			confirm: "السماح والتحديث",
		},
	},
	inheritsData: "تركت إضافة سابقة بهذا المعرّف بيانات هنا. ستحصل عليها هذه، ومنها الإعدادات السرية.",
	nowInstalled: (name, version) => `ثُبّتت الإضافة ${name} ${version}.`,

	uninstall: "إلغاء التثبيت",
	uninstallNamed: (name) => `إلغاء التثبيت: ${name}`,
	uninstallTitle: (name) => `هل تريد إلغاء تثبيت ${name}؟`,
	uninstallBody: "تتوقف فورًا، وتبقى المواد والوسائط التي أنشأتها.",
	deleteDataToo: "حذف بياناتها أيضًا",
	dataKept: "وإلا تُحفظ إعداداتها وسجلاتها لتثبيت لاحق.",
	dataLost: "تُحذف إعداداتها وسجلاتها نهائيًا.",
	uninstalled: (name) => `أُلغي تثبيت ${name}.`,

	leftData: "بيانات متروكة",
	leftDataHint: "أُزيلت هذه الإضافات. تستعيد كل منها بياناتها إن ثُبّتت من جديد.",
	deleteData: "حذف البيانات",
	deleteDataOf: (id) => `حذف بيانات ${id}`,
	deleteDataTitle: (id) => `هل تريد حذف بيانات ${id}؟`,
	dataDeleted: (id) => `حُذفت بيانات ${id}.`,
};
