import type { Translation } from "../catalogue.js";
import { counted, inSentence } from "./grammar.js";

export const cards: Translation<"cards"> = {
	remove: (name) => `Remover ${inSentence(name)}`,
	caption: "Legenda",
	captionPlaceholder: "Adicione uma legenda",
	address: "Endereço",
	addressPlaceholder: "example.com ou /sobre",
	addressInvalid: "Digite um endereço da web ou um caminho neste site que comece com /.",
	fromLibrary: "Escolher na biblioteca",
	moveEarlier: "Mover para antes",
	moveLater: "Mover para depois",
	position: (position, total) => `${position} de ${total}`,
	pickSeveral: "Escolha as imagens",
	addPicked: (count) =>
		count ? `Adicionar ${counted(count, "imagem", "imagens")}` : "Adicionar imagens",
	emptyMedia: {
		title: (count) =>
			count === 1 ? "Publicar com um bloco vazio?" : "Publicar com blocos vazios?",
		body: (count) =>
			count === 1
				? "Este bloco está vazio, então os visitantes não o verão:"
				: `Estes ${counted(count, "bloco")} estão vazios, então os visitantes não os verão:`,
		after: (block, field, words) => `${block} em ${field}, depois de “${words}”`,
		atStart: (block, field) => `${block} em ${field}, antes de qualquer texto`,
		back: "Continuar editando",
		goOn: "Publicar mesmo assim",
	},
	image: {
		name: "Imagem",
		alignment: "Alinhamento",
		alignments: {
			default: "Alinhamento padrão",
			left: "À esquerda",
			center: "Centralizada",
			right: "À direita",
			wide: "Largura ampla",
			full: "Largura total",
		},
		link: "Link",
		newTab: "Abrir em uma nova aba",
		width: "Largura em pixels",
		height: "Altura em pixels",
		automatic: "Automática",
	},
	gallery: {
		name: "Galeria",
		empty: "Esta galeria ainda não tem imagens.",
		add: "Adicionar imagens",
		columns: "Colunas",
		item: (position, words) => (words ? `Imagem ${position}: ${words}` : `Imagem ${position}`),
		removeItem: "Remover esta imagem",
	},
	embed: {
		name: "Mídia incorporada",
		empty: "Cole o endereço de um vídeo, um áudio ou uma página.",
		addressPlaceholder: "youtube.com/watch?v=…",
		showAs: "Mostrar como",
		automatic: "Automático",
		kinds: { video: "Vídeo", audio: "Áudio" },
		players: { youtube: "Vídeo do YouTube", vimeo: "Vídeo do Vimeo" },
		playsOnSite: "É reproduzido no site.",
		asLink: "O site mostra este endereço como um link.",
	},
	button: {
		name: "Botão",
		text: "Texto",
		empty: "Texto do botão",
		style: "Estilo",
		styles: { default: "Padrão", outline: "Contorno", fill: "Preenchido" },
	},
	buttons: {
		name: "Botões",
		empty: "Este grupo ainda não tem botões.",
		add: "Adicionar um botão",
		layout: "Layout",
		layouts: { horizontal: "Lado a lado", vertical: "Empilhados" },
		removeItem: "Remover este botão",
	},
	file: {
		name: "Arquivo",
		empty: "Escolha um arquivo ou digite o endereço dele.",
		filename: "Nome",
		showDownload: "Mostrar botão de download",
		download: "Baixar",
	},
	html: {
		name: "HTML",
		source: "Código HTML",
		empty: "Este HTML ainda não tem nada para mostrar.",
		hint: "O site remove scripts, estilos, formulários e frames que não sejam do YouTube ou do Vimeo.",
		stripped: (parts) => `O site vai remover: ${parts.join(", ")}`,
	},
	divider: {
		name: "Separador",
		style: "Estilo",
		styles: { lineBreak: "Linha", dots: "Pontos", space: "Espaço" },
	},
	code: {
		name: "Bloco de código",
		language: "Linguagem",
		filename: "Nome do arquivo",
		keys: "Tab aumenta o recuo. Para sair, pressione Esc e depois Tab.",
	},
	wordpress: {
		name: (name) => `Bloco do WordPress “${name}”`,
		hint: "Mantido do site antigo e não exibido aos visitantes.",
		text: "Texto oculto",
		source: "Marcação original",
	},
	unknown: {
		name: (type) => `Bloco “${type}”`,
		noType: "desconhecido",
		hint: "Não pode ser editado aqui e é mantido como está.",
		data: "Dados armazenados",
	},
};
