import { isData } from '../data/is-data.ts';
import type { Data } from '../types.ts';

const NAMES = [
  'contents',
  'appendix',
  'chapter',
  'section',
  'figure',
  'table',
  'equation',
  'note',
  'tip',
  'important',
  'warning',
  'caution',
] as const;

/** The words that docgen adds to a document. */
export type Labels = Readonly<Record<(typeof NAMES)[number], string>>;

/** In the order of `NAMES`. */
const WORDS: Readonly<Record<string, string>> = {
  en: 'Contents|Appendix|Chapter|Section|Figure|Table|Equation|Note|Tip|Important|Warning|Caution',
  de: 'Inhalt|Anhang|Kapitel|Abschnitt|Abbildung|Tabelle|Gleichung|Hinweis|Tipp|Wichtig|Warnung|Vorsicht',
  fr: 'Table des matières|Annexe|Chapitre|Section|Figure|Tableau|Équation|Remarque|Conseil|Important|Avertissement|Attention',
  es: 'Índice|Apéndice|Capítulo|Sección|Figura|Tabla|Ecuación|Nota|Consejo|Importante|Advertencia|Precaución',
  it: 'Indice|Appendice|Capitolo|Sezione|Figura|Tabella|Equazione|Nota|Suggerimento|Importante|Avvertenza|Attenzione',
  pt: 'Sumário|Apêndice|Capítulo|Seção|Figura|Tabela|Equação|Nota|Dica|Importante|Aviso|Cuidado',
  nl: 'Inhoud|Bijlage|Hoofdstuk|Paragraaf|Figuur|Tabel|Vergelijking|Opmerking|Tip|Belangrijk|Waarschuwing|Let op',
};

/** Those of the document's language, or else English; its own `labels` win. */
export function labelsOf({ lang, labels }: Data): Labels {
  const words = (WORDS[String(lang).split('-')[0].toLowerCase()] ?? WORDS.en).split('|');
  const own = isData(labels) ? labels : {};
  return Object.fromEntries(NAMES.map((name, index) => [name, String(own[name] ?? words[index])])) as Labels;
}
