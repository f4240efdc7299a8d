import type { Translation } from "../catalogue.js";
import { listed, numeral, quoted } from "./grammar.js";

export const blockKit: Translation<"blockKit"> = {
	untyped: "أرسلت الإضافة شيئًا بلا نوع.",
	unknown: (type) => `أرسلت الإضافة شيئًا من النوع غير المعروف ${type}.`,
	malformed: (type, problem) => `تعذّر عرض ${quoted(type)} من الإضافة. ${problem}`,
	crashed: "تعذّر رسم هذا الجزء من رد الإضافة.",
	tooDeep: "وضعت الإضافة هذا في مستويات أعمق من أن تُعرض.",
	tooLarge: "رد الإضافة أكبر من أن يُعرض.",
	badReply: (problem) => `تعذّرت قراءة رد الإضافة. ${problem}`,
	badImage: "عنوان صورة الإضافة غير مسموح به.",
	showImage: (host) => `تحميل الصورة من ${host}`,
	noButtons: "لا يعمل زر الإضافة إلا في صفحاتها وفي ودجات لوحة التحكم.",
	misfit: (label) => `في ${label} قيمة من نوع لا يمكن تحريره هنا. ستبقى كما هي.`,
	noOptions: (reason) => `تعذّر تحميل الخيارات. ${reason}`,

	secretKept: "توجد قيمة محفوظة. اترك هذا فارغًا للإبقاء عليها.",
	faultyItem: "أحد العناصر يحتاج إلى تصحيح.",
	numbered: (name, position) => `${name} ${numeral(position)}`,
	add: (name) => `إضافة ${name}`,
	yes: "نعم",
	no: "لا",
	trends: { up: "في ارتفاع", down: "في انخفاض", neutral: "مستقر" },
	tabs: "الأقسام",
	table: "جدول",
	noRows: "لا يوجد ما يُعرض.",
	copy: "نسخ",
	copied: "تم النسخ.",
	copyByHand: "النص محدد. انسخه بلوحة المفاتيح.",

	chart: {
		label: (names) => `رسم بياني يعرض ${listed(names)}`,
		empty: "لا توجد بيانات للرسم.",
		showData: "عرض البيانات",
		data: "بيانات الرسم البياني",
		series: (position) => `السلسلة ${numeral(position)}`,
		seriesColumn: "السلسلة",
		name: "الاسم",
		value: "القيمة",
		time: "الوقت",
		cut: (shown, total) => `الصفوف المعروضة: أول ${numeral(shown)} من ${numeral(total)}.`,
	},

	card: { group: "الإضافات", unset: "لم يُملأ بعد." },
};
